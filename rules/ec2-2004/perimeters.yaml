section: Control perimeters

values:
  opening_reach: {title: Distance within which an opening counts, symbol: a_open, formula: 6 * d, unit: mm, clause: 6.4.2(3)}
  control_distance: {title: Distance to the basic control perimeter, symbol: a_1, formula: 2 * d, unit: mm, clause: 6.4.2(1)}
  plan:
    title: Shadows of openings
    formula: cast_shadows(placed, opening_reach, 'radial')
    clause: 6.4.2(3), Figure 6.14
    reading: >-
      Overlapping shadows are taken once. The radial side of an opening is the one along the axis nearer to it. An end
      of a perimeter that would miss a notch runs to its corner.
  candidates: {title: Candidate control perimeters, formula: "control_perimeters(plan, control_distance)", clause: 6.4.2(4)}
  basic_perimeter:
    title: Shortest control perimeter
    drawn: control
    cases:
      - when: given(head_circle) and effective_length(head_circle) < effective_length(shortest(candidates))
        title: round a narrow head
        formula: head_circle
        clause: 6.4.2(8)
      - {formula: shortest(candidates)}
    clause: 6.4.2(4)
  located_perimeter:
    title: Perimeter that sets the location
    formula: locating(candidates)
    clause: Geometry
    source: Punchgraph's conventions
    reading: An opening may make a location more exposed, but never less, so that it cannot lower beta or lengthen u_0.
  location: {title: Location, formula: location_of(located_perimeter), clause: 6.4.2(4)}
  edge_axis:
    title: Axis across the edge
    when: location in ('edge', 'wall_end')
    cases:
      - {when: "inward(located_perimeter, 'x') != 0", value: x}
      - {value: y}
    clause: Figure 6.15

  face_x:
    title: Length of a face along x
    symbol: l_x
    formula: straight_side(placed, 'x') + pi * corner_radius(placed) / 2
    unit: mm
    clause: 6.4.5(3)
    reading: The code gives u_0 for rectangles. A quarter of a circle is taken as one face, as both stud manuals do.
  face_y:
    title: Length of a face along y
    symbol: l_y
    formula: straight_side(placed, 'y') + pi * corner_radius(placed) / 2
    unit: mm
    clause: 6.4.5(3)
  u_0_gross:
    title: Perimeter of the support, ignoring openings
    symbol: u_0_g
    unit: mm
    cases:
      - {when: location == 'internal', formula: 2 * (face_x + face_y)}
      - {when: location == 'edge' and edge_axis == 'x', formula: "min(face_y + 3 * d, face_y + 2 * face_x)"}
      - {when: location == 'edge', formula: "min(face_x + 3 * d, face_x + 2 * face_y)"}
      - {when: location == 'corner', formula: "min(3 * d, face_x + face_y)"}
      - when: location == 'reentrant'
        formula: >
          face_x + face_y + max(min(face_x, face_x + notch_x, 1.5 * d), 0)
          + max(min(face_y, face_y + notch_y, 1.5 * d), 0)
        reading: The code has no re-entrant corner. Each face at the notch counts as a side face does at an edge.
      - when: location == 'wall_end'
        formula: t + 2 * min(wall_length, 1.5 * d)
        reading: The faces of a wall count as an edge column's do, and at its corner as a corner column's.
      - {when: location == 'wall_corner', formula: "2 * min(wall_length, 1.5 * d)"}
    clause: 6.4.5(3)
  face_in_slab:
    title: Perimeter of the support within the notched slab
    symbol: u_0_slab
    when: given(notch_x) and max(notch_x, notch_y) < 0
    formula: effective_length(face_of(located_perimeter))
    unit: mm
    clause: Geometry
    source: Punchgraph's conventions
    reading: The formulas assume a support that lies wholly in the slab. Where a notch cuts into it, u_0 is at most this.
  u_0_irregular:
    title: Perimeter of the support where no figure shows the site
    symbol: u_0_irr
    when: irregularity != 'none' and location not in ('strip', 'wall_end', 'wall_corner')
    unit: mm
    cases:
      - when: location == 'reentrant'
        formula: >
          min(0.75 * effective_length(face_of(located_perimeter)),
              face_x + face_y + min(face_x, face_y, 3 * d) - shadowed_length(face_of(located_perimeter)))
      - formula: >
          max(effective_length(inner_part(face_of(located_perimeter), 1.5 * d, 1)),
              min(effective_length(face_of(located_perimeter)), 3 * d - shadowed_length(face_of(located_perimeter))))
    clause: Geometry
    source: Punchgraph's conventions
    reading: >-
      As the figures have it, the faces count for 1.5d from the support's innermost point, measured square to each edge,
      but for no less than at a corner. A polygon is its convex hull. A re-entrant corner keeps three quarters of its outline at most.
  u_0:
    title: Perimeter of the support
    headline: true
    unit: mm
    cases:
      - when: given(u_0_irregular) and given(u_0_gross)
        title: no figure shows the site
        formula: min(u_0_gross - shadowed_length(face_of(located_perimeter)), u_0_irregular)
      - {when: given(u_0_irregular), title: no figure shows the site, formula: u_0_irregular}
      - when: given(face_in_slab)
        title: cut by the notch
        formula: min(u_0_gross - shadowed_length(face_of(located_perimeter)), face_in_slab)
      - formula: u_0_gross - shadowed_length(face_of(located_perimeter))
    clause: 6.4.5(3)
  u_1:
    title: Basic control perimeter
    compare_as: perimeter
    headline: true
    formula: effective_length(basic_perimeter)
    unit: mm
    clause: 6.4.2

  beyond_edge:
    title: Projection of the support beyond the edge of a notch
    symbol: l_proj
    unit: mm
    cases:
      - {when: location == 'edge', formula: "max(-edge_gap(located_perimeter, edge_axis), 0)"}
      - {value: 0}
    clause: Geometry
    source: Punchgraph's conventions
  reduced_x:
    title: Part of a side along x in u_1*
    symbol: l_x_red
    when: location not in ('internal', 'reentrant')
    formula: min(max(straight_side(placed, 'x') - beyond_edge, 0) / 2, 1.5 * d)
    unit: mm
    clause: Figure 6.20
  reduced_y:
    title: Part of a side along y in u_1*
    symbol: l_y_red
    when: location not in ('internal', 'reentrant')
    formula: min(max(straight_side(placed, 'y') - beyond_edge, 0) / 2, 1.5 * d)
    unit: mm
    clause: Figure 6.20
  u_1_star:
    title: Reduced control perimeter
    when: location not in ('internal', 'reentrant')
    unit: mm
    cases:
      - when: given(u_0_irregular)
        title: no figure shows the site
        formula: effective_length(inner_part(located_perimeter, 1.5 * d, 0.5))
        reading: >-
          What counts lies within half the support's depth, and 1.5d, of its innermost point, measured square to each edge.
      - formula: effective_length(reduced(located_perimeter, reduced_x, reduced_y, 1.5 * d))
        reading: The figure shows rectangles. A curved side keeps 1.5d of its last eighth turn, as both stud manuals have it.
    clause: 6.4.3(4), Figure 6.20

