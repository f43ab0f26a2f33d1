pack: office-margin
version: 1.0.0
title: Office margin on the face of the support
extends: ec2-2004-uk
inputs:
  finish: {title: Kind of finish, option: true, choices: [plain, brittle], default: plain}
parameters:
  margin:
    table: {of: h, rows: {200 mm: 1.2, 400 mm: 1.0}, outside: hold}
    clause: OR 3.1
values:
  v_office:
    title: Stress allowed at the face
    unit: MPa
    cases:
      - {when: finish == 'brittle', formula: 0.8 * sqrt(f_ck) / margin, empirical: true}
      - {formula: v_Rd_max / margin}
    clause: OR 3.2
checks:
  office_face: {demand: v_Ed_0, capacity: v_office, tags: [strength], clause: OR 3.3}
limits:
  transfer_slab: {when: h > 800 * mm, message: "a slab {h} deep is a transfer slab", about: h, clause: OR 1}
notes:
  light_steel: {when: rho_l < 0.003, message: "The steel ratio is only {rho_l}.", clause: OR 4}
examples:
  - title: Halfway through the table
    source: The formulas above, as 5.28 / 1.1
    case:
      slab: {h: 300, fck: 30, d: 250, rho_x: 0.01, rho_y: 0.01}
      support: {shape: rectangle, x: 400, y: 400}
      loads: [{V: 500}]
    expect: {margin: 1.1, v_office: 4.8}
    passes: [office_face]
    status: ok_unreinforced
