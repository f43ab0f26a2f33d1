section: Relief of the force
source: Punchgraph's conventions

inputs:
  pressure: {title: Net pressure that opposes the force, symbol: p_Ed, unit: kPa, optional: true}
  V_pd: {title: Vertical force of the tendons, unit: kN, optional: true}
  footing: {title: Kind of footing, choices: [pad, raft], optional: true}

parameters:
  base_edge_reach:
    title: Distance within which the edge of a pad is a free edge
    symbol: a_edge
    when: given(l_base_x)
    formula: d
    unit: mm
    clause: Geometry
    reading: A pad's edge that is nearer than d is a free edge, unless the opposite one is as near.

values:
  V_p:
    title: Force of the tendons that counts
    when: given(V_pd)
    unit: kN
    cases:
      - when: given(inside_head) and inside_head
        value: 0
        reading: With a head, the stated force is that at the section outside it. None is counted inside.
      - {formula: V_pd}
    clause: Loads
  l_base_x: {title: Size of the pad along x, when: given(footing), formula: "base_size(site, 'x')", unit: mm, clause: Geometry}
  l_base_y: {title: Size of the pad along y, when: given(footing), formula: "base_size(site, 'y')", unit: mm, clause: Geometry}
  x_base: {title: Centre of the pad along x, when: given(footing), formula: "base_centre(site, 'x')", unit: mm, clause: Geometry}
  y_base: {title: Centre of the pad along y, when: given(footing), formula: "base_centre(site, 'y')", unit: mm, clause: Geometry}
  a_base: {title: Distance to the nearest edge of the pad, when: given(l_base_x), formula: "base_gap(site, 0)", unit: mm,
           clause: Geometry}
  a_far_x: {title: Longer overhang of the pad along x, when: given(l_base_x), unit: mm, clause: Geometry,
            formula: "(l_base_x - support_size(site, 'x')) / 2 + abs(x_base)"}
  a_far_y: {title: Longer overhang of the pad along y, when: given(l_base_x), unit: mm, clause: Geometry,
            formula: "(l_base_y - support_size(site, 'y')) / 2 + abs(y_base)"}
  a_free: {title: Distance within which an edge of this pad is free, when: given(l_base_x), unit: mm, clause: Geometry,
           formula: "min(base_edge_reach, a_far_x, a_far_y)"}
  near_base_edge: {title: The column stands near the pad's edge, when: given(l_base_x), formula: a_base < a_free - 0.001 * mm,
                   clause: Geometry}
  p_mean:
    title: Mean net pressure
    when: given(pressure) or given(l_base_x)
    unit: kPa
    cases:
      - {when: not given(l_base_x), formula: pressure}
      - when: given(pressure)
        formula: min(V_Ed / (l_base_x * l_base_y), pressure)
        reading: A pad's pressure follows from its load. A stated one counts only if it is less.
      - {formula: V_Ed / (l_base_x * l_base_y)}
    clause: Statics
  p_slope_x:
    title: Growth of the pressure along x
    when: given(p_mean)
    unit: kPa/m
    cases:
      - {when: given(l_base_x), formula: 12 * p_mean * (e_x - x_base) / l_base_x ** 2}
      - {value: 0}
    clause: Statics
    reading: A pad is rigid, so the pressure under it varies linearly.
  p_slope_y:
    title: Growth of the pressure along y
    when: given(p_mean)
    unit: kPa/m
    cases:
      - {when: given(l_base_x), formula: 12 * p_mean * (e_y - y_base) / l_base_y ** 2}
      - {value: 0}
    clause: Statics
  p_0:
    title: Net pressure at the support's centre
    when: given(p_mean)
    unit: kPa
    cases:
      - {when: given(l_base_x), formula: p_mean - p_slope_x * x_base - p_slope_y * y_base}
      - {formula: p_mean}
    clause: Statics

limits:
  base_lifts:
    when: given(l_base_x) and 6 * (abs(e_x - x_base) / l_base_x + abs(e_y - y_base) / l_base_y) > 1.000001
    message: the resultant lies outside the middle third of the pad, so part of the base lifts
    remedy: Enlarge the pad or move it under the resultant. The pad's own weight is not counted.
    about: footing
    clause: Statics
  reinforced_footing:
    when: given(footing) and (given(stud_diameter) or given(rails) or reinforcement == 'links')
    message: shear reinforcement in a footing is not covered
    remedy: Leave the reinforcement out, and the least depth that passes is given.
    about: footing
    clause: Scope

notes:
  footing_scope:
    when: given(footing)
    message: For a footing, bearing on the soil and beam shear across its whole width are not checked. Either may govern.
    clause: Scope
  one_way_pad:
    when: given(l_base_x) and min(a_far_x, a_far_y) < d and max(a_far_x, a_far_y) > 2 * d
    message: The pad is so narrow that it spans mostly one way. Beam shear is then likely to govern, and may be far worse.
    clause: Scope
  footing_signs:
    when: given(footing) and (e_x != 0 or e_y != 0) and (location != 'internal' or given(x_base) and hypot(x_base, y_base) > 0)
    message: >-
      The force is taken to act {e_x} along x and {e_y} along y from the support's centre. Moments are read as for a force
      that acts upwards, so those of a column that pushes down have the opposite signs.
    remedy: Check that point, or give ex and ey.
    clause: Axes
  raft_without_pressure:
    when: given(footing) and not given(p_mean)
    message: A load on this raft has no pressure, so nothing is deducted from it.
    clause: Loads

cautions:
  base_edge_further:
    title: edge of the pad within 2d
    when: given(l_base_x) and a_base < min(2 * d, a_far_x, a_far_y) - 0.001 * mm
    suppose: {base_edge_reach: {formula: 2 * d}}
    message: The column is off the pad's centre. An edge within 2d of it may act as a free edge too.
    clause: Cautions
