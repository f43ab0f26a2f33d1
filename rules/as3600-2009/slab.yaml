section: Slab and critical perimeter

values:
  f_ck:
    title: Cylinder strength of the concrete
    symbol: f'c
    input: true
    formula: grade_strength
    unit: MPa
    min: 12
    max: 100
    remedy: Strengths from 12 to 100 MPa are covered.
    clause: 9.2.3
  d: {title: Mean effective depth, symbol: d_om, input: true, headline: true, formula: (d_x + d_y) / 2, unit: mm, min: 30,
      remedy: Bare numbers are mm., clause: 9.2.1}
  control_distance: {title: Distance to the critical perimeter, symbol: a_u, formula: d / 2, unit: mm, clause: 9.2.1}
  plan:
    title: Shadows of openings within 2.5 b_o
    formula: square_corners(cast_shadows_by_width(placed, control_distance, 2.5))
    clause: 9.2.1
    reading: b_o is the opening's width across the line of sight. Overlapping shadows are taken once. Corners are square.
  u: {title: Critical shear perimeter, headline: true, formula: effective_length(basic_perimeter), unit: mm, min: 0,
      compare_as: perimeter, clause: 9.2.1}

replace:
  V_Ed: {symbol: V*, compare_as: demand, clause: 9.2.1}
  h: {symbol: D, clause: 9.2.1}

limits:
  support_not_covered:
    when: shape not in ('rectangle', 'circle')
    message: the documents cover rectangular and circular columns, not the shape {shape}
    remedy: Use a code and method that cover it.
    about: site
    clause: Scope
    source: Punchgraph's conventions
