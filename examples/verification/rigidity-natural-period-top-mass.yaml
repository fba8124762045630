# No limit is given for the period, so nothing is verified.
format: reinforce/v1
name: A tower with a mass on top
members:
  - id: natural-period-top-mass
    vibration:
      segments:
        - {height_m: 60, mass_t_per_m: 300, stiffness_knm2: 2000000000}
      point_masses:
        - {level_m: 60, mass_t: 18000}
