section: Minimum flexural reinforcement

parameters:
  f_y:
    title: Yield strength of the tension bars
    option: true
    unit: MPa
    min: 275
    max: 552
    cases:
      - {when: unit_system == 'us', title: Grade 60, value: 60 ksi}
      - {value: 420}
    clause: 8.6.1.2

values:
  v_uv_limit: {title: Direct shear stress above which the minimum steel applies, unit: MPa, clause: 8.6.1.2,
               formula: phi * 0.17 * lambda_s * root_f_c}
  a_s_min:
    title: Minimum area of tension bars each way, over c + 3h
    when: v_direct > v_uv_limit and not prestress_counts
    formula: 5 * v_direct * b_o / (phi * alpha_s * f_y)
    unit: mm2/mm
    clause: 8.6.1.2
  rho_needed: {title: Minimum steel ratio, formula: a_s_min / d, unit: "%", clause: 8.6.1.2}
  a_s:
    title: Area of tension bars in the weaker direction
    when: given(rho_x)
    unit: mm2/mm
    cases:
      - {when: given(phi_x1), formula: "min(a_sx, a_sy)"}
      - {when: given(d_x), formula: "min(rho_x * d_x, rho_y * d_y)"}
      - {formula: "min(rho_x, rho_y) * d"}
    clause: 8.6.1.2

replace:
  rho_x: {title: "Mean steel ratio along x, over the column and 1.5h to each side", clause: 8.6.1.2}
  rho_y: {title: "Mean steel ratio along y, over the column and 1.5h to each side", clause: 8.6.1.2}

checks:
  least_flexural_steel:
    title: Minimum flexural reinforcement
    when: given(a_s_min) and given(a_s)
    demand: a_s_min
    capacity: a_s
    unit: mm2/mm
    tags: [strength]
    failure: The tension steel is too light for this shear, which needs a ratio of {rho_needed} each way.
    clause: 8.6.1.2

cautions:
  least_steel_near:
    title: least steel applies
    when: given(a_s) and v_direct <= v_uv_limit and v_direct > v_uv_limit / (1 + caution_margin)
    suppose: {v_uv_limit: {formula: v_uv_limit / (1 + caution_margin)}}
    message: The shear is just under that at which the least flexural steel applies, and the slab has less.
    clause: Cautions
    source: Punchgraph's conventions

notes:
  flexural_steel_needed:
    when: given(a_s_min) and not given(a_s)
    message: >-
      At this shear the slab needs a steel ratio of {rho_needed} each way, over the column's width and 1.5h to each side.
      No steel is given, so that is not checked.
    remedy: Give the bars, or rho_x and rho_y.
    clause: 8.6.1.2
