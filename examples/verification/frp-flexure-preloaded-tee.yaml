format: reinforce/v1
name: Strips on a loaded tee, as its text states it (Bambura et al. 2014, example 2)
rule_set: dbn
members:
  - id: B-1
    beam:
      tee: {web_width_mm: 300, height_mm: 700, flange_width_mm: 450, flange_thickness_mm: 75}
      concrete: {class: C25/30}
      steel: {grade: A400C}
      bottom_bars: [{bars: 3d32, axis_distance_mm: 58}]
      top_bars: [{bars: 3d20, axis_distance_mm: 40}]
      stirrups: {legs: 2d12, spacing_mm: 150, steel: {grade: A240C}}
      span_m: 9
      support: simple
      loads: [{load_kn_per_m: 74}]
      works: {moment_y_knm: 360, shear_kn: 160}
      bonding: {pull_off_mpa: 2.2, sustained_share: 0.65}
      strengthening:
        frp_strips:
          material: {product: CarboDur M}
          strain_limit: 0.00476
          soffit:
            count: 4  # as printed; they do not fit the soffit
            width_mm: 90
            end_straps: {material: {product: SikaWrap 600C}, width_mm: 1500, plies: 2}
