format: reinforce/v1
name: A beam with an underslung truss
rule_set: sp
members:
  - id: V-1
    beam:
      rectangle: {width_mm: 300, height_mm: 500}
      concrete: {design_strength_mpa: 14.5, design_tensile_strength_mpa: 1.05}
      steel: {design_strength_mpa: 350, characteristic_strength_mpa: 400}
      bottom_bars: [{area_mm2: 1300, axis_distance_mm: 50}]
      stirrups: {legs: 2d10, spacing_mm: 150, steel: {grade: A400}}
      span_m: 6
      support: simple
      actions: [{moment_y_knm: 260, shear_kn: 173}]
      load_ratio_during_works: 0.3
      strengthening:
        underslung_truss:
          deviator_distance_mm: 1500
          tie_angle_deg: 18
          anchor_depth_mm: 100
          inclined_area_mm2: 1226
          steel: {design_strength_mpa: 240}
          condition_factor: 1
          existing_capacity_knm: 180
