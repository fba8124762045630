format: reinforce/v1
name: Checks that no publication works an example of
rule_set: snb
members:
  - id: B-1
    name: Beam enlarged at the soffit, with a dowelled joint
    beam:
      rectangle: {width_mm: 250, height_mm: 500}
      concrete: {class: C20/25}
      steel: {grade: S400}
      bottom_bars: [{bars: 3d20, axis_distance_mm: 40}]
      stirrups: {legs: 2d10, spacing_mm: 150, steel: {grade: S400}}
      span_m: 6
      support: simple
      loads: [{load_kn_per_m: 40}]
      load_ratio_during_works: 0.3
      strengthening:
        soffit_enlargement:
          thickness_mm: 100
          concrete: {class: C25/30}
          bars: {bars: 2d18, axis_distance_mm: 40, steel: {grade: S500}}
          joint: {surface: rough, dowels: {legs: 2d10, spacing_mm: 200, steel: {grade: S400}}}

  - id: J-1
    name: Flat slab with a drop panel
    slab_joint:
      column_side_mm: 400
      effective_depth_mm: 200
      top_bars_mm2_per_m: 2010
      place: interior
      concrete: {class: C20/25}
      actions: [{axial_compression_kn: 480}]
      load_ratio_during_works: 0.4
      strengthening:
        thickening:
          thickness_mm: 100
          side_mm: 2200
          concrete: {class: C25/30}
          joint: {surface: rough, dowels: {legs: 5d16, spacing_mm: 200, steel: {grade: S400}}}

  - id: C-1
    name: Brick column in shear, which fails while its joints are raked out
    masonry_column:
      width_mm: 640
      thickness_mm: 640
      height_mm: 3600
      effective_length_mm: 3600
      masonry: {unit: clay_plastic, brick_grade: 75, mortar_grade: 10, mortar: lime_cement}
      actions: [{axial_compression_kn: 360, shear_kn: 15}]
      load_ratio_during_works: 0.4
      strengthening:
        polymer_repointing: {mortar_grade: 50}

  - id: S-1
    name: A free section has no shear check, so with a shear force it is OUT_OF_SCOPE
    section:
      regions: [{rectangle: {width_mm: 300, height_mm: 500}, concrete: {class: C20/25}}]
      bars: [{y_mm: 0, z_mm: -200, area_mm2: 942, steel: {grade: S400}}]
      actions: [{moment_y_knm: 100, shear_kn: 80}]
