format: reinforce/v1
name: U-wraps on a beam (Kondratchik 2015, topic 10, shear)
rule_set: snb
members:
  - id: B-1
    beam:
      rectangle: {width_mm: 200, height_mm: 400}
      concrete: {class: C20/25, design_tensile_strength_mpa: 1.03, modulus_mpa: 30000}
      steel: {grade: S400}
      bottom_bars: [{bars: 3d22, axis_distance_mm: 30}]
      stirrups: {area_mm2: 101, spacing_mm: 150, steel: {design_strength_mpa: 174.5}}
      actions: [{moment_y_knm: 100, shear_kn: 154}]
      load_ratio_during_works: 0.5
      bonding: {exposure: indoor, sustained_share: 0.7}
      strengthening:
        frp_wraps:
          scheme: u
          width_mm: 100
          spacing_mm: 150
          material:
            properties: {fibre: carbon, form: fabric, thickness_mm: 0.167, modulus_mpa: 125000, strength_mpa: 2750}