replace:
  placed:
    cases:
      - {when: given(t), formula: "with_wall_length(site, wall_length)"}
      - {when: given(a_free), formula: "with_base_edges(site, a_free)"}
      - {formula: site}
    clause: Geometry
    source: Punchgraph's conventions
  beyond_the_figures:
    message: >-
      No figure of the code shows this site ({irregularity}), so u_0 and beta are taken on the safe side, and the location
      is the more exposed of the two nearest.
    clause: Geometry
    source: Punchgraph's conventions

limits:
  opposite_edges:
    when: location == 'strip'
    message: two opposite free edges both matter, so the slab spans one way here
    remedy: Check it for beam shear.
    about: site
    clause: Scope
    source: Punchgraph's conventions
  no_perimeter_left:
    when: location not in ('strip', 'wall_end', 'wall_corner') and min(u_0, u_1) < 1 * mm
    message: shadows, walls or other supports leave no effective perimeter
    remedy: Move or shrink the openings, or check where the support stands.
    about: site
    clause: Geometry
    source: Punchgraph's conventions

notes:
  sharp_corner:
    when: location == 'corner' and beta_method == 'recommended' and swept_angle(located_perimeter) < 80 * deg
    message: The slab's corner is sharper than a right angle, which the recommended beta may not allow for.
    remedy: Give the moments.
    clause: Geometry
    source: Punchgraph's conventions
  wall_like:
    when: shape in ('rectangle', 'oval', 'polygon') and support_width(placed, 'greatest') > 4 * support_width(placed, 'least')
    message: The support is over four times as long as it is wide, so shear will gather at its ends.
    remedy: The whole perimeter is counted; the method shearfix limits it.
    clause: 9.5.1(1)
