# The stud method has no worked example. Each figure is worked, without Punchgraph, from the formulas in its example's
# source. Unless a case says otherwise, d is 180 mm and f'c is 32 MPa.
examples:
  # Strength
  - title: Square column with no moment, u, f_cv and V_uo
    source: u = 2 (x + d) + 2 (y + d); f_cv = 0.34 sqrt(f'c); V_uo = u d f_cv; phi = 0.7.
    case: &plain
      method: none
      slab: &slab {h: 225, concrete: N32, d: 180}
      support: {shape: rectangle, x: 450, y: 450}
      loads: [{V: 300}]
      reinforcement: {kind: none}
    status: ok_unreinforced
    expect: {location: internal, u: 2520, f_cv: 1.9233, V_uo: 872.42, phi_V_u: 610.7}
    passes: [without_reinforcement]

  - title: Long column with prestress, f_cv and V_uo
    source: f_cv = 0.17 (1 + 2 / 3) sqrt(f'c); V_uo = u d (f_cv + 0.3 x 2).
    case: {<<: *plain, slab: {<<: *slab, sigma_cp: 2}, support: {shape: rectangle, x: 300, y: 900}}
    expect: {beta_h: 3, f_cv: 1.6028, V_uo: 1237.1}

  - title: A moment along x decides, V_u
    source: V_u = V_uo / (1 + u M / (8 V a d)), with a = 480 along the eccentricity.
    case: {<<: *plain, support: {shape: rectangle, x: 300, y: 500}, loads: [{V: 500, My: 150}]}
    status: fails
    expect: {M_vx: 150, V_u_x: 400.2, V_u_y: 803.18, phi_V_u: 280.14}
    fails: [without_reinforcement]

  - title: A moment along y decides, V_u
    source: V_u = V_uo / (1 + u M / (8 V a d)), with a = 680 along the eccentricity.
    case: {<<: *plain, support: {shape: rectangle, x: 300, y: 500}, loads: [{V: 500, Mx: 200}]}
    status: fails
    expect: {M_vy: 200, V_u_x: 803.18, V_u_y: 412.37, phi_V_u: 288.66}
    fails: [without_reinforcement]

  - title: Two moments that need studs, V_u and the strut
    source: V_u.min = 1.2 V_uo / (1 + u M / (2 V a^2)); V_u.max = 3 V_u.min sqrt(D / a).
    case: &studded
      slab: {h: 250, fck: 32, d: 200}
      support: {shape: rectangle, x: 400, y: 600}
      loads: [{V: 750, Mx: 60, My: 40}]
    status: ok_reinforced
    expect: {u: 2800, f_cv: 1.9233, V_uo: 1077.1, phi_V_u: 641.66, V_u_min_x: 1070.5, V_u_min_y: 1100,
             V_u_max_x: 2072.9, V_u_max_y: 1844.7, phi_V_u_max: 1291.3}
    passes: [strut]

  - title: A corner whose strips are narrower than the slab is deep, the strut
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
    expect: {u: 2136.3, f_cv: 1.9233, a_x: 680, a_y: 680, M_vx: 33.541, M_vy: 33.541, phi_V_u: 416.19}

  - title: Edge column with an overhang
    source: a_x = c + d/2 + 150; u = 2 a_x + c + d; the centre line is (d/2 - 150) / 2 east of the centre.
    case: {<<: *plain, edges: {west: 150}, loads: [{V: 300, ex: 120, ey: 40}]}
    expect: {location: edge, u: 2010, a_x: 690, a_y: 630, x_m: -30, y_m: 0, M_vx: 45, M_vy: 12, phi_V_u: 373.7}

  - title: An overhang too long to matter
    source: The run to the edge is the longer once the overhang is more than c/2 + d.
    case: {<<: *plain, edges: {west: 410}}
    expect: {location: internal, u: 2520, a_x: 630, x_m: 0}

  - title: Corner column
    source: a_x = c + d/2; a_y = c + d/2 + 50; u = a_x + a_y; each moment is moved to the middle of its a.
    case: {<<: *plain, edges: {east: 0, north: 50}, loads: [{V: 150, ex: -150, ey: -100}]}
    expect: {location: corner, u: 1130, a_x: 540, a_y: 590, x_m: -45, y_m: -20, M_vx: 15.75, M_vy: 12, phi_V_u: 237.59}

  - title: Circular column at an edge
    source: With R = 250 + d/2, u = pi R + 2 x 300 and a_y = R + 300. The force alone gives a moment.
    case: {<<: *plain, support: {shape: circle, diameter: 500}, edges: {south: 50}}
    expect: {location: edge, u: 1668.1, a_x: 680, a_y: 640, x_m: 0, y_m: 20, M_vx: 0, M_vy: 6, phi_V_u: 390.13}

  - title: Circular column at a corner
    source: With R = 250 + d/2, u = pi R / 2 + 2 x 250 and a = R + 250.
    case: {<<: *plain, support: {shape: circle, diameter: 500}, edges: {west: 0, south: 0}}
    expect: {location: corner, u: 1034.1, a_x: 590, a_y: 590, x_m: 45, y_m: 45, M_vx: 13.5, M_vy: 13.5, phi_V_u: 237.58}

  - title: Re-entrant corner, square to both edges
    source: u = 2 (c + d) + (c + d/2 - 100) + (c + d/2 + 50).
    case: {<<: *plain, notch: {corner: north_east, x: -100, y: 50}}
    expect: {location: reentrant, u: 2290, a_x: 630, a_y: 630, phi_V_u: 554.96}

  - title: Re-entrant corner, to the notch's corner
    source: u = 2 (c + d) + (c + d/2 + 150) + hypot(c + d/2, 150 - d/2); a_y = c + d/2 + 150.
    case: {<<: *plain, notch: {corner: north_east, x: 0, y: 150}}
    expect: {location: reentrant, u: 2493.3, a_y: 690, y_m: 30, phi_V_u: 561.93}

  - title: Re-entrant corner, closed
    source: u = 4 (c + d), since the way to the notch's corner is longer.
    case: {<<: *plain, notch: {corner: north_east, x: 0, y: 250}}
    expect: {location: internal, u: 2520}

  - title: An opening just within 2.5 b_o
    source: It is 495 from the perimeter, and b_o is 200. The tangents take 200 x 315 / 810 from u.
    case: {<<: *plain, openings: [{shape: rectangle, x: 200, y: 100, at: [0, 860]}]}
    expect: {u: 2442.2, a_x: 630, V_uo: 845.5}

  - title: An opening just beyond 2.5 b_o
    source: It is 505 from the perimeter, and b_o is 200.
    case: {<<: *plain, openings: [{shape: rectangle, x: 200, y: 100, at: [0, 870]}]}
    expect: {u: 2520}

  - title: A round opening beside a circular column
    source: u = (250 + d/2) (2 pi - 2 asin(150 / 800)).
    case: {<<: *plain, support: {shape: circle, diameter: 500},
           openings: [{shape: circle, diameter: 300, at: [800, 0]}]}
    expect: {u: 2008}

  # Depth and in-plane force
  - title: One layer of bars each way, and in-plane forces
    source: d = 225 - 25 - 20; sigma_cp = (450 + 225) / (2 x 225).
    case: {<<: *plain, slab: {h: 225, fck: 32, nx: 450, ny: 225, bars: [{along: x, diameter: 20, spacing: 150},
           {along: y, diameter: 20, spacing: 150}]}}
    expect: {d: 180, sigma_cp: 1.5}

  - title: Two layers of bars each way
    source: d is the mean of the two directions' centroids.
    case: {<<: *plain, slab: {h: 400, fck: 32, bars: [{along: x, diameter: 20, spacing: 150},
           {along: y, diameter: 20, spacing: 150}, {along: x, diameter: 12, spacing: 300},
           {along: y, diameter: 12, spacing: 300}]}}
    expect: {d: 350.12}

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
    expect: {V_uo: 15.119}

  - title: Compression beyond the concrete's strength
    source: 33 MPa is more than f'c.
    case: {<<: *plain, slab: {<<: *slab, sigma_cp: 33}}
    status: invalid
    refused_by: [crushed_in_plane]

  - title: An effective depth as great as the slab
    source: The bars must lie within the slab.
    case: {<<: *plain, overrides: {d: 225}}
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
    case: {<<: *plain, notch: {corner: north_east, x: 0, y: 0}, edges: {west: 1090}}
    status: ok_unreinforced
    expect: {u: 2170}

  - title: Shadows that leave 0.98 mm
    source: The lower tangent meets the perimeter 0.98 mm from the south edge.
    case: {<<: *plain, edges: {west: 0, south: 0}, openings: [{shape: rectangle, x: 100, y: 800, at: [450, 115.530]},
           {shape: rectangle, x: 1000, y: 100, at: [0, 450]}]}
    status: invalid
    refused_by: [no_perimeter_left]

  - title: Shadows that leave 1.02 mm
    source: The lower tangent meets the perimeter 1.02 mm from the south edge.
    case: {<<: *plain, edges: {west: 0, south: 0}, openings: [{shape: rectangle, x: 100, y: 800, at: [450, 115.581]},
           {shape: rectangle, x: 1000, y: 100, at: [0, 450]}]}
    status: fails
    expect: {u: 1.02}

  - title: A force that may be in the wrong unit
    source: 1.07 kN is under 10 kN.
    case: {<<: *plain, loads: [{V: 1.07}]}
    notes: [small_force]

  - title: A column with its centre on the edge
    source: u = 4 x 315. The force is (100, 75) from the middle of the perimeter, and both strips take V x 125 mm.
    case: {<<: *plain, floor: {outline: [[0, -30000], [30000, -30000], [30000, 30000], [0, 30000]]},
           loads: [{V: 300, ex: 257.5, ey: 75}]}
    expect: {u: 1260, M_vx: 37.5, M_vy: 37.5}
    notes: [beyond_the_figures]
