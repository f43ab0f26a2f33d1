section: Cautions
source: Punchgraph's conventions

inputs:
  moments_given: {title: Moments are given, default: false}

values:
  alpha_s:
    title: ACI 318's factor for the location
    cases:
      - {when: location == 'internal', value: 40}
      - {when: location == 'corner', value: 20}
      - {value: 30}
    clause: 22.6.5.2
    source: &aci ACI 318-19, second-hand from public implementations
  f_cv_large:
    title: ACI 318's limit on the shear strength round a large support
    formula: (0.17 + 0.083 * alpha_s * d / effective_length(unshadowed(basic_perimeter))) * sqrt(f_ck)
    empirical: true
    unit: MPa
    clause: 22.6.5.2
    source: *aci

replace:
  beyond_the_figures:
    message: No figure of the code shows this site ({irregularity}), so the resultant moment acts on every pair of torsion strips.
    clause: Geometry
  not_checked:
    when: reinforcement != 'links'
    message: >-
      Not checked: bending and the transfer of moment to the column, the torsion strips' own reinforcement, beam shear,
      integrity steel through the column beyond the area of any that is given, and the fitments' extent of a quarter of the design strip.
    clause: Scope

notes:
  no_moment_at_edge:
    when: not moments_given and location != 'internal'
    message: No moment is given, though a support at an edge or a corner nearly always takes one. This code has no allowance for it.
    remedy: Give Mx and My, or ex and ey.
    clause: Loads

cautions:
  long_faces:
    title: large support
    when: f_cv_large < f_cv
    suppose: {f_cv: {formula: f_cv_large}}
    message: Shear gathers at the corners of a large support. This code ignores that; ACI 318 would limit f_cv to {f_cv_large}.
    clause: Cautions
  opening_nearer:
    title: opening slightly nearer
    when: distant_openings(plan) > 0
    suppose: {plan: {formula: "square_corners(cast_shadows_by_width(placed, control_distance + site_tolerance, 2.5))"}}
    message: An opening that is just too far away to count may be {site_tolerance} nearer than is stated.
    clause: Cautions
