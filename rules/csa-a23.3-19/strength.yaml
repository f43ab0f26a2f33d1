section: Strength without studs

values:
  size_factor:
    title: Size factor
    symbol: k_d
    cases:
      - {when: d > 300 * mm, formula: 1300 * mm / (1000 * mm + d)}
      - {value: 1}
    clause: 13.3.4
  beta_c:
    title: Ratio of the column's sides
    cases:
      - when: shape == 'polygon'
        formula: side_ratio(placed)
        reading: A polygon takes the greatest width of its convex hull over the least, and a section with round corners.
      - {formula: side_ratio(placed)}
    clause: 13.3.4
  alpha_s:
    title: Factor for the location
    cases:
      - {when: location == 'internal', value: 4}
      - {when: location == 'corner', value: 2}
      - {when: location == 'edge', value: 3}
      - {value: 3, reading: A re-entrant corner is taken as an edge.}
    clause: 13.3.4
  b_o_whole:
    title: Critical perimeter ignoring openings
    symbol: b_o_g
    formula: effective_length(unshadowed(basic_perimeter))
    unit: mm
    clause: 13.3.4
    reading: A shadow does not shorten b_o in alpha_s d / b_o, so that it cannot raise v_c.
  v_c:
    title: Factored shear resistance without studs
    headline: true
    compare_as: resistance
    formula: size_factor * phi_c * root_f_c * min(0.19 * (1 + 2 / beta_c), 0.19 + alpha_s * d / b_o_whole, 0.38)
    unit: MPa
    clause: 13.3.4
  v_f: {title: Factored shear stress, headline: true, compare_as: demand, formula: v_u, unit: MPa, clause: 13.3.5}

replace:
  b_x:
    formula: effective_width(unshadowed(basic_perimeter), 'x')
    clause: 13.3.5
    reading: The section's sizes leave out the overhang that does not count. A shadow does not change them.
  b_y: {formula: "effective_width(unshadowed(basic_perimeter), 'y')", clause: 13.3.5}
  v_u: {symbol: v_f_max, headline: false, compare_as: null, clause: 13.3.5}

checks:
  without_reinforcement: {title: Punching without studs, when: reinforcement == 'none', demand: v_f, capacity: v_c,
                          tags: [strength], clause: 13.3.4, failure: The slab is overstressed without shear reinforcement.}
