format: reinforce/v1
name: Strips on a tie (Kondratchik 2015, formulas 10.53-10.57)
rule_set: snb
members:
  - id: T-1
    tie:
      rectangle: {width_mm: 200, height_mm: 250}
      concrete: {class: C20/25}
      steel: {grade: S400}
      bars: {bars: 4d20, axis_distance_mm: 40}
      actions: [{axial_compression_kn: -540, long_term_share: 0.7}]
      bonding: {exposure: indoor}
      strengthening:
        frp_strips:
          total_width_mm: 400
          bonded_length_mm: 600
          tension_at_bonding_kn: 200
          material:
            properties: {fibre: carbon, form: laminate, thickness_mm: 1.2, modulus_mpa: 165000, strength_mpa: 2800}
