section: Resistance without shear reinforcement

# The resistance falls as the slab rotates, and the slab rotates as the force rises. So each resistance is the force at
# which the two meet, and psi and k_psi are worked out at that force.
values:
  k_dg: {title: Factor for the aggregate, formula: "max(32 * mm / (16 * mm + d_g), 0.75)", clause: 7.3.5.3, equation: 7.3-62}
  k_m:
    title: Factor on the rotation
    cases:
      - {when: level == 'III', value: 1.2, equation: 7.3-78}
      - {value: 1.5}
    clause: 7.3.5.4
  psi_x: {title: Rotation along x, when: level != 'I', formula: k_m * r_x / d * f_yd / E_s * (mu_x * V_Rd_c / m_Rd_x) ** 1.5,
          clause: 7.3.5.4, equation: 7.3-75}
  psi_y: {title: Rotation along y, when: level != 'I', formula: k_m * r_y / d * f_yd / E_s * (mu_y * V_Rd_c / m_Rd_y) ** 1.5,
          clause: 7.3.5.4, equation: 7.3-75}
  psi:
    title: Rotation of the slab at failure
    headline: true
    cases:
      - {when: level == 'I', formula: "k_m * max(r_x, r_y) / d * f_yd / E_s", equation: 7.3-70}
      - {formula: "max(psi_x, psi_y)"}
    clause: 7.3.5.4
  k_psi:
    title: Factor for the rotation
    headline: true
    formula: min(1 / (1.5 + 0.9 * k_dg * psi * d), 0.6)
    empirical: true
    clause: 7.3.5.3
    equation: 7.3-63
  v_0: {title: Reference shear strength, formula: sqrt(f_ck) / gamma_c, empirical: true, unit: MPa, clause: 7.3.5.3}
  V_0: {title: Reference resistance, formula: v_0 * b_0 * d, unit: kN, clause: 7.3.5.3}
  V_Rd_c:
    title: Resistance without shear reinforcement
    compare_as: resistance
    headline: true
    formula: solve(V_Rd_c == k_psi * V_0, 0, V_0)
    unit: kN
    clause: 7.3.5.3
    equation: 7.3-61

checks:
  without_reinforcement:
    title: Punching without shear reinforcement
    when: reinforcement == 'none'
    demand: V_Ed
    capacity: V_Rd_c
    unit: kN
    tags: [strength]
    failure: The slab is overstressed without shear reinforcement.
    clause: 7.3.5.3
    equation: 7.3-61
