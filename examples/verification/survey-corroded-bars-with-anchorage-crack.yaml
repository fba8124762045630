format: reinforce/v1
name: Corroded bars, one with a crack along its anchorage
measurements:
  - id: M-1
    damaged_bars:
      bars: 3d20
      design_strength_mpa: 365
      damage:
        - {count: 2, residual_diameter_mm: 18.5}
        - {count: 1, residual_diameter_mm: 17, anchorage_crack: middle}
