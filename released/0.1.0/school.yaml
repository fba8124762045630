# A three-storey brick school of 1964, with concrete floors on walls and on a row of columns in the hall.
# New partitions and a library raise its loads, and one wing has settled. Copy a member and change its figures.
#
#   reinforce check examples/school.yaml      which members fail
#   reinforce design examples/school.yaml     how each can be strengthened, and at what cost
#
# Units are in the names. Forces are design values from your own analysis.
format: reinforce/v1
name: School No. 14
rule_set: snb                           # snb, dbn or sp; a member may name its own

building:                               # for the summary form of the survey report
  address: 8 School Street
  survey_start: 2024-06-10
  survey_end: 2024-06-21
  organisation: Example Surveys
  heritage_status: None
  design_type: Standard
  year_built: 1964
  last_repair_year: 1998
  last_repair: Roof and windows renewed
  owner: District education office
  ownership: Municipal
  structural_type: Brick walls and an inner concrete frame
  storeys: 3
  other_elements:                       # what bears load and is not among the members
    - {name: Foundations, material: concrete, condition: {utilisation: 0.8, nonconformity: true}}
  wear:                                 # for the remaining life: the share of its capacity that each group has lost
    groups:
      - {name: Slabs, damage: 0.05, significance: 2}
      - {name: Beams, damage: 0.1, significance: 4}
      - {name: Columns, damage: 0.05, significance: 8}
      - {name: Walls, damage: 0.25, significance: 3}
  signatories:
    - {role: surveyor, position: Engineer}
    - {role: approver, position: Director}

measurements:
  # Column C-1 takes its concrete from this. Lower its six velocities by a tenth: the class falls from B25 to B12.5,
  # C-1 fails, and so great a loss puts the building in the emergency category.
  - id: US-1
    name: Column C-1 by ultrasound
    concrete_class:
      zone_velocities_m_per_s: [4010, 4025, 3995, 4015, 4000, 4015]
      scope: single_member
      cast_in_place_column: true
      design_class: C20/25
      calibration:
        reference_test: pull_out_48
        zones:
          - {velocities_m_per_s: [3560, 3580], strength_mpa: 15.5}
          - {velocities_m_per_s: [3610, 3630], strength_mpa: 15.7}
          - {velocities_m_per_s: [3660, 3680], strength_mpa: 18.6}
          - {velocities_m_per_s: [3710, 3730], strength_mpa: 18.8}
          - {velocities_m_per_s: [3760, 3780], strength_mpa: 20.0}
          - {velocities_m_per_s: [3810, 3830], strength_mpa: 22.7}
          - {velocities_m_per_s: [3860, 3880], strength_mpa: 22.9}
          - {velocities_m_per_s: [3910, 3930], strength_mpa: 25.4}
          - {velocities_m_per_s: [3960, 3980], strength_mpa: 25.4}
          - {velocities_m_per_s: [4010, 4030], strength_mpa: 28.0}
          - {velocities_m_per_s: [4060, 4080], strength_mpa: 29.6}
          - {velocities_m_per_s: [4100, 4120], strength_mpa: 29.5}
  - id: GAUGE-1
    name: Crack in the east wing
    crack_monitoring:
      arm_length_mm: 250
      resolution_mm: 0.05
      readings:
        - {day: 0, reading_mm: 3.00, temperature_deg_c: 4}
        - {day: 7, reading_mm: 3.05, temperature_deg_c: 7}
        - {day: 37, reading_mm: 3.24, temperature_deg_c: 13}
        - {day: 67, reading_mm: 3.41, temperature_deg_c: 20}

