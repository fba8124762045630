format: reinforce/v1
name: Creep of a chamotte concrete cylinder
measurements:
  - id: M-1
    hot_creep: {stress_mpa: 0.2, duration_s: 14400, height_mm: 50, shortening_mm: 0.6}
