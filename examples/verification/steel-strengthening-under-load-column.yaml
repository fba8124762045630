format: reinforce/v1
name: A steel column welded under load
members:
  - id: K-1
    steel_member:
      area_mm2: 4650
      section_modulus_mm3: 472000
      inertia_mm4: 70800000
      effective_length_mm: 7000
      steel: {design_strength_mpa: 230}
      structure_class: 4
      axial_compression_kn: 350
      moment_knm: 28
      accidental_relative_eccentricity: 0.1
      attached_to: curved_faces
      added_own_inertia_mm4: 9800000
