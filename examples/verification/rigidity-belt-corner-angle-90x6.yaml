# The printed 8 mm fillet is too large for a 6 mm angle.
format: reinforce/v1
name: A corner angle and its welds
members:
  - id: belt-corner-angle-90x6
    cracked_building:
      length_m: 29
      width_m: 12.08
      storeys: 2
      tie_force_kn: 50.68
      strengthening:
        belts:
          thread_mm: 20
          corner_anchor: {angle: {designation: L90x6}, weld_leg_mm: 8}
          turnbuckle: {outer_diameter_mm: 40}
