section: Integrity steel
source: Punchgraph's conventions

inputs:
  n_bottom_x: {title: Bottom bars through the support along x, optional: true}
  n_bottom_y: {title: Bottom bars through the support along y, optional: true}
  phi_bottom: {title: Diameter of those bars, unit: mm, min: 4, max: 60, optional: true}
