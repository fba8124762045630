# No limit is given for the period, so nothing is verified.
format: reinforce/v1
name: A wedge-shaped tower
members:
  - id: natural-period-wedge
    vibration:
      segments:
        - {height_m: 3, mass_t_per_m: 292.5, stiffness_knm2: 1853718750}
        - {height_m: 3, mass_t_per_m: 277.5, stiffness_knm2: 1582906250}
        - {height_m: 3, mass_t_per_m: 262.5, stiffness_knm2: 1339843750}
        - {height_m: 3, mass_t_per_m: 247.5, stiffness_knm2: 1123031250}
        - {height_m: 3, mass_t_per_m: 232.5, stiffness_knm2: 930968750}
        - {height_m: 3, mass_t_per_m: 217.5, stiffness_knm2: 762156250}
        - {height_m: 3, mass_t_per_m: 202.5, stiffness_knm2: 615093750}
        - {height_m: 3, mass_t_per_m: 187.5, stiffness_knm2: 488281250}
        - {height_m: 3, mass_t_per_m: 172.5, stiffness_knm2: 380218750}
        - {height_m: 3, mass_t_per_m: 157.5, stiffness_knm2: 289406250}
        - {height_m: 3, mass_t_per_m: 142.5, stiffness_knm2: 214343750}
        - {height_m: 3, mass_t_per_m: 127.5, stiffness_knm2: 153531250}
        - {height_m: 3, mass_t_per_m: 112.5, stiffness_knm2: 105468750}
        - {height_m: 3, mass_t_per_m: 97.5, stiffness_knm2: 68656250}
        - {height_m: 3, mass_t_per_m: 82.5, stiffness_knm2: 41593750}
        - {height_m: 3, mass_t_per_m: 67.5, stiffness_knm2: 22781250}
        - {height_m: 3, mass_t_per_m: 52.5, stiffness_knm2: 10718750}
        - {height_m: 3, mass_t_per_m: 37.5, stiffness_knm2: 3906250}
        - {height_m: 3, mass_t_per_m: 22.5, stiffness_knm2: 843750}
        - {height_m: 3, mass_t_per_m: 7.5, stiffness_knm2: 31250}
