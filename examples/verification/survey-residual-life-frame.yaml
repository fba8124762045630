format: reinforce/v1
name: The remaining life of a frame
building:
  wear:
    age_years: 30
    reliability_at_failure: 0.6
    reliability_at_major_repair: 0.85
    groups:
      - {name: slabs, damage: 0.15, significance: 2}
      - {name: beams, damage: 0.15, significance: 4}
      - {name: columns, damage: 0.05, significance: 8}
      - {name: foundations, damage: 0.05, significance: 3}