members:
  # ---- Concrete floors ----

  # A floor beam with its share of the slab as a flange. The span and a load stand in for forces.
  - id: B-1
    name: Classroom beam, axis 3
    storey: "2"
    position: {x_m: 12, y_m: 0, end_x_m: 12, end_y_m: 6}
    defects: [{kind: crack, place: Soffit at midspan, width_mm: 0.15}]
    beam: &beam
      tee: {web_width_mm: 250, height_mm: 550, flange_width_mm: 1000, flange_thickness_mm: 80}
      concrete: {class: C20/25}         # or B25, or M300
      steel: {grade: S400}              # or A400, or A-III
      bottom_bars:
        - {bars: 3d22, axis_distance_mm: 45}
      top_bars:
        - {bars: 2d12, axis_distance_mm: 35}
      stirrups: {legs: 2d8, spacing_mm: 150, steel: {grade: S240}}
      span_m: 6
      support: simple
      loads:
        - {name: ULS-1, load_kn_per_m: 38}
      load_ratio_during_works: 0.35     # share of the design load that stays on while it is strengthened
      bonding: &bonding {pull_off_mpa: 2.2, sustained_share: 0.6}       # what composites need to know

  # The same beam under the new library. It fails in flexure. Members of a group get one common option.
  - id: B-2
    name: Library beam, axis 4
    storey: "2"
    group: library
    position: {x_m: 15, y_m: 0, end_x_m: 15, end_y_m: 6}
    condition: &safe {collapse_danger: false}       # to be answered for every member that fails as it stands
    beam: &library
      <<: *beam
      loads:
        - {name: ULS-1, load_kn_per_m: 52}

  - id: B-3
    name: Library beam, axis 5, with a corroded bar
    storey: "2"
    group: library
    position: {x_m: 18, y_m: 0, end_x_m: 18, end_y_m: 6}
    condition: *safe
    defects: [{kind: corrosion, place: Corner bar under a leaking pipe, loss_percent: 17, length_mm: 600}]
    beam:
      <<: *library
      bottom_bars:
        - bars: 3d22
          axis_distance_mm: 45
          damage: [{count: 1, residual_diameter_mm: 20}]

  # Strengthened with two more bars, welded to the old ones.
  - id: B-4
    name: Library beam, axis 6, with welded bars
    storey: "2"
    position: {x_m: 21, y_m: 0, end_x_m: 21, end_y_m: 6}
    condition: *safe
    beam:
      <<: *library
      strengthening:
        welded_bars:
          added: {bars: 2d22, steel: {grade: S400}}
          depth_mm: 570

  # Strengthened with carbon strips on its soffit.
  - id: B-5
    name: Library beam, axis 7, with carbon strips
    storey: "2"
    position: {x_m: 24, y_m: 0, end_x_m: 24, end_y_m: 6}
    condition: *safe
    beam:
      <<: *library
      strengthening:
        frp_strips:
          material: {product: CarboDur S 1.2}
          soffit:
            count: 2
            width_mm: 100
            end_straps: {material: {product: SikaWrap 301C}, width_mm: 800}

  # A beam given by its forces. It fails in both flexure and shear, so its options come in pairs.
  - id: B-6
    name: Beam under the new stage wall
    storey: "1"
    position: {x_m: 6, y_m: 6, end_x_m: 6, end_y_m: 10.5}
    condition: *safe
    beam:
      rectangle: {width_mm: 300, height_mm: 550}
      concrete: {class: C20/25}
      steel: {grade: S400}
      bottom_bars: [{bars: 3d20, axis_distance_mm: 45}]
      stirrups: {legs: 2d8, spacing_mm: 180, steel: {grade: S240}}
      span_m: 4.5
      support: simple
      actions:
        - {name: ULS-1, moment_y_knm: 195, shear_kn: 170}
        - {name: ULS-2, moment_y_knm: 160, shear_kn: 215}
      works: {moment_y_knm: 55, shear_kn: 50}
      bonding: *bonding

  # A metre of continuous slab. A negative moment hogs.
  - id: S-1
    name: Corridor slab
    storey: "2"
    position: {x_m: 13.5, y_m: 7.5, end_x_m: 16.5, end_y_m: 7.5}
    beam:
      rectangle: {width_mm: 1000, height_mm: 120}
      concrete: {class: C20/25}
      steel: {grade: S400}
      bottom_bars: [{bars: 5d10, axis_distance_mm: 25}]
      top_bars: [{bars: 6d10, axis_distance_mm: 25}]
      span_m: 3
      support: continuous
      actions:
        - {name: Span, moment_y_knm: 8.5}
        - {name: Support, moment_y_knm: -11, shear_kn: 22}

  # ---- Columns in the hall ----

  - id: C-1
    name: Hall column, axis 2
    storey: "1"
    position: {x_m: 9, y_m: 6}
    column: &hall
      rectangle: {width_mm: 350, height_mm: 350}
      concrete: {measurement: US-1}
      steel: {grade: S400}
      bars: {bars: 8d18, axis_distance_mm: 45}      # spread evenly round the section
      effective_length_mm: 3600
      statically_indeterminate: true
      actions:
        - {name: ULS-1, axial_compression_kn: 1680, moment_y_knm: 25}
        - {name: ULS-2, axial_compression_kn: 1150, moment_y_knm: 52, moment_z_knm: 20}
      load_ratio_during_works: 0.5
      bonding: *bonding

  # Under the library. It fails.
  - id: C-2
    name: Hall column, axis 4
    storey: "1"
    position: {x_m: 15, y_m: 6}
    condition: *safe
    column: &loaded
      <<: *hall
      concrete: {class: C20/25}
      actions:
        - {name: ULS-1, axial_compression_kn: 2080}

  - id: C-3
    name: Hall column, axis 6, in steel angles
    storey: "1"
    position: {x_m: 21, y_m: 6}
    condition: *safe
    column:
      <<: *loaded
      strengthening:
        steel_angles:
          angle: {designation: L63x6}
          steel: {grade: C245}
          battens: {width_mm: 80, thickness_mm: 6, spacing_mm: 350}

  # ---- Brickwork ----

  # A sound pier between classroom windows. The floor bears off centre, which gives the moment.
  - id: P-1
    name: Window pier, axis A
    storey: "2"
    position: {x_m: 9, y_m: 0}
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
    position: {x_m: 12, y_m: 0}
    condition: *safe
    defects: [{kind: crack, place: Outer face, width_mm: 1, courses: 4, cause: load}]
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
    position: {x_m: 15, y_m: 0}
    condition: *safe
    pier:
      <<: *cracked
      strengthening:
        steel_jacket:
          angle: {designation: L63x6}
          steel: {grade: C245}
          battens: {width_mm: 60, thickness_mm: 6, spacing_mm: 400, weld_length_mm: 150}

  # Without width_mm a wall is a strip of one metre, so its forces are per metre.
  - id: W-1
    name: Corridor wall, axis B
    storey: "1"
    position: {x_m: 6, y_m: 10.5, end_x_m: 21, end_y_m: 10.5}
    defects: [{kind: damp, place: Foot of the wall, area_m2: 6}]
    wall:
      thickness_mm: 380
      height_mm: 3300
      supports: precast_floors
      masonry: *brick
      actions:
        - {name: ULS-1, axial_compression_kn: 315}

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

  # Its twin at the corner pushes its end pier over. It fails, and needs a tie or a steel lintel.
  - id: L-2
    name: Corner window
    storey: "3"
    condition: *safe
    lintel:
      form: wedge
      clear_span_mm: 1500
      wall_thickness_mm: 510
      masonry: *brick
      floor_level_mm: 500
      floor_load_kn_per_m: 32
      end_pier: {width_mm: 900, opening_height_mm: 1800, axial_compression_kn: 70}

  # ---- The building as a whole ----

  # The end of the east wing has dropped. Without belts it fails, and the result says which rods it needs.
  - id: EAST
    name: East wing
    condition: *safe
    defects: [{kind: crack, place: Down from the cornice, width_mm: 8, courses: 110, cause: settlement, active: true}]
    cracked_building: &wing
      length_m: 32
      span_m: 6
      storeys: 3
      storey_height_m: 3.3
      plinth_height_m: 0.6
      foundation_depth_m: 1.6
      outer_wall_thickness_m: 0.51
      inner_wall_thickness_m: 0.38
      outer_footing_width_m: 1.4
      inner_footing_width_m: 1.6
      construction:                     # or wall_loads, for any other structural scheme
        masonry_weight_kn_per_m3: 18
        plaster_per_face_m: 0.02
        outer_wall_solid_fraction: 0.65
        cornice_height_m: 0.6
        footing_height_m: 0.3
        foundation_wall_thickness_m: 0.5
        foundation_weight_kn_per_m3: 24
        soil_weight_kn_per_m3: 17
        ground_floor_weight_kpa: 1.2
        slab_weight_kpa: 3
        floor_finish_kpa: 1
        attic_insulation_kpa: 1.2
        floor_live_load_kpa: 2
        attic_live_load_kpa: 0.7
        snow_design_kpa: 1.7
        roof_slope_deg: 22
        rafter_area_m2: 0.015
        rafter_spacing_m: 1
        roof_beam_area_m2: 0.0225
        timber_weight_kn_per_m3: 5
        roof_boarding_kpa: 0.125
        roofing_kpa: 0.07
      crack: {pattern: from_cornice, block_length_m: 6.5, tip_height_m: 2}
      soil: {subgrade_ratio: 0.8, pressure_to_resistance_ratio: 0.8}

  # The west wing has the same crack, and a belt at each floor.
  - id: WEST
    name: West wing, belted
    condition: *safe
    cracked_building:
      <<: *wing
      strengthening:
        belts:
          thread_mm: 30
          corner_anchor: {angle: {designation: L125x10}, weld_leg_mm: 10}
          turnbuckle: {outer_diameter_mm: 48}
