section: Eccentricity factor

values:
  overhang_x: {title: Overhang from the face along x, symbol: a_slx, formula: "edge_gap(located_perimeter, 'x')", unit: mm,
               clause: "4"}
  overhang_y: {title: Overhang from the face along y, symbol: a_sly, formula: "edge_gap(located_perimeter, 'y')", unit: mm,
               clause: "4"}
  datum:
    title: Offset from the face to the manual's datum for overhangs
    symbol: a_0
    unit: mm
    cases:
      - {when: shape == 'circle', formula: c_x / 2}
      - {value: 0}
    clause: 4a, 4b
    reading: Edge distances are measured from the face of a rectangular column, but from the centre of a circular one.
  free_x:
    title: Overhang along x at which the column is internal
    symbol: a_slx_int
    formula: face_y / 2 + pi * d + pi * datum / 4
    unit: mm
    clause: 4a, 4b
  free_y:
    title: Overhang along y at which the column is internal
    symbol: a_sly_int
    formula: face_x / 2 + pi * d + pi * datum / 4
    unit: mm
    clause: 4a, 4b

  beta_at_edge:
    title: Interpolated beta at an edge
    symbol: beta_e
    when: beta_method == 'recommended' and location == 'edge'
    cases:
      - when: edge_axis == 'x'
        formula: beta_edge - (beta_edge - beta_internal) * max(overhang_x, 0) / (free_x - datum)
      - formula: beta_edge - (beta_edge - beta_internal) * max(overhang_y, 0) / (free_y - datum)
    clause: 4a, 4b
    reading: The manual's 'asly = 0' means aslx. For a circle, beta runs from the edge value with the face flush.
  beta_at_corner:
    title: Interpolated beta at a corner
    symbol: beta_c
    when: beta_method == 'recommended' and location == 'corner'
    formula: >
      max(beta_edge - (beta_edge - beta_internal) * overhang_x / (free_x - datum),
          beta_edge - (beta_edge - beta_internal) * overhang_y / (free_y - datum),
          beta_corner - (beta_corner - beta_internal) * (overhang_x + overhang_y + 2 * datum)
                        / (face_x + face_y + 3 * pi * d + pi * datum / 2))
    clause: 4a, 4b
    reading: >-
      For a circle, beta_x and beta_y run from the flush face, as they do at an edge. As printed they run from the
      centre, and a second free edge would lower beta.
  beta_reentrant: {title: Beta at a flush re-entrant corner, symbol: beta_re, formula: (beta_internal + beta_edge) / 2,
                   clause: "4"}
  notch_depth:
    title: Depth of the notch past the far face, over 2d
    symbol: xi_n
    when: beta_method == 'recommended' and given(notch_x)
    formula: min(max(-notch_x - c_x, -notch_y - c_y, 0) / (2 * d), 1)
    clause: 4a, 4b
  notch_freedom:
    title: Setback of the notch, over that for an internal column
    symbol: eta_n
    when: beta_method == 'recommended' and given(notch_x)
    cases:
      - {when: "min(notch_x, notch_y) + datum > 0 and notch_x + notch_y + 2 * datum >= pi * (d + datum / 2)", value: 1}
      - {when: "min(notch_x, notch_y) > 0", formula: (notch_x + notch_y) / (pi * (d + datum / 2) - 2 * datum)}
      - formula: min(max(notch_x / (free_x - datum), notch_y / (free_y - datum), 0), 1)
    clause: 4a, 4b
  beta_at_notch:
    title: Interpolated beta at a re-entrant corner
    symbol: beta_n
    formula: >
      beta_internal + (beta_reentrant + (beta_edge - beta_reentrant) * notch_depth - beta_internal) * (1 - notch_freedom)
    clause: 4a, 4b
    reading: The manual gives three plateaus and its chart was not available to us. Beta is taken as linear between them along each axis.
  beta_at_edges:
    title: Beta for the straight edges
    symbol: beta_sl
    when: beta_method == 'recommended'
    cases:
      - {when: location == 'edge', formula: "max(beta_at_edge, beta_internal)"}
      - {when: location == 'corner', formula: "max(beta_at_corner, beta_internal)"}
      - {formula: beta_internal}
    clause: "4"

  beta_for_location:
    title: The code's beta for the location
    symbol: beta_loc
    when: beta_method == 'recommended' and given(u_0_irregular)
    cases:
      - {when: location == 'internal', formula: beta_internal}
      - {when: location == 'corner', formula: beta_corner}
      - {formula: beta_edge}
    clause: "4"

  beta_along_edge:
    title: Beta at an edge by equation (6.44)
    symbol: beta_par
    when: beta_method == 'calculated' and given(edge_axis) and given(inwardness) and inwardness >= 0
    cases:
      - {when: edge_axis == 'x', formula: effective_length(located_perimeter) / u_1_star + k_par * u_1_whole / W_1y * abs(e_y)}
      - {formula: effective_length(located_perimeter) / u_1_star + k_par * u_1_whole / W_1x * abs(e_x)}
    clause: 4c
    equation: 6.44
  reduced_perimeter:
    title: Reduced control perimeter, ignoring openings
    when: beta_method == 'calculated' and given(edge_axis)
    formula: unshadowed(reduced(located_perimeter, reduced_x, reduced_y, 1.5 * d))
    clause: 4c
  W_1_star:
    title: W_1 of the reduced perimeter, about its centroid
    formula: plastic_modulus(reduced_perimeter, edge_axis)
    unit: mm2
    clause: 4c
  beta_across_edge:
    title: Beta at an edge for the moment towards the interior
    symbol: beta_perp
    formula: 1 + k_par * inwardness * effective_length(reduced_perimeter) / W_1_star
    clause: 4c
    reading: The moment is about the column's centre. Openings are left out of u_1* / W_1, as they are of u_1 / W_1.

replace:
  W_1x:
    yields: true
    formula: plastic_modulus(whole_perimeter, 'x')
    clause: 4c
    reading: &integrated >-
      W_1 is always integrated. The manual's formulas for a corner give about three times the integral for a circle,
      which is unsafe, and are not about the centroid for a rectangle.
  W_1y: {yields: true, formula: "plastic_modulus(whole_perimeter, 'y')", clause: 4c, reading: *integrated}
  beta_recommended:
    yields: true
    cases:
      - when: given(u_0_irregular)
        title: no figure shows the site
        formula: beta_for_location
        reading: The manual interpolates for square edges alone. Elsewhere the code's own value is kept.
      - {when: given(beta_at_notch), title: interpolated for the notch, formula: "max(beta_at_edges, beta_at_notch)"}
      - {title: interpolated for the overhang, formula: beta_at_edges}
    clause: "4"
  beta_least_irregular:
    yields: true
    cases:
      - when: given(edge_axis)
        formula: >
          max(beta_general,
              1 + k_par * (e_x * inward(located_perimeter, 'x') + e_y * inward(located_perimeter, 'y'))
                  * effective_length(reduced_perimeter) / W_1_star)
        reading: The formula for a moment towards the interior holds at an edge that no figure shows too.
      - {formula: beta_general}
    clause: 4c
  beta_inward:
    yields: true
    cases:
      - {when: not given(edge_axis), formula: effective_length(located_perimeter) / u_1_star, equation: 6.46}
      - formula: max(beta_along_edge, beta_across_edge)
        reading: Section 4c has two formulas for a force that lies inward of an edge column. The greater is taken.
    clause: 4c
