format: reinforce/v1
name: The least soil resistance for the largest rods
members:
  - id: belt-min-soil-resistance-40-mm-rods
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
      wall_loads: {outer_kn_per_m: 154.83, inner_kn_per_m: 213.6, end_kn_per_m: 130.51}
      crack: {pattern: from_cornice, block_length_m: 6.4, tip_height_m: 1.5}
      soil: {subgrade_ratio: 0.887, pressure_to_resistance_ratio: 0.8}
      strengthening:
        belts:
          thread_mm: 39
          net_area_mm2: 1018
          corner_anchor: {angle: {designation: L90x7}, weld_leg_mm: 8}
          turnbuckle: {outer_diameter_mm: 64}
