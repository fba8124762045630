format: reinforce/v1
name: An eccentrically loaded pier in a steel jacket
members:
  - id: steel-jacket-eccentric-pier
    pier:
      width_mm: 1030
      thickness_mm: 510
      height_mm: 3000
      effective_length_mm: 3000
      masonry: {unit: clay_plastic, design_strength_mpa: 1.1}
      damage: {factor: 0.7}
      actions:
        - {axial_compression_kn: 600, moment_y_knm: 30}
      buckling_factor: 0.96
      strengthening:
        steel_jacket:
          angle: {designation: L50x5}
          steel: {grade: C245}
          battens: {width_mm: 60, thickness_mm: 8, spacing_mm: 350, weld_leg_mm: 6, weld_length_mm: 140}
