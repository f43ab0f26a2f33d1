# The document has no worked example. Each figure is worked, without Punchgraph, from the formulas in its example's
# source. Unless a case says otherwise, d is 200 mm and f'c is 32 MPa.
examples:
  # Strength
  - title: Internal column with two moments, both strips and their least areas
    source: >-
      Three rails on the short sides and four on the long. k = A_v f_vy (d / s) (u / a) / V_uo. Each strip has V_uo / (1
      / (1 + k) + u M / (8 V a d)), and needs an area of 0.35 s / f_vy times its width.
    case: &plain
      slab: &slab {h: 250, fck: 32, d: 200}
      support: {shape: rectangle, x: 400, y: 600}
      loads: [{V: 750, Mx: 60, My: 40}]
      reinforcement: &studs {diameter: 12, rails: 14, per_rail: 5, first: 100, spacing: 130}
    status: ok_reinforced
    expect: {A_v_x: 339.29, A_v_y: 452.39, k_x: 1.1308, k_y: 1.1308, phi_V_u_studs: 1170.2, V_ut_x: 1723.7,
             V_us_x: 1723.7, V_ut_y: 1671.7, V_us_y: 1671.7, A_v_min_x: 54.6, A_v_min_y: 72.8}
    passes: [strut, rows_for_stud_factor, with_reinforcement, first_row_not_too_near, first_row_not_too_far,
             stud_spacing, two_rails_a_side, rail_spacing, rails_near_corners, rails_square, two_rows, stud_fits_slab,
             stud_spans_slab, heads_apart, rails_apart, heads_clear_support, least_area_x, least_area_y, reach,
             least_stud_spacing, least_rail_spacing, depth_for_reinforcement]
    notes: [small_heads]

  - title: No moment, V_uo (1 + k)
    source: V_u = V_uo + A_v f_vy (d / s) (u / a).
    case: {<<: *plain, loads: [{V: 1580}], reinforcement: {<<: *studs, spacing: 135}}
    status: fails
    expect: {phi_V_u_studs: 1574.9}
    fails: [with_reinforcement]

  - title: Edge column with an overhang, both strips
    source: a_x = 650. The rails along the overhang give no area, so each side has three.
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
                {at: [-180, 300], direction: 90, studs: 6}, {at: [0, 300], direction: 90, studs: 6},
                {at: [200, 300], direction: 90, studs: 6}, {at: [-280, -300], direction: 270, studs: 6},
                {at: [-180, -300], direction: 270, studs: 6}, {at: [0, -300], direction: 270, studs: 6},
                {at: [200, -300], direction: 270, studs: 6}]
    status: ok_reinforced
    expect: {A_v_x: 339.29, A_v_y: 339.29, k_x: 1.0438, k_y: 1.1308, phi_V_u_studs: 678.36}
    passes: [heads_clear_edges]

  - title: Corner column, both strips
    source: u = 1000 and a = 500, with centre lines 50 from the centre.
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
    expect: {k_x: 0.90466, k_y: 0.90466, phi_V_u_studs: 439.6}
    passes: [two_rails_a_side]

  - title: Circular column, both strips
    source: u = 700 pi and a = 700, with two rails a side.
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
    expect: {k_x: 1.1488, k_y: 1.1488, phi_V_u_studs: 1050.7}

  - title: Re-entrant corner, both strips
    source: u = 4 c + 3 d. The two sides at the notch have two rails, and the others three.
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
    expect: {location: reentrant, k_x: 0.75388, k_y: 0.75388, phi_V_u_studs: 1039}

  - title: An opening that shades most of a side, k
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
    expect: {acting_share: 0.5, u: 1971.4, u_v: 1800, k_x: 1.0325, k_y: 1.0325, phi_V_u_studs: 1078.9}
    passes: [heads_clear_openings]

  - title: An opening beyond 2.5 b_o takes nothing
    source: It is 1150 from the perimeter, and b_o is 200.
    case: {<<: *corner, openings: [{shape: rectangle, x: 200, y: 200, at: [1550, 0]}]}
    status: ok_reinforced
    expect: {u: 1000, k_y: 0.90466}

  - title: Too little area in a deep slab
    source: Two studs give 226 mm2, and 0.35 x 850 x 450 / 500 is more.
    case:
      <<: *corner
      slab: {h: 1000, fck: 32, d: 900}
      reinforcement:
        diameter: 12
        spacing: 450
        rails: [{at: [650, 0], direction: 0, studs: 6}, {at: [650, 200], direction: 0, studs: 6},
                {at: [0, 650], direction: 90, studs: 6}, {at: [200, 650], direction: 90, studs: 6}]
    status: fails
    expect: {A_v_min_x: 267.75, A_v_min_y: 267.75}
    fails: [least_area_x, least_area_y]

  - title: Studs that the manual of 2018 would find too short
    source: Outside them, u_out = 2000 + 4 sqrt(2) x 620 + pi d, and 0.7 u_out d 0.17 sqrt(f'c) / 1.175 is 703.02 kN.
    case: *plain
    status: ok_reinforced
    cautions: {no_outer_check: 1.0668}

  - title: The same studs, checked outside
    source: The option makes that a check.
    case: {<<: *plain, options: {check_outside: true}}
    status: fails
    expect: {u_out: 6135.6, phi_V_u_out: 703.02}
    fails: [outside_reinforcement]

  - title: One more row
    source: u_out = 2000 + 4 sqrt(2) x 750 + pi d would carry 787 kN.
    case: {<<: *plain, reinforcement: {<<: *studs, per_rail: 6}}
    status: ok_reinforced
    cautions: {}

  # Detailing
  - title: Limits in a slab of 250
    source: The room is 250 - 50 - 5, so studs are 190 tall and 0.7 x 195 apart. They run from 0.5d to 2.5d.
    case: *corner
    expect: {stud_height: 190, stud_height_step: 10, stud_height_min: 90, s_0_min: 95, s_0_max: 100, s_r_max: 136.5,
             s_t_max_inner: 250, s_r_min: 45, rail_overhang: 100, least_reach: 500, s_t_min: 100, s_least: 45,
             h_least: 150}

  - title: Limits in a slab of 1000
    source: Studs are at most 500 apart, and rails 600.
    case: {<<: *corner, slab: {h: 1000, fck: 32, d: 900}}
    expect: {s_r_max: 500, s_t_max_inner: 600}
    fails: [first_row_not_too_near]

  - title: The limit of 0.75 D
    source: It governs only with studs taller than the slab, so their room is pinned.
    case: {<<: *corner, overrides: {stud_room: 300}}
    expect: {s_r_max: 187.5}

  - title: Room for the studs in a thin slab
    source: h_s = 150 - 30 - 30 - 5.
    case: {<<: *corner, slab: {h: 150, fck: 32, d: 105, cover_top: 30, cover_bottom: 30}}
    expect: {stud_room: 85, stud_height: 80}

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

  - title: Rails that stop short of 2.5d
    source: 100 + 3 x 130 is less than 500.
    case:
      <<: *corner
      reinforcement:
        diameter: 12
        spacing: 130
        rails: [{at: [300, 0], direction: 0, studs: 4}, {at: [300, 200], direction: 0, studs: 4},
                {at: [0, 300], direction: 90, studs: 4}, {at: [200, 300], direction: 90, studs: 4}]
    status: fails
    expect: {last_stud: 490}
    fails: [reach]

  - title: Rails too close
    source: 95 is less than 100.
    case:
      <<: *corner
      reinforcement:
        diameter: 12
        spacing: 130
        rails: [{at: [300, 0], direction: 0, studs: 6}, {at: [300, 105], direction: 0, studs: 6},
                {at: [300, 200], direction: 0, studs: 6}, {at: [0, 300], direction: 90, studs: 6},
                {at: [200, 300], direction: 90, studs: 6}]
    status: fails
    fails: [least_rail_spacing]

  - title: 16 mm studs, too close and in too thin a slab
    source: They need a spacing of 55 and a slab of 175.
    case: {<<: *corner, slab: {h: 170, fck: 32, d: 130}, reinforcement: {<<: *pairs, diameter: 16, spacing: 50}}
    status: fails
    expect: {s_least: 55, h_least: 175}
    fails: [least_stud_spacing, depth_for_reinforcement]

  - title: 20 mm studs
    source: They need a slab of 200. Their heads of 60 keep 10 apart.
    case: {<<: *corner, reinforcement: {<<: *pairs, diameter: 20}}
    status: ok_reinforced
    expect: {s_least: 70, h_least: 200}

  - title: 24 mm studs 360 tall
    source: h_s = 415 - 50 - 5, and the least is 360.
    case: {<<: *corner, slab: {h: 415, fck: 32, d: 200}, reinforcement: {<<: *pairs, diameter: 24}}
    expect: {stud_height: 360, h_least: 200}
    passes: [least_stud_height]

  - title: 24 mm studs 350 tall
    source: h_s = 405 - 50 - 5, and the least is 360.
    case: {<<: *corner, slab: {h: 405, fck: 32, d: 200}, reinforcement: {<<: *pairs, diameter: 24}}
    expect: {stud_height: 350, h_least: 200}
    fails: [least_stud_height]

  - title: Heads of 3.15 diameters
    source: Their area is 9.92 times the shank's, and 10 is asked for.
    case: {<<: *corner, overrides: {head_ratio: 3.15}}
    expect: {small_heads: true}

  - title: Heads of 3.17 diameters
    source: Their area is 10.05 times the shank's, and 10 is asked for.
    case: {<<: *corner, overrides: {head_ratio: 3.17}}
    expect: {small_heads: false}

  - title: Just room for the shortest stud
    source: The room is 145 - 50 - 5, and the shortest stud is 90 tall.
    case: {<<: *corner, slab: {h: 145, fck: 32, d: 110}}
    passes: [stud_fits_slab]

  - title: No room for the shortest stud
    source: The room is 144 - 50 - 5, and the shortest stud is 90 tall.
    case: {<<: *corner, slab: {h: 144, fck: 32, d: 110}}
    status: fails
    fails: [stud_fits_slab]

  # A step in the slab
  - title: Heads with just their cover at a step
    source: The rail at x = 0 is 43.5 from the step and needs 36 / 2 + 25 of cover, so all 24 studs are 270 tall.
    case: {<<: *corner, slab: {<<: *slab, step: {side: east, at: -43.5, h: 330, face: top}},
           reinforcement: {<<: *pairs}}
    status: ok_reinforced
    expect: {step_clearance: 43, stud_height_thick: 270, layout_steel: 1.1409e+06}
    passes: [tall_stud_fits_slab, tall_stud_spans_slab, stated_heights]
    notes: [stepped]

  - title: Heads just short of their cover at a step
    source: The rail at x = 0 is 42.5 from the step, so its six studs are 190 tall.
    case: {<<: *corner, slab: {<<: *slab, step: {side: east, at: -42.5, h: 330, face: top}}}
    status: ok_reinforced
    expect: {layout_steel: 1.0866e+06}

  - title: Short studs in the thicker part
    source: The rail at x = 0 clears the step, and is given studs of 190 where 270 fit.
    case:
      <<: *corner
      slab: {<<: *slab, step: {side: east, at: -43.5, h: 330, face: top}}
      reinforcement:
        diameter: 12
        spacing: 130
        rails: [{at: [300, 0], direction: 0, studs: 6, height: 270}, {at: [300, 200], direction: 0, studs: 6, height: 270},
                {at: [0, 300], direction: 90, studs: 6, height: 190}, {at: [200, 300], direction: 90, studs: 6, height: 270}]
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
        rails: [{at: [300, 0], direction: 0, studs: 6, height: 270}, {at: [300, 200], direction: 0, studs: 6, height: 270},
                {at: [0, 300], direction: 90, studs: 6, height: 190}, {at: [200, 300], direction: 90, studs: 6, height: 270}]
    status: ok_reinforced
    passes: [stated_heights]

  - title: Tall studs that break the cover
    source: 280 is more than the room in a slab of 330.
    case:
      <<: *corner
      slab: {<<: *slab, step: {side: east, at: 100, h: 330, face: top}}
      reinforcement:
        diameter: 12
        spacing: 130
        rails: [{at: [300, 0], direction: 0, studs: 6, height: 280}, {at: [300, 200], direction: 0, studs: 6, height: 280},
                {at: [0, 300], direction: 90, studs: 6, height: 190}, {at: [200, 300], direction: 90, studs: 6, height: 280}]
    status: fails
    fails: [tall_stud_fits_slab]

  - title: Tall studs that fall short
    source: 250 is more than one step short of the covers.
    case:
      <<: *corner
      slab: {<<: *slab, step: {side: east, at: 100, h: 330, face: top}}
      reinforcement:
        diameter: 12
        spacing: 130
        rails: [{at: [300, 0], direction: 0, studs: 6, height: 250}, {at: [300, 200], direction: 0, studs: 6, height: 250},
                {at: [0, 300], direction: 90, studs: 6, height: 190}, {at: [200, 300], direction: 90, studs: 6, height: 250}]
    status: fails
    fails: [tall_stud_spans_slab]

  - title: Steel with no step
    source: 24 studs of 190, and four rails of 650 + 2 x 100 with a section of 120 mm2.
    case: *corner
    expect: {layout_steel: 9.2372e+05}
