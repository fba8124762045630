format: reinforce/v1
name: A tee with its neutral axis in the web
rule_set: snb
members:
  - id: V-1
    beam:
      tee: {web_width_mm: 200, height_mm: 600, flange_width_mm: 600, flange_thickness_mm: 80}
      concrete: {design_strength_mpa: 10.67}
      steel: {design_strength_mpa: 365, characteristic_strength_mpa: 400}
      bottom_bars: [{area_mm2: 2463, axis_distance_mm: 60}]
      actions: [{moment_y_knm: 380, shear_kn: 40}]
