# The sources have one worked example, a footing, second-hand. Each figure is worked, without Punchgraph, from the
# formulas in its example's source. Unless a case says otherwise, d is 250 mm. A section's J_c and greatest stress are
# summed along it in short steps.
examples:
  # Strength without studs
  - title: Just under the strength of the concrete
    source: b_o = 4 (400 + d); phi v_c = 0.75 x 0.33 sqrt(30); v_u = V / (b_o d).
    case: &plain
      slab: &slab {h: 300, fck: 30, d: 250}
      support: {shape: rectangle, x: 400, y: 400}
      loads: [{V: 878}]
    status: ok_unreinforced
    expect: {location: internal, b_o: 2600, lambda_s: 1, alpha_s: 40, phi_v_c: 1.3556, v_u: 1.3508,
             unsymmetric_section: false, prestress_unused: false, stud_diameters: "10 mm, 12 mm, 14 mm, 16 mm, 20 mm, 25 mm"}
    passes: [without_reinforcement]
    notes: [no_moments]

  - title: Just over it
    source: v_u = 885 kN / (b_o d).
    case: {<<: *plain, loads: [{V: 885}], reinforcement: {kind: none}}
    status: fails
    expect: {v_u: 1.3615}
    fails: [without_reinforcement]

  - title: A deep slab of strong concrete
    source: lambda_s = sqrt(2 / (1 + 0.004 x 500)), and the root of 80 MPa counts as 8.3.
    case: {<<: *plain, slab: {<<: *slab, h: 560, d: 500, fck: 80}}
    expect: {v_c: 2.2364}

  - title: A thin slab, from its bars
    source: d = (200 - 25 - 8 + 200 - 25 - 24) / 2, and lambda_s stops at 1.
    case:
      <<: *plain
      slab: {h: 200, concrete: N32,
             bars: [{along: x, diameter: 16, spacing: 150}, {along: y, diameter: 16, spacing: 150}]}
      loads: [{V: 100}]
    expect: {d: 159, lambda_s: 1, v_c: 1.8668}

  - title: A long column
    source: v_c = (0.17 + 0.33 / 3) sqrt(30).
    case: {<<: *plain, support: {shape: rectangle, x: 900, y: 300}}
    expect: {beta_c: 3, v_c: 1.5336}

  - title: A large column
    source: v_c = (0.17 + 0.083 x 40 d / 7000) sqrt(30).
    case: {<<: *plain, support: {shape: rectangle, x: 1500, y: 1500}}
    expect: {v_c: 1.5806}

  - title: A large column beside an opening
    source: The shadow takes 400 x 875 / 1000 from b_o, and v_c stays.
    case: {<<: *plain, support: {shape: rectangle, x: 1500, y: 1500},
           openings: [{shape: rectangle, x: 400, y: 200, at: [0, 1100]}]}
    expect: {b_o: 6650, v_c: 1.5806}

  - title: An opening just within 4h
    source: It starts 1195 mm from the face, and its shadow takes 400 x 325 / 1395.
    case: {<<: *plain, openings: [{shape: rectangle, x: 400, y: 200, at: [0, 1495]}], loads: [{V: 100}]}
    expect: {b_o: 2506.8}

  - title: An opening just beyond 4h
    source: It starts 1205 mm from the face.
    case: {<<: *plain, openings: [{shape: rectangle, x: 400, y: 200, at: [0, 1505]}], loads: [{V: 100}]}
    expect: {b_o: 2600}

  - title: In-plane compression with no bars given
    source: A prestress counts only with bonded bars.
    published: false
    case: {<<: *plain, slab: {<<: *slab, sigma_cp: 2}}
    status: ok_unreinforced
    expect: {v_c: 1.8075}
    notes: [prestress_unused]

  # Least flexural steel
  - title: A stress just under that which asks for steel
    source: V / (b_o d) reaches 0.75 x 0.17 sqrt(30) at 453.9 kN.
    case: {<<: *plain, loads: [{V: 452}]}
    expect: {v_uv_limit: 0.69835, flexural_steel_needed: false}

  - title: A stress just over it, with no steel given
    source: A_s,min / b_slab = 5 (V / d) / (0.75 x 40 x 420).
    case: {<<: *plain, loads: [{V: 456}]}
    status: ok_unreinforced
    expect: {a_s_min: 0.72381, rho_needed: 0.28952}
    notes: [flexural_steel_needed]

  - title: Just enough steel
    source: 5 (878 kN / d) / (0.75 x 40 x 420) is 0.5575 % of d, and the weaker direction has 0.56 %.
    case: {<<: *plain, slab: {<<: *slab, rho_x: 0.01, rho_y: 0.0056}}
    status: ok_unreinforced
    expect: {a_s_min: 1.3937, a_s: 1.4, flexural_steel_needed: false}
    passes: [least_flexural_steel]

  - title: Just too little steel
    source: The weaker direction has 0.555 %.
    case: {<<: *plain, slab: {<<: *slab, rho_x: 0.00555, rho_y: 0.01}}
    status: fails
    fails: [least_flexural_steel]

  - title: Stronger bars at an edge
    source: With d = 256, 5 (320 kN / d) / (0.75 x 30 x 500) is needed, and the bars along y give pi 8^2 / 150.
    case:
      <<: *plain
      slab: &barred {h: 300, fck: 30,
                     bars: [{along: x, diameter: 20, spacing: 200}, {along: y, diameter: 16, spacing: 150}]}
      edges: {west: 0}
      loads: [{V: 320}]
      options: {f_y: 500}
    expect: {a_s_min: 0.55556, a_s: 1.3404}
    passes: [least_flexural_steel]

  - title: A pinned depth adds no steel
    source: With d = 270, 5 (878 kN / d) / (0.75 x 40 x 420) is needed, and the bars still give pi 8^2 / 150.
    case: {<<: *plain, slab: *barred, overrides: {d: 270}}
    expect: {a_s_min: 1.2904, a_s: 1.3404}
    passes: [least_flexural_steel]

  # Moments
  - title: Two moments at an internal column
    source: b_1 = 850 and b_2 = 650; J_c = d b_1^3 / 6 + b_1 d^3 / 6 + d b_2 b_1^2 / 2; both stresses add at a corner.
    case: {<<: *plain, support: {shape: rectangle, x: 600, y: 400}, loads: [{V: 500, Mx: 50, My: -100}]}
    status: ok_unreinforced
    expect: {gamma_vx: 0.43258, gamma_vy: 0.36828, J_x: 86505000000, J_y: 58026000000, v_u: 0.98233, no_moments: false}
    tolerance: 0.0002

  - title: A round column
    source: With r = 325, J_c = pi r^3 d + pi r d^3 / 12; the resultant eccentricity is 150 mm.
    case: {<<: *plain, support: {shape: circle, diameter: 400}, loads: [{V: 400, ex: 120, ey: 90}]}
    status: ok_unreinforced
    expect: {b_o: 2042, J_x: 28291000000, v_u: 1.0592}

  - title: An edge column with no moment
    source: b_o = 2 x 525 + 650. The centroid lies 162.9 mm inward, so the stress is greatest at the edge.
    case: {<<: *plain, edges: {west: 0}, loads: [{V: 300}]}
    status: ok_unreinforced
    expect: {location: edge, alpha_s: 30, b_o: 1700, J_x: 14312000000, v_u: 1.17}

  - title: An edge column with two moments
    source: The stress is greatest at an inner corner.
    case: {<<: *plain, edges: {west: 0}, loads: [{V: 300, ex: 350, ey: 60}]}
    status: ok_unreinforced
    expect: {v_u: 1.0168}

  - title: A moment that reverses the stress at the edge
    source: The ends lie furthest from the centroid, and their stress is the greater.
    case: {<<: *plain, edges: {west: 0}, loads: [{V: 100, ex: 2000, ey: 0}], reinforcement: {kind: none}}
    status: fails
    expect: {v_u: 1.5098}
    fails: [without_reinforcement]

  - title: An edge column with an overhang
    source: b_o = 2 x 825 + 650, which is less than the closed 2600.
    case: {<<: *plain, edges: {west: 300}, loads: [{V: 300}]}
    expect: {location: edge, b_o: 2300, v_u: 0.56536}

  - title: A corner column
    source: >-
      b_o = 2 x 525. J_xy = I_xy sqrt(J_x J_y / (I_x I_y)). The stress is found with and without it, and the worse is
      taken.
    case: &corner {<<: *plain, edges: {west: 0, south: 0}, loads: [{V: 120, ex: 100, ey: 50}]}
    status: ok_unreinforced
    expect: {location: corner, alpha_s: 20, b_o: 1050, J_xy: -4932100000, v_axes: 0.7158, v_principal: 0.9601,
             v_u: 0.9601}
    notes: [unsymmetric_section]

  - title: The same, with the product of inertia ignored
    source: As before.
    case: {<<: *corner, options: {product_of_inertia: ignored}}
    expect: {v_u: 0.7158}

  - title: A corner column at which the product of inertia relieves
    source: The stress without it is the greater, but the case chooses.
    case: {<<: *corner, loads: [{V: 120, ex: 300, ey: 100}], options: {product_of_inertia: included}}
    expect: {v_axes: 0.75412, v_u: 0.62479}

  - title: A re-entrant corner
    source: b_o = 2 x 650 + 2 x 525.
    case: {<<: *plain, notch: {corner: north_west, x: 0, y: 0}, loads: [{V: 400, ex: 100, ey: 0}]}
    status: ok_unreinforced
    expect: {location: reentrant, alpha_s: 30, b_o: 2350, v_u: 0.80242}

  - title: An opening moves the centroid
    source: The shadow takes 260 mm, and the centroid lies 36.1 mm south.
    case: {<<: *plain, openings: [{shape: rectangle, x: 400, y: 200, at: [0, 600]}], loads: [{V: 500}]}
    status: ok_unreinforced
    expect: {b_o: 2340, v_u: 0.92017}

  - title: A corner column with one side in shadow
    source: What is left is one straight side of 525 mm, whose J_c across it is nil.
    case: {<<: *corner, openings: [{shape: rectangle, x: 500, y: 100, at: [50, 350]}], loads: [{V: 20}]}
    status: invalid
    refused_by: [one_side_left]

  # Studs
  - title: Eight rails at the corners of a column
    source: >-
      v_s = 8 studs x 420 / (b_o s); v_c = 0.25 sqrt(30); outside, b_o = 1600 + 4 sqrt(2) x 845 + pi d and phi v_c =
      0.75 x 0.17 sqrt(30).
    case:
      <<: *plain
      loads: [{V: 1100}]
      reinforcement:
        diameter: 14
        spacing: 180
        rails:
          - {at: [325, -200], direction: 0, studs: 5}
          - {at: [325, 200], direction: 0, studs: 5}
          - {at: [-325, -200], direction: 180, studs: 5}
          - {at: [-325, 200], direction: 180, studs: 5}
          - {at: [-200, 325], direction: 90, studs: 5}
          - {at: [200, 325], direction: 90, studs: 5}
          - {at: [-200, -325], direction: -90, studs: 5}
          - {at: [200, -325], direction: -90, studs: 5}
    status: ok_reinforced
    expect: {v_c_studs: 1.3693, v_s: 1.1052, phi_v_n: 1.8559, v_s_min: 0.93113, phi_v_max: 2.7112, b_o_out: 7165.4,
             v_u_out: 0.61406, phi_v_c_out: 0.69835, s_r_max: 187.5, s_0_max: 125, s_0_min: 87.5, s_t_max_inner: 500}
    passes: [greatest_resistance, with_reinforcement, outside_reinforcement, least_area, first_row_spacing, row_spacing,
             first_row_not_too_far]

  - title: Just within the strength of the studs
    source: By the same formulas, this layout meets it up to 1206 kN.
    case: {<<: *plain, loads: [{V: 1204}],
           reinforcement: {diameter: 14, rails: 8, per_rail: 6, first: 125, spacing: 180}}
    status: ok_reinforced
    expect: {v_u: 1.8523}
    passes: [with_reinforcement]

  - title: Just beyond the strength of the studs
    source: By the same formulas, this layout meets it up to 1206 kN.
    case: {<<: *plain, loads: [{V: 1209}],
           reinforcement: {diameter: 14, rails: 8, per_rail: 6, first: 125, spacing: 180}}
    status: fails
    expect: {v_u: 1.86}
    fails: [with_reinforcement]

  - title: Just within the strength outside them
    source: By the same formulas, this layout meets it up to 1132 kN.
    case: {<<: *plain, loads: [{V: 1130}],
           reinforcement: {diameter: 14, rails: 8, per_rail: 5, first: 125, spacing: 150}}
    status: ok_reinforced
    expect: {v_u: 1.7385}
    passes: [outside_reinforcement]

  - title: Just beyond the strength outside them
    source: By the same formulas, this layout meets it up to 1132 kN.
    case: {<<: *plain, loads: [{V: 1135}],
           reinforcement: {diameter: 14, rails: 8, per_rail: 5, first: 125, spacing: 150}}
    status: fails
    expect: {v_u: 1.7462}
    fails: [outside_reinforcement]

  - title: Just within the greatest strength
    source: By the same formulas, this layout meets it up to 1762 kN.
    case: {<<: *plain, loads: [{V: 1760}],
           reinforcement: {diameter: 20, rails: 8, per_rail: 12, first: 125, spacing: 125}}
    status: ok_reinforced
    expect: {v_u: 2.7077}
    passes: [greatest_resistance]

  - title: Just beyond the greatest strength
    source: By the same formulas, this layout meets it up to 1762 kN.
    case: {<<: *plain, loads: [{V: 1765}],
           reinforcement: {diameter: 20, rails: 8, per_rail: 12, first: 125, spacing: 125}}
    status: fails
    expect: {v_u: 2.7154}
    fails: [greatest_resistance]

  - title: Wide rows, just under the stress that forbids them
    source: v_u reaches 0.75 x 0.5 sqrt(30) at 1335 kN.
    case: {<<: *plain, loads: [{V: 1333}],
           reinforcement: {diameter: 16, rails: 8, per_rail: 7, first: 125, spacing: 187.5}}
    status: ok_reinforced
    expect: {s_r_max: 187.5}
    passes: [row_spacing]

  - title: Wide rows, just over it
    source: Rows may then be 0.5d apart.
    case: {<<: *plain, loads: [{V: 1338}],
           reinforcement: {diameter: 16, rails: 8, per_rail: 7, first: 125, spacing: 187.5}}
    status: fails
    expect: {s_r_max: 125}
    fails: [row_spacing]

  - title: Light studs 155 mm apart
    source: v_s = 8 studs of 12 mm x 420 / (b_o s), against 0.17 sqrt(30).
    case: {<<: *plain, loads: [{V: 900}],
           reinforcement: {diameter: 12, rails: 8, per_rail: 5, first: 125, spacing: 155}}
    status: ok_reinforced
    expect: {v_s: 0.94295}
    passes: [least_area]

  - title: Light studs 158 mm apart
    source: v_s = 8 studs of 12 mm x 420 / (b_o s), against 0.17 sqrt(30).
    case: {<<: *plain, loads: [{V: 900}],
           reinforcement: {diameter: 12, rails: 8, per_rail: 5, first: 125, spacing: 158}}
    status: fails
    expect: {v_s: 0.92504}
    fails: [least_area]

  - title: The first row just too far
    source: 126 mm is over d / 2.
    case: {<<: *plain, loads: [{V: 900}],
           reinforcement: {diameter: 14, rails: 8, per_rail: 5, first: 126, spacing: 180}}
    status: fails
    fails: [first_row_not_too_far]

  - title: Rails 500 mm apart
    source: They may be 2d apart.
    case:
      <<: *plain
      support: {shape: rectangle, x: 600, y: 600}
      loads: [{V: 900}]
      reinforcement:
        diameter: 16
        spacing: 180
        rails:
          - {at: [425, -250], direction: 0, studs: 4}
          - {at: [425, 250], direction: 0, studs: 4}
          - {at: [-425, -250], direction: 180, studs: 4}
          - {at: [-425, 250], direction: 180, studs: 4}
          - {at: [-250, 425], direction: 90, studs: 4}
          - {at: [250, 425], direction: 90, studs: 4}
          - {at: [-250, -425], direction: -90, studs: 4}
          - {at: [250, -425], direction: -90, studs: 4}
    status: ok_reinforced
    passes: [first_row_spacing]

  - title: Rails 504 mm apart
    source: They may be 2d apart.
    case:
      <<: *plain
      support: {shape: rectangle, x: 600, y: 600}
      loads: [{V: 900}]
      reinforcement:
        diameter: 16
        spacing: 180
        rails:
          - {at: [425, -252], direction: 0, studs: 4}
          - {at: [425, 252], direction: 0, studs: 4}
          - {at: [-425, -252], direction: 180, studs: 4}
          - {at: [-425, 252], direction: 180, studs: 4}
          - {at: [-252, 425], direction: 90, studs: 4}
          - {at: [252, 425], direction: 90, studs: 4}
          - {at: [-252, -425], direction: -90, studs: 4}
          - {at: [252, -425], direction: -90, studs: 4}
    status: fails
    fails: [first_row_spacing]

  - title: Studs at a very long column
    source: v_c = 0.17 (1 + 2 / 5) sqrt(30).
    case: {<<: *plain, support: {shape: rectangle, x: 1000, y: 200}, loads: [{V: 900}]}
    status: ok_reinforced
    expect: {v_c_studs: 1.3036}

  - title: Studs at a very large column
    source: v_c = 0.083 (2 + 40 d / 11000) sqrt(30). The one rail fails.
    case: {<<: *plain, support: {shape: rectangle, x: 2500, y: 2500},
           reinforcement: {diameter: 12, rails: [{studs: [[1370, 0], [1500, 0]]}]}}
    status: fails
    expect: {v_c_studs: 1.3225}

  - title: Six rails at an edge, under two moments
    source: >-
      The outer section runs d / 2 outside the last studs and square to the edge. The moments are taken about its
      centroid.
    case: &edge
      <<: *plain
      edges: {west: 0}
      loads: [{V: 420, ex: 350, ey: 60}]
      reinforcement:
        diameter: 14
        spacing: 150
        rails:
          - {at: [-120, 325], direction: 90, studs: 4}
          - {at: [200, 325], direction: 90, studs: 4}
          - {at: [325, 200], direction: 0, studs: 4}
          - {at: [325, -200], direction: 0, studs: 4}
          - {at: [200, -325], direction: -90, studs: 4}
          - {at: [-120, -325], direction: -90, studs: 4}
    status: ok_reinforced
    expect: {v_u: 1.4235, v_s: 1.5213, b_o_out: 3219, J_x_out: 94497000000, J_y_out: 352910000000,
             gamma_vx_out: 0.34261, gamma_vy_out: 0.46028, v_u_out: 0.67628}
    passes: [greatest_resistance, with_reinforcement, outside_reinforcement]
    tolerance: 0.0002

  - title: The same rails, where a moment reverses the stress
    source: The ends of the outer section have the greater stress.
    case: {<<: *edge, loads: [{V: 40, ex: 6000, ey: 0}]}
    expect: {v_u_out: 0.48901}

  - title: Four rails at a corner
    source: >-
      On x and y, as at the edge. On its principal axes the outer section is 1555.6 by 319.45, with I = 4.7864e9 across
      it; the force lies 239.3 sqrt(2) outward of the centroid, and gamma_v2 takes 319.45 / 1555.6 - 0.2.
    case: &railed_corner
      <<: *corner
      loads: [{V: 220, ex: 280, ey: 280}]
      reinforcement:
        diameter: 14
        spacing: 150
        rails:
          - {at: [-120, 325], direction: 90, studs: 4}
          - {at: [200, 325], direction: 90, studs: 4}
          - {at: [325, 200], direction: 0, studs: 4}
          - {at: [325, -120], direction: 0, studs: 4}
    status: ok_reinforced
    expect: {v_u: 1.444, b_o_out: 1809.5, J_x_out: 55396000000, J_y_out: 55396000000, gamma_vx_out: 0.4,
             gamma_vy_out: 0.4, v_axes_out: 0.615, l_1_out: 1555.6, l_2_out: 319.45, gamma_v1_out: 0.4,
             gamma_v2_out: 0.046508, J_over_I_out: 1.0217, v_u_out: 0.6558}
    passes: [greatest_resistance, with_reinforcement, outside_reinforcement]
    tolerance: 0.0002

  - title: The same rails, with the force off the diagonal
    source: The force lies 300 / sqrt(2) from the centroid along axis 1, where I = 1.0365e11. The stress on x and y is the worse.
    case: {<<: *railed_corner, loads: [{V: 200, ex: 450, ey: 150}]}
    expect: {v_principal_out: 0.70795, v_u_out: 0.7876}
    tolerance: 0.0002

  - title: The same rails, where a moment reverses the stress on the principal axes
    source: An end of the outer section has the greatest stress.
    case: {<<: *railed_corner, loads: [{V: 30, ex: 4000, ey: 3000}]}
    expect: {v_axes_out: 0.27142, v_u_out: 0.28391}
    tolerance: 0.0002

  - title: Longer rails at a corner
    source: 319.45 / 1979.9 is under 0.2, so no moment is taken across the strip. Along it, I = 2.0657e11.
    case:
      <<: *corner
      loads: [{V: 200, ex: 450, ey: 150}]
      reinforcement:
        diameter: 14
        spacing: 150
        rails:
          - {at: [-120, 325], direction: 90, studs: 6}
          - {at: [200, 325], direction: 90, studs: 6}
          - {at: [325, 200], direction: 0, studs: 6}
          - {at: [325, -120], direction: 0, studs: 6}
    expect: {l_1_out: 1979.9, gamma_v2_out: 0, v_principal_out: 0.43836, v_u_out: 0.61646}
    tolerance: 0.0002

  - title: Eight rails at a re-entrant corner
    source: >-
      The outer section's principal axes lie at 45 degrees, and on them it is 1628.9 by 1592.2, with I = 5.1882e11 and
      3.3743e11. The shares are those of 8.4.4.2.
    case:
      <<: *plain
      notch: {corner: north_west, x: 0, y: 0}
      loads: [{V: 600, ex: -100, ey: 250}]
      reinforcement:
        diameter: 14
        spacing: 150
        rails:
          - {at: [-120, 325], direction: 90, studs: 4}
          - {at: [200, 325], direction: 90, studs: 4}
          - {at: [325, 200], direction: 0, studs: 4}
          - {at: [325, -200], direction: 0, studs: 4}
          - {at: [200, -325], direction: -90, studs: 4}
          - {at: [-200, -325], direction: -90, studs: 4}
          - {at: [-325, -200], direction: 180, studs: 4}
          - {at: [-325, 120], direction: 180, studs: 4}
    status: fails
    expect: {b_o_out: 4628.6, gamma_v1_out: 0.40273, gamma_v2_out: 0.39728, v_axes_out: 0.77344, v_u_out: 0.82722}
    fails: [outside_reinforcement]
    tolerance: 0.0002

  - title: Two rows where d / s is 2.5
    source: v_s = 2 rows x 8 studs of 14 mm x 420 / (b_o d).
    case: {<<: *plain, loads: [{V: 900}],
           reinforcement: {diameter: 14, rails: 8, per_rail: 2, first: 125, spacing: 100}}
    expect: {rows_credited: 2, v_s: 1.5915}

  - title: One arm shorter than the others
    source: No rail counts beyond the shortest, so outside, b_o = 1600 + 4 sqrt(2) x 425 + pi d.
    case:
      <<: *plain
      loads: [{V: 900}]
      reinforcement:
        diameter: 14
        spacing: 150
        rails:
          - {at: [325, -200], direction: 0, studs: 3}
          - {at: [325, 200], direction: 0, studs: 3}
          - {at: [-325, -200], direction: 180, studs: 7}
          - {at: [-325, 200], direction: 180, studs: 7}
          - {at: [-200, 325], direction: 90, studs: 7}
          - {at: [200, 325], direction: 90, studs: 7}
          - {at: [-200, -325], direction: -90, studs: 7}
          - {at: [200, -325], direction: -90, studs: 7}
    status: fails
    expect: {reach_all_round: 425, reach_unused: 600, b_o_out: 4789.6}
    passes: [rails_on_every_side]
    fails: [outside_reinforcement]
    notes: [uneven_rails]

  - title: A side with no rail
    source: The north side of this corner column acts, and is bare.
    case:
      <<: *corner
      reinforcement:
        diameter: 14
        spacing: 150
        rails:
          - {at: [325, 200], direction: 0, studs: 4}
          - {at: [325, -120], direction: 0, studs: 4}
    status: fails
    fails: [rails_on_every_side]

  - title: Heads of 3.15 diameters
    source: Their area is 9.92 times the shank's, and 10 is asked for.
    case: {<<: *edge, overrides: {head_ratio: 3.15}}
    notes: [small_heads]

  - title: Heads of 3.17 diameters
    source: Their area is 10.05 times the shank's.
    case: {<<: *edge, overrides: {head_ratio: 3.17}}
    expect: {small_heads: false}

  # Cautions. Each utilisation is v_u over 0.75 x 0.33 sqrt(30).
  - title: An opening 20 mm beyond 4h
    source: It is at 0.987. The shadow would take 600 x 325 / 1420 from b_o, and move the centroid 18.1 mm south.
    case: {<<: *plain, openings: [{shape: rectangle, x: 600, y: 200, at: [0, 1520]}], loads: [{V: 870}]}
    status: ok_unreinforced
    expect: {b_o: 2600}
    cautions: {opening_nearer: 1.079}

  - title: A corner that passes only without the product of inertia
    source: As for the corner column above, the stress is 1.193 MPa without it and 1.6002 MPa with it.
    case: {<<: *corner, loads: [{V: 200, ex: 100, ey: 50}], options: {product_of_inertia: ignored}}
    status: ok_unreinforced
    expect: {v_u: 1.193}
    cautions: {other_axes: 1.1804}

  # Scope
  - title: A wall beside a free edge
    source: The sources give no critical section for it.
    published: false
    case: {<<: *plain, support: {shape: wall_end, thickness: 200, towards: west}, edges: {north: 500}}
    status: invalid
    refused_by: [wall]

  - title: Tension one way
    source: The mean stress is a compression, which does not make up for it.
    case: {<<: *plain, slab: {<<: *slab, nx: 600, ny: -30}}
    status: invalid
    refused_by: [in_tension]

  - title: A depth beyond the slab
    source: d is not less than h.
    case: {<<: *plain, overrides: {d: 300}}
    status: invalid
    refused_by: [depth_beyond_slab]

  - title: A narrow strip
    source: No slab stands beside the column, so it spans one way.
    case: {<<: *plain, edges: {west: 0, east: 0}}
    status: invalid
    refused_by: [opposite_edges]

  - title: Openings all round
    source: Their shadows meet.
    case:
      <<: *plain
      openings:
        - {shape: rectangle, x: 900, y: 100, at: [0, 450]}
        - {shape: rectangle, x: 900, y: 100, at: [0, -450]}
        - {shape: rectangle, x: 100, y: 780, at: [450, 0]}
        - {shape: rectangle, x: 100, y: 780, at: [-450, 0]}
    status: invalid
    refused_by: [no_perimeter_left]

  - title: A shear just under that which calls for the least steel
    source: The limit is 335.2 kN. Over it 5 V / (phi alpha_s f_y d) = 0.6647 mm2/mm is needed, and 0.0022 x 200 is given.
    case: {<<: *plain, slab: {h: 250, fck: 30, d: 200, rho_x: 0.0022, rho_y: 0.0022}, loads: [{V: 335}]}
    status: ok_unreinforced
    expect: {a_s: 0.44}
    cautions: {least_steel_near: 1.5106}

  - title: Steel given as a ratio at each of two depths
    source: The weaker direction has 0.008 x 240.
    case: {<<: *plain, slab: {h: 300, fck: 30, dx: 260, dy: 240, rho_x: 0.01, rho_y: 0.008}, loads: [{V: 100}]}
    status: ok_unreinforced
    expect: {a_s: 1.92}

  # US units
  - title: An edge column of a flat plate, in inches and kips
    source: StructurePoint's flat plate example, 5.2a, second-hand.
    case:
      units: us
      slab: {h: 7, d: 5.75, fck: 4000, cover_top: 0.75, cover_bottom: 0.75}
      support: {shape: rectangle, x: 16, y: 16}
      edges: {west: 0}
      loads: [{V: 21.70, My: -46.65}]
    status: ok_unreinforced
    expect: {v_u: 0.94596}  # 137.20 psi
    notes: [si_coefficients]

  - title: Studs to ASTM A1044
    source: >-
      b_o = 106.5 in; A_v = 12 x 0.19635 in2; v_s = A_v x 51 ksi / (b_o x 3.25 in) = 347.17 psi. A head is 0.5 in x
      sqrt(10), and a stud 8.1 - 1.5 in, down to 6.5 in.
    case:
      units: us
      slab: {h: 8.1, d: 6.625, fck: 4000, cover_top: 0.75, cover_bottom: 0.75}
      support: {shape: rectangle, x: 20, y: 20}
      loads: [{V: 170}]
      reinforcement: {diameter: 0.5, rails: 12, per_rail: 9, first: 3.25, spacing: 3.25}
    status: ok_reinforced
    expect: {stud_range: astm_a1044, f_yt: 351.63, f_y: 413.69, v_s: 2.3937, head_diameter: 40.161, stud_height: 165.1,
             stud_height_step: 6.35, spacing_step: 6.35, small_heads: false}

  - title: An equilateral triangle of 600 mm
    source: b_o = 1800 + pi d, and beta = 1 / sin 60.
    case: {<<: *plain, support: {shape: polygon, points: [[-300, -173.205], [300, -173.205], [0, 346.41]]}, loads: [{V: 100}]}
    expect: {b_o: 2585.4, beta_c: 1.1547}
    notes: [beyond_the_figures]

  - title: The step of spacing at a depth of 500 mm
    source: It doubles where d is over 500 mm.
    case: {slab: {h: 560, fck: 30, d: 500}, support: {shape: rectangle, x: 400, y: 400}, loads: [{V: 100}]}
    expect: {coarse_step: 25}

  - title: The step of spacing at a depth of 501 mm
    source: It doubles where d is over 500 mm.
    case: {slab: {h: 560, fck: 30, d: 501}, support: {shape: rectangle, x: 400, y: 400}, loads: [{V: 100}]}
    expect: {coarse_step: 50}

  # Drop panels
  - title: A drop panel
    source: >-
      Outside, b_o = 4 (2500 + d) and v_c = (0.17 + 0.083 x 40 d / b_o) sqrt(30). Inside, d = 400 mm, b_o = 4 (400 + d)
      and v_c = 0.33 lambda_s sqrt(30).
    published: false
    case: {<<: *plain, head: {x: 2500, y: 2500, h: 450}, loads: [{V: 1400}]}
    status: ok_unreinforced
    expect: {b_o: 11000, v_c: 1.3444, v_u: 0.50909, head.b_o: 3200, head.lambda_s: 0.87706, head.v_c: 1.5853,
             head.v_u: 1.0938}
    passes: [without_reinforcement, head.without_reinforcement]

  - title: A drop panel just too small for any studs
    source: >-
      Studs may reach 900 - 25 mm from the column. A square section d / 2 beyond them, with d = 400 mm, carries 2499 kN at
      0.75 x 0.17 lambda_s sqrt(30).
    published: false
    case: {<<: *plain, head: {x: 2200, y: 2200, h: 450}, loads: [{V: 2506}], reinforcement: {diameter: 16}}
    status: fails
    expect: {head.most_reach: 875}
    fails: [head.room_for_studs]

  - title: A drop panel just large enough, on too small a column
    source: That section is now 4 x 2750 mm and carries 2695 kN, but V / (2400 x 400) is over 0.75 x 0.66 sqrt(30).
    published: false
    case: {<<: *plain, support: {shape: rectangle, x: 200, y: 200}, head: {x: 2400, y: 2400, h: 450}, loads: [{V: 2687}]}
    status: fails
    passes: [head.room_for_studs]
    fails: [head.greatest_resistance]

  - title: A drop panel with studs inside it
    source: Inside, v_u = V / (3200 x 400) needs studs, which are 450 - 2 x 25 mm tall. The slab outside needs none.
    published: false
    case: {<<: *plain, head: {x: 2200, y: 2200, h: 450}, loads: [{V: 1700}], reinforcement: {diameter: 16}}
    status: ok_reinforced
    expect: {head.v_u: 1.3281, head.stud_height: 400}
    passes: [without_reinforcement, head.with_reinforcement, head.rails_within_head]

  # Footings and floor load
  - title: StructurePoint's square footing
    source: >-
      Second-hand, it has V_u = 805 kip, v_u = 156 psi and phi v_c = 164 psi. Here b_o = 4 x 46 in and V_u = 912 (1 - 46^2
      / 134^2). The SI factor of 0.33, in place of 4 in psi, gives 163.3 psi.
    published: false
    case: {units: us, slab: {h: 32, fck: 3000 psi, d: 28}, support: {shape: rectangle, x: 18, y: 18},
           footing: {x: 134, y: 134}, loads: [{V: 912}]}
    status: ok_unreinforced
    expect: {lambda_s: 1, b_o: 4673.6, V_Ed_red: 3578.7, v_u: 1.0767, phi_v_c: 1.1256}
    passes: [without_reinforcement]

  - title: A floor load, with a moment
    source: >-
      V_u = V - p 650^2. The closed section takes the whole moment, with gamma_v = 0.4 and J_c = 2 d 650^3 / 3 + 650 d^3 /
      6.
    published: false
    case: {<<: *plain, loads: [{V: 600, ex: 100, ey: 0, pressure: 20}]}
    expect: {V_Ed_red: 591.55, M_vx: 24, v_u: 1.0744}

  - title: A column 100 mm from the edge of its pad
    source: >-
      The section is 625 by 650 mm, and open at the edge. The pressure grows by V (e - centre) / I each way, and its force
      and moments inside the section come off the column's.
    published: false
    case: {<<: *plain, footing: {x: 1600, y: 1800, at: [500, 0]}, loads: [{V: 500, ex: 320, ey: 60}],
           reinforcement: {kind: none}}
    expect: {location: edge, b_o: 1900, V_Ed_red: 400.46, M_red_x: 160.69, M_red_y: 29.448, M_vx: 44.62, M_vy: 11.918,
             v_u: 1.3534}

  - title: A pad that just holds the critical section
    source: It overhangs by 127 mm. V_u = V (1 - 650^2 / (654 x 1400)).
    published: false
    case: {<<: *plain, footing: {x: 654, y: 1400}}
    status: ok_unreinforced
    expect: {b_o: 2600, V_Ed_red: 472.85}

  - title: A pad that is too narrow for it
    source: It overhangs by 123 mm, under d / 2.
    published: false
    case: {<<: *plain, footing: {x: 646, y: 1400}}
    status: invalid
    refused_by: [narrow_base]

  - title: A pressure that takes nearly all the load
    source: V_u = 100 kN - 230 kPa x 650^2.
    published: false
    case: {<<: *plain, loads: [{V: 100, pressure: 230}]}
    status: ok_unreinforced
    expect: {V_Ed_red: 2.825}

  - title: A pressure that takes more than the load
    source: 240 kPa x 650^2 is 101.4 kN.
    published: false
    case: {<<: *plain, loads: [{V: 100, pressure: 240}]}
    status: invalid
    refused_by: [relief_beyond_load]

  # Prestress
  - title: A prestressed slab
    source: v_c = 0.29 sqrt(30) + 0.3 x 2. Without the prestress, the caution has v_u over 0.75 x 0.33 sqrt(30).
    published: false
    case: &prestressed {<<: *plain, slab: &stressed {<<: *slab, rho_x: 0.01, rho_y: 0.01, sigma_cp: 2}, loads: [{V: 950}]}
    status: ok_unreinforced
    expect: {f_pc: 2, v_p: 0, v_c: 2.1884}
    notes: [prestress_counted]
    cautions: {prestress_one_way: 1.0781}

  - title: A large column, strong concrete and tendons
    source: sqrt(f'c) stops at 5.8 and f_pc at 3.5 MPa. v_c = 0.083 (1.5 + 40 d / 6000) 5.8 + 0.3 x 3.5 + V_p / (6000 d).
    published: false
    case: {<<: *plain, slab: {<<: *stressed, fck: 40, sigma_cp: 4}, support: {shape: rectangle, x: 1250, y: 1250},
           loads: [{V: 900, V_pd: 150}]}
    expect: {b_o: 6000, f_pc: 3.5, v_p: 0.1, v_c: 2.6744}

  - title: Just over 0.9 MPa in the weaker direction
    source: 273 / 300 is 0.91 MPa, and f_pc is the mean of that and 2 MPa.
    published: false
    case: {<<: *plain, slab: {<<: *slab, rho_x: 0.01, rho_y: 0.01, nx: 600, ny: 273}, loads: [{V: 950}]}
    expect: {f_pc_least: 0.91, v_c: 2.0249}
    cautions: {}

  - title: Just under it
    source: 267 / 300 is 0.89 MPa, so v_c = 0.33 sqrt(30), with nothing for the tendons.
    published: false
    case: {<<: *plain, slab: {<<: *slab, rho_x: 0.01, rho_y: 0.01, nx: 600, ny: 267}, loads: [{V: 800, V_pd: 100}]}
    expect: {v_c: 1.8075}
    notes: [prestress_unused, tendons_unused]

  - title: An edge just beyond 4h
    source: It is 1210 mm away, so the prestress counts.
    published: false
    case: {<<: *prestressed, loads: [{V: 100}], edges: {west: 1210}}
    expect: {v_c: 2.1884}

  - title: An edge just within 4h
    source: It is 1190 mm away, so v_c = 0.33 sqrt(30).
    published: false
    case: {<<: *prestressed, loads: [{V: 100}], edges: {west: 1190}}
    expect: {v_c: 1.8075}
    notes: [prestress_unused]

  - title: A notch just beyond 4h
    source: Its corner is 856 sqrt(2) = 1211 mm away.
    published: false
    case: {<<: *prestressed, loads: [{V: 100}], notch: {corner: north_west, x: 856, y: 856}}
    expect: {v_c: 2.1884}

  - title: A notch just within 4h
    source: Its corner is 842 sqrt(2) = 1191 mm away.
    published: false
    case: {<<: *prestressed, loads: [{V: 100}], notch: {corner: north_west, x: 842, y: 842}}
    expect: {v_c: 1.8075}
    notes: [prestress_unused]

  - title: Tendons that take more than the load
    source: V_p is over V.
    published: false
    case: {<<: *prestressed, loads: [{V: 100, V_pd: 101}]}
    status: invalid
    refused_by: [relief_beyond_load]

  # Walls
  - title: The end of a wall
    source: l = 1.5d; b_o = t + d + 2 (l + d / 2); alpha_s is an edge column's.
    published: false
    case: {<<: *plain, support: {shape: wall_end, thickness: 200, towards: west}, loads: [{V: 100}]}
    status: ok_unreinforced
    expect: {location: wall_end, wall_length: 375, b_o: 1450, alpha_s: 30}
    notes: [wall_interpreted]

  - title: The corner of two walls
    source: l = 2t; b_o = 2 (l + d / 2); alpha_s is a corner column's.
    published: false
    case: {<<: *plain, support: {shape: wall_corner, thickness: 150, towards: south_west}, loads: [{V: 50}]}
    status: ok_unreinforced
    expect: {location: wall_corner, wall_length: 300, b_o: 850, alpha_s: 20}

  # Integrity steel
  - title: Two bottom bars each way
    source: Clause 8.7.4.2 asks for two.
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
    expect: {integrity_unchecked: "integrity steel, two bottom bars each way, through the column (8.7.4.2)"}

  - title: A head that the west edge cuts
    source: 2400 / (1000 - 300).
    published: false
    case: {slab: {h: 250, fck: 30, d: 210}, support: {shape: rectangle, x: 400, y: 400},
           reinforcement: {kind: none}, loads: [{V: 300}], edges: {west: 0}, head: {x: 1000, y: 2400, h: 500}}
    expect: {beta_c: 3.4286}

  - title: A head that the south edge cuts
    source: 2400 / (1000 - 300).
    published: false
    case: {slab: {h: 250, fck: 30, d: 210}, support: {shape: rectangle, x: 400, y: 400},
           reinforcement: {kind: none}, loads: [{V: 300}], edges: {south: 0}, head: {x: 2400, y: 1000, h: 500}}
    expect: {beta_c: 3.4286}

  - title: A head that just holds its inner section
    source: It projects by 210, and (210 + 200) / 2 = 205. Inside, b_o = 4 x (400 + 410).
    published: false
    case: {slab: {h: 250, fck: 30, d: 210}, support: {shape: rectangle, x: 400, y: 400},
           reinforcement: {kind: none}, loads: [{V: 300}], head: {x: 820, y: 820, h: 450}}
    expect: {wide_head: true, head.b_o: 3240}

  - title: A head that just does not
    source: It projects by 200.
    published: false
    case: {slab: {h: 250, fck: 30, d: 210}, support: {shape: rectangle, x: 400, y: 400},
           reinforcement: {kind: none}, loads: [{V: 300}], head: {x: 800, y: 800, h: 450}}
    expect: {wide_head: false, h_H_ef: 200}

  - title: A rib
    source: It projects by 150 one way, so 2 x 150 - 210 of its depth counts.
    published: false
    case: {slab: {h: 250, fck: 30, d: 210}, support: {shape: rectangle, x: 400, y: 400},
           reinforcement: {kind: none}, loads: [{V: 300}], head: {x: 700, y: 3000, h: 450}}
    expect: {d_H: 300}
