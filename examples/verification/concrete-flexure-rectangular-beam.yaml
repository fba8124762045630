format: reinforce/v1
name: A rectangular beam in flexure
rule_set: snb
members:
  - id: V-1
    beam:
      rectangle: {width_mm: 250, height_mm: 500}
      concrete: {design_strength_mpa: 10.6}
      steel: {design_strength_mpa: 365, characteristic_strength_mpa: 400}
      bottom_bars: [{area_mm2: 1232, axis_distance_mm: 50}]
      actions: [{moment_y_knm: 150, shear_kn: 40}]
