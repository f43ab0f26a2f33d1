section: Eccentricity factor

inputs:
  moments_given: {title: Moments are given, default: false, source: Punchgraph's conventions}

parameters:
  beta_internal: {title: Recommended beta for an internal column, symbol: beta_int, national: true, value: 1.15,
                  clause: "6.4.3(6), Figure 6.21N"}
  beta_edge: {title: Recommended beta for an edge column, national: true, value: 1.4, clause: "6.4.3(6), Figure 6.21N"}
  beta_corner: {title: Recommended beta for a corner column, symbol: beta_cor, national: true, value: 1.5,
                clause: "6.4.3(6), Figure 6.21N"}
  beta_wall_end: {title: Recommended beta for a wall's end, symbol: beta_we, national: true, formula: beta_edge,
                  clause: 6.4.3(6),
                  reading: "The figure has no walls. An end is taken as an edge column, and a corner as a corner column."}
  beta_wall_corner: {title: Recommended beta for a wall's corner, symbol: beta_wc, national: true, formula: beta_corner,
                     clause: 6.4.3(6)}

values:
  beta_method:
    title: Method for beta
    input: true
    choices: [recommended, calculated, given]
    cases:
      - {when: moments_given, value: calculated}
      - {when: given(l_base_x), title: a pad, value: calculated, clause: 6.4.4(2), equation: 6.49}
      - {value: recommended}
    clause: 6.4.3
  beta_recommended:
    title: Recommended beta
    symbol: beta_rec
    when: beta_method == 'recommended'
    cases:
      - {when: location == 'internal', formula: beta_internal}
      - {when: location == 'edge', formula: beta_edge}
      - {when: location == 'corner', formula: beta_corner}
      - {when: location == 'wall_end', formula: beta_wall_end}
      - {when: location == 'wall_corner', formula: beta_wall_corner}
      - when: location == 'reentrant'
        formula: beta_edge
        reading: The figure has no re-entrant corner. It lies between internal and edge, and takes the greater.
    clause: 6.4.3(6)

  whole_perimeter:
    title: Perimeter for W_1
    when: beta_method == 'calculated'
    cases:
      - {when: given(head_circle) and location == 'internal', title: round a narrow head, formula: unshadowed(basic_perimeter)}
      - {formula: unshadowed(located_perimeter)}
    clause: 6.4.3(3)
    reading: Openings are left out of u_1 / W_1 and of the centroid, and counted in u_1 / u_1*, as in the Shearfix manual.
  u_1_whole: {title: Length of u_1 ignoring openings, symbol: u_1_g, formula: effective_length(whole_perimeter), unit: mm,
              clause: 6.4.3(3)}
  x_0: {title: Centroid of u_1 along x, formula: "centroid(whole_perimeter, 'x')", unit: mm, clause: 6.4.3(3)}
  y_0: {title: Centroid of u_1 along y, formula: "centroid(whole_perimeter, 'y')", unit: mm, clause: 6.4.3(3)}
  W_1x: {title: W_1 for eccentricity along x, formula: "plastic_modulus(whole_perimeter, 'x')", unit: mm2,
         clause: 6.4.3(3), equation: 6.40}
  W_1y: {title: W_1 for eccentricity along y, formula: "plastic_modulus(whole_perimeter, 'y')", unit: mm2,
         clause: 6.4.3(3), equation: 6.40}
  k_x:
    title: Fraction of the moment transferred by shear, along x
    when: beta_method == 'calculated' or given(footing)
    cases:
      - {when: shape == 'circle', value: 0.6, equation: 6.42}
      - table: {of: c_x / c_y, rows: &table_6_1 {0.5: 0.45, 1: 0.6, 2: 0.7, 3: 0.8}, outside: hold}
    clause: Table 6.1
  k_y:
    title: Fraction of the moment transferred by shear, along y
    when: beta_method == 'calculated' or given(footing)
    cases:
      - {when: shape == 'circle', value: 0.6, equation: 6.42}
      - table: {of: c_y / c_x, rows: *table_6_1, outside: hold}
    clause: Table 6.1
  beta_x: {title: Beta for eccentricity along x alone, formula: 1 + k_x * abs(e_x - x_0) * u_1_whole / W_1x,
           clause: 6.4.3(3), equation: 6.39}
  beta_y: {title: Beta for eccentricity along y alone, formula: 1 + k_y * abs(e_y - y_0) * u_1_whole / W_1y,
           clause: 6.4.3(3), equation: 6.39}
  beta_general:
    title: Beta by the general formula
    symbol: beta_gen
    formula: beta_x + beta_y - 1
    clause: 6.4.3(3)
    equation: 6.39
    reading: Moments are taken about the perimeter's centroid. Where no special formula covers two, both terms are added.
  beta_biaxial:
    title: Beta for an internal rectangle with two moments
    symbol: beta_xy
    when: beta_method == 'calculated' and location == 'internal' and shape == 'rectangle' and e_x != 0 and e_y != 0
    formula: 1 + 1.8 * hypot(e_x / (c_y + 4 * d), e_y / (c_x + 4 * d))
    clause: 6.4.3(3)
    equation: 6.43
    reading: Taken as printed, each eccentricity over the perimeter's width across it.

  inwardness:
    title: Lesser eccentricity towards the interior
    symbol: e_in
    when: beta_method == 'calculated' and given(u_1_star) and not given(u_0_irregular)
    unit: mm
    cases:
      - when: given(h_H) and location == 'corner'
        formula: >
          min(e_x * inward(located_perimeter, 'x') + min(edge_gap(located_perimeter, 'x'), 0) / 2,
              e_y * inward(located_perimeter, 'y') + min(edge_gap(located_perimeter, 'y'), 0) / 2)
      - when: given(h_H)
        formula: >
          e_x * inward(located_perimeter, 'x') + e_y * inward(located_perimeter, 'y')
          + min(edge_gap(located_perimeter, edge_axis), 0) / 2
        reading: Outside a head that an edge cuts, inward is judged from the centre of what is left of the head.
      - when: location in ('corner', 'wall_corner')
        formula: min(e_x * inward(located_perimeter, 'x'), e_y * inward(located_perimeter, 'y'))
      - formula: e_x * inward(located_perimeter, 'x') + e_y * inward(located_perimeter, 'y')
    clause: 6.4.3(4)
    reading: Inward is judged from the support's centre, and at a corner on both axes.
  k_par:
    title: Fraction of the moment transferred by shear, along the edge
    when: beta_method == 'calculated' and given(edge_axis)
    cases:
      - {when: shape == 'circle', value: 0.6}
      - {when: edge_axis == 'x', table: {of: c_x / (2 * c_y), rows: *table_6_1, outside: hold}}
      - table: {of: c_y / (2 * c_x), rows: *table_6_1, outside: hold}
    clause: 6.4.3(4)
  beta_inward:
    title: Beta for a force towards the interior
    symbol: beta_in
    when: given(inwardness) and inwardness >= 0
    cases:
      - {when: not given(edge_axis), formula: effective_length(located_perimeter) / u_1_star, clause: 6.4.3(5), equation: 6.46}
      - when: edge_axis == 'x'
        formula: effective_length(located_perimeter) / u_1_star + k_par * u_1_whole / W_1y * abs(e_y)
        equation: 6.44
      - formula: effective_length(located_perimeter) / u_1_star + k_par * u_1_whole / W_1x * abs(e_x)
        equation: 6.44
    clause: 6.4.3(4)

  edge_angle:
    title: Angle from x to the way out through the edge
    symbol: theta_e
    when: beta_method == 'calculated' and given(u_1_star) and given(u_0_irregular) and swept_angle(located_perimeter) > 100 * deg
    formula: outward_angle(located_perimeter)
    unit: deg
    clause: Geometry
    source: Punchgraph's conventions
  beta_least_irregular:
    title: Least beta on a site that no figure shows
    symbol: beta_irr_min
    when: beta_method == 'calculated' and given(u_0_irregular)
    formula: beta_general
    clause: Geometry
    source: Punchgraph's conventions
  beta_irregular:
    title: Beta at an edge or a corner that no figure shows
    symbol: beta_irr
    when: beta_method == 'calculated' and given(u_1_star) and given(u_0_irregular)
    cases:
      - when: given(edge_angle)
        formula: >
          max(beta_least_irregular,
              effective_length(located_perimeter) / u_1_star
              + max(k_x, k_y) * abs(e_y * cos(edge_angle) - e_x * sin(edge_angle)) * u_1_whole
                / plastic_modulus(in_axes_at(whole_perimeter, edge_angle), 'y'))
      - formula: max(beta_general, effective_length(located_perimeter) / u_1_star)
    clause: Geometry
    source: Punchgraph's conventions
    reading: >-
      Whichever way the force lies, beta is the greater of (6.39) and of (6.44), or of (6.46) at a corner of a right angle or
      less. (6.44) takes the eccentricity and W_1 along the edge, with the greater k.

  beta_calculated:
    title: Calculated beta
    symbol: beta_calc
    when: beta_method == 'calculated'
    cases:
      - {when: given(beta_irregular), title: no figure shows the site, formula: beta_irregular}
      - when: given(beta_biaxial)
        title: internal, two moments
        formula: max(beta_x, beta_y, beta_biaxial)
        reading: The greatest of (6.39) on each axis and (6.43), since (6.43) alone can be less than either.
      - when: location == 'internal' and shape == 'circle'
        title: internal circle, resultant moment
        formula: 1 + 0.6 * pi * hypot(e_x, e_y) / (c_x + 4 * d)
        equation: 6.42
      - {when: given(beta_inward) and inwardness > 0, title: force towards the interior, formula: beta_inward, clause: 6.4.3(4)}
      - when: given(beta_inward)
        title: force on the support's axis
        formula: max(beta_general, beta_inward)
        reading: A force that lies neither inward nor outward takes the greater of both formulas.
      - {title: general formula, formula: beta_general, equation: 6.39}
    clause: 6.4.3(3)
  beta:
    title: Eccentricity factor
    input: true
    headline: true
    min: 1
    cases:
      - {when: beta_method == 'recommended', title: recommended for the location, formula: beta_recommended, clause: 6.4.3(6)}
      - {title: calculated from the moments, formula: beta_calculated}
    clause: 6.4.3(3)

notes:
  beta_conditions:
    when: beta_method == 'recommended'
    message: >-
      The recommended beta holds only where the slab and columns do not brace the building by frame action, and
      neighbouring spans differ by 25 % at most.
    clause: 6.4.3(6)
  large_inward_moment:
    when: >
      given(beta_inward) and beta_general > beta
      and (e_x - x_0) * inward(located_perimeter, 'x') + (e_y - y_0) * inward(located_perimeter, 'y') > 0
    message: >-
      Beta does not grow with a moment towards the interior, and this one is large: (6.39) would give {beta_general}.
      Check that the slab can carry the moment into the support.
    clause: Loads
    source: Punchgraph's conventions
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
