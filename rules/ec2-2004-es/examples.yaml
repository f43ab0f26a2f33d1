# No worked example is published in the sources. Each figure is worked, without Punchgraph, from the formulas in its
# example's source. In all of them d is 250 mm, k = 1.894 and u_1 = 1600 + 1000 pi.
examples:
  - title: A persistent situation keeps the recommended values
    source: v_Rd,c = 0.18 / 1.5 k 30^(1/3); v_Rd,max = 0.4 x 0.528 x 30 / 1.5; v_Ed,1 = 1.15 V / (u_1 d).
    published: false
    case: &plain
      slab: {h: 300, fck: 30, d: 250, rho_x: 0.01, rho_y: 0.01}
      support: {shape: rectangle, x: 400, y: 400}
      loads: [{V: 725}]
    status: ok_unreinforced
    expect: {gamma_c: 1.5, v_Rd_c: 0.70637, v_Rd_max: 4.224, v_Ed_1: 0.70335}

  - title: Just over the resistance of the concrete
    source: v_Rd,c u_1 d / 1.15 = 728.1 kN.
    published: false
    case: {<<: *plain, loads: [{V: 729}], reinforcement: {kind: none}}
    status: fails
    fails: [without_reinforcement]

  - title: An accidental load just within it
    source: With gamma_c = 1.3, v_Rd,c u_1 d / 1.15 = 840.1 kN.
    published: false
    case: {<<: *plain, loads: [{V: 840, situation: accidental}]}
    status: ok_unreinforced
    expect: {gamma_c: 1.3, gamma_s: 1, v_Rd_c: 0.81504}

  - title: An accidental load that the recommended 1.2 would carry
    source: With gamma_c = 1.3, v_Rd,c u_1 d / 1.15 = 840.1 kN.
    published: false
    case: {<<: *plain, loads: [{V: 841, situation: accidental}], reinforcement: {kind: none}}
    status: fails
    fails: [without_reinforcement]

  - title: Links just under the amendment's k_max
    source: 1.5 v_Rd,c u_1 d / 1.15 = 1092.2 kN.
    published: false
    case: {<<: *plain, loads: [{V: 1092}], reinforcement: {kind: links}}
    status: ok_reinforced
    passes: [k_max_limit]

  - title: Links just over it
    source: 1.5 v_Rd,c u_1 d / 1.15 = 1092.2 kN.
    published: false
    case: {<<: *plain, loads: [{V: 1093}], reinforcement: {kind: links}}
    status: fails
    fails: [k_max_limit]
