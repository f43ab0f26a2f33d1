pack: aci318-19
version: 1.6.0
title: ACI 318-19, SI, for normal-weight concrete
source: ACI 318-19, second-hand from public implementations
status: provisional
parts: [connection, grades, bars, steel-ratio, shortest, studs, costs, arms, usual-sizes, site-cautions, counted-studs, even-studs,
        eccentric-shear, eccentric-shear-outside, principal-axes, walls, heads, relief, integrity]
include: [relief.yaml, prestress.yaml, strength.yaml, flexure.yaml, studs.yaml, outside.yaml, integrity.yaml, stud-range.yaml]
section: Materials and critical section

inputs:
  moments_given: {title: Moments are given, default: false, source: Punchgraph's conventions}

parameters:
  phi: {title: Strength reduction factor, value: 0.75, above: 0, max: 1, clause: 21.2.1}
  f_yt:
    title: Yield strength of the studs used in design
    option: true
    unit: MPa
    above: 0
    max: 420
    remedy: Stronger studs count as 420 MPa.
    cases:
      - {when: stud_range == 'astm_a1044', title: ASTM A1044 studs, value: 51 ksi}
      - {value: 420}
    clause: 22.6.3

values:
  f_ck:
    title: Cylinder strength of the concrete
    symbol: f'c
    input: true
    formula: grade_strength
    unit: MPa
    min: 17
    max: 100
    remedy: Strengths from 17 to 100 MPa are covered.
    clause: 22.6.3
    reading: The sources give no range of strengths, so only usual ones are taken.
  root_f_c: {title: Square root of f'c used in design, symbol: f_c_root, formula: "min(sqrt(f_ck), 8.3)", empirical: true,
             unit: MPa, clause: 22.6.3}
  d: {title: Effective depth, input: true, headline: true, formula: (d_x + d_y) / 2, unit: mm, min: 30,
      remedy: Bare numbers are mm., clause: 22.6.2}
  control_distance: {title: Distance to the critical section, symbol: a_o, formula: d / 2, unit: mm, clause: 22.6.4}
  opening_reach: {title: Distance within which an opening counts, symbol: a_open, formula: 4 * h, unit: mm, clause: 22.6.4}
  plan:
    title: Shadows of openings
    formula: square_corners(cast_shadows(placed, opening_reach, 'never'))
    clause: 22.6.4
    reading: A round support keeps its curve, which is shorter than the section round a square of equal area.
  b_o: {title: Critical perimeter, headline: true, formula: effective_length(basic_perimeter), unit: mm, min: 0,
        compare_as: perimeter, clause: 22.6.4}

replace:
  V_Ed: {symbol: V_u, clause: 8.4.4.2}
  placed:
    cases:
      - {when: given(t), formula: "with_wall_length(site, wall_length)"}
      - {when: given(a_free), formula: "with_base_edges(site, a_free)"}
      - {formula: site}
    clause: Geometry
    source: Punchgraph's conventions
  head:
    clause: 22.6.4.1
    reading: The column is the head for the section outside it, and its sides give beta there.
  wide_head:
    formula: head_projection(site, 'greatest') >= (d + h_H) / 2
    clause: 22.6.4.1
    reading: A section that would lie wholly beyond the head is not checked. That outside the head governs.
  h_H_ef:
    cases:
      - {when: wide_head, formula: "min(h_H, max(2 * head_projection(site, 'least') - d, 0))"}
      - {formula: h_H}
    clause: 22.6.4.1
    reading: Only so much of the head's depth counts that the section inside lies in the head all round.
  beyond_the_figures:
    message: >-
      No figure of the code shows this site ({irregularity}). The stresses follow from the section as it is drawn, and
      alpha_s is that of the more exposed of the two nearest locations.
    clause: Geometry
    source: Punchgraph's conventions
  not_checked:
    message: >-
      Not checked: bending, and the share of the moment that it transfers to the column (8.4.2.2), one-way shear,
      {integrity_unchecked}, and seismic drift.
    clause: Scope
    source: Punchgraph's conventions

limits:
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

cautions:
  opening_nearer:
    title: opening slightly nearer
    when: distant_openings(plan) > 0
    suppose: {opening_reach: {formula: opening_reach + site_tolerance}}
    message: An opening that is just too far away to count may be {site_tolerance} nearer than is stated.
    clause: Cautions
    source: Punchgraph's conventions
