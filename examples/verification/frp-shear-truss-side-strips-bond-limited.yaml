format: reinforce/v1
name: Side strips limited by bond (Bambura et al. 2014, example 3)
rule_set: dbn
members:
  - id: B-1
    beam:
      rectangle: {width_mm: 300, height_mm: 600}
      concrete: {class: C25/30}
      steel: {grade: A400C}
      bottom_bars: [{bars: 5d32, axis_distance_mm: 37.5}]
      top_bars: [{bars: 3d25, axis_distance_mm: 40}]
      stirrups: {area_mm2: 226, spacing_mm: 100, steel: {grade: A240C}}
      strut_cotangent: 1
      span_m: 9
      support: simple
      loads: [{load_kn_per_m: 60}]
      load_ratio_during_works: 0.5
      bonding: {sustained_share: 0.6}
      strengthening:
        frp_wraps:
          scheme: sides
          width_mm: 50
          spacing_mm: 250
          support_face_mm: 120
          material: {product: CarboDur S 1.2}
