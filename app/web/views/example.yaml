# The connection on which the app opens.
name: C12
code: ec2-2004-uk
slab: {h: 300, fck: 30, d: 250, rho_x: 0.01, rho_y: 0.01}
support: {shape: rectangle, x: 400, y: 400}
openings:
  - {shape: rectangle, x: 300, y: 200, at: [350, 1100]}
loads:
  - {name: ULS, V: 800}
