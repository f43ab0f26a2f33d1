section: Resistance with shear reinforcement

parameters:
  kappa_sw_1: {title: Factor on the area in the first row, national: true, value: 2.5, min: 1, clause: NA 6.4.5(1)}
  kappa_sw_2: {title: Factor on the area in the second row, national: true, value: 1.4, min: 1, clause: NA 6.4.5(1)}

values:
  v_Rd_c_out:
    title: Shear resistance outside the reinforced zone
    formula: min(0.15 / gamma_c, C_Rd_c) * k * (100 * rho_l * f_ck_shear) ** (1 / 3) + k_1 * sigma_cp_ef
    empirical: true
    unit: MPa
    above: 0
    remedy: Check the steel ratio and the in-plane stress.
    clause: NA 6.4.5(4)
    reading: No v_min applies here, as in a published verification example, and a small column keeps its lower C_Rd_c.
  A_sw_1:
    title: Area provided in the first row
    unit: mm2
    cases:
      - {when: reinforcement == 'links', formula: link_area}
      - {formula: "even_share * studs_in_row(survey, 1) * stud_area"}
    clause: NA 6.4.5(1)
  A_sw_2:
    title: Area provided in the second row
    unit: mm2
    cases:
      - {when: reinforcement == 'links', formula: link_area}
      - {formula: "even_share * studs_in_row(survey, 2) * stud_area"}
    clause: NA 6.4.5(1)

replace:
  u_out: {formula: beta * V_Ed / (v_Rd_c_out * d), clause: NA 6.4.5(4), equation: 6.54}
  link_area:
    formula: max(kappa_sw_1 * A_sw_req, A_sw_min)
    clause: NA 6.4.5(1)
    reading: Links have one area for every perimeter, so it is that of the first.

checks:
  first_row_area:
    title: Area in the first row
    when: reinforcement != 'none'
    demand: kappa_sw_1 * A_sw_per_s_r * 1.5 * d / rows_credited
    capacity: A_sw_1
    unit: mm2
    tags: [strength]
    failure: The first row has too little shear reinforcement.
    clause: NA 6.4.5(1)
  second_row_area:
    title: Area in the second row
    when: reinforcement != 'none'
    demand: kappa_sw_2 * A_sw_per_s_r * 1.5 * d / rows_credited
    capacity: A_sw_2
    unit: mm2
    tags: [strength]
    failure: The second row has too little shear reinforcement.
    clause: NA 6.4.5(1)
