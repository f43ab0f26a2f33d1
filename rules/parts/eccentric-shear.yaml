section: Strength without studs
source: ACI 318-19, second-hand from public implementations

inputs:
  product_of_inertia: {title: Treatment of the product of inertia, option: true, choices: [worse, included, ignored],
                       default: worse, clause: Statics, source: Punchgraph's conventions}

values:
  b_x: {title: Size of the section along x, formula: "perimeter_width(basic_perimeter, 'x')", unit: mm,
        clause: 8.4.2.2.2}
  b_y: {title: Size of the section along y, formula: "perimeter_width(basic_perimeter, 'y')", unit: mm,
        clause: 8.4.2.2.2}
  gamma_vx: {title: Fraction transferred by shear along x, formula: 1 - 1 / (1 + 2 / 3 * sqrt(b_x / b_y)), clause: 8.4.4.2}
  gamma_vy: {title: Fraction transferred by shear along y, formula: 1 - 1 / (1 + 2 / 3 * sqrt(b_y / b_x)), clause: 8.4.4.2}
  M_vx: {title: Moment transferred by shear along x, unit: kNm, clause: 8.4.4.2,
         formula: "gamma_vx * V_Ed * (e_x - centroid(basic_perimeter, 'x'))"}
  M_vy: {title: Moment transferred by shear along y, unit: kNm, clause: 8.4.4.2,
         formula: "gamma_vy * V_Ed * (e_y - centroid(basic_perimeter, 'y'))"}
  I_x: {title: Second moment along x, formula: "d * second_moment(basic_perimeter, 'x', 'x')", unit: mm4,
        clause: 8.4.4.2}
  I_y: {title: Second moment along y, formula: "d * second_moment(basic_perimeter, 'y', 'y')", unit: mm4,
        clause: 8.4.4.2}
  I_xy: {title: Product of inertia, formula: "d * second_moment(basic_perimeter, 'x', 'y')", unit: mm4, clause: Geometry,
         source: Punchgraph's conventions}
  J_x: {title: J_c for eccentricity along x, formula: "I_x + d ** 3 / 12 * length_along(basic_perimeter, 'x')",
        unit: mm4, clause: 8.4.4.2}
  J_y: {title: J_c for eccentricity along y, formula: "I_y + d ** 3 / 12 * length_along(basic_perimeter, 'y')",
        unit: mm4, clause: 8.4.4.2}
  J_xy:
    title: Product of inertia consistent with J_c
    unit: mm4
    cases:
      - when: abs(I_xy) > 0.000001 * (I_x + I_y)
        formula: I_xy * sqrt(J_x * J_y / (I_x * I_y))
        reading: It grows as the d^3 term makes J_c grow, so that this term does not stiffen a corner's weak axis.
      - {title: symmetric section, value: 0}
    clause: Statics
    source: Punchgraph's conventions
  v_direct: {title: Direct shear stress, symbol: v_ug, formula: V_Ed / (b_o * d), unit: MPa, clause: 8.4.4.2}
  v_axes:
    title: Maximum stress without the product of inertia
    symbol: v_u_xy
    formula: >
      max(v_direct + peak_stress(basic_perimeter, M_vx / J_x, M_vy / J_y),
          peak_stress(basic_perimeter, -M_vx / J_x, -M_vy / J_y) - v_direct)
    unit: MPa
    clause: 8.4.4.2
    reading: A large moment reverses the stress on the far side, and there it may be the greater. Either sign counts.
  slope_x: {title: Stress gradient along x with the product of inertia, symbol: q_x, unit: MPa/mm, clause: Statics,
            formula: (M_vx * J_y - M_vy * J_xy) / (J_x * J_y - J_xy ** 2), source: Punchgraph's conventions}
  slope_y: {title: Stress gradient along y with the product of inertia, symbol: q_y, unit: MPa/mm, clause: Statics,
            formula: (M_vy * J_x - M_vx * J_xy) / (J_x * J_y - J_xy ** 2), source: Punchgraph's conventions}
  v_principal:
    title: Maximum stress with the product of inertia
    symbol: v_u_12
    formula: >
      max(v_direct + peak_stress(basic_perimeter, slope_x, slope_y),
          peak_stress(basic_perimeter, -slope_x, -slope_y) - v_direct)
    unit: MPa
    clause: Statics
    source: Punchgraph's conventions
  v_u:
    title: Maximum shear stress
    compare_as: demand
    headline: true
    unit: MPa
    above: 0
    cases:
      - {when: product_of_inertia == 'included', title: product of inertia included, formula: v_principal}
      - {when: product_of_inertia == 'ignored', title: product of inertia ignored, formula: v_axes}
      - title: worse with or without the product of inertia
        formula: max(v_axes, v_principal)
        reading: Programs differ on the product of inertia, so the worse stress is taken unless the case chooses.
    clause: 8.4.4.2

limits:
  one_side_left:
    when: b_o >= 1 * mm and min(J_x, J_y) < 1 * mm ** 4
    message: the openings' shadows leave one straight side, which can carry no moment across it
    remedy: Move or shrink the openings.
    about: site
    clause: Scope
    source: Punchgraph's conventions

notes:
  unsymmetric_section:
    when: J_xy != 0
    message: >-
      The critical section has a product of inertia, on which programs differ. The stress is {v_principal} with it
      and {v_axes} without; the option product_of_inertia is '{product_of_inertia}'.
    clause: Statics
    source: Punchgraph's conventions

cautions:
  other_axes:
    title: worse with or without the product of inertia
    when: product_of_inertia != 'worse'
    suppose: {product_of_inertia: worse}
    message: Programs differ on the product of inertia. This case has it {product_of_inertia}, and the other way is worse.
    clause: Cautions
    source: Punchgraph's conventions
