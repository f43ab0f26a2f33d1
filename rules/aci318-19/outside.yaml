section: Strength outside the studs

values:
  outer_perimeter:
    title: Critical section outside the studs
    formula: perimeter_round_arms(survey, d / 2)
    clause: 22.6.4
    reading: >-
      The polygon's corners are rounded, which makes it a little shorter. The flank of an arm counts only as far as the next
      arm reaches.
  b_o_out: {title: Outer critical perimeter, headline: true, formula: effective_length(outer_perimeter),
            unit: mm, clause: 22.6.4}
  b_x_out: {title: Outer size along x, formula: "perimeter_width(outer_perimeter, 'x')", unit: mm, clause: 8.4.2.2.2}
  b_y_out: {title: Outer size along y, formula: "perimeter_width(outer_perimeter, 'y')", unit: mm, clause: 8.4.2.2.2}
  gamma_vx_out: {title: Fraction transferred by shear along x, formula: 1 - 1 / (1 + 2 / 3 * sqrt(b_x_out / b_y_out)),
                 clause: 8.4.4.2}
  gamma_vy_out: {title: Fraction transferred by shear along y, formula: 1 - 1 / (1 + 2 / 3 * sqrt(b_y_out / b_x_out)),
                 clause: 8.4.4.2}
  M_vx_out: {title: Moment transferred by shear along x, unit: kNm, clause: 8.4.4.2,
             formula: "gamma_vx_out * V_Ed * (e_x - centroid(outer_perimeter, 'x'))"}
  M_vy_out: {title: Moment transferred by shear along y, unit: kNm, clause: 8.4.4.2,
             formula: "gamma_vy_out * V_Ed * (e_y - centroid(outer_perimeter, 'y'))"}
  J_x_out: {title: J_c for eccentricity along x, unit: mm4, clause: 8.4.4.2,
            formula: "d * second_moment(outer_perimeter, 'x', 'x') + d ** 3 / 12 * length_along(outer_perimeter, 'x')"}
  J_y_out: {title: J_c for eccentricity along y, unit: mm4, clause: 8.4.4.2,
            formula: "d * second_moment(outer_perimeter, 'y', 'y') + d ** 3 / 12 * length_along(outer_perimeter, 'y')"}
  v_direct_out: {title: Direct shear stress, symbol: v_ug_out, formula: V_Ed / (b_o_out * d), unit: MPa, clause: 8.4.4.2}
  v_axes_out:
    title: Maximum stress outside the studs, on x and y
    symbol: v_u_xy_out
    formula: >
      max(v_direct_out + peak_stress(outer_perimeter, M_vx_out / J_x_out, M_vy_out / J_y_out),
          peak_stress(outer_perimeter, -M_vx_out / J_x_out, -M_vy_out / J_y_out) - v_direct_out)
    unit: MPa
    clause: 8.4.4.2
  v_u_out:
    title: Maximum shear stress outside the studs
    headline: true
    unit: MPa
    above: 0
    cases:
      - when: given(v_principal_out)
        title: worse on x and y or on the principal axes
        formula: max(v_axes_out, v_principal_out)
        reading: An unsymmetric section is also judged on its principal axes, and the worse stress is taken.
      - {formula: v_axes_out}
    clause: 8.4.4.2
  phi_v_c_out: {title: Design strength outside the studs, headline: true, when: reinforcement == 'studs',
                formula: phi * 0.17 * lambda_s * root_f_c, unit: MPa, clause: 22.6.6.1}

checks:
  outside_reinforcement: {title: Punching outside the studs, when: reinforcement == 'studs', demand: v_u_out,
                          capacity: phi_v_c_out, tags: [strength, extent], clause: 22.6.6.1,
                          failure: The slab is overstressed outside the studs.}
