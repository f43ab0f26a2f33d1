section: Eccentricity

inputs:
  moments_given: {title: Moments are given, default: false, source: Punchgraph's conventions}

parameters:
  k_e_internal: {title: Approximate k_e for an internal column, symbol: k_e_int, value: 0.9, above: 0, max: 1, clause: 7.3.5.2}
  k_e_edge: {title: Approximate k_e for an edge column, value: 0.7, above: 0, max: 1, clause: 7.3.5.2}
  k_e_corner: {title: Approximate k_e for a corner column, symbol: k_e_cor, value: 0.65, above: 0, max: 1, clause: 7.3.5.2}

values:
  beta_method:
    title: Method for k_e
    input: true
    choices: [recommended, calculated, given]
    cases:
      - {when: moments_given, value: calculated}
      - {value: recommended}
    clause: 7.3.5.2
  whole_perimeter:
    title: Control perimeter with nothing taken out
    formula: unshadowed(locating(control_perimeters(shaded_plan, control_distance)))
    clause: 7.3.5.2
  e_ux:
    title: Eccentricity from the perimeter's centroid along x
    formula: max(abs(e_x - centroid(located_perimeter, 'x')), abs(e_x - centroid(whole_perimeter, 'x')))
    unit: mm
    clause: 7.3.5.2
    reading: &centroid The centroid is that of the whole perimeter or of the length that counts, whichever is further.
  e_uy:
    title: Eccentricity from the perimeter's centroid along y
    formula: max(abs(e_y - centroid(located_perimeter, 'y')), abs(e_y - centroid(whole_perimeter, 'y')))
    unit: mm
    clause: 7.3.5.2
    reading: *centroid
  e_u: {title: Eccentricity from the perimeter's centroid, formula: "hypot(e_ux, e_uy)", unit: mm, clause: 7.3.5.2}
  b_u:
    title: Diameter of a circle of the area inside the perimeter
    formula: sqrt(4 * enclosed_area(located_perimeter) / pi)
    unit: mm
    clause: 7.3.5.2
    reading: The area ends at the free edges, and openings are left out of it.
  beta:
    title: Eccentricity factor, the inverse of k_e
    input: true
    min: 1
    cases:
      - {when: beta_method == 'calculated', formula: 1 + e_u / b_u}
      - {when: location == 'internal', title: approximate, formula: 1 / k_e_internal}
      - {when: location == 'corner', title: approximate, formula: 1 / k_e_corner}
      - {when: location == 'edge', title: approximate, formula: 1 / k_e_edge}
      - {title: approximate, formula: 1 / k_e_edge, reading: A re-entrant corner takes the edge value.}
    clause: 7.3.5.2
  k_e: {title: Coefficient of eccentricity, headline: true, formula: 1 / beta, clause: 7.3.5.2}
  b_0: {title: Shear-resisting control perimeter, headline: true, compare_as: perimeter, formula: k_e * b_1, unit: mm,
        clause: 7.3.5.2}

replace:
  V_Ed: {compare_as: demand, clause: 7.3.5.2}
  small_moment:
    message: The moment is next to nothing. With none stated, the approximate k_e would apply in place of {k_e}.
    clause: Cautions
    source: Punchgraph's conventions
  beyond_the_figures:
    message: >-
      No figure of the code shows this site ({irregularity}), so the location is the more exposed of the two nearest.
      At level II, the whole eccentricity acts on the bars of each direction.
    clause: Geometry
    source: Punchgraph's conventions

notes:
  k_e_conditions:
    when: beta_method == 'recommended'
    message: >-
      The approximate k_e is for a braced structure whose adjacent spans are nearly equal. That is not checked.
    clause: 7.3.5.2
  no_moment_at_edge:
    when: not moments_given and location != 'internal' and (beta_method == 'calculated' or level == 'II')
    message: No moment is given, though a support at an edge or a corner nearly always takes one.
    remedy: Give Mx and My, or ex and ey.
    clause: Loads
    source: Punchgraph's conventions
  moments_unused:
    when: beta_method != 'calculated' and moments_given
    message: The moments are not used for k_e, because beta is {beta_method}.
    clause: Loads
    source: Punchgraph's conventions
