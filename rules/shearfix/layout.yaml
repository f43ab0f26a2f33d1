section: Detailing

inputs:
  rail_placing: {title: Face from which the rails are fixed, option: true, choices: [bottom_up, top_down],
                 default: bottom_up, clause: "2.3"}

parameters:
  edge_distance_min: {title: Minimum distance from a stud to a free edge, symbol: a_edge_min, formula: 0.75 * d, unit: mm,
                      clause: "13"}

values:
  stud_foot:
    title: Lower end of the studs above the soffit
    unit: mm
    cases:
      - {when: rail_placing == 'bottom_up', formula: cover_bottom}
      - {formula: h - cover_top - stud_height}
    when: reinforcement == 'studs'
    clause: 1, 2.3
    reading: A rail lies at the cover of the face from which it is fixed, and what the height falls short is at the other.
  stud_foot_thick:
    title: Lower end of the tall studs above the thinner part's soffit
    when: given(stud_height_thick)
    unit: mm
    cases:
      - {when: rail_placing == 'bottom_up' and step_face == 'top', formula: cover_bottom}
      - {when: rail_placing == 'bottom_up', formula: cover_bottom - (h_thick - h)}
      - {when: step_face == 'top', formula: h_thick - cover_top - stud_height_thick}
      - {formula: h - cover_top - stud_height_thick}
    clause: 1, 3

replace:
  stud_diameters: {value: [10, 12, 16, 20, 25], clause: "1"}
  stud_height_step: {value: 5, clause: "1"}
  stud_height_min: {value: 100, clause: "1"}
  stud_height_max: {value: 1000, clause: "1"}
  head_ratio: {value: 3, clause: "1"}
  rail_width:
    table: {of: stud_diameter, rows: {10 mm: 16, 20 mm: 20}, between: step, outside: hold}
    clause: "1"
  patterns_tried: {value: [radial, cruciform], clause: "2.3"}
  pattern_factor:
    cases:
      - {when: pattern == 'cruciform', value: 1.15}
      - {value: 1}
    clause: Search
    source: Punchgraph's conventions
  rail_angles:
    value: [45, 30]
    clause: "13.1"
    reading: >-
      Figure 14 and both radial layouts were not available to us. They are taken as rails at 45 and at 30 degrees, set out as in the
      LinkStudPSR manual. Other angles are tried only where neither passes.
  cruciform_corners: {value: paired, clause: "13.2"}
  corner_rail_offset: {formula: 0.75 * d, clause: "13.2"}
  most_studs:
    cases:
      - {when: pattern == 'cruciform', value: 3}
      - {value: 30}
    clause: "13"
  rails_at_openings: {value: demote, clause: "13.3"}
  distribution_rails: {option: true, value: true, clause: "2.3, 13.3"}
  s_t_min: {formula: 0.75 * d, clause: "13"}
  edge_clearance: {formula: "max(edge_distance_min, opening_clearance)", clause: "13"}

checks:
  stud_to_edge:
    title: Minimum distance to a free edge
    when: reinforcement == 'studs' and (given(edge_distance) or given(notch_x))
    demand: edge_distance_min
    capacity: least_edge_distance(rails, site)
    failure: A stud is too near a free edge.
    clause: "13"
  least_tangential_spacing:
    title: Minimum tangential spacing
    when: reinforcement == 'studs' and rail_count(rails) > 1
    demand: s_t_min
    capacity: least_spacing_in_row(survey)
    failure: Studs in a row are too close together.
    clause: "13"
