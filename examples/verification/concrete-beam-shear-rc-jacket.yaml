format: reinforce/v1
name: A beam with a jacket for shear
rule_set: snb
members:
  - id: V-1
    beam:
      rectangle: {width_mm: 200, height_mm: 500}
      concrete: {design_strength_mpa: 8, design_tensile_strength_mpa: 0.73, modulus_mpa: 27000}
      steel: {design_strength_mpa: 365, characteristic_strength_mpa: 400}
      bottom_bars: [{area_mm2: 942, axis_distance_mm: 50}]
      stirrups: {area_mm2: 57, spacing_mm: 200, steel: {design_strength_mpa: 174}}
      actions: [{moment_y_knm: 90, shear_kn: 230}]
      actions_include_strengthening: true
      load_ratio_during_works: 0.2
      strengthening:
        shear_jacket:
          side_thickness_mm: 60
          top_thickness_mm: 60
          concrete: {design_strength_mpa: 13.33, design_tensile_strength_mpa: 1.03, modulus_mpa: 32000}
          stirrups: {area_mm2: 157, spacing_mm: 150, steel: {design_strength_mpa: 174}}
