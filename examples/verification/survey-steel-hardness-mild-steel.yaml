format: reinforce/v1
name: The hardness of mild steel
measurements:
  - id: M-1
    steel_hardness:
      ball_diameter_mm: 10
      reference_hardness_hb: 170
      reference_imprint_mm: 2.8
      member_imprint_mm: 3.25
      strength_per_hb_mpa: 3.45
