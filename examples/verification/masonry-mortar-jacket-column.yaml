format: reinforce/v1
name: A column in a mortar jacket
members:
  - id: mortar-jacket-column
    masonry_column:
      width_mm: 640
      thickness_mm: 640
      height_mm: 4200
      effective_length_mm: 4200
      masonry: {unit: clay_plastic, design_strength_mpa: 1.3, elastic_characteristic: 1000}
      damage: {factor: 0.7}
      actions:
        - {axial_compression_kn: 500}
      strengthening:
        mortar_jacket:
          thickness_mm: 40
          mortar_grade: 100
          ties: {diameter_mm: 8, spacing_mm: 150}
