section: Setting out
source: Punchgraph's conventions

inputs:
  pattern: {title: Rail pattern, choices: [orthogonal], default: orthogonal}

parameters:
  patterns: {title: Permitted patterns, value: [orthogonal], choices: [orthogonal], clause: Search}
  patterns_tried: {title: Patterns tried by default, formula: patterns, clause: Search}
  rails_at_openings: {title: Treatment of rails at openings, value: cut, choices: [cut, demote], clause: Search}
  distribution_rails: {title: Keep distribution rails, value: false, clause: Search}
  s_0_preferred: {title: Preferred distance to the first stud, formula: s_0_max, unit: mm, clause: Search}
  s_r_min: {title: Minimum spacing tried, formula: "min(45 * mm, s_r_max)", unit: mm, clause: Search}
  s_t_min: {title: Minimum spacing of rails, value: 0, unit: mm, clause: Search}
  acting_share:
    title: Minimum effective fraction of a side with rails
    symbol: eta_side
    value: 0.5
    min: 0
    max: 1
    clause: Arms
    reading: A side that is mostly shadow or free edge needs no rails, and what is left of it gets no help from studs.

values:
  stud_ground: {title: Perimeter that the rows follow, when: reinforcement == 'studs', formula: ground_round(located_perimeter),
                clause: Arms}
  survey:
    title: Measured layout
    formula: evened(survey_rails(rails, stud_ground), 0 * deg, s_t_max_inner, edge_clearance, opening_clearance)
    clause: Arms
    reading: >-
      Outside the studs, no rail counts beyond the shortest. A rail that an edge or an opening stops, or one between two
      longer rails of its own side that keep the greatest spacing, is not taken as short.
  arms: {title: Rails by side, formula: "arms_of(survey, acting_share)", clause: Arms}
  s_0: {title: Distance to the first stud, formula: first_row_distance(survey), unit: mm, clause: Arms}
  s_r: {title: Spacing of the studs, symbol: s, formula: radial_spacing(survey), unit: mm, clause: Arms}
  rail_overhang: {title: Length of rail beyond each end stud, formula: s_0, unit: mm, clause: Range}

checks:
  rails_square:
    title: Rails square to the support
    when: reinforcement == 'studs'
    demand: stray_rails(arms)
    capacity: 0
    failure: A rail does not run square from the first row.
    clause: Arms
  rails_on_every_side:
    title: Rails on every effective side
    when: reinforcement == 'studs'
    demand: bare_sides(arms)
    capacity: 0
    failure: A side of the support has no rail.
    clause: Arms
  two_rows: {title: Minimum number of rows, when: reinforcement == 'studs', demand: 2, capacity: row_count(survey), clause: Arms,
             failure: There is only one row of shear reinforcement.}
