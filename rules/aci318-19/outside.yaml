section: Strength outside the studs

values:
  phi_v_c_out: {title: Design strength outside the studs, headline: true, when: reinforcement == 'studs',
                formula: phi * 0.17 * lambda_s * root_f_c, unit: MPa, clause: 22.6.6.1}

checks:
  room_for_studs:
    title: Room for the studs inside the head
    when: reinforcement == 'studs' and given(most_reach) and not given(rails)
    demand: v_direct * b_o / effective_length(shortest(control_perimeters(plan, most_reach + d / 2)))
    capacity: phi_v_c_out
    failure: The head is too small for the rails that it needs.
    clause: Fit
    source: Punchgraph's conventions
  outside_reinforcement: {title: Punching outside the studs, when: reinforcement == 'studs', demand: v_u_out,
                          capacity: phi_v_c_out, tags: [strength, extent], clause: 22.6.6.1,
                          failure: The slab is overstressed outside the studs.}
