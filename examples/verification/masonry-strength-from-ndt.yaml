format: reinforce/v1
name: Brick and mortar from non-destructive readings
measurements:
  - id: M-1
    masonry_readings:
      brick_strengths_mpa:
        [10.4, 9.1, 11.8, 8.7, 10.9, 9.6, 12.1, 10.2, 8.9,
         11.3, 9.9, 10.6, 8.2, 11.0, 9.4, 10.1, 12.4, 9.7]
      mortar_strengths_mpa: [5.1, 4.4, 6.2, 5.6, 4.1, 5.9, 4.8, 5.3, 6.5, 4.6, 5.0, 5.7, 3.9, 5.4, 6.0, 4.9, 5.2, 4.3]
