# The sources have one check figure. Any other is worked, without Punchgraph, from the formulas in its example's
# source. Unless a case says otherwise, d is 250 mm and d_dg is 32 mm.
examples:
  # Resistance without shear reinforcement
  - title: The check figure
    source: Blueprints 0.8.0, for these inputs.
    case:
      slab: {h: 325, fck: 30, d: 284, rho_x: 0.00405, rho_y: 0.00405}
      support: {shape: rectangle, x: 350, y: 350}
      loads: [{V: 1070}]
      beta: 1.15
      options: {D_lower: 16}
      reinforcement: {kind: none}
    status: fails
    expect: {b_05: 2292.2, tau_Ed: 1.8902, tau_Rd_c: 1.0688}
    fails: [without_reinforcement]
    tolerance: 0.0001

  - title: Just under the resistance of the concrete
    source: >-
      b_0.5 = 1600 + pi d; k_pb = 3.6 sqrt(1 - 1600 / b_0.5); tau_Rd,c = 0.6 / 1.4 k_pb (30 x 32 / d)^(1/3); tau_Rdc,min
      = 11 / 1.4 sqrt(30 x 32 / (434.78 d)).
    case: &plain
      slab: &slab {h: 300, fck: 30, d: 250, rho_x: 0.01, rho_y: 0.01}
      support: {shape: rectangle, x: 400, y: 400}
      loads: [{V: 716}]
      options: {D_lower: 16}
    status: ok_unreinforced
    expect: {location: internal, d_dg: 32, b_0: 1600, b_05: 2385.4, beta: 1.15, tau_Ed: 1.3807, k_pb: 2.0657,
             tau_Rd_c: 1.3863, tau_Rdc_min: 0.7384, f_ywd: 434.78, no_aggregate: false, moments_unused: false}
    passes: [without_reinforcement]
    notes: [beta_conditions]

  - title: Just over it
    source: tau_Ed = 1.15 x 721 kN / (b_0.5 d).
    case: {<<: *plain, loads: [{V: 721}], reinforcement: {kind: none}}
    status: fails
    expect: {tau_Ed: 1.3904}
    fails: [without_reinforcement]

  - title: Little steel, just under the least resistance
    source: (8.87) ends the check, although tau_Ed is over tau_Rd,c.
    case: {<<: *plain, slab: {<<: *slab, rho_x: 0.001, rho_y: 0.001}, loads: [{V: 380}]}
    status: ok_unreinforced
    expect: {tau_Rd_c: 0.64348, tau_Ed: 0.73279}

  - title: Little steel, just over it
    source: tau_Ed = 1.15 x 385 kN / (b_0.5 d).
    case: {<<: *plain, slab: {<<: *slab, rho_x: 0.001, rho_y: 0.001}, loads: [{V: 385}], reinforcement: {kind: none}}
    status: fails
    expect: {tau_Ed: 0.74243}
    fails: [without_reinforcement]

  - title: No size of aggregate
    source: d_dg = 16 mm.
    case: {<<: *plain, options: {}, loads: [{V: 100}]}
    status: ok_unreinforced
    expect: {d_dg: 16, tau_Rd_c: 1.1003}
    notes: [no_aggregate]

  - title: Coarse aggregate
    source: d_dg stops at 40 mm.
    case: {<<: *plain, options: {D_lower: 32}, slab: {<<: *slab, fck: 59}}
    expect: {d_dg: 40}

  - title: Concrete just under 60 MPa
    source: d_dg = 16 + 16.
    case: {<<: *plain, slab: {<<: *slab, fck: 58}}
    expect: {d_dg: 32}

  - title: Concrete just over 60 MPa
    source: d_dg = 16 + 16 (60 / 62)^2.
    case: {<<: *plain, slab: {<<: *slab, fck: 62}}
    expect: {d_dg: 30.984}

  - title: The strongest concrete
    source: d_dg = 16 + 16 (60 / 90)^2.
    case: {<<: *plain, slab: {<<: *slab, fck: 90}}
    expect: {d_dg: 23.111}

  - title: Coarse aggregate in strong concrete
    source: 16 + 40 (60 / 70)^2 is over 40 mm.
    case: {<<: *plain, options: {D_lower: 40}, slab: {h: 300, concrete: C70/85, d: 250, rho_x: 0.01, rho_y: 0.01}}
    expect: {d_dg: 40}

  - title: A small column under much steel
    source: k_pb stops at 2.5, and tau_Rd,c at 0.5 / 1.4 sqrt(30).
    case: {<<: *plain, support: {shape: rectangle, x: 150, y: 150}, slab: {<<: *slab, rho_x: 0.03, rho_y: 0.03},
           loads: [{V: 100}]}
    expect: {k_pb: 2.5, tau_Rd_c: 1.9562}

  - title: A very large round column
    source: 3.6 sqrt(1 - 4000 / 4250) is under 1.
    case: {<<: *plain, support: {shape: circle, diameter: 4000}}
    expect: {b_05: 13352, k_pb: 1}

  - title: One layer of bars each way
    source: d_x = 300 - 25 - 10; d_y = 300 - 25 - 20 - 8; rho = (pi phi^2 / 4) / (s d).
    case:
      <<: *plain
      slab:
        h: 300
        fck: 30
        bars:
          - {along: x, diameter: 20, spacing: 150}
          - {along: y, diameter: 16, spacing: 150}
    expect: {d: 256, rho_l: 0.006549}

  - title: Two layers each way
    source: The layers lie at 267, 251, 235 and 219 mm.
    case:
      <<: *plain
      slab:
        h: 300
        fck: 30
        bars:
          - {along: x, diameter: 16, spacing: 150}
          - {along: y, diameter: 16, spacing: 150}
          - {along: x, diameter: 16, spacing: 150}
          - {along: y, diameter: 16, spacing: 150}
    expect: {d: 243, rho_x: 0.010724, rho_y: 0.011461}

  - title: Compression in the plane
    source: k_pb is multiplied by k_N = sqrt(1 + 0.47 x 2 / ((1 - 1600 / b_0.5) sqrt(30))).
    case: {<<: *plain, slab: {<<: *slab, sigma_cp: 2}}
    expect: {k_pb: 2.5478, tau_Rd_c: 1.7099}

  - title: Tension in the plane
    source: k_pb is divided by the same k_N, and the least resistance is not counted.
    case: {<<: *plain, slab: {<<: *slab, sigma_cp: -2}, loads: [{V: 100}]}
    expect: {k_pb: 1.6748, tau_Rdc_min: 0}

  - title: Compression one way and tension the other
    source: (8.102) gives sqrt(k_N(3 MPa) / k_N(1 MPa)). The mean stress would give more.
    case: {<<: *plain, slab: {<<: *slab, nx: 900, ny: -300}}
    expect: {sigma_x: 3, sigma_y: -1, k_pb: 2.2524, tau_Rdc_min: 0}

  # Perimeters and beta
  - title: A round column
    source: b_0.5 = pi (400 + d).
    case: {<<: *plain, support: {shape: circle, diameter: 400}, loads: [{V: 100}]}
    expect: {b_0: 1256.6, b_05: 2042, k_pb: 2.2326}

  - title: A long column
    source: Only 3d of each long side counts. The widths in b_b stay whole, as 1450 and 650 mm.
    case: {<<: *plain, support: {shape: rectangle, x: 1200, y: 400}, loads: [{V: 100, ex: 200, ey: 0}]}
    expect: {b_0: 2300, b_05: 3085.4, b_b: 970.82, beta: 1.2266}

  - title: An edge column
    source: A side that runs to the edge counts for 1.5d, so b_0.5 = 400 + 2 x 375 + pi d / 2.
    case: {<<: *plain, edges: {west: 0}, loads: [{V: 100}]}
    expect: {location: edge, b_0: 1150, b_05: 1542.7, beta: 1.4, k_pb: 1.8163}

  - title: An edge column with an overhang
    source: Both perimeters run on 100 mm to the edge, at each end, which makes 300 mm and is under 1.5d.
    case: {<<: *plain, support: {shape: rectangle, x: 200, y: 200}, edges: {west: 100}, loads: [{V: 100}]}
    expect: {location: edge, b_0: 800, b_05: 1192.7, k_pb: 2.0657}

  - title: An overhang beyond 1.5d from the corner
    source: Of each run of 400 + 200 mm, 375 mm counts, as it does with no overhang.
    case: {<<: *plain, edges: {west: 200}, loads: [{V: 100}]}
    expect: {location: edge, b_0: 1150, b_05: 1542.7, k_pb: 1.8163}

  - title: A corner column
    source: b_0.5 = 2 x 1.5d + pi d / 4.
    case: {<<: *plain, edges: {west: 0, south: 0}, loads: [{V: 100}]}
    expect: {location: corner, b_0: 750, b_05: 946.35, beta: 1.5, k_pb: 1.6398}

  - title: A re-entrant corner
    source: b_0.5 = 2 x 400 + 2 x 1.5d + 3 pi d / 4.
    case: {<<: *plain, notch: {corner: north_west, x: 0, y: 0}, loads: [{V: 100}]}
    expect: {location: reentrant, b_0: 1550, b_05: 2139, beta: 1.4}

  - title: An opening far away
    source: Its shadow takes 200 x 325 / 2900 of b_0.5 and 200 x 200 / 2900 of b_0.
    case: {<<: *plain, openings: [{shape: rectangle, x: 200, y: 200, at: [0, 3000]}], loads: [{V: 100}]}
    expect: {b_05: 2363, b_0: 1586.2}
    tolerance: 0.0001

  - title: An opening nearby, in a compressed slab
    source: The shadow takes 260 and 160 mm. The net ratio gives k_pb, and 1600 / (1600 + pi d) gives k_N.
    case: {<<: *plain, openings: [{shape: rectangle, x: 400, y: 200, at: [0, 600]}], slab: {<<: *slab, sigma_cp: 2},
           loads: [{V: 100}]}
    expect: {b_05: 2125.4, b_ratio: 0.67752, k_pb: 2.5215}

  - title: Two moments at an internal column
    source: e_b = 150 mm, from 120 and 90; b_b = 650 mm.
    case: {<<: *plain, loads: [{V: 500, Mx: 45, My: -60}]}
    expect: {beta_method: calculated, e_b: 150, beta: 1.2538}

  - title: A small moment
    source: Beta is at least 1.05.
    case: {<<: *plain, loads: [{V: 500, ex: 10, ey: 0}]}
    expect: {beta: 1.05}

  - title: Moments with a given beta
    source: The given value stands.
    case: {<<: *plain, loads: [{V: 500, ex: 100, ey: 0}], beta: 1.3}
    expect: {beta: 1.3}
    notes: [moments_unused]

  - title: Two moments at an edge
    source: >-
      The centroid of what counts lies 161.5 mm inward. e_b is half of what lies across the edge and all along it; b_b =
      sqrt(525 x 650).
    case: {<<: *plain, edges: {west: 0}, loads: [{V: 100, ex: 300, ey: 80}]}
    expect: {e_b: 149.24, b_b: 584.17, beta: 1.281}

  - title: The same, at an edge to the north
    source: The case is turned, and the figures stay.
    case: {<<: *plain, edges: {north: 0}, loads: [{V: 100, ex: 80, ey: -300}]}
    expect: {e_b: 149.24, beta: 1.281}

  - title: Two moments at a corner
    source: The centroid lies 191.7 mm inward on each axis; e_b = 0.27 (e_bx + e_by); b_b = 525 mm.
    case: {<<: *plain, edges: {west: 0, south: 0}, loads: [{V: 100, ex: 400, ey: 300}]}
    expect: {e_b: 85.458, beta: 1.1791}

  - title: A moment at a re-entrant corner
    source: The centroid lies 31.7 mm east and as far south; e_b is the resultant.
    case: {<<: *plain, notch: {corner: north_west, x: 0, y: 0}, loads: [{V: 100, ex: 200, ey: 0}]}
    expect: {e_b: 171.3, beta: 1.2899}

  - title: A refined beta with no moment at an edge
    source: The force is at the centre, so e_b = 161.5 / 2; b_b = sqrt(525 x 650).
    case: {<<: *plain, edges: {west: 0}, loads: [{V: 100}], beta: calculated}
    expect: {beta: 1.1521}
    notes: [no_moment_at_edge]

  # Studs
  - title: Twelve rails round a circular column
    source: >-
      s_r = 120 + 180 / 2; rho_w = 12 studs / (s_r b_0.5); d_v,out = d - 25; the outer perimeter is the last studs'
      polygon and pi d; eta_sys = 0.70 + 0.63 (400 pi / d)^0.25.
    case: {<<: *plain, support: {shape: circle, diameter: 400}, loads: [{V: 850}],
           reinforcement: {pattern: radial, diameter: 14, rails: 12, per_rail: 3, first: 120, spacing: 180}}
    status: ok_reinforced
    expect: {s_r: 210, d_out: 225, eta_sys: 1.6433, b_out_ef: 5009.3, inner_zone: 500, s_t_max_outer: 750,
             tau_Ed: 1.9148, eta_c: 0.78253, eta_s: 0.71908, rho_w: 0.0043077, tau_Rd_cs: 2.5193, b_05_out: 4116.9}
    passes: [greatest_resistance, with_reinforcement, outside_reinforcement, two_rows, tangential_spacing]
    notes: [detailing_incomplete]

  - title: Just within the strength of the studs
    source: (8.104), which this layout meets up to 846 kN.
    case: {<<: *plain, support: {shape: circle, diameter: 400}, loads: [{V: 844}],
           reinforcement: {pattern: radial, diameter: 10, rails: 12, per_rail: 4, first: 120, spacing: 180}}
    status: ok_reinforced
    expect: {tau_Ed: 1.9012, tau_Rd_cs: 1.9074}
    passes: [with_reinforcement]

  - title: Just beyond the strength of the studs
    source: (8.104), which this layout meets up to 846 kN.
    case: {<<: *plain, support: {shape: circle, diameter: 400}, loads: [{V: 849}],
           reinforcement: {pattern: radial, diameter: 10, rails: 12, per_rail: 4, first: 120, spacing: 180}}
    status: fails
    expect: {tau_Ed: 1.9125, tau_Rd_cs: 1.9055}
    fails: [with_reinforcement]

  - title: Just within the outer perimeter
    source: (8.112), which this layout meets up to 937 kN.
    case: {<<: *plain, support: {shape: circle, diameter: 400}, loads: [{V: 935}],
           reinforcement: {pattern: radial, diameter: 14, rails: 12, per_rail: 3, first: 120, spacing: 180}}
    status: ok_reinforced
    expect: {b_05_out: 4981.5}
    passes: [outside_reinforcement]

  - title: Just beyond the outer perimeter
    source: (8.112), which this layout meets up to 937 kN.
    case: {<<: *plain, support: {shape: circle, diameter: 400}, loads: [{V: 940}],
           reinforcement: {pattern: radial, diameter: 14, rails: 12, per_rail: 3, first: 120, spacing: 180}}
    status: fails
    expect: {b_05_out: 5034.9}
    fails: [outside_reinforcement]

  - title: Just within the greatest resistance
    source: (8.109), which this layout meets up to 1093 kN.
    case: {<<: *plain, support: {shape: circle, diameter: 400}, loads: [{V: 1091}],
           reinforcement: {pattern: radial, diameter: 16, rails: 12, per_rail: 6, first: 120, spacing: 180}}
    status: ok_reinforced
    expect: {tau_Ed: 2.4576, tau_Rd_cs: 2.8705}
    passes: [greatest_resistance]

  - title: Just beyond the greatest resistance
    source: (8.109), which this layout meets up to 1093 kN.
    case: {<<: *plain, support: {shape: circle, diameter: 400}, loads: [{V: 1096}],
           reinforcement: {pattern: radial, diameter: 16, rails: 12, per_rail: 6, first: 120, spacing: 180}}
    status: fails
    expect: {tau_Ed: 2.4689, tau_Rd_cs: 2.8663}
    fails: [greatest_resistance]

  - title: Studs that are not needed
    source: eta_c stops at 1.
    case: {<<: *plain, support: {shape: circle, diameter: 400}, loads: [{V: 300}],
           reinforcement: {pattern: radial, diameter: 14, rails: 12, per_rail: 3, first: 120, spacing: 180}}
    status: ok_reinforced
    expect: {tau_Ed: 0.6758, eta_c: 1, eta_s: 0.53441, rho_w: 0.0043077, tau_Rd_cs: 2.4993, b_05_out: 2521}

  - title: Heavy studs, close to the column
    source: rho_w f_ywd alone is the greater term of (8.104), and s_1 the greater of (8.107).
    case: {<<: *plain, support: {shape: circle, diameter: 400}, loads: [{V: 850}],
           reinforcement: {pattern: radial, diameter: 20, rails: 12, per_rail: 3, first: 80, spacing: 185}}
    status: ok_reinforced
    expect: {s_r: 185, tau_Ed: 1.9148, eta_c: 0.78253, eta_s: 0.68336, rho_w: 0.0099792, tau_Rd_cs: 4.3388,
             b_05_out: 4116.9}

  - title: Two close rows
    source: s_r is d / 2 rows, which is over 75 + 90 / 2; rho_w = 12 studs / (s_r b_0.5).
    case: {<<: *plain, support: {shape: circle, diameter: 400}, loads: [{V: 700}],
           reinforcement: {pattern: radial, diameter: 10, rails: 12, per_rail: 2, first: 75, spacing: 90}}
    expect: {s_r: 125, rho_w: 0.0036923}

  - title: Short rails between long ones at right angles
    source: Long rails 90 degrees apart may have a short one between them, so the layout reaches 120 + 3 x 160.
    case:
      <<: *plain
      support: {shape: circle, diameter: 400}
      reinforcement:
        diameter: 12
        spacing: 160
        rails:
          - {at: [320, 0], direction: 0, studs: 4}
          - {at: [226.3, 226.3], direction: 45, studs: 3}
          - {at: [0, 320], direction: 90, studs: 4}
          - {at: [-226.3, 226.3], direction: 135, studs: 3}
          - {at: [-320, 0], direction: 180, studs: 4}
          - {at: [-226.3, -226.3], direction: 225, studs: 3}
          - {at: [0, -320], direction: 270, studs: 4}
          - {at: [226.3, -226.3], direction: 315, studs: 3}
    expect: {reach_all_round: 600, uneven_rails: false}

  - title: A short rail between long ones 93 degrees apart
    source: That is too wide an angle to be bare, so the layout reaches only 120 + 2 x 160.
    case:
      <<: *plain
      support: {shape: circle, diameter: 400}
      reinforcement:
        diameter: 12
        spacing: 160
        rails:
          - {at: [320, 0], direction: 0, studs: 4}
          - {at: [226.3, 226.3], direction: 45, studs: 3}
          - {at: [-16.7, 319.6], direction: 93, studs: 4}
          - {at: [-226.3, 226.3], direction: 135, studs: 3}
          - {at: [-320, 0], direction: 180, studs: 4}
          - {at: [-226.3, -226.3], direction: 225, studs: 3}
          - {at: [0, -320], direction: 270, studs: 4}
          - {at: [226.3, -226.3], direction: 315, studs: 3}
    expect: {reach_all_round: 440}
    notes: [uneven_rails]

  - title: Studs in a slab in tension
    source: tau_Rd,c takes k_pb / k_N, and eta_s the whole k_pb.
    case: {<<: *plain, support: {shape: circle, diameter: 400}, loads: [{V: 750}],
           reinforcement: {pattern: radial, diameter: 14, rails: 12, per_rail: 3, first: 120, spacing: 180},
           slab: {<<: *slab, sigma_cp: -1}}
    expect: {tau_Ed: 1.6895, eta_c: 0.80191, eta_s: 0.69746, rho_w: 0.0043077, tau_Rd_cs: 2.3927, b_05_out: 3920.3}

  - title: A thin column
    source: 0.70 + 0.63 (10 pi / 1000)^0.25 is under 1.
    case: {<<: *plain, support: {shape: circle, diameter: 10}, slab: {<<: *slab, h: 1100, d: 1000}, loads: [{V: 100}]}
    expect: {eta_sys: 1}

  - title: Rails too far apart
    source: >-
      Studs in the third row are 2 x 680 sin 22.5 apart, over 1.5d. The last are 2 x 1040 sin 22.5 apart, of which 3d
      counts.
    case: {<<: *plain, support: {shape: circle, diameter: 400}, loads: [{V: 700}],
           reinforcement: {pattern: radial, diameter: 14, rails: 8, per_rail: 5, first: 120, spacing: 180}}
    status: fails
    expect: {s_t_max_inner: 375, b_out_ef: 6785.4}
    fails: [tangential_spacing]

  - title: The first row at 0.5d, and rows 0.75d apart
    source: Both limits are just met.
    case: {<<: *plain, support: {shape: circle, diameter: 400}, loads: [{V: 700}],
           reinforcement: {pattern: radial, diameter: 14, rails: 12, per_rail: 3, first: 125, spacing: 187.5}}
    status: ok_reinforced
    passes: [first_row_not_too_far, radial_spacing]

  - title: Both just exceeded
    source: 126 and 188 mm are over them.
    case: {<<: *plain, support: {shape: circle, diameter: 400}, loads: [{V: 700}],
           reinforcement: {pattern: radial, diameter: 14, rails: 12, per_rail: 3, first: 126, spacing: 188}}
    status: fails
    fails: [first_row_not_too_far, radial_spacing]

  - title: The first row at 0.3d
    source: The limit is just met.
    case: {<<: *plain, support: {shape: circle, diameter: 400}, loads: [{V: 700}],
           reinforcement: {pattern: radial, diameter: 14, rails: 12, per_rail: 3, first: 75, spacing: 180}}
    status: ok_reinforced
    passes: [first_row_not_too_near]

  - title: One row, too near
    source: 74 mm is under 0.3d.
    case: {<<: *plain, support: {shape: circle, diameter: 400}, loads: [{V: 700}],
           reinforcement: {pattern: radial, diameter: 14, rails: 12, per_rail: 1, first: 74, spacing: 180}}
    status: fails
    fails: [first_row_not_too_near, two_rows]

  - title: Two rows in a slab of 200 mm
    source: Studs need a slab of 200 mm.
    case: {<<: *plain, support: {shape: circle, diameter: 400}, loads: [{V: 300}],
           reinforcement: {pattern: radial, diameter: 10, rails: 12, per_rail: 2, first: 75, spacing: 110},
           slab: {<<: *slab, h: 200, d: 160}}
    status: ok_reinforced
    passes: [depth_for_reinforcement]

  - title: Two rows in a slab of 199 mm
    source: Studs need a slab of 200 mm.
    case: {<<: *plain, support: {shape: circle, diameter: 400}, loads: [{V: 300}],
           reinforcement: {pattern: radial, diameter: 10, rails: 12, per_rail: 2, first: 75, spacing: 110},
           slab: {<<: *slab, h: 199, d: 160}}
    status: fails
    fails: [depth_for_reinforcement]

  - title: Eight rails at an edge
    source: >-
      The diagonal rails start 85 sqrt(2) from the face. The outer perimeter runs d / 2 outside the last studs, and
      square to the edge; like b_0.5, it loses the last 25 mm of each run.
    case:
      <<: *plain
      edges: {west: 0}
      loads: [{V: 405}]
      reinforcement:
        diameter: 12
        spacing: 150
        rails:
          - {at: [-100, 320], direction: 90, studs: 3}
          - {at: [150, 320], direction: 90, studs: 3}
          - {at: [285, 285], direction: 45, studs: 3}
          - {at: [320, 150], direction: 0, studs: 3}
          - {at: [320, -150], direction: 0, studs: 3}
          - {at: [285, -285], direction: -45, studs: 3}
          - {at: [150, -320], direction: -90, studs: 3}
          - {at: [-100, -320], direction: -90, studs: 3}
    status: ok_reinforced
    expect: {eta_sys: 1.6226, b_out_ef: 2815.6, tau_Ed: 1.4702, eta_c: 0.82914, eta_s: 0.8, rho_w: 0.0030044,
             tau_Rd_cs: 2.0557, b_05_out: 2770.4}
    passes: [greatest_resistance, with_reinforcement, outside_reinforcement]

  - title: Five rails at a corner
    source: As at the edge.
    case:
      <<: *plain
      edges: {west: 0, south: 0}
      loads: [{V: 200}]
      reinforcement:
        diameter: 12
        spacing: 150
        rails:
          - {at: [-100, 320], direction: 90, studs: 3}
          - {at: [150, 320], direction: 90, studs: 3}
          - {at: [285, 285], direction: 45, studs: 3}
          - {at: [320, 150], direction: 0, studs: 3}
          - {at: [320, -100], direction: 0, studs: 3}
    status: ok_reinforced
    expect: {b_out_ef: 1582.8, tau_Ed: 1.268, eta_c: 0.86789, eta_s: 0.8, rho_w: 0.0030611, tau_Rd_cs: 2.0198,
             b_05_out: 1551.1}
    passes: [greatest_resistance, with_reinforcement, outside_reinforcement]

  - title: A layout is designed
    source: tau_Ed = 1.15 x 900 kN / (b_0.5 d) lies between tau_Rd,c and tau_Rd,max.
    case: {<<: *plain, loads: [{V: 900}]}
    status: ok_reinforced
    expect: {tau_Ed: 1.7356, tau_Rd_max: 2.3596}
    passes: [greatest_resistance, with_reinforcement, outside_reinforcement]

  # Cautions. Each utilisation is beta V / (b_0.5 d tau_Rd,c).
  - title: A moment of next to nothing
    source: The least refined beta of 1.05 gives 0.965, and the approximate 1.15 would fail it.
    case: {<<: *plain, loads: [{V: 760, ex: 10, ey: 0}]}
    status: ok_unreinforced
    cautions: {small_moment: 1.0572}

  - title: An edge just too far away to matter
    source: The way to the edge is the shorter within 396.3 mm. There b_0.5 = 1542.7, tau_Rd,c = 1.219 and beta = 1.4.
    case: {<<: *plain, edges: {north: 415}, loads: [{V: 600}]}
    status: ok_unreinforced
    expect: {location: internal, b_05: 2385.4}
    cautions: {edge_nearer: 1.7868}

  # Scope
  - title: A wall
    source: The sources give no perimeter for it.
    case: {<<: *plain, support: {shape: wall_end, thickness: 200, towards: west}}
    status: invalid
    refused_by: [wall]

  - title: No steel ratio
    source: (8.94) needs it.
    case: {<<: *plain, slab: {h: 300, fck: 30, d: 250}}
    status: invalid
    refused_by: [no_steel_ratio]

  - title: An in-plane stress beyond the concrete
    source: 9300 kN/m over 300 mm is over f_ck.
    case: {<<: *plain, slab: {<<: *slab, nx: 9300, ny: 0}}
    status: invalid
    refused_by: [crushed_in_plane]

  - title: Two routes that are nearly equal, beside an opening
    source: >-
      The shadow takes 65 mm from each. To the edge, b_0.5 = 1150 + pi d / 2 - 65 and b_0 = 1110, so k_pb = 1.7958,
      tau_Rd,c = 1.2052 MPa and tau_Ed = 2.577 MPa.
    case:
      slab: {h: 300, fck: 30, d: 250, rho_x: 0.01, rho_y: 0.01}
      support: {shape: rectangle, x: 400, y: 400}
      edges: {west: 410}
      openings: [{shape: rectangle, x: 100, y: 100, at: [550, 0]}]
      loads: [{V: 680}]
      options: {D_lower: 16}
    status: ok_unreinforced
    expect: {location: internal, b_05: 2320.4}
    cautions: {other_route: 2.138, edge_nearer: 2.138}

  - title: No rail in the middle of a long side
    source: The middle 450 mm of each side does not count in b_0.5. The rails beside it are 500 mm apart, against 1.5 d_v.
    case:
      slab: {h: 300, fck: 30, d: 250, rho_x: 0.01, rho_y: 0.01}
      support: {shape: rectangle, x: 1200, y: 1200}
      loads: [{V: 500}]
      options: {D_lower: 16}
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
    expect: {s_t_inner: 500}
    fails: [tangential_spacing]

  - title: A square turned by 30 degrees, with a corner on the edge
    source: >-
      b_0.5 = 800 + pi d / 2 + 546.4 - 2 x 171.4. Its centroid, at (187.8, 10.2), and the smallest rectangle round it are
      found numerically.
    case: {<<: *plain, support: {shape: rectangle, x: 400, y: 400, angle: 30}, edges: {west: 0}, beta: calculated}
    expect: {b_05: 1396.3, e_b: 188.1, b_b: 731.15, beta: 1.2830}
    notes: [beyond_the_figures]

  - title: On a floor, an opening just within 6d
    source: b_0.5 = 1600 + pi d - 650 tan(asin(100 / 1790)).
    case: {<<: *plain, floor: {outline: &floor [[-30000, -30000], [30000, -30000], [30000, 30000], [-30000, 30000]],
                               openings: [{shape: circle, diameter: 200, at: [1790, 0]}]}}
    expect: {b_05: 2349.0}

  - title: On a floor, an opening just beyond 6d
    source: b_0.5 = 1600 + pi d.
    case: {<<: *plain, floor: {outline: *floor, openings: [{shape: circle, diameter: 200, at: [1810, 0]}]}}
    expect: {b_05: 2385.4}
