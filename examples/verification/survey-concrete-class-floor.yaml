format: reinforce/v1
name: The class of a floor by ultrasound
measurements:
  - id: M-1
    concrete_class:
      scope: group
      line: {intercept_mpa: -47, slope_mpa_per_m_per_s: 0.0186, error_mpa: 1.6, correlation: 0.95}
      zone_velocities_m_per_s:
        [3820, 3950, 4080, 3760, 3900, 4010, 4150, 3870, 3930, 3700,
         4040, 3980, 3850, 4120, 3790, 3910, 4060, 3960, 3730, 4000]
