section: Resistance without shear reinforcement

inputs:
  f_yk: {title: Yield strength of the tension bars, option: true, unit: MPa, default: 500, min: 400, max: 600,
         clause: 2.3.1, yields: true}

values:
  C_Rd_c_tr:
    title: Resistance factor of the method
    cases:
      - when: u_0 < 4 * d
        title: small support
        formula: max(0.18 * (0.1 * u_0 / d + 0.6), 0.15) / gamma_c
        reading: The code's u_0 is taken at every location, so an edge, a corner or an opening can bring the reduction in.
      - {formula: 0.18 / gamma_c}
    clause: 2.3.1
  kappa_tr:
    title: Factor on the method's minimum shear resistance
    table: {of: d, rows: {600 mm: 0.0525, 800 mm: 0.0375}, outside: hold}
    clause: 2.3.1
  v_min_ef:
    title: Minimum resistance, the lesser of the code's and the method's
    formula: min(v_min, kappa_tr / gamma_c * k ** 1.5 * sqrt(f_ck_shear))
    empirical: true
    unit: MPa
    clause: 2.3.1

replace:
  rho_l: {formula: "min(sqrt(rho_x * rho_y), 0.02, 0.5 * f_cd / (f_yk / gamma_s))", yields: true, clause: 2.3.1}
  v_Rd_c:
    formula: max(min(C_Rd_c, C_Rd_c_tr) * k * (100 * rho_l * f_ck_shear) ** (1 / 3), v_min_ef) + k_1 * sigma_cp_ef
    empirical: true
    sets_aside: []
    clause: 2.3.1
    reading: The sources do not say whether the method's C_Rd,c and v_min displace national ones, so the lesser is taken.
  v_Rd_max:
    title: Maximum resistance at the basic control perimeter
    formula: k_pu_sl * (v_Rd_c - k_1 * max(sigma_cp_ef, 0))
    sets_aside: [v_Rd_max]
    clause: 2.4.1
    reading: In-plane stress is left out of this limit. That is taken of compression alone, so tension still lowers it.

withdraw:
  column_face: {if_present: true, sets_aside: [v_Rd_max], clause: 2.4.1}
  k_max_limit: {if_present: true, sets_aside: [k_max_limit, k_max], clause: 2.4.1}

checks:
  bare_face:
    title: Crushing at the face, without studs
    when: reinforcement == 'none' and v_Ed_0 > 0.5 * nu * f_cd
    demand: v_Ed_0
    capacity: 0.5 * nu * f_cd
    tags: [strength]
    failure: The concrete crushes at the face of the support.
    clause: 2.4.1
    reading: The method's limit is for slabs with studs. One without them keeps the most lenient limit of Eurocode 2 at the face.
  greatest_resistance:
    yields: true
    title: Maximum resistance
    when: reinforcement != 'none'
    demand: v_Ed_1
    capacity: v_Rd_max
    tags: [strength]
    failure: The shear exceeds the maximum allowed with shear reinforcement.
    clause: 2.4.1

notes:
  face_highly_stressed:
    when: v_Ed_0 > 0.4 * nu * f_cd
    message: >-
      The stress at the face of the support is {v_Ed_0}, over the 0.4 nu f_cd that Eurocode 2 recommends. The method has no
      check there.
    remedy: Where the slab has no studs, check it without the method too.
    clause: 2.4.1
