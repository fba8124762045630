format: reinforce/v1
name: The depth of a crack in a beam
measurements:
  - id: M-1
    crack_depth: {base_mm: 200, time_sound_us: 50, time_across_crack_us: 70}
