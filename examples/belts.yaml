# A brick school whose wings have cracked over wetted soil. Run: reinforce check examples/belts.yaml
format: reinforce/v1
name: School, tension belts
members:
  # The end of the east wing has dropped. Without belts it fails, and the result says which rods it needs.
  - id: EAST
    name: East wing
    cracked_building: &wing
      length_m: 32
      span_m: 6
      storeys: 3
      storey_height_m: 3.3
      plinth_height_m: 0.6
      foundation_depth_m: 1.6
      outer_wall_thickness_m: 0.51
      inner_wall_thickness_m: 0.38
      outer_footing_width_m: 1.4
      inner_footing_width_m: 1.6
      construction:                     # or wall_loads, for any other structural scheme
        masonry_weight_kn_per_m3: 18
        plaster_per_face_m: 0.02
        outer_wall_solid_fraction: 0.65
        cornice_height_m: 0.6
        footing_height_m: 0.3
        foundation_wall_thickness_m: 0.5
        foundation_weight_kn_per_m3: 24
        soil_weight_kn_per_m3: 17
        ground_floor_weight_kpa: 1.2
        slab_weight_kpa: 3
        floor_finish_kpa: 1
        attic_insulation_kpa: 1.2
        floor_live_load_kpa: 2
        attic_live_load_kpa: 0.7
        snow_design_kpa: 1.7
        roof_slope_deg: 22
        rafter_area_m2: 0.015
        rafter_spacing_m: 1
        roof_beam_area_m2: 0.0225
        timber_weight_kn_per_m3: 5
        roof_boarding_kpa: 0.125
        roofing_kpa: 0.07
      crack: {pattern: from_cornice, block_length_m: 6.5, tip_height_m: 2}
      soil: {subgrade_ratio: 0.8, pressure_to_resistance_ratio: 0.8}

  # The west wing has the same crack, and a belt at each floor.
  - id: WEST
    name: West wing, belted
    cracked_building:
      <<: *wing
      strengthening:
        belts:
          thread_mm: 27
          corner_anchor: {angle: {designation: L125x10}, weld_leg_mm: 10}
          turnbuckle: {outer_diameter_mm: 46}

  # The gym has sagged in the middle. Only the empirical rule covers that, and it needs no soil data.
  - id: GYM
    name: Gym, belted at the plinth and the eaves
    cracked_building:
      length_m: 18
      width_m: 12
      outer_wall_thickness_m: 0.51
      belt_levels_m: [2, 8]
      crack: {pattern: from_base}
      empirical_rule:
        strengthened_length_m: 9
        masonry: {mortar_grade: 25}
      strengthening:
        belts:
          bar_diameter_mm: 28
          corner_anchor: {angle: {designation: L100x8}, weld_leg_mm: 8}

  # The first period of the stair tower, here against a limit of 0.5 s.
  - id: TOWER
    name: Stair tower
    vibration:
      segments:
        - {height_m: 10, mass_t_per_m: 24, stiffness_knm2: 1.1e8}
        - {height_m: 5, mass_t_per_m: 17, stiffness_knm2: 0.8e8}
      point_masses:
        - {level_m: 15, mass_t: 30}
      greatest_period_s: 0.5
