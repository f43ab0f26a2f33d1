# The stud manual has no worked example. Each figure is worked, without Punchgraph, from the formulas in its example's
# source. Equation numbers are the manual's. Unless a case says otherwise, d is 200 mm and f'c is 32 MPa.
examples:
  # Strength
  - title: Square column with no moment, equations 1 and 2
    source: u = 2 (x + d) + 2 (y + d); f_cv = 0.34 sqrt(f'c); V_uo = u d f_cv; phi = 0.7.
    case: &plain
      method: none
      slab: &slab {h: 250, concrete: N32, d: 200}
      support: {shape: rectangle, x: 400, y: 400}
      loads: [{V: 300}]
      reinforcement: {kind: none}
    status: ok_unreinforced
    expect: {location: internal, u: 2400, f_cv: 1.9233, V_uo: 923.2, phi_V_u: 646.24}
    passes: [without_reinforcement]

  - title: Long column with prestress, equations 1 and 2
    source: f_cv = 0.17 (1 + 2 / 3) sqrt(f'c); V_uo = u d (f_cv + 0.3 x 2).
    case: {<<: *plain, slab: {<<: *slab, sigma_cp: 2}, support: {shape: rectangle, x: 300, y: 900}}
    expect: {beta_h: 3, f_cv: 1.6028, V_uo: 1409.8}

  - title: A moment along x decides, equations 3a and 4a
    source: V_u = V_uo / (1 + u M / (8 V a d)), with a = 500 along the eccentricity.
    case: {<<: *plain, support: {shape: rectangle, x: 300, y: 500}, loads: [{V: 500, My: 150}]}
    status: fails
    expect: {M_vx: 150, V_u_x: 485.89, V_u_y: 923.2, phi_V_u: 340.13}
    fails: [without_reinforcement]

  - title: A moment along y decides, equations 3b and 4b
    source: V_u = V_uo / (1 + u M / (8 V a d)), with a = 700 along the eccentricity.
    case: {<<: *plain, support: {shape: rectangle, x: 300, y: 500}, loads: [{V: 500, Mx: 200}]}
    status: fails
    expect: {M_vy: 200, V_u_x: 923.2, V_u_y: 497.11, phi_V_u: 347.97}
    fails: [without_reinforcement]

  - title: Two moments that need studs, equations 5 to 11
    source: V_u.min = 1.2 V_uo / (1 + u M / (2 V a^2)); V_u.max = 3 V_u.min sqrt(D / a).
    case: &studded
      slab: {h: 250, fck: 32, d: 200}
      support: {shape: rectangle, x: 400, y: 600}
      loads: [{V: 750, Mx: 60, My: 40}]
    status: ok_reinforced
    expect: {u: 2800, f_cv: 1.9233, V_uo: 1077.1, phi_V_u: 641.66, V_u_min_x: 1070.5, V_u_min_y: 1100,
             V_u_max_x: 2072.9, V_u_max_y: 1844.7, phi_V_u_max: 1291.3}
    passes: [strut]

  - title: A corner whose strips are narrower than the slab is deep, equations 7, 10 and 11
    source: a = 250 + 275 and 300 + 275; each centre line is d/4 from the centre; V_u.max = 3 V_u.min sqrt(a / D).
    case: {slab: {h: 600, fck: 32, d: 550}, support: {shape: rectangle, x: 250, y: 300}, edges: {west: 0, south: 0},
           loads: [{V: 2400}]}
    status: fails
    expect: {V_u_max_x: 3074.8, V_u_max_y: 3337.4, phi_V_u_max: 2152.4}
    fails: [strut]

  # Perimeters, and moments in the torsion strips
  - title: Circular column
    source: u = pi (500 + d); a = 500 + d; both pairs of strips take the resultant, V hypot(100, 50).
    case: {<<: *plain, support: {shape: circle, diameter: 500}, loads: [{V: 300, ex: 100, ey: 50}]}
    expect: {u: 2199.1, f_cv: 1.9233, a_x: 700, a_y: 700, M_vx: 33.541, M_vy: 33.541, phi_V_u: 485.56}

  - title: Edge column with an overhang
    source: a_x = c + d/2 + 150; u = 2 a_x + c + d; the centre line is (d/2 - 150) / 2 east of the centre.
    case: {<<: *plain, edges: {west: 150}, loads: [{V: 300, ex: 120, ey: 40}]}
    expect: {location: edge, u: 1900, a_x: 650, a_y: 600, x_m: -25, y_m: 0, M_vx: 43.5, M_vy: 12, phi_V_u: 404.46}

  - title: An overhang too long to matter
    source: The run to the edge is the longer once the overhang is more than c/2 + d.
    case: {<<: *plain, edges: {west: 405}}
    expect: {location: internal, u: 2400, a_x: 600, x_m: 0}

  - title: Corner column
    source: a_x = c + d/2; a_y = c + d/2 + 50; u = a_x + a_y; each moment is moved to the middle of its a.
    case: {<<: *plain, edges: {east: 0, north: 50}, loads: [{V: 150, ex: -150, ey: -100}]}
    expect: {location: corner, u: 1050, a_x: 500, a_y: 550, x_m: -50, y_m: -25, M_vx: 15, M_vy: 11.25, phi_V_u: 249.93}

  - title: Circular column at an edge
    source: With R = 250 + d/2, u = pi R + 2 x 300 and a_y = R + 300. The force alone gives a moment.
    case: {<<: *plain, support: {shape: circle, diameter: 500}, edges: {south: 50}}
    expect: {location: edge, u: 1699.6, a_x: 700, a_y: 650, x_m: 0, y_m: 25, M_vx: 0, M_vy: 7.5, phi_V_u: 439.67}

  - title: Circular column at a corner
    source: With R = 250 + d/2, u = pi R / 2 + 2 x 250 and a = R + 250.
    case: {<<: *plain, support: {shape: circle, diameter: 500}, edges: {west: 0, south: 0}}
    expect: {location: corner, u: 1049.8, a_x: 600, a_y: 600, x_m: 50, y_m: 50, M_vx: 15, M_vy: 15, phi_V_u: 268.02}

  - title: Re-entrant corner, square to both edges, Figure 4a
    source: u = 2 (c + d) + (c + d/2 - 100) + (c + d/2 + 50).
    case: {<<: *plain, notch: {corner: north_east, x: -100, y: 50}}
    expect: {location: reentrant, u: 2150, a_x: 600, a_y: 600, phi_V_u: 578.92}

  - title: Re-entrant corner, to the notch's corner, Figure 4b
    source: u = 2 (c + d) + (c + d/2 + 150) + hypot(c + d/2, 150 - d/2); a_y = c + d/2 + 150.
    case: {<<: *plain, notch: {corner: north_east, x: 0, y: 150}}
    expect: {location: reentrant, u: 2352.5, a_y: 650, y_m: 25, phi_V_u: 599.54}

  - title: Re-entrant corner, closed, Figure 1
    source: u = 4 (c + d), since the way to the notch's corner is longer.
    case: {<<: *plain, notch: {corner: north_east, x: 0, y: 250}}
    expect: {location: internal, u: 2400}

  - title: An opening just within 2.5 b_o
    source: It is 495 from the perimeter, and b_o is 200. The tangents take 200 x 300 / 795 from u.
    case: {<<: *plain, openings: [{shape: rectangle, x: 200, y: 100, at: [0, 845]}]}
    expect: {u: 2324.5, a_x: 600, V_uo: 894.17}

  - title: An opening just beyond 2.5 b_o
    source: It is 505 from the perimeter, and b_o is 200.
    case: {<<: *plain, openings: [{shape: rectangle, x: 200, y: 100, at: [0, 855]}]}
    expect: {u: 2400}

  - title: A round opening beside a circular column
    source: u = (250 + d/2) (2 pi - 2 asin(150 / 800)).
    case: {<<: *plain, support: {shape: circle, diameter: 500},
           openings: [{shape: circle, diameter: 300, at: [800, 0]}]}
    expect: {u: 2067.1}

  # Depth and in-plane force
  - title: One layer of bars each way, and in-plane forces
    source: d = 250 - 25 - 20; sigma_cp = (450 + 225) / (2 x 250).
    case: {<<: *plain, slab: {h: 250, fck: 32, nx: 450, ny: 225, bars: [{along: x, diameter: 20, spacing: 150},
           {along: y, diameter: 20, spacing: 150}]}}
    expect: {d: 205, sigma_cp: 1.35}

  - title: Two layers of bars each way
    source: d is the mean of the two directions' centroids.
    case: {<<: *plain, slab: {h: 400, fck: 32, bars: [{along: x, diameter: 20, spacing: 150},
           {along: y, diameter: 20, spacing: 150}, {along: x, diameter: 12, spacing: 300},
           {along: y, diameter: 12, spacing: 300}]}}
    expect: {d: 350.12}

  # Warnings and cautions
  - title: A large column
    source: It is at 0.956. ACI 318 would allow (0.17 + 0.083 x 40 d / 6800) sqrt(f'c) in place of 0.34 sqrt(f'c).
    case: &large {<<: *plain, support: {shape: rectangle, x: 1500, y: 1500}, loads: [{V: 1750}]}
    status: ok_unreinforced
    expect: {f_cv_large: 1.514, no_moment_at_edge: false}
    cautions: {long_faces: 1.2141}

  - title: A large column at an edge, with no moment
    source: ACI 318 would allow (0.17 + 0.083 x 30 d / 4900) sqrt(f'c), which so small a load is within.
    case: {<<: *large, edges: {west: 0}, loads: [{V: 300}]}
    status: ok_unreinforced
    expect: {f_cv_large: 1.5366}
    notes: [no_moment_at_edge]
    cautions: {}

  - title: A large column at a corner, with a moment
    source: ACI 318 would allow (0.17 + 0.083 x 20 d / 3200) sqrt(f'c).
    case: {<<: *large, edges: {west: 0, south: 0}, loads: [{V: 300, ex: 50}]}
    expect: {f_cv_large: 1.5486, no_moment_at_edge: false}

  - title: An opening 20 mm beyond 2.5 b_o
    source: With the force on both centre lines it is at 0.966. The tangents would take 300 x 300 / 1070 from u = 1000.
    case: &beside {<<: *plain, edges: {west: 0, south: 0}, loads: [{V: 260, ex: 50, ey: 50}],
                   openings: [{shape: rectangle, x: 100, y: 300, at: [1120, 0]}]}
    status: ok_unreinforced
    expect: {u: 1000}
    cautions: {opening_nearer: 1.0543}

  - title: An opening 30 mm beyond 2.5 b_o
    source: That is more than a slight error.
    case: {<<: *beside, openings: [{shape: rectangle, x: 100, y: 300, at: [1130, 0]}]}
    status: ok_unreinforced
    cautions: {}

  # Scope
  - title: An oval column
    source: The documents give perimeters for rectangles and circles.
    case: {<<: *plain, support: {shape: oval, x: 300, y: 600}}
    status: invalid
    refused_by: [support_not_covered]

  - title: Tension that cancels the strength
    source: 0.3 x 6.45 is more than f_cv = 1.9233.
    case: {<<: *plain, slab: {<<: *slab, sigma_cp: -6.45}}
    status: invalid
    refused_by: [no_concrete_resistance]

  - title: Tension that leaves a little
    source: V_uo = u d (1.9233 - 0.3 x 6.3).
    case: {<<: *plain, slab: {<<: *slab, sigma_cp: -6.3}}
    status: fails
    expect: {V_uo: 15.999}

  - title: Compression beyond the concrete's strength
    source: 33 MPa is more than f'c.
    case: {<<: *plain, slab: {<<: *slab, sigma_cp: 33}}
    status: invalid
    refused_by: [crushed_in_plane]

  - title: An effective depth as great as the slab
    source: The bars must lie within the slab.
    case: {<<: *plain, overrides: {d: 250}}
    status: invalid
    refused_by: [depth_beyond_slab]

  - title: Covers that fill the slab
    source: 150 + 100 leaves nothing.
    case: {<<: *plain, slab: {<<: *slab, cover_top: 150, cover_bottom: 100}}
    status: invalid
    refused_by: [covers_fill_the_slab]

  - title: A strip between two edges
    source: Two lines across the strip are shorter than any way round.
    case: {<<: *plain, edges: {west: 0, east: 0}}
    status: invalid
    refused_by: [opposite_edges]

  - title: A notch, and an edge beyond 6d
    source: u is the lesser of 4 c + 3 d and the way from the notch to the edge, 2 c + d + the overhang.
    case: {<<: *plain, notch: {corner: north_east, x: 0, y: 0}, edges: {west: 1210}}
    status: ok_unreinforced
    expect: {u: 2200}

  - title: Shadows that leave 0.98 mm
    source: The lower tangent meets the perimeter 0.98 mm from the south edge.
    case: {<<: *plain, edges: {west: 0, south: 0}, openings: [{shape: rectangle, x: 100, y: 800, at: [450, 134.640]},
           {shape: rectangle, x: 1000, y: 100, at: [0, 450]}]}
    status: invalid
    refused_by: [no_perimeter_left]

  - title: Shadows that leave 1.02 mm
    source: The lower tangent meets the perimeter 1.02 mm from the south edge.
    case: {<<: *plain, edges: {west: 0, south: 0}, openings: [{shape: rectangle, x: 100, y: 800, at: [450, 134.693]},
           {shape: rectangle, x: 1000, y: 100, at: [0, 450]}]}
    status: fails
    expect: {u: 1.02}

  - title: A force that may be in the wrong unit
    source: 1.07 kN is under 10 kN.
    case: {<<: *plain, loads: [{V: 1.07}]}
    notes: [small_force]

  - title: A column with its centre on the edge
    source: u = 4 x 300. The force is (100, 75) from the middle of the perimeter, and both strips take V x 125 mm.
    case: {<<: *plain, floor: {outline: [[0, -30000], [30000, -30000], [30000, 30000], [0, 30000]]},
           loads: [{V: 300, ex: 250, ey: 75}]}
    expect: {u: 1200, M_vx: 37.5, M_vy: 37.5}
    notes: [beyond_the_figures]

  # Closed ties. The design strip is 6000 mm wide.
  - title: Ties designed for the moment along x
    source: A_sw = (0.2 y_1 s / 500) (V / phi V_u.min)^2, with y_1 = a and s = D; ties at 125 + 6 x 250 pass L_t / 4.
    published: false
    case: &tied
      method: none
      slab: {h: 250, fck: 32, d: 200}
      support: {shape: rectangle, x: 400, y: 600}
      options: {L_t: 6000}
      loads: [{V: 740, My: 90, Mx: 30}]
      reinforcement: {kind: links}
    status: ok_reinforced
    expect: {tie_size_x: 600, tie_size_y: 800, link_spacing: 250, link_first: 125, tie_reach: 1500, n_sr: 7, A_sw_min_x: 60,
             A_sw_min_y: 80, link_area: 87.089, tie_diameter: 10.53, V_u_ties_y: 1238.7, phi_V_u_ties: 740, not_checked: false}
    notes: [ties_second_hand, area_of_a_tie, not_checked_with_ties]
    cautions: {}

  - title: Ties designed for the moment along y, under the default method
    source: As before, with a = 800.
    published: false
    case: {<<: *tied, method: shearfix, loads: [{V: 740, Mx: 150}]}
    status: ok_reinforced
    expect: {link_area: 111.5, V_u_ties_x: 1761.9, phi_V_u_ties: 740}

  - title: The least ties are enough
    source: A_sw = 0.2 x 800 x 250 / 500, and V_u = V_u.min along y.
    published: false
    case: {<<: *tied, loads: [{V: 700, Mx: 60}]}
    status: ok_reinforced
    expect: {link_area: 80, phi_V_u_ties: 761.88}

  - title: Mild steel in a deep slab
    source: s = 300; A_sw = 0.2 x 900 x 300 / 250; 150 + 5 x 300 passes L_t / 4.
    published: false
    case: {<<: *tied, slab: {h: 350, fck: 32, d: 300}, options: {L_t: 6000, f_sy_f: 250}, loads: [{V: 1250, My: 100}]}
    status: ok_reinforced
    expect: {link_spacing: 300, n_sr: 6, A_sw_min: 216, tie_yield_strength: 250, link_area: 216}

  - title: Ties at an edge
    source: a = 500 across the edge, and M_v = V (250 - 50).
    published: false
    case: {<<: *tied, edges: {west: 0}, loads: [{V: 450, ex: 250}]}
    status: ok_reinforced
    expect: {tie_size_x: 500, link_area: 88.548}

  - title: Given ties of 12 mm that just reach
    source: V_u = V_u.min sqrt((113 / 200) / (0.2 y_1 / 500)); the last is at 100 + 7 x 200.
    published: false
    case: {<<: *tied, reinforcement: &given {kind: links, area: 113, perimeters: 8, first: 100, spacing: 200, angle: 90}}
    status: ok_reinforced
    expect: {V_u_ties_x: 1346.3, V_u_ties_y: 1577.5, phi_V_u_ties: 942.42}
    passes: [with_ties, extent_of_ties, first_tie]

  - title: Given ties that just fall short
    source: The last is at 99 + 7 x 200.
    published: false
    case: {<<: *tied, reinforcement: {<<: *given, first: 99}}
    status: fails
    fails: [extent_of_ties]

  - title: Given ties that start too far out, and are too far apart
    source: 126 is over half of 251, which is over D.
    published: false
    case: {<<: *tied, reinforcement: {<<: *given, first: 126, spacing: 251}}
    status: fails
    fails: [first_tie, tie_spacing]

  - title: Given ties just under the least area
    source: 0.2 x 800 x 200 / 500 is 64.
    published: false
    case: {<<: *tied, reinforcement: {<<: *given, area: 63}}
    status: fails
    expect: {phi_V_u_ties: 703.68}
    fails: [least_tie_area, with_ties]

  - title: The largest bar, which the strut limits
    source: V_u.max = 3 V_u.min sqrt(D / a).
    published: false
    case: {<<: *tied, reinforcement: {<<: *given, area: 314}}
    status: ok_reinforced
    expect: {V_u_ties_x: 1699.2, V_u_ties_y: 1991}

  - title: An area that is no single bar's
    source: A bar of 20 mm has 314 mm2.
    published: false
    case: {<<: *tied, reinforcement: {<<: *given, area: 320}}
    refused_by: [tie_bar_too_large]

  - title: A slab so deep that the largest bar is too small at 300 mm
    source: A_sw is as before, with a = 1230, and stops at 315 mm2.
    published: false
    case: {<<: *tied, slab: {h: 700, fck: 32, d: 630}, loads: [{V: 7000, ex: 60}]}
    status: fails
    expect: {A_sw_req: 363.97, link_area: 315, phi_V_u_ties: 6512.1}
    fails: [with_ties]
    notes: [larger_ties_needed]

  - title: A stated size that just spans the wider strip
    source: y_1 = 800 - 2 x 25 serves both pairs of strips.
    published: false
    case: {<<: *tied, options: {L_t: 6000, y_1: 750}}
    status: ok_reinforced
    expect: {A_sw_min_x: 75, A_sw_min_y: 75, link_area: 108.86}

  - title: A stated size that does not
    source: 749 is under 750.
    published: false
    case: {<<: *tied, options: {L_t: 6000, y_1: 749}}
    refused_by: [ties_too_narrow]

  - title: Ties with no moment
    source: The strength stays phi V_uo.
    published: false
    case: {<<: *tied, loads: [{V: 800}]}
    status: fails
    expect: {phi_V_u_ties: 753.95, link_area: 80}
    fails: [with_ties]
    notes: [ties_give_no_gain]

  - title: Ties with a moment that is just too slight
    source: 9.8 mm is under 0.05d, so the strength is that without ties.
    published: false
    case: {<<: *tied, loads: [{V: 800, ex: 9.8}]}
    status: fails
    expect: {phi_V_u_ties: 732.99}
    notes: [ties_give_no_gain]

  - title: Ties with a moment that just counts
    source: The least ties pass, and the caution sets V against phi V_uo.
    published: false
    case: {<<: *tied, loads: [{V: 800, ex: 10.2}]}
    status: ok_reinforced
    expect: {phi_V_u_ties: 904.73}
    cautions: {ties_without_moment: 1.0611}

  - title: Ties at an edge with no moment
    source: The moment of V d / 4 about the strips' centre line is not transferred to the column.
    published: false
    case: {<<: *tied, edges: {west: 0}, loads: [{V: 470}]}
    status: fails
    expect: {phi_V_u_ties: 435.67}
    notes: [ties_give_no_gain]

  - title: Ties at an edge with no moment in the strips
    source: The force is on their centre line, so the strength stays phi V_uo.
    published: false
    case: {<<: *tied, edges: {west: 0}, loads: [{V: 500, ex: 50}]}
    status: fails
    expect: {phi_V_u_ties: 484.68}
    notes: [ties_give_no_gain]

  - title: An opening just within the ties' reach
    source: It starts 1755 mm from the face, and the ties lie within hypot(1500 + 250, 200) = 1761 mm.
    published: false
    case: {<<: *tied, openings: [{shape: circle, diameter: 100, at: [2005, 0]}]}
    refused_by: [strip_interrupted]

  - title: An opening just beyond it
    source: It starts 1765 mm from the face.
    published: false
    case: {<<: *tied, openings: [{shape: circle, diameter: 100, at: [2015, 0]}]}
    status: ok_reinforced
    expect: {tie_zone: 1761.4, tie_obstacle: none}

  - title: An opening beside a column that needs no ties
    source: It matters only to ties.
    published: false
    case: {<<: *tied, openings: [{shape: circle, diameter: 100, at: [2005, 0]}], loads: [{V: 300, ex: 50}]}
    status: ok_unreinforced

  - title: A notch within the ties' reach
    source: Its corner is hypot(800, 800) from the column's.
    published: false
    case: {<<: *tied, notch: {corner: north_west, x: 800, y: 800}}
    refused_by: [strip_interrupted]

  - title: Ties at a skew edge
    source: The column is turned by 20 degrees.
    published: false
    case: {<<: *tied, support: {shape: rectangle, x: 400, y: 600, angle: 20}, edges: {west: 0}}
    refused_by: [strip_interrupted]

  - title: Ties just within what a connection sees of its floor
    source: hypot(2700 + 250, 200) is under 12 x 250.
    published: false
    case: {<<: *tied, options: {L_t: 10800}, floor: &wide {outline: [[-20000, -20000], [20000, -20000], [20000, 20000], [-20000,
           20000]]}}
    status: ok_reinforced
    expect: {n_sr: 12}

  - title: Ties just beyond it
    source: hypot(2800 + 250, 200) is over 12 x 250.
    published: false
    case: {<<: *tied, options: {L_t: 11200}, floor: *wide}
    refused_by: [strip_interrupted]

  - title: Inclined ties
    source: Closed ties stand square to the slab.
    published: false
    case: {<<: *tied, reinforcement: {kind: links, angle: 88}}
    refused_by: [inclined_ties]

  - title: Ties at a step
    source: The strips have two depths.
    published: false
    case: {<<: *tied, method: shearfix, slab: {h: 250, fck: 32, d: 200, step: {side: east, h: 350, face: top}}}
    refused_by: [ties_at_step]

  - title: The user's limit holds for ties too
    source: V is 1.33 times the strength without them.
    published: false
    case: {<<: *tied, method: shearfix, options: {L_t: 6000, strength_limit: 1.2}}
    status: fails
    fails: [own_limit]

  # Integrity steel
  - title: Just enough bottom steel
    source: 2 N* / (0.7 f_sy) is 2286 mm2 for 400 kN and 500 MPa, a second-hand figure. Three bars of 32 mm give 2413 mm2.
    published: false
    case: {<<: *plain, loads: [{V: 400}], integrity: {x: 2, y: 1, diameter: 32}}
    status: ok_unreinforced
    expect: {f_sy: 500, A_s_integrity: 2286, A_s_bottom: 2412.7}
    passes: [integrity_steel]

  - title: Just too little
    source: Five bars of 24 mm give 2262 mm2.
    published: false
    case: {<<: *plain, loads: [{V: 400}], integrity: {x: 3, y: 2, diameter: 24}}
    status: fails
    expect: {A_s_bottom: 2261.9}
    fails: [integrity_steel]

  - title: Ties beside a re-entrant corner that is not square
    source: The corner is 600 mm from the face, and the ties must reach 1500 mm.
    published: false
    case:
      slab: {h: 300, fck: 32, d: 250}
      support: {shape: rectangle, x: 400, y: 400}
      floor: {outline: [[-15000, -15000], [15000, -15000], [15000, -5000], [800, 0], [15000, 5000], [15000, 15000], [-15000, 15000]]}
      loads: [{V: 800, Mx: 150}]
      options: {L_t: 6000}
      reinforcement: {kind: links}
    expect: {corner_gap: 600}
    refused_by: [strip_interrupted]
