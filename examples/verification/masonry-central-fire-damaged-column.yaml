format: reinforce/v1
name: A column after a fire
members:
  - id: central-fire-damaged-column
    masonry_column:
      width_mm: 510
      thickness_mm: 510
      height_mm: 6000
      effective_length_mm: 6000
      masonry: {unit: clay_plastic, design_strength_mpa: 0.9, elastic_characteristic: 750}
      damage: {fire_depth_mm: 20}
      actions:
        - {axial_compression_kn: 190}
