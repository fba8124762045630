# The survey of a workshop: readings, the members that take their strengths from them, defects, and the building.
# Run: reinforce check examples/survey.yaml
format: reinforce/v1
name: Repair workshop

building:
  address: 3 Depot Lane
  survey_start: 2024-05-13
  survey_end: 2024-05-17                # ages and the next survey are counted from this day
  organisation: Example Surveys
  year_built: 1972
  last_repair_year: 1999
  last_repair: New roof
  structural_type: Concrete frame with brick walls
  storeys: 2
  adverse_conditions: true              # cranes shake it
  other_elements:                       # what bears load and is not among the members
    - {name: Foundations, material: concrete, condition: {utilisation: 0.7}}
    - {name: Soil, material: soil, condition: {utilisation: 0.8}}
  wear:
    groups:
      - {name: Beams, damage: 0.1, significance: 4}
      - {name: Columns, damage: 0.05, significance: 8}
      - {name: Walls, damage: 0.05, significance: 3}
  signatories:
    - {role: surveyor, position: Engineer}
    - {role: approver, position: Director}

measurements:
  - id: FLOOR
    name: Floor beams by ultrasound
    concrete_class:
      design_class: B25
      calibration: &calibration
        reference_test: pull_out_48
        zones:
          - {velocities_m_per_s: [3560, 3590], strength_mpa: 19.1}
          - {velocities_m_per_s: [3640, 3620], strength_mpa: 21.2}
          - {velocities_m_per_s: [3700, 3720, 3890], strength_mpa: 21.0}    # the third reading is dropped
          - {velocities_m_per_s: [3770, 3790], strength_mpa: 23.9}
          - {velocities_m_per_s: [3830, 3850], strength_mpa: 23.5}
          - {velocities_m_per_s: [3900, 3880], strength_mpa: 26.1}
          - {velocities_m_per_s: [3940, 3960], strength_mpa: 25.8}
          - {velocities_m_per_s: [4000, 4020], strength_mpa: 28.4}
          - {velocities_m_per_s: [4070, 4050], strength_mpa: 27.9}
          - {velocities_m_per_s: [4110, 4130], strength_mpa: 30.2}
          - {velocities_m_per_s: [4180, 4160], strength_mpa: 29.8}
          - {velocities_m_per_s: [4240, 4260], strength_mpa: 32.6}
      zone_velocities_m_per_s:
        [3850, 3920, 4010, 3790, 3880, 3970, 4060, 3830, 3900, 3760,
         3990, 3940, 3870, 4040, 3810, 3930, 4000, 3890, 3780, 3960]
  - id: COLUMN
    name: One column, on the same calibration
    concrete_class:
      calibration: *calibration
      scope: single_member
      cast_in_place_column: true
      zone_velocities_m_per_s: [4020, 4060, 3990, 4050, 4030, 4010]
  - id: BARS
    unidentified_bars: {profile: herringbone}
  - id: BRICK
    masonry_samples:
      brick_strengths_mpa: [10.8, 11.9, 12.4, 10.2, 16.9]                   # the last is dropped
      mortar_cube_strengths_mpa: [4.1, 4.6, 3.9, 4.4, 4.8]
  - id: GAUGE-1
    name: Crack in the gable
    crack_monitoring:
      arm_length_mm: 200
      resolution_mm: 0.05
      readings:
        - {day: 0, reading_mm: 2.00, temperature_deg_c: 2}
        - {day: 7, reading_mm: 2.06, temperature_deg_c: 5}
        - {day: 37, reading_mm: 2.10, temperature_deg_c: 11}
        - {day: 67, reading_mm: 2.13, temperature_deg_c: 19}
  - id: DEPTH-1
    crack_depth: {base_mm: 150, time_sound_us: 38, time_across_crack_us: 46}
  - id: POLDI-1
    steel_hardness: {reference_hardness_hb: 170, reference_imprint_mm: 2.9, member_imprint_mm: 3.3}

members:
  - id: B-1
    name: Floor beam
    beam:
      rectangle: {width_mm: 300, height_mm: 600}
      concrete: {measurement: FLOOR}
      steel: {measurement: BARS}
      bottom_bars:
        - {bars: 4d22, axis_distance_mm: 45, damage: [{count: 1, residual_diameter_mm: 21.5}]}
      stirrups: {legs: 2d8, spacing_mm: 150, steel: {grade: S240}}
      span_m: 6
      support: simple
      loads: [{name: ULS-1, load_kn_per_m: 40}]
    defects:                            # they set the category and the advice; the checks read `damage` above
      - {kind: crack, place: Soffit at midspan, width_mm: 0.25, depth_mm: 51}
      - {kind: corrosion, place: Corner bar under the drain, loss_percent: 4.5, length_mm: 400}

  - id: C-1
    name: Column
    column:
      rectangle: {width_mm: 400, height_mm: 400}
      concrete: {measurement: COLUMN}
      steel: {measurement: BARS}
      bars: {bars: 8d20, axis_distance_mm: 45}
      effective_length_mm: 4200
      actions: [{name: ULS-1, axial_compression_kn: 1500, moment_y_knm: 30}]

  - id: W-1
    name: Gable wall
    wall:
      thickness_mm: 380
      height_mm: 3600
      supports: precast_floors
      masonry: {unit: clay_plastic, mortar: lime_cement, measurement: BRICK}
      actions: [{name: ULS-1, axial_compression_kn: 240}]
    defects:
      - {kind: crack, place: Over the gate, width_mm: 1, courses: 6, cause: temperature}
      - {kind: salts, place: Plinth, area_m2: 4}

  # The verdict says whether it may be welded under this load. Its capacity comes from your own calculation.
  - id: K-1
    name: Steel post of the mezzanine
    steel_member:
      area_mm2: 5280
      section_modulus_mm3: 392000
      inertia_mm4: 38200000
      effective_length_mm: 4200
      steel: {grade: C245}
      thickness_mm: 10
      structure_class: 4
      axial_compression_kn: 380
      moment_knm: 12
      accidental_relative_eccentricity: 0.15
      other_section_modulus_mm3: 133000
      other_inertia_mm4: 13300000
    condition:
      utilisation: 0.9
      trend: {initial_thickness_mm: 10, current_thickness_mm: 9.6, required_thickness_mm: 9}

  # Timber is not calculated, so it is OUT_OF_SCOPE. It still gets its category and advice.
  - id: T-1
    name: Rafter
    timber_member: {}
    condition: {utilisation: 0.6}
    defects:
      - {kind: crack, place: Along the grain at midspan, width_mm: 4, length_mm: 900, cause: shrinkage}
