# The manual has no worked example. Each figure is worked, without Punchgraph, from the formulas in its example's
# source. Unless a case says otherwise, d is 200 mm and f'c is 32 MPa.
examples:
  # Strength
  - title: Internal column with two moments, equations 12, 13 and 15 to 18
    source: >-
      Three rails on the short sides and four on the long. k = A_v f_vy (d / s) (u / a) / V_uo. V_u = V_uo / (1 / (0.75
      + k) + u M / (8 V a d)). u_out = 2000 + 4 sqrt(2) x 750 + pi d, at 0.17 sqrt(f'c).
    case: &plain
      slab: &slab {h: 250, fck: 32, d: 200}
      support: {shape: rectangle, x: 400, y: 600}
      loads: [{V: 750, Mx: 60, My: 40}]
      reinforcement: &studs {diameter: 12, rails: 14, per_rail: 6, first: 100, spacing: 130}
    status: ok_reinforced
    expect: {A_v_x: 339.29, A_v_y: 452.39, k_x: 1.1308, k_y: 1.1308, phi_V_u_studs: 1066.9, u_out: 6871,
             phi_V_u_out: 787.28, V_u_studs_x: 1567.2, V_u_studs_y: 1524.1, V_uo_out: 1321.5}
    passes: [strut, rows_for_stud_factor, with_reinforcement, first_row_not_too_near, first_row_not_too_far,
             stud_spacing, two_rails_a_side, rail_spacing, rails_near_corners, rails_square, two_rows, stud_fits_slab,
             stud_spans_slab, heads_apart, rails_apart, heads_clear_support, outside_reinforcement, least_stud_factor]

  - title: No moment, equation 14
    source: V_u = 0.75 V_uo + A_v f_vy (d / s) (u / a).
    case: {<<: *plain, loads: [{V: 1390}], reinforcement: {<<: *studs, spacing: 135}}
    status: fails
    expect: {phi_V_u_studs: 1386.5}
    fails: [with_reinforcement]

  - title: Edge column with an overhang, equations 12 to 18
    source: >-
      a_x = 650. The rails along the overhang give no area, so each side has three. u_out = 2 x 550 + 400 + 2 sqrt(2) x
      750 + pi d / 2.
    case:
      slab: *slab
      support: {shape: rectangle, x: 400, y: 400}
      edges: {west: 150}
      loads: [{V: 400, ex: 120, ey: 40}]
      reinforcement:
        diameter: 12
        spacing: 130
        rails: [{at: [300, -200], direction: 0, studs: 6}, {at: [300, 0], direction: 0, studs: 6},
                {at: [300, 200], direction: 0, studs: 6}, {at: [-280, 300], direction: 90, studs: 6},
                {at: [-200, 300], direction: 90, studs: 6}, {at: [0, 300], direction: 90, studs: 6},
                {at: [200, 300], direction: 90, studs: 6}, {at: [-280, -300], direction: 270, studs: 6},
                {at: [-200, -300], direction: 270, studs: 6}, {at: [0, -300], direction: 270, studs: 6},
                {at: [200, -300], direction: 270, studs: 6}]
    status: ok_reinforced
    expect: {A_v_x: 339.29, A_v_y: 339.29, k_x: 1.0438, k_y: 1.1308, phi_V_u_studs: 622.11, u_out: 3935.5,
             phi_V_u_out: 418.88}
    passes: [heads_clear_edges]

  - title: Corner column, equations 12 to 18
    source: u = 1000 and a = 500, with centre lines 50 from the centre. u_out = 2 x 400 + sqrt(2) x 750 + pi d / 4.
    case: &corner
      slab: *slab
      support: {shape: rectangle, x: 400, y: 400}
      edges: {west: 0, south: 0}
      loads: [{V: 230, ex: 100, ey: 120}]
      reinforcement: &pairs
        diameter: 12
        spacing: 130
        rails: [{at: [300, 0], direction: 0, studs: 6}, {at: [300, 200], direction: 0, studs: 6},
                {at: [0, 300], direction: 90, studs: 6}, {at: [200, 300], direction: 90, studs: 6}]
    status: ok_reinforced
    expect: {k_x: 0.90466, k_y: 0.90466, phi_V_u_studs: 389.2, u_out: 2017.7, phi_V_u_out: 249.8}
    passes: [two_rails_a_side]

  - title: Circular column, equations 12 to 18
    source: u = 700 pi and a = 700, with two rails a side. u_out = 4 x 210 + 4 sqrt(2) (983.8 - 105) + pi d.
    case:
      slab: *slab
      support: {shape: circle, diameter: 500}
      loads: [{V: 700, ex: 50}]
      reinforcement:
        diameter: 16
        spacing: 130
        rails: [{at: [333.8, -105], direction: 0, studs: 6}, {at: [333.8, 105], direction: 0, studs: 6},
                {at: [-105, 333.8], direction: 90, studs: 6}, {at: [105, 333.8], direction: 90, studs: 6},
                {at: [-333.8, -105], direction: 180, studs: 6}, {at: [-333.8, 105], direction: 180, studs: 6},
                {at: [-105, -333.8], direction: 270, studs: 6}, {at: [105, -333.8], direction: 270, studs: 6}]
    status: ok_reinforced
    expect: {k_x: 1.1488, k_y: 1.1488, phi_V_u_studs: 947.69, u_out: 6439.6, phi_V_u_out: 789.47}

  - title: Re-entrant corner, equations 12 to 18
    source: >-
      u = 4 c + 3 d. The two sides at the notch have two rails, and the others three. u_out = 1600 + 3 sqrt(2) x 750 + 3
      pi d / 4.
    case:
      slab: *slab
      support: {shape: rectangle, x: 400, y: 400}
      notch: {corner: north_east, x: 0, y: 0}
      loads: [{V: 600}]
      reinforcement:
        diameter: 12
        spacing: 130
        rails: [{at: [300, -200], direction: 0, studs: 6}, {at: [300, 0], direction: 0, studs: 6},
                {at: [-200, 300], direction: 90, studs: 6}, {at: [0, 300], direction: 90, studs: 6},
                {at: [-300, -200], direction: 180, studs: 6}, {at: [-300, 0], direction: 180, studs: 6},
                {at: [-300, 200], direction: 180, studs: 6}, {at: [-200, -300], direction: 270, studs: 6},
                {at: [0, -300], direction: 270, studs: 6}, {at: [200, -300], direction: 270, studs: 6}]
    status: ok_reinforced
    expect: {location: reentrant, k_x: 0.75388, k_y: 0.75388, phi_V_u_studs: 890.88, u_out: 5253.2, phi_V_u_out: 707.26}

  - title: An opening that shades most of a side, equation 13
    source: The shadow takes 600 x 250 / 350 of the east side. The rest of that side gets no help from studs.
    case:
      slab: *slab
      support: {shape: rectangle, x: 400, y: 400}
      openings: [{shape: rectangle, x: 300, y: 500, at: [500, 0]}]
      loads: [{V: 300}]
      reinforcement:
        diameter: 12
        spacing: 130
        rails: [{at: [-200, 300], direction: 90, studs: 6}, {at: [0, 300], direction: 90, studs: 6},
                {at: [200, 300], direction: 90, studs: 6}, {at: [-300, -200], direction: 180, studs: 6},
                {at: [-300, 0], direction: 180, studs: 6}, {at: [-300, 200], direction: 180, studs: 6},
                {at: [-200, -300], direction: 270, studs: 6}, {at: [0, -300], direction: 270, studs: 6},
                {at: [200, -300], direction: 270, studs: 6}]
    status: ok_reinforced
    expect: {acting_share: 0.5, u: 1971.4, u_v: 1800, k_x: 1.0325, k_y: 1.0325, phi_V_u_studs: 946.22}
    passes: [heads_clear_openings]

  - title: A far opening is deducted from both perimeters, equations 2 and 16
    source: The tangents take 2 x 300 x 100 / 1450 from u and 2 x 1050 x 100 / 1450 from u_out.
    case:
      <<: *corner
      openings: [{shape: rectangle, x: 200, y: 200, at: [1550, 0]}]
      reinforcement:
        diameter: 12
        spacing: 130
        rails: [{at: [300, -100], direction: 0, studs: 6}, {at: [300, 200], direction: 0, studs: 6},
                {at: [0, 300], direction: 90, studs: 6}, {at: [200, 300], direction: 90, studs: 6}]
    expect: {u: 958.62, k_x: 0.90466, k_y: 0.90466, phi_V_u_studs: 375.05, u_out: 1872.9, phi_V_u_out: 232.64}
    notes: [far_opening]

  - title: An opening 495 from the perimeter
    source: 2.5 b_o is 500.
    case: {<<: *corner, openings: [{shape: rectangle, x: 100, y: 200, at: [845, 0]}]}
    expect: {far_opening: false}

  - title: An opening 505 from the perimeter
    source: 2.5 b_o is 500.
    case: {<<: *corner, openings: [{shape: rectangle, x: 100, y: 200, at: [855, 0]}]}
    expect: {far_opening: true}

  - title: Prestress over 3.45 MPa, equation 16
    source: V_uo,out = u_out d (0.17 sqrt(f'c) + 0.3 x 3.5).
    case: {<<: *plain, slab: {<<: *slab, sigma_cp: 3.5}}
    expect: {V_uo_out: 2764.4, k_x: 0.73149}
    notes: [high_prestress]

  - title: Prestress under 3.45 MPa
    source: 3.4 MPa raises no note.
    case: {<<: *corner, slab: {<<: *slab, sigma_cp: 3.4}}
    expect: {high_prestress: false}

  - title: One row too few, equations 17 and 18
    source: u_out = 2000 + 4 sqrt(2) x 620 + pi d.
    case: {<<: *plain, reinforcement: {<<: *studs, per_rail: 5}}
    status: fails
    expect: {u_out: 6135.6, phi_V_u_out: 703.02}
    fails: [outside_reinforcement]

  - title: k just over 0.25, equation 13
    source: A prestress of 16.3 MPa raises V_uo, and so lowers k.
    case: {<<: *corner, slab: {<<: *slab, sigma_cp: 16.3}}
    expect: {k_x: 0.25538}
    passes: [least_stud_factor]

  - title: k just under 0.25, equation 13
    source: A prestress of 17.3 MPa raises V_uo, and so lowers k.
    case: {<<: *corner, slab: {<<: *slab, sigma_cp: 17.3}}
    expect: {k_x: 0.24461}
    fails: [least_stud_factor]

  - title: The user's own limit of 1.2
    source: V is 750 / 641.7 = 1.169 times the strength without studs.
    case: {<<: *plain, options: {strength_limit: 1.2}}
    passes: [own_limit]

  - title: The user's own limit of 1.15
    source: V is 750 / 641.7 = 1.169 times the strength without studs.
    case: {<<: *plain, options: {strength_limit: 1.15}}
    fails: [own_limit]

  # Detailing
  - title: Limits in a slab of 250
    source: Studs are 200 tall and 0.7 x 200 apart. The first stands 0.35d to 0.5d out.
    case: *corner
    expect: {stud_height: 200, stud_height_step: 10, stud_height_min: 100, s_0_min: 70, s_0_max: 100, s_r_max: 140,
             s_t_max_inner: 250, s_r_min: 45, rail_overhang: 100}

  - title: Limits in a slab of 1000
    source: Studs are at most 500 apart, and rails 600.
    case: {<<: *corner, slab: {h: 1000, fck: 32, d: 900}}
    expect: {s_r_max: 500, s_t_max_inner: 600}
    fails: [first_row_not_too_near]

  - title: The limit of 0.75 D
    source: It governs only with studs taller than the slab, so their room is pinned.
    case: {<<: *corner, overrides: {stud_room: 300}}
    expect: {s_r_max: 187.5}

  - title: Fewer rows than k counts
    source: d / s is 4, and each rail has three studs.
    case:
      <<: *corner
      reinforcement:
        diameter: 12
        spacing: 50
        rails: [{at: [300, 0], direction: 0, studs: 3}, {at: [300, 200], direction: 0, studs: 3},
                {at: [0, 300], direction: 90, studs: 3}, {at: [200, 300], direction: 90, studs: 3}]
    status: fails
    fails: [rows_for_stud_factor]

  - title: First stud too far out
    source: 105 is more than 0.5d.
    case:
      <<: *corner
      reinforcement:
        diameter: 12
        spacing: 130
        rails: [{at: [305, 0], direction: 0, studs: 6}, {at: [305, 200], direction: 0, studs: 6},
                {at: [0, 305], direction: 90, studs: 6}, {at: [200, 305], direction: 90, studs: 6}]
    status: fails
    fails: [first_row_not_too_far]

  - title: Studs too far apart
    source: 145 is more than 0.7 times their height.
    case: {<<: *corner, reinforcement: {<<: *pairs, spacing: 145}}
    status: fails
    fails: [stud_spacing]

  - title: Rails too far apart
    source: 260 is more than D.
    case:
      <<: *corner
      reinforcement:
        diameter: 12
        spacing: 130
        rails: [{at: [300, -60], direction: 0, studs: 6}, {at: [300, 200], direction: 0, studs: 6},
                {at: [0, 300], direction: 90, studs: 6}, {at: [200, 300], direction: 90, studs: 6}]
    status: fails
    fails: [rail_spacing]

  - title: A rail too far from the edge
    source: 260 is more than D.
    case:
      <<: *corner
      reinforcement:
        diameter: 12
        spacing: 130
        rails: [{at: [300, 60], direction: 0, studs: 6}, {at: [300, 200], direction: 0, studs: 6},
                {at: [0, 300], direction: 90, studs: 6}, {at: [200, 300], direction: 90, studs: 6}]
    status: fails
    fails: [rail_spacing]

  - title: A gap behind a short rail
    source: Beyond the middle rail, its neighbours are 340 apart.
    case:
      <<: *corner
      reinforcement:
        diameter: 12
        spacing: 130
        rails: [{at: [300, -140], direction: 0, studs: 6}, {at: [300, 30], direction: 0, studs: 3},
                {at: [300, 200], direction: 0, studs: 6}, {at: [0, 300], direction: 90, studs: 6},
                {at: [200, 300], direction: 90, studs: 6}]
    status: fails
    expect: {A_v_y: 226.19}
    fails: [rail_spacing]

  - title: One rail on a side
    source: The east side has no shadow, so it needs two.
    case:
      <<: *corner
      reinforcement:
        diameter: 12
        spacing: 130
        rails: [{at: [300, 30], direction: 0, studs: 6}, {at: [0, 300], direction: 90, studs: 6},
                {at: [200, 300], direction: 90, studs: 6}]
    status: fails
    fails: [two_rails_a_side]

  - title: A bare corner within the limit
    source: Two sides are bare for 120 + 128, and D is 250.
    case:
      <<: *corner
      reinforcement:
        diameter: 12
        spacing: 130
        rails: [{at: [300, -100], direction: 0, studs: 6}, {at: [300, 80], direction: 0, studs: 6},
                {at: [-100, 300], direction: 90, studs: 6}, {at: [72, 300], direction: 90, studs: 6}]
    passes: [rails_near_corners]

  - title: A bare corner beyond the limit
    source: Two sides are bare for 120 + 132, and D is 250.
    case:
      <<: *corner
      reinforcement:
        diameter: 12
        spacing: 130
        rails: [{at: [300, -100], direction: 0, studs: 6}, {at: [300, 80], direction: 0, studs: 6},
                {at: [-100, 300], direction: 90, studs: 6}, {at: [68, 300], direction: 90, studs: 6}]
    status: fails
    fails: [rails_near_corners]

  - title: A slanting rail
    source: It leaves the corner at 45 degrees.
    case:
      <<: *corner
      reinforcement:
        diameter: 12
        spacing: 130
        rails: [{at: [300, 0], direction: 0, studs: 6}, {at: [300, 200], direction: 0, studs: 6},
                {at: [0, 300], direction: 90, studs: 6}, {at: [200, 300], direction: 90, studs: 6},
                {at: [270, 270], direction: 45, studs: 3}]
    status: fails
    fails: [rails_square]

  - title: Two rows
    source: The least that is allowed.
    case:
      <<: *corner
      reinforcement:
        diameter: 12
        spacing: 130
        rails: [{at: [300, 0], direction: 0, studs: 2}, {at: [300, 200], direction: 0, studs: 2},
                {at: [0, 300], direction: 90, studs: 2}, {at: [200, 300], direction: 90, studs: 2}]
    passes: [two_rows]

  - title: One row
    source: A rail needs two studs.
    case:
      <<: *corner
      reinforcement:
        diameter: 12
        spacing: 130
        rails: [{at: [300, 0], direction: 0, studs: 1}, {at: [300, 200], direction: 0, studs: 1},
                {at: [0, 300], direction: 90, studs: 1}, {at: [200, 300], direction: 90, studs: 1}]
    status: fails
    fails: [two_rows]

  - title: Studs that do not fit
    source: Heads of 36 stand 10 from the face, 20 from an edge, 15 from each other and 10 from an opening.
    case:
      <<: *corner
      openings: [{shape: rectangle, x: 100, y: 100, at: [260, 600]}]
      reinforcement:
        diameter: 12
        spacing: 130
        height: 210
        rails: [{at: [210, -180], direction: 0, studs: 6}, {at: [210, -165], direction: 0, studs: 6},
                {at: [0, 210], direction: 90, studs: 6}, {at: [200, 210], direction: 90, studs: 6}]
    status: fails
    fails: [stud_fits_slab, heads_apart, rails_apart, heads_clear_support, heads_clear_edges, heads_clear_openings]

  - title: Short studs
    source: 180 is more than one step short of the covers.
    case: {<<: *corner, reinforcement: {<<: *pairs, height: 180}}
    status: fails
    fails: [stud_spans_slab]

  - title: A diameter outside the range
    source: The range is 12, 16, 20 and 24 mm.
    case: {<<: *corner, reinforcement: {<<: *pairs, diameter: 25}}
    status: invalid
    refused_by: [stud_not_in_range]

  - title: 20 mm studs
    source: A_v = 2 x pi x 20^2 / 4.
    case: {<<: *corner, reinforcement: {<<: *pairs, diameter: 20}}
    status: ok_reinforced
    expect: {A_v_x: 628.32}

  - title: 24 mm studs
    source: A_v = 2 x pi x 24^2 / 4.
    case: {<<: *corner, reinforcement: {<<: *pairs, diameter: 24}}
    status: ok_reinforced
    expect: {A_v_x: 904.78}

  - title: Just room for the shortest stud
    source: The room is 150 - 50, and the shortest stud is 100 tall.
    case: {<<: *corner, slab: {h: 150, fck: 32, d: 110}}
    passes: [stud_fits_slab]

  - title: No room for the shortest stud
    source: The room is 149 - 50, and the shortest stud is 100 tall.
    case: {<<: *corner, slab: {h: 149, fck: 32, d: 110}}
    status: fails
    fails: [stud_fits_slab]

  # A step in the slab
  - title: Heads with just their cover at a step
    source: The rail at x = 0 is 43.5 from the step and needs 36 / 2 + 25 of cover, so all 24 studs are 280 tall.
    case: {<<: *corner, slab: {<<: *slab, step: {side: east, at: -43.5, h: 330, face: top}},
           reinforcement: {<<: *pairs}}
    status: ok_reinforced
    expect: {step_clearance: 43, stud_height_thick: 280, layout_steel: 1.168e+06}
    passes: [tall_stud_fits_slab, tall_stud_spans_slab, stated_heights]
    notes: [stepped]

  - title: Heads just short of their cover at a step
    source: The rail at x = 0 is 42.5 from the step, so its six studs are 200 tall.
    case: {<<: *corner, slab: {<<: *slab, step: {side: east, at: -42.5, h: 330, face: top}}}
    status: ok_reinforced
    expect: {layout_steel: 1.1137e+06}

  - title: Short studs in the thicker part
    source: The rail at x = 0 clears the step, and is given studs of 200 where 280 fit.
    case:
      <<: *corner
      slab: {<<: *slab, step: {side: east, at: -43.5, h: 330, face: top}}
      reinforcement:
        diameter: 12
        spacing: 130
        rails: [{at: [300, 0], direction: 0, studs: 6, height: 280}, {at: [300, 200], direction: 0, studs: 6, height: 280},
                {at: [0, 300], direction: 90, studs: 6, height: 200}, {at: [200, 300], direction: 90, studs: 6, height: 280}]
    status: fails
    fails: [stated_heights]

  - title: Two heights, each in its part
    source: The rail at x = 0 is too near the step, and is given the short studs.
    case:
      <<: *corner
      slab: {<<: *slab, step: {side: east, at: -42.5, h: 330, face: top}}
      reinforcement:
        diameter: 12
        spacing: 130
        rails: [{at: [300, 0], direction: 0, studs: 6, height: 280}, {at: [300, 200], direction: 0, studs: 6, height: 280},
                {at: [0, 300], direction: 90, studs: 6, height: 200}, {at: [200, 300], direction: 90, studs: 6, height: 280}]
    status: ok_reinforced
    passes: [stated_heights]

  - title: Tall studs that break the cover
    source: 290 is more than the room in a slab of 330.
    case:
      <<: *corner
      slab: {<<: *slab, step: {side: east, at: 100, h: 330, face: top}}
      reinforcement:
        diameter: 12
        spacing: 130
        rails: [{at: [300, 0], direction: 0, studs: 6, height: 290}, {at: [300, 200], direction: 0, studs: 6, height: 290},
                {at: [0, 300], direction: 90, studs: 6, height: 200}, {at: [200, 300], direction: 90, studs: 6, height: 290}]
    status: fails
    fails: [tall_stud_fits_slab]

  - title: Tall studs that fall short
    source: 260 is more than one step short of the covers.
    case:
      <<: *corner
      slab: {<<: *slab, step: {side: east, at: 100, h: 330, face: top}}
      reinforcement:
        diameter: 12
        spacing: 130
        rails: [{at: [300, 0], direction: 0, studs: 6, height: 260}, {at: [300, 200], direction: 0, studs: 6, height: 260},
                {at: [0, 300], direction: 90, studs: 6, height: 200}, {at: [200, 300], direction: 90, studs: 6, height: 260}]
    status: fails
    fails: [tall_stud_spans_slab]

  - title: Steel with no step
    source: 24 studs of 200, and four rails of 650 + 2 x 100 with a section of 120 mm2.
    case: *corner
    expect: {layout_steel: 9.5087e+05}
