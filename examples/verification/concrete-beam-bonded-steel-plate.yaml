format: reinforce/v1
name: A bonded plate, wider than the soffit as in the printed example
rule_set: snb
members:
  - id: V-1
    beam:
      rectangle: {width_mm: 300, height_mm: 600}
      concrete: {design_strength_mpa: 13.3, design_tensile_strength_mpa: 1.0}
      steel: {design_strength_mpa: 365, characteristic_strength_mpa: 400}
      bottom_bars: [{area_mm2: 1608, axis_distance_mm: 40}]
      top_bars: [{area_mm2: 314, axis_distance_mm: 30}]
      span_m: 5
      support: simple
      actions: [{moment_y_knm: 500, shear_kn: 60}]
      load_ratio_during_works: 0
      strengthening:
        bonded_plate:
          plate: {width_mm: 500, thickness_mm: 4, steel: {design_strength_mpa: 335}}
          end_to_section_mm: 2450
