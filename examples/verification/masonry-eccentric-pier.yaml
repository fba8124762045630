format: reinforce/v1
name: A pier under a large eccentricity
members:
  - id: eccentric-pier
    pier:
      width_mm: 1160
      thickness_mm: 510
      height_mm: 4200
      effective_length_mm: 3780
      masonry: {unit: clay_plastic, design_strength_mpa: 1.5, elastic_characteristic: 1000, mortar_grade: 50}
      actions:
        - {axial_compression_kn: 200, moment_y_knm: 40}
