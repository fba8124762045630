format: reinforce/v1
name: Fabric on a beam (Kondratchik 2015, topic 10, flexure)
rule_set: snb
members:
  - id: B-1
    beam:
      rectangle: {width_mm: 300, height_mm: 800}
      concrete: {class: C20/25}
      steel: {design_strength_mpa: 355}
      bottom_bars: [{area_mm2: 2945, axis_distance_mm: 70}]
      stirrups: {legs: 2d10, spacing_mm: 150, steel: {grade: S400}}
      span_m: 10
      support: simple
      loads: [{load_kn_per_m: 52}]
      load_ratio_during_works: 0
      bonding: {exposure: indoor, sustained_share: 0.7}
      strengthening:
        frp_fabric:
          material:
            properties: {fibre: carbon, form: fabric, thickness_mm: 0.175, modulus_mpa: 120000, strength_mpa: 1400}
          soffit:
            width_mm: 300
            end_straps: {material: {product: SikaWrap 301C}, width_mm: 300}
