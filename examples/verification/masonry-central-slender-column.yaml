format: reinforce/v1
name: A slender column on weak mortar
members:
  - id: central-slender-column
    masonry_column:
      width_mm: 510
      thickness_mm: 510
      height_mm: 6800
      effective_length_mm: 6800
      masonry: {unit: clay_plastic, brick_grade: 75, mortar_grade: 10, mortar: lime_cement}
      actions:
        - {axial_compression_kn: 200}
