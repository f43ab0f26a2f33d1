# Examples for the 2004 text and the parts that it includes. Most published ones need a later layer, and stand in
# ec2-2004-a1 and linkstud. A figure that no document prints is worked, without Punchgraph, from the formulas in its
# example's source. Unless a case says otherwise, d is 250 mm.
examples:
  # Materials, depth and resistance
  - title: Internal column that needs no reinforcement
    source: u_1 = 1600 + 4 pi d; v_Rd,c = 0.12 k 30^(1/3); v_Rd,max = 0.5 x 0.528 x 20; v_Ed = 1.15 V / (u d).
    case: &plain
      slab: &slab {h: 300, fck: 30, d: 250, rho_x: 0.01, rho_y: 0.01}
      support: {shape: rectangle, x: 400, y: 400}
      loads: [{V: 100}]
    status: ok_unreinforced
    expect: {location: internal, cover_top: 25, cover_bottom: 25, gamma_c: 1.5, gamma_s: 1.15, f_cd: 20, f_ywd: 434.78,
             nu: 0.528, k: 1.8944, v_min: 0.49986, v_Rd_c: 0.70637, v_Rd_max: 5.28, beta: 1.15, u_0: 1600, u_1: 4741.6,
             v_Ed_0: 0.2875, v_Ed_1: 0.097014, A_sw_per_s_r: 0, opening_reach: 1500, moments_unused: false}
    passes: [column_face, without_reinforcement]
    notes: [beta_conditions]

  - title: A load beyond both resistances
    source: v_Ed,0 = 1.15 x 1900 kN / (1600 d), which is over 5.28 MPa.
    case: {<<: *plain, loads: [{V: 1900}], reinforcement: {kind: none}}
    status: fails
    expect: {v_Ed_0: 5.4625, u_out: 12373}
    fails: [column_face, without_reinforcement]

  - title: Accidental situation in a deep slab
    source: Table 2.1N; v_Rd,c = 0.15 k 30^(1/3); 250 + 0.25 x 1100 is over f_ywd = 500 / 1.0.
    case: {<<: *plain, slab: {<<: *slab, h: 1200, d: 1100}, loads: [{V: 100, situation: accidental}]}
    expect: {gamma_c: 1.2, gamma_s: 1, f_cd: 25, v_Rd_c: 0.66482, f_ywd_ef: 500}

  - title: A thin slab with much steel
    source: k stops at 2 and rho_l at 0.02, so v_Rd,c = 0.12 x 2 x 60^(1/3).
    case: {<<: *plain, slab: {<<: *slab, h: 180, d: 140, rho_x: 0.03, rho_y: 0.025}}
    expect: {k: 2, rho_l: 0.02, v_Rd_c: 0.93957}

  - title: Little steel, and tension in the plane
    source: sigma_cp = (-300 - 600) / 300 / 2; v_Rd,c = 0.035 k^1.5 sqrt(30) + 0.1 sigma_cp.
    case: {<<: *plain, slab: {<<: *slab, rho_x: 0.001, rho_y: 0.002, nx: -300, ny: -600}}
    expect: {rho_l: 0.0014142, sigma_cp: -1.5, v_Rd_c: 0.34986, compression_bounded: false}

  - title: Compression beyond what is counted
    source: 0.2 f_cd = 4 MPa counts, and adds 0.4 MPa.
    case: {<<: *plain, slab: {<<: *slab, sigma_cp: 6}}
    expect: {sigma_cp_ef: 4, v_Rd_c: 1.1064}
    notes: [compression_bounded]

  - title: One layer of bars each way
    source: d_x = 400 - 30 - 12.5; d_y = 400 - 30 - 25 - 10; rho = (pi phi^2 / 4) / (s d).
    case:
      <<: *plain
      slab:
        h: 400
        fck: 30
        cover_top: 30
        bars:
          - {along: x, diameter: 25, spacing: 150}
          - {along: y, diameter: 20, spacing: 200}
    expect: {d_x: 357.5, d_y: 335, d: 346.25, rho_x: 0.0091538, rho_y: 0.0046889}
    tolerance: 0.0001

  - title: Two layers of bars each way
    source: >-
      The layers lie at 357.5, 335, 317 and 303 mm. d_x and d_y are centroids, and each rho is the sum of a_s / d
      (Shearfix manual, equation 2).
    case:
      <<: *plain
      slab:
        h: 400
        fck: 30
        cover_top: 30
        bars:
          - {along: x, diameter: 25, spacing: 150}
          - {along: y, diameter: 20, spacing: 200}
          - {along: x, diameter: 16, spacing: 150}
          - {along: y, diameter: 12, spacing: 200}
    expect: {d_x2: 317, d_y2: 303, d_x: 345.73, d_y: 326.53, d: 336.13, rho_x: 0.013382, rho_y: 0.0065552}
    tolerance: 0.0001

  - title: A pinned depth carries the steel ratio with it
    source: The bars lie at 265 and 247 mm. Pinning d at 270 moves both by 14 mm; rho = (pi phi^2 / 4) / (s d).
    case:
      <<: *plain
      slab: {h: 300, fck: 30, bars: [{along: x, diameter: 20, spacing: 200}, {along: y, diameter: 16, spacing: 150}]}
      overrides: {d: 270}
    expect: {rho_x: 0.0056301, rho_y: 0.0051357, ratio_at_other_depth: false}
    tolerance: 0.0001

  - title: A pinned depth with two layers each way
    source: The centroids lie at 256.53 and 239.29 mm. Pinning d at 230 moves both by 17.91 mm, with the area of both layers.
    case:
      <<: *plain
      slab:
        h: 300
        fck: 30
        bars:
          - {along: x, diameter: 20, spacing: 200}
          - {along: y, diameter: 16, spacing: 150}
          - {along: x, diameter: 12, spacing: 200}
          - {along: y, diameter: 12, spacing: 200}
      overrides: {d: 230}
    expect: {rho_x: 0.0089526, rho_y: 0.0086092}
    tolerance: 0.0001

  - title: A pinned depth with given ratios
    source: No bars are given from which to find other ratios, so they stand.
    case: {<<: *plain, overrides: {d: 270}}
    expect: {rho_l: 0.01}
    notes: [ratio_at_other_depth]

  - title: High-strength concrete
    source: v_Rd,max = 0.5 x 0.6 (1 - 70 / 250) x 70 / 1.5.
    case: {<<: *plain, slab: {<<: *slab, fck: 70}}
    expect: {v_Rd_max: 10.08}

  # Perimeters
  - title: Small column flush with a west edge
    source: c_1 = 300, c_2 = 500. u_0 = c_2 + 2 c_1; u_1 = u_0 + 2 pi d; u_1* = c_2 + c_1 + 2 pi d.
    case: {<<: *plain, support: {shape: rectangle, x: 300, y: 500}, edges: {west: 0}}
    expect: {location: edge, edge_axis: x, beta: 1.4, u_0: 1100, u_1: 2670.8, u_1_star: 2370.8}

  - title: Small column flush with a south edge
    source: c_1 = 300, c_2 = 500. u_0 = c_2 + 2 c_1; u_1 = u_0 + 2 pi d; u_1* = c_2 + c_1 + 2 pi d.
    case: {<<: *plain, support: {shape: rectangle, x: 500, y: 300}, edges: {south: 0}}
    expect: {location: edge, edge_axis: y, beta: 1.4, u_0: 1100, u_1: 2670.8, u_1_star: 2370.8}

  - title: Deep column near an east edge
    source: c_1 = 900, c_2 = 400. u_0 = c_2 + 3d; u_1 = c_2 + 2 (c_1 + 200) + 2 pi d; u_1* = c_2 + 3d + 2 pi d.
    case: {<<: *plain, support: {shape: rectangle, x: 900, y: 400}, edges: {east: 200}}
    expect: {u_0: 1150, u_1: 4170.8, u_1_star: 2720.8}

  - title: Deep column near a north edge
    source: c_1 = 900, c_2 = 400. u_0 = c_2 + 3d; u_1 = c_2 + 2 (c_1 + 200) + 2 pi d; u_1* = c_2 + 3d + 2 pi d.
    case: {<<: *plain, support: {shape: rectangle, x: 400, y: 900}, edges: {north: 200}}
    expect: {u_0: 1150, u_1: 4170.8, u_1_star: 2720.8}

  - title: Corner column
    source: u_0 = 3d, under c_1 + c_2; u_1 = 800 + 100 + pi d; u_1* = 400 + pi d.
    case: {<<: *plain, edges: {west: 100, south: 0}}
    expect: {location: corner, beta: 1.5, u_0: 750, u_1: 1685.4, u_1_star: 1185.4}

  - title: Circular edge column
    source: A face is pi 400 / 4, and u_0 is three of them. u_1 = pi 1400 / 2 + 400; u_1* = pi 1400 / 4 + 3d.
    case: {<<: *plain, support: {shape: circle, diameter: 400}, edges: {west: 0}}
    expect: {u_0: 942.48, u_1: 2599.1, u_1_star: 1849.6}

  - title: Re-entrant corner
    source: u_0 = 800 + 2 x 1.5d; u_1 = 1600 + 3 pi d + 100 + 50.
    case: {<<: *plain, notch: {corner: north_west, x: 100, y: 50}}
    expect: {location: reentrant, beta: 1.4, u_0: 1550, u_1: 4106.2}

  - title: A notch more than 2d from one face
    source: >-
      One end leaves the north-east arc on a tangent to the corner, 721.1 mm from its centre. u_1 = 1200 + 600 + 2 pi d
      + 500 x 1.3542 + 519.6.
    case: {<<: *plain, notch: {corner: north_west, x: 0, y: 600}}
    expect: {location: reentrant, u_1: 4567.5}

  - title: A notch that cuts into the column
    source: u_0 = 800 + (400 - 150) + (400 - 100); u_1 = 1600 + 3 pi d - 250.
    case: {<<: *plain, notch: {corner: north_west, x: -150, y: -100}}
    expect: {location: reentrant, u_0: 1350, u_1: 3706.2}

  - title: A notch that passes the whole column
    source: 250 mm of the north and south faces stand in the slab, so u_0 = 400 + 2 x 250.
    case: {<<: *plain, notch: {corner: north_west, x: -150, y: -500}}
    expect: {location: reentrant, u_0_gross: 1050, u_0: 900}

  - title: A column that stands out beyond the edge of a deep notch
    source: As an edge column with c_1 = 250. u_0 = 400 + 2 c_1; u_1 = u_0 + 2 pi d; u_1* = 400 + c_1 + 2 pi d.
    case: {<<: *plain, notch: {corner: north_west, x: -150, y: -3000}}
    expect: {location: edge, u_0: 900, u_1: 2470.8, u_1_star: 2220.8}

  - title: The same beyond an edge along x
    source: As above, turned.
    case: {<<: *plain, notch: {corner: north_west, x: -3000, y: -150}}
    expect: {location: edge, u_0: 900, u_1_star: 2220.8}

  - title: An opening that is wider than it is deep
    source: Its tangents have the slope 200 / 1000, so 2 x 200 / 5 of the face and 2 x 700 / 5 of u_1 are lost.
    case: {<<: *plain, openings: [{shape: rectangle, x: 200, y: 400, at: [1100, 0]}]}
    expect: {u_0: 1520, u_1: 4461.6}

  - title: An opening that is deeper than it is wide
    source: It is taken as sqrt(400 x 100) wide, so the slope is 100 / 1000.
    case: {<<: *plain, openings: [{shape: rectangle, x: 400, y: 100, at: [1200, 0]}]}
    expect: {u_0: 1560, u_1: 4601.6}

  - title: An opening just beyond 6d
    source: It lies 1510 mm from the face, and nothing is lost.
    case: {<<: *plain, openings: [{shape: circle, diameter: 400, at: [1910, 0]}]}
    expect: {u_0: 1600, u_1: 4741.6}

  - title: A support just over four times as long as wide
    source: 810 / 200 is over 4; u_1 = 2020 + 4 pi d.
    case: {<<: *plain, support: {shape: rectangle, x: 810, y: 200}}
    expect: {u_1: 5161.6}
    notes: [wall_like]

  - title: A support just four times as long as wide
    source: 800 / 200 is not over 4.
    case: {<<: *plain, support: {shape: rectangle, x: 800, y: 200}}
    expect: {wall_like: false}

  # Beta from moments
  - title: Internal column with one moment
    source: e_x = -My / V = 200. (6.39) with W_1 of (6.41); Table 6.1 at 1.5 and at 2/3.
    case: {<<: *plain, support: {shape: rectangle, x: 600, y: 400}, loads: [{V: 100, My: -20}]}
    expect: {beta_method: calculated, e_x: 200, k_x: 0.65, k_y: 0.5, W_1x: 2762500, W_1y: 2548300, beta: 1.242,
             beta_conditions: false}

  - title: Internal column with two like moments
    source: (6.43) is 1 + 1.8 sqrt((300 / 1400)^2 + (250 / 1500)^2), over (6.39) on either axis.
    case: {<<: *plain, support: {shape: rectangle, x: 500, y: 400}, loads: [{V: 100, Mx: 25, My: 30}]}
    expect: {e_x: -300, e_y: 250, beta_x: 1.3691, beta_y: 1.277, beta: 1.4886}

  - title: A long column with the greater eccentricity along x
    source: (6.39) across the column, with k = 0.45, is over 1 + 1.8 sqrt((400 / 2600)^2 + (10 / 1400)^2) of (6.43).
    case: {<<: *plain, support: {shape: rectangle, x: 400, y: 1600}, loads: [{V: 100, ex: 400, ey: 10}]}
    expect: {k_x: 0.45, k_y: 0.8, beta_biaxial: 1.2772, beta: 1.3256}

  - title: A long column with the greater eccentricity along y
    source: (6.39) across the column, with k = 0.45, is over 1 + 1.8 sqrt((400 / 2600)^2 + (10 / 1400)^2) of (6.43).
    case: {<<: *plain, support: {shape: rectangle, x: 1600, y: 400}, loads: [{V: 100, ex: 10, ey: 400}]}
    expect: {k_y: 0.45, k_x: 0.8, beta_biaxial: 1.2772, beta: 1.3256}

  - title: Table 6.1 between its last rows, across an edge along y
    source: c_1 / 2 c_2 = 2.5, so k = 0.75.
    case: {<<: *plain, support: {shape: rectangle, x: 1000, y: 200}, edges: {west: 0}, beta: calculated}
    expect: {k_par: 0.75}

  - title: Table 6.1 between its last rows, across an edge along x
    source: c_1 / 2 c_2 = 2.5, so k = 0.75.
    case: {<<: *plain, support: {shape: rectangle, x: 200, y: 1000}, edges: {south: 0}, beta: calculated}
    expect: {k_par: 0.75}

  - title: Table 6.1 for a column 1000 x 400
    source: The ratios are 2.5 and 0.4.
    case: {<<: *plain, support: {shape: rectangle, x: 1000, y: 400}, beta: calculated}
    expect: {k_x: 0.75, k_y: 0.45, beta: 1}

  - title: Table 6.1 for a column 400 x 1000
    source: The ratios are 2.5 and 0.4.
    case: {<<: *plain, support: {shape: rectangle, x: 400, y: 1000}, beta: calculated}
    expect: {k_x: 0.45, k_y: 0.75, beta: 1}

  - title: Table 6.1 between its first rows
    source: At 0.6, k = 0.45 + 0.15 / 5.
    case: {<<: *plain, support: {shape: rectangle, x: 300, y: 500}, beta: calculated}
    expect: {k_x: 0.48}

  - title: Internal circle with two moments
    source: (6.42) with the resultant of 500 mm is 1 + 0.6 pi 500 / 1400.
    case: {<<: *plain, support: {shape: circle, diameter: 400}, loads: [{V: 100, ex: 300, ey: 400}]}
    expect: {k_x: 0.6, k_y: 0.6, beta: 1.6732}

  - title: Edge column with the force inward
    source: (6.44) with u_1 = 1600 + 2 pi d, u_1* = 1000 + 2 pi d, k at 600 / 800, and W_1 of (6.45).
    case: {<<: *plain, support: {shape: rectangle, x: 600, y: 400}, edges: {west: 0},
           loads: [{V: 100, ex: 100, ey: 150}]}
    expect: {inwardness: 100, k_par: 0.525, W_1y: 1694200, beta: 1.3808, large_inward_moment: false}

  - title: Edge column with the force far inward
    source: (6.44) is unchanged, though (6.39) about the centroid gives more.
    case: {<<: *plain, support: {shape: rectangle, x: 600, y: 400}, edges: {west: 0},
           loads: [{V: 100, ex: 1000, ey: 150}]}
    expect: {beta: 1.3808, beta_general: 2.3616}
    notes: [large_inward_moment]

  - title: Column at a north edge with the force inward
    source: (6.44), as for the west edge.
    case: {<<: *plain, support: {shape: rectangle, x: 400, y: 600}, edges: {north: 0},
           loads: [{V: 100, ex: 150, ey: -100}]}
    expect: {inwardness: 100, k_par: 0.525, W_1x: 1694200, beta: 1.3808}

  - title: Edge column with the force outward
    source: Both terms of (6.39), about the perimeter's centroid. The centroid and W_1 are by numerical integration.
    case: {<<: *plain, support: {shape: rectangle, x: 600, y: 400}, edges: {west: 0},
           loads: [{V: 100, ex: -100, ey: 150}]}
    expect: {x_0: 407.23, W_1x: 1000400, beta: 2.1853}

  - title: Edge column with the force on its axis
    source: The greater of (6.39), about the centroid, and (6.44).
    case: {<<: *plain, support: {shape: rectangle, x: 600, y: 400}, edges: {west: 0}, loads: [{V: 100, ey: 150}]}
    expect: {beta_inward: 1.3808, beta: 1.9793}

  - title: Circular edge column with the force inward
    source: (6.44) with k = 0.6 and W_1 = c^2 + 6 d c + 8 d^2 (LinkStudPSR manual, 4c).
    case: {<<: *plain, support: {shape: circle, diameter: 400}, edges: {west: 0}, loads: [{V: 100, ex: 100, ey: 200}]}
    expect: {beta: 1.6528}

  - title: Corner column with the force inward
    source: (6.46) is (800 + pi d) / (400 + pi d).
    case: {<<: *plain, edges: {west: 0, south: 0}, loads: [{V: 100, ex: 100, ey: 50}]}
    expect: {inwardness: 50, beta: 1.3374}

  - title: Corner column with the force outward on one axis
    source: Both terms of (6.39). The centroid and W_1 are by numerical integration.
    case: {<<: *plain, edges: {west: 0, south: 0}, loads: [{V: 100, ex: 100, ey: -50}]}
    expect: {y_0: 433.38, W_1y: 402230, beta: 2.9316}

  - title: A given beta leaves the moments unused
    source: v_Ed,1 = 1.3 V / (u_1 d).
    case: {<<: *plain, beta: 1.3, loads: [{V: 100, Mx: 30}]}
    expect: {v_Ed_1: 0.10967}
    notes: [moments_unused]

  - title: A calculated beta with no moment at an edge
    source: The force is at the centre, 394.9 mm from the centroid; (6.39) is 1 + 0.6 x 394.9 u_1 / W_1, with W_1 = 708800.
    case: {<<: *plain, edges: {west: 0}, beta: calculated}
    expect: {beta: 1.9262}
    notes: [no_moment_at_edge]

  # Studs
  - title: Twelve rails round a circular column
    source: >-
      Studs lie at radii of 320 to 860 mm, and neighbours are 2 r sin 15 apart. u_out,ef = 12 s_t + 2 pi 1.5d. v_Rd,cs
      is by (6.52), the least area by (9.11). A rail is 3 x 180 + 2 x 120 long and 120 mm2 in section.
    case: &ring {<<: *plain, support: {shape: circle, diameter: 400}, loads: [{V: 1000}],
                 reinforcement: {pattern: radial, diameter: 12, rails: 12, per_rail: 4, first: 120, spacing: 180}}
    status: ok_reinforced
    expect: {s_0: 120, s_r: 180, rows: 4, last_row: 660, A_sw: 1357.2, v_Ed_1: 1.0459, v_Rd_cs: 1.3333, u_out: 6512.2,
             u_out_ef: 7698.2, s_t_inner: 351.99, s_t: 445.17, A_sw1_min: 46.815, f_ywd_ef: 312.5, A_sw_per_s_r: 4.8425,
             s_0_min: 75, s_0_max: 125, s_r_max: 187.5, s_t_max_inner: 375, s_t_max_outer: 500, head_diameter: 36,
             stud_height: 250, rail_length: 9360, layout_steel: 2480400}
    passes: [with_reinforcement, outside_reinforcement, depth_for_reinforcement, two_rows, first_row_not_too_near,
             first_row_not_too_far, radial_spacing, tangential_spacing_inner, tangential_spacing_outer, least_stud_area,
             stud_fits_slab, stud_spans_slab, heads_apart, rails_apart, heads_clear_support]

  - title: The generic range and the limits of the search
    source: >-
      Punchgraph's conventions. The clearance is 3 x 25, and that from an opening 25 + 75 / 2; a pivot lies 0.75d inside
      the faces.
    case: *ring
    expect: {least_half_share: 0.75, stud_diameters: "10 mm, 12 mm, 14 mm, 16 mm, 20 mm, 25 mm", stud_height_step: 5, stud_height_min: 100,
             stud_height_max: 1000, spacing_step: 5, most_studs: 30,
             rail_angles: "45 deg, 30 deg, 22.5 deg, 18 deg, 15 deg", stud_clearance: 75, s_r_min: 75,
             opening_clearance: 62.5, edge_clearance: 62.5, pivot_depth: 187.5, corner_rail_offset: 187.5,
             s_0_preferred: 125, s_t_min: 0}

  - title: Too few rails, too widely spaced
    source: Eight rails with studs at radii of 330, 530 and 730 mm; neighbours are 2 r sin 22.5 apart.
    case: {<<: *ring, loads: [{V: 1200}],
           reinforcement: {pattern: radial, diameter: 10, rails: 8, per_rail: 3, first: 130, spacing: 200}}
    status: fails
    expect: {v_Ed_1: 1.2551, v_Rd_cs: 0.8646, s_t_inner: 405.64, s_t: 558.72}
    fails: [with_reinforcement, outside_reinforcement, first_row_not_too_far, radial_spacing, tangential_spacing_inner,
            tangential_spacing_outer]

  - title: Four rails in a cross
    source: >-
      The outer studs are 600 sqrt(2) apart, over 2d, so u_out,ef = 2 pi 1.5d + 8d (Figure 6.22), and (9.11) takes 2d
      for s_t. A pivot lies at the centre of so small a column.
    case:
      <<: *plain
      support: {shape: rectangle, x: 300, y: 300}
      reinforcement:
        diameter: 10
        spacing: 180
        pattern: cruciform
        rails:
          - {at: [240, 0], direction: 0, studs: 3}
          - {at: [0, 240], direction: 90, studs: 3}
          - {at: [-240, 0], direction: 180, studs: 3}
          - {at: [0, -240], direction: 270, studs: 3}
    status: fails
    expect: {u_out_ef: 4356.2, s_t: 500, A_sw1_min: 52.581, pivot_depth: 150}
    fails: [tangential_spacing_inner]

  - title: Studs too small for their spacing
    source: Rows 500 apart and gaps of 2 x 820 sin 15 need more by (9.11) than the 78.5 mm2 of a 10 mm stud.
    case: {<<: *ring, reinforcement: {pattern: radial, diameter: 10, rails: 12, per_rail: 2, first: 120, spacing: 500}}
    status: fails
    expect: {A_sw1_min: 123.99}
    passes: [two_rows]
    fails: [least_stud_area]

  - title: Outer studs just under 2d apart
    source: Eight gaps of 495 mm. All count in u_out,ef, with 2 pi 1.5d.
    case: {<<: *ring,
           reinforcement: {pattern: radial, diameter: 12, rails: 8, per_rail: 3, first: 120, spacing: 163.37}}
    expect: {u_out_ef: 6316.2}
    tolerance: 0.0001

  - title: Outer studs just over 2d apart
    source: Eight gaps of 505 mm. Of each, 2d counts in u_out,ef, with 2 pi 1.5d (Figure 6.22).
    case: {<<: *ring,
           reinforcement: {pattern: radial, diameter: 12, rails: 8, per_rail: 3, first: 120, spacing: 169.91}}
    expect: {u_out_ef: 6356.2}
    tolerance: 0.0001

  - title: Two rows where (6.52) counts 3.75
    source: With d = 500, v_Rd,cs = 0.75 v_Rd,c + 2 rows x 12 studs x 113.1 x 375 / (2500 pi d).
    case: {<<: *plain, slab: {<<: *slab, h: 560, d: 500}, support: {shape: circle, diameter: 500}, loads: [{V: 2500}],
           reinforcement: {pattern: radial, diameter: 12, rails: 12, per_rail: 2, first: 240, spacing: 200}}
    status: fails
    expect: {rows_credited: 2, v_Ed_1: 0.73211, v_Rd_cs: 0.71572}
    fails: [with_reinforcement]

  - title: A stud beyond a bare stretch of slab
    source: >-
      In the second row the rails are 420 sqrt(2) apart, over 2d, and the way in from the lone stud passes 350 mm from
      each. u_out,ef stays 2 pi 1.5d + 8d.
    case:
      <<: *plain
      support: {shape: rectangle, x: 300, y: 300}
      reinforcement:
        diameter: 10
        spacing: 180
        pattern: cruciform
        rails:
          - {at: [240, 0], direction: 0, studs: 3}
          - {at: [0, 240], direction: 90, studs: 3}
          - {at: [-240, 0], direction: 180, studs: 3}
          - {at: [0, -240], direction: 270, studs: 3}
          - {studs: [[468, 468]]}
    expect: {rails_detached: 1, u_out_ef: 4356.2}
    notes: [detached_studs]

  - title: One rail over half a spacing longer than the rest
    source: Its last 82 mm count for nothing, so u_out,ef = 8 x 2 x 640 sin 22.5 + 2 pi 1.5d.
    case:
      <<: *plain
      support: {shape: circle, diameter: 400}
      reinforcement:
        diameter: 12
        spacing: 160
        rails:
          - {studs: [[320, 0], [480, 0], [640, 0], [722, 0]]}
          - {at: [226.3, 226.3], direction: 45, studs: 3}
          - {at: [0, 320], direction: 90, studs: 3}
          - {at: [-226.3, 226.3], direction: 135, studs: 3}
          - {at: [-320, 0], direction: 180, studs: 3}
          - {at: [-226.3, -226.3], direction: 225, studs: 3}
          - {at: [0, -320], direction: 270, studs: 3}
          - {at: [226.3, -226.3], direction: 315, studs: 3}
    expect: {reach_all_round: 440, reach_unused: 82, u_out_ef: 6274.9}
    notes: [uneven_rails]

  - title: One rail under half a spacing longer than the rest
    source: Its last 78 mm count for nothing either, but raise no warning.
    case:
      <<: *plain
      support: {shape: circle, diameter: 400}
      reinforcement:
        diameter: 12
        spacing: 160
        rails:
          - {studs: [[320, 0], [480, 0], [640, 0], [718, 0]]}
          - {at: [226.3, 226.3], direction: 45, studs: 3}
          - {at: [0, 320], direction: 90, studs: 3}
          - {at: [-226.3, 226.3], direction: 135, studs: 3}
          - {at: [-320, 0], direction: 180, studs: 3}
          - {at: [-226.3, -226.3], direction: 225, studs: 3}
          - {at: [0, -320], direction: 270, studs: 3}
          - {at: [226.3, -226.3], direction: 315, studs: 3}
    expect: {u_out_ef: 6274.9, uneven_rails: false}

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

  - title: Heads that only just fit
    source: >-
      A 60 mm head needs 30 mm to the face, 60 mm to the next, and 25 + 30 mm to an edge or an opening. Each has just
      that.
    case:
      <<: *plain
      edges: {west: 55}
      openings: [{shape: circle, diameter: 100, at: [0, 505]}]
      reinforcement:
        diameter: 20
        height: 245
        rails:
          - {studs: [[230, 0], [290, 0]]}
          - {studs: [[-200, -300], [-200, -400]]}
          - {studs: [[0, 300], [0, 400]]}
    status: fails
    expect: {s_0_nearest: 30}
    passes: [heads_apart, heads_clear_support, heads_clear_edges, heads_clear_openings, stud_fits_slab, stud_spans_slab]
    fails: [first_row_not_too_near]

  - title: Heads that only just do not fit
    source: As above, with half a millimetre less in each place.
    case:
      <<: *plain
      edges: {west: 54.5}
      openings: [{shape: circle, diameter: 100, at: [0, 504.5]}]
      reinforcement:
        diameter: 20
        height: 244.5
        rails:
          - {studs: [[229.5, 0], [289.0, 0]]}
          - {studs: [[-200, -300], [-200, -400]]}
          - {studs: [[0, 300], [0, 400]]}
    status: fails
    fails: [heads_apart, heads_clear_support, heads_clear_edges, heads_clear_openings, stud_spans_slab]

  - title: Two rails just clear
    source: Strips are 20 mm wide, and the rails are 20 mm apart.
    case:
      <<: *plain
      reinforcement: {diameter: 12, rails: [{studs: [[320, 0], [500, 0]]}, {studs: [[410, 20], [410, 200]]}]}
    passes: [rails_apart]

  - title: Two rails just too close
    source: Strips are 20 mm wide, and the rails are 19.5 mm apart.
    case:
      <<: *plain
      reinforcement: {diameter: 12, rails: [{studs: [[320, 0], [500, 0]]}, {studs: [[410, 19.5], [410, 200]]}]}
    fails: [rails_apart]

  - title: Studs taller than the room between the covers
    source: 300 - 2 x 25 is less than 255.
    case: {<<: *ring, reinforcement: {diameter: 12, rails: 12, per_rail: 4, first: 120, spacing: 180, height: 255}}
    status: fails
    fails: [stud_fits_slab]

  - title: A depth that leaves no room for the default cover
    source: 280 mm is over 300 - 25.
    case: {<<: *ring, slab: {<<: *slab, d: 280}}
    notes: [bars_above_heads]

  # Links
  - title: Links inclined at 60 degrees
    source: >-
      (6.52) and (9.11) with s_r = 0.75d; a_out = (u_out - 1600) / (2 pi). Perimeters run from 0.3d to within 1.5d of
      it.
    case: {<<: *plain, loads: [{V: 1300}], reinforcement: {kind: links, angle: 60}}
    status: ok_reinforced
    expect: {A_sw_req: 1601.8, A_sw_min: 433.08, link_area: 1601.8, a_out: 1092.7, v_Rd_cs: 1.2612, link_reach: 717.73,
             n_sr: 5, last_row: 825, s_0: 75}
    passes: [with_reinforcement, least_link_area, outside_links]
    notes: [links_not_set_out]

  - title: Links under two loads
    source: The greater load sets the area, by (6.52), and the number of perimeters.
    case: {<<: *plain, loads: [{V: 850}, {V: 1050}], reinforcement: {kind: links}}
    status: ok_reinforced
    expect: {link_area: 927.2, n_sr: 4}

  - title: Close links, whose number follows from 1.5d / s_r
    source: 375 / 37.6 is just under 10, which is more than the reach asks.
    case: {<<: *plain, loads: [{V: 750}], reinforcement: {kind: links, spacing: 37.6}}
    status: ok_reinforced
    expect: {alpha: 90, n_sr: 10, a_out: 522.68, A_sw_req: 75.241}

  - title: Close links that need one more perimeter
    source: 375 / 37.4 is just over 10.
    case: {<<: *plain, loads: [{V: 750}], reinforcement: {kind: links, spacing: 37.4}}
    status: ok_reinforced
    expect: {n_sr: 11}

  - title: Links at a spacing that asks for one perimeter
    source: 375 / 400 is under 1, and a_out - 1.5d is under 200, but two perimeters is the least.
    case: {<<: *plain, loads: [{V: 750}], reinforcement: {kind: links, first: 200, spacing: 400}}
    status: fails
    expect: {n_sr: 2}
    fails: [radial_spacing, first_row_not_too_far]

  - title: Given links that are too few
    source: >-
      The least area is 0.08 sqrt(30) / 500 x 187.5 u_1 / 1.5, over 400 mm2. One perimeter reaches 75 + 1.5d, and gives
      v_Rd,cs = 0.75 v_Rd,c + 400 x 312.5 / (u_1 d).
    case: {<<: *plain, loads: [{V: 1000}], reinforcement: {kind: links, area: 400, perimeters: 1}}
    status: fails
    expect: {A_sw_min: 519.42, rows_credited: 1, v_Rd_cs: 0.63523}
    fails: [with_reinforcement, least_link_area, outside_links, two_rows]

  - title: Three perimeters of links where (6.52) counts five
    source: The three carry it all, so each needs (1.15 V - 0.75 v_Rd,c u_1 d) / (3 x 312.5). They stop too soon.
    case: {<<: *plain, loads: [{V: 1000}], reinforcement: {kind: links, spacing: 75, perimeters: 3}}
    status: fails
    expect: {rows_credited: 3, A_sw_req: 556.8}
    passes: [with_reinforcement]
    fails: [outside_links]

  - title: A slab just too thin to be reinforced
    source: 199 mm is under 200 mm.
    case: {<<: *plain, slab: {<<: *slab, h: 199, d: 160}, loads: [{V: 500}], reinforcement: {kind: links}}
    status: fails
    fails: [depth_for_reinforcement]

  - title: A slab just deep enough to be reinforced
    source: 200 mm is enough.
    case: {<<: *plain, slab: {<<: *slab, h: 200, d: 160}, loads: [{V: 500}], reinforcement: {kind: links}}
    status: ok_reinforced
    passes: [depth_for_reinforcement]

  # Cautions. Each utilisation is beta V / (u_1 d v_Rd,c), with v_Rd,c = 0.70637 MPa.
  - title: An ordinary column near its limit
    source: It is at 0.99, and no slight change bears on it.
    case: {<<: *plain, loads: [{V: 720}]}
    status: ok_unreinforced
    notes: [not_checked]
    cautions: {}

  - title: An eccentricity just under 0.05d
    source: Beta = 1 + 0.6 x 12 u_1 / W_1 gives 0.970, and the recommended 1.15 would fail it.
    case: &slight {<<: *plain, loads: [{V: 800, ex: 12}], reinforcement: {kind: none}}
    status: ok_unreinforced
    expect: {beta: 1.0151}
    cautions: {small_moment: 1.0987}

  - title: An eccentricity just over 0.05d
    source: 13 mm is relied on.
    case: {<<: *slight, loads: [{V: 800, ex: 13}]}
    status: ok_unreinforced
    cautions: {}

  - title: A slight eccentricity that passes either way
    source: The recommended beta is 13 % worse, but gives only 0.989.
    case: {<<: *slight, loads: [{V: 720, ex: 12}]}
    status: ok_unreinforced
    cautions: {}

  - title: A slight eccentricity, judged to the worst
    source: The 1.099 of the recommended beta now decides.
    case: {<<: *slight, options: {cautious: true}}
    status: fails

  - title: One large moment along x
    source: (6.39) across the column, with k = 0.45, gives 0.977. (6.43) would give beta = 1 + 1.8 x 800 / (700 + 4d).
    case: {<<: *plain, support: {shape: rectangle, x: 350, y: 700}, loads: [{V: 520, ex: 800}]}
    status: ok_unreinforced
    expect: {beta: 1.7382}
    cautions: {second_moment: 1.0376}

  - title: One large moment along y
    source: As above, turned.
    case: {<<: *plain, support: {shape: rectangle, x: 700, y: 350}, loads: [{V: 520, ey: 800}]}
    status: ok_unreinforced
    cautions: {second_moment: 1.0376}

  - title: A force only just inward of an edge column
    source: (6.44) gives 0.950. On the axis both terms of (6.39) would apply, about the centroid, and beta would be 2.0156.
    case: {<<: *plain, edges: {west: 0}, loads: [{V: 370, ex: 12, ey: 100}]}
    status: ok_unreinforced
    expect: {beta: 1.2569}
    cautions: {force_near_axis: 1.5242}

  - title: A force over 0.05d inward of an edge column
    source: 13 mm is relied on.
    case: {<<: *plain, edges: {west: 0}, loads: [{V: 370, ex: 13, ey: 100}]}
    status: ok_unreinforced
    cautions: {}

  - title: A large column
    source: u_1 = 4800 + 4 pi d gives 0.984. With 3d of each side it would be 3000 + 4 pi d.
    case: {<<: *plain, support: {shape: rectangle, x: 1200, y: 1200}, loads: [{V: 1200}]}
    status: ok_unreinforced
    cautions: {long_faces: 1.2724}

  - title: A column just over 3d wide, with no margin for cautions
    source: u_1 = 3080 + 4 pi d gives 0.994, and 3000 + 4 pi d is only 1.3 % worse.
    case: {<<: *plain, support: {shape: rectangle, x: 770, y: 770}, loads: [{V: 950}], overrides: {caution_margin: 0}}
    status: ok_unreinforced
    cautions: {long_faces: 1.0073}

  - title: An opening 24 mm beyond 6d, which would be just over 5 % worse
    source: Its shadow would take 570 x 700 / 1724 from u_1, and add 5.13 % to 0.989.
    case: {<<: *plain, loads: [{V: 720}], openings: [{shape: rectangle, x: 100, y: 570, at: [1774, 0]}]}
    status: ok_unreinforced
    cautions: {opening_nearer: 1.0396}

  - title: An opening 24 mm beyond 6d, which would be just under 5 % worse
    source: Its shadow would take 550 x 700 / 1724 from u_1, and add 4.94 %.
    case: {<<: *plain, loads: [{V: 720}], openings: [{shape: rectangle, x: 100, y: 550, at: [1774, 0]}]}
    status: ok_unreinforced
    cautions: {}

  - title: An opening 26 mm beyond 6d
    source: That is more than a slight error.
    case: {<<: *plain, loads: [{V: 720}], openings: [{shape: rectangle, x: 100, y: 600, at: [1776, 0]}]}
    status: ok_unreinforced
    cautions: {}

  - title: An edge just too far away to matter
    source: It is at 0.961 as internal. With the edge at 975 mm, u_1 = 1200 + 2 x 975 + 2 pi d and beta is 1.4.
    case: {<<: *plain, edges: {west: 1000}, loads: [{V: 700}]}
    status: ok_unreinforced
    expect: {location: internal}
    cautions: {edge_nearer: 1.1755}

  - title: An edge that just relieves a large moment
    source: (6.44) gives 0.955 for any inward moment. With the edge at 1000 mm, (6.39) would give beta = 2.5051.
    case: {<<: *plain, edges: {west: 975}, loads: [{V: 400, ex: 1200}]}
    status: ok_unreinforced
    expect: {location: edge, beta: 1.9912}
    cautions: {edge_further: 1.1967}

  - title: A large opening at the face
    source: Its shadow leaves u_1 = 800 + 2 pi d + 2 x 700 x 200 / 1500. As an edge, u_1 = 1200 + 2 pi d and beta is 1.4.
    case: {<<: *plain, loads: [{V: 380}], reinforcement: {kind: none}, openings: [{shape: rectangle, x: 2000, y: 3000, at: [-1200, 0]}]}
    status: fails
    expect: {location: edge, u_1: 2770.8, beta: 1.4}

  - title: Two openings with a rib of 99 mm between them
    source: They count as one free edge, so u_1 = 1200 + 2 pi d.
    case: {<<: *plain, openings: [{shape: rectangle, x: 900, y: 900, at: [-650, 499.5]}, {shape: rectangle, x: 900, y: 900, at: [-650, -499.5]}]}
    expect: {location: edge, u_1: 2770.8}

  - title: Two openings with a rib of 101 mm between them
    source: Neither is as wide as the control perimeter, so they only cast shadows.
    case: {<<: *plain, openings: [{shape: rectangle, x: 900, y: 900, at: [-650, 500.5]}, {shape: rectangle, x: 900, y: 900, at: [-650, -500.5]}]}
    expect: {location: internal}

  # Unusual inputs
  - title: Inputs just within their usual ranges
    source: Supports run from 150 to 3000 mm, steel ratios from 0.13 to 2.5 %, and prestress to 3.5 MPa.
    case: {<<: *plain, support: {shape: rectangle, x: 150, y: 3000},
           slab: {<<: *slab, rho_x: 0.00131, rho_y: 0.0249, sigma_cp: 3.5}}
    expect: {unusual_support: false, unusual_steel_ratio: false, unusual_prestress: false}

  - title: A support and a steel ratio just under them
    source: 149 mm is under 150 mm, and 0.129 % under 0.13 %.
    case: {<<: *plain, support: {shape: rectangle, x: 149, y: 400}, slab: {<<: *slab, rho_x: 0.00129}}
    notes: [unusual_support, unusual_steel_ratio]

  - title: A support, a steel ratio and a prestress just over them
    source: 3010 mm is over 3000 mm, 2.51 % over 2.5 %, and 1053 kN/m one way is 3.51 MPa.
    case: {<<: *plain, support: {shape: rectangle, x: 400, y: 3010}, slab: {<<: *slab, rho_y: 0.0251, nx: 1053, ny: 0}}
    notes: [unusual_support, unusual_steel_ratio, unusual_prestress]

  # Limits of scope
  - title: No steel ratio
    source: (6.47) needs rho_l.
    case: {<<: *plain, slab: {h: 300, fck: 30, d: 250}}
    status: invalid
    refused_by: [no_steel_ratio]

  - title: A depth pinned beyond the slab
    source: 310 mm is over h.
    case: {<<: *plain, overrides: {d: 310}}
    status: invalid
    refused_by: [depth_beyond_slab]

  - title: Covers that fill the slab
    source: 25 + 280 is over h.
    case: {<<: *plain, slab: {<<: *slab, cover_bottom: 280}}
    status: invalid
    refused_by: [covers_fill_the_slab]

  - title: The end of a wall beside a free edge
    source: 6.4.2 draws perimeters for columns alone, and our reading of a wall has no free edge.
    published: false
    case: {<<: *plain, support: {shape: wall_end, thickness: 200, towards: west}, edges: {north: 500}}
    status: invalid
    refused_by: [wall]

  - title: A strip of slab
    source: Straight across is 2 x 600 mm, shorter than any way round.
    case: {<<: *plain, edges: {west: 100, east: 100}}
    status: invalid
    refused_by: [opposite_edges]

  - title: A notch and an edge together
    source: From the west edge round to the notch, u_1 = 800 + pi d + 100.
    case: {<<: *plain, notch: {corner: north_east, x: 0, y: 0}, edges: {west: 100}}
    expect: {location: corner, u_1: 1685.4}

  - title: Openings all round
    source: Four slots overlap as seen from the centre.
    case:
      <<: *plain
      openings:
        - {shape: rectangle, x: 100, y: 1200, at: [550, 0]}
        - {shape: rectangle, x: 100, y: 1200, at: [-550, 0]}
        - {shape: rectangle, x: 1200, y: 100, at: [0, 550]}
        - {shape: rectangle, x: 1200, y: 100, at: [0, -550]}
    status: invalid
    refused_by: [no_perimeter_left]

  - title: Tension that cancels the resistance
    source: 0.706 - 0.1 x 8 is negative.
    case: {<<: *plain, slab: {<<: *slab, sigma_cp: -8}}
    status: invalid
    refused_by: [no_concrete_resistance]

  - title: Compression that crushes the slab
    source: 21 MPa is over f_cd = 20 MPa.
    case: {<<: *plain, slab: {<<: *slab, sigma_cp: 21}}
    status: invalid
    refused_by: [crushed_in_plane]

  - title: A stud outside the range
    source: The range has 12 and 14 mm.
    case: {<<: *plain, reinforcement: {diameter: 13}}
    status: invalid
    refused_by: [stud_not_in_range]

  - title: A cruciform round a circle
    source: Arms need straight faces.
    case: {<<: *plain, support: {shape: circle, diameter: 400}, reinforcement: {pattern: cruciform}}
    status: invalid
    refused_by: [cruciform_needs_rectangle]

  - title: Links in a slab too narrow for u_out
    source: u_out = 1.15 x 1100 kN / (0.70637 d) is 7163 mm, and two cuts across the slab are 2 x 3000 mm long.
    case: {<<: *plain, edges: {west: 1300, east: 1300}, loads: [{V: 1100}], reinforcement: {kind: links}}
    status: invalid
    refused_by: [no_room_for_links]

  - title: A force just under 10 kN
    source: So small a force may be a slip of the unit or of the decimal point.
    case: {<<: *plain, loads: [{V: 9.9}]}
    status: ok_unreinforced
    notes: [small_force]

  - title: A force of 10 kN
    source: It is the least that raises no warning.
    case: {<<: *plain, loads: [{V: 10}]}
    expect: {small_force: false}

  # Grades
  - title: S100, which is beyond the code
    source: &name A grade's first number is its cylinder strength.
    case: {<<: *plain, slab: {<<: &g {h: 300, d: 250, rho_x: 0.01, rho_y: 0.01}, concrete: S100}}
    status: invalid
    expect: {grade_strength: 100}

  - {title: C12/15, source: *name, case: {<<: *plain, slab: {<<: *g, concrete: C12/15}}, expect: {f_ck: 12}}
  - {title: C16/20, source: *name, case: {<<: *plain, slab: {<<: *g, concrete: C16/20}}, expect: {f_ck: 16}}
  - {title: C20/25, source: *name, case: {<<: *plain, slab: {<<: *g, concrete: C20/25}}, expect: {f_ck: 20}}
  - {title: C25/30, source: *name, case: {<<: *plain, slab: {<<: *g, concrete: C25/30}}, expect: {f_ck: 25}}
  - {title: C28/35, source: *name, case: {<<: *plain, slab: {<<: *g, concrete: C28/35}}, expect: {f_ck: 28}}
  - {title: C30/37, source: *name, case: {<<: *plain, slab: {<<: *g, concrete: C30/37}}, expect: {f_ck: 30}}
  - {title: C32/40, source: *name, case: {<<: *plain, slab: {<<: *g, concrete: C32/40}}, expect: {f_ck: 32}}
  - {title: C35/45, source: *name, case: {<<: *plain, slab: {<<: *g, concrete: C35/45}}, expect: {f_ck: 35}}
  - {title: C40/50, source: *name, case: {<<: *plain, slab: {<<: *g, concrete: C40/50}}, expect: {f_ck: 40}}
  - {title: C45/55, source: *name, case: {<<: *plain, slab: {<<: *g, concrete: C45/55}}, expect: {f_ck: 45}}
  - {title: C50/60, source: *name, case: {<<: *plain, slab: {<<: *g, concrete: C50/60}}, expect: {f_ck: 50}}
  - {title: C55/67, source: *name, case: {<<: *plain, slab: {<<: *g, concrete: C55/67}}, expect: {f_ck: 55}}
  - {title: C60/75, source: *name, case: {<<: *plain, slab: {<<: *g, concrete: C60/75}}, expect: {f_ck: 60}}
  - {title: C70/85, source: *name, case: {<<: *plain, slab: {<<: *g, concrete: C70/85}}, expect: {f_ck: 70}}
  - {title: C80/95, source: *name, case: {<<: *plain, slab: {<<: *g, concrete: C80/95}}, expect: {f_ck: 80}}
  - {title: C90/105, source: *name, case: {<<: *plain, slab: {<<: *g, concrete: C90/105}}, expect: {f_ck: 90}}
  - {title: N20, source: *name, case: {<<: *plain, slab: {<<: *g, concrete: N20}}, expect: {f_ck: 20}}
  - {title: N25, source: *name, case: {<<: *plain, slab: {<<: *g, concrete: N25}}, expect: {f_ck: 25}}
  - {title: N32, source: *name, case: {<<: *plain, slab: {<<: *g, concrete: N32}}, expect: {f_ck: 32}}
  - {title: N40, source: *name, case: {<<: *plain, slab: {<<: *g, concrete: N40}}, expect: {f_ck: 40}}
  - {title: N50, source: *name, case: {<<: *plain, slab: {<<: *g, concrete: N50}}, expect: {f_ck: 50}}
  - {title: S65, source: *name, case: {<<: *plain, slab: {<<: *g, concrete: S65}}, expect: {f_ck: 65}}
  - {title: S80, source: *name, case: {<<: *plain, slab: {<<: *g, concrete: S80}}, expect: {f_ck: 80}}

  - title: The LinkStudPSR manual's internal column
    source: LinkStudPSR design manual to EC2, v3.2, section 14. The UK annex changes none of these figures.
    case:
      slab: {h: 325, fck: 30, bars: [{along: x, diameter: 16, spacing: 175}, {along: y, diameter: 16, spacing: 175}]}
      support: {shape: rectangle, x: 350, y: 350}
      loads: [{V: 1070}]
    expect: {d: 284, u_0: 1400, v_Ed_0: 3.095, v_Rd_max: 5.28, u_1: 4968.8, v_Ed_1: 0.872, v_Rd_c: 0.5073, u_out: 8541.5}

  - title: A second edge just too far away to make a corner
    source: >-
      At the edge, u_1 = 1400 + 2 pi d and beta = 1.4. With the south edge at 1275 mm, u_1 = 2175 + pi d and beta = 1.5;
      with the west edge at 125 mm, u_1 = 2225 + pi d.
    case: {<<: *plain, edges: {west: 100, south: 1300}, loads: [{V: 367}]}
    status: ok_unreinforced
    expect: {location: edge, u_1: 2970.8}
    cautions: {second_edge_nearer: 1.053, edge_further: 1.0355}

  - title: The edge that just relieves a large moment, where a distant notch has a nearer side
    source: The notch touches no perimeter, so the figures are those of the same edge alone.
    case: {<<: *plain, edges: {west: 975}, notch: {corner: north_east, x: 100, y: 5000}, loads: [{V: 400, ex: 1200}]}
    status: ok_unreinforced
    expect: {location: edge, beta: 1.9912}
    cautions: {second_edge_further: 1.1967}

  - title: Two routes that are nearly equal, beside an opening
    source: >-
      The shadow takes 140 mm from each. The route to the edge, 3200 + 2 pi d, is 29 mm the longer, and has beta = 1.4.
    case: {<<: *plain, edges: {west: 1000}, openings: [{shape: rectangle, x: 100, y: 100, at: [550, 0]}], loads: [{V: 690}]}
    status: ok_unreinforced
    expect: {location: internal, u_1: 4601.6}
    cautions: {other_route: 1.1813, edge_nearer: 1.1942}

  - title: An opening that is 10 mm narrower than the control perimeter
    source: >-
      With free edges it leaves u_1 = 1200 + 2 pi d, and two arcs of 500 acos(495 / 500) to its sides: 2912.3 mm.
      With beta = 1.4 and v_Rd,c = 0.7063 MPa, that is 1.4 x 400000 / (2912.3 x 250 x 0.7063) = 1.089.
    case: {<<: *plain, openings: [{shape: rectangle, x: 1390, y: 1100, at: [0, -750]}], loads: [{V: 400}]}
    status: ok_unreinforced
    cautions: {opening_wider: 1.089}

  - title: Rails that crowd to the east
    source: >-
      The west half of the row has 4 of the 10 rails, and its two ends are half-way between rails. To have 0.9 of a half's
      share it counts for 8 / 0.9 rails.
    case:
      <<: *plain
      overrides: {least_half_share: 0.9}
      reinforcement:
        diameter: 10
        spacing: 180
        rails:
          - {at: [300, -190], direction: 0, studs: 2}
          - {at: [300, -60], direction: 0, studs: 2}
          - {at: [300, 60], direction: 0, studs: 2}
          - {at: [300, 190], direction: 0, studs: 2}
          - {at: [190, 300], direction: 90, studs: 2}
          - {at: [-190, 300], direction: 90, studs: 2}
          - {at: [-300, 190], direction: 180, studs: 2}
          - {at: [-300, -190], direction: 180, studs: 2}
          - {at: [-190, -300], direction: 270, studs: 2}
          - {at: [190, -300], direction: 270, studs: 2}
    expect: {even_share: 0.88889, A_sw: 698.13}
    notes: [lopsided_rails]

  # Sites that no figure shows
  - title: A square turned by 30 degrees, with a corner on the edge
    source: >-
      It is 546.4 mm deep. u_1 = 800 + 2 pi d + 546.4. u_0 = 800 + 175 / cos 30. u_1* loses what is over 273.2 mm deep.
      Beta is (6.44), with W_1 integrated numerically along the edge.
    case: &turned {<<: *plain, support: {shape: rectangle, x: 400, y: 400, angle: 30}, edges: {west: 0}, loads: [{V: 100, ex: 280, ey: 100}]}
    expect: {location: edge, irregularity: irregular_edge, axes_angle: 30, u_1: 2917.2, u_0: 1002.07, u_1_star: 2370.5, beta: 1.3440}
    notes: [beyond_the_figures, turned_axes]

  - title: The same with the force towards the edge
    source: (6.39) on both of the support's axes, with W_1 integrated numerically.
    case: {<<: *turned, loads: [{V: 100, ex: -100}]}
    expect: {beta: 2.0002}

  - title: The same square in a corner
    source: u_1 = 400 + pi d + 546.4, of which 1185.1 mm is within 273.2 mm of the innermost points. Beta is (6.39).
    case: {<<: *turned, edges: {west: 0, south: 0}, loads: [{V: 100, ex: 330, ey: 330}]}
    expect: {location: corner, u_1: 1731.8, u_1_star: 1185.1, beta: 1.6760}

  - title: A large turned square, of which 1.5d counts in u_1*
    source: >-
      The column is 1131.4 mm deep, so u_1 = 1600 + 2 pi d + 1131.4. Each inner side runs at 45 degrees, so u_0 = 750 sqrt(2),
      and u_1* = pi d + 2 x 800 + 2 x 500 x (acos(190.7 / 500) - pi / 4).
    case: {<<: *turned, support: {shape: rectangle, x: 800, y: 800, angle: 45}}
    expect: {u_1: 4302.2, u_0: 1060.7, u_1_star: 2779.5}

  - title: A triangle with its base on the edge
    source: It is 300 mm deep, so both other sides count, and u_0 = 2 x 360.56.
    case: {<<: *plain, support: {shape: polygon, points: [[-100, -200], [200, 0], [-100, 200]]}, edges: {west: 0}}
    expect: {irregularity: polygon, u_0: 721.1, beta: 1.4}

  - title: A triangle at a re-entrant corner
    source: u_0 = 0.75 (600 + 2 x 500).
    case: {<<: *plain, support: {shape: polygon, points: [[-300, -100], [300, -100], [0, 300]]},
           notch: {corner: south_west, x: -100, y: 0}}
    expect: {location: reentrant, u_0: 1200}

  - title: A large turned rectangle at a re-entrant corner
    source: u_0 = 800 + 900 + 3d.
    case: {<<: *plain, support: {shape: rectangle, x: 800, y: 900, angle: 10}, notch: {corner: south_west, x: 0, y: 0}}
    expect: {location: reentrant, u_0: 2450}

  - title: A round column in a corner of 78 degrees
    source: The centre is 300 mm from both edges, so u_1 = 600 + 700 x 78 pi / 180.
    case: {<<: *plain, support: {shape: circle, diameter: 400}, at: [370.47, 300],
           floor: {outline: [[0, 0], [40000, 0], [8316.47, 39125.9]]}}
    expect: {location: corner, u_1: 1552.95, beta: 1.5}
    notes: [sharp_corner]

  - title: A corner of 82 degrees
    source: u_1 = 600 + 700 x 82 pi / 180.
    case: {<<: *plain, support: {shape: circle, diameter: 400}, at: [345.11, 300],
           floor: {outline: [[0, 0], [40000, 0], [5566.92, 39610.72]]}}
    expect: {u_1: 1601.82, sharp_corner: false}

  - title: A corner of 102 degrees takes the term for an eccentricity along the edge
    source: The way out bisects the corner, at 180 + 51 degrees. The column's axes are those of the longer edge.
    case: {<<: *plain, support: {shape: circle, diameter: 400}, at: [242.94, 300], loads: [{V: 100, ex: 300, ey: 300}],
           floor: {outline: [[0, 0], [50000, 0], [-8316.47, 39125.9]]}}
    expect: {edge_angle: -129}

  - title: A corner of 98 degrees does not
    source: u_1 = 600 + 700 x 98 pi / 180. The force is at its centroid, so beta is u_1 / u_1* = 1797.3 / 1197.3.
    case: {<<: *plain, support: {shape: circle, diameter: 400}, at: [260.79, 300], loads: [{V: 100, ex: 315.9, ey: 363.4}],
           floor: {outline: [[0, 0], [50000, 0], [-5566.92, 39610.72]]}}
    expect: {u_1: 1797.3, beta: 1.5011}

  - title: A head 0.5 mm into a wall
    source: The head's radius is 18 mm, and the last stud is 17.5 mm from the wall.
    case: &beside_wall
      <<: *plain
      floor: {outline: [[-30000, -30000], [30000, -30000], [30000, 30000], [-30000, 30000]],
              walls: [{from: [617.5, -2000], to: [617.5, 2000], thickness: 200}]}
      reinforcement: {diameter: 12, rails: [{studs: [[320, 0], [500, 0]]}, {studs: [[-320, 0], [-500, 0]]}]}
    fails: [heads_clear_neighbours]

  - title: A head 0.5 mm clear of a wall
    source: The last stud is 18.5 mm from the wall.
    case: {<<: *beside_wall, reinforcement: {diameter: 12, rails: [{studs: [[320, 0], [499, 0]]}, {studs: [[-320, 0], [-500, 0]]}]}}
    passes: [heads_clear_neighbours]

  - title: A slot in the outline, from the face to an edge 1500 mm away
    source: >
      As an opening it is taken to be sqrt(1300 x 400) = 721.1 mm wide. Its shadow then takes one side of 400 mm, and 69.95
      degrees of two arcs.
    case: {<<: *plain, floor: {outline: [[-30000, -30000], [30000, -30000], [30000, 1500], [200, 1500], [200, 200], [-200, 200],
                                         [-200, 1500], [-30000, 1500]]}}
    expect: {u_1: 3120.7}

  - title: A corner column turned by half a degree, with the force along one edge
    source: The force is on the line between inward and outward, to within that half degree.
    case: {<<: *plain, support: {shape: rectangle, x: 400, y: 400, angle: 0.5}, edges: {west: 0, south: 0}, loads: [{V: 100, ey: 200}]}
    expect: {inwardness: 0}

  - title: The same with the force 0.05 mm inward of the edge's line
    source: e_x = 0.05 cos 0.5 + 200 sin 0.5, which is over that half degree.
    case: {<<: *plain, support: {shape: rectangle, x: 400, y: 400, angle: 0.5}, edges: {west: 0, south: 0},
           loads: [{V: 100, ex: 0.05, ey: 200}]}
    expect: {inwardness: 1.7953}

  - title: A shallow triangle against an edge
    source: It is 300 mm deep, which is under 1.5d, so both its sides of sqrt(300^2 + 600^2) count whole.
    case: {<<: *plain, support: {shape: polygon, points: [[0, -600], [300, 0], [0, 600]]}, edges: {west: 0}}
    expect: {u_0: 1341.64}

  - title: The cost of a layout
    source: >
      48 studs of 12 mm by 250 mm are 1.3572 litres, and 12 strips of 780 mm by 120 mm2 are 1.1232 litres.
      20 x 1.3572 + 6 x 1.1232 + 0.15 x 48 + 0.5 x 12 + 2.
    case: &costed {<<: *plain, reinforcement: {diameter: 12, rails: 12, per_rail: 4, first: 120, spacing: 180}}
    expect: {layout_cost: 49.083, coarse_step: 25, s_r_usual: 125, angle_step: 7.5, rows_tried: 6}

  - title: The same by its steel alone
    source: 1.3572 + 1.1232 litres.
    case: {<<: *costed, options: {optimise: steel}}
    expect: {layout_cost: 2.4804}

  - title: The same where the first two rows must be closer
    source: They are 180 mm apart.
    case: {<<: *plain, overrides: {near_rows: 2, s_r_max_near: 179},
           reinforcement: {diameter: 12, rails: [{studs: [[320, 0], [500, 0]]}, {studs: [[-320, 0], [-500, 0]]}]}}
    fails: [near_spacing]

  - title: The step of spacing in a deep slab
    source: d is over 500 mm.
    case: {<<: *costed, slab: {h: 560, fck: 30, d: 501, rho_x: 0.01, rho_y: 0.01}}
    expect: {coarse_step: 50}

  - title: The same at 500 mm
    source: d is not over 500 mm.
    case: {<<: *costed, slab: {h: 560, fck: 30, d: 500, rho_x: 0.01, rho_y: 0.01}}
    expect: {coarse_step: 25}

  # Heads and drop panels. Their clauses are second-hand.
  - title: A narrow square head
    source: >-
      By (6.34), r = 2d + 0.56 x 1000 and u_1 = 6158 mm, where an offset of the head would give 6639 mm. Inside, only the
      face is checked, at d = 410 mm.
    published: false
    case: {<<: *plain, slab: {<<: *slab, h: 250, d: 210}, head: {x: 1000, y: 1000, h: 450}}
    status: ok_unreinforced
    expect: {h_H: 200, l_H_min: 300, r_cont: 980, u_1: 6158, wide_head: false, head.d: 410, head.v_Ed_0: 0.1753}
    passes: [without_reinforcement, head.column_face]

  - title: A drop panel of 2500 mm
    source: >-
      u_1 = 4 x 2500 + 4 pi 205 = 12,576 mm is a textbook's figure, second-hand. Inside, d = 355 mm, the bars keep their
      area, and v_Rd,c is by (6.47). Each v_Ed is 1.15 V / (u_1 d).
    published: false
    case: {<<: *plain, slab: {h: 250, fck: 30, dx: 215, dy: 195, rho_x: 0.012, rho_y: 0.008},
           head: {x: 2500, y: 2500, h: 400}, loads: [{V: 900}]}
    status: ok_unreinforced
    expect: {u_1: 12576, v_Ed_1: 0.40146, wide_head: true, head.u_1: 6061.1, head.rho_x: 0.0070685, head.rho_y: 0.0045217,
             head.v_Rd_c: 0.53973, head.v_Ed_1: 0.48102}
    passes: [without_reinforcement, head.without_reinforcement]

  - title: A head that is narrow one way and wide the other
    source: >-
      It projects by 200 and 500 mm, against 2 h_H = 400 mm. By (6.35), r = 2d + 0.69 x 800. A tension is kept whole
      inside.
    published: false
    case: {<<: *plain, slab: {<<: *slab, sigma_cp: -1}, head: {x: 800, y: 1400, h: 500}}
    expect: {l_H_min: 200, l_H_max: 500, r_cont: 1052, u_1: 6609.9, head.v_Rd_c: 0.41087}
    passes: [head.without_reinforcement]

  - title: A head that projects by twice its depth
    source: Both rules apply. Outside, r = 2d + 0.56 x 1200; inside, u_1 = 1600 + 4 pi 450.
    published: false
    case: {<<: *plain, head: {x: 1200, y: 1200, h: 500}}
    expect: {u_1: 7363.9, wide_head: true, head.u_1: 7254.9}
    passes: [head.without_reinforcement]

  - title: A head that projects a little further, with tendons
    source: u_1 = 4 x 1210 + 4 pi d. V_pd comes off outside the head alone, and the compression inside is 2 x 300 / 500.
    published: false
    case: {<<: *plain, slab: {<<: *slab, sigma_cp: 2}, head: {x: 1210, y: 1210, h: 500}, loads: [{V: 600, V_pd: 60}]}
    expect: {u_1: 7981.6, V_Ed_red: 540, head.V_p: 0, head.sigma_cp: 1.2, head.v_Ed_1: 0.21135}

  - title: A round head just under twice its depth
    source: By (6.33), r = 2d + 395 + 400 / 2.
    published: false
    case: {<<: *plain, support: {shape: circle, diameter: 400}, head: {diameter: 1190, h: 500}}
    status: ok_unreinforced
    expect: {u_1: 6880.1, wide_head: false}

  - title: An opening just within 6d of a narrow head's corner
    source: It is 1495 mm away, and takes 2 asin(150 / 2352) from the circle of r = 1060 mm.
    published: false
    case: {<<: *plain, head: {x: 1000, y: 1000, h: 500}, openings: [{shape: circle, diameter: 300, at: [1663, 1663]}]}
    expect: {u_1: 6524.9}

  - title: The same just beyond 6d
    source: It is 1505 mm away, and the circle of r = 1060 mm is whole.
    published: false
    case: {<<: *plain, head: {x: 1000, y: 1000, h: 500}, openings: [{shape: circle, diameter: 300, at: [1670, 1670]}]}
    expect: {u_1: 6660.2}

  - title: A drop panel that an edge cuts
    source: >-
      1200 mm of it is left, centred at x = 400 mm. u_1 = 2000 + 2 x 1200 + 2 pi d, u_1* = 2000 + 3d + 2 pi d, and beta is
      their ratio.
    published: false
    case: {<<: *plain, head: {x: 2000, y: 2000, h: 450}, edges: {west: 0}, loads: [{V: 100, ex: 450, ey: 0}]}
    expect: {location: edge, inwardness: 50, u_1: 5970.8, u_1_star: 4320.8, beta: 1.3819}

  - title: A drop panel at a corner
    source: What is left is centred at (400, 400). u_1 = 2 x 1200 + pi d, u_1* = 3d + pi d, and beta is their ratio.
    published: false
    case: &cut_drop {<<: *plain, head: {x: 2000, y: 2000, h: 450}, edges: {west: 0, south: 0},
           loads: [{V: 100, ex: 450, ey: 500}]}
    expect: {location: corner, inwardness: 50, u_1: 3185.4, beta: 2.0746}

  - title: The same with the force outward along y
    source: It is inward of the column's centre, but 100 mm short of the panel's.
    published: false
    case: {<<: *cut_drop, loads: [{V: 100, ex: 450, ey: 300}]}
    expect: {inwardness: -100}

  - title: A drop panel too small for its studs
    source: >-
      Inside, d = 300 mm and u_out = 1.15 V / (v_Rd,c d) lies 1133 mm from the face. The studs must reach to 1.5d short of
      that, and 600 - 25 mm is free.
    published: false
    case: {<<: *plain, head: {x: 1600, y: 1600, h: 350}, loads: [{V: 1450}]}
    status: fails
    expect: {head.most_reach: 575, head.a_out_head: 1133.3}
    fails: [head.room_for_studs]

  - title: The same with room for them
    source: The studs need to reach only 444 mm, and are 350 - 2 x 25 mm tall. The slab outside needs none.
    published: false
    case: {<<: *plain, head: {x: 1600, y: 1600, h: 350}, loads: [{V: 1200}], reinforcement: {diameter: 12}}
    status: ok_reinforced
    expect: {head.u_out: 7217.1, head.stud_height: 300}
    passes: [without_reinforcement, head.with_reinforcement, head.rails_within_head]

  - title: A stud just short of cover at the edge of a head
    source: It is 42.5 mm from the edge, and needs 25 + 36 / 2.
    published: false
    case: {<<: *plain, head: {x: 1600, y: 1600, h: 400},
           reinforcement: {diameter: 12, rails: [{studs: [[350, 0], [757.5, 0]]}, {studs: [[-350, 0], [-600, 0]]}]}}
    expect: {h_H: 100}
    fails: [head.rails_within_head]

  - title: The same with enough cover
    source: It is 43.5 mm from the edge, and needs 25 + 36 / 2.
    published: false
    case: {<<: *plain, head: {x: 1600, y: 1600, h: 400},
           reinforcement: {diameter: 12, rails: [{studs: [[350, 0], [756.5, 0]]}, {studs: [[-350, 0], [-600, 0]]}]}}
    expect: {h_H: 100}
    passes: [head.rails_within_head]

  # Floor load and tendons
  - title: A floor load inside the control perimeter
    source: A = 400^2 + 1600 x 2d + pi (2d)^2; v_Ed,1 = 1.15 (V - p A) / (u_1 d). The face and u_out take the whole force.
    published: false
    case: {<<: *plain, loads: [{V: 600, pressure: 15}]}
    status: ok_unreinforced
    expect: {A_1: 1.7454, V_Ed_red: 573.82, v_Ed_1: 0.55668, v_Ed_0: 1.725, u_out: 3907.3}

  - title: A floor load and tendons, with a moment
    source: v_Ed,1 = (V - p A - V_pd + 0.6 M u_1 / W_1) / (u_1 d), with W_1 by (6.41).
    published: false
    case: {<<: *plain, loads: [{V: 600, ex: 100, ey: 0, pressure: 15, V_pd: 60}]}
    expect: {V_Ed_red: 513.82, v_Ed_1: 0.49694}
    notes: [tendons_counted]

  - title: Tendons that take nearly all the load
    source: 100 - 99 kN is left.
    published: false
    case: {<<: *plain, loads: [{V: 100, V_pd: 99}]}
    status: ok_unreinforced
    expect: {V_Ed_red: 1}

  - title: Tendons that take more than the load
    source: 101 kN is over V.
    published: false
    case: {<<: *plain, loads: [{V: 100, V_pd: 101}]}
    status: invalid
    refused_by: [relief_beyond_load]

  - title: A pressure just too low to make the slab a raft
    source: (V - p A) a / u is greatest at a = 2d until p = 68.4 kPa.
    published: false
    case: {<<: *plain, loads: [{V: 600, pressure: 67}]}
    expect: {on_soil: false, V_Ed_red: 483.06}
    passes: [without_reinforcement]

  - title: A pressure just high enough
    source: (6.49) over (6.50), with beta = 1.15, is greatest a little within 2d.
    published: false
    case: {<<: *plain, loads: [{V: 600, pressure: 70}]}
    expect: {a_crit: 494.61, u_a: 4707.7, v_Ed_a: 0.46863, v_Rd_a: 0.71407}
    passes: [footing_punching]
    notes: [checked_as_raft]

  # Footings. The worst perimeter is found by a fine scan of a, and W and the soil's force and moment are summed in short steps.
  - title: A pad of 2900 mm
    source: >-
      A published pad, second-hand, has u = 7280 mm, A = 4.17 m2, V_red = 915 kN and v_Ed = 0.28 MPa at 2d. The steel
      ratio and the scan are ours: (6.49) over (6.50) is greatest, 0.710, at about 490 mm.
    published: false
    case: &pad {<<: *plain, slab: {h: 520, fck: 30, d: 452, rho_x: 0.00597, rho_y: 0.00597}, footing: {x: 2900, y: 2900},
           loads: [{V: 1815}]}
    status: ok_unreinforced
    expect: {u_1: 7280, A_1: 4.17, V_Ed_red: 915, v_Ed_1: 0.27784, beta: 1, v_Ed_0: 2.5097, a_max: 904, a_crit: 490.24,
             u_a: 4680.3, v_Ed_a: 0.68459, v_Rd_a: 0.96406}
    passes: [footing_punching]
    notes: [footing_scope, concentric_pad]
    cautions: {}

  - title: The same pad just overloaded
    source: The utilisation is 1.017 at the same perimeter, though only 0.76 at 2d.
    published: false
    case: {<<: *pad, loads: [{V: 2600}], reinforcement: {kind: none}}
    status: fails
    expect: {v_Ed_a: 0.98068}
    fails: [footing_punching]

  - title: An oblong pad off its column's centre, with two moments
    source: The pressure grows by V (e - centre) / I each way. v_Ed is by (6.51), with both terms, and k from Table 6.1.
    published: false
    case: {<<: *plain, support: {shape: rectangle, x: 500, y: 300}, footing: {x: 2400, y: 2000, at: [100, -50]},
           loads: [{V: 900, ex: 200, ey: 80}]}
    expect: {a_base: 800, a_far_x: 1050, a_far_y: 900, p_mean: 187.5, p_slope_x: 39.062, p_slope_y: 73.125, p_0: 187.25,
             a_crit: 341.8, V_soil: 199.22, V_moments: 400.64, v_Ed_a: 1.1756, v_Rd_a: 1.0333}
    notes: [footing_signs]

  - title: A small pad with a stated pressure, beta and compression
    source: >-
      The perimeters stop at its edge. 300 kPa is less than V / A, so it counts. (6.50) has no term for the compression.
    published: false
    case: {<<: *plain, slab: {<<: *slab, sigma_cp: 2}, footing: {x: 1200, y: 1200}, beta: 1.2,
           loads: [{V: 600, pressure: 300}]}
    expect: {a_max: 400, p_mean: 300, a_crit: 228.09, u_a: 3033.1, v_Ed_a: 0.6227, v_Rd_a: 1.5484}

  - title: A stated pressure that is more than the load gives
    source: V / A = 600 / 4 is taken.
    published: false
    case: {<<: *plain, footing: {x: 2000, y: 2000}, loads: [{V: 600, pressure: 155}]}
    expect: {p_mean: 150}

  - title: A raft in tension, with no pressure
    source: Nothing is deducted, so 2d governs. v_Ed = 1.15 V / (u_1 d), and v_Rd is v_Rd,c less 0.1 x 1 MPa.
    published: false
    case: {<<: *plain, slab: {<<: *slab, sigma_cp: -1}, footing: {kind: raft}}
    expect: {a_max: 500, a_crit: 500, V_soil: 0, v_Ed_a: 0.097014, v_Rd_a: 0.60637}
    notes: [raft_without_pressure]

  - title: A column 200 mm from the edge of its pad
    source: >-
      Closed perimeters stop at 200 mm. Those that run to the edge have u = 1600 + pi a, and (6.51) takes the moment of
      the force and the soil about their centroid.
    published: false
    case: &edge_pad {<<: *plain, footing: {x: 1700, y: 1800, at: [450, 0]}, loads: [{V: 500, ex: 300, ey: 60}]}
    expect: {location: edge, a_max: 200, a_max_to_edge: 500, a_crit: 200, v_Ed_a: 1.0552, a_crit_edge: 294.52,
             u_a_edge: 2525.3, V_soil_edge: 174.66, M_ax_edge: 93.873, M_ay_edge: 27.634, v_Ed_a_edge: 0.92554,
             v_Rd_a_edge: 1.1992}
    passes: [footing_punching, footing_punching_edge]

  - title: The same with a stated beta that is too low
    source: (6.51) gives more than 1.1 V_red, and governs.
    published: false
    case: {<<: *edge_pad, beta: 1.1}
    expect: {a_crit_edge: 294.52, v_Ed_a_edge: 0.92554}

  - title: A column all but flush with the edge of its pad
    source: Under 1 mm is left, so only the perimeters that run to the edge are checked, by (6.51).
    published: false
    case: {<<: *plain, footing: {x: 1000, y: 1800, at: [299.02, 0]}, loads: [{V: 400, ex: 200, ey: 0}]}
    expect: {a_crit: not applicable, footing_punching: not applicable, a_crit_edge: 199.54, v_Ed_a_edge: 0.72768}
    passes: [footing_punching_edge]

  - title: An edge of the pad just within d
    source: It is nearer by just over the 0.001 mm that is allowed for rounding. u_1 = 400 + 2 x 650 + 2 pi d.
    published: false
    case: {<<: *plain, footing: {x: 1499.99796, y: 1800, at: [300, 0]}, loads: [{V: 100, ex: 200, ey: 0}]}
    expect: {near_base_edge: true, u_1: 3270.8}

  - title: The same at d, to within rounding
    source: It is no free edge, and the perimeters stop at it.
    published: false
    case: {<<: *plain, footing: {x: 1499.99804, y: 1800, at: [300, 0]}, loads: [{V: 100, ex: 200, ey: 0}]}
    expect: {near_base_edge: false, a_max: 250}

  - title: One edge of the pad just within 2d, and one just beyond
    source: >-
      They are 490 and 510 mm away. Closed perimeters give 0.945. The caution takes the first as free, by (6.51) on u =
      3080 + pi a.
    published: false
    case: {<<: *plain, slab: {<<: *slab, rho_x: 0.003, rho_y: 0.003}, support: {shape: rectangle, x: 700, y: 700},
           footing: {x: 2090, y: 2110, at: [205, 195]}, loads: [{V: 1080, ex: 100, ey: 100}]}
    expect: {a_crit: 314.07, v_Ed_a: 0.75219}
    cautions: {base_edge_further: 1.0652}

  - title: A resultant just within the middle third
    source: 6 (200 + 130) / 2000 is 0.99.
    published: false
    case: {<<: *plain, footing: {x: 2000, y: 2000}, loads: [{V: 100, ex: 200, ey: -130}]}
    status: ok_unreinforced

  - title: A resultant just outside it
    source: 6 (200 + 137) / 2000 is 1.01.
    published: false
    case: {<<: *plain, footing: {x: 2000, y: 2000}, loads: [{V: 100, ex: 200, ey: -137}]}
    status: invalid
    refused_by: [base_lifts]

  - title: Links in a footing
    source: The sources give no rule for them.
    published: false
    case: {<<: *pad, reinforcement: {kind: links}}
    status: invalid
    refused_by: [reinforced_footing]

  - title: A pad that spans one way
    source: It overhangs by 123 mm, under d / 2, and by 505 mm, over 2d.
    published: false
    case: {<<: *plain, footing: {x: 646, y: 1410}}
    status: invalid
    refused_by: [narrow_base]

  - title: The same a little wider
    source: It overhangs by 127 and 505 mm.
    published: false
    case: {<<: *plain, footing: {x: 654, y: 1410}}
    status: ok_unreinforced
    expect: {a_max: 127}

  - title: The same a little shorter
    source: It overhangs by 123 and 495 mm.
    published: false
    case: {<<: *plain, footing: {x: 646, y: 1390}}
    status: ok_unreinforced
    expect: {a_max: 123}

  - title: A pad no wider than its column
    source: It overhangs by under 1 mm.
    published: false
    case: {<<: *plain, footing: {x: 401.96, y: 800}}
    status: invalid
    refused_by: [narrow_base]

  - title: The same with room for a perimeter
    source: It overhangs by 1.02 mm, where the worst perimeter lies.
    published: false
    case: {<<: *plain, footing: {x: 402.04, y: 800}}
    expect: {a_crit: 1.02}
    passes: [footing_punching]

  # Walls
  - title: The end of a thin wall
    source: l = 2t; u_0 = t + 2l; u_1 = u_0 + 2 pi d; beta is an edge column's.
    published: false
    case: {<<: *plain, support: {shape: wall_end, thickness: 150, towards: west}}
    status: ok_unreinforced
    expect: {location: wall_end, wall_length: 300, u_0: 750, u_1: 2320.8, beta: 1.4, long_wall: false}
    notes: [wall_interpreted]

  - title: The same with a little more of it given
    source: 305 mm is over 2t, and all counts.
    published: false
    case: {<<: *plain, support: {shape: wall_end, thickness: 150, towards: west, length: 305}}
    expect: {u_0: 760, u_1: 2330.8}
    notes: [long_wall]

  - title: The end of a thick wall with a given length
    source: 380 mm is over 1.5d. u_0 = t + 3d; u_1 = t + 2 x 380 + 2 pi d.
    published: false
    case: {<<: *plain, support: {shape: wall_end, thickness: 300, towards: west, length: 380}}
    expect: {u_0: 1050, u_1: 2630.8}
    notes: [long_wall]

  - title: The corner of two thick walls
    source: l = 1.5d; u_0 = 2l; u_1 = u_0 + pi d; beta is a corner column's.
    published: false
    case: {<<: *plain, support: {shape: wall_corner, thickness: 300, towards: south_west}}
    expect: {location: wall_corner, wall_length: 375, u_0: 750, u_1: 1535.4, beta: 1.5, long_wall: false}

  - title: The same with a given length
    source: u_0 stops at 3d; u_1 = 2 x 500 + pi d.
    published: false
    case: {<<: *plain, support: {shape: wall_corner, thickness: 300, towards: south_west, length: 500}}
    expect: {u_0: 750, u_1: 1785.4}

  - title: A wall on a floor, just within 6d of its edge
    source: The edge is 1490 mm from the wall's face.
    published: false
    case: {<<: *plain, support: {shape: wall_end, thickness: 200, towards: west},
           floor: {outline: [[-30000, -30000], [30000, -30000], [30000, 1590], [-30000, 1590]]}}
    status: invalid
    refused_by: [wall]

  - title: The same just beyond 6d
    source: It is 1510 mm away. u_1 = t + 3d + 2 pi d.
    published: false
    case: {<<: *plain, support: {shape: wall_end, thickness: 200, towards: west},
           floor: {outline: [[-30000, -30000], [30000, -30000], [30000, 1610], [-30000, 1610]]}}
    status: ok_unreinforced
    expect: {u_1: 2520.8}

  # Integrity steel
  - title: Two bottom bars each way
    source: Clause 9.4.1(3) asks for two.
    published: false
    case: {<<: *plain, integrity: {x: 2, y: 2, diameter: 16}}
    status: ok_unreinforced
    expect: {n_bottom_min: 2, integrity_unchecked: the anchorage of the integrity steel}
    passes: [integrity_steel]

  - title: One bottom bar along y
    source: Three along x do not make up for it.
    published: false
    case: {<<: *plain, integrity: {x: 3, y: 1, diameter: 16}}
    status: fails
    fails: [integrity_steel]

  - title: No bottom bars are given
    source: The result names them as not checked.
    published: false
    case: *plain
    status: ok_unreinforced
    expect: {integrity_unchecked: "the two bottom bars each way through the support (9.4.1(3))"}

  - title: A moment on the circle round a narrow head
    source: r = 420 + 560, and beta = 1 + 0.6 x 100 x 2 pi r / (4 r^2).
    published: false
    case: {slab: {h: 250, fck: 30, d: 210, rho_x: 0.01, rho_y: 0.01}, support: {shape: rectangle, x: 400, y: 400},
           head: {x: 1000, y: 1000, h: 450}, loads: [{V: 500, ex: 100}]}
    expect: {beta: 1.09617}

  - title: Links round a narrow head that is not too long
    source: 1470 is under 1.5 x 1000.
    published: false
    case: {slab: {h: 250, fck: 30, d: 210, rho_x: 0.01, rho_y: 0.01}, support: {shape: rectangle, x: 400, y: 400},
           head: {x: 1000, y: 1470, h: 450}, loads: [{V: 1000}], reinforcement: {kind: links, area: 3000, perimeters: 4}}
    passes: [compact_head]

  - title: And round one that is
    source: 1530 is over 1.5 x 1000.
    published: false
    case: {slab: {h: 250, fck: 30, d: 210, rho_x: 0.01, rho_y: 0.01}, support: {shape: rectangle, x: 400, y: 400},
           head: {x: 1000, y: 1530, h: 450}, loads: [{V: 1000}], reinforcement: {kind: links, area: 3000, perimeters: 4}}
    fails: [compact_head]
