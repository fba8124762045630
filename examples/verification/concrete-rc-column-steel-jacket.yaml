format: reinforce/v1
name: A steel jacket that the print declares adequate
rule_set: snb
members:
  - id: V-1
    column:
      rectangle: {width_mm: 300, height_mm: 300}
      concrete: {design_strength_mpa: 8}
      steel: {design_strength_mpa: 365}
      bars: {area_mm2: 616, axis_distance_mm: 35}
      effective_length_mm: 3600
      actions: [{axial_compression_kn: 1000}]
      load_ratio_during_works: 0
      strengthening:
        steel_angles:
          angle: {designation: L50x4}
          steel: {design_strength_mpa: 235}
          work_factor: 1
          importance_factor: 0.95
          battens: {width_mm: 60, thickness_mm: 5, spacing_mm: 300, bending_strength_mpa: 235, weld_leg_mm: 4}
