format: reinforce/v1
name: Welded bars prestressed by heating
rule_set: snb
members:
  - id: V-1
    beam:
      rectangle: {width_mm: 250, height_mm: 600}
      concrete: {design_strength_mpa: 8}
      steel: {design_strength_mpa: 365, characteristic_strength_mpa: 400}
      bottom_bars: [{area_mm2: 628, axis_distance_mm: 30}]
      top_bars: [{area_mm2: 226, axis_distance_mm: 30}]
      actions: [{moment_y_knm: 160, shear_kn: 40}]
      load_ratio_during_works: 0.7
      strengthening:
        welded_bars:
          added: {area_mm2: 509, steel: {design_strength_mpa: 365, characteristic_strength_mpa: 400}}
          depth_mm: 670
          existing_weld_factor: 0.85
          added_weld_factor: 0.85
          heating: {prestress_mpa: 200, free_length_mm: 5000, ambient_temperature_c: 15}
