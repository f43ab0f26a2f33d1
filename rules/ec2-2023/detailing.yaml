section: Detailing

parameters:
  s_0_min: {title: Minimum distance to the first row, formula: 0.3 * d, unit: mm, clause: 12.5.1,
            reading: The sources give none. That of the 2004 text is kept.}
  s_0_max: {title: Maximum distance to the first row, formula: 0.5 * d, unit: mm, clause: 12.5.1}
  s_r_max: {title: Maximum radial spacing, formula: 0.75 * d, unit: mm, above: 0, clause: 12.5.1}
  inner_zone: {title: Zone of the closer tangential spacing, formula: 2 * d, unit: mm, clause: 12.5.1}
  s_t_max_inner: {title: Maximum tangential spacing within that zone, formula: 1.5 * d, unit: mm, min: 30, clause: 12.5.1}
  s_t_max_outer: {title: Tangential spacing set out beyond that zone, formula: straight_limit, unit: mm, min: 30,
                  clause: 8.4.2(3)}

values:
  has_long_side: {title: A side exceeds the effective length, formula: "shape != 'circle' and support_width(placed, 'greatest') > straight_limit",
                  clause: 8.4.2(3)}
  s_t_inner:
    title: Tangential spacing within that zone
    when: reinforcement == 'studs'
    unit: mm
    cases:
      - when: has_long_side
        formula: >
          max(tangential_spacing_within(survey, inner_zone),
              tangential_spacing_within(survey_rails(rails, ground_along_whole_sides(located_perimeter)), inner_zone))
        reading: The limit has no exception, so it holds along the middle of a long side too, where studs give no area.
      - {formula: "tangential_spacing_within(survey, inner_zone)"}
    clause: 12.5.1

replace:
  distribution_rails: {formula: has_long_side, clause: 12.5.1}

checks:
  depth_for_reinforcement: {title: Minimum slab depth for shear reinforcement, when: reinforcement == 'studs',
                            demand: 200 * mm, capacity: h, clause: 12.5.1,
                            failure: The slab is too thin for this shear reinforcement.}
  two_rows: {title: Minimum number of rows, when: reinforcement == 'studs', demand: 2, capacity: row_count(survey),
             clause: 12.5.1, failure: There is only one row of shear reinforcement.}
  first_row_not_too_near: {title: Minimum distance to the first stud, when: reinforcement == 'studs', demand: s_0_min,
                           capacity: "least_face_distance(rails, placed)", clause: 12.5.1,
                           failure: The first row is too near the support.}
  first_row_not_too_far: {title: Maximum distance to the first stud, when: reinforcement == 'studs', demand: s_0, capacity: s_0_max,
                          clause: 12.5.1, failure: The first row is too far from the support.}
  radial_spacing: {title: Radial spacing, when: reinforcement == 'studs', demand: s_1, capacity: s_r_max,
                   clause: 12.5.1, failure: The rows are too far apart.}
  tangential_spacing: {title: Tangential spacing, when: reinforcement == 'studs', clause: 12.5.1,
                       demand: s_t_inner, capacity: s_t_max_inner,
                       failure: Studs in a row are too far apart.}

notes:
  detailing_incomplete:
    when: reinforcement == 'studs'
    message: The sources are weak on detailing. No least ratio and no greatest diameter of studs is checked.
    clause: Scope
    source: Punchgraph's conventions
