format: reinforce/v1
name: A column in a concrete jacket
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
      actions_include_strengthening: true
      load_ratio_during_works: 0
      strengthening:
        concrete_jacket:
          thickness_mm: 60
          concrete: {design_strength_mpa: 8}
          bars: {bars: 8d12, axis_distance_mm: 30, steel: {design_strength_mpa: 365}}
          load_transfer: loaded_and_supported
