format: reinforce/v1
name: A column with a steel core under two moments
rule_set: sp
members:
  - id: V-1
    steel_core_column:
      rectangle: {width_mm: 600, height_mm: 600}
      concrete: {class: B30}
      steel: {grade: A500C}
      bar_count: 12
      axis_distance_mm: 55
      core_strength_mpa: 260
      storeys:
        - core_side_mm: 250
          bar_diameter_mm: 28
          actions: [{axial_compression_kn: 15000, moment_y_knm: 450, moment_z_knm: 750}]
