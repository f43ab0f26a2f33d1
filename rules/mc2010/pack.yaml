pack: mc2010
version: 1.0.0
title: fib Model Code 2010
source: fib Model Code 2010, second-hand from fib's library structuralcodes 0.7
status: provisional
parts: [connection, grades, bars, steel-ratio, shortest, studs, costs, radial, usual-sizes, site-cautions, counted-studs, even-studs,
        small-moment]
include: [perimeters.yaml, eccentricity.yaml, spans.yaml, moments.yaml, resistance.yaml, studs.yaml, outside.yaml,
          detailing.yaml]
section: Materials and slab

inputs:
  level: {title: Level of approximation, option: true, choices: [I, II, III], default: I, clause: 7.3.5.4}
  d_g: {title: Maximum size of the aggregate, option: true, unit: mm, default: 0, min: 0, max: 100,
        remedy: "Write it with its unit, as in '16 mm'.", clause: 7.3.5.3}
  f_yk: {title: Yield strength of the tension bars, option: true, unit: MPa, default: 500, min: 400, max: 600,
         clause: 7.3.5.4}
  f_ywk: {title: Yield strength of the studs, option: true, unit: MPa, default: 500, min: 400, max: 500, clause: 7.3.5.3}

parameters:
  gamma_c: {title: Partial factor for concrete, value: 1.5, min: 1, clause: 7.3.5.3}
  gamma_s: {title: Partial factor for reinforcement, value: 1.15, min: 1, clause: 7.3.5.3}
  E_s: {title: Modulus of elasticity of the steel, value: 200000, unit: MPa, above: 0, clause: 7.3.5.4}

values:
  f_ck:
    title: Cylinder strength of the concrete
    input: true
    formula: grade_strength
    unit: MPa
    min: 12
    max: 90
    remedy: The classes C12/15 to C90/105 are covered.
    clause: 7.3.5.3
    reading: The sources give no range of strengths, so none beyond those of EN 1992-1-1:2004 is taken.
  f_yd: {title: Design strength of the tension bars, formula: f_yk / gamma_s, unit: MPa, clause: 7.3.5.4}
  f_ywd: {title: Design strength of the studs, formula: f_ywk / gamma_s, unit: MPa, clause: 7.3.5.3}
  d:
    title: Effective depth
    input: true
    headline: true
    formula: (d_x + d_y) / 2
    unit: mm
    min: 30
    remedy: Bare numbers are mm.
    clause: 7.3.5.2
    reading: The support is taken not to penetrate the slab, so d_v is d.

replace:
  rho_x: {title: Mean steel ratio along x in the support strip, clause: 7.3.5.4}
  rho_y: {title: Mean steel ratio along y in the support strip, clause: 7.3.5.4}
  not_checked:
    message: >-
      Not checked: bending and the transfer of moment to the support, beam shear, the anchorage of the tension bars,
      integrity steel, the greatest diameter of studs, and the least depth of a slab that has them.
    clause: Scope
    source: Punchgraph's conventions

limits:
  in_tension:
    when: sigma_cp < 0 or min(n_x, n_y) < 0
    message: a slab in tension is not covered
    remedy: Use a code that counts in-plane stress.
    about: sigma_cp
    clause: Scope
    source: Punchgraph's conventions

notes:
  no_aggregate:
    when: d_g == 0
    message: The aggregate's size is not given, so none is counted.
    remedy: Give the option d_g.
    clause: 7.3.5.3

cautions:
  broken_aggregate:
    title: aggregate not counted
    when: f_ck > 60 * MPa and d_g > 0
    suppose: {d_g: 0}
    message: In concrete of {f_ck} a crack may run through the aggregate, whose size then counts for nothing.
    clause: Cautions
    source: Punchgraph's conventions
    reading: The sources give no strength at which this begins. That of EN 1992-1-1:2023 is taken.
