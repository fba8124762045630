format: reinforce/v1
name: A beam enlarged at the soffit
rule_set: sp
members:
  - id: V-1
    beam:
      rectangle: {width_mm: 250, height_mm: 500}
      concrete: {design_strength_mpa: 11.5, design_tensile_strength_mpa: 0.9}
      steel: {design_strength_mpa: 270}
      bottom_bars: [{area_mm2: 942, axis_distance_mm: 40}]
      stirrups: {legs: 2d10, spacing_mm: 150, steel: {grade: A400}}
      span_m: 6
      support: simple
      loads: [{load_kn_per_m: 36.667}]
      actions_include_strengthening: true
      load_ratio_during_works: 0.3
      strengthening:
        soffit_enlargement:
          thickness_mm: 100
          concrete: {class: B25}
          bars: {area_mm2: 628, axis_distance_mm: 40, steel: {design_strength_mpa: 350}}
          condition_factor: 0.85
