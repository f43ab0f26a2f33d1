section: Footing

values:
  on_soil:
    title: Perimeters within 2d may govern
    cases:
      - {when: given(footing), value: true}
      - {when: not given(V_within) or not has_control_section, value: false}
      - formula: >
          p_0 * control_distance * effective_length(unshadowed(basic_perimeter)) ** 2
          > (V_Ed - V_within) * (effective_length(unshadowed(basic_perimeter)) - swept_angle(basic_perimeter) * control_distance)
        reading: A slab is checked as a raft where its pressure is so high that the utilisation falls on reaching 2d.
    clause: 6.4.4(2)
  a_max:
    title: Distance to the furthest perimeter
    when: on_soil
    unit: mm
    cases:
      - {when: given(a_base), formula: "min(2 * d, a_base)", reading: A closed perimeter stops at the pad's nearest edge.}
      - {formula: 2 * d}
    clause: 6.4.4(2)
  soil_plan: {title: Shadows of openings in the footing, when: on_soil, formula: "cast_shadows(soil_site, opening_reach, 'radial')",
              clause: 6.4.2(3)}
  soil_site:
    title: Site of the footing
    when: on_soil
    cases:
      - {when: given(a_base), formula: site}
      - {formula: placed}
    clause: Geometry
    source: Punchgraph's conventions
  a_crit:
    title: Distance to the worst perimeter
    headline: true
    when: on_soil and a_max >= 1 * mm
    formula: where_greatest(v_Ed_a / v_Rd_a, a_max / 50, a_max)
    unit: mm
    clause: 6.4.4(2)
  soil_perimeter: {title: Worst perimeter, drawn: also, when: on_soil, clause: 6.4.4(2),
                   formula: "shortest(control_perimeters(soil_plan, a_crit))"}
  u_a: {title: Length of the worst perimeter, headline: true, when: on_soil, formula: effective_length(soil_perimeter), unit: mm,
        clause: 6.4.4(2)}
  V_soil:
    title: Net force of the soil inside it
    symbol: Delta_V_a
    when: on_soil
    unit: kN
    cases:
      - {when: given(p_mean), formula: "pressure_force(soil_perimeter, p_0, p_slope_x, p_slope_y)"}
      - {title: no pressure is given, value: 0}
    clause: 6.4.4(2)
  V_red_a: {title: Force that crosses it, when: on_soil, formula: V_Ed - V_soil, unit: kN, clause: 6.4.4(2), equation: 6.48}
  whole_soil_perimeter: {title: Perimeter for W, when: on_soil, formula: unshadowed(soil_perimeter), clause: 6.4.4(2)}
  x_a: {title: Centroid of that perimeter along x, when: on_soil, formula: "centroid(whole_soil_perimeter, 'x')", unit: mm,
        clause: 6.4.4(2)}
  y_a: {title: Centroid of that perimeter along y, when: on_soil, formula: "centroid(whole_soil_perimeter, 'y')", unit: mm,
        clause: 6.4.4(2)}
  M_ax:
    title: Moment about that centroid, along x
    when: on_soil
    unit: kNm
    cases:
      - when: given(p_mean) and location_of(soil_perimeter) != 'internal'
        formula: V_Ed * e_x - pressure_moment(soil_perimeter, p_0, p_slope_x, p_slope_y, 'x') - V_red_a * x_a
        reading: Where the perimeter runs to an edge, the soil inside it has a moment about its centroid too.
      - {formula: V_Ed * (e_x - x_a)}
    clause: 6.4.4(2)
  M_ay:
    title: Moment about that centroid, along y
    when: on_soil
    unit: kNm
    cases:
      - when: given(p_mean) and location_of(soil_perimeter) != 'internal'
        formula: V_Ed * e_y - pressure_moment(soil_perimeter, p_0, p_slope_x, p_slope_y, 'y') - V_red_a * y_a
      - {formula: V_Ed * (e_y - y_a)}
    clause: 6.4.4(2)
  V_moments:
    title: Share of the moments
    symbol: V_M
    when: on_soil and given(k_x)
    formula: >
      effective_length(whole_soil_perimeter)
      * (k_x * abs(M_ax) / plastic_modulus(whole_soil_perimeter, 'x') + k_y * abs(M_ay) / plastic_modulus(whole_soil_perimeter, 'y'))
    unit: kN
    clause: 6.4.4(2)
    equation: 6.51
    reading: The terms of two moments are added.
  v_Ed_a:
    title: Shear stress at the worst perimeter
    headline: true
    when: on_soil
    unit: MPa
    cases:
      - {when: given(a_base) and near_base_edge and beta_method == 'calculated', formula: (V_red_a + V_moments) / (u_a * d)}
      - when: beta_method == 'calculated' or given(a_base) and near_base_edge
        formula: max(V_red_a + V_moments, beta * V_red_a) / (u_a * d)
      - {formula: beta * V_red_a / (u_a * d), equation: 6.49}
    clause: 6.4.4(2)
    equation: 6.51
  v_Rd_a:
    title: Resistance at the worst perimeter
    headline: true
    when: on_soil
    formula: (v_Rd_c - k_1 * max(sigma_cp_ef, 0)) * 2 * d / a_crit
    unit: MPa
    clause: 6.4.4(2)
    equation: 6.50
    reading: The equation has no term for in-plane stress. A compression is left out, and a tension is kept.

  site_to_edge: {title: Site with the pad's near edges, when: given(a_free), formula: "with_base_edges(site, a_free)",
                 clause: Geometry, source: Punchgraph's conventions}
  a_max_to_edge: {title: Distance to the furthest perimeter that runs to the edge, when: given(a_free), unit: mm,
                  formula: "min(2 * d, base_gap(site, a_free))", clause: 6.4.2(4)}

checks:
  footing_punching:
    title: Punching at the worst perimeter
    stands_for: without_reinforcement
    when: on_soil and a_max >= 1 * mm
    demand: v_Ed_a
    capacity: v_Rd_a
    tags: [strength]
    failure: The footing is overstressed, and shear reinforcement is not covered there.
    clause: 6.4.4(2)

sections:
  edge:
    title: running to the pad's edge
    when: given(near_base_edge) and near_base_edge
    using: {soil_site: site_to_edge, a_max: a_max_to_edge}
    repeat: [footing_punching, soil_perimeter, a_crit]
    clause: 6.4.2(4)

limits:
  narrow_base:
    when: given(l_base_x) and (min(a_far_x, a_far_y) < 1 * mm or min(a_far_x, a_far_y) < d / 2 and max(a_far_x, a_far_y) > 2 * d)
    message: the pad is so narrow that it spans one way
    remedy: Check it for beam shear.
    about: footing
    clause: Scope
    source: Punchgraph's conventions

notes:
  checked_as_raft:
    when: on_soil and not given(footing)
    message: The pressure is so high that a perimeter within 2d governs, so the slab is checked as a raft.
    clause: 6.4.4(2)
  concentric_pad:
    when: given(l_base_x) and not moments_given and beta_method == 'calculated'
    message: A load has no moment, so its force acts at the column's centre, and no beta allows for one.
    remedy: Give Mx and My, or ex and ey.
    clause: 6.4.4(2)
