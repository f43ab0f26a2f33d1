section: Resistance outside the studs

values:
  d_out:
    title: Shear-resisting depth outside the studs
    symbol: d_v_out
    formula: d - (h - cover_top - stud_height)
    unit: mm
    above: 0
    clause: 7.3.5.5
    reading: It is recalled as d less the cover. The studs are taken to hang from the top cover, which leaves the most below them.
  outer_perimeter:
    title: Perimeter outside the studs
    drawn: outer
    formula: outer_perimeter_of(survey, 0.5 * d_out, straight_limit, straight_limit / 2)
    clause: 7.3.5.5
    reading: It lies half of the lesser depth beyond the studs. Between them, a straight length counts up to 3 d_v.
  b_1_out: {title: Length of the perimeter outside the studs, headline: true, formula: effective_length(outer_perimeter),
            unit: mm, clause: 7.3.5.5}
  e_u_out:
    title: Eccentricity from that perimeter's centroid
    formula: hypot(e_x - centroid(outer_perimeter, 'x'), e_y - centroid(outer_perimeter, 'y'))
    unit: mm
    clause: 7.3.5.5
  b_u_out: {title: Diameter of a circle of the area inside it, formula: sqrt(4 * enclosed_area(outer_perimeter) / pi),
            unit: mm, clause: 7.3.5.5}
  k_e_out:
    title: Coefficient of eccentricity outside the studs
    cases:
      - when: beta_method == 'calculated'
        formula: min(1 / (1 + e_u_out / b_u_out), k_e)
        reading: The sources are silent. It is the lesser of that at the support and that of the outer perimeter itself.
      - {formula: k_e}
    clause: 7.3.5.5
  V_0_out: {title: Reference resistance outside the studs, formula: v_0 * k_e_out * b_1_out * d_out, unit: kN, clause: 7.3.5.5}
  V_Rd_out:
    title: Resistance outside the studs
    headline: true
    when: reinforcement == 'studs'
    formula: solve(V_Rd_out == k_psi_out * V_0_out, 0, V_0_out)
    unit: kN
    clause: 7.3.5.5
    equation: 7.3-61

sections:
  out: {title: outside the studs, using: {V_Rd_c: V_Rd_out}, repeat: [k_psi], clause: 7.3.5.5}

checks:
  outside_reinforcement: {title: Punching outside the studs, when: reinforcement == 'studs', demand: V_Ed,
                          capacity: V_Rd_out, unit: kN, tags: [strength, extent], clause: 7.3.5.5,
                          failure: The slab is overstressed outside the studs.}
