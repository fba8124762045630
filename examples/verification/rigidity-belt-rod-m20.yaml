format: reinforce/v1
name: The rod for a stated force
members:
  - id: belt-rod-m20
    cracked_building:
      length_m: 29
      width_m: 12.08
      storeys: 2
      tie_force_kn: 50.68
      strengthening:
        belts:
          thread_mm: 20
          corner_anchor: {angle: {designation: L90x7}, weld_leg_mm: 8}
          turnbuckle: {outer_diameter_mm: 40}
