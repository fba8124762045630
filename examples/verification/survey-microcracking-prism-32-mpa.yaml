format: reinforce/v1
name: Microcracking in a prism of 32 MPa
measurements:
  - id: M-1
    microcracking: {prism_strength_mpa: 32, stress_mpa: 21}
