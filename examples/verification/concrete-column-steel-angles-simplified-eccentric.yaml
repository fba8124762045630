format: reinforce/v1
name: Corner angles on an eccentrically loaded column
rule_set: sp
members:
  - id: V-1
    column:
      rectangle: {width_mm: 400, height_mm: 400}
      concrete: {class: B15}
      steel: {grade: A300}
      bars: {bars: 4d16, axis_distance_mm: 40}
      effective_length_mm: 3000
      statically_indeterminate: true
      actions: [{axial_compression_kn: 1500, moment_y_knm: 120}]
      load_ratio_during_works: 0.3
      strengthening:
        steel_angles:
          angle: {designation: L75x6}
          steel: {design_strength_mpa: 240}
          battens: {width_mm: 100, thickness_mm: 8, spacing_mm: 400}
          moment_magnifier: 1
          existing_capacity_kn: 1100
          lever_arm_mm: 400
