format: reinforce/v1
name: Old concrete by its mean strength, and bars by their ribs
measurements:
  - id: M-1
    old_concrete: {mean_cube_strength_mpa: 23.5}
  - id: M-2
    unidentified_bars: {profile: herringbone}
