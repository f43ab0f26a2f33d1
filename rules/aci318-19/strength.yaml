section: Strength without studs

values:
  lambda_s:
    title: Size factor
    cases:
      - {when: given(footing), title: a footing, value: 1, clause: 13.2.6.2}
      - {formula: "min(sqrt(2 / (1 + 0.004 * d)), 1)", empirical: true}
    clause: 22.5.5.1.3
  beta_c:
    title: Ratio of the column's sides
    symbol: beta
    cases:
      - when: shape == 'polygon'
        formula: side_ratio(placed)
        reading: A polygon takes the greatest width of its convex hull over the least, and a section with round corners.
      - when: side_ratio(placed) > max(c_x, c_y) / min(c_x, c_y)
        formula: side_ratio(placed)
        reading: A head or a support that an edge cuts takes the greater ratio, of the whole and of what is left.
      - {formula: "max(c_x, c_y) / min(c_x, c_y)"}
    clause: 22.6.5.2
  alpha_s:
    title: Factor for the location
    cases:
      - {when: location == 'internal', value: 40}
      - {when: "location in ('corner', 'wall_corner')", value: 20}
      - {when: "location in ('edge', 'wall_end')", value: 30}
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
    unit: MPa
    cases:
      - when: prestress_counts
        title: prestressed
        formula: min(0.29, 0.083 * (1.5 + alpha_s * d / b_o_whole)) * min(root_f_c, 5.8 * MPa) + 0.3 * f_pc + v_p
        clause: 22.6.5.5
      - formula: lambda_s * root_f_c * min(0.33, 0.17 + 0.33 / beta_c, 0.17 + 0.083 * alpha_s * d / b_o_whole)
    clause: 22.6.5.2
  phi_v_c: {title: Design strength without studs, headline: true, formula: phi * v_c, unit: MPa,
            compare_as: resistance, clause: 22.6.5.2}

checks:
  without_reinforcement: {title: Punching without studs, demand: v_u,
                          when: reinforcement == 'none' and has_control_section or given(footing),
                          capacity: phi_v_c, tags: [strength], clause: 22.6.5.2,
                          failure: The slab is overstressed without shear reinforcement.}
