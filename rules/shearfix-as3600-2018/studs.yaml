section: Strength within the studs

inputs:
  strength_limit: {title: User's limit on the gain in strength from studs, symbol: k_lim, option: true, optional: true,
                   min: 1, clause: Strength with studs}

parameters:
  concrete_share: {title: Fraction of the concrete strength that acts with studs, symbol: k_c, value: 0.75, above: 0, max: 1,
                   clause: Strength with studs, equation: 14}

values:
  V_u_studs_x: {title: Strength with studs and the moment along x, formula: V_uo / (1 / (concrete_share + k_x) + m_x), unit: kN,
                clause: Strength with studs, equation: 12a}
  V_u_studs_y: {title: Strength with studs and the moment along y, formula: V_uo / (1 / (concrete_share + k_y) + m_y), unit: kN,
                clause: Strength with studs, equation: 12b}
  phi_V_u_studs: {title: Design strength within the studs, headline: true, formula: "phi * min(V_u_studs_x, V_u_studs_y)",
                  unit: kN, clause: Strength with studs, equation: 15}

checks:
  least_stud_factor:
    title: Minimum shear reinforcement
    when: reinforcement == 'studs'
    demand: 0.25
    capacity: min(k_x, k_y)
    tags: [area]
    failure: The shear reinforcement is below the minimum.
    clause: Strength with studs
    equation: 13
    reading: k of 0.25 is the least steel to provide, not a floor to assume.
  own_limit:
    title: User's limit on the strength
    when: reinforcement != 'none' and given(strength_limit)
    demand: V_Ed
    capacity: strength_limit * phi_V_u
    tags: [strength]
    failure: The shear exceeds the user's limit on the strength.
    clause: Strength with studs
