section: Relief of the force

values:
  A_1: {title: Area inside the basic control perimeter, when: given(p_mean) and (not given(a_base) or a_base >= control_distance),
        formula: enclosed_area(basic_perimeter), unit: m2, clause: 6.4.4(2)}
  V_within:
    title: Force of the pressure inside it
    symbol: Delta_V_Ed
    when: given(A_1)
    formula: p_0 * A_1
    unit: kN
    clause: 6.4.4(2)
    reading: The clause is for footings. A stated floor load is deducted in the same way, as is common practice.
  V_Ed_red:
    title: Force that crosses the basic control perimeter
    headline: true
    when: given(V_within) or given(V_p)
    unit: kN
    cases:
      - {when: not given(V_p), formula: V_Ed - V_within, clause: 6.4.4(2), equation: 6.48}
      - {when: not given(V_within), formula: V_Ed - V_p, clause: 6.4.3(9)}
      - {formula: V_Ed - V_within - V_p}
    clause: 6.4.3(9), 6.4.4(2)

limits:
  relief_beyond_load:
    when: given(V_Ed_red) and V_Ed_red <= 0
    message: the relief inside the control perimeter is greater than the load of {V_Ed}
    remedy: Check V_pd and the pressure, which is in kPa, or in psf in US units.
    about: V_Ed
    clause: Plausibility
    source: Punchgraph's conventions

notes:
  tendons_counted:
    when: given(V_pd)
    message: >-
      V_pd must be a design value, of only those tendons that pass within 0.5d of the support. It is counted at the basic
      control perimeter, and not at the face, outside the reinforcement or in a footing. Their ducts are not allowed for.
    about: V_pd
    clause: 6.4.3(9), 9.4.3(2)
