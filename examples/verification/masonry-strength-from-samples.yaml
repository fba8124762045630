format: reinforce/v1
name: Brick and mortar from samples
measurements:
  - id: M-1
    masonry_samples:
      brick_strengths_mpa: [11.2, 12.7, 14.8, 13.8, 14.9]
      mortar_cube_strengths_mpa: [5.28, 5.67, 5.79, 6.86, 4.98]
