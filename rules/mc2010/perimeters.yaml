section: Control perimeter

values:
  control_distance: {title: Distance to the control perimeter, symbol: a_1, formula: 0.5 * d, unit: mm, clause: 7.3.5.2}
  straight_limit: {title: Maximum effective straight length, symbol: l_max, formula: 3 * d, unit: mm, clause: 7.3.5.2,
                   reading: It is recalled. An implementation of SIA 262 agrees.}
  opening_reach: {title: Reach for openings, symbol: a_open, formula: 5 * d, unit: mm, clause: 7.3.5.2,
                  reading: It is recalled. An implementation of SIA 262 agrees.}
  shaded_plan: {title: Shadows of openings, formula: "cast_shadows(placed, opening_reach, 'never')",
                clause: 7.3.5.2}
  plan: {title: Shadows and long sides, formula: "limit_straight_sides(shaded_plan, straight_limit)", clause: 7.3.5.2}
  b_1: {title: "Basic control perimeter, less shadows and long sides", headline: true,
        formula: effective_length(basic_perimeter), unit: mm, clause: 7.3.5.2}

replace:
  candidates:
    formula: limit_runs_to_edges(control_perimeters(plan, control_distance), straight_limit / 2)
    clause: 7.3.5.2
    reading: >-
      A straight side counts for 1.5 d_v from each corner. One that runs to a free edge has one corner, so 1.5 d_v of it
      counts, overhang included; this is the safer of two readings. The route is chosen by its whole length.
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
    message: the sources give no perimeter and no moments for the end or corner of a wall
    remedy: Use ec2-2004 with the method shearfix.
    about: site
    clause: Scope
    source: Punchgraph's conventions

cautions:
  opening_nearer:
    title: opening slightly nearer
    when: distant_openings(plan) > 0
    suppose: {opening_reach: {formula: opening_reach + site_tolerance}}
    message: An opening that is just too far away to count may be {site_tolerance} nearer than is stated.
    clause: Cautions
    source: Punchgraph's conventions
