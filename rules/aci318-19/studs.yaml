section: Strength with studs

parameters:
  s_0_min: {title: Minimum distance to the first stud, formula: 0.35 * d, unit: mm, clause: Search,
            source: Punchgraph's conventions}
  s_0_max: {title: Maximum distance to the first row, formula: d / 2, unit: mm, clause: 8.7.7.1.2}
  s_t_max_inner: {title: Maximum spacing in the first row, symbol: g_max, formula: 2 * d, unit: mm, min: 30,
                  clause: 8.7.7.1.2}
  s_r_max:
    title: Maximum spacing of the rows
    unit: mm
    cases:
      - {when: v_u > phi * 0.5 * root_f_c, title: high stress, formula: 0.5 * d}
      - {formula: 0.75 * d}
    clause: 8.7.7.1.2

values:
  v_c_studs:
    title: Concrete shear strength with studs
    when: reinforcement == 'studs'
    formula: lambda_s * root_f_c * min(0.25, 0.17 * (1 + 2 / beta_c), 0.083 * (2 + alpha_s * d / b_o_whole))
    unit: MPa
    clause: 22.6.6.1
  A_v: {title: Area of a row, formula: even_share * least_studs_in_row(survey) * stud_area, unit: mm2, clause: 22.6.8}
  rows_credited:
    title: Number of effective rows
    symbol: n_r
    formula: min(d / s_r, row_count(survey))
    clause: 22.6.8
    reading: The clause's A_v / s stands for d / s rows. No more are counted than there are.
  v_s: {title: Strength of the studs, formula: rows_credited * A_v * f_yt / (b_o * d), unit: MPa, clause: 22.6.8}
  phi_v_n: {title: Design strength with studs, headline: true, formula: phi * (v_c_studs + v_s), unit: MPa,
            clause: 22.6.6.1}
  phi_v_max: {title: Maximum design strength, headline: true, formula: phi * 0.66 * root_f_c, unit: MPa,
              clause: 22.6.6.3}
  v_s_min: {title: Minimum strength of the studs, when: reinforcement == 'studs', formula: 0.17 * sqrt(f_ck),
            empirical: true, unit: MPa, clause: 22.6.8}

checks:
  greatest_resistance: {title: Maximum strength with studs, when: reinforcement == 'studs', demand: v_u,
                        capacity: phi_v_max, tags: [strength], clause: 22.6.6.3,
                        failure: The shear exceeds the maximum allowed with shear reinforcement.}
  with_reinforcement: {title: Punching within the studs, when: reinforcement == 'studs', demand: v_u,
                       capacity: phi_v_n, tags: [strength], clause: 22.6.6.1,
                       failure: There is too little shear reinforcement.}
  least_area: {title: Minimum area of studs, when: reinforcement == 'studs', demand: v_s_min, capacity: v_s, tags: [area],
               clause: 22.6.8, failure: The area of studs is below the minimum.}
  first_row_not_too_far: {title: Maximum distance to the first stud, when: reinforcement == 'studs', demand: s_0, capacity: s_0_max,
                          clause: 8.7.7.1.2, failure: The first row is too far from the support.}
  row_spacing: {title: Spacing of the rows, when: reinforcement == 'studs', demand: s_r, capacity: s_r_max,
                tags: [area], clause: 8.7.7.1.2, failure: The rows are too far apart.}
  first_row_spacing: {title: Spacing in the first row, when: reinforcement == 'studs', clause: 8.7.7.1.2,
                      demand: "tangential_spacing_within(survey, s_0)", capacity: s_t_max_inner,
                      failure: Studs in the first row are too far apart.}

notes:
  small_heads:
    when: reinforcement == 'studs' and head_ratio ** 2 < 10
    message: Heads of {head_ratio} diameters have less than the 10 times the shank's area that ASTM A1044 asks for.
    remedy: Order studs to that standard, and override head_ratio to check that their heads fit.
    clause: Heads
    source: ASTM A1044, second-hand
