section: Wall
source: Punchgraph's conventions

values:
  t: {title: Thickness of the wall, formula: wall_thickness(site), unit: mm, clause: Geometry}
  wall_length:
    title: Length of wall in the loaded area
    symbol: l
    input: true
    when: given(t)
    formula: min(2 * t, 1.5 * d)
    unit: mm
    clause: Walls
    reading: >-
      The code has no walls. The end of one is taken as an edge column and a corner as a corner column, as long as twice the
      wall's thickness and at most 1.5d. This is the Shearfix manual's length.

limits:
  wall:
    when: >
      given(t) and (given(edge_distance) and (not on_floor(site) or edge_distance <= opening_reach)
                    or given(notch_x) and (not on_floor(site) or notch_distance(site) <= opening_reach))
    message: the end or corner of a wall is not covered together with a free edge
    remedy: Leave out an edge that is too far away to matter. On a floor, one beyond {opening_reach} is allowed.
    about: site
    clause: Scope

notes:
  wall_interpreted:
    when: given(t)
    message: >-
      The code has no clause for a wall. By our interpretation {wall_length} of it carries the force that is given, and the
      rest is not checked.
    remedy: Give the force on that length, and check the slab along the wall for beam shear.
    clause: Walls
  long_wall:
    when: given(t) and wall_length > min(2 * t, 1.5 * d)
    message: The given {wall_length} of wall all counts, though shear gathers within two thicknesses, or 1.5d, of its end.
    clause: Walls
