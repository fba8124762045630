format: reinforce/v1
name: A wrapped square column (Kondratchik 2015, formulas 10.46-10.52)
rule_set: snb
members:
  - id: C-1
    column:
      rectangle: {width_mm: 400, height_mm: 400}
      concrete: {class: C20/25, modulus_mpa: 30000}
      steel: {grade: S400}
      bars: {bars: 4d25, axis_distance_mm: 45}
      effective_length_mm: 3000
      actions: [{axial_compression_kn: 2300, long_term_share: 0.7}]
      load_ratio_during_works: 0.5
      strengthening:
        frp_wrap:
          plies: 3
          corner_radius_mm: 25
          buckling_factor: 0.9
          material:
            properties: {fibre: carbon, form: fabric, thickness_mm: 0.167, modulus_mpa: 230000, strength_mpa: 3500}
            design_strength_mpa: 2829
