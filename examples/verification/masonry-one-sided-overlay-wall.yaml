format: reinforce/v1
name: A wall with concrete on one face
members:
  - id: one-sided-overlay-wall
    wall:
      thickness_mm: 380
      height_mm: 4200
      effective_length_mm: 4200
      masonry: {unit: clay_plastic, design_strength_mpa: 1.1, elastic_characteristic: 1000, shear_strength_mpa: 0.11}
      damage: {factor: 0.7}
      actions:
        - {axial_compression_kn: 350, moment_y_knm: 21}
      strengthening:
        one_sided_overlay:
          face: plus_z
          thickness_mm: 60
          cover_mm: 20
          concrete: {design_strength_mpa: 8, modulus_mpa: 27000}
          vertical_bars: {count: 10, diameter_mm: 5, steel: a300_or_stronger}
