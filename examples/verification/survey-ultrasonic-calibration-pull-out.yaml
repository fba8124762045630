format: reinforce/v1
name: An ultrasonic calibration against pull-out tests
measurements:
  - id: M-1
    calibration:
      reference_test: pull_out_48
      zones:
        - {velocities_m_per_s: [3610, 3630], strength_mpa: 19.8}
        - {velocities_m_per_s: [3680, 3700], strength_mpa: 22.4}
        - {velocities_m_per_s: [3750, 3730], strength_mpa: 21.1}
        - {velocities_m_per_s: [3790, 3810], strength_mpa: 24.6}
        - {velocities_m_per_s: [3860, 3840], strength_mpa: 23.2}
        - {velocities_m_per_s: [3900, 3920], strength_mpa: 26.9}
        - {velocities_m_per_s: [3950, 3970], strength_mpa: 25.4}
        - {velocities_m_per_s: [4010, 3990], strength_mpa: 28.3}
        - {velocities_m_per_s: [4050, 4070], strength_mpa: 27.0}
        - {velocities_m_per_s: [4120, 4100], strength_mpa: 30.5}
        - {velocities_m_per_s: [4160, 4180], strength_mpa: 29.1}
        - {velocities_m_per_s: [4230, 4210], strength_mpa: 32.2}
