# The capacity suffices, but the example's 5 mm bars break the method's own minimum of 10 mm.
format: reinforce/v1
name: A wall between two concrete layers
members:
  - id: rc-jacket-wall
    wall:
      thickness_mm: 380
      height_mm: 4800
      effective_length_mm: 4800
      masonry: {unit: clay_plastic, design_strength_mpa: 1.1, elastic_characteristic: 1000}
      damage: {crack_courses: 3, cracks_per_m: 3}
      actions:
        - {axial_compression_kn: 480}
      strengthening:
        concrete_jacket:
          thickness_mm: 60
          cover_mm: 20
          concrete: {class: C12/15}
          vertical_bars: {count: 20, diameter_mm: 5, steel: a300_or_stronger}
          ties: {diameter_mm: 8, spacing_mm: 750, through_spacing_mm: 500, strength_mpa: 174.4}
