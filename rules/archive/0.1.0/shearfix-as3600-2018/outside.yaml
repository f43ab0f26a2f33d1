section: Strength outside the studs

values:
  outer_perimeter:
    title: Perimeter outside the studs
    formula: whole_outer_perimeter_of(survey, d / 2)
    clause: Outer perimeter
    reading: Figure 5 was not available to us. It is the shortest curve at d/2 outside the studs that count, so its corners are round.
  u_out: {title: Length of the outer perimeter, headline: true, formula: effective_length(outer_perimeter), unit: mm,
          clause: Outer perimeter}
  f_cv_out: {title: Concrete shear strength there, formula: 0.17 * sqrt(f_ck), empirical: true, unit: MPa,
             clause: Strength with studs, equation: 16}
  V_uo_out: {title: Strength there with no moment, formula: u_out * d * (f_cv_out + 0.3 * sigma_cp), unit: kN,
             clause: Strength with studs, equation: 16}
  phi_V_u_out:
    title: Design strength outside the studs
    headline: true
    formula: phi * V_uo_out / (1 + max(m_x, m_y))
    unit: kN
    clause: Strength with studs
    equation: 17
    reading: u and a are those at the column, as printed.

checks:
  outside_reinforcement:
    title: Punching outside the studs
    when: reinforcement == 'studs'
    demand: V_Ed
    capacity: phi_V_u_out
    tags: [strength, extent]
    clause: Strength with studs
    equation: 18
