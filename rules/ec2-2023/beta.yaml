section: Eccentricity factor

inputs:
  moments_given: {title: Moments are given, default: false, source: Punchgraph's conventions}

parameters:
  beta_internal: {title: Approximate beta for an internal column, symbol: beta_int, value: 1.15, clause: Table 8.3}
  beta_edge: {title: Approximate beta for an edge column, value: 1.4, clause: Table 8.3}
  beta_corner: {title: Approximate beta for a corner column, symbol: beta_cor, value: 1.5, clause: Table 8.3}

values:
  beta_method:
    title: Method for beta
    input: true
    choices: [recommended, calculated, given]
    cases:
      - {when: moments_given, value: calculated}
      - {value: recommended}
    clause: Table 8.3
  e_bx: {title: Eccentricity from the perimeter's centroid along x, when: beta_method == 'calculated', unit: mm,
         formula: "abs(e_x - centroid(located_perimeter, 'x'))", clause: Table 8.3}
  e_by: {title: Eccentricity from the perimeter's centroid along y, when: beta_method == 'calculated', unit: mm,
         formula: "abs(e_y - centroid(located_perimeter, 'y'))", clause: Table 8.3}
  e_b:
    title: Effective eccentricity
    unit: mm
    cases:
      - when: irregularity != 'none'
        title: no figure shows the site
        formula: hypot(e_bx, e_by)
        reading: The table's reductions at an edge and a corner are for square sites. Any other takes the whole resultant.
      - {when: location == 'corner', formula: 0.27 * (e_bx + e_by)}
      - {when: "location == 'edge' and inward(located_perimeter, 'x') != 0", formula: 0.5 * e_bx + e_by}
      - {when: location == 'edge', formula: e_bx + 0.5 * e_by}
      - {when: location == 'internal', formula: "hypot(e_bx, e_by)"}
      - {formula: "hypot(e_bx, e_by)", reading: A re-entrant corner takes the resultant as an internal column does.}
    clause: Table 8.3
  b_b:
    title: Mean width of the perimeter
    when: beta_method == 'calculated'
    unit: mm
    cases:
      - when: irregularity != 'none'
        title: no figure shows the site
        formula: sqrt(least_enclosing_area(located_perimeter))
        reading: The least and the greatest width are the sides of the smallest rectangle round the perimeter.
      - formula: sqrt(perimeter_width(located_perimeter, 'x') * perimeter_width(located_perimeter, 'y'))
        reading: The least and the greatest width are taken along x and y.
    clause: Table 8.3
  beta:
    title: Eccentricity factor
    symbol: beta_e
    input: true
    headline: true
    min: 1
    cases:
      - {when: beta_method == 'calculated', title: refined, formula: "max(1 + 1.1 * e_b / b_b, 1.05)"}
      - {when: location == 'internal', title: approximate, formula: beta_internal}
      - {when: location == 'corner', title: approximate, formula: beta_corner}
      - {when: location == 'edge', title: approximate, formula: beta_edge}
      - {title: approximate, formula: beta_edge, reading: A re-entrant corner takes the edge value.}
    clause: Table 8.3

replace:
  beyond_the_figures:
    message: >-
      No figure of the code shows this site ({irregularity}), so beta is taken on the safe side, and the location is the
      more exposed of the two nearest.
    clause: Geometry
    source: Punchgraph's conventions

notes:
  beta_conditions:
    when: beta_method == 'recommended'
    message: The approximate beta holds only under the conditions of this clause, which are not checked.
    clause: 8.4.2(6)
  no_moment_at_edge:
    when: beta_method == 'calculated' and not moments_given and location != 'internal'
    message: Beta is calculated with no moment, though a support at an edge or a corner nearly always takes one.
    remedy: Give Mx and My, or ex and ey.
    clause: Loads
    source: Punchgraph's conventions
  moments_unused:
    when: beta_method != 'calculated' and moments_given
    message: The moments are not used, because beta is {beta_method}.
    clause: Loads
    source: Punchgraph's conventions
