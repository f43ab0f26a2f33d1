# How the slab's depth sets the studs that an internal column needs, and the most that it can carry, by annex.
#   punchgraph study examples/study/depth.yaml --out depth.csv
name: depth
code: ec2-2004
slab: {h: 300, fck: 30, d: 255, rho_x: 0.01, rho_y: 0.01}
support: {shape: rectangle, x: 400, y: 400}
loads:
  - {name: ULS, V: 900}

study:
  task: design
  vary:                     # the last changes fastest
    code: [ec2-2004, ec2-2004-a1, ec2-2004-uk, ec2-2004-de, ec2-2004-se]
    slab.h: {from: 220, to: 0.4 m, step: 20}
    slab.d: {follows: slab.h, plus: -45}
  columns: [utilisation, governing_check, steel, layout, capacity, v_Rd_c, column_face]
  charts:
    - {y: capacity, x: slab.h, lines: code}
    - {y: steel, x: slab.h, lines: code}
