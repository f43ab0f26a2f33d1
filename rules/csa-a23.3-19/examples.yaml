# Only Dlubal's perimeter is published. Every other figure is worked, without Punchgraph, from the formulas in its example's
# source. Unless a case says otherwise, d is 250 mm and f'c is 30 MPa. A section's J_c and greatest stress are summed along
# it in short steps.
examples:
  # Strength without studs
  - title: Just under the strength of the concrete
    source: b_o = 4 (400 + d); v_c = 0.38 x 0.65 sqrt(30); v_f = V / (b_o d).
    published: false
    case: &plain
      slab: &slab {h: 300, fck: 30, d: 250}
      support: {shape: rectangle, x: 400, y: 400}
      loads: [{V: 876}]
    status: ok_unreinforced
    expect: {location: internal, b_o: 2600, size_factor: 1, alpha_s: 4, v_c: 1.3529, v_f: 1.3477, prestress_unused: false,
             far_opening: false, stud_diameters: "10 mm, 12 mm, 14 mm, 16 mm, 20 mm, 25 mm"}
    passes: [without_reinforcement]
    notes: [no_moments]

  - title: Just over it
    source: v_f = 883 kN / (b_o d).
    published: false
    case: {<<: *plain, loads: [{V: 883}], reinforcement: {kind: none}}
    status: fails
    expect: {v_f: 1.3585}
    fails: [without_reinforcement]

  - title: A slab just too thin for the size factor
    source: It applies where d is over 300 mm.
    published: false
    case: {<<: *plain, slab: {h: 340, fck: 30, d: 290}}
    expect: {size_factor: 1, v_c: 1.3529}

  - title: A slab just deep enough for it
    source: 1300 / (1000 + 310).
    published: false
    case: {<<: *plain, slab: {h: 360, fck: 30, d: 310}}
    expect: {size_factor: 0.99237, v_c: 1.3425}

  - title: Strong concrete, from bars
    source: d = (300 - 25 - 10 + 300 - 25 - 30) / 2; v_c = 0.38 x 0.65 sqrt(62).
    published: false
    case: {<<: *plain, slab: {h: 300, fck: 62, bars: [{along: x, diameter: 20, spacing: 150}, {along: y, diameter: 20,
           spacing: 150}]}}
    expect: {d: 255, v_c: 1.9449}

  - title: Concrete whose root is limited
    source: The root of 80 MPa counts as 8.
    published: false
    case: {<<: *plain, slab: {h: 300, concrete: S80, d: 250}}
    expect: {v_c: 1.976}

  - title: A long column
    source: v_c = 0.19 (1 + 2 / 3) x 0.65 sqrt(30).
    published: false
    case: {<<: *plain, support: {shape: rectangle, x: 900, y: 300}}
    expect: {beta_c: 3, v_c: 1.1274}

  - title: A large column
    source: v_c = (0.19 + 4 d / 7000) x 0.65 sqrt(30).
    published: false
    case: &large {<<: *plain, support: {shape: rectangle, x: 1500, y: 1500}, loads: [{V: 100}]}
    expect: {v_c: 1.185}

  - title: A large column at an edge
    source: b_o = 2 x 1625 + 1750; alpha_s = 3.
    published: false
    case: {<<: *large, edges: {west: 0}}
    expect: {location: edge, b_o: 5000, v_c: 1.2105}

  - title: A large column at a corner
    source: b_o = 2 x 1625; alpha_s = 2.
    published: false
    case: {<<: *large, edges: {west: 0, south: 0}}
    expect: {location: corner, b_o: 3250, v_c: 1.2242}

  - title: A large column at a re-entrant corner
    source: The notch takes d / 2 from two sides, so b_o = 7000 - d; alpha_s = 3.
    published: false
    case: {<<: *large, notch: {corner: north_west, x: 0, y: 0}}
    expect: {location: reentrant, b_o: 6750, v_c: 1.072}

  - title: A large column beside an opening
    source: The shadow takes 400 x 875 / 1000 from b_o. v_c and the section's sizes stay.
    published: false
    case: {<<: *large, openings: [{shape: rectangle, x: 400, y: 200, at: [0, 1100]}]}
    expect: {b_o: 6650, b_x: 1750, b_y: 1750, v_c: 1.185}

  - title: A round column
    source: b_o = pi (500 + d).
    published: false
    case: {<<: *plain, support: {shape: circle, diameter: 500}, loads: [{V: 500}]}
    expect: {b_o: 2356.2, v_f: 0.84883}

  - title: A triangular column
    source: Its sides are 1200, 650 and 650, so beta_c = 1200 / 250 and b_o = 2500 + pi d.
    published: false
    case: {<<: *plain, support: {shape: polygon, points: [[-600, -100], [600, -100], [0, 150]]}, loads: [{V: 100}]}
    expect: {beta_c: 4.8, b_o: 3285.4, v_c: 0.95829}
    notes: [beyond_the_figures]

  - title: Two moments on an internal column
    source: v_f = V / (b_o d) + gamma_v M c / J_c on each axis, as in ACI 318.
    published: false
    case: {<<: *plain, support: {shape: rectangle, x: 600, y: 300}, loads: [{V: 500, Mx: -40, My: -60}]}
    expect: {b_x: 850, b_y: 550, v_f: 0.95825, no_moments: false}

  - title: In-plane compression
    source: It is not counted.
    published: false
    case: {<<: *plain, slab: {<<: *slab, sigma_cp: 2}}
    status: ok_unreinforced
    expect: {v_c: 1.3529}
    notes: [prestress_unused]

  # Overhangs and openings
  - title: An edge column with a short overhang
    source: Dlubal, verification example 9962, second-hand. The slab's depth, its strength and the load are ours.
    case: {slab: {h: 250, fck: 25, d: 210}, support: {shape: rectangle, x: 600, y: 400}, edges: {west: 100}, loads: [{V: 300}]}
    expect: {location: edge, b_o: 2220}

  - title: An overhang just under d
    source: All of it counts, so b_x = 245 + 400 + d / 2 and b_o = 2 b_x + 650.
    published: false
    case: {<<: *plain, edges: {west: 245}, loads: [{V: 400, ex: 200}]}
    expect: {location: edge, b_o: 2190, b_x: 770, b_y: 650, v_f: 0.90539}

  - title: An overhang of more than d
    source: Only d of it counts, so b_x = 250 + 400 + d / 2 and b_o = 2 b_x + 650.
    published: false
    case: {<<: *plain, edges: {west: 400}, loads: [{V: 400, ex: 200}]}
    expect: {location: edge, b_o: 2200, b_x: 775, b_y: 650, v_f: 0.90366}

  - title: An overhang at which the section just closes
    source: >-
      The way to the edge is 2 x 985 + 650, over the 2600 of the closed section. With the edge 25 mm nearer it governs, and
      2200 of it counts, about a centroid that is off the column's.
    published: false
    case: {<<: *plain, edges: {west: 460}, loads: [{V: 800}]}
    status: ok_unreinforced
    expect: {location: internal, b_o: 2600}
    cautions: {edge_nearer: 1.2436}

  - title: A corner with a long and a short overhang
    source: d of the 400 counts, and all of the 100. The stress is the worse with and without the product of inertia.
    published: false
    case: {<<: *plain, edges: {west: 400, south: 100}, loads: [{V: 250, ex: 150, ey: 200}]}
    expect: {location: corner, b_o: 1400, b_x: 775, b_y: 625, v_axes: 0.76559, v_principal: 0.83844, v_f: 0.83844}

  - title: An opening just within 10h
    source: It starts 2995 mm from the face, and its shadow takes 600 x 325 / 3195.
    published: false
    case: {<<: *plain, openings: [{shape: rectangle, x: 600, y: 200, at: [0, 3295]}], loads: [{V: 100}]}
    expect: {b_o: 2539, far_opening: false}

  - title: An opening just beyond 10h
    source: It starts 3005 mm from the face.
    published: false
    case: {<<: *plain, openings: [{shape: rectangle, x: 600, y: 200, at: [0, 3305]}], loads: [{V: 100}]}
    expect: {b_o: 2600}
    notes: [far_opening]

  - title: A wide opening just beyond 10h
    source: Within the reach, its shadow would take 2400 x 325 / 3205 from the north side and move the centroid.
    published: false
    case: {<<: *plain, openings: [{shape: rectangle, x: 2400, y: 200, at: [0, 3305]}], loads: [{V: 860}]}
    status: ok_unreinforced
    expect: {b_o: 2600}
    cautions: {opening_nearer: 1.1548}

  # Studs
  - title: Eight rails at the corners of a column
    source: >-
      v_s = 0.85 x 8 studs x 345 / (b_o s); v_c = 0.28 x 0.65 sqrt(30). Outside, b_o = 1600 + 4 sqrt(2) x 995 + pi d and v_c
      = 0.19 x 0.65 sqrt(30).
    published: false
    case: &studded
      <<: *plain
      loads: [{V: 1100}]
      reinforcement: &eight
        diameter: 14
        spacing: 180
        rails:
          - {at: [295, -200], direction: 0, studs: 6}
          - {at: [295, 200], direction: 0, studs: 6}
          - {at: [-200, 295], direction: 90, studs: 6}
          - {at: [200, 295], direction: 90, studs: 6}
          - {at: [-295, -200], direction: 180, studs: 6}
          - {at: [-295, 200], direction: 180, studs: 6}
          - {at: [-200, -295], direction: -90, studs: 6}
          - {at: [200, -295], direction: -90, studs: 6}
    status: ok_reinforced
    expect: {v_c_studs: 0.99686, v_s: 0.77166, v_r: 1.7685, v_r_max: 2.6701, b_o_out: 8014, v_u_out: 0.54904, v_c_out: 0.67644,
             s_r_max: 187.5, s_0_min: 87.5, s_0_max: 100, s_t_max_inner: 500, least_reach: 500, last_stud: 995,
             head_diameter: 44.272, stud_yield_strength: 345}
    passes: [with_reinforcement, outside_reinforcement, greatest_resistance, reach, rail_spacing]

  - title: Too little steel
    source: Studs of 12 mm.
    published: false
    case: {<<: *studded, reinforcement: {<<: *eight, diameter: 12}}
    status: fails
    expect: {v_r: 1.5638}
    fails: [with_reinforcement]

  - title: Stronger studs of 1/2 in
    source: v_s = 0.85 x 8 x 126.68 x 420 / (b_o s).
    published: false
    case: {<<: *studded, options: {f_yv: 420, stud_range: astm_a1044}, reinforcement: {<<: *eight, diameter: 12.7}}
    status: ok_reinforced
    expect: {v_s: 0.77305, stud_diameters: "9.525 mm, 12.7 mm, 15.875 mm, 19.05 mm"}

  - title: A moment that overstresses the slab outside the studs
    source: The outer section takes gamma_v = 0.4 of 440 kNm.
    published: false
    case: {<<: *studded, loads: [{V: 1100, ex: 400}]}
    status: fails
    expect: {v_u_out: 0.70234}
    fails: [outside_reinforcement]

  - title: A stress just under that which closes the rows up
    source: 0.56 x 0.65 sqrt(30) b_o d is 1296 kN.
    published: false
    case: {<<: *studded, loads: [{V: 1290}]}
    expect: {s_r_max: 187.5}
    passes: [row_spacing]

  - title: A stress just over it
    source: The rows may be 0.5d apart.
    published: false
    case: {<<: *studded, loads: [{V: 1300}]}
    status: fails
    expect: {s_r_max: 125}
    fails: [row_spacing]

  - title: A design just under the greatest stress
    source: 0.75 x 0.65 sqrt(30) b_o d is 1735.6 kN.
    published: false
    case: {<<: *plain, loads: [{V: 1730}]}
    status: ok_reinforced
    expect: {v_f: 2.6615}
    passes: [greatest_resistance]

  - title: A stress that no studs can carry
    source: v_f = 1740 kN / (b_o d).
    published: false
    case: {<<: *studded, loads: [{V: 1740}]}
    status: fails
    expect: {v_f: 2.6769}
    fails: [greatest_resistance]

  - title: A first stud just far enough, and a last one too
    source: 88 is over 0.35d, and 88 + 3 x 138 is over 2d.
    published: false
    case: {<<: *plain, loads: [{V: 500}], reinforcement: {diameter: 12, rails: 8, per_rail: 4, first: 88, spacing: 138}}
    status: ok_reinforced
    expect: {s_0: 88, last_stud: 502}
    passes: [first_row_not_too_near, reach]

  - title: Both just too near
    source: 87 is under 0.35d, and 87 + 3 x 137 is under 2d.
    published: false
    case: {<<: *plain, loads: [{V: 500}], reinforcement: {diameter: 12, rails: 8, per_rail: 4, first: 87, spacing: 137}}
    status: fails
    expect: {last_stud: 498}
    fails: [first_row_not_too_near, reach]

  - title: A first stud and rows as far out as they may be
    source: 0.4d is 100, and 0.75d is 187.5.
    published: false
    case: {<<: *plain, loads: [{V: 500}], reinforcement: {diameter: 12, rails: 8, per_rail: 4, first: 100, spacing: 187}}
    status: ok_reinforced
    passes: [first_row_not_too_far, row_spacing]

  - title: Both just too far
    source: 101 is over 0.4d, and 188 is over 0.75d.
    published: false
    case: {<<: *plain, loads: [{V: 500}], reinforcement: {diameter: 12, rails: 8, per_rail: 4, first: 101, spacing: 188}}
    status: fails
    fails: [first_row_not_too_far, row_spacing]

  - title: Rails just under 2d apart
    source: Those of a side are 498 mm apart.
    published: false
    case:
      <<: *plain
      support: {shape: rectangle, x: 600, y: 600}
      reinforcement:
        diameter: 14
        spacing: 150
        rails:
          - {at: [395, -249], direction: 0, studs: 4}
          - {at: [395, 249], direction: 0, studs: 4}
          - {at: [-249, 395], direction: 90, studs: 4}
          - {at: [249, 395], direction: 90, studs: 4}
          - {at: [-395, -249], direction: 180, studs: 4}
          - {at: [-395, 249], direction: 180, studs: 4}
          - {at: [-249, -395], direction: -90, studs: 4}
          - {at: [249, -395], direction: -90, studs: 4}
    status: ok_reinforced
    passes: [rail_spacing]

  - title: Rails just over 2d apart
    source: Those of a side are 502 mm apart.
    published: false
    case:
      <<: *plain
      support: {shape: rectangle, x: 600, y: 600}
      reinforcement:
        diameter: 14
        spacing: 150
        rails:
          - {at: [395, -251], direction: 0, studs: 4}
          - {at: [395, 251], direction: 0, studs: 4}
          - {at: [-251, 395], direction: 90, studs: 4}
          - {at: [251, 395], direction: 90, studs: 4}
          - {at: [-395, -251], direction: 180, studs: 4}
          - {at: [-395, 251], direction: 180, studs: 4}
          - {at: [-251, -395], direction: -90, studs: 4}
          - {at: [251, -395], direction: -90, studs: 4}
    status: fails
    fails: [rail_spacing]

  - title: Studs in a deep slab
    source: The size factor of 1300 / 1500 is on the concrete within and outside the studs, and not on the greatest stress.
    published: false
    case: {<<: *plain, slab: {h: 560, fck: 30, d: 500}, loads: [{V: 2200}], reinforcement: {diameter: 20, rails: 8, per_rail: 5,
           first: 190, spacing: 300}}
    status: ok_reinforced
    expect: {v_c_studs: 0.86394, v_c_out: 0.58625, v_r_max: 2.6701, v_s: 0.68242}

  - title: Studs at a corner with a long overhang
    source: >-
      Both sections stop d beyond the west face. The outer one is also judged on its principal axes, with the shares of ACI
      421.1R.
    published: false
    case:
      <<: *plain
      edges: {west: 300, south: 0}
      loads: [{V: 330, ex: 200, ey: 250}]
      reinforcement:
        diameter: 14
        spacing: 150
        rails:
          - {at: [295, -150], direction: 0, studs: 7}
          - {at: [295, 170], direction: 0, studs: 7}
          - {at: [-170, 295], direction: 90, studs: 7}
          - {at: [170, 295], direction: 90, studs: 7}
    expect: {b_o: 1300, v_f: 1.4886, b_o_out: 2635.9, b_x_out: 1770, b_y_out: 1520, l_1_out: 2333, l_2_out: 438.53,
             v_axes_out: 0.73274, v_principal_out: 0.51357}

  - title: A long column, whose concrete gains from having studs
    source: Without studs v_c = 0.19 (1 + 2 / 10) x 0.65 sqrt(30). The caution takes that in place of 0.28 x 0.65 sqrt(30).
    published: false
    case: {<<: *plain, support: {shape: rectangle, x: 2000, y: 200}, loads: [{V: 2100}], reinforcement: {diameter: 12,
           rails: 16, per_rail: 10, first: 95, spacing: 150}}
    status: ok_reinforced
    expect: {v_c: 0.81172, v_s: 0.65513}
    cautions: {long_faces: 1.0605}

  # Refusals
  - title: A wall's end
    source: The sources have no section for it.
    published: false
    case: {<<: *plain, support: {shape: wall_end, thickness: 250, towards: west}}
    refused_by: [wall]

  - title: Tension on one axis
    source: The mean stress is a compression.
    published: false
    case: {<<: *plain, slab: {<<: *slab, nx: -50, ny: 300}}
    refused_by: [in_tension]
