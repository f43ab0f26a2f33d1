# The sources have one set of printed figures. Any other is worked, without Punchgraph, from the formulas of 7.3.5, and
# each resistance by bisection. Unless a case says otherwise, d is 250 mm, d_g 16 mm, and the spans 7.2 and 6 m.
examples:
  # Level I
  - title: The figures of Lips, Muttoni and Fernández Ruiz
    source: >-
      Their internal column at level I (EPFL, 2011), second-hand. The force and h are ours, and enter none of the three
      figures.
    case:
      slab: {h: 250, fck: 30, d: 200}
      support: {shape: rectangle, x: 260, y: 260}
      loads: [{V: 200}]
      options: {L_x: 6.0 m, L_y: 5.6 m, d_g: 32}
    expect: {level: I, b_0: 1501, psi: 0.0215, k_psi: 0.227}
    notes: [bending_assumed, k_e_conditions]

  - title: Just under the resistance at level I
    source: b_0 = 0.9 (1600 + pi d); psi = 1.5 (1584 / d) (434.78 / 200000); V_Rd,c = k_psi sqrt(30) / 1.5 b_0 d.
    published: false
    case: &plain
      slab: &slab {h: 300, fck: 30, d: 250, rho_x: 0.01, rho_y: 0.012}
      support: {shape: rectangle, x: 400, y: 400}
      loads: [{V: 318}]
      options: &one {L_x: 7200, L_y: 6000, d_g: 16}
      reinforcement: {kind: none}
    status: ok_unreinforced
    expect: {b_1: 2385.4, b_0: 2146.9, k_dg: 1, psi: 0.020661, k_psi: 0.16264, V_Rd_c: 318.74, no_aggregate: false,
             analysis_unused: false}
    passes: [without_reinforcement]

  - title: Just over the resistance at level I
    source: The same resistance.
    published: false
    case: {<<: *plain, loads: [{V: 319}]}
    status: fails
    fails: [without_reinforcement]

  - title: The greater span along y, weaker bars and no size of aggregate
    source: r_s = 0.22 x 8000; f_yd = 420 / 1.15; k_dg = 32 / 16.
    published: false
    case: {<<: *plain, options: {L_x: 6000, L_y: 8000, f_yk: 420}}
    expect: {k_dg: 2, psi: 0.019283, V_Rd_c: 192.56}
    notes: [no_aggregate]

  - title: Results of an analysis that level I does not use
    source: The resistance stays.
    published: false
    case: {<<: *plain, options: {<<: *one, m_Ed_x: 100}}
    expect: {V_Rd_c: 318.74}
    notes: [analysis_unused]

  - title: Prestress is not counted
    source: The resistance stays.
    published: false
    case: {<<: *plain, slab: {<<: *slab, sigma_cp: 2}}
    expect: {V_Rd_c: 318.74}

  - title: Concrete of 60 MPa
    source: The aggregate counts in full.
    published: false
    case: {<<: *plain, slab: {<<: *slab, fck: 60}, loads: [{V: 428}]}
    status: ok_unreinforced
    expect: {V_Rd_c: 450.76}
    cautions: {}

  - title: Concrete of 62 MPa
    source: With d_g = 0, k_dg would be 2.
    published: false
    case: {<<: *plain, slab: {<<: *slab, fck: 62}, loads: [{V: 435}]}
    status: ok_unreinforced
    expect: {V_Rd_c: 458.21}
    cautions: {broken_aggregate: 1.6671}

  - title: A grade of concrete
    source: f_ck = 40.
    published: false
    case: {<<: *plain, slab: {h: 300, concrete: C40/50, d: 250}}
    expect: {V_Rd_c: 368.04}

  # The perimeter and k_e
  - title: A long side
    source: Each long side counts for 3d.
    published: false
    case: {<<: *plain, support: {shape: rectangle, x: 1200, y: 300}}
    expect: {b_1: 2885.4, V_Rd_c: 385.54}

  - title: An edge column
    source: b_1 = 400 + 2 x 1.5d + pi d / 2; k_e = 0.7.
    published: false
    case: {<<: *plain, edges: {west: 0}}
    expect: {b_1: 1542.7, b_0: 1079.9, V_Rd_c: 160.33, location: edge}

  - title: A corner column
    source: b_1 = 2 x 1.5d + pi d / 4; k_e = 0.65.
    published: false
    case: {<<: *plain, edges: {west: 0, south: 0}}
    expect: {b_1: 946.35, b_0: 615.13, V_Rd_c: 91.325, location: corner}

  - title: A calculated k_e
    source: e_u = hypot(120, 50); b_u is from 650^2 - (4 - pi) 125^2.
    published: false
    case: {<<: *plain, loads: [{V: 300, Mx: 15, My: -36}]}
    expect: {e_u: 130, b_u: 721.71, k_e: 0.84737, V_Rd_c: 300.09, moments_unused: false}

  - title: A given beta
    source: k_e = 1 / 1.25.
    published: false
    case: {<<: *plain, beta: 1.25, loads: [{V: 300, ex: 100}]}
    expect: {k_e: 0.8, b_0: 1908.3}
    notes: [moments_unused]

  - title: A calculated k_e at an edge, with no moment
    source: The force is at the centre, and the centroid of the length that counts is the further.
    published: false
    case: {<<: *plain, edges: {west: 0}, beta: calculated}
    expect: {e_u: 161.51, b_u: 652.65, k_e: 0.80162}
    notes: [no_moment_at_edge]

  - title: A moment of next to nothing
    source: k_e = 0.9 would fail it.
    published: false
    case: {<<: *plain, loads: [{V: 335, ex: 10}]}
    status: ok_unreinforced
    expect: {k_e: 0.98633}
    cautions: {small_moment: 1.051}

  - title: An opening just within 5d
    source: b_1 = 1600 + pi d - 650 tan(asin(100 / 1540)).
    published: false
    case: {<<: *plain, openings: [{shape: circle, diameter: 200, at: [1540, 0]}]}
    expect: {b_1: 2343.1}

  - title: An opening just beyond 5d
    source: Its shadow would take 650 tan(asin(300 / 1760)), which is under the 5 % for a caution.
    published: false
    case: {<<: *plain, openings: [{shape: circle, diameter: 600, at: [1760, 0]}]}
    expect: {b_1: 2385.4}
    cautions: {}

  - title: Two openings just beyond 5d
    source: Each would take 650 tan(asin(300 / 1760)).
    published: false
    case: {<<: *plain, loads: [{V: 315}], openings: [{shape: circle, diameter: 600, at: [1760, 0]}, {shape: circle,
           diameter: 600, at: [-1760, 0]}]}
    status: ok_unreinforced
    cautions: {opening_nearer: 1.0911}

  - title: A force towards an opening
    source: The shadow takes 65 mm at x = 325, and moves the centroid away from the force.
    published: false
    case: {<<: *plain, openings: [{shape: rectangle, x: 100, y: 100, at: [550, 0]}], loads: [{V: 200, ex: 100}]}
    expect: {b_1: 2320.4, e_u: 109.1, k_e: 0.86868}

  - title: A force away from an opening
    source: The whole perimeter's centroid is the further.
    published: false
    case: {<<: *plain, openings: [{shape: rectangle, x: 100, y: 100, at: [550, 0]}], loads: [{V: 200, ex: -100}]}
    expect: {e_u: 100, k_e: 0.8783}

  - title: Two routes that are nearly equal, beside an opening
    source: The shadow takes 65 mm from each. To the edge, b_1 = 1150 + pi d / 2 - 65 and k_e = 0.7.
    published: false
    case: {<<: *plain, edges: {west: 410}, loads: [{V: 300}], openings: [{shape: rectangle, x: 100, y: 100, at: [550,
           0]}]}
    status: ok_unreinforced
    expect: {location: internal, b_1: 2320.4}
    cautions: {other_route: 1.9535, edge_nearer: 1.9535}

  - title: The same, with the edge at 420.5 mm
    source: The route to the edge is 48.3 mm the longer, against 50 mm.
    published: false
    case: {<<: *plain, edges: {west: 420.5}, loads: [{V: 300}], openings: [{shape: rectangle, x: 100, y: 100, at: [550,
           0]}]}
    status: ok_unreinforced
    cautions: {other_route: 1.9535, edge_nearer: 1.9535}

  - title: The same, with the edge at 422 mm
    source: The route to the edge is 51.3 mm the longer, against 50 mm.
    published: false
    case: {<<: *plain, edges: {west: 422}, loads: [{V: 300}], openings: [{shape: rectangle, x: 100, y: 100, at: [550,
           0]}]}
    status: ok_unreinforced
    cautions: {}

  # Level II
  - title: Just under the resistance at level II
    source: m_Ed = V / 8. The eccentricity that k_e = 0.9 stands for is b_u / 9.
    published: false
    case: {<<: *plain, options: &two {<<: *one, level: II}, loads: [{V: 748}]}
    status: ok_unreinforced
    expect: {b_s: 2169, m_Rd_x: 242.2, m_Rd_y: 283.55, psi_x: 0.0049644, psi_y: 0.0032659, psi: 0.0049644,
             k_psi: 0.38212, V_Rd_c: 748.88, e_implied: 80.19, strip_yields: false}
    cautions: {implied_moment: 1.0553}

  - title: Just over the resistance at level II
    source: The same resistance.
    published: false
    case: {<<: *plain, options: *two, loads: [{V: 749}]}
    status: fails
    fails: [without_reinforcement]

  - title: An internal column under two moments
    source: (7.3-71) each way. The bars along y govern.
    published: false
    case: {<<: *plain, options: *two, loads: [{V: 500, ex: 100, ey: -400}]}
    expect: {mu_x: 0.14805, mu_y: 0.21721, psi: 0.0046407, V_Rd_c: 544.71}

  - title: A given beta and no moment
    source: The strips take an eccentricity of 0.3 b_u.
    published: false
    case: {<<: *plain, options: *two, beta: 1.3}
    expect: {mu_x: 0.17491, mu_y: 0.17491, V_Rd_c: 595.73}

  - title: The approximate k_e with a moment
    source: The moment bends the strips all the same.
    published: false
    case: {<<: *plain, options: *two, beta: recommended, loads: [{V: 500, ex: 200}]}
    expect: {k_e: 0.9, mu_x: 0.1711, V_Rd_c: 658.65}
    notes: [moments_unused]

  - title: An edge to the west, with the force inwards
    source: (7.3-73) across the edge, and V / 4 along it.
    published: false
    case: {<<: *plain, options: *two, support: {shape: rectangle, x: 300, y: 400}, edges: {west: 50}, loads: [{V: 150,
           ex: 400, ey: 100}]}
    expect: {e_ux: 277.63, e_uy: 100, k_e: 0.67757, mu_x: 0.253, mu_y: 0.25, V_Rd_c: 359.37, b_sr_x: 1100,
             b_sr_y: 1284.5}

  - title: An edge to the west, with the force along it
    source: (7.3-72) is over V / 4.
    published: false
    case: {<<: *plain, options: *two, support: {shape: rectangle, x: 300, y: 400}, edges: {west: 50}, loads: [{V: 150,
           ex: 0, ey: 900}]}
    expect: {e_ux: 122.37, e_uy: 900, k_e: 0.40574, mu_x: 0.18142, mu_y: 0.33247, V_Rd_c: 257.87}

  - title: An edge to the south, with the force inwards
    source: (7.3-73) across the edge, and V / 4 along it.
    published: false
    case: {<<: *plain, options: *two, support: {shape: rectangle, x: 400, y: 300}, edges: {south: 50}, loads: [{V: 150,
           ex: 100, ey: 400}]}
    expect: {e_ux: 100, e_uy: 277.63, k_e: 0.67757, mu_x: 0.25, mu_y: 0.253, V_Rd_c: 361.02, b_sr_x: 1284.5,
             b_sr_y: 1100}

  - title: An edge to the south, with the force along it
    source: (7.3-72) is over V / 4.
    published: false
    case: {<<: *plain, options: *two, support: {shape: rectangle, x: 400, y: 300}, edges: {south: 50}, loads: [{V: 150,
           ex: 900, ey: 0}]}
    expect: {e_ux: 900, e_uy: 122.37, k_e: 0.40574, mu_x: 0.33247, mu_y: 0.18142, V_Rd_c: 235.06}

  - title: A corner with a small eccentricity
    source: m_Ed = V / 2 each way.
    published: false
    case: {<<: *plain, options: *two, support: {shape: rectangle, x: 300, y: 350}, edges: {west: 50, south: 20},
           loads: [{V: 100, ex: 250, ey: 200}]}
    expect: {e_ux: 99.318, e_uy: 34.903, k_e: 0.83767, mu_x: 0.5, mu_y: 0.5, V_Rd_c: 231.11, b_u: 543.23, b_sr_x: 720,
             b_sr_y: 720}

  - title: A corner with a large one
    source: (7.3-74) is over V / 2.
    published: false
    case: {<<: *plain, options: *two, support: {shape: rectangle, x: 300, y: 350}, edges: {west: 50, south: 20},
           loads: [{V: 50, ex: 1100, ey: 1200}]}
    expect: {e_ux: 949.32, e_uy: 1034.9, k_e: 0.27892, mu_x: 0.56268, mu_y: 0.60214, V_Rd_c: 110.75}

  - title: A strip that the edge cuts
    source: Across the edge it would be 3 x 400 wide, and along it half of b_s + 400.
    published: false
    case: {<<: *plain, options: *two, edges: {west: 0}, loads: [{V: 330, ex: 500}]}
    status: ok_unreinforced
    expect: {V_Rd_c: 341.09}
    cautions: {narrow_strip: 1.1324}

  - title: An edge with no moment
    source: The force acts at the support's centre, which is off the perimeter's centroid.
    published: false
    case: {<<: *plain, options: *two, edges: {west: 0}}
    expect: {k_e: 0.7, mu_x: 0.19946, mu_y: 0.25, V_Rd_c: 409.16}
    notes: [no_moment_at_edge]

  - title: A column turned by 4.9 degrees
    source: It is taken as square to the bars.
    published: false
    case: {<<: *plain, options: *two, support: {shape: rectangle, x: 400, y: 400, angle: 4.9}, loads: [{V: 300,
           ex: 300}]}
    expect: {mu_x: 0.1939, mu_y: 0.13091, V_Rd_c: 543.03}

  - title: A column turned by 5.1 degrees
    source: The bars of each direction take the whole 300 mm.
    published: false
    case: {<<: *plain, options: *two, support: {shape: rectangle, x: 400, y: 400, angle: 5.1}, loads: [{V: 300,
           ex: 300}]}
    expect: {mu_x: 0.19416, mu_y: 0.19416, V_Rd_c: 542.74}

  - title: A re-entrant corner
    source: b_1 = 800 + 2 x 1.5d + 3 pi d / 4, with the k_e of an edge. m_Ed = V / 4 each way.
    published: false
    case: {<<: *plain, options: *two, notch: {corner: north_west, x: 0, y: 0}}
    expect: {b_1: 2139, k_e: 0.7, mu_x: 0.25, mu_y: 0.25, b_sr_x: 800, b_sr_y: 800, V_Rd_c: 455.69, location: reentrant}

  - title: A re-entrant corner under a large moment
    source: (7.3-73) each way, with the whole eccentricity.
    published: false
    case: {<<: *plain, options: *two, notch: {corner: north_west, x: 0, y: 0}, beta: recommended, loads: [{V: 200,
           ex: 500, ey: -300}]}
    expect: {e_u: 548.76, mu_x: 0.378, mu_y: 0.378, V_Rd_c: 378.54}

  - title: A square turned by 30 degrees, with a corner on the edge
    source: b_1 = 800 + pi d / 2 + 546.4 - 2 x 171.4, as under EN 1992-1-1:2023.
    published: false
    case: {<<: *plain, options: *two, support: {shape: rectangle, x: 400, y: 400, angle: 30}, edges: {west: 0}}
    expect: {b_1: 1396.3, strips: other, mu_x: 0.25, mu_y: 0.25}
    notes: [beyond_the_figures]

  - title: Bars in two directions
    source: d_x = 300 - 25 - 10 and d_y = 300 - 25 - 20 - 8; rho = (pi phi^2 / 4) / (s d).
    published: false
    case: {<<: *plain, options: *two, slab: {h: 300, fck: 30, bars: [{along: x, diameter: 20, spacing: 150}, {along: y,
           diameter: 16, spacing: 150}]}}
    expect: {m_Rd_x: 220.58, m_Rd_y: 135.46, V_Rd_c: 629.29}

  - title: Steel that would not yield
    source: omega stops at 0.5, so m_Rd = 0.375 f_cd d^2.
    published: false
    case: {<<: *plain, options: *two, slab: {<<: *slab, rho_x: 0.024, rho_y: 0.025}}
    expect: {m_Rd_x: 468.75, m_Rd_y: 468.75, V_Rd_c: 940.47}

  - title: A strip just short of yield
    source: V / 8 is just under m_Rd.
    published: false
    case: {<<: *plain, options: *two, slab: {<<: *slab, rho_x: 0.002}, loads: [{V: 425}]}
    expect: {m_Rd_x: 53.166, V_Rd_c: 370.85, strip_yields: false}

  - title: A strip that yields
    source: V / 8 is just over m_Rd.
    published: false
    case: {<<: *plain, options: *two, slab: {<<: *slab, rho_x: 0.002}, loads: [{V: 426}]}
    notes: [strip_yields]

  # Level III
  - title: An internal column at level III
    source: 1.2 for 1.5, and m_Ed grows with V from its value at 600 kN.
    published: false
    case: {<<: *plain, options: &three {level: III, d_g: 16}, loads: [{V: 600, options: {r_s_x: 1500, r_s_y: 1300,
           m_Ed_x: 90, m_Ed_y: 120}}]}
    status: ok_unreinforced
    expect: {mu_x: 0.15, mu_y: 0.2, psi_x: 0.0048519, psi_y: 0.0051108, V_Rd_c: 739.57}

  - title: Each load has its own moments
    source: The lighter load governs, by its greater moment.
    published: false
    case: {<<: *plain, options: {<<: *three, r_s_x: 1500, r_s_y: 1300}, loads: [{V: 700,
           options: {m_Ed_x: 80, m_Ed_y: 100}}, {V: 650, options: {m_Ed_x: 200, m_Ed_y: 100}}]}
    status: fails
    expect: {psi: 0.0091549, V_Rd_c: 550.53}

  - title: A slab that hardly rotates
    source: k_psi stops at 0.6, and V_Rd,max at sqrt(f_ck) / 1.5 b_0 d.
    published: false
    case: {<<: *plain, options: *three, loads: [{V: 600, options: {r_s_x: 300, r_s_y: 300, m_Ed_x: 31, m_Ed_y: 31}}]}
    expect: {k_psi: 0.6, V_Rd_c: 1175.9, V_Rd_max: 1959.8}

  - title: A moment that is too small to be true
    source: 29 is under 600 / 20.
    published: false
    case: {<<: *plain, options: *three, loads: [{V: 600, options: {r_s_x: 300, r_s_y: 300, m_Ed_x: 29, m_Ed_y: 31}}]}
    refused_by: [moment_too_small]

  - title: The least r_s across an edge
    source: 0.67 x 3 x 400.
    published: false
    case: {<<: *plain, options: *three, edges: {west: 0}, loads: [{V: 300, options: {r_s_x: 400, r_s_y: 1400,
           m_Ed_x: 80, m_Ed_y: 70}}]}
    expect: {b_s: 1122.5, b_sr_y: 761.25, r_x: 804, r_y: 1400, V_Rd_c: 443.24}

  - title: The least r_s at a corner
    source: 0.67 x 2 x 400 each way.
    published: false
    case: {<<: *plain, options: *three, edges: {west: 0, south: 0}, loads: [{V: 150, options: {r_s_x: 300, r_s_y: 350,
           m_Ed_x: 60, m_Ed_y: 70}}]}
    expect: {r_x: 536, r_y: 536, V_Rd_c: 292.19}

  # Studs round a column of 400 mm. Outside n rails that end at a radius R, b_1,out = 2 n R sin(pi / n) + pi d_v,out.
  - title: Twelve rails
    source: Two rows count, at 100 and 250 mm. The studs yield.
    published: false
    case: &studded
      <<: *plain
      support: {shape: circle, diameter: 400}
      loads: [{V: 900}]
      options: *two
      reinforcement: {pattern: radial, diameter: 12, rails: 12, per_rail: 4, first: 100, spacing: 150}
    status: ok_reinforced
    expect: {n_sw: 24, A_sw: 2714.3, psi_cs: 0.013202, sigma_swd: 434.78, V_Rd_s: 1062.1, V_Rd_cs: 1437.4, V_sy: 1062.1,
             V_Rd_max: 1224.6, d_out: 225, b_1_out: 5365.6, V_Rd_out: 1119.9, whole_rows: 2, s_0_preferred: 100,
             inner_zone: 250, s_t_max_outer: 750, stud_yield_strength: 500}
    passes: [greatest_resistance, with_reinforcement, outside_reinforcement, least_reinforcement]

  - title: Just within the outer perimeter
    source: (7.3-61) with b_1,out and d_v,out.
    published: false
    case: {<<: *studded, loads: [{V: 1119}], reinforcement: {pattern: radial, diameter: 12, rails: 12, per_rail: 4,
           first: 100, spacing: 150}}
    status: ok_reinforced
    expect: {V_Rd_out: 1119.9}
    passes: [outside_reinforcement]

  - title: Just beyond the outer perimeter
    source: (7.3-61) with b_1,out and d_v,out.
    published: false
    case: {<<: *studded, loads: [{V: 1120}], reinforcement: {pattern: radial, diameter: 12, rails: 12, per_rail: 4,
           first: 100, spacing: 150}}
    status: fails
    fails: [outside_reinforcement]

  - title: Just within the strength of the studs
    source: (7.3-60) with 24 studs of 10 mm.
    published: false
    case: {<<: *studded, loads: [{V: 1044}], reinforcement: {pattern: radial, diameter: 10, rails: 12, per_rail: 6,
           first: 100, spacing: 150}}
    status: ok_reinforced
    expect: {V_Rd_cs: 1044.5}
    passes: [with_reinforcement]

  - title: Just beyond the strength of the studs
    source: (7.3-60) with 24 studs of 10 mm.
    published: false
    case: {<<: *studded, loads: [{V: 1045}], reinforcement: {pattern: radial, diameter: 10, rails: 12, per_rail: 6,
           first: 100, spacing: 150}}
    status: fails
    fails: [with_reinforcement]

  - title: Just within the greatest resistance
    source: (7.3-69) with k_sys = 2.8.
    published: false
    case: {<<: *studded, loads: [{V: 1224}], reinforcement: {pattern: radial, diameter: 16, rails: 12, per_rail: 7,
           first: 100, spacing: 150}}
    status: ok_reinforced
    expect: {V_Rd_max: 1224.6}
    passes: [greatest_resistance]

  - title: Just beyond the greatest resistance
    source: (7.3-69) with k_sys = 2.8.
    published: false
    case: {<<: *studded, loads: [{V: 1225}], reinforcement: {pattern: radial, diameter: 16, rails: 12, per_rail: 7,
           first: 100, spacing: 150}}
    status: fails
    fails: [greatest_resistance]

  - title: Just within the least reinforcement
    source: The second row is beyond d, so 12 studs carry half of the force.
    published: false
    case: {<<: *studded, loads: [{V: 737}], reinforcement: {pattern: radial, diameter: 10, rails: 12, per_rail: 4,
           first: 100, spacing: 160}}
    status: ok_reinforced
    expect: {V_sy: 368.8}
    passes: [least_reinforcement]

  - title: Just beyond the least reinforcement
    source: The second row is beyond d, so 12 studs carry half of the force.
    published: false
    case: {<<: *studded, loads: [{V: 738}], reinforcement: {pattern: radial, diameter: 10, rails: 12, per_rail: 4,
           first: 100, spacing: 160}}
    status: fails
    fails: [least_reinforcement]

  - title: Studs that do not yield
    source: A stiff slab rotates little. sigma_swd = (E_s psi / 6) (1 + 3 d / (434.78 x 12)).
    published: false
    case: {<<: *studded, slab: {<<: *slab, rho_x: 0.02, rho_y: 0.02}, reinforcement: {pattern: radial, diameter: 12,
           rails: 12, per_rail: 4, first: 100, spacing: 160}}
    expect: {psi_cs: 0.0028816, sigma_swd: 109.86, V_Rd_s: 134.19, V_Rd_cs: 915.11}

  - title: Studs that yield, at level I
    source: sigma_swd stops at 420 / 1.15.
    published: false
    case: {<<: *studded, options: {<<: *one, f_ywk: 420}, loads: [{V: 400}]}
    expect: {sigma_swd: 365.22, V_Rd_cs: 1165, V_Rd_max: 763.99, V_Rd_out: 645.25}

  - title: Small heads
    source: k_sys = 2.
    published: false
    case: {<<: *studded, overrides: {head_ratio: 2.9}}
    expect: {V_Rd_max: 1022.4}

  - title: A short stud
    source: d_v,out = 250 - (300 - 25 - 245).
    published: false
    case: {<<: *studded, reinforcement: {pattern: radial, diameter: 12, rails: 12, per_rail: 4, first: 100,
           spacing: 150, height: 245}}
    expect: {d_out: 220, b_1_out: 5349.9, V_Rd_out: 1104.7}

  - title: An eccentric force on studs
    source: k_e holds for the studs too. The outer perimeter would have a greater one of its own, which is not taken.
    published: false
    case: {<<: *studded, loads: [{V: 700, ex: 90, ey: 120}]}
    expect: {k_e: 0.8125, V_Rd_cs: 1284.1, V_Rd_max: 1078.7, e_u_out: 150, b_u_out: 1693.1, k_e_out: 0.8125,
             V_Rd_out: 987.15}

  - title: Five rails at an edge
    source: >-
      The outer perimeter runs d_v,out / 2 outside the last studs, and square to the edge. Its centroid lies inward of
      the force, so it has the lesser k_e. It is measured numerically.
    published: false
    case:
      <<: *studded
      support: {shape: rectangle, x: 300, y: 300}
      edges: {west: 0}
      loads: [{V: 450, ex: 130}]
      reinforcement:
        diameter: 12
        spacing: 125
        rails:
          - {at: [0, 250], direction: 90, studs: 4}
          - {at: [220.8, 220.8], direction: 45, studs: 4}
          - {at: [250, 0], direction: 0, studs: 4}
          - {at: [220.8, -220.8], direction: -45, studs: 4}
          - {at: [0, -250], direction: -90, studs: 4}
    status: ok_reinforced
    expect: {k_e: 0.99342, n_sw: 10, V_Rd_cs: 707.14, b_1_out: 2675.3, e_u_out: 281.41, b_u_out: 1170.5,
             k_e_out: 0.80618, V_Rd_out: 595.71}

  - title: A layout is designed
    source: The force lies between V_Rd,c and V_Rd,max.
    published: false
    case: {<<: *studded, reinforcement: {kind: studs}}
    status: ok_reinforced
    expect: {V_Rd_c: 680.13, V_Rd_max: 1224.6, s_0: 100}

  # Which studs count
  - title: The first row at 0.35d
    source: It counts, and the limit is just met.
    published: false
    case: {<<: *studded, reinforcement: {pattern: radial, diameter: 12, rails: 12, per_rail: 4, first: 87.5,
           spacing: 150}}
    expect: {n_sw: 24}
    passes: [first_row_not_too_near]

  - title: The first row just nearer
    source: It does not count.
    published: false
    case: {<<: *studded, reinforcement: {pattern: radial, diameter: 12, rails: 12, per_rail: 4, first: 87,
           spacing: 150}}
    expect: {n_sw: 12}
    fails: [first_row_not_too_near]

  - title: The second row at 250.98 mm
    source: It is beyond d, so its studs do not count. As a row it is within the 1 mm for rounding.
    published: false
    case: {<<: *studded, reinforcement: {pattern: radial, diameter: 12, rails: 12, per_rail: 4, first: 100,
           spacing: 150.98}}
    expect: {n_sw: 12, whole_rows: 2}

  - title: The second row at 251.02 mm
    source: It is beyond d, so its studs do not count. Nor does it as a row.
    published: false
    case: {<<: *studded, reinforcement: {pattern: radial, diameter: 12, rails: 12, per_rail: 4, first: 100,
           spacing: 151.02}}
    expect: {n_sw: 12, whole_rows: 1}

  - title: The third row at 250.98 mm
    source: It is beyond d, so its studs do not count. As a row it is within the 1 mm for rounding.
    published: false
    case: {<<: *studded, reinforcement: {pattern: radial, diameter: 12, rails: 12, per_rail: 4, first: 100,
           spacing: 75.49}}
    expect: {n_sw: 24, whole_rows: 3}

  - title: The third row at 251.02 mm
    source: It is beyond d, so its studs do not count. Nor does it as a row.
    published: false
    case: {<<: *studded, reinforcement: {pattern: radial, diameter: 12, rails: 12, per_rail: 4, first: 100,
           spacing: 75.51}}
    expect: {n_sw: 24, whole_rows: 2}

  - title: Three rows within d
    source: They stand at 90, 170 and 250 mm.
    published: false
    case: {<<: *studded, reinforcement: {pattern: radial, diameter: 12, rails: 12, per_rail: 3, first: 90, spacing: 80}}
    expect: {n_sw: 36, whole_rows: 3}

  - title: Two rows in all
    source: They stand at 90 and 170 mm.
    published: false
    case: {<<: *studded, reinforcement: {pattern: radial, diameter: 12, rails: 12, per_rail: 2, first: 90, spacing: 80}}
    expect: {n_sw: 24, whole_rows: 2}
    passes: [two_rows]

  - title: Close studs on one side only
    source: Four rails have three studs within d, and four have one. Of those 16, 8 / 0.75 count.
    published: false
    case:
      <<: *studded
      reinforcement:
        diameter: 12
        spacing: 160
        rails:
          - {at: [300, 0], direction: 0, studs: 5, spacing: 70}
          - {at: [212.1, 212.1], direction: 45, studs: 5, spacing: 70}
          - {at: [0, 300], direction: 90, studs: 5, spacing: 70}
          - {at: [-212.1, 212.1], direction: 135, studs: 5, spacing: 70}
          - {at: [-300, 0], direction: 180, studs: 3}
          - {at: [-212.1, -212.1], direction: 225, studs: 3}
          - {at: [0, -300], direction: 270, studs: 3}
          - {at: [212.1, -212.1], direction: 315, studs: 3}
    expect: {whole_rows: 1, n_sw: 10.667}

  - title: Short rails between long ones at right angles
    source: Long rails 90 degrees apart may have a short one between them, so the layout reaches 100 + 3 x 160.
    published: false
    case:
      <<: *studded
      reinforcement:
        diameter: 12
        spacing: 160
        rails:
          - {at: [300, 0], direction: 0, studs: 4}
          - {at: [212.1, 212.1], direction: 45, studs: 3}
          - {at: [0, 300], direction: 90, studs: 4}
          - {at: [-212.1, 212.1], direction: 135, studs: 3}
          - {at: [-300, 0], direction: 180, studs: 4}
          - {at: [-212.1, -212.1], direction: 225, studs: 3}
          - {at: [0, -300], direction: 270, studs: 4}
          - {at: [212.1, -212.1], direction: 315, studs: 3}
    expect: {reach_all_round: 580, uneven_rails: false}

  - title: A short rail between long ones 93 degrees apart
    source: That is too wide an angle to be bare, so the layout reaches only 100 + 2 x 160.
    published: false
    case:
      <<: *studded
      reinforcement:
        diameter: 12
        spacing: 160
        rails:
          - {at: [300, 0], direction: 0, studs: 4}
          - {at: [212.1, 212.1], direction: 45, studs: 3}
          - {at: [-15.7, 299.6], direction: 93, studs: 4}
          - {at: [-212.1, 212.1], direction: 135, studs: 3}
          - {at: [-300, 0], direction: 180, studs: 4}
          - {at: [-212.1, -212.1], direction: 225, studs: 3}
          - {at: [0, -300], direction: 270, studs: 4}
          - {at: [212.1, -212.1], direction: 315, studs: 3}
    expect: {reach_all_round: 420}
    notes: [uneven_rails]

  - title: Last studs over 3d apart
    source: They are 2 x 1200 sin 22.5 apart, of which 3d counts.
    published: false
    case: {<<: *studded, reinforcement: {pattern: radial, diameter: 12, rails: 8, per_rail: 7, first: 100,
           spacing: 150}}
    expect: {b_1_out: 6706.9}

  # Detailing
  - title: The first row and the spacing at 0.75d
    source: Both limits are just met.
    published: false
    case: {<<: *studded, reinforcement: {pattern: radial, diameter: 12, rails: 12, per_rail: 4, first: 187.5,
           spacing: 187.5}}
    passes: [first_row_not_too_far, radial_spacing]

  - title: Both just exceeded
    source: 188 mm is over them.
    published: false
    case: {<<: *studded, reinforcement: {pattern: radial, diameter: 12, rails: 12, per_rail: 4, first: 188,
           spacing: 188}}
    status: fails
    fails: [first_row_not_too_far, radial_spacing]

  - title: Rows 300 mm apart in a deep slab
    source: 300 mm is under 0.75d.
    published: false
    case: {<<: *studded, slab: {<<: *slab, h: 550, d: 500}, reinforcement: {pattern: radial, diameter: 16, rails: 12,
           per_rail: 4, first: 200, spacing: 300}}
    passes: [radial_spacing]

  - title: Rows 301 mm apart in a deep slab
    source: 300 mm is under 0.75d.
    published: false
    case: {<<: *studded, slab: {<<: *slab, h: 550, d: 500}, reinforcement: {pattern: radial, diameter: 16, rails: 12,
           per_rail: 4, first: 200, spacing: 301}}
    fails: [radial_spacing]

  - title: Eight rails, with the second row at 289 mm
    source: Its studs are 2 x 489 sin 22.5 apart, against 1.5d.
    published: false
    case: {<<: *studded, reinforcement: {pattern: radial, diameter: 12, rails: 8, per_rail: 4, first: 120,
           spacing: 169}}
    expect: {s_t: 374.26}
    passes: [tangential_spacing]

  - title: Eight rails, with the second row at 291 mm
    source: Its studs are 2 x 491 sin 22.5 apart, against 1.5d.
    published: false
    case: {<<: *studded, reinforcement: {pattern: radial, diameter: 12, rails: 8, per_rail: 4, first: 120,
           spacing: 171}}
    expect: {s_t: 375.8}
    fails: [tangential_spacing]

  - title: One row
    source: Two are needed.
    published: false
    case: {<<: *studded, reinforcement: {pattern: radial, diameter: 12, rails: 12, per_rail: 1, first: 100,
           spacing: 150}}
    status: fails
    expect: {whole_rows: 1, n_sw: 12, spacing_zone: 100}
    fails: [two_rows]

  - title: No rail in the middle of a long side
    source: The middle 450 mm of each side does not count in b_1. The rails beside it are 500 mm apart, against 1.5d.
    published: false
    case:
      <<: *studded
      support: {shape: rectangle, x: 1200, y: 1200}
      reinforcement:
        diameter: 12
        spacing: 100
        rails:
          - {at: [700, -600], direction: 0, studs: 2}
          - {at: [700, -250], direction: 0, studs: 2}
          - {at: [700, 250], direction: 0, studs: 2}
          - {at: [700, 600], direction: 0, studs: 2}
          - {at: [600, 700], direction: 90, studs: 2}
          - {at: [250, 700], direction: 90, studs: 2}
          - {at: [-250, 700], direction: 90, studs: 2}
          - {at: [-600, 700], direction: 90, studs: 2}
          - {at: [-700, 600], direction: 180, studs: 2}
          - {at: [-700, 250], direction: 180, studs: 2}
          - {at: [-700, -250], direction: 180, studs: 2}
          - {at: [-700, -600], direction: 180, studs: 2}
          - {at: [-600, -700], direction: 270, studs: 2}
          - {at: [-250, -700], direction: 270, studs: 2}
          - {at: [250, -700], direction: 270, studs: 2}
          - {at: [600, -700], direction: 270, studs: 2}
    status: fails
    expect: {s_t: 500}
    fails: [tangential_spacing]

  # Scope
  - title: No spans
    source: They are never assumed.
    published: false
    case: {<<: *plain, options: {L_x: 7200}}
    status: invalid
    refused_by: [no_spans]

  - title: Spans of 1:2
    source: r_s = 0.22 x 8000.
    published: false
    case: {<<: *plain, options: {L_x: 4000, L_y: 8000}, loads: [{V: 100}]}
    status: ok_unreinforced
    expect: {r_y: 1760}

  - title: Spans that differ by more
    source: 8100 is over 2 x 4000.
    published: false
    case: {<<: *plain, options: {L_x: 4000, L_y: 8100}}
    status: invalid
    refused_by: [span_ratio]

  - title: Zero moment just beyond the faces
    source: r_s is over half of 400 mm.
    published: false
    case: {<<: *plain, options: *three, loads: [{V: 600, options: {r_s_x: 204, r_s_y: 204, m_Ed_x: 50, m_Ed_y: 50}}]}
    status: ok_unreinforced

  - title: Zero moment at the face along x
    source: r_s is half of 400 mm.
    published: false
    case: {<<: *plain, options: *three, loads: [{V: 600, options: {r_s_x: 200, r_s_y: 1000, m_Ed_x: 50, m_Ed_y: 50}}]}
    status: invalid
    refused_by: [zero_moment_in_support]

  - title: Zero moment at the face along y
    source: r_s is half of 400 mm.
    published: false
    case: {<<: *plain, options: *three, loads: [{V: 600, options: {r_s_x: 1000, r_s_y: 200, m_Ed_x: 50, m_Ed_y: 50}}]}
    status: invalid
    refused_by: [zero_moment_in_support]

  - title: No steel ratio at level II
    source: m_Rd needs it.
    published: false
    case: {<<: *plain, options: *two, slab: {h: 300, fck: 30, d: 250}}
    status: invalid
    refused_by: [no_steel_ratio]

  - title: A load with no analysis at level III
    source: Nothing is taken from another load.
    published: false
    case: {<<: *plain, options: {<<: *three, r_s_x: 1500, r_s_y: 1300}, loads: [{V: 400}, {V: 500, options: {m_Ed_x: 80,
           m_Ed_y: 80}}]}
    status: invalid
    refused_by: [no_analysis]

  - title: A wall
    source: The sources give no perimeter for it.
    published: false
    case: {<<: *plain, support: {shape: wall_end, thickness: 200, towards: west}}
    status: invalid
    refused_by: [wall]

  - title: A slab in tension
    source: The sources have no term for it.
    published: false
    case: {<<: *plain, slab: {<<: *slab, nx: 100, ny: -10}}
    status: invalid
    refused_by: [in_tension]
