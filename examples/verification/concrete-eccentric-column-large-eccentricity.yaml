format: reinforce/v1
name: A slender column with a large eccentricity
rule_set: snb
members:
  - id: V-1
    column:
      rectangle: {width_mm: 400, height_mm: 500}
      concrete: {design_strength_mpa: 13.33, modulus_mpa: 30000}
      steel: {design_strength_mpa: 365}
      bottom_bars: {area_mm2: 1232, axis_distance_mm: 40}
      top_bars: {area_mm2: 1232, axis_distance_mm: 40}
      effective_length_mm: 6000
      statically_indeterminate: true
      actions: [{axial_compression_kn: 800, moment_y_knm: 220, long_term_share: 0.7}]
