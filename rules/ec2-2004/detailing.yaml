section: Detailing

parameters:
  s_0_min: {title: Minimum distance to the first row, formula: 0.3 * d, unit: mm, clause: "9.4.3(1), Figure 9.10"}
  s_0_max: {title: Maximum distance to the first row, formula: 0.5 * d, unit: mm, clause: 9.4.3(4)}
  s_r_max: {title: Maximum radial spacing, formula: 0.75 * d, unit: mm, above: 0, clause: 9.4.3(1)}
  s_t_max_inner: {title: Maximum tangential spacing inside u_1, formula: 1.5 * d, unit: mm, min: 30, clause: 9.4.3(1)}
  s_t_max_outer: {title: Maximum tangential spacing outside u_1, formula: 2 * d, unit: mm, min: 30, clause: 9.4.3(1)}
  rho_w_min:
    title: Minimum ratio of shear reinforcement
    formula: 0.08 * sqrt(f_ck) / f_ywk
    empirical: true
    clause: 9.4.3(2)
    equation: 9.11

values:
  s_0:
    title: Distance to the first row
    unit: mm
    cases:
      - {when: reinforcement == 'links', formula: link_first}
      - {formula: first_row_distance(survey)}
    clause: 9.4.3(4)
  s_0_nearest:
    title: Distance to the nearest shear reinforcement
    unit: mm
    cases:
      - {when: reinforcement == 'links', formula: link_first}
      - {formula: "least_face_distance(rails, placed)"}
    clause: Figure 9.10
  rows:
    title: Number of rows
    symbol: n
    cases:
      - {when: reinforcement == 'links', formula: n_sr}
      - {formula: row_count(survey)}
    clause: 9.4.3(1)
  last_row:
    title: Distance to the last row
    symbol: r_last
    unit: mm
    cases:
      - {when: reinforcement == 'links', formula: link_first + (n_sr - 1) * link_spacing}
      - {formula: "min(last_row_distance(survey), reach_all_round)"}
    clause: 6.4.5(4)
  inner_zone: {title: Zone of the closer tangential spacing, formula: control_distance, unit: mm, clause: 9.4.3(1)}
  s_t_inner:
    title: Tangential spacing inside u_1
    formula: tangential_spacing_within(survey, inner_zone)
    unit: mm
    clause: 9.4.3(1)
    reading: >-
      A gap across a shadow counts by its effective length, and the gap from an end stud to a free edge is held to the
      same limit as any other.
  s_t:
    title: Largest tangential spacing provided
    unit: mm
    cases:
      - when: pattern == 'cruciform'
        title: wider gaps are cut from the outer perimeter
        formula: min(tangential_spacing(survey), s_t_max_outer)
      - {formula: tangential_spacing(survey)}
    clause: 9.4.3(1)
  A_sw1_min:
    title: Minimum area of one stud
    formula: rho_w_min * s_r * s_t / (1.5 * sin(alpha) + cos(alpha))
    unit: mm2
    clause: 9.4.3(2)
    equation: 9.11

checks:
  depth_for_reinforcement:
    title: Minimum slab depth for shear reinforcement
    when: reinforcement != 'none'
    demand: 200 * mm
    capacity: h
    failure: The slab is too thin for this shear reinforcement.
    clause: 9.3.2(1)
    reading: A thinner slab may be checked, but may not be given shear reinforcement.
  two_rows: {title: Minimum number of rows, when: reinforcement != 'none', demand: 2, capacity: rows, clause: 9.4.3(1),
             failure: There is only one row of shear reinforcement.}
  first_row_not_too_near: {title: Minimum distance to the first row, when: reinforcement != 'none', demand: s_0_min,
                           capacity: s_0_nearest, clause: "9.4.3(1), Figure 9.10",
                           failure: The first row is too near the support.}
  first_row_not_too_far: {title: Maximum distance to the first row, when: reinforcement != 'none', demand: s_0, capacity: s_0_max,
                          clause: 9.4.3(4), failure: The first row is too far from the support.}
  radial_spacing: {title: Radial spacing, when: reinforcement != 'none', demand: s_r, capacity: s_r_max, clause: 9.4.3(1),
                   failure: The rows are too far apart.}
  tangential_spacing_inner: {title: Tangential spacing inside u_1, when: reinforcement == 'studs', demand: s_t_inner,
                             capacity: s_t_max_inner, clause: 9.4.3(1),
                             failure: Studs in a row inside the control perimeter are too far apart.}
  tangential_spacing_outer:
    title: Tangential spacing outside u_1
    when: reinforcement == 'studs' and pattern != 'cruciform'
    demand: s_t
    capacity: s_t_max_outer
    failure: Studs in a row are too far apart.
    clause: 9.4.3(1)
  least_stud_area: {title: Minimum area of a stud, when: reinforcement == 'studs', demand: A_sw1_min, capacity: stud_area,
                    clause: 9.4.3(2), equation: 9.11, failure: The stud area is below the minimum for their spacing.}

notes:
  bars_above_heads:
    when: reinforcement == 'studs' and d >= h - cover_top
    message: With d = {d}, the tension bars lie in the top cover of {cover_top}, above the studs' heads.
    remedy: Give the true cover.
    clause: Fit
    source: Punchgraph's conventions
