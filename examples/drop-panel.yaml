# An internal column with a drop panel and a duct. The slab outside the panel passes, and the panel itself needs studs.
name: drop-panel
code: ec2-2004-uk
slab: {h: 250, fck: 32, d: 205, rho_x: 0.012, rho_y: 0.012}
support: {shape: rectangle, x: 450, y: 450}
head: {x: 2000, y: 2000, h: 400}
openings:
  - {shape: rectangle, x: 200, y: 200, at: [0, -700]}
integrity: {x: 2, y: 2, diameter: 20}
loads:
  - {name: ULS, V: 1500, pressure: 15}
