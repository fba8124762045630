format: reinforce/v1
name: A flat brick lintel
members:
  - id: brick-lintel
    lintel:
      form: flat
      clear_span_mm: 1780
      wall_thickness_mm: 510
      masonry: {unit: clay_plastic, brick_grade: 100, mortar_grade: 25, mortar: lime_cement}
      floor_level_mm: 500
      floor_load_kn_per_m: 42.3
      inner_opening: true
