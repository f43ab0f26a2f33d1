pack: csa-a23.3-19
version: 1.0.0
title: CSA A23.3-19, for normal-density concrete without prestress
source: CSA A23.3-19, second-hand from vendors' help pages and public implementations
status: provisional
parts: [connection, grades, bars, shortest, studs, costs, arms, usual-sizes, site-cautions, counted-studs, even-studs,
        eccentric-shear, eccentric-shear-outside, principal-axes]
include: [strength.yaml, studs.yaml, outside.yaml, stud-range.yaml]
section: Materials and critical section

inputs:
  moments_given: {title: Moments are given, default: false, source: Punchgraph's conventions}

parameters:
  phi_c: {title: Resistance factor for concrete, value: 0.65, above: 0, max: 1, clause: "8.4"}
  phi_s: {title: Resistance factor for reinforcement, value: 0.85, above: 0, max: 1, clause: "8.4"}

values:
  f_ck:
    title: Cylinder strength of the concrete
    symbol: f'c
    input: true
    formula: grade_strength
    unit: MPa
    min: 20
    max: 80
    remedy: Strengths from 20 to 80 MPa are covered.
    clause: 13.3.4
    reading: The sources give no range of strengths. That of 20 to 80 MPa is recalled.
  root_f_c: {title: Square root of f'c used in design, symbol: f_c_root, formula: "min(sqrt(f_ck), 8)", empirical: true,
             unit: MPa, clause: 13.3.4}
  d: {title: Effective depth, input: true, headline: true, formula: (d_x + d_y) / 2, unit: mm, min: 30,
      remedy: Bare numbers are mm., clause: 13.3.3}
  control_distance: {title: Distance to the critical section, symbol: a_o, formula: d / 2, unit: mm, clause: 13.3.3}
  overhang_max: {title: Length of an overhang that counts, symbol: a_max, formula: 1.0 * d, unit: mm, min: 0, clause: 13.3.3}
  opening_reach:
    title: Distance within which an opening counts
    symbol: a_open
    formula: 10 * h
    unit: mm
    clause: 13.3.3
    reading: The 10h is recalled, without a source.
  plan:
    title: Shadows of openings
    formula: square_corners(cast_shadows(placed, opening_reach, 'never'))
    clause: 13.3.3
    reading: A round support keeps its curve, which is shorter than the section round a square of equal area.
  b_o: {title: Critical perimeter, headline: true, formula: effective_length(basic_perimeter), unit: mm, min: 0,
        compare_as: perimeter, clause: 13.3.3}

replace:
  V_Ed: {symbol: V_f, clause: 13.3.5}
  candidates:
    formula: limit_overhangs(control_perimeters(plan, control_distance), overhang_max)
    clause: 13.3.3
    reading: The route is chosen by its whole length, and its overhangs are then cut. So strength steps where an edge begins to matter.
  basic_perimeter: {drawn: control, clause: 13.3.3}
  beyond_the_figures:
    message: >-
      No figure of the code shows this site ({irregularity}). The stresses follow from the section as it is drawn, and
      alpha_s is that of the more exposed of the two nearest locations.
    clause: Geometry
    source: Punchgraph's conventions
  not_checked:
    message: >-
      Not checked: bending, and the share of the moment that it transfers to the column, one-way shear, also across a
      corner, integrity steel through the column, and seismic drift.
    clause: Scope
    source: Punchgraph's conventions

limits:
  wall:
    when: shape in ('wall_end', 'wall_corner')
    message: the sources give no critical section for the end or corner of a wall
    remedy: Use ec2-2004 with the method shearfix.
    about: site
    clause: Scope
    source: Punchgraph's conventions
  in_tension:
    when: sigma_cp < 0 or min(n_x, n_y) < 0
    message: a slab in tension is not covered
    remedy: Use a code that counts in-plane stress.
    about: sigma_cp
    clause: Scope
    source: Punchgraph's conventions

notes:
  no_moments:
    when: not moments_given
    message: No moment is given, so the force acts at the support's centre. This code has no allowance in its place.
    remedy: Give Mx and My, or ex and ey.
    clause: Loads
    source: Punchgraph's conventions
  prestress_unused:
    when: sigma_cp > 0
    message: The in-plane compression of {sigma_cp} is unused, since the rules for prestressed slabs are not covered.
    about: sigma_cp
    clause: Scope
    source: Punchgraph's conventions
  far_opening:
    when: distant_openings(plan) > 0
    message: An opening beyond {opening_reach} is not deducted. As we recall the code, it counts if it lies in a column strip.
    remedy: If it does, override opening_reach.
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
