format: reinforce/v1
name: A column of weak brick
members:
  - id: central-weak-column
    masonry_column:
      width_mm: 640
      thickness_mm: 640
      height_mm: 6500
      effective_length_mm: 6500
      masonry: {unit: clay_plastic, design_strength_mpa: 0.72, elastic_characteristic: 750}
      damage: {crack_courses: 2}
      actions:
        - {axial_compression_kn: 280}
