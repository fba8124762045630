format: reinforce/v1
name: The remaining life of a corroded girder
building:
  other_elements:
    - name: Girder
      material: steel
      condition:
        trend:
          age_years: 25
          initial_strength_mpa: 380
          current_strength_mpa: 365
          required_strength_mpa: 340
          initial_thickness_mm: 10
          current_thickness_mm: 8.6
          required_thickness_mm: 7.5
          allowed_cycles: 2000000
          cycles_so_far: 900000
