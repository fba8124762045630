format: reinforce/v1
name: A column enlarged on its compressed face
rule_set: sp
members:
  - id: V-1
    column:
      rectangle: {width_mm: 400, height_mm: 400}
      concrete: {design_strength_mpa: 11.5, design_tensile_strength_mpa: 0.9, modulus_mpa: 27500}
      steel: {design_strength_mpa: 350}
      bottom_bars: {area_mm2: 1473, axis_distance_mm: 40}
      effective_length_mm: 4200
      statically_indeterminate: true
      actions: [{axial_compression_kn: 550, moment_y_knm: 220, shear_kn: 60, long_term_share: 0.7}]
      actions_include_strengthening: true
      load_ratio_during_works: 0
      strengthening:
        enlargement:
          thickness_mm: 100
          on_top: true
          concrete: {class: B25}
          bars: {area_mm2: 942, axis_distance_mm: 40, steel: {design_strength_mpa: 350}}
          condition_factor: 0.85
          moments_about_new_centre: true
