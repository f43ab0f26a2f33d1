# The costs are our own, in no currency. Only their ratios matter.
section: Choice of a layout
source: Punchgraph's conventions

inputs:
  optimise: {title: What the search makes least, option: true, choices: [cost, steel], default: cost, clause: Search}

parameters:
  stud_steel_cost: {title: Cost of a litre of studs, value: 20, min: 0, clause: Search}
  strip_steel_cost: {title: Cost of a litre of strip, value: 6, min: 0, clause: Search}
  stud_cost: {title: Cost of making and fixing a stud, value: 0.15, min: 0, clause: Search}
  rail_cost: {title: Cost of making and fixing a rail, value: 0.5, min: 0, clause: Search}
  type_cost: {title: Cost of each type of rail at a connection, value: 2, min: 0, clause: Search}
  pattern_factor: {title: Factor on the cost of the pattern, value: 1, above: 0, clause: Search}
  coarse_step:
    title: Usual increment of spacing
    unit: mm
    min: 1
    cases:
      - {when: d > 500 * mm, value: 50}
      - {value: 25}
    clause: Search
  s_r_usual: {title: Least usual spacing of the studs, formula: 0.5 * d, unit: mm, clause: Search}
  angle_step: {title: Increment of a rail's angle to a face, value: 7.5, unit: deg, min: 0, clause: Search}
  rows_tried: {title: Number of rows up to which every layout is tried, value: 6, min: 2, clause: Search}
  near_rows: {title: Number of rows at a closer spacing near the support, value: 0, min: 0, clause: Search}
  s_r_max_near: {title: Maximum spacing of those rows, formula: s_r_max, unit: mm, above: 0, clause: Search}

values:
  litre: {title: One litre, value: 1000000, unit: mm3, clause: Search}
  strip_steel: {title: Steel in the strips, formula: rail_length * rail_section, unit: mm3, clause: Search}
  layout_cost:
    title: Cost of the layout
    cases:
      - {when: optimise == 'steel', title: steel alone, formula: layout_steel / litre}
      - formula: >
          pattern_factor * ((stud_steel_cost * (layout_steel - strip_steel) + strip_steel_cost * strip_steel) / litre
                            + stud_cost * stud_count(rails) + rail_cost * rail_count(rails) + type_cost * rail_lengths(rails))
    clause: Search

checks:
  near_spacing:
    title: Spacing of the rows near the support
    when: reinforcement == 'studs' and near_rows > 1
    demand: radial_spacing_to_row(survey, near_rows)
    capacity: s_r_max_near
    failure: The rows near the support are too far apart.
    clause: Search
