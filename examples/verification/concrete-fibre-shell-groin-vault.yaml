format: reinforce/v1
name: A steel-fibre groin vault
rule_set: sp
members:
  - id: V-1
    shell:
      tension_mpa: 3.12
      compression_mpa: 5.813
      design_tensile_strength_mpa: 3.21
      design_strength_mpa: 24.14
      fibre_volume_percent: 1.5
      concrete_volume_m3: 6.0
