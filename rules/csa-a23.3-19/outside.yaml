section: Strength outside the studs

parameters:
  least_reach:
    title: Minimum distance to the last stud
    symbol: r_min
    formula: 2 * d
    unit: mm
    clause: 13.3.7.4
    reading: The 2d is recalled. It is measured from the face to the last stud.

values:
  last_stud:
    title: Distance to the last stud
    symbol: r_last
    formula: arm_reach(arms, opening_clearance)
    unit: mm
    clause: 13.3.7.4
    reading: A rail that an edge, an opening or a shadow stops is as long as it can be.
  v_c_out:
    title: Factored shear resistance outside the studs
    headline: true
    when: reinforcement == 'studs'
    formula: size_factor * 0.19 * phi_c * root_f_c
    unit: MPa
    clause: 13.3.7.4
    reading: The size factor is taken here too.

replace:
  outer_perimeter:
    formula: perimeter_round_arms(survey, d / 2)
    clause: 13.3.7.4
    reading: >-
      Overhang that the critical section loses is lost here too. The corners are rounded, and the flank of an arm counts
      only as far as the next arm reaches.
  b_o_out: {formula: effective_length(outer_perimeter), clause: 13.3.7.4}
  l_1_out: {formula: "effective_width(unshadowed(principal_section), 'x')", clause: 13.3.5}
  l_2_out: {formula: "effective_width(unshadowed(principal_section), 'y')", clause: 13.3.5}
  v_u_out: {title: Factored shear stress outside the studs, symbol: v_f_out, clause: 13.3.7.4}

checks:
  outside_reinforcement: {title: Punching outside the studs, when: reinforcement == 'studs', demand: v_u_out, capacity: v_c_out,
                          tags: [strength, extent], clause: 13.3.7.4, failure: The slab is overstressed outside the studs.}
  reach: {title: Minimum extent of the rails, when: reinforcement == 'studs' and given(last_stud), demand: least_reach,
          capacity: last_stud, tags: [extent], clause: 13.3.7.4, failure: The shear reinforcement stops too near the support.}
