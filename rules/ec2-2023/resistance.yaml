section: Resistance without shear reinforcement

values:
  tau_Ed: {title: Shear stress at the control perimeter, headline: true, formula: beta * V_Ed / (b_05 * d), unit: MPa,
           compare_as: demand, above: 0, clause: 8.4.2(6), equation: 8.92}
  k_pb_0:
    title: Gradient factor without in-plane stress
    formula: min(max(3.6 * sqrt(max(1 - b_ratio, 0)), 1), 2.5)
    clause: 8.4.3(1)
    equation: 8.96
  k_pp_x:
    title: Factor for the in-plane stress along x
    cases:
      - when: sigma_x > 0
        title: compression
        formula: sqrt(1 + 0.47 * sigma_x / ((1 - b_ratio_whole) * sqrt(f_ck)))
        empirical: true
        equation: 8.99, 8.101
        reading: &unshadowed Shadows are left out of the ratio, so that an opening cannot raise this factor.
      - when: sigma_x < 0
        title: tension
        formula: 1 / sqrt(1 + 0.47 * abs(sigma_x) / ((1 - b_ratio) * sqrt(f_ck)))
        empirical: true
        equation: 8.100, 8.101
      - {value: 1}
    clause: 8.4.3(4)
  k_pp_y:
    title: Factor for the in-plane stress along y
    cases:
      - when: sigma_y > 0
        title: compression
        formula: sqrt(1 + 0.47 * sigma_y / ((1 - b_ratio_whole) * sqrt(f_ck)))
        empirical: true
        equation: 8.99, 8.101
        reading: *unshadowed
      - when: sigma_y < 0
        title: tension
        formula: 1 / sqrt(1 + 0.47 * abs(sigma_y) / ((1 - b_ratio) * sqrt(f_ck)))
        empirical: true
        equation: 8.100, 8.101
      - {value: 1}
    clause: 8.4.3(4)
  k_pb: {title: Gradient factor, headline: true, formula: k_pb_0 * sqrt(k_pp_x * k_pp_y), above: 0, clause: 8.4.3(4),
         equation: 8.102}
  tau_Rd_c:
    title: Resistance without shear reinforcement
    compare_as: resistance
    headline: true
    formula: min(0.6 / gamma_V * k_pb * (100 * rho_l * f_ck * d_dg / d) ** (1 / 3), 0.5 / gamma_V * sqrt(f_ck))
    empirical: true
    unit: MPa
    clause: 8.4.3(1)
    equation: 8.94
  tau_Rdc_min:
    title: Minimum shear resistance
    unit: MPa
    cases:
      - when: min(sigma_x, sigma_y) < 0
        value: 0
        reading: The least resistance is not relied on in a slab in tension.
      - {formula: 11 / gamma_V * sqrt(f_ck * d_dg / (f_yd * d)), empirical: true}
    clause: 8.2.1(4)
    equation: 8.20

checks:
  without_reinforcement:
    title: Punching without shear reinforcement
    when: reinforcement == 'none'
    demand: tau_Ed
    capacity: max(tau_Rd_c, tau_Rdc_min)
    tags: [strength]
    failure: The slab is overstressed without shear reinforcement.
    clause: 8.4.1(2)
    equation: 8.87, 8.88
