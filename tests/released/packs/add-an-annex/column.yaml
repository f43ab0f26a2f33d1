# column.yaml
name: C1
code: ec2-2004-xx
slab: {h: 300, fck: 30, d: 250, rho_x: 0.01, rho_y: 0.01}
support: {shape: rectangle, x: 400, y: 400}
loads: [{name: ULS, V: 750}]
