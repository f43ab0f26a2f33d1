# No worked example is published in the sources. Each figure is worked, without Punchgraph, from the formulas in its
# example's source. Unless a case says otherwise, d is 250 mm, k = 1.894, and the column is round, with u_1 = 1400 pi.
# Round n even rails, the outer perimeter is 2 n (200 + l_s) sin(180 / n) + 3 pi d.
examples:
  # Whole calculations
  - title: Eight rails of four studs
    source: >-
      v_Rd,c = 0.12 k 30^(1/3); V_Rd,sy = 16 A 500 / (1.15 x 1.05); 1.15 / (1.2 + 1.15 x 630 / (40 d)) is under 1.10; u_out =
      1.10 V / (0.10 k 30^(1/3) d); the gap at d is 2 x 450 sin 22.5.
    published: false
    case: &plain
      code: ec2-2004
      slab: &slab {h: 300, fck: 30, d: 250, rho_x: 0.01, rho_y: 0.01}
      support: {shape: circle, diameter: 400}
      loads: [{V: 950}]
      reinforcement: {diameter: 16, rails: 8, per_rail: 4, first: 90, spacing: 180}
    status: ok_reinforced
    expect: {v_Rd_c: 0.70637, v_Rd_max: 1.3845, v_Ed_1: 0.99358, eta: 1.05, f_ywd_ef: 414.08, l_C: 281.25, n_C: 16,
             V_Rd_sy: 1332.1, v_Rd_cs: 1.2115, A_C_req: 2638.4, A_sw_per_s_r: 9.3809, l_s: 630, beta_red: 1.1,
             v_Rd_ca: 0.58864, u_out: 7101.1, u_out_ef: 7438.2, s_t_inner: 344.42, s_t: 635.25}
    notes: [no_approval]

  - title: Its range and its detailing
    source: 0.35d, 0.375d, 0.5d, 0.75d, 1.7d and 3.5d; heads of three diameters.
    published: false
    case: *plain
    expect: {s_0_min: 87.5, s_0_preferred: 93.75, s_0_max: 125, s_r_max: 187.5, s_r_usual: 125, s_t_max_inner: 425,
             s_t_max_outer: 875, head_diameter: 48, rows_C_min: 2, stud_diameters: "10 mm, 12 mm, 14 mm, 16 mm, 20 mm, 25 mm",
             stud_specification: Double-headed studs with an approval for design to EOTA TR 060}

  - title: A light load needs no studs
    source: v_Ed,1 = 1.15 x 200 kN / (u_1 d); with no studs, u_out takes the whole beta.
    published: false
    case: &bare
      code: ec2-2004
      slab: *slab
      support: {shape: circle, diameter: 400}
      loads: [{V: 200}]
    status: ok_unreinforced
    expect: {v_Ed_1: 0.20918, A_C_req: 0, beta_red: 1.15, u_out: 1562.9}

  - title: A layout is designed
    source: A_C,req = 1.15 x 1200 kN / (500 / (1.15 x 1.05)), at 1.78 v_Rd,c, which the amendment's k_max would not allow.
    published: false
    case: {<<: *bare, code: ec2-2004-a1, loads: [{V: 1200}]}
    status: ok_reinforced
    expect: {A_C_req: 3332.7}

  - title: A named approval is what is ordered
    source: The text that is given.
    published: false
    case: {<<: *plain, overrides: {approval: ETA-00/0000}}
    status: ok_reinforced
    expect: {stud_specification: ETA-00/0000}

  # Scope
  - title: A slab of 180 mm takes studs
    source: eta holds at 1.0 under d = 200.
    published: false
    case: {<<: *bare, slab: {<<: *slab, h: 180, d: 140}, loads: [{V: 400}]}
    status: ok_reinforced
    expect: {eta: 1, f_ywd_ef: 434.78}

  - title: A thinner slab
    source: 179 is under 180.
    published: false
    case: {<<: *bare, slab: {<<: *slab, h: 179, d: 140}}
    status: invalid
    refused_by: [slab_too_thin]

  - title: C20, where the concrete caps the steel ratio
    source: rho_l = 0.5 (20 / 1.5) / (500 / 1.15).
    published: false
    case: {<<: *bare, slab: {<<: *slab, fck: 20, rho_x: 0.03, rho_y: 0.03}}
    status: ok_unreinforced
    expect: {rho_l: 0.015333, v_Rd_c: 0.71157}

  - title: Weaker concrete
    source: 19.5 is under 20.
    published: false
    case: {<<: *bare, slab: {<<: *slab, fck: 19.5}}
    status: invalid
    refused_by: [concrete_beyond_method]

  - title: C50, where 0.02 caps the steel ratio
    source: 0.5 (50 / 1.5) / (500 / 1.15) is over 0.02.
    published: false
    case: {<<: *bare, slab: {<<: *slab, fck: 50, rho_x: 0.03, rho_y: 0.03}}
    status: ok_unreinforced
    expect: {rho_l: 0.02, v_Rd_c: 1.0552}

  - title: Stronger concrete
    source: 51 is over 50.
    published: false
    case: {<<: *bare, slab: {<<: *slab, fck: 51}}
    status: invalid
    refused_by: [concrete_beyond_method]

  - title: A support just under 12d round
    source: 4 x 745 is under 3000.
    published: false
    case: {<<: *bare, support: {shape: rectangle, x: 745, y: 745}}
    status: ok_unreinforced
    expect: {support_outline: 2980}

  - title: A support of 12d round, even at an edge
    source: 4 x 750 is 3000.
    published: false
    case: {<<: *bare, support: {shape: rectangle, x: 750, y: 750}, edges: {west: 0}}
    status: invalid
    refused_by: [support_too_large]

  - title: A support twice as long as wide
    source: 600 is 2 x 300.
    published: false
    case: {<<: *bare, support: {shape: rectangle, x: 600, y: 300}}
    status: ok_unreinforced

  - title: A longer support
    source: 610 is over 2 x 300.
    published: false
    case: {<<: *bare, support: {shape: rectangle, x: 610, y: 300}}
    status: invalid
    refused_by: [support_too_long]

  - title: Links
    source: The method has none.
    published: false
    case: {<<: *bare, loads: [{V: 950}], reinforcement: {kind: links}}
    status: invalid
    refused_by: [links_beyond_method]

  - title: Studs that are too strong
    source: 510 is over 500.
    published: false
    case: {<<: *plain, options: {f_ywk: 510}}
    status: invalid
    refused_by: [studs_too_strong]

  # The concrete
  - title: Just within the resistance of the concrete
    source: v_Rd,c u_1 d / 1.15 = 675.4 kN.
    published: false
    case: {<<: *bare, loads: [{V: 675}], reinforcement: {kind: none}}
    status: ok_unreinforced

  - title: Just beyond it
    source: v_Rd,c u_1 d / 1.15 = 675.4 kN.
    published: false
    case: {<<: *bare, loads: [{V: 676}], reinforcement: {kind: none}}
    status: fails
    fails: [without_reinforcement]

  - title: A support just over 4d round
    source: u_0 = 4.08d, so C = 0.18 / 1.5.
    published: false
    case: {<<: *bare, support: {shape: rectangle, x: 255, y: 255}}
    status: ok_unreinforced
    expect: {C_Rd_c_tr: 0.12}

  - title: A support just under 4d round
    source: u_0 = 3.84d, so C = 0.12 (0.384 + 0.6).
    published: false
    case: {<<: *bare, support: {shape: rectangle, x: 240, y: 240}}
    status: ok_unreinforced
    expect: {C_Rd_c_tr: 0.11808, v_Rd_c: 0.69507}

  - title: A small support stops at 0.15
    source: u_0 = 2d, and 0.18 x 0.8 is under 0.15.
    published: false
    case: {<<: *bare, support: {shape: rectangle, x: 125, y: 125}}
    status: ok_unreinforced
    expect: {C_Rd_c_tr: 0.1, v_Rd_c: 0.58864}

  - title: The German annex has no such floor
    source: C = 0.12 x 0.8, inside the studs and outside them.
    published: false
    case: {<<: *bare, code: ec2-2004-de, support: {shape: rectangle, x: 125, y: 125}}
    status: ok_unreinforced
    expect: {v_Rd_c: 0.5651, v_Rd_ca: 0.5651}

  - title: A corner column is a small support
    source: u_0 = 3d, so C = 0.12 x 0.9.
    published: false
    case: {<<: *bare, support: {shape: rectangle, x: 400, y: 400}, edges: {west: 0, south: 0}, loads: [{V: 100}]}
    status: ok_unreinforced
    expect: {v_Rd_c: 0.63573, n_beta: 20}

  - title: A thick slab with little steel
    source: v_min = 0.045 / 1.5 k^1.5 sqrt(30), under the code's; eta = 1 + 0.6 x 500 / 600.
    published: false
    case: {<<: *bare, slab: {h: 760, fck: 30, d: 700, rho_x: 0.001, rho_y: 0.001}, support: {shape: circle, diameter: 1000}}
    status: ok_unreinforced
    expect: {kappa_tr: 0.045, v_min_ef: 0.31235, v_Rd_c: 0.31235, v_Rd_ca: 0.31235, eta: 1.5}

  - title: The Polish v_min is the lesser
    source: 0.035 is under 0.0525 / 1.4.
    published: false
    case: {<<: *bare, code: ec2-2004-pl, slab: {<<: *slab, rho_x: 0.002, rho_y: 0.002}}
    status: ok_unreinforced
    expect: {v_Rd_c: 0.49986, v_Rd_ca: 0.49986}

  - title: The German cap on the steel ratio stands
    source: rho_l = 0.5 (0.85 x 20 / 1.5) / (500 / 1.15).
    published: false
    case: {<<: *bare, code: ec2-2004-de, slab: {<<: *slab, fck: 20, rho_x: 0.03, rho_y: 0.03}}
    status: ok_unreinforced
    expect: {rho_l: 0.013033}

  - title: Compression does not raise the maximum
    source: v_Rd,c and v_Rd,ca gain 0.1 x 2 MPa.
    published: false
    case: {<<: *plain, slab: {<<: *slab, sigma_cp: 2}}
    status: ok_reinforced
    expect: {v_Rd_c: 0.90637, v_Rd_max: 1.3845, v_Rd_ca: 0.78864}

  - title: Tension lowers it
    source: Each loses 0.1 x 1 MPa.
    published: false
    case: {<<: *bare, slab: {<<: *slab, sigma_cp: -1}}
    status: ok_unreinforced
    expect: {v_Rd_c: 0.60637, v_Rd_max: 1.1885, v_Rd_ca: 0.48864}

  - title: An accidental situation does not help the studs
    source: gamma_c = 1.3 in Spain; the studs keep 1.15.
    published: false
    case: {<<: *plain, code: ec2-2004-es, loads: [{V: 950, situation: accidental}]}
    status: ok_reinforced
    expect: {v_Rd_c: 0.81504, gamma_s_stud: 1.15, f_ywd_ef: 414.08}

  # The maximum resistance
  - title: Just within the maximum, and beyond the Swedish 1.6
    source: 1.96 v_Rd,c u_1 d / 1.15 = 1323.8 kN.
    published: false
    case: {<<: *plain, code: ec2-2004-se, loads: [{V: 1323}],
           reinforcement: {diameter: 16, rails: 12, per_rail: 7, first: 90, spacing: 180}}
    status: ok_reinforced
    passes: [greatest_resistance]

  - title: Just beyond it, and within the UK's 2.0
    source: 1.96 v_Rd,c u_1 d / 1.15 = 1323.8 kN.
    published: false
    case: {<<: *plain, code: ec2-2004-uk, loads: [{V: 1324}],
           reinforcement: {diameter: 16, rails: 12, per_rail: 7, first: 90, spacing: 180}}
    status: fails
    fails: [greatest_resistance]

  - title: The German 1.4 and factors on rows are set aside
    source: 1.96 v_Rd,c u_1 d / 1.10 = 1383.9 kN.
    published: false
    case: {<<: *plain, code: ec2-2004-de, loads: [{V: 1383}],
           reinforcement: {diameter: 16, rails: 12, per_rail: 7, first: 90, spacing: 180}}
    status: ok_reinforced
    expect: {beta: 1.1, u_out: 10338}

  - title: Just beyond the maximum in Germany
    source: 1.96 v_Rd,c u_1 d / 1.10 = 1383.9 kN.
    published: false
    case: {<<: *plain, code: ec2-2004-de, loads: [{V: 1384}],
           reinforcement: {diameter: 16, rails: 12, per_rail: 7, first: 90, spacing: 180}}
    status: fails
    fails: [greatest_resistance]

  - title: A slab without studs whose face would crush
    source: v_Ed,0 = 1.15 x 2550 kN / (800 x 800) = 4.582, just over 0.5 x 0.54 x 25 / 1.5 = 4.5 MPa.
    published: false
    case: &thick {<<: *bare, slab: {h: 850, d: 800, fck: 25, rho_x: 0.015, rho_y: 0.015}, support: {shape: rectangle, x: 200, y: 200},
                  loads: [{V: 2550}], reinforcement: {kind: none}}
    fails: [bare_face]

  - title: And one whose face would not
    source: v_Ed,0 = 1.15 x 2450 kN / (800 x 800) = 4.402, just under 4.5 MPa.
    published: false
    case: {<<: *thick, loads: [{V: 2450}]}
    status: ok_unreinforced

  - title: A wall
    source: The method's scope.
    published: false
    case: {<<: *bare, support: {shape: wall_end, thickness: 200, towards: west}}
    refused_by: [wall]

  - title: A footing
    source: The method's scope.
    published: false
    case: {<<: *bare, footing: {x: 2500, y: 2500}}
    refused_by: [footing_beyond_method]

  - title: A narrow head is checked inside too
    source: u_1 = pi (700 + 4 x 250) outside, and pi (400 + 4 x 450) inside.
    published: false
    case: {<<: *bare, head: {diameter: 700, h: 500}, reinforcement: {kind: none}, loads: [{V: 500}]}
    expect: {u_1: 5340.7, head.u_1: 6911.5}
    passes: [head.without_reinforcement]

  - title: A highly stressed face is noted, and not checked
    source: v_Ed,0 = 1.15 x 740 kN / (800 d), over 0.4 x 0.528 x 20 MPa.
    published: false
    case: {<<: *bare, code: ec2-2004-ac, support: {shape: rectangle, x: 200, y: 200}, loads: [{V: 740}]}
    status: ok_reinforced
    expect: {v_Ed_0: 4.255}
    notes: [face_highly_stressed]

  # Zone C
  - title: Just enough steel
    source: 16 x 153.9 x 414.1 / 1.15 = 886.9 kN.
    published: false
    case: {<<: *plain, loads: [{V: 886}], reinforcement: {diameter: 14, rails: 8, per_rail: 4, first: 90, spacing: 180}}
    status: ok_reinforced
    passes: [with_reinforcement]

  - title: Just too little
    source: 16 x 153.9 x 414.1 / 1.15 = 886.9 kN.
    published: false
    case: {<<: *plain, loads: [{V: 887}], reinforcement: {diameter: 14, rails: 8, per_rail: 4, first: 90, spacing: 180}}
    status: fails
    fails: [with_reinforcement]

  - title: A third row just inside
    source: 90 + 2 x 95 is under 281.25.
    published: false
    case: {<<: *plain, reinforcement: {diameter: 12, rails: 8, per_rail: 7, first: 90, spacing: 95}}
    status: ok_reinforced
    expect: {n_C: 24, V_Rd_sy: 1123.9}

  - title: A third row just outside
    source: 90 + 2 x 96 is over 281.25.
    published: false
    case: {<<: *plain, reinforcement: {diameter: 12, rails: 8, per_rail: 7, first: 90, spacing: 96}}
    status: fails
    expect: {n_C: 16}
    fails: [with_reinforcement]

  - title: Close studs on one side do not make up for the other
    source: Four rails have 4 studs in the zone and four have 2, which is under three quarters of the mean of 3.
    published: false
    case: 
      <<: *plain
      reinforcement:
        diameter: 12
        rails:
          - {at: [290, 0], direction: 0, studs: 10, spacing: 60}
          - {at: [205.06, 205.06], direction: 45, studs: 10, spacing: 60}
          - {at: [0, 290], direction: 90, studs: 10, spacing: 60}
          - {at: [-205.06, 205.06], direction: 135, studs: 10, spacing: 60}
          - {at: [-290, 0], direction: 180, studs: 4, spacing: 180}
          - {at: [-205.06, -205.06], direction: 225, studs: 4, spacing: 180}
          - {at: [0, -290], direction: 270, studs: 4, spacing: 180}
          - {at: [205.06, -205.06], direction: 315, studs: 4, spacing: 180}
    status: fails
    expect: {studs_in_C: 24, row_needed: 3, n_C: 16}
    fails: [with_reinforcement]

  - title: A rail in a shadow does not count
    source: The opening's shadow covers the north rail alone, which leaves 7 x 2 studs.
    published: false
    case: 
      <<: *plain
      openings: [{shape: rectangle, x: 200, y: 200, at: [0, 1100]}]
      reinforcement:
        diameter: 16
        rails:
          - {at: [290, 0], direction: 0, studs: 4, spacing: 180}
          - {at: [205.06, 205.06], direction: 45, studs: 4, spacing: 180}
          - {at: [0, 290], direction: 90, studs: 4, spacing: 180}
          - {at: [-205.06, 205.06], direction: 135, studs: 4, spacing: 180}
          - {at: [-290, 0], direction: 180, studs: 4, spacing: 180}
          - {at: [-205.06, -205.06], direction: 225, studs: 4, spacing: 180}
          - {at: [0, -290], direction: 270, studs: 4, spacing: 180}
          - {at: [205.06, -205.06], direction: 315, studs: 4, spacing: 180}
    expect: {studs_in_C: 14, n_C: 14}

  - title: Rails that crowd to one side count for less
    source: Of 12 rails, the south half has 3 and a half of each at its ends, so the share is (4 / 12) / (0.75 / 2).
    published: false
    case: 
      <<: *plain
      reinforcement:
        diameter: 16
        rails:
          - {at: [290, 0], direction: 0.0, studs: 4, spacing: 180}
          - {at: [267.93, 110.98], direction: 22.5, studs: 4, spacing: 180}
          - {at: [205.06, 205.06], direction: 45.0, studs: 4, spacing: 180}
          - {at: [110.98, 267.93], direction: 67.5, studs: 4, spacing: 180}
          - {at: [0, 290], direction: 90.0, studs: 4, spacing: 180}
          - {at: [-110.98, 267.93], direction: 112.5, studs: 4, spacing: 180}
          - {at: [-205.06, 205.06], direction: 135.0, studs: 4, spacing: 180}
          - {at: [-267.93, 110.98], direction: 157.5, studs: 4, spacing: 180}
          - {at: [-290, 0], direction: 180.0, studs: 4, spacing: 180}
          - {at: [-205.06, -205.06], direction: 225, studs: 4, spacing: 180}
          - {at: [0, -290], direction: 270, studs: 4, spacing: 180}
          - {at: [205.06, -205.06], direction: 315, studs: 4, spacing: 180}
    expect: {studs_in_C: 24, n_C: 21.333}

  - title: No stud in the zone
    source: 300 is over 281.25.
    published: false
    case: {<<: *plain, reinforcement: {diameter: 16, rails: 8, per_rail: 4, first: 300, spacing: 180}}
    status: fails
    expect: {row_needed: 1, n_C: 0}
    fails: [with_reinforcement, rows_within_C]

  # Outside the studs
  - title: Just long enough
    source: The outer perimeter carries 995.1 kN at 1.10.
    published: false
    case: {<<: *plain, loads: [{V: 995}]}
    status: ok_reinforced
    passes: [outside_reinforcement]

  - title: Just too short
    source: The outer perimeter carries 995.1 kN at 1.10.
    published: false
    case: {<<: *plain, loads: [{V: 996}]}
    status: fails
    fails: [outside_reinforcement]

  - title: A large beta is reduced
    source: 1.8 / (1.2 + 1.8 x 630 / (40 d)).
    published: false
    case: {<<: *plain, beta: 1.8, loads: [{V: 600}]}
    status: ok_reinforced
    expect: {n_beta: 40, beta_red: 1.3705, u_out: 5587.7}

  - title: At an edge it is reduced further
    source: 1.8 / (1.2 + 1.8 x 630 / (20 d)).
    published: false
    case: {<<: *plain, beta: 1.8, edges: {west: 0}, loads: [{V: 350}],
           reinforcement: {diameter: 16, rails: 5, per_rail: 4, first: 90, spacing: 180}}
    expect: {location: edge, n_beta: 20, beta_red: 1.2616}

  - title: A re-entrant corner takes the internal divisor
    source: The pack's interpretation.
    published: false
    case: {<<: *bare, support: {shape: rectangle, x: 400, y: 400}, notch: {corner: north_west, x: 0, y: 0}}
    status: ok_unreinforced
    expect: {location: reentrant, n_beta: 40}

  - title: So does a column that only an opening puts at an edge
    source: Without the shadow, the closed perimeter of 4742 mm is shorter than the 4771 mm to the edge.
    published: false
    case: {<<: *bare, support: {shape: rectangle, x: 400, y: 400}, edges: {west: 1000},
           openings: [{shape: rectangle, x: 200, y: 200, at: [-700, 700]}]}
    status: ok_unreinforced
    expect: {location: edge, n_beta: 40}

  - title: So does a site that no figure shows
    source: A polygon is irregular. Its outline is taken as that of the 400 mm square round it.
    published: false
    case: {<<: *bare, support: {shape: polygon, points: [[-200, -200], [200, -200], [200, 50], [50, 200], [-200, 200]]},
           edges: {west: 0}, loads: [{V: 100}]}
    expect: {location: edge, n_beta: 40, support_outline: 1600}

  - title: A greater national distance does not move the outer perimeter
    source: It stays at 1.5d.
    published: false
    case: {<<: *plain, overrides: {k_out: 2}}
    status: ok_reinforced
    expect: {u_out_ef: 7438.2}

  - title: The UK's least reach stands
    source: The last row is at 270 mm, under 1.5d.
    published: false
    case: {<<: *plain, code: ec2-2004-uk, loads: [{V: 680}],
           reinforcement: {diameter: 16, rails: 8, per_rail: 2, first: 90, spacing: 180}}
    status: fails
    passes: [outside_reinforcement]
    fails: [reach]

  - title: And Singapore's, with a row more
    source: The last row is at 450 mm.
    published: false
    case: {<<: *plain, code: ec2-2004-sg, loads: [{V: 680}],
           reinforcement: {diameter: 16, rails: 8, per_rail: 3, first: 90, spacing: 180}}
    status: ok_reinforced
    passes: [reach]

  # Detailing
  - title: The first stud at 0.35d, and the next at 0.75d
    source: 87.5 and 187.5 mm.
    published: false
    case: {<<: *plain, reinforcement: {diameter: 16, rails: 8, per_rail: 4, first: 87.5, spacing: 187.5}}
    status: ok_reinforced

  - title: The first stud too near
    source: 87 is under 87.5.
    published: false
    case: {<<: *plain, reinforcement: {diameter: 16, rails: 8, per_rail: 4, first: 87, spacing: 180}}
    status: fails
    fails: [first_row_not_too_near]

  - title: The rows too far apart
    source: 188 is over 187.5.
    published: false
    case: {<<: *plain, reinforcement: {diameter: 16, rails: 8, per_rail: 4, first: 90, spacing: 188}}
    status: fails
    fails: [radial_spacing]

  - title: The first stud at 0.5d, and the second just in zone C
    source: 125 + 156 is under 281.25.
    published: false
    case: {<<: *plain, reinforcement: {diameter: 16, rails: 8, per_rail: 5, first: 125, spacing: 156}}
    status: ok_reinforced

  - title: The first stud too far
    source: 126 is over 125.
    published: false
    case: {<<: *plain, reinforcement: {diameter: 16, rails: 8, per_rail: 5, first: 126, spacing: 150}}
    status: fails
    fails: [first_row_not_too_far]

  - title: The second stud beyond zone C
    source: 125 + 157 is over 281.25.
    published: false
    case: {<<: *plain, reinforcement: {diameter: 25, rails: 8, per_rail: 5, first: 125, spacing: 157}}
    status: fails
    passes: [with_reinforcement]
    fails: [rows_within_C]

  - title: A main rail of one stud
    source: Eight of nine rails have a second stud.
    published: false
    case: 
      <<: *plain
      reinforcement:
        diameter: 16
        rails:
          - {at: [290, 0], direction: 0, studs: 4, spacing: 180}
          - {at: [267.93, 110.98], direction: 22.5, studs: 1, spacing: 180}
          - {at: [205.06, 205.06], direction: 45, studs: 4, spacing: 180}
          - {at: [0, 290], direction: 90, studs: 4, spacing: 180}
          - {at: [-205.06, 205.06], direction: 135, studs: 4, spacing: 180}
          - {at: [-290, 0], direction: 180, studs: 4, spacing: 180}
          - {at: [-205.06, -205.06], direction: 225, studs: 4, spacing: 180}
          - {at: [0, -290], direction: 270, studs: 4, spacing: 180}
          - {at: [205.06, -205.06], direction: 315, studs: 4, spacing: 180}
    status: fails
    fails: [rows_whole]

  - title: Rails just close enough at d from the face
    source: 2 (305 + 250) sin 22.5, against 425. The only row within d is at 90 mm.
    published: false
    case: {<<: *plain, support: {shape: circle, diameter: 610}}
    status: ok_reinforced
    expect: {s_t_inner: 424.78}
    passes: [tangential_spacing_inner]

  - title: Rails just too far apart at d from the face
    source: 2 (307 + 250) sin 22.5, against 425. The only row within d is at 90 mm.
    published: false
    case: {<<: *plain, support: {shape: circle, diameter: 614}}
    status: fails
    expect: {s_t_inner: 426.31}
    fails: [tangential_spacing_inner]

  - title: The last studs just close enough
    source: 2 (290 + 5 x 170) sin 22.5, against 875.
    published: false
    case: {<<: *plain, reinforcement: {diameter: 16, rails: 8, per_rail: 6, first: 90, spacing: 170}}
    status: ok_reinforced
    expect: {s_t: 872.52}
    passes: [tangential_spacing_outer]

  - title: The last studs just too far apart
    source: 2 (290 + 5 x 172) sin 22.5, against 875.
    published: false
    case: {<<: *plain, reinforcement: {diameter: 16, rails: 8, per_rail: 6, first: 90, spacing: 172}}
    status: fails
    expect: {s_t: 880.17}
    fails: [tangential_spacing_outer]

  - title: A cruciform's corners are too open
    source: The arms end (830 - 175) sqrt(2) apart, over 3.5d, so 2d of each corner counts outside them.
    published: false
    case: 
      <<: *plain
      support: {shape: rectangle, x: 400, y: 400}
      reinforcement:
        pattern: cruciform
        diameter: 16
        spacing: 180
        rails:
          - {at: [290, -175], direction: 0, studs: 4}
          - {at: [290, 175], direction: 0, studs: 4}
          - {at: [175, 290], direction: 90, studs: 4}
          - {at: [-175, 290], direction: 90, studs: 4}
          - {at: [-290, 175], direction: 180, studs: 4}
          - {at: [-290, -175], direction: 180, studs: 4}
          - {at: [-175, -290], direction: 270, studs: 4}
          - {at: [175, -290], direction: 270, studs: 4}
    status: fails
    expect: {s_t_inner: 388.91, u_out_ef: 5756.2}
    fails: [tangential_spacing_outer]

  - title: The usual spacing up to d = 400
    source: 0.5d.
    published: false
    case: {<<: *bare, slab: {<<: *slab, h: 450, d: 400}, support: {shape: circle, diameter: 600}}
    status: ok_unreinforced
    expect: {s_r_usual: 200}

  - title: The usual spacing in a thicker slab
    source: 0.3d.
    published: false
    case: {<<: *bare, slab: {<<: *slab, h: 460, d: 410}, support: {shape: circle, diameter: 600}}
    status: ok_unreinforced
    expect: {s_r_usual: 123}
