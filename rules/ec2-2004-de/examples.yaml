# No worked example is published in the sources. Each figure is worked, without Punchgraph, from the formulas in its
# example's source. Unless a case says otherwise, d is 250 mm.
examples:
  # Resistance without shear reinforcement
  - title: Just under the resistance of the concrete
    source: >-
      f_cd = 0.85 x 30 / 1.5; v_Rd,c = 0.12 k 30^(1/3); v_min = 0.0525 / 1.5 k^1.5 sqrt(30); v_Ed,1 = 1.1 V / (u_1 d).
    case: &plain
      slab: &slab {h: 300, fck: 30, d: 250, rho_x: 0.01, rho_y: 0.01}
      support: {shape: rectangle, x: 400, y: 400}
      loads: [{V: 758}]
    status: ok_unreinforced
    expect: {f_ywk: 500, f_cd: 17, beta: 1.1, C_Rd_c: 0.12, v_Rd_c: 0.70637, v_min: 0.49986, v_Rd_max: 0.98892,
             v_Ed_1: 0.70339}

  - title: Just over it
    source: v_Ed,1 = 1.1 x 765 kN / (u_1 d).
    case: {<<: *plain, loads: [{V: 765}], reinforcement: {kind: none}}
    status: fails
    expect: {v_Ed_1: 0.70989}
    fails: [without_reinforcement]

  - title: Accidental situation
    source: v_Rd,c = 0.18 / 1.3 k 30^(1/3).
    case: {<<: *plain, loads: [{V: 758, situation: accidental}]}
    status: ok_unreinforced
    expect: {gamma_c: 1.3, gamma_s: 1, v_Rd_c: 0.81504}

  - title: Steel beyond what the concrete balances
    source: rho_l stops at 0.5 x 17 / (500 / 1.15).
    case: {<<: *plain, slab: {<<: *slab, rho_x: 0.03, rho_y: 0.03}}
    expect: {rho_l: 0.01955}

  - title: Steel beyond 2 %
    source: With f_yk = 400 the other bound is 0.0244.
    case: {<<: *plain, slab: {<<: *slab, rho_x: 0.03, rho_y: 0.03}, options: {f_yk: 400}}
    expect: {rho_l: 0.02}

  - title: The least resistance at d = 600
    source: v_min = 0.0525 / 1.5 k^1.5 sqrt(30), which governs with little steel.
    case: {<<: *plain, slab: {<<: *slab, h: 660, d: 600, rho_x: 0.001, rho_y: 0.001}}
    expect: {kappa_1: 0.0525, v_Rd_c: 0.37977}

  - title: The least resistance at d = 700
    source: v_min = 0.045 / 1.5 k^1.5 sqrt(30), which governs with little steel.
    case: {<<: *plain, slab: {<<: *slab, h: 760, d: 700, rho_x: 0.001, rho_y: 0.001}}
    expect: {kappa_1: 0.045, v_Rd_c: 0.31235}

  - title: The least resistance at d = 900
    source: v_min = 0.0375 / 1.5 k^1.5 sqrt(30), which governs with little steel.
    case: {<<: *plain, slab: {<<: *slab, h: 960, d: 900, rho_x: 0.001, rho_y: 0.001}}
    expect: {kappa_1: 0.0375, v_Rd_c: 0.2444}

  - title: A column just over 4d round
    source: u_0 = 4.096d, so C_Rd,c is whole.
    case: {<<: *plain, support: {shape: rectangle, x: 256, y: 256}}
    expect: {C_Rd_c: 0.12}

  - title: A column just under 4d round
    source: C_Rd,c = 0.12 (0.1 x 3.84 + 0.6).
    case: {<<: *plain, support: {shape: rectangle, x: 240, y: 240}}
    expect: {C_Rd_c: 0.11808}

  - title: A very small column
    source: C_Rd,c = 0.12 (0.1 x 2 + 0.6), which is under 0.15 / 1.5 and so holds outside the reinforcement too.
    case: {<<: *plain, support: {shape: rectangle, x: 125, y: 125}, loads: [{V: 100}]}
    expect: {C_Rd_c: 0.096, v_Rd_c: 0.5651, v_Rd_c_out: 0.5651}

  - title: A small column on an edge
    source: The reduction is for internal columns.
    case: {<<: *plain, support: {shape: rectangle, x: 200, y: 200}, edges: {west: 0}, loads: [{V: 100}]}
    status: ok_unreinforced
    expect: {location: edge, beta: 1.4, C_Rd_c: 0.12}

  - title: A small column that is nearly internal
    source: C_Rd,c = 0.12 min(0.92 (800 + 4 pi d) / (600 + 2 pi d + 2 x 750), 1).
    case: {<<: *plain, support: {shape: rectangle, x: 200, y: 200}, edges: {west: 750}, loads: [{V: 100}]}
    expect: {location: edge, closed_over_open: 1.0738, C_Rd_c: 0.11854}

  - title: The same, a little nearer to the edge
    source: C_Rd,c = 0.12 min(0.92 (800 + 4 pi d) / (600 + 2 pi d + 2 x 700), 1).
    case: {<<: *plain, support: {shape: rectangle, x: 200, y: 200}, edges: {west: 700}, loads: [{V: 100}]}
    expect: {location: edge, closed_over_open: 1.1038, C_Rd_c: 0.12}

  # Beta
  - title: A corner column
    source: The recommended value stands.
    case: {<<: *plain, edges: {west: 0, south: 0}, loads: [{V: 100}]}
    status: ok_unreinforced
    expect: {beta: 1.5}

  - title: The end of a wall
    source: The annex has a value for it, and the method gives the perimeter.
    case: {<<: *plain, method: shearfix, support: {shape: wall_end, thickness: 200, towards: west}, loads: [{V: 100}]}
    status: ok_unreinforced
    expect: {beta: 1.35}

  - title: The corner of a wall
    source: Likewise.
    case: {<<: *plain, method: shearfix, support: {shape: wall_corner, thickness: 200, towards: south_west},
           loads: [{V: 100}]}
    status: ok_unreinforced
    expect: {beta: 1.2}

  - title: An internal column under the LinkStudPSR method
    source: The method takes the annex's values.
    case: {<<: *plain, method: linkstud}
    status: ok_unreinforced
    expect: {beta: 1.1}

  - title: A small moment
    source: (6.39) is 1 + 0.6 x 20 u_1 / W_1, which is under 1.10.
    case: {<<: *plain, loads: [{V: 100, ex: 20}]}
    expect: {beta_calculated: 1.0251, beta: 1.1}

  - title: A larger moment
    source: (6.39) is 1 + 0.6 x 200 u_1 / W_1, which stands.
    case: {<<: *plain, loads: [{V: 100, ex: 200}]}
    expect: {beta: 1.2508}

  - title: A force inward of an edge column
    source: (6.44) gives no relief. (6.39) is 1 + 0.6 (394.9 - 100) u_1 / W_1, with W_1 = 708800 about the centroid.
    case: {<<: *plain, edges: {west: 0}, loads: [{V: 100, ex: 100}]}
    expect: {beta_inward: 1.1687, beta: 1.6917}

  - title: A force near the centroid at an edge column
    source: (6.44) is (1200 + 2 pi d) / (800 + 2 pi d), and is over both (6.39) and 1.10.
    case: {<<: *plain, edges: {west: 0}, loads: [{V: 100, ex: 400}]}
    expect: {beta_general: 1.012, beta: 1.1687}

  - title: A given beta just under the least
    source: It stands, with a warning.
    case: {<<: *plain, beta: 1.09}
    expect: {beta: 1.09}
    notes: [beta_under_least]

  - title: A given beta at the least
    source: 1.10 raises no warning.
    case: {<<: *plain, beta: 1.1}
    expect: {beta_under_least: false}

  # Reinforcement
  - title: Links just under 1.4 v_Rd,c
    source: >-
      A_sw = 2.5 x 187.5 (v_Ed,1 - 0.75 v_Rd,c) u_1 / (1.5 x 312.5); u_out = 1.1 V / (0.1 k 30^(1/3) d); the links reach
      to 1.5d short of (u_out - 1600) / (2 pi).
    case: {<<: *plain, loads: [{V: 1060}], reinforcement: {kind: links}}
    status: ok_reinforced
    expect: {v_Ed_1: 0.98364, link_area: 2152, v_Rd_c_out: 0.58864, u_out: 7923.3, n_sr: 4}
    passes: [greatest_resistance, first_row_area, second_row_area, outside_links]

  - title: Links just over it
    source: v_Ed,1 = 1.1 x 1070 kN / (u_1 d).
    case: {<<: *plain, loads: [{V: 1070}], reinforcement: {kind: links}}
    status: fails
    expect: {v_Ed_1: 0.99292}
    fails: [greatest_resistance]

  - title: Links that the code alone would accept
    source: 861 mm2 is needed in each perimeter, 2.5 times that in the first and 1.4 times in the second.
    case: {<<: *plain, loads: [{V: 1060}], reinforcement: {kind: links, area: 1200, perimeters: 6}}
    status: fails
    passes: [with_reinforcement]
    fails: [first_row_area, second_row_area]

  - title: In-plane compression
    source: It adds 0.1 MPa to v_Rd,c and outside the reinforcement, but nothing to 1.4 v_Rd,c.
    case: {<<: *plain, slab: {<<: *slab, sigma_cp: 1}}
    expect: {v_Rd_c: 0.80637, v_Rd_c_out: 0.68864, v_Rd_max: 0.98892}

  - title: In-plane tension
    source: It takes 0.1 MPa from v_Rd,c, and 1.4 times that from the limit.
    case: {<<: *plain, slab: {<<: *slab, sigma_cp: -1}}
    expect: {v_Rd_max: 0.84892}

  - title: No check at the face
    source: v_Ed,0 = 1.1 x 750 kN / (600 d), which is over the code's 0.4 nu f_cd = 5.44 MPa.
    case: {<<: *plain, support: {shape: rectangle, x: 150, y: 150},
           slab: {<<: *slab, fck: 50, rho_x: 0.02, rho_y: 0.02}, loads: [{V: 750}]}
    status: ok_unreinforced
    expect: {v_Ed_0: 5.5, v_Rd_c: 0.88635}

  - title: Studs just enough for the first row
    source: Twelve studs of 14 mm, against 2.5 x 180 A_sw / s_r = 1835 mm2; u_1 = pi (400 + 4d).
    case: {<<: *plain, support: {shape: circle, diameter: 400}, loads: [{V: 964}],
           reinforcement: {pattern: radial, diameter: 14, rails: 12, per_rail: 4, first: 120, spacing: 180}}
    status: ok_reinforced
    expect: {A_sw_1: 1847.3, A_sw_2: 1847.3, A_sw_per_s_r: 4.0779}
    passes: [first_row_area, second_row_area]

  - title: Studs just too few for the first row
    source: Twelve studs of 14 mm, against 2.5 x 180 A_sw / s_r = 1856 mm2; u_1 = pi (400 + 4d).
    case: {<<: *plain, support: {shape: circle, diameter: 400}, loads: [{V: 969}],
           reinforcement: {pattern: radial, diameter: 14, rails: 12, per_rail: 4, first: 120, spacing: 180}}
    status: fails
    expect: {A_sw_1: 1847.3, A_sw_2: 1847.3, A_sw_per_s_r: 4.1248}
    passes: [with_reinforcement, second_row_area]
    fails: [first_row_area]

  - title: Studs just enough for the second row
    source: >-
      Two of the four rails reach it. Two rows do the work of 1.5d / 180, so it needs 1.4 (1.5d / 2) A_sw / s_r = 977
      mm2. The spacings fail.
    case: &sparse
      <<: *plain
      support: {shape: circle, diameter: 400}
      loads: [{V: 926}]
      reinforcement:
        diameter: 25
        rails:
          - {studs: [[320, 0], [500, 0]]}
          - {studs: [[0, 320], [0, 500]]}
          - {studs: [[-320, 0]]}
          - {studs: [[0, -320]]}
    status: fails
    expect: {A_sw_1: 1963.5, A_sw_2: 981.75, rows_credited: 2}
    passes: [second_row_area]

  - title: Studs just too few for the second row
    source: Two of the four rails reach it, against 1.4 (1.5d / 2) A_sw / s_r = 987 mm2. The spacings fail.
    case: {<<: *sparse, loads: [{V: 930}]}
    status: fails
    expect: {A_sw_1: 1963.5, A_sw_2: 981.75}
    fails: [second_row_area]

  # Scope
  - title: A column twice as long as wide, and 12d round
    source: Both bounds are just met.
    case: {<<: *plain, support: {shape: rectangle, x: 1000, y: 500}}
    status: ok_unreinforced

  - title: A column over twice as long as wide
    source: 605 / 300 is over 2.
    case: {<<: *plain, support: {shape: rectangle, x: 605, y: 300}}
    status: invalid
    refused_by: [large_support]

  - title: A column over 12d round
    source: 4 x 755 is over 3000 mm.
    case: {<<: *plain, support: {shape: rectangle, x: 755, y: 755}}
    status: invalid
    refused_by: [large_support]

  # Heads and footings. Each head is 200 mm deep below the slab.
  - title: A head that projects by 1.5 times its depth
    source: By (6.34), r = 2d + 0.56 x 1000. The head is over 12d round, but that bound is the column's.
    published: false
    case: {<<: *plain, head: {x: 1000, y: 1000, h: 500}}
    status: ok_unreinforced
    expect: {u_1: 6660.2}

  - title: A head that projects a little further one way
    source: 305 mm is over 1.5 h_H.
    published: false
    case: {<<: *plain, head: {x: 1000, y: 1010, h: 500}}
    status: invalid
    refused_by: [middling_head]

  - title: The same where it is wide the other way
    source: It projects by 305 and 500 mm.
    published: false
    case: {<<: *plain, head: {x: 1010, y: 1400, h: 500}}
    status: invalid
    refused_by: [middling_head]

  - title: A head just under twice its depth
    source: It projects by 395 mm.
    published: false
    case: {<<: *plain, head: {x: 1190, y: 1190, h: 500}}
    status: invalid
    refused_by: [middling_head]

  - title: A head just over twice its depth
    source: It projects by 405 mm. u_1 = 4 x 1210 + 4 pi d outside, and 1600 + 4 pi 450 inside.
    published: false
    case: {<<: *plain, head: {x: 1210, y: 1210, h: 500}}
    status: ok_unreinforced
    expect: {u_1: 7981.6, head.u_1: 7254.9}

  - title: A pad
    source: The sources do not give this annex's rules for one.
    published: false
    case: {<<: *plain, footing: {x: 2000, y: 2000}}
    status: invalid
    refused_by: [footing_not_covered]
