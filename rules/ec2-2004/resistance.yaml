section: Resistance without shear reinforcement

parameters:
  C_Rd_c: {title: Resistance factor, national: true, formula: 0.18 / gamma_c, above: 0, clause: 6.4.4(1)}
  k_1: {title: Factor on in-plane stress, national: true, value: 0.1, min: 0, clause: 6.4.4(1)}
  v_min:
    title: Minimum shear resistance
    national: true
    sheet: working
    formula: 0.035 * k ** 1.5 * sqrt(f_ck_shear)
    empirical: true
    unit: MPa
    clause: 6.4.4(1)
    equation: 6.3N
  nu:
    title: Strength reduction for concrete cracked in shear
    national: true
    formula: 0.6 * (1 - f_ck_shear / (250 * MPa))
    clause: 6.2.2(6)
    equation: 6.6N
  v_Rd_max:
    title: Maximum resistance at the face of the support
    national: true
    headline: true
    formula: 0.5 * nu * f_cd
    unit: MPa
    above: 0
    clause: 6.4.5(3)

values:
  v_Ed_0:
    title: Shear stress at the face of the support
    formula: beta * V_Ed / (u_0 * d)
    unit: MPa
    above: 0
    clause: 6.4.5(3)
    equation: 6.53
  v_Ed_1:
    title: Shear stress at the basic control perimeter
    compare_as: demand
    headline: true
    unit: MPa
    cases:
      - {when: not given(V_Ed_red), formula: beta * V_Ed / (u_1 * d)}
      - when: beta_method == 'calculated'
        title: relieved, under the whole moment
        formula: (V_Ed_red + (beta - 1) * V_Ed) / (u_1 * d)
        reading: Relief lessens the force and not the moment, as in (6.51).
      - {title: relieved, formula: beta * V_Ed_red / (u_1 * d)}
    above: 0
    clause: 6.4.3(3)
    equation: 6.38
  k: {title: Size factor, formula: "min(1 + sqrt(200 / d), 2)", empirical: true, above: 0, clause: 6.4.4(1)}
  sigma_cp_ef:
    title: Effective in-plane stress
    formula: min(sigma_cp, 0.2 * f_cd)
    unit: MPa
    clause: 6.4.4(1)
    reading: The clause sets no bound on compression. The bound of 6.2.2(1) for the same term in beams is kept.
  v_Rd_c:
    title: Resistance without shear reinforcement
    compare_as: resistance
    headline: true
    formula: max(C_Rd_c * k * (100 * rho_l * f_ck_shear) ** (1 / 3), v_min) + k_1 * sigma_cp_ef
    empirical: true
    unit: MPa
    clause: 6.4.4(1)
    equation: 6.47

checks:
  column_face:
    title: Crushing at the face of the support
    demand: v_Ed_0
    capacity: v_Rd_max
    tags: [strength]
    failure: The concrete crushes at the face of the support.
    clause: 6.4.5(3)
    equation: 6.53
  without_reinforcement:
    title: Punching without shear reinforcement
    when: reinforcement == 'none' and has_control_section and not on_soil
    demand: v_Ed_1
    capacity: v_Rd_c
    tags: [strength]
    failure: The slab is overstressed without shear reinforcement.
    clause: 6.4.3(2)

limits:
  no_concrete_resistance:
    when: given(v_Rd_c) and v_Rd_c <= 0
    message: an in-plane stress of {sigma_cp} leaves the concrete no shear resistance
    remedy: Check its sign and unit; compression is positive.
    about: sigma_cp
    clause: Plausibility
    source: Punchgraph's conventions
  crushed_in_plane:
    when: sigma_cp > f_cd
    message: an in-plane stress of {sigma_cp} is more than the concrete's design strength of {f_cd}
    remedy: Check its unit; sigma_cp is in MPa, and nx and ny are in kN/m.
    about: sigma_cp
    clause: Plausibility
    source: Punchgraph's conventions

notes:
  compression_bounded:
    when: sigma_cp > sigma_cp_ef
    message: Only {sigma_cp_ef} of the in-plane compression is counted.
    clause: 6.2.2(1)
