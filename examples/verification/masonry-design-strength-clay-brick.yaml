format: reinforce/v1
name: The strength of clay brick masonry
members:
  - id: design-strength-clay-brick
    wall:
      thickness_mm: 510
      height_mm: 3300
      effective_length_mm: 3300
      masonry: {unit: clay_plastic, brick_grade: 100, mortar_grade: 25, mortar: lime_cement}
      actions:
        - {axial_compression_kn: 400}
