section: Resistance with studs

values:
  stud_yield_strength:
    title: Yield strength of the studs to order
    formula: f_ywk
    when: reinforcement == 'studs'
    unit: MPa
    clause: Range
    source: Punchgraph's conventions
  stud_ground: {title: Perimeter that the rows follow, when: reinforcement == 'studs',
                formula: ground_round(located_perimeter), clause: Counting, source: Punchgraph's conventions}
  survey:
    title: Measured layout
    formula: >
      evened(without_detached(survey_rails(rails, stud_ground), s_t_max_outer), 90 * deg, s_t_max_outer,
             edge_clearance, opening_clearance)
    clause: Counting
    source: Punchgraph's conventions
    reading: Studs count as they do under the 2004 text.
  s_0: {title: Distance to the first row, formula: first_row_distance(survey), unit: mm, clause: 12.5.1}
  s_1: {title: Spacing of the rows, formula: radial_spacing(survey), unit: mm, clause: 12.5.1}
  s_r:
    title: Radial length per stud
    formula: max(s_0 + s_1 / 2, s_1, d / row_count(survey))
    unit: mm
    clause: 8.4.4(1)
    equation: 8.107
    reading: The ratio stands for d_v / s_r rows. No more are counted than there are.
  rho_w:
    title: Ratio of shear reinforcement
    formula: stud_area * even_share * least_studs_in_row(survey) / (s_r * b_05)
    clause: 8.4.4(1)
    equation: 8.107
    reading: s_t is b_0.5 over the fewest studs of main rails in any row.
  eta_c:
    title: Factor on the concrete's contribution
    when: reinforcement == 'studs'
    formula: min(tau_Rd_c / tau_Ed, 1)
    clause: 8.4.4(1)
    equation: 8.105
    reading: It stops at 1, where studs are given that are not needed.
  eta_s:
    title: Factor on the studs' contribution
    formula: min(d / (150 * stud_diameter) + sqrt(15 * d_dg / d) / (eta_c * max(k_pb, k_pb_0)) ** 1.5, 0.8)
    clause: 8.4.4(1)
    equation: 8.106
    reading: k_pb is the greater with and without in-plane stress, so that tension is not taken to help the studs.
  tau_Rd_cs:
    title: Resistance with studs
    headline: true
    formula: max(eta_c * tau_Rd_c + eta_s * rho_w * f_ywd, rho_w * f_ywd)
    unit: MPa
    clause: 8.4.4(1)
    equation: 8.104
  eta_sys:
    title: Factor for the maximum resistance
    formula: max(0.70 + 0.63 * (min(b_0, effective_length(face_of(located_perimeter))) / d) ** 0.25, 1)
    clause: 8.4.4(5)
    equation: 8.110
    reading: b_0 has here no run to a free edge, so that an overhang cannot raise the limit.
  tau_Rd_max: {title: Maximum resistance, headline: true, formula: eta_sys * tau_Rd_c, unit: MPa, clause: 8.4.4(5),
               equation: 8.109}
  d_out:
    title: Shear-resisting depth outside the studs
    symbol: d_v_out
    formula: d - (h - cover_top - stud_height)
    unit: mm
    above: 0
    clause: 8.4.4(4)
    equation: 8.108
    reading: The studs are taken to hang from the top cover, which leaves the most concrete below them.
  b_05_out: {title: Perimeter required outside the studs, symbol: b_0.5_out, headline: true, unit: mm,
             formula: b_05 * (d / (d_out * eta_c)) ** 2, clause: 8.4.4(7), equation: 8.112}
  outer_perimeter:
    title: Perimeter outside the studs
    drawn: outer
    formula: outer_perimeter_of(survey, 0.5 * d, straight_limit, straight_limit / 2)
    clause: 12.5.1
    reading: Between the outermost studs, as along the support, a straight length counts up to 3 d_v.
  b_out_ef: {title: Outer perimeter provided, headline: true, formula: effective_length(outer_perimeter), unit: mm,
             clause: 8.4.4(7)}

checks:
  greatest_resistance: {title: Maximum resistance with studs, when: reinforcement == 'studs', demand: tau_Ed,
                        capacity: tau_Rd_max, tags: [strength], clause: 8.4.1(2), equation: 8.89,
                        failure: The shear exceeds the maximum allowed with shear reinforcement.}
  with_reinforcement: {title: Punching within the studs, when: reinforcement == 'studs', demand: tau_Ed,
                       capacity: tau_Rd_cs, tags: [strength], clause: 8.4.1(2), equation: 8.90,
                       failure: There is too little shear reinforcement.}
  outside_reinforcement: {title: Punching outside the studs, when: reinforcement == 'studs', demand: b_05_out,
                          capacity: b_out_ef, tags: [strength, extent], clause: 8.4.4(7), equation: 8.112,
                          failure: The slab is overstressed outside the studs.}
