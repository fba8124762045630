# The wall carries its load, but a loss of 25 % calls for strengthening whatever the load.
format: reinforce/v1
name: The damage factor of a cracked wall
members:
  - id: damage-factor-cracked-wall
    wall:
      thickness_mm: 380
      height_mm: 4800
      effective_length_mm: 4800
      masonry: {unit: clay_plastic, design_strength_mpa: 1.1, elastic_characteristic: 1000}
      damage: {crack_courses: 3, cracks_per_m: 3}
      actions:
        - {axial_compression_kn: 200}
