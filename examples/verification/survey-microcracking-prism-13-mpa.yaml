format: reinforce/v1
name: Microcracking in a prism of 13 MPa
measurements:
  - id: M-1
    microcracking: {prism_strength_mpa: 13, stress_mpa: 6}
