section: Strength with closed ties
source: AS 3600:2018, second-hand from a public review of a design program

# The strips of width a_x resist the moment along x, and run along y.
inputs:
  L_t:
    title: Width of the design strip, the greater of both directions
    option: true
    unit: mm
    min: 1000
    remedy: Ties reach a quarter of the design strip's width, which is never assumed. Bare numbers are mm.
    clause: 9.3.6
  y_1: {title: Larger overall side of every tie, option: true, optional: true, unit: mm, above: 0, clause: 9.3.5}

parameters:
  f_sy_f: {title: Yield strength of the ties, option: true, when: reinforcement == 'links', value: 500, unit: MPa, min: 250,
           max: 500, remedy: Ties of 250 to 500 MPa are covered., clause: 9.3.5}

values:
  tie_size_x:
    title: Larger side of a tie in the strips of width a_x
    symbol: y_1x
    when: reinforcement == 'links'
    unit: mm
    cases:
      - {when: given(y_1), formula: y_1}
      - formula: max(a_x, h)
        reading: A larger tie needs more steel, so it is taken to be as large as its strip, with no cover.
    clause: 9.3.5
  tie_size_y:
    title: Larger side of a tie in the strips of width a_y
    symbol: y_1y
    when: reinforcement == 'links'
    unit: mm
    cases:
      - {when: given(y_1), formula: y_1}
      - formula: max(a_y, h)
    clause: 9.3.5
  s_tie_max: {title: Maximum spacing of the ties, symbol: s_max, when: reinforcement == 'links', formula: "min(300 * mm, h)",
              unit: mm, clause: 9.3.6}
  link_spacing: {title: Spacing of the ties, symbol: s_tie, input: true, when: reinforcement == 'links', formula: s_tie_max,
                 unit: mm, clause: 9.3.6}
  s_0_tie_max:
    title: Maximum distance to the first tie
    formula: link_spacing / 2
    unit: mm
    clause: 9.3.6
    reading: The source does not place the first tie. Half a spacing from the face is recalled.
  link_first: {title: Distance from the face to the first tie, symbol: s_0_tie, input: true, formula: s_0_tie_max, unit: mm,
               clause: 9.3.6}
  tie_reach:
    title: Required extent of the ties from the face
    symbol: r_req
    when: reinforcement == 'links'
    formula: L_t / 4
    unit: mm
    clause: 9.3.6
    reading: The same ties run from every face that has slab before it. Where a free edge is nearer, they run to that edge.
  n_sr: {title: Number of ties from each face, symbol: n_tie, input: true, headline: true,
         formula: "max(ceil((tie_reach - link_first) / link_spacing), 0) + 1", clause: 9.3.6}

  A_sw_min_x: {title: Minimum area of a tie's bar in the strips of width a_x, formula: 0.2 * MPa * tie_size_x * link_spacing / f_sy_f,
               unit: mm2, clause: 9.3.5}
  A_sw_min_y: {title: Minimum area of a tie's bar in the strips of width a_y, formula: 0.2 * MPa * tie_size_y * link_spacing / f_sy_f,
               unit: mm2, clause: 9.3.5}
  A_sw_min: {title: Minimum area of a tie's bar, headline: true, formula: "max(A_sw_min_x, A_sw_min_y)", unit: mm2, clause: 9.3.5}
  A_sw_req:
    title: Area of a tie's bar required for strength
    when: reinforcement == 'links'
    unit: mm2
    cases:
      - when: ties_count
        formula: max(A_sw_min_x * (V_Ed / (phi * V_u_min_x)) ** 2, A_sw_min_y * (V_Ed / (phi * V_u_min_y)) ** 2)
      - {title: ties give no gain, value: 0}
    clause: 9.3.4(4)
  link_area:
    title: Area of a tie's bar, which is one leg
    symbol: A_sw
    input: true
    headline: true
    formula: min(max(A_sw_req, A_sw_min), A_tie_max)
    unit: mm2
    clause: 9.3.4(4)
    reading: A_sw is the section of the one bar that is bent into a tie, as in torsion. It is not the sum of the tie's legs.

  V_u_ties_x: {title: Strength with ties and the moment along x, unit: kN, clause: 9.3.4(4),
               formula: "min(V_u_min_x * sqrt(link_area / A_sw_min_x), V_u_max_x)"}
  V_u_ties_y: {title: Strength with ties and the moment along y, unit: kN, clause: 9.3.4(4),
               formula: "min(V_u_min_y * sqrt(link_area / A_sw_min_y), V_u_max_y)"}
  phi_V_u_ties:
    title: Design strength with ties
    headline: true
    when: reinforcement == 'links'
    unit: kN
    cases:
      - {when: ties_count, formula: "phi * min(V_u_ties_x, V_u_ties_y)"}
      - {title: ties give no gain, formula: phi_V_u, clause: 9.3.3}
    clause: 9.3.4(4)

checks:
  with_ties: {title: Punching with closed ties, when: reinforcement == 'links', demand: V_Ed, capacity: phi_V_u_ties,
              tags: [strength], clause: 9.3.4(4), failure: The slab is overstressed with these ties.}
  least_tie_area: {title: Minimum area of a tie's bar, when: reinforcement == 'links', demand: A_sw_min, capacity: link_area,
                   clause: 9.3.5, failure: The ties' bar is below the minimum area.}
  tie_spacing: {title: Spacing of the ties, when: reinforcement == 'links', demand: link_spacing, capacity: s_tie_max,
                clause: 9.3.6, failure: The ties are too far apart.}
  first_tie: {title: Maximum distance to the first tie, when: reinforcement == 'links', demand: link_first,
              capacity: s_0_tie_max, clause: 9.3.6, failure: The first tie is too far from the support.}
  extent_of_ties: {title: Extent of the ties, when: reinforcement == 'links', demand: tie_reach,
                   capacity: link_first + (n_sr - 1) * link_spacing, clause: 9.3.6,
                   failure: The ties stop too near the support.}

notes:
  ties_second_hand:
    when: reinforcement == 'links'
    message: The rules for closed ties are second-hand, from one public review of a program.
    remedy: Compare them with the standard before you rely on them.
    clause: 9.3.4(4), 9.3.5, 9.3.6
