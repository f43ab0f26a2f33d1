section: Setting out
source: Punchgraph's conventions

inputs:
  pattern: {title: Rail pattern, choices: [orthogonal], default: orthogonal}

parameters:
  patterns: {title: Patterns that may be used, value: [orthogonal], choices: [orthogonal], clause: Search}
  patterns_tried: {title: Patterns tried where a case names none, formula: patterns, clause: Search}
  rails_at_openings: {title: What becomes of a rail at an opening, value: cut, choices: [cut, demote], clause: Search}
  distribution_rails: {title: Keep rails that do not count, value: false, clause: Search}
  s_0_preferred: {title: Distance to the first stud that is tried first, formula: s_0_max, unit: mm, clause: Search}
  s_r_min: {title: Closest spacing that is tried, formula: "min(45 * mm, s_r_max)", unit: mm, clause: Search}
  s_t_min: {title: Least spacing of rails, value: 0, unit: mm, clause: Search}
  acting_share:
    title: Least effective share of a side that takes rails
    value: 0.5
    min: 0
    max: 1
    clause: Arms
    reading: A side that is mostly shadow or free edge needs no rails, and what is left of it gets no help from studs.

values:
  stud_ground: {title: Course of the rows, when: reinforcement == 'studs', formula: ground_round(located_perimeter),
                clause: Arms}
  survey:
    title: The layout as measured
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
    title: Every rail that counts runs square from the first row
    when: reinforcement == 'studs'
    demand: stray_rails(arms)
    capacity: 0
    failure: A rail does not run square from the first row.
    clause: Arms
  rails_on_every_side:
    title: Every side that acts has a rail
    when: reinforcement == 'studs'
    demand: bare_sides(arms)
    capacity: 0
    failure: A side of the support has no rail.
    clause: Arms
  two_rows: {title: At least two rows, when: reinforcement == 'studs', demand: 2, capacity: row_count(survey), clause: Arms,
             failure: There is only one row of reinforcement.}
