section: Strength outside the studs
source: ACI 318-19, second-hand from public implementations

values:
  outer_perimeter:
    title: Critical section outside the studs
    drawn: outer
    formula: perimeter_round_arms(survey, d / 2)
    clause: 22.6.4
    reading: >-
      The polygon's corners are rounded, which makes it a little shorter. The flank of an arm counts only as far as the next
      arm reaches.
  b_o_out: {title: Outer critical perimeter, headline: true, formula: effective_length(outer_perimeter),
            unit: mm, clause: 22.6.4}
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

sections:
  out:
    title: outside the studs
    using: {basic_perimeter: outer_perimeter, b_o: b_o_out}
    repeat: [v_axes]
    follows: false   # A change to gamma_v or J_c at the column says nothing of this section.
    clause: 8.4.4.2
