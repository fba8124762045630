format: reinforce/v1
name: Two channels over a new opening
members:
  - id: steel-lintel-new-opening
    lintel:
      form: new_opening
      clear_span_mm: 1800
      wall_thickness_mm: 380
      masonry: {design_strength_mpa: 1.3}
      floor_level_mm: 600
      floor_load_kn_per_m: 25
      strengthening:
        steel_lintel:
          profile: {designation: U16}
          count: 2
          steel: {design_strength_mpa: 235}
          bearing_length_mm: 300
          bearing_design_area_mm2: 114000
