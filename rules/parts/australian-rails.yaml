section: Detailing
source: Ancon Shearfix manuals to AS 3600

parameters:
  s_0_max: {title: Maximum distance to the first stud, formula: 0.5 * d, unit: mm, clause: Detailing}
  s_t_max_inner: {title: Maximum spacing of rails, symbol: g_max, formula: "min(h, 600 * mm)", unit: mm, min: 30,
                  clause: Detailing}

values:
  side_rails: {title: Fewest rails on a side with no shadow, formula: least_rails_on_side(arms), clause: Detailing}

replace:
  stud_diameters: {value: [12, 16, 20, 24], clause: Detailing}
  stud_height_step: {value: 10, clause: Range, source: Punchgraph's Australian stud range}

checks:
  first_row_not_too_near: {title: Minimum distance to the first stud, when: reinforcement == 'studs', demand: s_0_min,
                           capacity: "least_face_distance(rails, placed)", clause: Detailing,
                           failure: The first row is too near the support.}
  first_row_not_too_far: {title: Maximum distance to the first stud, when: reinforcement == 'studs', demand: s_0, capacity: s_0_max,
                          clause: Detailing, failure: The first row is too far from the support.}
  stud_spacing: {title: Spacing of the studs, when: reinforcement == 'studs', demand: s_r, capacity: s_r_max, clause: Detailing,
                 failure: The studs on a rail are too far apart.}
  two_rails_a_side:
    title: Minimum number of rails per side
    when: reinforcement == 'studs' and given(side_rails)
    demand: 2
    capacity: side_rails
    failure: A side of the support has fewer than two rails.
    clause: Detailing
    reading: A shadow may take a side's second rail. The strength is then that of the one that is left.
  rail_spacing:
    title: Spacing of the rails
    when: reinforcement == 'studs'
    demand: widest_rail_spacing(arms)
    capacity: s_t_max_inner
    failure: The rails are too far apart.
    clause: Detailing
    reading: >-
      A gap across a shadow counts by its effective length. The gap to a free edge, and one with no shadow that a
      rail leaves by ending early, are held to the same limit.
  rails_near_corners:
    title: Maximum gap between rails at a corner
    when: reinforcement == 'studs'
    demand: widest_corner_gap(arms)
    capacity: s_t_max_inner + pi * s_0 / 2
    failure: The rails stand too far from a corner.
    clause: Detailing
    reading: The manuals put rails at the ends of each side. Together, two sides may be bare for one spacing at a corner.

limits:
  ties_at_step:
    when: reinforcement == 'links' and given(h_thick)
    message: closed ties are not covered at a step in the slab
    remedy: Use studs.
    about: h_thick
    clause: Scope
    source: Punchgraph's conventions
