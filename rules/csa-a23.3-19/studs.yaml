section: Strength with studs

parameters:
  f_yv:
    title: Yield strength of the studs
    option: true
    value: 345
    unit: MPa
    above: 0
    max: 500
    remedy: Stronger studs count as 500 MPa.
    clause: 13.3.8
    reading: The sources give no strength. The default is that of usual headed studs, and the limit of 500 MPa is recalled.
  s_0_min:
    title: Minimum distance to the first stud
    formula: 0.35 * d
    unit: mm
    clause: 13.3.8
    reading: The 0.35d is recalled, without a source.
  s_0_max: {title: Maximum distance to the first row, formula: 0.4 * d, unit: mm, clause: 13.3.8}
  s_r_max:
    title: Maximum spacing of the rows
    unit: mm
    cases:
      - {when: v_f > 0.56 * phi_c * root_f_c, title: high stress, formula: 0.5 * d}
      - {formula: 0.75 * d}
    clause: 13.3.8
  s_t_max_inner:
    title: Maximum spacing of the rails
    symbol: g_max
    formula: 2 * d
    unit: mm
    min: 30
    clause: 13.3.8
    reading: The 2d is recalled. It holds along the first row, round corners too, and between the rails of each side.

values:
  v_c_studs:
    title: Resistance of the concrete with studs
    when: reinforcement == 'studs'
    formula: size_factor * 0.28 * phi_c * root_f_c
    unit: MPa
    clause: 13.3.8
    reading: The sources give the size factor without studs alone. It is taken on the concrete's share with studs too.
  A_vs: {title: Area of a row, formula: even_share * least_studs_in_row(survey) * stud_area, unit: mm2, clause: 13.3.8}
  rows_credited:
    title: Number of effective rows
    symbol: n_r
    formula: min(d / s_r, row_count(survey))
    clause: 13.3.8
    reading: The clause's A_vs / s stands for d / s rows. No more are counted than there are.
  v_s: {title: Resistance of the studs, formula: phi_s * rows_credited * A_vs * f_yv / (b_o * d), unit: MPa, clause: 13.3.8}
  v_r: {title: Factored shear resistance with studs, headline: true, formula: v_c_studs + v_s, unit: MPa, clause: 13.3.8}
  v_r_max: {title: Maximum factored stress with studs, headline: true, formula: 0.75 * phi_c * root_f_c, unit: MPa,
            clause: 13.3.8}

checks:
  greatest_resistance: {title: Maximum stress with studs, when: reinforcement == 'studs', demand: v_f, capacity: v_r_max,
                        tags: [strength], clause: 13.3.8,
                        failure: The shear exceeds the maximum allowed with shear reinforcement.}
  with_reinforcement: {title: Punching within the studs, when: reinforcement == 'studs', demand: v_f, capacity: v_r,
                       tags: [strength], clause: 13.3.8, failure: There is too little shear reinforcement.}
  first_row_not_too_near: {title: Minimum distance to the first stud, when: reinforcement == 'studs', demand: s_0_min,
                           capacity: "least_face_distance(rails, placed)", clause: 13.3.8,
                           failure: The first row is too near the support.}
  first_row_not_too_far: {title: Maximum distance to the first stud, when: reinforcement == 'studs', demand: s_0,
                          capacity: s_0_max, clause: 13.3.8, failure: The first row is too far from the support.}
  row_spacing: {title: Spacing of the rows, when: reinforcement == 'studs', demand: s_r, capacity: s_r_max, clause: 13.3.8,
                tags: [area], failure: The rows are too far apart.}
  rail_spacing: {title: Spacing of the rails, when: reinforcement == 'studs', clause: 13.3.8,
                 demand: "max(tangential_spacing_within(survey, s_0), widest_rail_spacing(arms))", capacity: s_t_max_inner,
                 failure: The rails are too far apart.}

cautions:
  long_faces:
    title: large or long support
    when: reinforcement == 'studs' and v_c < v_c_studs
    suppose: {v_c_studs: {formula: v_c}}
    message: Round this large or long support, the code credits the concrete with more where it has studs than its {v_c} without.
    clause: Cautions
    source: Punchgraph's conventions
