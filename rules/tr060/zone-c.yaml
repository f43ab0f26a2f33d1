section: Resistance with shear reinforcement

parameters:
  l_C: {title: Extent of zone C from the face, formula: 1.125 * d, unit: mm, above: 0, clause: 2.4.1}
  rows_C_min: {title: Minimum number of rows in zone C, symbol: n_C_min, value: 2, min: 1, clause: "3.1"}

values:
  A_C_req:
    title: Area required in zone C
    headline: true
    unit: mm2
    cases:
      - {when: v_Ed_1 <= v_Rd_c, title: none required, value: 0}
      - formula: beta * V_Ed / f_ywd_ef
    clause: 2.4.1
  m_C: {title: Number of main rails, formula: main_rail_count(survey), clause: 2.4.1}
  studs_in_C: {title: Studs of main rails in zone C, symbol: n_C_all, formula: "studs_between(survey, 0, l_C)", clause: 2.4.1}
  row_needed:
    title: Row that each main rail needs in zone C for all studs to count
    symbol: n_row
    formula: max(ceil(least_half_share * studs_in_C / m_C), 1)
    clause: Counting
    source: Punchgraph's conventions
  n_C:
    title: Effective number of studs in zone C
    cases:
      - when: row_distance(survey, row_needed) <= l_C and studs_in_row(survey, row_needed) == m_C
        formula: even_share * studs_in_C
      - {title: the rails differ, formula: "even_share * min(studs_in_C, rows_C_min * m_C)"}
    clause: 2.4.1
    reading: >-
      The formula adds up the whole zone, as if its studs were spread evenly. Only main rails count, and less where they
      crowd to one side. If any has under three quarters of their mean number of studs in the zone, only the
      rows that it must hold count.
  V_Rd_sy:
    title: Resistance of the studs in zone C
    headline: true
    formula: n_C * stud_area * f_ywd_ef
    unit: kN
    clause: 2.4.1

replace:
  f_ywd_ef: {formula: f_ywk / (gamma_s_stud * eta), sets_aside: [f_ywd_ef], clause: 2.4.1}
  A_sw_per_s_r:
    title: Area required in zone C per unit of its extent
    headline: false
    formula: A_C_req / l_C
    clause: 2.4.1
  v_Rd_cs:
    title: Resistance of the studs, as a stress at the control perimeter
    headline: false
    formula: V_Rd_sy / (u_1 * d)
    sets_aside: [v_Rd_cs, k_max]
    clause: 2.4.1
  with_reinforcement: {title: Studs in zone C, failure: There is too little steel in zone C., clause: 2.4.1}

withdraw:
  A_sw: {clause: 2.4.1}
  first_row_area: {if_present: true, sets_aside: [first_row_area, kappa_sw_1], clause: 2.4.1}
  second_row_area: {if_present: true, sets_aside: [second_row_area, kappa_sw_2], clause: 2.4.1}
