# The capacity suffices, but a 60 mm weld cannot develop the hoop force of a batten, which needs 117 mm.
format: reinforce/v1
name: A cracked column in a steel jacket
members:
  - id: steel-jacket-column
    masonry_column:
      width_mm: 1020
      thickness_mm: 510
      height_mm: 5400
      effective_length_mm: 5400
      masonry: {unit: clay_plastic, design_strength_mpa: 1.6, elastic_characteristic: 1000}
      damage: {crack_courses: 3, cracks_per_m: 3}
      actions:
        - {axial_compression_kn: 750}
      importance_factor: 0.95
      strengthening:
        steel_jacket:
          angle: {designation: L50x4}
          steel: {design_strength_mpa: 235}
          battens: {width_mm: 60, thickness_mm: 5, spacing_mm: 300, weld_leg_mm: 4}
