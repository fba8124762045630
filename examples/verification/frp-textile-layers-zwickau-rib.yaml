format: reinforce/v1
name: Five layers of textile on a rib (Beton i zhelezobeton 2011 no. 1)
rule_set: snb
members:
  - id: B-1
    beam:
      rectangle: {width_mm: 200, height_mm: 250}
      concrete: {design_strength_mpa: 9.07}
      steel: {design_strength_mpa: 250}
      bottom_bars: [{area_mm2: 400, axis_distance_mm: 30}]
      span_m: 5.5
      support: simple
      loads: [{load_kn_per_m: 6}]
      stirrups: {legs: 2d6, spacing_mm: 150, steel: {grade: S240}}
      load_ratio_during_works: 0.45
      strengthening:
        textile_concrete: {layers: 5, initial_strain: 0.0006}
