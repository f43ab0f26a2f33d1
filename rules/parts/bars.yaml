section: Tension bars
source: Punchgraph's conventions

inputs:
  phi_x1: {title: Diameter of the outer bars along x, unit: mm, min: 4, max: 60, optional: true}
  s_x1: {title: Spacing of the outer bars along x, unit: mm, optional: true}
  above_x1: {title: Depth of the layers above the outer bars along x, symbol: t_x1, unit: mm, optional: true}
  phi_x2: {title: Diameter of the inner bars along x, unit: mm, min: 4, max: 60, optional: true}
  s_x2: {title: Spacing of the inner bars along x, unit: mm, optional: true}
  above_x2: {title: Depth of the layers above the inner bars along x, symbol: t_x2, unit: mm, optional: true}
  phi_y1: {title: Diameter of the outer bars along y, unit: mm, min: 4, max: 60, optional: true}
  s_y1: {title: Spacing of the outer bars along y, unit: mm, optional: true}
  above_y1: {title: Depth of the layers above the outer bars along y, symbol: t_y1, unit: mm, optional: true}
  phi_y2: {title: Diameter of the inner bars along y, unit: mm, min: 4, max: 60, optional: true}
  s_y2: {title: Spacing of the inner bars along y, unit: mm, optional: true}
  above_y2: {title: Depth of the layers above the inner bars along y, symbol: t_y2, unit: mm, optional: true}

values:
  d_x1:
    title: Depth to the outer bars along x
    formula: h - cover_top - above_x1 - phi_x1 / 2
    unit: mm
    above: 0
    remedy: The cover and the bars do not fit in the slab.
    clause: Geometry
  a_sx1: {title: Area of the outer bars along x, formula: pi * phi_x1 ** 2 / 4 / s_x1, unit: mm2/mm, clause: Geometry}
  d_x2:
    title: Depth to the inner bars along x
    formula: h - cover_top - above_x2 - phi_x2 / 2
    unit: mm
    above: 0
    remedy: The cover and the bars do not fit in the slab.
    clause: Geometry
  a_sx2: {title: Area of the inner bars along x, formula: pi * phi_x2 ** 2 / 4 / s_x2, unit: mm2/mm, clause: Geometry}
  d_x:
    title: Effective depth along x
    input: true
    unit: mm
    cases:
      - {when: not given(phi_x2), formula: d_x1}
      - {title: centroid of two layers, formula: (a_sx1 * d_x1 + a_sx2 * d_x2) / (a_sx1 + a_sx2)}
    clause: Geometry
  d_y1:
    title: Depth to the outer bars along y
    formula: h - cover_top - above_y1 - phi_y1 / 2
    unit: mm
    above: 0
    remedy: The cover and the bars do not fit in the slab.
    clause: Geometry
  a_sy1: {title: Area of the outer bars along y, formula: pi * phi_y1 ** 2 / 4 / s_y1, unit: mm2/mm, clause: Geometry}
  d_y2:
    title: Depth to the inner bars along y
    formula: h - cover_top - above_y2 - phi_y2 / 2
    unit: mm
    above: 0
    remedy: The cover and the bars do not fit in the slab.
    clause: Geometry
  a_sy2: {title: Area of the inner bars along y, formula: pi * phi_y2 ** 2 / 4 / s_y2, unit: mm2/mm, clause: Geometry}
  d_y:
    title: Effective depth along y
    input: true
    unit: mm
    cases:
      - {when: not given(phi_y2), formula: d_y1}
      - {title: centroid of two layers, formula: (a_sy1 * d_y1 + a_sy2 * d_y2) / (a_sy1 + a_sy2)}
    clause: Geometry
