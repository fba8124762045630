format: reinforce/v1
name: A strip in place of one lost bar (Kondratchik 2015, formula 10.36)
rule_set: snb
members:
  - id: B-1
    beam:
      rectangle: {width_mm: 300, height_mm: 500}
      concrete: {class: C20/25}
      steel: {grade: S400}
      bottom_bars: [{bars: 4d20, axis_distance_mm: 45, damage: [{count: 1, broken: true}]}]
      stirrups: {legs: 2d8, spacing_mm: 150, steel: {grade: S400}}
      span_m: 6
      support: simple
      loads: [{load_kn_per_m: 38}]
      load_ratio_during_works: 0.4
      bonding: {exposure: indoor, sustained_share: 0.7}
      strengthening:
        frp_strips:
          material:
            properties: {fibre: carbon, form: laminate, thickness_mm: 1.2, modulus_mpa: 165000, strength_mpa: 2800}
          soffit:
            width_mm: 100
            end_straps: {material: {product: SikaWrap 301C}, width_mm: 600}
