# The capacity suffices, but eight bars stand 328 mm apart, against a limit of 300.
format: reinforce/v1
name: A pier in a concrete jacket that is not loaded directly
members:
  - id: rc-jacket-unloaded-shell
    pier:
      width_mm: 640
      thickness_mm: 510
      height_mm: 3300
      effective_length_mm: 3300
      masonry: {unit: clay_plastic, design_strength_mpa: 1.3}
      damage: {factor: 0.7}
      actions:
        - {axial_compression_kn: 800}
      buckling_factor: 0.95
      strengthening:
        concrete_jacket:
          thickness_mm: 60
          cover_mm: 20
          concrete: {design_strength_mpa: 8.5}
          vertical_bars: {count: 8, diameter_mm: 12}
          ties: {diameter_mm: 8, spacing_mm: 150}
