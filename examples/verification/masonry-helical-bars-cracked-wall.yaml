format: reinforce/v1
name: Helical bars across a crack
members:
  - id: helical-bars-cracked-wall
    wall:
      thickness_mm: 380
      height_mm: 3000
      effective_length_mm: 3000
      masonry: {unit: clay_plastic, brick_grade: 75, mortar_grade: 10, mortar: lime_cement}
      actions:
        - {axial_compression_kn: 120}
      strengthening:
        helical_bars:
          tied_length_mm: 2500
          diameter_mm: 10
          slots: 2
          slot_spacing_mm: 450
          anchorage_mm: 500
