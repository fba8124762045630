# The building has no belts yet, so it fails; the result says which it needs.
format: reinforce/v1
name: Belts for a two-storey building
members:
  - id: belt-design-two-storey-corrected
    cracked_building:
      length_m: 29
      span_m: 5.4
      storeys: 2
      storey_height_m: 3.3
      plinth_height_m: 0.6
      foundation_depth_m: 1.5
      outer_wall_thickness_m: 0.64
      inner_wall_thickness_m: 0.51
      outer_footing_width_m: 1.2
      inner_footing_width_m: 1.5
      construction:
        masonry_weight_kn_per_m3: 18
        plaster_per_face_m: 0.02
        outer_wall_solid_fraction: 0.7
        cornice_height_m: 0.6
        footing_height_m: 0.3
        foundation_wall_thickness_m: 0.6
        foundation_weight_kn_per_m3: 22
        soil_weight_kn_per_m3: 15
        ground_floor_weight_kpa: 0.55
        slab_weight_kpa: 2.88
        floor_finish_kpa: 0.3
        attic_insulation_kpa: 1.6
        floor_live_load_kpa: 2.0
        attic_live_load_kpa: 0.7
        snow_design_kpa: 1.8
        roof_slope_deg: 25
        rafter_area_m2: 0.03
        rafter_spacing_m: 1.0
        roof_beam_area_m2: 0.0324
        timber_weight_kn_per_m3: 5
        roof_boarding_kpa: 0.125
        roofing_kpa: 0.0628
      crack: {pattern: from_cornice, block_length_m: 6.4, tip_height_m: 1.5}
      soil: {subgrade_ratio: 0.887, pressure_to_resistance_ratio: 0.8}
