pack: ec2-2023
version: 1.6.0
title: Eurocode 2, second generation
source: EN 1992-1-1:2023, second-hand from the Blueprints library's transcription of the final draft
status: provisional
parts: [connection, grades, bars, steel-ratio, shortest, studs, costs, radial, usual-sizes, site-cautions, counted-studs, even-studs,
        small-moment]
include: [perimeters.yaml, beta.yaml, resistance.yaml, studs.yaml, detailing.yaml]
section: Materials and slab

inputs:
  D_lower: {title: Lower size of the coarsest aggregate, option: true, unit: mm, default: 0, min: 0, max: 100,
            remedy: "Write it with its unit, as in '16 mm'.", clause: 8.2.1(4)}
  f_yk: {title: Yield strength of the tension bars, option: true, unit: MPa, default: 500, min: 400, max: 600,
         clause: 8.2.1(4)}
  f_ywk: {title: Yield strength of the studs, option: true, unit: MPa, default: 500, min: 400, max: 500,
          clause: 8.4.4(1)}

parameters:
  gamma_V: {title: Partial factor for shear, national: true, value: 1.4, min: 1, clause: Table 4.3}
  gamma_s: {title: Partial factor for reinforcement, national: true, value: 1.15, min: 1, clause: Table 4.3,
            reading: The sources give none. That of the 2004 text is kept.}

values:
  f_ck:
    title: Cylinder strength of the concrete
    input: true
    formula: grade_strength
    unit: MPa
    min: 12
    max: 90
    remedy: The classes C12/15 to C90/105 are covered.
    clause: 8.4.3(1)
    reading: The sources give no range of strengths, so none beyond those of the 2004 text is taken.
  f_yd: {title: Design strength of the tension bars, formula: f_yk / gamma_s, unit: MPa, clause: 8.2.1(4)}
  f_ywd: {title: Design strength of the studs, formula: f_ywk / gamma_s, unit: MPa, clause: 8.4.4(1)}
  d_dg:
    title: Size parameter for crack roughness
    unit: mm
    cases:
      - {when: f_ck <= 60 * MPa, formula: "min(16 * mm + D_lower, 40 * mm)"}
      - {title: high strength, formula: "min(16 * mm + D_lower * (60 * MPa / f_ck) ** 2, 40 * mm)"}
    clause: 8.2.1(4)
  d: {title: Shear-resisting effective depth, symbol: d_v, input: true, headline: true, formula: (d_x + d_y) / 2, unit: mm,
      min: 30, remedy: Bare numbers are mm., clause: 8.4.2(1), equation: 8.91}
  rho_l: {title: Steel ratio, formula: sqrt(rho_x * rho_y), min: 0, clause: 8.4.3(1), equation: 8.95}
  sigma_x: {title: In-plane stress along x, formula: sigma_cp + (n_x - n_y) / (2 * h), unit: MPa, clause: 8.4.3(4)}
  sigma_y: {title: In-plane stress along y, formula: sigma_cp + (n_y - n_x) / (2 * h), unit: MPa, clause: 8.4.3(4)}

replace:
  rho_x: {clause: 8.4.3, reading: &width The sources give no width for the mean. That of the 2004 text is kept.}
  rho_y: {clause: 8.4.3, reading: *width}
  not_checked:
    message: >-
      Not checked: bending and the transfer of moment to the support, beam shear, the anchorage of the tension bars,
      integrity steel, and the least ratio and greatest diameter of shear reinforcement.
    clause: Scope
    source: Punchgraph's conventions

limits:
  no_steel_ratio:
    when: not given(rho_l) or rho_l == 0
    message: the steel ratio is missing
    remedy: Give rho_x and rho_y, or the bars, as a mean over the support's width and 3d to each side.
    about: rho_x
    clause: 8.4.3
  crushed_in_plane:
    when: max(abs(sigma_x), abs(sigma_y)) > f_ck
    message: in-plane stresses of {sigma_x} and {sigma_y} go beyond the concrete's strength of {f_ck}
    remedy: Check their unit; sigma_cp is in MPa, and nx and ny are in kN/m.
    about: sigma_cp
    clause: Plausibility
    source: Punchgraph's conventions

notes:
  no_aggregate:
    when: D_lower == 0
    message: The aggregate's size is not given, so none is counted.
    remedy: Give the option D_lower.
    clause: 8.2.1(4)
