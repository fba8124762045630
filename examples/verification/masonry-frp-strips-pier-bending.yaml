format: reinforce/v1
name: A pier with carbon strips in bending
members:
  - id: frp-strips-pier-bending
    pier:
      width_mm: 1160
      thickness_mm: 510
      height_mm: 4200
      effective_length_mm: 3780
      masonry: {unit: clay_plastic, design_strength_mpa: 1.5, elastic_characteristic: 1000, mortar_grade: 50}
      actions:
        - {axial_compression_kn: 200, moment_y_knm: 40}
      strengthening:
        frp_strips:
          face: minus_z
          fabric: {strength_mpa: 4800, modulus_mpa: 230000, ply_thickness_mm: 0.167}
          count: 3
          plies: 1
          width_mm: 100
