section: Resistance with studs

parameters:
  f_bd: {title: Design bond strength, value: 3, unit: MPa, min: 0, clause: 7.3.5.3, reading: It is recalled.}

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
    reading: Studs count as they do under EN 1992-1-1:2004.
  whole_rows:
    title: Number of rows that lie wholly within d of the face
    symbol: n_rows
    cases:
      - {when: "row_count(survey) > 2 and row_distance(survey, 3) <= d + 1 * mm", title: three or more, value: 3}
      - {when: "row_count(survey) > 1 and row_distance(survey, 2) <= d + 1 * mm", value: 2}
      - {value: 1}
    clause: Counting
    source: Punchgraph's conventions
  n_sw:
    title: Number of studs that cross the crack
    formula: min(studs_between(survey, 0.35 * d, d), whole_rows * main_rail_count(survey) / least_half_share)
    clause: 7.3.5.3
    reading: >-
      The zone from 0.35 d_v to d_v is recalled, and an implementation of SIA 262 agrees. Extra studs on some rails add
      at most a third to the whole rows, so that one side cannot pay for another.
  A_sw: {title: Area of the studs that cross the crack, headline: true, formula: even_share * n_sw * stud_area, unit: mm2,
         clause: 7.3.5.3}
  sigma_swd:
    title: Stress in the studs
    formula: min(E_s * psi_cs / 6 * (1 + f_bd / f_ywd * d / stud_diameter), f_ywd)
    unit: MPa
    clause: 7.3.5.3
    equation: 7.3-65
  V_Rd_s: {title: Resistance of the studs, formula: A_sw * k_e * sigma_swd, unit: kN, clause: 7.3.5.3, equation: 7.3-64}
  V_sy: {title: Resistance of the studs at yield, formula: A_sw * k_e * f_ywd, unit: kN, clause: 7.3.5.3}
  V_Rd_cs:
    title: Resistance with studs
    headline: true
    when: reinforcement == 'studs'
    formula: solve(V_Rd_cs == k_psi_cs * V_0 + V_Rd_s, 0, V_0 + V_sy)
    unit: kN
    clause: 7.3.5.3
    equation: 7.3-60
  k_sys:
    title: Factor for the system of shear reinforcement
    cases:
      - {when: head_ratio >= 3, value: 2.8}
      - {title: small heads, value: 2}
    clause: 7.3.5.3
  V_Rd_max:
    title: Maximum resistance
    headline: true
    formula: solve(V_Rd_max == min(k_sys * k_psi_max, 1) * V_0, 0, k_sys * V_0)
    unit: kN
    clause: 7.3.5.3
    equation: 7.3-69

sections:
  cs: {title: with studs, using: {V_Rd_c: V_Rd_cs}, repeat: [k_psi], clause: 7.3.5.3}
  max: {title: at crushing, using: {V_Rd_c: V_Rd_max}, repeat: [k_psi], clause: 7.3.5.3}

checks:
  greatest_resistance: {title: Maximum resistance with studs, when: reinforcement == 'studs', demand: V_Ed,
                        capacity: V_Rd_max, unit: kN, tags: [strength], clause: 7.3.5.3, equation: 7.3-69,
                        failure: The shear exceeds the maximum allowed with shear reinforcement.}
  with_reinforcement: {title: Punching within the studs, when: reinforcement == 'studs', demand: V_Ed,
                       capacity: V_Rd_cs, unit: kN, tags: [strength], clause: 7.3.5.3, equation: 7.3-60,
                       failure: There is too little shear reinforcement.}
  least_reinforcement: {title: Minimum shear reinforcement, when: reinforcement == 'studs', demand: 0.5 * V_Ed,
                        capacity: V_sy, unit: kN, tags: [area], sheet: working, clause: 7.3.5.3,
                        failure: The studs cannot carry half of the force.}
