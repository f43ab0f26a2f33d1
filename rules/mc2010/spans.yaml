section: Spans and support strips

inputs:
  L_x: {title: Greater adjacent span along x, option: true, unit: mm, min: 1000, max: 30000, optional: true,
        remedy: &metres "Bare numbers are mm; write '7.5 m' for metres.", clause: 7.3.5.4}
  L_y: {title: Greater adjacent span along y, option: true, unit: mm, min: 1000, max: 30000, optional: true,
        remedy: *metres, clause: 7.3.5.4}
  r_s_x: {title: Distance along x to zero moment in a linear analysis, option: true, per_load: true, unit: mm, min: 100,
          max: 30000, optional: true, remedy: *metres, clause: 7.3.5.4}
  r_s_y: {title: Distance along y to zero moment in a linear analysis, option: true, per_load: true, unit: mm, min: 100,
          max: 30000, optional: true, remedy: *metres, clause: 7.3.5.4}

values:
  r_x:
    title: Distance along x from the support's axis to zero moment
    symbol: r_sx
    unit: mm
    cases:
      - {when: level != 'III', formula: 0.22 * L_x}
      - {when: location == 'internal', formula: r_s_x}
      - formula: max(r_s_x, 0.67 * b_sr_x)
        reading: &least The library's least r_s at an edge or a corner is kept, with b_sr as the strip that the edge leaves.
    clause: 7.3.5.4
  r_y:
    title: Distance along y from the support's axis to zero moment
    symbol: r_sy
    unit: mm
    cases:
      - {when: level != 'III', formula: 0.22 * L_y}
      - {when: location == 'internal', formula: r_s_y}
      - {formula: "max(r_s_y, 0.67 * b_sr_y)", reading: *least}
    clause: 7.3.5.4
  b_s:
    title: Width of the support strip
    unit: mm
    cases:
      - {when: level == 'III', formula: 1.5 * sqrt(r_s_x * r_s_y)}
      - {formula: "min(1.5 * sqrt(0.22 * L_x * 0.22 * L_y), L_x, L_y)"}
    clause: 7.3.5.4
    equation: 7.3-76
  strips:
    title: Layout of the support strips
    choices: [internal, edge_across_x, edge_across_y, corner, other]
    cases:
      - when: irregularity != 'none' or abs(axes_angle) > 5 * deg or location == 'reentrant'
        value: other
        reading: >-
          The figures show bars square to the support and the edges. On any other site, the bars of each direction take
          the whole eccentricity and the worse of the formulas for the location.
      - {when: location == 'internal', value: internal}
      - {when: location == 'corner', value: corner}
      - {when: "inward(located_perimeter, 'x') != 0", value: edge_across_x}
      - {value: edge_across_y}
    clause: 7.3.5.4
  b_sr_x:
    title: Width that a free edge leaves of the strip along x
    when: location != 'internal'
    unit: mm
    cases:
      - {when: strips == 'edge_across_x', formula: "c_y + 2 * (c_x + edge_gap(located_perimeter, 'x'))"}
      - {when: strips == 'edge_across_y', formula: "(b_s + c_y) / 2 + edge_gap(located_perimeter, 'y')"}
      - when: strips == 'corner'
        formula: &corner c_x + c_y + edge_gap(located_perimeter, 'x') + edge_gap(located_perimeter, 'y')
      - {formula: c_x + c_y}
    clause: 7.3.5.4
    reading: &recalled >-
      It is recalled. A strip spreads at 45 degrees from the support to an edge that it meets, and ends at one that it
      follows. A site that no figure shows takes that of a flush corner.
  b_sr_y:
    title: Width that a free edge leaves of the strip along y
    when: location != 'internal'
    unit: mm
    cases:
      - {when: strips == 'edge_across_y', formula: "c_x + 2 * (c_y + edge_gap(located_perimeter, 'y'))"}
      - {when: strips == 'edge_across_x', formula: "(b_s + c_x) / 2 + edge_gap(located_perimeter, 'x')"}
      - {when: strips == 'corner', formula: *corner}
      - {formula: c_x + c_y}
    clause: 7.3.5.4
    reading: *recalled
  b_s_x: {title: Width of the strip along x, formula: b_s, unit: mm, clause: 7.3.5.4}
  b_s_y: {title: Width of the strip along y, formula: b_s, unit: mm, clause: 7.3.5.4}

limits:
  no_spans:
    when: level != 'III' and not (given(L_x) and given(L_y))
    message: level {level} needs both spans
    remedy: Give the options L_x and L_y.
    about: L_x
    clause: 7.3.5.4
  span_ratio:
    when: level != 'III' and max(L_x, L_y) > 2 * min(L_x, L_y)
    message: spans of {L_x} and {L_y} differ by more than 1:2, so r_s is not 0.22 of a span
    remedy: Use level III, with r_s and m_Ed from an analysis.
    about: L_x
    clause: 7.3.5.4
    reading: The ratio is recalled.
  zero_moment_in_support:
    when: r_x <= c_x / 2 or r_y <= c_y / 2
    message: the moment would be zero at {r_x} and {r_y} from the support's axis, which is not beyond its faces
    remedy: Check the spans; or use level III, and measure r_s from the support's axis.
    about: site
    clause: Plausibility
    source: Punchgraph's conventions

cautions:
  narrow_strip:
    title: strip cut by the edge
    when: level == 'II' and location != 'internal'
    suppose: {b_s_x: {formula: "min(b_s, b_sr_x)"}, b_s_y: {formula: "min(b_s, b_sr_y)"}}
    message: >-
      The free edge may leave support strips of only {b_sr_x} and {b_sr_y} in place of {b_s}, so that the moment in them
      is greater.
    clause: Cautions
    source: Punchgraph's conventions
