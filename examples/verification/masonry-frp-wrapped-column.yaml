format: reinforce/v1
name: A column in carbon bands
members:
  - id: frp-wrapped-column
    masonry_column:
      width_mm: 640
      thickness_mm: 640
      height_mm: 6500
      effective_length_mm: 6500
      masonry: {unit: clay_plastic, design_strength_mpa: 0.72, elastic_characteristic: 750}
      damage: {crack_courses: 2}
      actions:
        - {axial_compression_kn: 280}
      strengthening:
        frp_bands:
          fabric: {strength_mpa: 4800, ply_thickness_mm: 0.167, indoor: true}
          plies: 1
          width_mm: 300
          spacing_mm: 500
