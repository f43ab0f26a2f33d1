section: Detailing

parameters:
  s_0_min: {title: Least distance to the first row, formula: 0.3 * d, unit: mm, clause: 12.5.1,
            reading: The sources give none. That of the 2004 text is kept.}
  s_0_max: {title: Greatest distance to the first row, formula: 0.5 * d, unit: mm, clause: 12.5.1}
  s_r_max: {title: Greatest radial spacing, formula: 0.75 * d, unit: mm, above: 0, clause: 12.5.1}
  inner_zone: {title: Zone of the closer tangential spacing, formula: 2 * d, unit: mm, clause: 12.5.1}
  s_t_max_inner: {title: Greatest tangential spacing within it, formula: 1.5 * d, unit: mm, min: 30, clause: 12.5.1}
  s_t_max_outer: {title: Tangential spacing that patterns keep beyond it, formula: straight_limit, unit: mm, min: 30,
                  clause: 8.4.2(3)}

checks:
  depth_for_reinforcement: {title: The slab is deep enough to be reinforced, when: reinforcement == 'studs',
                            demand: 200 * mm, capacity: h, clause: 12.5.1}
  two_rows: {title: At least two rows, when: reinforcement == 'studs', demand: 2, capacity: row_count(survey),
             clause: 12.5.1}
  first_row_not_too_near: {title: First row far enough out, when: reinforcement == 'studs', demand: s_0_min,
                           capacity: "least_face_distance(rails, placed)", clause: 12.5.1}
  first_row_not_too_far: {title: First row near enough, when: reinforcement == 'studs', demand: s_0, capacity: s_0_max,
                          clause: 12.5.1}
  radial_spacing: {title: Radial spacing, when: reinforcement == 'studs', demand: s_1, capacity: s_r_max,
                   clause: 12.5.1}
  tangential_spacing: {title: Tangential spacing, when: reinforcement == 'studs', clause: 12.5.1,
                       demand: "tangential_spacing_within(survey, inner_zone)", capacity: s_t_max_inner}

notes:
  detailing_incomplete:
    when: reinforcement == 'studs'
    message: The sources are weak on detailing. No least ratio and no greatest diameter of studs is checked.
    clause: 12.5.1
