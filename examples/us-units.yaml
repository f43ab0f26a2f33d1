# A column in inches, kips and psi. Under ACI 318 it gets studs to ASTM A1044.
name: B1
code: aci318-19
units: us
slab: {h: 9, d: 7 5/8 in, fck: 4000, cover_top: 0.75, cover_bottom: 0.75, rho_x: 0.012, rho_y: 0.012}
support: {shape: rectangle, x: 1'-8", y: 20}
loads:
  - {name: 1.2D+1.6L, V: 165, My: -40}
