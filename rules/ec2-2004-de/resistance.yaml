section: Resistance without shear reinforcement

inputs:
  f_yk: {title: Yield strength of the tension bars, option: true, unit: MPa, default: 500, min: 400, max: 500,
         clause: NA 3.2.2(3)}

values:
  kappa_1:
    title: Factor on the minimum shear resistance
    table: {of: d, rows: {600 mm: 0.0525, 800 mm: 0.0375}, outside: hold}
    clause: NA 6.4.4(1)
  closed_over_open:
    title: Ratio of the closed to the open control perimeter
    symbol: kappa_u
    when: location in ('edge', 'corner', 'reentrant')
    formula: (2 * (face_x + face_y) + 2 * pi * control_distance) / effective_length(unshadowed(located_perimeter))
    clause: NA 6.4.4(1)

replace:
  rho_l: {formula: "min(sqrt(rho_x * rho_y), 0.02, 0.5 * f_cd / (f_yk / gamma_s))", clause: NA 6.4.4(1)}
  C_Rd_c:
    cases:
      - when: location == 'internal' and u_0 < 4 * d
        title: small internal column
        formula: 0.18 / gamma_c * (0.1 * u_0 / d + 0.6)
        reading: The sources differ on a floor of 0.15 / gamma_c, so there is none.
      - when: given(closed_over_open) and (0.2 * (face_x + face_y) / d + 0.6) * closed_over_open < 1
        title: small column with a wide overhang
        formula: 0.18 / gamma_c * (0.2 * (face_x + face_y) / d + 0.6) * closed_over_open
        reading: The reduction is for internal columns. Enough of it is kept that a free edge adds no resistance.
      - {formula: 0.18 / gamma_c}
    clause: NA 6.4.4(1)
  v_min: {formula: kappa_1 / gamma_c * k ** 1.5 * sqrt(f_ck_shear), empirical: true, clause: NA 6.4.4(1)}
  v_Rd_max:
    title: Maximum resistance at the basic control perimeter
    cases:
      - when: sigma_cp > 0
        title: in compression
        formula: max(1.4 * (v_Rd_c - k_1 * sigma_cp_ef), v_Rd_c)
        reading: The sources do not say that in-plane compression may raise this limit, so it is left out.
      - {formula: 1.4 * v_Rd_c}
    clause: NA 6.4.5(3)

withdraw:
  column_face: {clause: NA 6.4.5(3)}

checks:
  greatest_resistance:
    title: Maximum resistance
    when: reinforcement != 'none'
    demand: v_Ed_1
    capacity: v_Rd_max
    tags: [strength]
    failure: The shear exceeds the maximum allowed with shear reinforcement.
    clause: NA 6.4.5(3)
