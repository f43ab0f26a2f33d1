# The manual has no worked example. A figure that no document prints is worked, without Punchgraph, from the formulas
# in its example's source. Unless a case says otherwise, d is 250 mm.
examples:
  # Perimeters of Table 3
  - title: Small internal column
    source: u_0 = 2 a_1 + 2 b_1; u_1 = u_0 + 4 pi d.
    case: &plain
      code: ec2-2004-uk
      slab: &slab {h: 300, fck: 30, d: 250, rho_x: 0.01, rho_y: 0.01}
      support: {shape: rectangle, x: 400, y: 400}
      loads: [{V: 100}]
    status: ok_unreinforced
    expect: {u_0: 1600, u_1: 4741.6, beta: 1.15, v_Rd_c: 0.70637, thin_slab: false}

  - title: Large column, best practice
    source: a_1 = b_1 = 3d.
    case: {<<: *plain, support: {shape: rectangle, x: 1200, y: 900}}
    expect: {u_0: 3000, u_1: 6141.6}

  - title: Long column, EC2
    source: a_1 = 4b = 1200, and b_1 = 300.
    case: {<<: *plain, support: {shape: rectangle, x: 1210, y: 300}, options: {large_columns: ec2}}
    expect: {u_0: 3000, u_1: 6141.6}
    notes: [long_support]

  - title: Long oval, EC2
    source: L_1 = 3D = 900; u_0 = 2 L_1 + pi D; u_1 = 2 L_1 + pi (D + 4d).
    case: {<<: *plain, support: {shape: oval, x: 300, y: 1200}, options: {large_columns: ec2}}
    expect: {long_support: false, aspect_limit: 900, u_0: 2742.5, u_1: 5884.1}

  - title: Large column with an edge across x
    source: u_0 = 2 x 1.5d + b; u_1 = 2 x 3d + b + 2 x 100 + 2 pi d; u_1* = 3d + b + 2 pi d.
    case: {<<: *plain, support: {shape: rectangle, x: 1000, y: 400}, edges: {west: 100}}
    expect: {location: edge, u_0: 1150, u_1: 3670.8, u_1_star: 2720.8}

  - title: Large column with an edge across y
    source: u_0 = 2 x 1.5d + b; u_1 = 2 x 3d + b + 2 x 100 + 2 pi d; u_1* = 3d + b + 2 pi d.
    case: {<<: *plain, support: {shape: rectangle, x: 400, y: 1000}, edges: {north: 100}}
    expect: {location: edge, u_0: 1150, u_1: 3670.8, u_1_star: 2720.8}

  - title: Large column at a corner, EC2
    source: a_1us = b_1us = 3d. u_0 = 2 x 1.5d; u_1 = 1900 + pi d; u_1* = 3d + pi d.
    case: {<<: *plain, support: {shape: rectangle, x: 1000, y: 900}, options: {large_columns: ec2},
           edges: {west: 0, south: 0}}
    expect: {u_0: 750, u_1: 2685.4, u_1_star: 1535.4}

  - title: Circle at a corner
    source: D_u0 = 1.5d; u_1 = pi 1600 / 4 + 300 + 400; u_1* = D_us = 3d.
    case: {<<: *plain, support: {shape: circle, diameter: 600}, edges: {west: 0, south: 100}}
    expect: {location: corner, u_0: 750, u_1: 1956.6, u_1_star: 750}

  - title: Oval along x at a corner
    source: >-
      L_1 = 300. u_0 = L_1 + pi D / 4 + pi D / 8; u_1 = L_1 + pi 1300 / 4 + 150 + 150; u_1* = L_1 / 2 + 1.5d + pi 1300 /
      8.
    case: {<<: *plain, support: {shape: oval, x: 600, y: 300}, edges: {west: 0, south: 0}}
    expect: {u_0: 653.43, u_1: 1621, u_1_star: 1035.5}

  - title: Oval along y at a corner
    source: >-
      L_1 = 300. u_0 = L_1 + pi D / 4 + pi D / 8; u_1 = L_1 + pi 1300 / 4 + 150 + 150; u_1* = L_1 / 2 + 1.5d + pi 1300 /
      8.
    case: {<<: *plain, support: {shape: oval, x: 300, y: 600}, edges: {west: 0, south: 0}}
    expect: {u_0: 653.43, u_1: 1621, u_1_star: 1035.5}

  - title: Re-entrant corner
    source: u_0 = 800 + 2 x 1.5d; u_1 = 1600 + 100 + 50 + 3 pi d.
    case: {<<: *plain, notch: {corner: north_west, x: 100, y: 50}, beta: 1.3}
    expect: {location: reentrant, u_0: 1550, u_1: 4106.2}

  - title: A notch past a long face along x
    source: a_1 = 3d and a_2 = 1.5d. u_0 = a_1 + b + 1.5d + b; u_1 = a_1 + 2b + a_2 + 3 pi d.
    case: {<<: *plain, support: {shape: rectangle, x: 1000, y: 300}, notch: {corner: north_west, x: -100, y: 0},
           beta: 1.3}
    expect: {u_0: 1725, u_1: 4081.2}

  - title: A notch past a long face along y
    source: a_1 = 3d and a_2 = 1.5d. u_0 = a_1 + b + 1.5d + b; u_1 = a_1 + 2b + a_2 + 3 pi d.
    case: {<<: *plain, support: {shape: rectangle, x: 300, y: 1000}, notch: {corner: north_west, x: 0, y: -100},
           beta: 1.3}
    expect: {u_0: 1725, u_1: 4081.2}

  - title: A notch past the face of a thin column along x
    source: a_2 = 2b = 320. u_0 = a + b + a_2 + b; u_1 = u_0 + 3 pi d.
    case: {<<: *plain, support: {shape: rectangle, x: 600, y: 160}, notch: {corner: north_west, x: -100, y: 0},
           beta: 1.3}
    expect: {u_0: 1240, u_1: 3596.2}

  - title: A notch past the face of a thin column along y
    source: a_2 = 2b = 320. u_0 = a + b + a_2 + b; u_1 = u_0 + 3 pi d.
    case: {<<: *plain, support: {shape: rectangle, x: 160, y: 600}, notch: {corner: north_west, x: 0, y: -100},
           beta: 1.3}
    expect: {u_0: 1240, u_1: 3596.2}

  - title: A notch almost past the whole face
    source: b_2 = 10. u_0 = 800 + 1.5d + b_2; u_1 = 1200 + b_2 + 3 pi d.
    case: {<<: *plain, notch: {corner: north_west, x: 0, y: -390}, beta: 1.3}
    expect: {notch_reach: 1, u_0: 1185, u_1: 3566.2}

  - title: A notch almost at a circle's centre
    source: u_0 = pi D / 2 + 2 x pi D / 4; u_1 = 0.75 pi 1400 + 5 + 200.
    case: {<<: *plain, support: {shape: circle, diameter: 400}, notch: {corner: north_west, x: -195, y: 0}, beta: 1.3}
    expect: {notch_reach: 0.5, u_0: 1256.6, u_1: 3503.7}

  - title: A notch past both faces of a circle
    source: g_y = g_z = 170. u_0 = pi D; u_1 = 0.75 pi 1400 + 340.
    case: {<<: *plain, support: {shape: circle, diameter: 400}, notch: {corner: north_west, x: -30, y: -30}, beta: 1.3}
    expect: {u_0: 1256.6, u_1: 3638.7}

  - title: End of a thin wall
    source: l = l_u0 = l_us = 2t = 310. u_0 = 2l + t; u_1 = u_0 + 2 pi d; u_1* = l + t + 2 pi d.
    case: {<<: *plain, support: {shape: wall_end, thickness: 155, towards: west}}
    expect: {location: wall_end, beta: 1.4, u_0: 775, u_1: 2345.8, u_1_star: 2035.8}

  - title: End of a wall, EC2
    source: l = 2t = 600, and l_u0 = 1.5d. u_0 = 2 l_u0 + t; u_1 = 2l + t + 2 pi d; u_1* = 2t + t + 2 pi d.
    case: {<<: *plain, support: {shape: wall_end, thickness: 300, towards: south}, options: {large_columns: ec2}}
    expect: {long_wall: false, u_0: 1050, u_1: 3070.8, u_1_star: 2470.8}

  - title: Corner of two walls
    source: l = l_u0 = 1.5d, and l_us = 2t. u_0 = 2l; u_1 = 2l + pi d; u_1* = l_us + pi d.
    case: {<<: *plain, support: {shape: wall_corner, thickness: 200, towards: south_west}}
    expect: {location: wall_corner, beta: 1.5, u_0: 750, u_1: 1535.4, u_1_star: 1185.4}

  - title: Corner of thick walls with a given length
    source: l = 810 and l_us = 3d. u_1 = 2l + pi d; u_1* = l_us + pi d.
    case: {<<: *plain, support: {shape: wall_corner, thickness: 400, towards: north_east, length: 810}}
    expect: {u_0: 750, u_1: 2405.4, u_1_star: 1535.4}
    notes: [long_wall]

  - title: End of a thin wall with a given length
    source: l = 500, but l_u0 = 2t = 320.
    case: {<<: *plain, support: {shape: wall_end, thickness: 160, towards: east, length: 500}}
    expect: {u_0: 800, u_1: 2730.8}

  # Openings and depth
  - title: An edge within 6d is a virtual opening
    source: >-
      Section 7. It is 400 mm wide and 1400 mm from the centre, so 2 x 200 / 7 of the face and 2 x 700 / 7 of u_1 are
      lost.
    case: {<<: *plain, edges: {west: 1200}}
    expect: {location: internal, u_0: 1542.9, u_1: 4541.6}

  - title: A rectangular opening is widened
    source: Section 10. Its tangents are sqrt(400 x 100) apart at 1000 mm, so 2 x 700 / 10 of u_1 is lost.
    case: {<<: *plain, openings: [{shape: rectangle, x: 400, y: 100, at: [1200, 0]}]}
    expect: {u_0: 1560, u_1: 4601.6}

  - title: Four layers of bars
    source: Section 4. The mean of 357.5, 335, 317 and 303 mm is less than that of the two centroids.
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
    expect: {d: 328.12}

  - title: Two layers along x
    source: The mean of 357.5, 335 and 317 mm is less than that of the two centroids.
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
    expect: {d: 336.5}

  - title: Two layers along y
    source: The layers lie at 362, 348 and 329.5 mm. Their mean is compared with that of 362 and the centroid along y.
    case:
      <<: *plain
      slab:
        h: 400
        fck: 30
        cover_top: 30
        bars:
          - {along: x, diameter: 16, spacing: 150}
          - {along: y, diameter: 12, spacing: 200}
          - {along: y, diameter: 25, spacing: 150}
    expect: {d_layers: 346.5, d: 346.5}

  - title: Two layers along x, both above that along y
    source: The layers lie at 364, 345.5 and 325 mm. The code's mean of the centroid along x and 325 is the less.
    case:
      <<: *plain
      slab:
        h: 400
        fck: 30
        cover_top: 30
        bars:
          - {along: x, diameter: 12, spacing: 200}
          - {along: x, diameter: 25, spacing: 150}
          - {along: y, diameter: 16, spacing: 150}
    expect: {d: 336.61}

  - title: One layer each way
    source: The mean of 357.5 and 335 mm.
    case:
      <<: *plain
      slab:
        h: 400
        fck: 30
        cover_top: 30
        bars:
          - {along: x, diameter: 25, spacing: 150}
          - {along: y, diameter: 20, spacing: 200}
    expect: {d: 346.25}

  # Beta
  - title: Internal column with two moments
    source: Section 8.2 gives 1 + 1.8 sqrt((300 / 1400)^2 + (250 / 1500)^2).
    case: {<<: *plain, support: {shape: rectangle, x: 500, y: 400}, loads: [{V: 100, ex: 300, ey: 250}]}
    expect: {beta: 1.4886}

  - title: Internal circle with two moments
    source: Equation 3 with k = 0.6, W_1 = 1400^2 and the resultant of 500 mm.
    case: {<<: *plain, support: {shape: circle, diameter: 400}, loads: [{V: 100, ex: 300, ey: 400}]}
    expect: {beta: 1.6732}

  - title: Edge column with the force between its centre and the centroid
    source: Equation 3 alone applies. The centroid and W_1 are by numerical integration.
    case: {<<: *plain, support: {shape: rectangle, x: 600, y: 400}, edges: {west: 0},
           loads: [{V: 100, ex: 100, ey: 150}]}
    expect: {inwardness: -307.23, beta: 1.7733}

  - title: Edge column with the force just inward of the centroid
    source: Equation 5, with u_1* = 1000 + 2 pi d and k = 0.525, is the greater.
    case: {<<: *plain, support: {shape: rectangle, x: 600, y: 400}, edges: {west: 0},
           loads: [{V: 100, ex: 450, ey: 150}]}
    expect: {beta_general: 1.2285, beta: 1.3808}

  - title: Corner column with the force far inward
    source: Equation 3 on both axes, by numerical integration, is over (800 + pi d) / (400 + pi d) of equation 6.
    case: {<<: *plain, edges: {west: 0, south: 0}, loads: [{V: 100, ex: 800, ey: 700}]}
    expect: {inwardness: 266.62, beta_inward: 1.3374, beta: 2.4976}

  - title: An opening counts in u_1 / u_1* but not in u_1 / W_1
    source: >-
      Section 8. The tangents have the slope 200 / 1100, so 2 x 800 x 2 / 11 is lost from u_1 and u_1*; the second term
      of equation 5 is unchanged.
    case: {<<: *plain, support: {shape: rectangle, x: 600, y: 400}, edges: {west: 0},
           loads: [{V: 100, ex: 450, ey: 150}], openings: [{shape: rectangle, x: 200, y: 400, at: [1200, 0]}]}
    expect: {u_1: 2879.9, u_1_whole: 3170.8, beta: 1.4106}

  # Rails
  - title: Twelve rails round a circular column
    source: >-
      Sections 1 and 13. First studs are 2 x 400 sin 15 apart, over 0.75d. A rail is 2 x 180 + 2 x 125 long, of two
      strips 16 x 3 mm.
    case: &ring {<<: *plain, support: {shape: circle, diameter: 550}, loads: [{V: 900}],
                 reinforcement: {pattern: radial, diameter: 16, rails: 12, per_rail: 3, first: 125, spacing: 180}}
    expect: {stud_diameters: "10 mm, 12 mm, 16 mm, 20 mm, 25 mm", stud_height_step: 5, stud_height_min: 100,
             stud_height_max: 1000, head_diameter: 48, rail_width: 16, stud_foot: 25, layout_steel: 2512300,
             s_t_min: 187.5, edge_clearance: 187.5, corner_rail_offset: 187.5, rail_angles: "45 deg, 30 deg",
             most_studs: 30}
    passes: [least_tangential_spacing, reach]

  - title: Rails too close together, fixed from the top
    source: >-
      First studs are 2 x 325 sin 15 apart, under 0.75d. Studs of 250 mm hang from the top cover in a slab of 303 mm.
    case: {<<: *ring, support: {shape: circle, diameter: 400}, slab: {<<: *slab, h: 303},
           options: {rail_placing: top_down},
           reinforcement: {pattern: radial, diameter: 20, rails: 12, per_rail: 3, first: 125, spacing: 180}}
    status: fails
    expect: {rail_width: 20, stud_height: 250, stud_foot: 28}
    fails: [least_tangential_spacing]

  - title: A rail just far enough from the edge
    source: Section 13. 188 mm is over 0.75d, and a cruciform has three studs at most.
    case:
      <<: *plain
      edges: {west: 0}
      reinforcement:
        pattern: cruciform
        diameter: 12
        rails: [{studs: [[-12, 320], [-12, 500]]}, {studs: [[320, 0], [500, 0]]}]
    expect: {most_studs: 3}
    passes: [stud_to_edge]

  - title: A rail just too near the edge
    source: 187 mm is under 0.75d.
    case:
      <<: *plain
      edges: {west: 0}
      reinforcement:
        pattern: cruciform
        diameter: 12
        rails: [{studs: [[-13, 320], [-13, 500]]}, {studs: [[320, 0], [500, 0]]}]
    status: fails
    fails: [stud_to_edge]

  - title: A step on top, rails fixed from below
    source: Section 3. The tall studs are 402 - 50 mm, rounded down to 5 mm. The five rails east of the step take them.
    case: {<<: *ring, slab: {<<: *slab, step: {side: east, h: 402, face: top}}}
    expect: {d: 250, stud_height: 250, stud_height_thick: 350, stud_foot_thick: 25, layout_steel: 2813900}
    passes: [tall_stud_fits_slab, tall_stud_spans_slab]
    notes: [stepped]

  - title: A step below, rails fixed from below
    source: The soffit drops 102 mm, and the studs start 25 mm above it.
    case: {<<: *ring, slab: {<<: *slab, step: {side: east, h: 402, face: bottom}}}
    expect: {stud_foot_thick: -77}

  - title: A step on top, rails fixed from the top
    source: 402 - 25 - 350.
    case: {<<: *ring, slab: {<<: *slab, step: {side: east, h: 402, face: top}}, options: {rail_placing: top_down}}
    expect: {stud_foot_thick: 27}

  - title: A step below, rails fixed from the top
    source: 300 - 25 - 350.
    case: {<<: *ring, slab: {<<: *slab, step: {side: east, h: 402, face: bottom}}, options: {rail_placing: top_down}}
    expect: {stud_foot_thick: -75}

  - title: Tall studs that break the cover
    source: 355 mm is over 402 - 50.
    case:
      <<: *plain
      slab: {<<: *slab, step: {side: east, h: 402, face: top}}
      reinforcement:
        diameter: 12
        rails: [{studs: [[320, 0], [500, 0]], height: 355}, {studs: [[-320, 0], [-500, 0]], height: 250}]
    status: fails
    fails: [tall_stud_fits_slab]

  - title: Tall studs that fall short
    source: 345 mm is over one step short of 402 - 50.
    case:
      <<: *plain
      slab: {<<: *slab, step: {side: east, h: 402, face: top}}
      reinforcement:
        diameter: 12
        rails: [{studs: [[320, 0], [500, 0]], height: 345}, {studs: [[-320, 0], [-500, 0]], height: 250}]
    status: fails
    fails: [tall_stud_spans_slab]

  - title: Heads on either side of their cover at the step
    source: >-
      Heads are 18 mm in radius and need 25 mm of cover. The rail 42.5 mm beyond the step takes the short studs, and the
      other the tall. Each rail is 180 + 2 x 120 long.
    case:
      <<: *plain
      slab: {<<: *slab, step: {side: east, h: 402, face: top}}
      reinforcement:
        diameter: 12
        rails: [{studs: [[42.5, 320], [42.5, 500]]}, {studs: [[43.5, -320], [43.5, -500]]}]
    expect: {layout_steel: 216360}

  - title: A long face without distribution rails
    source: Section 13.3. 1000 mm is over 3d.
    case: {<<: *plain, support: {shape: rectangle, x: 1000, y: 400}, options: {distribution_rails: false},
           reinforcement: {diameter: 12, rails: [{studs: [[620, 0], [800, 0]]}]}}
    notes: [long_sides_bare]

  - title: A cruciform is designed
    source: Section 13.2 pairs the rails at the corners. v_Ed,1 = 1.15 x 800 kN / (u_1 d) is over v_Rd,c.
    case: {<<: *plain, loads: [{V: 800}], reinforcement: {pattern: cruciform}}
    status: ok_reinforced
    expect: {v_Ed_1: 0.77611, cruciform_corners: paired, most_studs: 3}

  # Cautions. Each utilisation is beta V / (u_1 d v_Rd,c).
  - title: A force between the centre and the centroid
    source: >-
      The centroid lies 216.8 mm inward, and (6.39) gives 0.847. Judged from the centre, (6.44) would give beta = (2000
      + 2 pi d) / (800 + 2 pi d).
    case: {<<: *plain, edges: {west: 400}, loads: [{V: 520, ex: 200}]}
    status: ok_unreinforced
    expect: {x_0: 216.8, beta: 1.027}
    cautions: {inward_of_centre: 1.242}

  - title: A large column taken whole
    source: u_1 = 4200 + 4 pi d gives 0.976. Best practice would count 3000 + 4 pi d.
    case: {<<: *plain, support: {shape: rectangle, x: 1200, y: 900}, options: {large_columns: ec2}, loads: [{V: 1100}]}
    status: ok_unreinforced
    cautions: {long_faces: 1.1664}

  - title: A column just over 3d wide taken whole, with no margin for cautions
    source: u_1 = 3080 + 4 pi d gives 0.994, and 3000 + 4 pi d is only 1.3 % worse.
    case: {<<: *plain, support: {shape: rectangle, x: 770, y: 770}, options: {large_columns: ec2}, loads: [{V: 950}],
           overrides: {caution_margin: 0}}
    status: ok_unreinforced
    cautions: {long_faces: 1.0073}

  # Scope
  - title: Just over twice v_Rd,c, in a code with no k_max
    source: v_Ed,1 = 1.15 x 1470 kN / (u_1 d), against 2 x 0.7064 MPa.
    case: {<<: *ring, code: ec2-2004, support: {shape: rectangle, x: 400, y: 400}, loads: [{V: 1470}]}
    expect: {v_Ed_1: 1.4261}
    notes: [beyond_manual]

  - title: Just under twice v_Rd,c, in a code with no k_max
    source: v_Ed,1 = 1.15 x 1440 kN / (u_1 d), against 2 x 0.7064 MPa.
    case: {<<: *ring, code: ec2-2004, support: {shape: rectangle, x: 400, y: 400}, loads: [{V: 1440}]}
    expect: {v_Ed_1: 1.397, beyond_manual: false}

  - title: A slab just under 200 mm
    source: Section 2.2.
    case: {<<: *plain, slab: {<<: *slab, h: 199, d: 160}}
    status: ok_unreinforced
    notes: [thin_slab]

  - title: The least slab and the least column
    source: Section 2.2.
    case: {<<: *plain, slab: {<<: *slab, h: 200, d: 160}, support: {shape: rectangle, x: 155, y: 400}}
    status: ok_unreinforced
    expect: {thin_slab: false}

  - title: A column under 155 mm
    source: Section 2.2.
    case: {<<: *plain, support: {shape: rectangle, x: 154, y: 400}}
    status: invalid
    refused_by: [support_too_small]

  - title: A wall under 155 mm
    source: Section 2.2.
    case: {<<: *plain, support: {shape: wall_end, thickness: 154, towards: west}}
    status: invalid
    refused_by: [support_too_small]

  - title: A wall near a free edge
    source: Table 3 has no such row.
    case: {<<: *plain, support: {shape: wall_end, thickness: 200, towards: west}, edges: {north: 500}}
    status: invalid
    refused_by: [wall_near_edge]

  - title: A notch past both faces
    source: Table 3 has no such row.
    case: {<<: *plain, notch: {corner: north_west, x: -50, y: -50}, beta: 1.3}
    status: invalid
    refused_by: [notch_beyond_table]

  - title: A column that stands out beyond the edge of a deep notch
    source: Table 3 has no such row.
    case: {<<: *plain, notch: {corner: north_west, x: -150, y: -3000}}
    status: invalid
    refused_by: [notch_beyond_table]

  - title: A re-entrant corner without moments
    source: Table 2 has no value for it.
    case: {<<: *plain, notch: {corner: north_west, x: 0, y: 0}}
    status: invalid
    refused_by: [no_recommended_beta]

  - title: Steel stronger than the studs
    source: Section 1.
    case: {<<: *plain, options: {f_ywk: 510}}
    status: invalid
    refused_by: [studs_too_strong]

  - title: A square turned by 30 degrees, with a corner on the edge
    source: No row of Table 3 shows it, so beta is as without the method. See the same example in ec2-2004.
    case: {<<: *plain, support: {shape: rectangle, x: 400, y: 400, angle: 30}, edges: {west: 0}, loads: [{V: 100, ex: 280, ey: 100}]}
    expect: {u_1: 2917.2, u_0: 1002.07, beta: 1.3440}

  - title: The factor on the cost of a cruciform
    source: Our own figure.
    case: {slab: {h: 300, fck: 30, d: 250, rho_x: 0.01, rho_y: 0.01}, support: {shape: rectangle, x: 400, y: 400},
           loads: [{V: 760}], reinforcement: {pattern: cruciform}}
    expect: {pattern_factor: 1.15}

  # Footings
  - title: A column flush with the edge of its pad
    source: That edge is free. u_0 = 400 + 3d; u_1 = 3 x 400 + 2 pi d.
    published: false
    case: {<<: *plain, footing: {x: 1000, y: 1800, at: [300, 0]}, loads: [{V: 100, ex: 200, ey: 0}]}
    expect: {location: edge, u_0: 1150, u_1: 2770.8}
    passes: [footing_punching_edge]
