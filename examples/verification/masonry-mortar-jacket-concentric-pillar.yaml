# The strength is stated with its small-section factor, and the buckling factor is given.
format: reinforce/v1
name: A pillar in a mortar jacket
members:
  - id: mortar-jacket-concentric-pillar
    masonry_column:
      width_mm: 510
      thickness_mm: 510
      height_mm: 4000
      effective_length_mm: 4000
      masonry: {unit: clay_plastic, design_strength_mpa: 1.3}
      damage: {factor: 0.7}
      actions:
        - {axial_compression_kn: 350}
      buckling_factor: 0.92
      small_section_factor: 1
      strengthening:
        mortar_jacket:
          thickness_mm: 40
          mortar_grade: 100
          ties: {diameter_mm: 6, spacing_mm: 100}
