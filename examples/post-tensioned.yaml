# A post-tensioned slab. The prestress and the tendons' vertical force let it pass without studs.
name: post-tensioned
code: aci318-19
slab: {h: 225, fck: 35, d: 185, rho_x: 0.006, rho_y: 0.006, nx: 340, ny: 300}
support: {shape: rectangle, x: 500, y: 500}
integrity: {x: 2, y: 2, diameter: 16}
loads:
  - {name: ULS, V: 760, My: 35, V_pd: 60, pressure: 13}
