section: Control perimeters

inputs:
  large_columns:
    title: Treatment of large and elongated supports
    option: true
    choices: [best_practice, ec2]
    default: best_practice
    clause: "6"

values:
  longest_straight:
    title: Longest straight side
    formula: max(straight_side(placed, 'x'), straight_side(placed, 'y'))
    unit: mm
    clause: Table 4
  aspect_limit:
    title: Straight length at an aspect ratio of 4
    symbol: l_4b
    when: not given(t)
    formula: 4 * support_width(placed, 'least') - 2 * corner_radius(placed)
    unit: mm
    clause: 6, Table 4
  straight_limit:
    title: Maximum effective length of a straight side
    symbol: l_max
    when: not given(t)
    unit: mm
    cases:
      - {when: large_columns == 'ec2', formula: aspect_limit}
      - {formula: "min(aspect_limit, 3 * d)"}
    clause: 6, Table 4
  shaded_plan:
    title: Shadows of real openings
    formula: cast_shadows(placed, opening_reach, 'always')
    clause: "10"
    reading: >-
      The manual widens a rectangular opening whichever side is the longer. Its tangents are parted about their
      bisector, and never cast less shadow than the code's.

  side_x: {title: Length of a whole face along x, symbol: l_1x, when: not given(t), unit: mm, clause: Table 4,
           formula: "min(straight_side(placed, 'x'), straight_limit) + pi * corner_radius(placed) / 2"}
  side_y: {title: Length of a whole face along y, symbol: l_1y, when: not given(t), unit: mm, clause: Table 4,
           formula: "min(straight_side(placed, 'y'), straight_limit) + pi * corner_radius(placed) / 2"}
  part_x:
    title: Length of a face along x towards an edge
    symbol: l_x_u0
    when: location in ('edge', 'corner', 'reentrant')
    unit: mm
    cases:
      - {when: "straight_side(placed, 'x') == 0", title: round, formula: "min(face_x, 1.5 * d)"}
      - when: location == 'reentrant' and notch_x < -corner_radius(placed)
        title: cut by the notch
        formula: min(c_x - corner_radius(placed) + notch_x, aspect_limit / 2, 1.5 * d)
      - formula: min(straight_side(placed, 'x'), aspect_limit, 1.5 * d) + pi * corner_radius(placed) / 4
    clause: Table 4
    reading: Table 3 has no oval at a re-entrant corner; its faces count as they do at an edge.
  part_y:
    title: Length of a face along y towards an edge
    symbol: l_y_u0
    when: location in ('edge', 'corner', 'reentrant')
    unit: mm
    cases:
      - {when: "straight_side(placed, 'y') == 0", title: round, formula: "min(face_y, 1.5 * d)"}
      - when: location == 'reentrant' and notch_y < -corner_radius(placed)
        title: cut by the notch
        formula: min(c_y - corner_radius(placed) + notch_y, aspect_limit / 2, 1.5 * d)
      - formula: min(straight_side(placed, 'y'), aspect_limit, 1.5 * d) + pi * corner_radius(placed) / 4
    clause: Table 4
  l_u0:
    title: Length of wall in u_0
    formula: min(2 * t, 1.5 * d, wall_length)
    unit: mm
    clause: Table 4
    reading: The table does not bound this by a given length; it is never taken as more.

replace:
  wall_length:
    cases:
      - {when: large_columns == 'ec2', formula: 2 * t}
      - {formula: "min(2 * t, 1.5 * d)"}
    clause: Table 4
  long_faces:
    yields: true
    when: large_columns == 'ec2' and longest_straight > 3 * d and not given(t)
    suppose: {large_columns: best_practice}
    message: Shear gathers at the corners of a large support. The Shearfix manual's best practice counts 3d of each straight side.
    clause: Cautions
    source: Punchgraph's conventions
  placed:
    cases:
      - {when: given(t), formula: "with_wall_length(site, wall_length)"}
      - {when: given(a_free), formula: "with_base_edges(site, a_free)"}
      - {formula: site}
    clause: "9.1"
  plan:
    yields: true
    cases:
      - {when: given(t), formula: shaded_plan}
      - formula: virtual_openings(limit_straight_sides(shaded_plan, straight_limit), control_distance, opening_reach)
    clause: 6, 7
    reading: Figure 5 was not available to us. A virtual opening starts at the slab's edge and is as wide as the face towards it.
  u_0_gross:
    yields: true
    cases:
      - {when: location == 'internal', formula: 2 * (side_x + side_y)}
      - {when: location == 'edge' and edge_axis == 'x', formula: side_y + 2 * part_x}
      - {when: location == 'edge', formula: side_x + 2 * part_y}
      - {when: location == 'corner', formula: part_x + part_y}
      - {when: location == 'reentrant', formula: side_x + side_y + part_x + part_y}
      - {when: location == 'wall_end', formula: 2 * l_u0 + t}
      - {when: location == 'wall_corner', formula: 2 * l_u0}
    clause: Table 3
  reduced_x:
    yields: true
    cases:
      - {when: given(t), formula: "min(t, 1.5 * d)"}
      - {formula: "min(straight_side(placed, 'x'), aspect_limit, 3 * d) / 2"}
    clause: Table 4
  reduced_y:
    yields: true
    cases:
      - {when: given(t), formula: "min(t, 1.5 * d)"}
      - {formula: "min(straight_side(placed, 'y'), aspect_limit, 3 * d) / 2"}
    clause: Table 4
