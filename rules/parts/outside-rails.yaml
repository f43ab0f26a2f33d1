section: Strength outside the studs
source: Ancon Shearfix design manual to AS 3600:2018

parameters:
  check_outside: {title: Check the slab outside the studs, value: true, clause: Strength with studs}

values:
  outer_perimeter:
    title: Perimeter outside the studs
    drawn: outer
    when: check_outside
    formula: perimeter_round_arms(survey, d / 2)
    clause: Outer perimeter
    reading: >-
      Figure 5 was not available to us. It is the shortest curve at d/2 outside the studs that count, so its corners are round.
      The flank of an arm counts only as far as the next arm reaches.
  u_out: {title: Length of the outer perimeter, headline: true, formula: effective_length(outer_perimeter), unit: mm,
          clause: Outer perimeter}
  f_cv_out: {title: Concrete shear strength outside the studs, when: check_outside, formula: 0.17 * sqrt(f_ck), empirical: true, unit: MPa,
             clause: Strength with studs, equation: 16}
  V_uo_out: {title: Strength outside the studs with no moment, formula: u_out * d * (f_cv_out + 0.3 * sigma_cp), unit: kN,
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
    when: reinforcement == 'studs' and check_outside
    demand: V_Ed
    capacity: phi_V_u_out
    tags: [strength, extent]
    failure: The slab is overstressed outside the studs.
    clause: Strength with studs
    equation: 18
