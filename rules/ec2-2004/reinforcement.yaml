section: Resistance with shear reinforcement

parameters:
  k_out: {title: "Distance from the last row to u_out, as a multiple of d", national: true, value: 1.5, above: 0, clause: 6.4.5(4)}

values:
  stud_yield_strength:
    title: Yield strength of the studs to order
    formula: f_ywk
    when: reinforcement == 'studs'
    unit: MPa
    clause: Range
    source: Punchgraph's conventions
  f_ywd_ef:
    title: Effective strength of the shear reinforcement
    formula: min(250 + 0.25 * d, f_ywd)
    empirical: true
    unit: MPa
    above: 0
    clause: 6.4.5(1)
  alpha:
    title: Angle of the shear reinforcement to the slab
    unit: deg
    cases:
      - {when: reinforcement == 'links', formula: link_angle}
      - {value: 90}
    clause: 6.4.5(1)
  A_sw_per_s_r:
    title: Area required per unit of radial spacing
    headline: true
    unit: mm2/mm
    cases:
      - {when: v_Ed_1 <= v_Rd_c, title: none required, value: 0}
      - formula: (v_Ed_1 - 0.75 * v_Rd_c) * u_1 / (1.5 * f_ywd_ef * sin(alpha))
    clause: 6.4.5(1)
    equation: 6.52
  u_out:
    title: Perimeter at which shear reinforcement is not required
    headline: true
    formula: beta * V_Ed / (v_Rd_c * d)
    unit: mm
    clause: 6.4.5(4)
    equation: 6.54

  stud_ground: {title: Perimeter that the rows follow, when: reinforcement == 'studs',
                formula: ground_round(located_perimeter), clause: Counting, source: Punchgraph's conventions}
  survey:
    title: Measured layout
    formula: >
      evened(without_detached(survey_rails(rails, stud_ground), s_t_max_outer), 90 * deg, s_t_max_outer,
             edge_clearance, opening_clearance)
    clause: Counting
    source: Punchgraph's conventions
    reading: >-
      Only rails that start in the first row, where the basic perimeter follows the support, give area. A rail with
      any stud in a shadow or facing an ineffective length counts for nothing, and so does one that starts beyond a gap
      wider than the tangential spacing allows. Outside the studs, no rail counts beyond the reach that the layout has
      all round; a rail may be short only if an edge or an opening stops it, or between the arms of a cruciform.
  s_r:
    title: Radial spacing
    unit: mm
    cases:
      - {when: reinforcement == 'links', formula: link_spacing}
      - {formula: radial_spacing(survey)}
    clause: 6.4.5(1)
  A_sw:
    title: Area provided in a row
    unit: mm2
    cases:
      - {when: reinforcement == 'links', formula: link_area}
      - {formula: even_share * least_studs_in_row(survey) * stud_area}
    clause: 6.4.5(1)
  rows_credited:
    title: Number of effective rows
    symbol: n_r
    formula: min(1.5 * d / s_r, rows)
    clause: 6.4.5(1)
    equation: 6.52
    reading: The equation counts 1.5 d / s_r rows. No more are counted than there are.
  v_Rd_cs:
    title: Resistance with shear reinforcement
    headline: true
    formula: 0.75 * v_Rd_c + rows_credited * A_sw * f_ywd_ef * sin(alpha) / (u_1 * d)
    unit: MPa
    clause: 6.4.5(1)
    equation: 6.52
  outer_perimeter:
    title: Perimeter outside the studs
    drawn: outer
    formula: outer_perimeter_of(survey, k_out * d, 2 * d, d)
    clause: 6.4.5(4), Figure 6.22
    reading: >-
      It is the shortest curve at k d outside the hull of the studs that count, with round corners. An opening beyond
      6d casts a shadow on it too, once it reaches that opening.
  u_out_ef: {title: Outer perimeter provided, headline: true, formula: effective_length(outer_perimeter), unit: mm,
             clause: 6.4.5(4)}

checks:
  with_reinforcement:
    title: Punching with shear reinforcement
    when: reinforcement != 'none'
    demand: v_Ed_1
    capacity: v_Rd_cs
    tags: [strength]
    failure: There is too little shear reinforcement.
    clause: 6.4.5(1)
    equation: 6.52
  outside_reinforcement:
    title: Punching outside the studs
    when: reinforcement == 'studs'
    demand: u_out
    capacity: u_out_ef
    tags: [strength, extent]
    failure: The slab is overstressed outside the studs.
    clause: 6.4.5(4)
    equation: 6.54
