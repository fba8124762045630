format: reinforce/v1
name: A crack that still grows
measurements:
  - id: M-1
    crack_monitoring:
      arm_expansion_per_deg_c: 0.000012
      arm_length_mm: 300
      resolution_mm: 0.02
      readings:
        - {day: 0, reading_mm: 1.2, temperature_deg_c: 5}
        - {day: 7, reading_mm: 1.26, temperature_deg_c: 8}
        - {day: 37, reading_mm: 1.41, temperature_deg_c: 14}
        - {day: 67, reading_mm: 1.58, temperature_deg_c: 21}
