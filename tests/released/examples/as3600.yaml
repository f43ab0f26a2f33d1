# An edge column to AS 3600:2018, with a moment each way and a service opening. Try --code as3600-2009 too.
# The method is shearfix unless a case names another.
name: as3600
code: as3600-2018
slab: {h: 250, concrete: N32, d: 200}
support: {shape: rectangle, x: 400, y: 600}
edges: {west: 150}
openings:
  - {shape: rectangle, x: 150, y: 150, at: [850, 800]}
loads:
  - {name: ULS, V: 480, Mx: 20, My: -60}   # ex = 125 mm, towards the interior
