format: reinforce/v1
name: Punching at a column of 700 mm
rule_set: sp
members:
  - id: V-1
    slab_joint:
      column_side_mm: 700
      effective_depth_mm: 200
      place: interior
      concrete: {class: B25, design_tensile_strength_mpa: 1.05}
      actions: [{axial_compression_kn: 400}]
