section: Detailing

parameters:
  s_0_min: {title: Minimum distance to the first row, formula: 0.35 * d, unit: mm, clause: 7.13.5.3,
            reading: &recalled It is recalled.}
  s_0_max: {title: Maximum distance to the first row, formula: 0.75 * d, unit: mm, clause: 7.13.5.3, reading: *recalled}
  s_r_max: {title: Maximum radial spacing, formula: "min(0.75 * d, 300 * mm)", unit: mm, above: 0, clause: 7.13.5.3,
            reading: *recalled}
  s_t_max_inner: {title: Maximum tangential spacing up to the second row, formula: 1.5 * d, unit: mm, min: 30,
                  clause: 7.13.5.3, reading: It is recalled. An implementation of SIA 262 agrees.}
  inner_zone: {title: Zone in which rails are set out at that spacing, formula: d, unit: mm, clause: Search,
               source: Punchgraph's conventions}
  s_t_max_outer: {title: Tangential spacing set out beyond that zone, formula: straight_limit, unit: mm, min: 30,
                  clause: 7.3.5.2}

values:
  s_0: {title: Distance to the first row, formula: first_row_distance(survey), unit: mm, clause: 7.13.5.3}
  s_r: {title: Spacing of the rows, formula: radial_spacing(survey), unit: mm, clause: 7.13.5.3}
  has_long_side: {title: A side exceeds the effective length, clause: 7.3.5.2,
                  formula: "shape != 'circle' and support_width(placed, 'greatest') > straight_limit"}
  spacing_zone:
    title: Distance within which the tangential spacing is limited
    symbol: a_t
    unit: mm
    cases:
      - when: row_count(survey) > 1
        formula: max(row_distance(survey, 2), d)
        reading: The limit holds in the second row, and in any later one that crosses the crack.
      - {formula: s_0}
    clause: 7.13.5.3
  s_t:
    title: Tangential spacing within that distance
    when: reinforcement == 'studs'
    unit: mm
    cases:
      - when: has_long_side
        formula: >
          max(tangential_spacing_within(survey, spacing_zone),
              tangential_spacing_within(survey_rails(rails, ground_along_whole_sides(located_perimeter)), spacing_zone))
        reading: The limit has no exception, so it holds along the middle of a long side too, where studs give no area.
      - {formula: "tangential_spacing_within(survey, spacing_zone)"}
    clause: 7.13.5.3

replace:
  # The second stud can then stand within d of the face, where it counts.
  s_0_preferred: {formula: 0.4 * d, clause: Search, source: Punchgraph's conventions}
  distribution_rails: {formula: has_long_side, clause: 7.13.5.3}

checks:
  two_rows: {title: Minimum number of rows, when: reinforcement == 'studs', demand: 2, capacity: row_count(survey),
             clause: 7.13.5.3, failure: There is only one row of shear reinforcement.}
  first_row_not_too_near: {title: Minimum distance to the first stud, when: reinforcement == 'studs', demand: s_0_min,
                           capacity: "least_face_distance(rails, placed)", clause: 7.13.5.3,
                           failure: The first row is too near the support.}
  first_row_not_too_far: {title: Maximum distance to the first stud, when: reinforcement == 'studs', demand: s_0,
                          capacity: s_0_max, clause: 7.13.5.3, failure: The first row is too far from the support.}
  radial_spacing: {title: Radial spacing, when: reinforcement == 'studs', demand: s_r, capacity: s_r_max,
                   clause: 7.13.5.3, failure: The rows are too far apart.}
  tangential_spacing: {title: Tangential spacing, when: reinforcement == 'studs', demand: s_t, capacity: s_t_max_inner,
                       clause: 7.13.5.3, failure: Studs in a row are too far apart.}
