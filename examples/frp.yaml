format: reinforce/v1
name: Composites on concrete
rule_set: dbn
products:
  - name: Site fabric 400
    fibre: carbon
    form: fabric
    thickness_mm: 0.22
    modulus_mpa: 230000
    strength_mpa: 3800
    widths_mm: [300, 500]
    glass_transition_c: 65
members:
  - id: B-1
    name: Floor beam with strips and U-wraps
    beam:
      tee: {web_width_mm: 300, height_mm: 600, flange_width_mm: 900, flange_thickness_mm: 100}
      concrete: {class: C25/30}
      steel: {grade: A400C}
      bottom_bars: [{bars: 4d22, axis_distance_mm: 45}]
      stirrups: {legs: 2d8, spacing_mm: 200, steel: {grade: A400C}}
      span_m: 6.5
      support: simple
      loads: [{name: New use, load_kn_per_m: 68}]
      load_ratio_during_works: 0.35
      bonding: {pull_off_mpa: 2.2, highest_temperature_c: 35, lowest_temperature_c: 5, sustained_share: 0.6}
      serviceability: {load_share: 0.7, creep_coefficient: 2}
      strengthening:
        frp_strips:
          material: {product: CarboDur S 1.2}
          soffit:
            count: 2
            width_mm: 100
            end_straps: {material: {product: Site fabric 400}, width_mm: 600}
        frp_wraps: {material: {product: Site fabric 400}, scheme: u, width_mm: 100, spacing_mm: 200}

  - id: B-2
    name: Beam with prestressed strips
    beam:
      rectangle: {width_mm: 300, height_mm: 700}
      concrete: {class: C30/35}
      steel: {grade: A400C}
      bottom_bars: [{bars: 4d22, axis_distance_mm: 50}]
      top_bars: [{bars: 2d16, axis_distance_mm: 40}]
      stirrups: {legs: 2d10, spacing_mm: 150, steel: {grade: A400C}}
      span_m: 9
      support: simple
      loads: [{load_kn_per_m: 42}]
      load_ratio_during_works: 0.3
      bonding: {pull_off_mpa: 2.5, sustained_share: 0.65}
      strengthening:
        frp_strips:
          material: {product: CarboDur S626}
          prestrain: 0.006
          soffit: {width_mm: 60, end_distance_mm: 400, anchor_capacity_kn: 300}

  - id: S-1
    name: Balcony slab with fabric on top
    rule_set: snb
    beam:
      rectangle: {width_mm: 1000, height_mm: 160}
      concrete: {class: C20/25}
      steel: {grade: S400}
      top_bars: [{bars: 5d10, axis_distance_mm: 30}]
      span_m: 1.8
      support: cantilever
      loads: [{load_kn_per_m: 14}]
      load_ratio_during_works: 0.4
      bonding: {exposure: outdoor, pull_off_mpa: 1.8, highest_temperature_c: 50, sustained_share: 0.6}
      strengthening:
        frp_fabric:
          material: {product: SikaWrap 301C}
          debonding_rule: aci_440
          top: {count: 2, width_mm: 150, overrun_mm: 600}

  - id: R-1
    name: Roof rib with textile concrete
    rule_set: snb
    beam:
      rectangle: {width_mm: 200, height_mm: 300}
      concrete: {class: C16/20}
      steel: {grade: S240}
      bottom_bars: [{bars: 2d16, axis_distance_mm: 30}]
      stirrups: {legs: 2d6, spacing_mm: 150, steel: {grade: S240}}
      span_m: 5
      support: simple
      loads: [{load_kn_per_m: 8}]
      load_ratio_during_works: 0.5
      strengthening:
        textile_concrete: {layers: 4}

  - id: C-1
    name: Wrapped round column
    rule_set: snb
    column:
      circle: {diameter_mm: 400}
      concrete: {class: C16/20}
      steel: {grade: S400}
      bars: {bars: 6d16, axis_distance_mm: 40}
      effective_length_mm: 3000
      actions: [{name: ULS, axial_compression_kn: 1750, long_term_share: 0.65}]
      load_ratio_during_works: 0.5
      strengthening:
        frp_wrap: {material: {product: Site fabric 400}, plies: 3}
