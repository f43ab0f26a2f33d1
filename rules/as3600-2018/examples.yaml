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
