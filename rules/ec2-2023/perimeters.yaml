section: Control perimeters

values:
  control_distance: {title: Distance to the control perimeter, symbol: a_0.5, formula: 0.5 * d, unit: mm, clause: 8.4.2}
  straight_limit: {title: Maximum effective straight length, symbol: l_max, formula: 3 * d, unit: mm, clause: 8.4.2(3)}
  plan:
    title: Shadows of openings
    cases:
      - when: on_floor(site)
        formula: limit_straight_sides(cast_shadows(placed, 6 * d, 'never'), straight_limit)
        reading: The sources give no reach for openings. On a floor, that of the 2004 text is kept.
      - formula: limit_straight_sides(cast_every_shadow(placed), straight_limit)
        reading: The sources give no reach for openings, so every one that a case lists is deducted.
    clause: 8.4.2
  b_05: {title: Control perimeter, symbol: b_0.5, headline: true, formula: effective_length(basic_perimeter), unit: mm,
         compare_as: perimeter, min: 0, clause: 8.4.2(2)}
  face_perimeter:
    title: Control perimeter taken at the face
    formula: at_distance(located_perimeter, 0 * mm)
    clause: 8.4.3(1)
  b_0: {title: Perimeter at the face, headline: true, formula: effective_length(face_perimeter), unit: mm,
        clause: 8.4.3(1)}
  b_ratio_whole:
    title: Ratio of b_0 to b_0.5, ignoring openings
    symbol: kappa_b_g
    formula: >
      max(effective_length(unshadowed(face_perimeter)),
          effective_length(unshadowed(located_perimeter))
          - pi * control_distance * swept_angle(located_perimeter) / (180 * deg))
      / effective_length(unshadowed(located_perimeter))
    clause: 8.4.3(1)
    reading: The perimeter is shorter at the face by no more than its turning gives, whatever its long sides lose there.
  b_ratio:
    title: Ratio of b_0 to b_0.5
    symbol: kappa_b
    formula: max(b_0 / b_05, b_ratio_whole)
    clause: 8.4.3(1)
    reading: It is the greater of the ratios with and without shadows, so that an opening cannot raise k_pb.

replace:
  candidates:
    formula: limit_runs_to_edges(control_perimeters(plan, control_distance), straight_limit / 2)
    clause: 8.4.2(3)
    reading: >-
      A straight side counts for 1.5 d_v from each corner. One that runs to a free edge has one corner, so 1.5 d_v of it
      counts, overhang included; this is the safer of two readings. The route is chosen by its whole length. The perimeter
      outside the studs loses the strip in front of what does not count.
  other_route:
    suppose:
      candidates:
        formula: >
          limit_runs_to_edges(without_shortest(control_perimeters(plan, control_distance), 2 * site_tolerance),
                              straight_limit / 2)
    clause: Cautions
    source: Punchgraph's conventions

limits:
  wall:
    when: shape in ('wall_end', 'wall_corner')
    message: the sources give no perimeter for the end or corner of a wall
    remedy: Use ec2-2004 with the method shearfix.
    about: site
    clause: Scope
    source: Punchgraph's conventions
