section: Control perimeters

values:
  control_distance: {title: Distance to the control perimeter, formula: 0.5 * d, unit: mm, clause: 8.4.2}
  straight_limit: {title: Most of a straight length that counts, formula: 3 * d, unit: mm, clause: 8.4.2(3)}
  plan:
    title: Shadows of openings
    formula: limit_straight_sides(cast_every_shadow(placed), straight_limit)
    clause: 8.4.2
    reading: The sources give no reach for openings, so every one is deducted. The limit is on the support's sides.
  b_05: {title: Control perimeter, symbol: b_0.5, headline: true, formula: effective_length(basic_perimeter), unit: mm,
         min: 0, clause: 8.4.2(2)}
  face_perimeter:
    title: The same perimeter at the face
    formula: at_distance(located_perimeter, 0 * mm)
    clause: 8.4.3(1)
  b_0: {title: Perimeter at the face, headline: true, formula: effective_length(face_perimeter), unit: mm,
        clause: 8.4.3(1)}
  b_ratio_whole:
    title: b_0 over b_0.5, without shadows
    formula: effective_length(unshadowed(face_perimeter)) / effective_length(unshadowed(located_perimeter))
    clause: 8.4.3(1)
  b_ratio:
    title: b_0 over b_0.5
    formula: max(b_0 / b_05, b_ratio_whole)
    clause: 8.4.3(1)
    reading: It is the greater of the ratios with and without shadows, so that an opening cannot raise k_pb.

limits:
  wall:
    when: shape in ('wall_end', 'wall_corner')
    message: the sources give no perimeter for the end or corner of a wall
    remedy: Use ec2-2004 with the method shearfix.
    about: site
    clause: 8.4.2
