format: reinforce/v1
name: The fifth-degree curve of C25/30, fitted from four values (Bambura et al. 2014, example 1)
rule_set: dbn
members:
  - id: S-1
    section:
      regions:
        - rectangle: {width_mm: 300, height_mm: 700}
          concrete:
            polynomial: {strength_mpa: 17, modulus_mpa: 25000, peak_strain: 0.00169, ultimate_strain: 0.00328}
      bars:
        - {y_mm: 0, z_mm: -286, area_mm2: 3054, steel: {grade: A400C}}
      actions:
        - {moment_y_knm: 550}
