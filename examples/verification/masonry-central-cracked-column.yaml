format: reinforce/v1
name: A cracked column
members:
  - id: central-cracked-column
    masonry_column:
      width_mm: 1020
      thickness_mm: 510
      height_mm: 5400
      effective_length_mm: 5400
      masonry: {unit: clay_plastic, design_strength_mpa: 1.6, elastic_characteristic: 1000}
      damage: {crack_courses: 3, cracks_per_m: 3}
      actions:
        - {axial_compression_kn: 750}
