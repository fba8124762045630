format: reinforce/v1
name: A load test of a garage roof with an overlay
measurements:
  - id: M-1
    load_test:
      test_mass_t: 195
      loaded_area_m2: 72.9
      existing_load_kpa: 25.44
      target_load_kpa: 49.03
      span_mm: 8100
      max_deflection_mm: 3.02
      recovery_gauges:
        - {total_mm: 1.6, residual_mm: 0.3}
        - {total_mm: 2.03, residual_mm: 0.3}
      min_span_to_deflection_ratio: 250
      max_residual_ratio: 0.25
      distress_observed: false
