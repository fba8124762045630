format: reinforce/v1
name: A belt by the empirical rule
members:
  - id: belt-by-masonry-shear-510-wall
    cracked_building:
      length_m: 18
      width_m: 12
      storeys: 2
      outer_wall_thickness_m: 0.51
      crack: {pattern: from_base}
      empirical_rule:
        strengthened_length_m: 9
        masonry: {mortar_grade: 25}
      strengthening:
        belts:
          bar_diameter_mm: 25
          corner_anchor: {angle: {designation: L100x8}, weld_leg_mm: 8}
