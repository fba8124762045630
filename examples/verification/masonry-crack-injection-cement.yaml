format: reinforce/v1
name: Cracks injected with cement grout
members:
  - id: crack-injection-cement
    wall:
      thickness_mm: 510
      height_mm: 3300
      effective_length_mm: 3300
      masonry: {unit: clay_plastic, design_strength_mpa: 1.3, elastic_characteristic: 1000}
      damage: {crack_courses: 3, cracks_per_m: 3, crack_cause: load, cracks_stabilised: true}
      actions:
        - {axial_compression_kn: 600}
      strengthening:
        crack_injection:
          grout: cement
          every_crack_filled: true
