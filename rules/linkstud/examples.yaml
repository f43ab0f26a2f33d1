# Examples 14 to 17 are the manual's own, carried to more digits. A figure that no document prints is worked, without
# Punchgraph, from the formulas in its example's source. In those, d is 250 mm.
examples:
  # The manual's examples
  - title: Example 14, internal column
    source: Section 14.
    case: &internal
      code: ec2-2004-uk
      slab:
        h: 325
        fck: 30
        cover_top: 25
        cover_bottom: 25
        bars: [{along: x, diameter: 16, spacing: 175}, {along: y, diameter: 16, spacing: 175}]
      support: {shape: rectangle, x: 350, y: 350}
      loads: [{name: ULS, V: 1070}]
    status: ok_reinforced
    expect: {location: internal, d: 284, rho_l: 0.004047, k: 1.839, v_min: 0.4782, v_Rd_c: 0.5073, v_Rd_max: 5.28,
             beta: 1.15, u_0: 1400, v_Ed_0: 3.095, u_1: 4968.8, v_Ed_1: 0.872, u_out: 8541.5, f_ywd_ef: 321,
             A_sw_per_s_r: 5.072}

  - title: Example 14 with the manual's layout
    source: Section 14. Its 48 studs stand in 12 rails, each 910 mm long.
    case: {<<: *internal,
           reinforcement: {pattern: radial, diameter: 12, rails: 12, per_rail: 4, first: 140, spacing: 210}}
    status: ok_reinforced
    expect: {rows: 4, A_sw: 1357.2, stud_height: 275, rail_length: 10920, pivot_depth: 175, s_t_inner: 394.5,
             s_t: 503.2, A_sw1_min: 61.7, s_0_preferred: 142, stud_diameters: "10 mm, 12 mm, 16 mm, 20 mm, 25 mm"}
    passes: [least_stud_area]

  - title: Example 14 with two rows far apart
    source: (9.11) with s_r = 500 and s_t = 2 (175 / cos 30 + 640) sin 15 asks for more than 113 mm2.
    case: {<<: *internal,
           reinforcement: {pattern: radial, diameter: 12, rails: 12, per_rail: 2, first: 140, spacing: 500}}
    status: fails
    expect: {A_sw1_min: 127.33}
    fails: [least_stud_area]

  - title: Example 15, circular edge column with a hole
    source: Section 15. Its edge, 900 mm from the centre, is 750 mm from the face.
    case: &edge
      code: ec2-2004-uk
      slab:
        h: 300
        fck: 30
        cover_top: 30
        cover_bottom: 30
        bars: [{along: x, diameter: 16, spacing: 150}, {along: y, diameter: 16, spacing: 150}]
      support: {shape: circle, diameter: 300}
      edges: {west: 750}
      openings: [{shape: rectangle, x: 200, y: 100, at: [0, 550]}]
      loads: [{name: ULS, V: 610}]
    status: ok_reinforced
    expect: {location: edge, d: 254, rho_l: 0.00528, v_Rd_c: 0.5688, free_x: 1033.6, beta: 1.188, u_0: 883.3,
             v_Ed_0: 3.23, u_1: 3605.7, v_Ed_1: 0.7912, u_out: 5015, f_ywd_ef: 313.5, A_sw_per_s_r: 2.795}

  - title: Example 16, corner column
    source: Section 16, with pi 354 for its pi 254, and without its stray v_Rd,c of 0.604.
    case: &corner
      code: ec2-2004-uk
      slab:
        h: 400
        fck: 30
        cover_top: 30
        cover_bottom: 30
        bars: [{along: x, diameter: 16, spacing: 150}, {along: y, diameter: 16, spacing: 150}]
      support: {shape: rectangle, x: 300, y: 300}
      edges: {west: 0, north: 0}
      loads: [{name: ULS, V: 320}]
    status: ok_reinforced
    expect: {location: corner, d: 354, v_min: 0.4444, v_Rd_c: 0.4726, beta: 1.5, u_0: 600, v_Ed_0: 2.26, u_1: 1712.1,
             v_Ed_1: 0.792, u_out: 2869.4, A_sw_per_s_r: 1.4754}

  - title: Example 16 with the manual's layout
    source: Section 16. Its 16 studs stand in 4 rails, each 1130 mm long.
    case: {<<: *corner, reinforcement: {pattern: radial, diameter: 12, rails: 4, per_rail: 4, first: 175, spacing: 260}}
    status: ok_reinforced
    expect: {rows: 4, A_sw: 452.4, stud_height: 340, rail_length: 4520, s_t_inner: 449.4, s_t: 584, A_sw1_min: 88.7}

  - title: Example 17, re-entrant corner
    source: Section 17.
    case: &reentrant
      code: ec2-2004-uk
      slab:
        h: 350
        fck: 40
        cover_top: 25
        cover_bottom: 25
        bars: [{along: x, diameter: 20, spacing: 175}, {along: y, diameter: 20, spacing: 175}]
      support: {shape: rectangle, x: 400, y: 400}
      notch: {corner: north_west, x: 0, y: 0}
      loads: [{name: ULS, V: 1100}]
    status: ok_reinforced
    expect: {location: reentrant, d: 305, v_Rd_c: 0.6226, v_Rd_max: 6.72, beta: 1.275, u_0: 1600, v_Ed_0: 2.874,
             u_1: 4474.6, v_Ed_1: 1.0277, u_out: 7386.3, A_sw_per_s_r: 5.127}

  - title: Example 17 with the manual's layout
    source: Section 17 spaces its studs at 230 mm, where 0.75d is 228.75 mm.
    case: {<<: *reentrant,
           reinforcement: {pattern: radial, diameter: 12, rails: 12, per_rail: 4, first: 150, spacing: 230}}
    status: fails
    expect: {s_r: 230, s_r_max: 228.75, A_sw: 1357.2, stud_height: 300}
    fails: [radial_spacing]

  # Overhangs
  - title: Rectangle with an overhang along y
    source: Section 4a gives beta = 1.4 - 0.25 x 2 x 490 / (400 + 2 pi d); section 6a, u_0 = 400 + 2 x 1.5d.
    case: &plain
      slab: &slab {h: 300, fck: 30, d: 250, rho_x: 0.01, rho_y: 0.01}
      support: {shape: rectangle, x: 400, y: 400}
      loads: [{V: 100}]
      edges: {north: 490}
    expect: {free_y: 985.4, beta: 1.2757, u_0: 1150}

  - title: Rectangle with an overhang along x
    source: As above, turned.
    case: {<<: *plain, edges: {west: 490}}
    expect: {free_x: 985.4, beta: 1.2757, u_0: 1150}

  - title: An edge at 2d is left out of u_0
    source: Section 6a, second note.
    case: {<<: *plain, edges: {north: 500}}
    expect: {location: edge, u_0: 1600}

  - title: The same along x
    source: Section 6a, second note.
    case: {<<: *plain, edges: {west: 500}}
    expect: {location: edge, u_0: 1600}

  - title: Corner with two overhangs
    source: Section 4a gives beta_xy = 1.5 - 0.35 x 500 / (800 + 3 pi d); section 6a, u_0 = 300 + 1.5d.
    case: {<<: *plain, support: {shape: rectangle, x: 300, y: 500}, edges: {west: 200, north: 300}}
    expect: {beta: 1.4446, u_0: 675}
    tolerance: 0.0001

  - title: Corner with a long overhang along x
    source: beta_y = 1.4 - 0.25 x 2 x 200 / (400 + 2 pi d) governs. u_0 is as at one edge.
    case: {<<: *plain, edges: {west: 1200, north: 200}}
    expect: {location: corner, beta: 1.3493, u_0: 1150}

  - title: Circle at a corner
    source: >-
      Section 4b with 300 and 400 mm from the centre gives beta_xy = 1.5 - 0.35 x 700 / (0.75 pi 1400); u_0 = 2 x pi 400
      / 4.
    case: {<<: *plain, support: {shape: circle, diameter: 400}, edges: {west: 100, north: 200}}
    expect: {free_x: 1099.6, free_y: 1099.6, beta: 1.4257, u_0: 628.32}
    tolerance: 0.0001

  - title: Circle flush with one edge of a corner
    source: The edge value of 1.4 holds, over beta_xy = 1.5 - 0.35 x 1300 / (0.75 pi 1400).
    case: {<<: *plain, support: {shape: circle, diameter: 400}, edges: {west: 0, north: 900}}
    expect: {location: corner, beta: 1.4}

  - title: Circle with an overhang along y
    source: Beta runs from 1.4 at 300 mm from the centre to 1.15 at pi 1600 / 4; u_0 = pi 600 / 4 + 2 x 1.5d.
    case: {<<: *plain, support: {shape: circle, diameter: 600}, edges: {north: 300}}
    expect: {beta: 1.3216, u_0: 1221.2}

  - title: Large circle at an edge along x
    source: u_0 = pi 600 / 4 + 2 x 1.5d.
    case: {<<: *plain, support: {shape: circle, diameter: 600}, edges: {west: 0}}
    expect: {beta: 1.4, u_0: 1221.2}

  - title: Force inward of an edge column
    source: >-
      (6.44) is (1200 + 2 pi d) / (800 + 2 pi d). The other formula of section 4c is greater, as 1 + 0.45 x 200 (800 + 2
      pi d) / W_1, with W_1 of u_1* summed about its centroid, 478.4 mm inward.
    case: {<<: *plain, edges: {west: 0}, loads: [{V: 100, ex: 200}]}
    expect: {W_1x: 708800, W_1y: 1414200, beta_along_edge: 1.1687, W_1_star: 462150, beta: 1.4617}

  - title: Force a little inward of a north edge, and well along it
    source: (6.44) adds 0.45 x 150 u_1 / W_1, with W_1 of (6.45). It is over 1 + 0.45 x 50 (800 + 2 pi d) / 462150.
    case: {<<: *plain, edges: {north: 0}, loads: [{V: 100, ex: 150, ey: -50}]}
    expect: {beta_across_edge: 1.1154, beta: 1.301}

  - title: The same at a west edge
    source: As above, turned.
    case: {<<: *plain, edges: {west: 0}, loads: [{V: 100, ex: 50, ey: 150}]}
    expect: {beta_across_edge: 1.1154, beta: 1.301}

  - title: Force inward of a circular edge column
    source: >-
      u_1* is an arc of pi 1400 / 4 + 3d at a radius of 700, and W_1 is summed about its centroid. Section 4c gives 1 +
      0.6 x 200 u_1* / W_1.
    case: {<<: *plain, support: {shape: circle, diameter: 400}, edges: {west: 0}, loads: [{V: 100, ex: 200}]}
    expect: {beta_along_edge: 1.4053, W_1_star: 257820, beta: 1.8609}

  - title: Force inward of a corner column
    source: Section 4c has only (6.46), which is (800 + pi d) / (400 + pi d).
    case: {<<: *plain, edges: {west: 0, south: 0}, loads: [{V: 100, ex: 200, ey: 300}]}
    expect: {beta: 1.3374}

  # Re-entrant corners
  - title: A notch drawn back on both axes
    source: The sum of 500 mm is that share of pi d on the way from 1.275 to 1.15; u_0 = 800 + 2 x 1.5d.
    case: {<<: *plain, edges: null, notch: {corner: north_west, x: 200, y: 300}}
    expect: {beta: 1.1954, notch_freedom: 0.63662, u_0: 1550}

  - title: A notch drawn back by pi d in all
    source: Section 4a, first plateau.
    case: {<<: *plain, edges: null, notch: {corner: north_west, x: 400, y: 400}}
    expect: {notch_freedom: 1, beta: 1.15}

  - title: A notch drawn back on one axis
    source: 400 mm is that share of 200 + pi d on the way from 1.275 to 1.15; u_0 = 800 + 1.5d + 300.
    case: {<<: *plain, edges: null, notch: {corner: north_west, x: 400, y: -100}}
    expect: {beta: 1.2243, u_0: 1475}

  - title: A notch drawn far back on one axis
    source: Section 4a, first plateau, since 1100 mm is over 200 + pi d.
    case: {<<: *plain, edges: null, notch: {corner: north_west, x: -100, y: 1100}}
    expect: {notch_freedom: 1, beta: 1.15}

  - title: A notch past the far face
    source: 200 mm past it is 0.4 of 2d on the way from 1.275 to 1.4. The faces in the slab are 400 + 2 x 300.
    case: {<<: *plain, edges: null, notch: {corner: north_west, x: -100, y: -600}}
    expect: {notch_depth: 0.4, beta: 1.325, u_0: 1000}

  - title: A notch more than 2d past the far face
    source: Section 4a, third plateau; u_0 = 400 + 2 x 300.
    case: {<<: *plain, edges: null, notch: {corner: north_west, x: -100, y: -2000}}
    expect: {notch_depth: 1, beta: 1.4, u_0: 1000}

  - title: Circle with the notch near its centre
    source: Section 4b, second plateau. With 20 and 100 mm from the centre, B = pi 400 / 8 + a.
    case: {<<: *plain, edges: null, support: {shape: circle, diameter: 400},
           notch: {corner: north_west, x: -180, y: -100}}
    expect: {beta: 1.275, B_x: 177.08, B_y: 257.08, u_0: 1062.5}

  - title: Circle with the notch drawn back
    source: >-
      From the faces' 1.275, beta falls to 1.15 where the distances from the centre add up to pi 1400 / 4. Here they
      make 1090 mm.
    case: {<<: *plain, edges: null, support: {shape: circle, diameter: 400},
           notch: {corner: north_west, x: 300, y: 390}}
    expect: {notch_freedom: 0.98634, beta: 1.1517}

  - title: Circle with the notch just drawn clear
    source: Section 4b, first plateau, since 100 + 1005 mm from the centre is over pi 1400 / 4.
    case: {<<: *plain, edges: null, support: {shape: circle, diameter: 400},
           notch: {corner: north_west, x: -100, y: 805}}
    expect: {notch_freedom: 1, beta: 1.15}

  # Patterns and scope
  - title: First stud of a cruciform
    source: Section 9 recommends 0.35d.
    case: {<<: *plain, edges: null,
           reinforcement: {pattern: cruciform, diameter: 12, rails: 12, per_rail: 3, first: 90, spacing: 150}}
    expect: {s_0_preferred: 87.5}

  - title: An oval column
    source: The manual has rectangles and circles.
    case: {<<: *plain, edges: null, support: {shape: oval, x: 600, y: 300}}
    status: invalid
    refused_by: [oval]

  - title: A turned square near an edge keeps the code's beta
    source: Nothing is interpolated. u_0 = 800 + 175 / cos 30.
    case: {<<: *plain, support: {shape: rectangle, x: 400, y: 400, angle: 30}}
    expect: {location: edge, beta: 1.4, u_0: 1002.07}

  - title: The same near a corner
    source: Figure 6.21N of the code.
    case: {<<: *plain, support: {shape: rectangle, x: 400, y: 400, angle: 30}, edges: {north: 300, west: 300}}
    expect: {beta: 1.5}

  - title: An internal triangle
    source: u_0 = 600 + 2 x 500.
    case: {<<: *plain, support: {shape: polygon, points: [[-300, -100], [300, -100], [0, 300]]}, edges: null}
    expect: {beta: 1.15, u_0: 1600}

  # Walls and heads
  - title: The end of a wall
    source: The manual has none.
    published: false
    case: {<<: *plain, edges: null, support: {shape: wall_end, thickness: 200, towards: west}}
    status: invalid
    refused_by: [wall]

  - title: A drop panel at an edge
    source: The manual's formulas for an edge are a column's.
    published: false
    case: {<<: *plain, head: {x: 2000, y: 2000, h: 450}}
    status: invalid
    refused_by: [head_at_edge]

  - title: An internal drop panel
    source: u_1 = 4 x 2000 + 4 pi d outside, and 1600 + 4 pi 400 inside.
    published: false
    case: {<<: *plain, edges: null, head: {x: 2000, y: 2000, h: 450}}
    status: ok_unreinforced
    expect: {u_1: 11142, head.u_1: 6626.5}

  - title: A column that stands 41 mm past an edge, with the force inward
    source: >-
      Each side keeps half of the 359 mm in the slab, so u_1* = 359 + 400 + 2 pi d = 2329.8 mm. About its centroid, 486.6 mm
      from the column's, W_1 = 135,120 + 85,350 + 219,100 mm2. With k = 0.45, beta = 1 + 0.45 x 300 x 2329.8 / 439,570.
    published: false
    case:
      <<: *plain
      edges: null
      floor: {outline: [[-159, -15000], [15000, -15000], [15000, 15000], [-159, 15000]]}
      loads: [{V: 300, ex: 300}]
    expect: {beta: 1.7155}

  - title: A column at a corner of 130 degrees
    source: The manual has no such corner. It counts as a corner, and 100 kN is far less than a square one carries.
    published: false
    case:
      <<: *plain
      edges: null
      floor: {outline: [[-200, -200], [15000, -200], [15000, 15000], [-12954, 15000]]}
      loads: [{V: 100, ex: 100, ey: 100}]
    status: ok_unreinforced
    expect: {location: corner}
