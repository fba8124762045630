format: reinforce/v1
name: Least steel for four storeys of columns with cores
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
        - {height_m: 3.6, actions: [{axial_compression_kn: 10500, moment_z_knm: 315}]}
        - {height_m: 3.6, actions: [{axial_compression_kn: 13200, moment_z_knm: 396}]}
        - {height_m: 3.6, actions: [{axial_compression_kn: 15400, moment_z_knm: 385}]}
        - {height_m: 3.6, actions: [{axial_compression_kn: 19600, moment_z_knm: 490}]}
