# my-rules/demo-2030/studs.yaml
section: Studs
inputs:
  pattern: {title: Rail pattern, choices: [radial], default: radial}
parameters:
  s_0_min: {title: Least distance to the first stud, formula: 0.3 * d, unit: mm, clause: "6.1"}
  s_0_preferred: {title: Greatest distance to it, formula: 0.5 * d, unit: mm, clause: "6.1"}
  s_r_max: {title: Greatest spacing along a rail, formula: 0.75 * d, unit: mm, clause: "6.2"}
  s_t_max_inner: {title: Greatest spacing between rails, formula: 2 * d, unit: mm, clause: "6.3"}
  s_t_max_outer: {formula: s_t_max_inner, unit: mm, clause: "6.3"}
  patterns: {value: [radial], clause: Search}
  patterns_tried: {value: [radial], clause: Search}
  s_r_min: {formula: stud_clearance, unit: mm, clause: Search}
  s_t_min: {value: 0, unit: mm, clause: Search}
  inner_zone: {formula: 2 * d, unit: mm, clause: Search}
  pivot_depth: {formula: "min(c_x, c_y) / 2", unit: mm, clause: Search}
  rail_angles: {value: [45, 30, 22.5], unit: deg, clause: Search}
  rails_at_openings: {value: cut, clause: Search}
  distribution_rails: {value: false, clause: Search}
  rail_overhang: {formula: s_0_min, unit: mm, clause: Range}
values:
  stud_ground: {formula: ground_round(locating(candidates)), clause: "5.1"}
  survey: {title: The layout as measured, formula: "survey_rails(rails, stud_ground)", clause: "5.1"}
  v_s:
    title: Stress that the studs carry
    formula: least_studs_in_row(survey) * stud_area * 400 * MPa / (u * radial_spacing(survey))
    unit: MPa
    clause: "5.1"
  u_out: {title: Outer perimeter needed, formula: V_Ed / (v_c / 2 * d), unit: mm, clause: "5.3"}
checks:
  with_studs: {when: &studs reinforcement == 'studs', demand: v_Ed, capacity: v_c / 2 + v_s, tags: [strength], clause: "5.1"}
  crushing: {when: *studs, demand: v_Ed, capacity: 1.8 * v_c, tags: [strength], clause: "5.2"}
  outside_studs:
    when: *studs
    demand: u_out
    capacity: effective_length(outer_perimeter_of(survey, d / 2, 2 * d, d))
    tags: [strength, extent]
    clause: "5.3"
  first_not_too_near: {when: *studs, demand: s_0_min, capacity: "least_face_distance(rails, placed)", clause: "6.1"}
  first_not_too_far: {when: *studs, demand: first_row_distance(survey), capacity: s_0_preferred, clause: "6.1"}
  along_rails: {when: *studs, demand: radial_spacing(survey), capacity: s_r_max, clause: "6.2"}
  between_rails: {when: *studs, demand: tangential_spacing(survey), capacity: s_t_max_inner, clause: "6.3"}
