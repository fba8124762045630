format: reinforce/v1
name: An end pier that needs a tie
members:
  - id: lintel-end-pier
    lintel:
      form: flat
      clear_span_mm: 1780
      wall_thickness_mm: 510
      masonry: {unit: clay_plastic, brick_grade: 100, mortar_grade: 25, mortar: lime_cement}
      floor_level_mm: 500
      floor_load_kn_per_m: 42.3
      end_pier: {width_mm: 800, opening_height_mm: 1450, axial_compression_kn: 81.73, thrust_kn: 54.72}
      strengthening:
        tie:
          count: 2
          diameter_mm: 10
          steel: {design_strength_mpa: 367}
          anchorage_mm: 500
