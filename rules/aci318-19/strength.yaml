section: Strength without studs

values:
  lambda_s: {title: Size factor, formula: "min(sqrt(2 / (1 + 0.004 * d)), 1)", empirical: true, clause: 22.5.5.1.3}
  beta_c:
    title: Ratio of the column's sides
    symbol: beta
    cases:
      - when: shape == 'polygon'
        formula: support_width(placed, 'greatest') / support_width(placed, 'least')
        reading: A polygon takes the greatest width of its convex hull over the least, and a section with round corners.
      - {formula: "max(c_x, c_y) / min(c_x, c_y)"}
    clause: 22.6.5.2
  alpha_s:
    title: Factor for the location
    cases:
      - {when: location == 'internal', value: 40}
      - {when: location == 'corner', value: 20}
      - {when: location == 'edge', value: 30}
      - {value: 30, reading: A re-entrant corner is taken as an edge.}
    clause: 22.6.5.2
  b_o_whole:
    title: Critical perimeter ignoring openings
    symbol: b_o_g
    formula: effective_length(unshadowed(basic_perimeter))
    unit: mm
    clause: 22.6.5.2
    reading: A shadow does not shorten b_o in alpha_s d / b_o, so that it cannot raise v_c.
  v_c:
    title: Concrete shear strength
    formula: lambda_s * root_f_c * min(0.33, 0.17 + 0.33 / beta_c, 0.17 + 0.083 * alpha_s * d / b_o_whole)
    unit: MPa
    clause: 22.6.5.2
  phi_v_c: {title: Design strength without studs, headline: true, formula: phi * v_c, unit: MPa,
            compare_as: resistance, clause: 22.6.5.2}

checks:
  without_reinforcement: {title: Punching without studs, when: reinforcement == 'none', demand: v_u,
                          capacity: phi_v_c, tags: [strength], clause: 22.6.5.2,
                          failure: The slab is overstressed without shear reinforcement.}
