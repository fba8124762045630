format: reinforce/v1
name: A steel-fibre altar shell
rule_set: sp
members:
  - id: V-1
    shell:
      tension_mpa: 0.258
      compression_mpa: 0.259
      design_tensile_strength_mpa: 1.32
      design_strength_mpa: 20.56
      fibre_volume_percent: 0.5
      concrete_volume_m3: 2.1
