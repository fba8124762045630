format: reinforce/v1
name: A beam with a bonded overlay
rule_set: snb
members:
  - id: V-1
    beam:
      rectangle: {width_mm: 250, height_mm: 500}
      concrete: {design_strength_mpa: 10.67, design_tensile_strength_mpa: 0.89, characteristic_strength_mpa: 16}
      steel: {design_strength_mpa: 365, characteristic_strength_mpa: 400}
      bottom_bars: [{area_mm2: 1473, axis_distance_mm: 50}]
      top_bars: [{area_mm2: 226, axis_distance_mm: 30}]
      span_m: 6
      support: simple
      actions: [{moment_y_knm: 240, shear_kn: 40}]
      actions_include_strengthening: true
      load_ratio_during_works: 0.4
      strengthening:
        bonded_overlay:
          thickness_mm: 80
          concrete: {design_strength_mpa: 13.33}
          bars: {area_mm2: 226, axis_distance_mm: 30, steel: {design_strength_mpa: 365}}
          joint:
            surface: rough
            normal_stress_mpa: 0.1
            dowels: {area_mm2: 101, spacing_mm: 200, steel: {design_strength_mpa: 365}}
