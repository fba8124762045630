format: reinforce/v1
name: A beam with stirrups in shear
rule_set: snb
members:
  - id: V-1
    beam:
      rectangle: {width_mm: 200, height_mm: 400}
      concrete: {design_strength_mpa: 13.33, design_tensile_strength_mpa: 1.03, modulus_mpa: 32000}
      steel: {design_strength_mpa: 365, characteristic_strength_mpa: 400}
      bottom_bars: [{area_mm2: 628, axis_distance_mm: 30}]
      stirrups: {area_mm2: 101, spacing_mm: 150, steel: {design_strength_mpa: 174.5}}
      actions: [{moment_y_knm: 50, shear_kn: 120}]
