format: reinforce/v1
name: A cracked wall
members:
  - id: central-cracked-wall
    wall:
      thickness_mm: 380
      height_mm: 4800
      effective_length_mm: 4800
      masonry: {unit: clay_plastic, design_strength_mpa: 1.1, elastic_characteristic: 1000}
      damage: {crack_courses: 3, cracks_per_m: 3}
      actions:
        - {axial_compression_kn: 480}
