rules:
  # Services stand in the order of the flow, and the folder names the project.
  services-alphabetical-order: 0
  require-project-name-field: 0
