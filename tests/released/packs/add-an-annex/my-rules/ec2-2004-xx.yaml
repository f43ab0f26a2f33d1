# my-rules/ec2-2004-xx.yaml
pack: ec2-2004-xx
version: 1.0.0
title: National annex of Exampleland
source: XX National Annex to EN 1992-1-1
extends: ec2-2004-a1
status: provisional

replace:
  gamma_c:
    cases:
      - {when: situation == 'accidental', value: 1.2}
      - {value: 1.4}
    clause: NA 2.4.2.4(1)
  k_max: {value: 1.8, clause: NA 6.4.5(1)}

examples:
  - title: Just within k_max
    source: v_Rd,c = 0.18 / 1.4 x 1.894 x 30^(1/3), and v_Ed = 1.15 x 1350000 / (4741.6 x 250) is 1.73 times that.
    case: &column
      slab: {h: 300, fck: 30, d: 250, rho_x: 0.01, rho_y: 0.01}
      support: {shape: rectangle, x: 400, y: 400}
      loads: [{V: 1350}]
    expect: {v_Rd_c: 0.7568, v_Ed_1: 1.3097}
    passes: [k_max_limit]
  - title: Just beyond k_max
    source: At 1450 kN, v_Ed is 1.86 times v_Rd,c.
    case: {<<: *column, loads: [{V: 1450}]}
    status: fails
    fails: [k_max_limit]
  - title: An accidental situation
    source: v_Rd,c = 0.18 / 1.2 x 1.894 x 30^(1/3).
    case: {<<: *column, loads: [{V: 600, situation: accidental}]}
    expect: {v_Rd_c: 0.8830}
