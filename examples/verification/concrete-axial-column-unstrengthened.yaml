format: reinforce/v1
name: A column in axial compression
rule_set: snb
members:
  - id: V-1
    column:
      rectangle: {width_mm: 300, height_mm: 300}
      concrete: {design_strength_mpa: 8}
      steel: {design_strength_mpa: 365}
      bars: {area_mm2: 616, axis_distance_mm: 35}
      effective_length_mm: 3600
      actions: [{axial_compression_kn: 1550}]
