# No limit is given for the period, so nothing is verified.
format: reinforce/v1
name: A uniform tower
members:
  - id: natural-period-uniform-cantilever
    vibration:
      segments:
        - {height_m: 60, mass_t_per_m: 300, stiffness_knm2: 2000000000}
