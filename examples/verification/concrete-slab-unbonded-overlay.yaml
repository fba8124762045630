format: reinforce/v1
name: A slab with an unbonded overlay
rule_set: snb
members:
  - id: V-1
    beam:
      rectangle: {width_mm: 1000, height_mm: 100}
      concrete: {design_strength_mpa: 8, modulus_mpa: 27000}
      steel: {design_strength_mpa: 365, characteristic_strength_mpa: 400}
      bottom_bars: [{area_mm2: 393, axis_distance_mm: 20}]
      actions: [{moment_y_knm: 15, shear_kn: 15}]
      actions_include_strengthening: true
      load_ratio_during_works: 0
      strengthening:
        unbonded_overlay:
          thickness_mm: 80
          concrete: {design_strength_mpa: 13.33, modulus_mpa: 32000}
          bars: {area_mm2: 393, axis_distance_mm: 20, steel: {design_strength_mpa: 365}}
