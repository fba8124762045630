format: reinforce/v1
name: A bonded plate with anchors
rule_set: snb
members:
  - id: V-1
    beam:
      rectangle: {width_mm: 250, height_mm: 500}
      concrete: {design_strength_mpa: 13.33, design_tensile_strength_mpa: 1.03}
      steel: {design_strength_mpa: 365, characteristic_strength_mpa: 400}
      bottom_bars: [{area_mm2: 942, axis_distance_mm: 45}]
      span_m: 4.4
      support: simple
      actions: [{moment_y_knm: 220, shear_kn: 50}]
      load_ratio_during_works: 0.2
      strengthening:
        bonded_plate:
          plate: {width_mm: 200, thickness_mm: 6, steel: {design_strength_mpa: 230}}
          end_to_section_mm: 2000
          anchors: {count: 4, diameter_mm: 12, hole_diameter_mm: 18, steel: {design_strength_mpa: 365}}
