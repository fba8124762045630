format: reinforce/v1
name: Strips on a column under axial force and bending (Bambura et al. 2014, 4.2)
rule_set: dbn
members:
  - id: C-1
    column:
      rectangle: {width_mm: 400, height_mm: 500}
      concrete: {class: C25/30}
      steel: {grade: A400C}
      bars: {bars: 4d25, axis_distance_mm: 50}
      effective_length_mm: 2000
      actions: [{axial_compression_kn: 600, moment_y_knm: 300, long_term_share: 0.6}]
      works: {axial_compression_kn: 400, moment_y_knm: 100}
      strengthening:
        frp_strips:
          material: {product: CarboDur S 1.2}
          count: 2
          width_mm: 100
          strain_limit: 0.0045
          anchor_capacity_kn: 250
