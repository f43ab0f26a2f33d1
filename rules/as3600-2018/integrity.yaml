section: Integrity steel
source: AS 3600:2018, second-hand from a public review of Structural Toolkit

inputs:
  f_sy: {title: Yield strength of the bottom bars, option: true, unit: MPa, default: 500, min: 250, max: 600, clause: 9.2.2}

values:
  A_s_integrity:
    title: Bottom steel required through the column under this load
    symbol: A_s_min
    headline: true
    formula: 2 * V_Ed / (0.7 * f_sy)
    unit: mm2
    clause: 9.2.2
  A_s_bottom:
    title: Bottom steel through the column
    when: given(phi_bottom)
    formula: (n_bottom_x + n_bottom_y) * pi * phi_bottom ** 2 / 4
    unit: mm2
    clause: 9.2.2
    reading: The source does not say whether a bar counts at each face that it crosses. Each counts once.

checks:
  integrity_steel:
    title: Area of the bottom bars through the column
    when: given(phi_bottom)
    demand: A_s_integrity
    capacity: A_s_bottom
    unit: mm2
    failure: Too little bottom steel runs through the column.
    clause: 9.2.2
