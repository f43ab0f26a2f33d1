section: Strength without studs

parameters:
  phi: {title: Capacity reduction factor, value: 0.7, above: 0, max: 1, clause: 9.3.3}

values:
  beta_h: {title: Ratio of the column's sides, formula: side_ratio(placed), clause: 9.3.1}
  f_cv:
    title: Concrete shear strength
    headline: true
    formula: min(0.17 * (1 + 2 / beta_h), 0.34) * sqrt(f_ck)
    empirical: true
    unit: MPa
    clause: 9.3.3
  V_uo: {title: Strength with no moment, headline: true, formula: u * d * (f_cv + 0.3 * sigma_cp), unit: kN, clause: 9.3.3}
  m_x: {title: Moment term along x, formula: u * M_vx / (8 * V_Ed * a_x * d), clause: 9.3.4(1)}
  m_y: {title: Moment term along y, formula: u * M_vy / (8 * V_Ed * a_y * d), clause: 9.3.4(1)}
  V_u_x: {title: Strength with the moment along x, formula: V_uo / (1 + m_x), unit: kN, clause: 9.3.4(1)}
  V_u_y: {title: Strength with the moment along y, formula: V_uo / (1 + m_y), unit: kN, clause: 9.3.4(1)}
  phi_V_u: {title: Design strength without studs, headline: true, formula: "phi * min(V_u_x, V_u_y)", unit: kN,
            compare_as: resistance, clause: 9.3.4(1)}

  V_u_min_x: {title: Strength with minimum fitments along x, formula: 1.2 * V_uo / (1 + u * M_vx / (2 * V_Ed * a_x ** 2)),
              unit: kN, clause: 9.3.4(2)}
  V_u_min_y: {title: Strength with minimum fitments along y, formula: 1.2 * V_uo / (1 + u * M_vy / (2 * V_Ed * a_y ** 2)),
              unit: kN, clause: 9.3.4(2)}
  V_u_max_x: {title: Strength of the strut along x, formula: "3 * V_u_min_x * sqrt(min(a_x, h) / max(a_x, h))", unit: kN,
              clause: 9.3.4(5)}
  V_u_max_y: {title: Strength of the strut along y, formula: "3 * V_u_min_y * sqrt(min(a_y, h) / max(a_y, h))", unit: kN,
              clause: 9.3.4(5)}
  phi_V_u_max: {title: Maximum design strength, headline: true, formula: "phi * min(V_u_max_x, V_u_max_y)", unit: kN,
                clause: 9.3.4(5)}

checks:
  without_reinforcement:
    title: Punching without studs
    when: reinforcement == 'none'
    demand: V_Ed
    capacity: phi_V_u
    tags: [strength]
    failure: The slab is overstressed without shear reinforcement.
    clause: 9.3.4(1)
  strut:
    title: Crushing of the strut at the column
    when: reinforcement != 'none'
    demand: V_Ed
    capacity: phi_V_u_max
    tags: [strength]
    failure: The concrete strut at the column crushes.
    clause: 9.3.4(5)

limits:
  no_concrete_resistance:
    when: f_cv + 0.3 * sigma_cp <= 0
    message: an in-plane stress of {sigma_cp} leaves the concrete no shear strength
    remedy: Check its sign and unit; compression is positive.
    about: sigma_cp
    clause: Plausibility
    source: Punchgraph's conventions
  crushed_in_plane:
    when: sigma_cp > f_ck
    message: an in-plane stress of {sigma_cp} is more than the concrete's strength of {f_ck}
    remedy: Check its unit; sigma_cp is in MPa, and nx and ny are in kN/m.
    about: sigma_cp
    clause: Plausibility
    source: Punchgraph's conventions
