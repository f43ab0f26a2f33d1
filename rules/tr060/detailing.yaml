section: Detailing

replace:
  s_0_min:
    formula: 0.35 * d
    clause: "3.1"
    reading: "Unconfirmed: we recall 0.35d and have no source for it. It is stricter than the code's 0.3d."
  s_0_max: {formula: 0.5 * d, clause: "3.1"}
  s_0_preferred: {formula: 0.375 * d, clause: Search, source: Punchgraph's conventions}   # Leaves 0.75d to the end of zone C.
  s_r_max: {formula: 0.75 * d, clause: "3.1"}
  s_r_usual:
    cases:
      - {when: d > 400 * mm, title: a thick slab may need a third row in zone C, formula: 0.3 * d}
      - {formula: 0.5 * d}
    clause: Search
    source: Punchgraph's conventions
  inner_zone: {formula: d, clause: "3.1"}
  s_t_max_inner: {title: Maximum spacing of the rails up to d from the face, formula: 1.7 * d, clause: "3.1"}
  s_t_max_outer: {title: Maximum tangential spacing further out, formula: 3.5 * d, clause: "3.1"}
  s_t_inner:
    title: Spacing of the rails up to d from the face
    formula: rail_spacing_to(survey, inner_zone)
    clause: "3.1"
    reading: >-
      It is measured between the rails, whether or not a row stands there. A gap across a shadow counts by its effective
      length, and the gap to a free edge is held to the same limit as any other.
  s_t: {formula: tangential_spacing(survey), clause: "3.1"}
  first_row_not_too_near: {clause: "3.1"}
  first_row_not_too_far: {clause: "3.1"}
  radial_spacing: {clause: "3.1"}
  tangential_spacing_inner:
    title: Spacing of the rails near the support
    failure: The rails are too far apart near the support.
    clause: "3.1"
  tangential_spacing_outer:
    title: Tangential spacing further out
    when: reinforcement == 'studs'
    failure: Studs in a row are too far apart.
    clause: "3.1"
    reading: The sources make no exception for a cruciform, so the limit holds across its corners too.

withdraw:
  least_stud_area: {clause: "3.1"}
  A_sw1_min: {clause: "3.1"}

checks:
  rows_within_C:
    title: Maximum distance to the rows that zone C must hold
    when: reinforcement == 'studs'
    demand: row_distance(survey, min(rows_C_min, rows))
    capacity: l_C
    failure: Too few rows lie within zone C.
    clause: "3.1"
  rows_whole:
    title: A stud of every main rail in those rows
    when: reinforcement == 'studs'
    demand: m_C
    capacity: studs_in_row(survey, rows_C_min)
    failure: A main rail has too few studs in zone C.
    clause: "3.1"
