section: Relief of the force

values:
  V_within:
    title: Force of the pressure inside the critical section
    symbol: Delta_V_u
    when: given(p_mean)
    formula: pressure_force(shortest(candidates), p_0, p_slope_x, p_slope_y)
    unit: kN
    clause: Statics
    source: Punchgraph's conventions
    reading: No more is deducted at the section outside the studs, though it holds more.
  V_Ed_red: {title: Force that crosses the critical section, symbol: V_u_red, headline: true, when: given(V_within),
             formula: V_Ed - V_within, unit: kN, clause: Statics, source: Punchgraph's conventions}
  M_red_x:
    title: Moment of that force about the column's centre, along x
    when: given(V_within) and location != 'internal'
    formula: V_Ed * e_x - pressure_moment(shortest(candidates), p_0, p_slope_x, p_slope_y, 'x')
    unit: kNm
    clause: Statics
    source: Punchgraph's conventions
    reading: The pressure's moment counts where the section runs to an edge. A closed section takes the whole moment.
  M_red_y:
    title: Moment of that force about the column's centre, along y
    when: given(M_red_x)
    formula: V_Ed * e_y - pressure_moment(shortest(candidates), p_0, p_slope_x, p_slope_y, 'y')
    unit: kNm
    clause: Statics
    source: Punchgraph's conventions

replace:
  v_direct:
    cases:
      - {when: not given(V_Ed_red), formula: V_Ed / (b_o * d)}
      - {title: relieved, formula: V_Ed_red / (b_o * d)}
    clause: 8.4.4.2
  M_vx:
    cases:
      - {when: not given(M_red_x), formula: "gamma_vx * V_Ed * (e_x - centroid(basic_perimeter, 'x'))"}
      - {title: relieved, formula: "gamma_vx * (M_red_x - V_Ed_red * centroid(basic_perimeter, 'x'))"}
    clause: 8.4.4.2
  M_vy:
    cases:
      - {when: not given(M_red_y), formula: "gamma_vy * V_Ed * (e_y - centroid(basic_perimeter, 'y'))"}
      - {title: relieved, formula: "gamma_vy * (M_red_y - V_Ed_red * centroid(basic_perimeter, 'y'))"}
    clause: 8.4.4.2

limits:
  narrow_base:
    when: given(l_base_x) and min(a_far_x, a_far_y) < d / 2
    message: the critical section does not fit in the pad, which spans one way or not at all
    remedy: Check it for one-way shear, or by struts and ties.
    about: footing
    clause: Scope
    source: Punchgraph's conventions
  relief_beyond_load:
    when: >
      given(V_Ed_red) and V_Ed_red <= 0 or given(V_p) and V_p >= V_Ed or given(V_Ed_red) and given(V_p) and V_p >= V_Ed_red
    message: the relief inside the critical section is greater than the load of {V_Ed}
    remedy: Check V_pd and the pressure, which is in kPa, or in psf in US units.
    about: V_Ed
    clause: Plausibility
    source: Punchgraph's conventions
