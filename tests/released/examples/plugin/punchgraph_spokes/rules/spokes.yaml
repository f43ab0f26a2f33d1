pack: spokes
version: 1.0.0
title: Rails as spokes round a circular column
source: An invented method, to show a plug-in
applies_to: ec2-2004

parameters:
  most_spokes: {title: Most rails that are tried, value: 16, min: 3, max: 40, clause: "1"}

replace:
  pattern: {choices: [spokes, radial, cruciform], default: spokes, clause: "1"}
  patterns: {value: [spokes, radial], choices: [spokes, radial], clause: "1"}
  patterns_tried: {value: [spokes], choices: [spokes, radial], clause: "1"}

values:
  sigma_bearing: {title: Stress on the column, formula: V_Ed / circle_area(site), unit: MPa, clause: "2"}

checks:
  bearing: {title: Bearing on the column, demand: sigma_bearing, capacity: f_cd, clause: "2"}

limits:
  not_a_circle: {when: shape != 'circle', message: spokes need a circular column, about: site, clause: "1"}

examples:
  - title: A circular column that needs studs
    source: The stress is 850000 / (pi 200^2).
    case:
      slab: &slab {h: 300, fck: 30, d: 250, rho_x: 0.01, rho_y: 0.01}
      support: {shape: circle, diameter: 400}
      loads: [{V: 850}]
    status: ok_reinforced
    expect: {sigma_bearing: 6.764, pattern: spokes}
    passes: [bearing]
  - title: A square column
    source: Clause 1.
    case: {slab: *slab, support: {shape: rectangle, x: 400, y: 400}, loads: [{V: 850}]}
    refused_by: [not_a_circle]
