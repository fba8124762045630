format: reinforce/v1
name: A beam with external stirrups
rule_set: snb
members:
  - id: V-1
    beam:
      rectangle: {width_mm: 250, height_mm: 600}
      concrete: {design_strength_mpa: 10.67, design_tensile_strength_mpa: 0.89, modulus_mpa: 29000}
      steel: {design_strength_mpa: 365, characteristic_strength_mpa: 400}
      bottom_bars: [{area_mm2: 1473, axis_distance_mm: 50}]
      stirrups: {area_mm2: 57, spacing_mm: 200, steel: {design_strength_mpa: 174}}
      inclined_cracks: true
      actions: [{moment_y_knm: 150, shear_kn: 220}]
      load_ratio_during_works: 0.2
      strengthening:
        external_stirrups:
          stirrups: {area_mm2: 226, spacing_mm: 250, steel: {design_strength_mpa: 174}}
          prestressed: true
