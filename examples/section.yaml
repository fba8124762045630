format: reinforce/v1
name: Free cross-sections
members:
  - id: S-1
    name: Beam, with every value stated
    section:
      regions:
        - polygon:
            outline:
              points:
                - {y_mm: -150, z_mm: -350}
                - {y_mm: 150, z_mm: -350}
                - {y_mm: 150, z_mm: 350}
                - {y_mm: -150, z_mm: 350}
            holes: []
          concrete:
            parabola_rectangle: {strength_mpa: 17, peak_strain: 0.002, ultimate_strain: 0.0035, exponent: 2}
      bars:
        - y_mm: 0
          z_mm: -286
          area_mm2: 3054
          steel: {yield_mpa: 363.6, modulus_mpa: 210000, hardening_modulus_mpa: 0, ultimate_strain: 0.025}
      bars_displace_concrete: false
      actions:
        - {name: ULS-1, axial_compression_kn: 0, moment_y_knm: 550, moment_z_knm: 0}
      diagrams:
        - {kind: moment_curvature}

  - id: S-2
    name: Column, jacketed under load
    section:
      regions:
        - {rectangle: {width_mm: 400, height_mm: 400}, concrete: {class: C16/20}}
      steel: {grade: S400}
      bars:
        - {y_mm: -150, z_mm: -150, diameter_mm: 20}
        - {y_mm: 150, z_mm: -150, diameter_mm: 20}
        - {y_mm: 150, z_mm: 150, diameter_mm: 20}
        - {y_mm: -150, z_mm: 150, diameter_mm: 20}
      stages:
        - works: {axial_compression_kn: 900, moment_y_knm: 20}
          regions:
            - {rectangle: {width_mm: 540, height_mm: 540}, jacket: true, concrete: {class: C25/30}}
          bars:
            - {y_mm: -235, z_mm: -235, diameter_mm: 16}
            - {y_mm: 235, z_mm: -235, diameter_mm: 16}
            - {y_mm: 235, z_mm: 235, diameter_mm: 16}
            - {y_mm: -235, z_mm: 235, diameter_mm: 16}
      actions:
        - {name: ULS-1, axial_compression_kn: 2600, moment_y_knm: 140, moment_z_knm: 60}
        - {name: ULS-2, axial_compression_kn: 1500, moment_y_knm: -220}
      diagrams:
        - {kind: axial_moment}
        - {kind: moment_moment, axial_compression_kn: 2600}

  - id: S-3
    name: Hollow-core slab with a carbon layer
    rule_set: dbn
    section:
      restrained: true
      regions:
        - hollow_core: {width_mm: 1190, height_mm: 220, voids: 6, void_diameter_mm: 159, void_spacing_mm: 185}
          concrete: {class: C20/25}
      bars:
        - {y_mm: 0, z_mm: -85, area_mm2: 616, steel: {grade: A400C}}
      stages:
        - works: {moment_y_knm: 20}
          regions:
            - strip: {from: {y_mm: -75, z_mm: -110.6}, to: {y_mm: 75, z_mm: -110.6}, thickness_mm: 1.2}
              frp: {modulus_mpa: 160000, strain_limit: 0.004}
      actions:
        - {name: ULS-1, moment_y_knm: 55}

  - id: S-4
    name: Round column with a steel I-section inside
    rule_set: sp
    section:
      regions:
        - {circle: {diameter_mm: 500}, concrete: {class: B30}}
        - i_section: {web_width_mm: 9, height_mm: 200, flange_width_mm: 200, flange_thickness_mm: 15}
          steel: {yield_mpa: 240, modulus_mpa: 206000}
      actions:
        - {name: ULS-1, axial_compression_kn: 3000, moment_y_knm: 120, moment_z_knm: 80}
