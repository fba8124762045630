# A starter project. Change the figures, copy the members, then run:
#
#   reinforce check project.yaml      which members fail
#   reinforce design project.yaml     how each can be strengthened, and at what cost
#
# Units are in the names. Forces are design values from your own analysis.
format: reinforce/v1
name: My building
rule_set: snb                         # snb, dbn or sp

members:
  - id: B-1
    storey: "1"
    beam:
      rectangle: {width_mm: 300, height_mm: 600}        # or tee
      concrete: {class: C20/25}                         # or B25, or M300
      steel: {grade: S400}                              # or A400, or A-III
      bottom_bars:
        - {bars: 4d20, axis_distance_mm: 45}            # from the soffit to the bars' axis
      stirrups: {legs: 2d10, spacing_mm: 150, steel: {grade: S240}}
      span_m: 6
      support: simple                                   # simple, continuous or cantilever
      actions:                                          # a positive moment sags
        - {name: ULS-1, moment_y_knm: 265, shear_kn: 175, long_term_share: 0.6}
      load_ratio_during_works: 0.35                     # share of the design load that stays on during the works

  - id: C-1
    storey: "1"
    column:
      rectangle: {width_mm: 400, height_mm: 400}
      concrete: {class: C20/25}
      steel: {grade: S400}
      bars: {bars: 8d20, axis_distance_mm: 45}          # spread evenly round the section
      effective_length_mm: 3600
      actions:
        - {name: ULS-1, axial_compression_kn: 1900, moment_y_knm: 45, long_term_share: 0.6}
      load_ratio_during_works: 0.5

  - id: P-1
    storey: "1"
    pier:
      width_mm: 1030
      thickness_mm: 510
      height_mm: 3300
      supports: precast_floors
      masonry: {unit: clay_plastic, brick_grade: 100, mortar_grade: 25, mortar: lime_cement}
      actions:
        - {name: ULS-1, axial_compression_kn: 720, moment_y_knm: 10}
