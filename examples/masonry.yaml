# Piers, walls and lintels of a three-storey brick school. Run: reinforce check examples/masonry.yaml
format: reinforce/v1
name: School, brickwork
members:
  # A sound pier between classroom windows. The floor bears off centre, which gives the moment.
  - id: P-1
    name: Window pier, axis A
    storey: "2"
    pier:
      width_mm: 1030
      thickness_mm: 510
      height_mm: 3300
      supports: precast_floors          # or effective_length_mm
      masonry: &brick {unit: clay_plastic, brick_grade: 100, mortar_grade: 25, mortar: lime_cement}
      actions:
        - {name: ULS-1, axial_compression_kn: 385, moment_y_knm: 14}
        - {name: ULS-2, axial_compression_kn: 290, moment_y_knm: 19}

  # The pier below it is overloaded and has cracked. It fails; `reinforce design` offers the cures.
  - id: P-2
    name: Cracked window pier, axis A
    storey: "1"
    pier: &cracked
      width_mm: 1030
      thickness_mm: 510
      height_mm: 3300
      supports: precast_floors
      masonry: *brick
      damage: {crack_courses: 4, cracks_per_m: 2, crack_width_mm: 1, crack_cause: load, cracks_stabilised: true}
      actions:
        - {name: ULS-1, axial_compression_kn: 610, moment_y_knm: 12}

  # Its twin in a steel jacket. The weld runs across the batten's end and along both edges of the lap.
  - id: P-3
    name: Window pier in a steel jacket
    storey: "1"
    pier:
      <<: *cracked
      strengthening:
        steel_jacket:
          angle: {designation: L63x6}
          steel: {grade: C245}
          battens: {width_mm: 60, thickness_mm: 6, spacing_mm: 400, weld_length_mm: 150}

  - id: P-4
    name: Window pier in a concrete jacket
    storey: "1"
    pier:
      <<: *cracked
      strengthening:
        concrete_jacket:
          thickness_mm: 60
          cover_mm: 20
          concrete: {class: C20/25}
          vertical_bars: {count: 12, diameter_mm: 10, steel: a300_or_stronger}
          ties: {diameter_mm: 6, spacing_mm: 150}

  # A column of 0.3 m² or less counts for 0.8 of its strength.
  - id: MC-1
    name: Canteen column
    storey: "1"
    masonry_column: &column
      width_mm: 510
      thickness_mm: 510
      height_mm: 3600
      supports: pinned
      masonry: *brick
      actions:
        - {name: ULS-1, axial_compression_kn: 330}

  - id: MC-2
    name: Canteen column in carbon bands
    storey: "1"
    masonry_column:
      <<: *column
      strengthening:
        frp_bands:
          fabric: {strength_mpa: 4800, ply_thickness_mm: 0.167, indoor: true}
          plies: 1
          width_mm: 150
          spacing_mm: 450

  # Without width_mm a wall is a strip of one metre, so its forces are per metre.
  - id: W-1
    name: Corridor wall, axis B
    storey: "1"
    wall:
      thickness_mm: 380
      height_mm: 3300
      supports: precast_floors
      masonry: *brick
      actions:
        - {name: ULS-1, axial_compression_kn: 315}

  - id: W-2
    name: Stair wall with a settlement crack, stitched
    storey: "3"
    wall:
      thickness_mm: 380
      height_mm: 3300
      supports: precast_floors
      masonry: *brick
      damage: {crack_courses: 8, cracks_per_m: 1, crack_width_mm: 1.5, crack_cause: settlement}
      actions:
        - {name: ULS-1, axial_compression_kn: 95}
      strengthening:
        helical_bars: {tied_length_mm: 2400, diameter_mm: 10, slots: 4, slot_spacing_mm: 450, anchorage_mm: 500}

  # A wedge lintel over a window in the middle of the facade, where its neighbours balance the thrust.
  - id: L-1
    name: Classroom window
    storey: "2"
    lintel:
      form: wedge
      clear_span_mm: 1500
      wall_thickness_mm: 510
      masonry: *brick
      floor_level_mm: 500               # above the soffit
      floor_load_kn_per_m: 32
      inner_opening: true

  # The same lintel at the corner pushes its end pier over. It fails, and needs a tie or a steel lintel.
  - id: L-2
    name: Corner window
    storey: "3"
    lintel:
      form: wedge
      clear_span_mm: 1500
      wall_thickness_mm: 510
      masonry: *brick
      floor_level_mm: 500
      floor_load_kn_per_m: 32
      end_pier: {width_mm: 900, opening_height_mm: 1800, axial_compression_kn: 70}

  - id: L-3
    name: New door in the corridor wall
    storey: "1"
    lintel:
      form: new_opening
      clear_span_mm: 1400
      wall_thickness_mm: 380
      masonry: *brick
      floor_level_mm: 1100
      floor_load_kn_per_m: 44
      strengthening:
        steel_lintel: {profile: {designation: U20}, count: 2, steel: {grade: C245}, bearing_length_mm: 380}
