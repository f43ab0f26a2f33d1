section: Setting out
source: Punchgraph's conventions

inputs:
  pattern: {title: Rail pattern, choices: [radial, cruciform], default: radial}

parameters:
  patterns: {title: Permitted patterns, value: [radial, cruciform], choices: [radial, cruciform], clause: Search}
  patterns_tried: {title: Patterns tried by default, value: [radial], choices: [radial, cruciform],
                   clause: Search}
  rail_angles: {title: Angles between radial rails, value: [45, 30, 22.5, 18, 15], unit: deg, min: 3, clause: Search}
  pivot_depth: {title: Depth of a fan's pivot inside the faces, formula: "min(min(c_x, c_y) / 2, 0.75 * d)", unit: mm,
                clause: "10", source: "LinkStudPSR design manual to EC2, v3.2"}
  cruciform_corners: {title: Rails at a cruciform's corners, value: diagonal, choices: [diagonal, paired], clause: Search}
  corner_rail_offset: {title: Distance between two rails at a corner, formula: 0.75 * d, unit: mm, clause: Search}
  rails_at_openings: {title: Treatment of rails at openings, value: cut, choices: [cut, demote], clause: Search}
  distribution_rails: {title: Keep distribution rails, value: false, clause: Search}
  s_0_preferred: {title: Preferred distance to the first stud, formula: s_0_max, unit: mm, clause: Search}
  s_r_min: {title: Minimum spacing tried, formula: "min(stud_clearance, s_r_max)", unit: mm, clause: Search}
  s_t_min: {title: Minimum tangential spacing, value: 0, unit: mm, clause: Search}

values:
  rail_overhang: {title: Length of rail beyond each end stud, formula: s_0, unit: mm, clause: Range}

limits:
  cruciform_needs_rectangle:
    when: pattern == 'cruciform' and shape != 'rectangle'
    message: a cruciform layout needs a rectangular support
    remedy: Use the radial pattern.
    about: pattern
    clause: Search
