section: Strength outside the studs
source: ACI 421.1R, second-hand from the package wthisj

# Axis 1 runs along the section, and axis 2 across it.
values:
  theta_out:
    title: Angle from x to axis 1 of the outer section
    when: >
      abs(second_moment(outer_perimeter, 'x', 'y'))
      > 0.000001 * (second_moment(outer_perimeter, 'x', 'x') + second_moment(outer_perimeter, 'y', 'y'))
    formula: principal_angle(outer_perimeter)
    unit: deg
    clause: Principal axes
  principal_section: {title: Outer critical section on its principal axes, formula: "in_axes_at(outer_perimeter, theta_out)",
                      clause: Principal axes}
  l_1_out: {title: Outer size along axis 1, formula: "perimeter_width(principal_section, 'x')", unit: mm, clause: Principal axes}
  l_2_out: {title: Outer size along axis 2, formula: "perimeter_width(principal_section, 'y')", unit: mm, clause: Principal axes}
  gamma_v1_out:
    title: Fraction transferred by shear along axis 1
    when: given(theta_out)
    cases:
      - {when: location_of(outer_perimeter) == 'corner', title: corner, value: 0.4}
      - formula: 1 - 1 / (1 + 2 / 3 * sqrt(l_1_out / l_2_out))
        reading: The source has shares for a corner alone. Elsewhere those of 8.4.4.2 are found on the principal axes.
    clause: Principal axes
  gamma_v2_out:
    title: Fraction transferred by shear along axis 2
    when: given(theta_out)
    cases:
      - when: location_of(outer_perimeter) == 'corner'
        title: corner
        formula: 1 - 1 / (1 + 2 / 3 * sqrt(max(l_2_out / l_1_out - 0.2, 0)))
      - formula: 1 - 1 / (1 + 2 / 3 * sqrt(l_2_out / l_1_out))
    clause: Principal axes
  J_over_I_out:
    title: Ratio of J_c to the second moment
    symbol: kappa_J_out
    when: given(theta_out)
    formula: (J_x_out + J_y_out) / (d * (second_moment(outer_perimeter, 'x', 'x') + second_moment(outer_perimeter, 'y', 'y')))
    clause: Principal axes
    reading: The d^3 term of J_c adds the same share on both axes, so that it does not stiffen a corner's weak axis.
  slope_1_out:
    title: Stress gradient along axis 1
    symbol: q_1_out
    formula: >
      gamma_v1_out * V_Ed * (e_x * cos(theta_out) + e_y * sin(theta_out) - centroid(principal_section, 'x'))
      / (J_over_I_out * d * second_moment(principal_section, 'x', 'x'))
    unit: MPa/mm
    clause: Principal axes
  slope_2_out:
    title: Stress gradient along axis 2
    symbol: q_2_out
    unit: MPa/mm
    cases:
      - {when: gamma_v2_out == 0, value: 0}
      - formula: >
          gamma_v2_out * V_Ed * (e_y * cos(theta_out) - e_x * sin(theta_out) - centroid(principal_section, 'y'))
          / (J_over_I_out * d * second_moment(principal_section, 'y', 'y'))
    clause: Principal axes
  v_principal_out:
    title: Maximum stress outside the studs, on the principal axes
    symbol: v_u_12_out
    when: given(theta_out)
    formula: >
      max(v_direct_out + peak_stress(principal_section, slope_1_out, slope_2_out),
          peak_stress(principal_section, -slope_1_out, -slope_2_out) - v_direct_out)
    unit: MPa
    clause: Principal axes

cautions:
  sharp_corners:
    title: outer section with sharp corners
    when: given(theta_out) and location_of(outer_perimeter) == 'corner' and l_2_out < 0.25 * l_1_out
    suppose: {l_2_out: {formula: l_2_out + (1 / cos(22.5 * deg) - 1) * d / 2}}
    message: The outer section is so shallow that drawing it with sharp corners would raise the moment that it takes in shear.
    clause: Cautions
    source: Punchgraph's conventions
