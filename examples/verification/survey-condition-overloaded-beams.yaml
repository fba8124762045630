format: reinforce/v1
name: The category of a building with overloaded beams
building:
  other_elements:
    - {name: foundations, condition: {utilisation: 0.7, nonconformity: false, collapse_danger: false}}
    - {name: columns, condition: {utilisation: 0.85, nonconformity: true, collapse_danger: false}}
    - {name: beams, condition: {utilisation: 1.15, nonconformity: true, collapse_danger: false}}
