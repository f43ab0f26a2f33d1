# Three connections of one floor. The keys outside `connections` are their defaults.
code: ec2-2004-uk
slab: {h: 275, concrete: C32/40, d: 230, rho_x: 0.009, rho_y: 0.009}
support: {shape: rectangle, x: 400, y: 400}
connections:
  - name: B2
    loads:   # one layout serves both, and each force stays with its own moments
      - {name: gravity, V: 820, Mx: 15, My: -10}
      - {name: wind, V: 690, Mx: 120, My: -10}
  - name: A2
    edges: {west: 0}
    loads:
      - {name: gravity, V: 390, My: -95}   # ex = -My / V, so the force lies east of the column's centre
  - name: B3
    slab: {rho_x: 0.012}   # the rest of the slab is as above
    support: {shape: circle, diameter: 450}
    loads:
      - {name: gravity, V: 540}
