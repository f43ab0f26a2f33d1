section: Cautions
source: Punchgraph's conventions

replace:
  small_moment:
    when: beta_method == 'calculated' and hypot(e_x, e_y) <= slight_eccentricity and not given(l_base_x)
    clause: Cautions

cautions:
  force_near_axis:
    title: force on the line between inward and outward
    when: given(inwardness) and inwardness != 0 and abs(inwardness) <= slight_eccentricity
    suppose: {inwardness: 0}
    message: The force lies within {slight_eccentricity} of the line at which beta changes from one formula to another.
    clause: Cautions
  force_within_skew:
    title: force along a skew edge
    governs: true
    when: given(inwardness) and inwardness != 0 and abs(inwardness) <= 1.01 * hypot(e_x, e_y) * sin(edge_skew(located_perimeter))
    suppose: {inwardness: 0}
    message: The edge is slightly skew, and the force lies inward by one measure and not by the other. The greater beta is taken.
    clause: Cautions
  second_moment:
    title: slight moment about the other axis
    when: >
      beta_method == 'calculated' and location == 'internal' and shape == 'rectangle'
      and (e_x == 0 or e_y == 0) and hypot(e_x, e_y) > 0
    suppose: {beta_biaxial: {formula: "1 + 1.8 * hypot(e_x / (c_y + 4 * d), e_y / (c_x + 4 * d))"}}
    message: The slightest moment about the other axis would bring in equation (6.43).
    clause: Cautions
  long_faces:
    title: large support
    when: >
      shape in ('rectangle', 'oval', 'polygon') and max(straight_side(placed, 'x'), straight_side(placed, 'y')) > 3 * d
      and not (given(wide_head) and wide_head)
    suppose: {plan: {formula: "limit_straight_sides(plan, 3 * d)"}}
    message: >-
      Shear gathers at the corners of a large support. This code counts the whole perimeter, where its successor of 2023
      and the Shearfix manual count 3d of each straight side.
    clause: Cautions
  opening_nearer:
    title: opening slightly nearer
    when: distant_openings(plan) > 0
    suppose: {opening_reach: {formula: opening_reach + site_tolerance}}
    message: An opening that is just too far away to count may be {site_tolerance} nearer than is stated.
    clause: Cautions
