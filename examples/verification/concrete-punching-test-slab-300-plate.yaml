format: reinforce/v1
name: Punching at a column of 300 mm
rule_set: sp
members:
  - id: V-1
    slab_joint:
      column_side_mm: 300
      effective_depth_mm: 80
      place: interior
      # The test's mean strength, to compare with the article's table. A design takes a design strength.
      concrete: {class: B25, design_tensile_strength_mpa: 2.059}
      actions: [{axial_compression_kn: 130.4}]
