# my-rules/demo-2030/pack.yaml
pack: demo-2030
version: 1.1.0
title: Demonstration code
source: DC 2030
parts: [connection, bars, studs]
include: [slab.yaml, studs.yaml]
examples:
  - title: Twelve rails
    source: v_s = 12 x 113.1 x 400 / (2385.4 x 180); u_out = 1100000 / (0.75 x 250).
    case:
      slab: {h: 300, fck: 36, d: 250}
      support: {shape: rectangle, x: 400, y: 400}
      loads: [{V: 1100}]
      reinforcement: {diameter: 12, rails: 12, spacing: 180}
    status: ok_reinforced
    expect: {v_s: 1.2643, u_out: 5866.7}
