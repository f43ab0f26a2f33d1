# column.yaml
name: C1
code: demo-2030
slab: {h: 300, fck: 36, d: 250, rho_x: 0.01, rho_y: 0.01}
support: {shape: rectangle, x: 400, y: 400}
loads: [{name: ULS, V: 1100}]
