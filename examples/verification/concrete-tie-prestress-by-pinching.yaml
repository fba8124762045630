format: reinforce/v1
name: A sprengel tie prestressed by pinching
rule_set: snb
members:
  - id: V-1
    beam:
      rectangle: {width_mm: 250, height_mm: 500}
      concrete: {design_strength_mpa: 10.6}
      steel: {design_strength_mpa: 365, characteristic_strength_mpa: 400}
      bottom_bars: [{area_mm2: 1232, axis_distance_mm: 50}]
      stirrups: {legs: 2d8, spacing_mm: 150, steel: {grade: S240}}
      span_m: 5.86
      support: simple
      loads: [{load_kn_per_m: 60}]
      load_ratio_during_works: 0.25
      strengthening:
        sprengel_tie:
          tie: {area_mm2: 509, steel: {design_strength_mpa: 365, characteristic_strength_mpa: 400}}
          anchor_depth_mm: 0
          depth_mm: 560
          kink_distance_mm: 1490
          load_before_kn_per_m: 35
          pinching: {draw_per_branch_mm: 120, inclined_length_mm: 2800, inclined_share_of_length: 1}
