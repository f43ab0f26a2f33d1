# A round column near an edge and a hole, with the figures of a worked example in the LinkStudPSR design manual.
name: edge-opening
code: ec2-2004-uk
method: linkstud
slab:
  h: 300
  fck: 30
  cover_top: 30
  cover_bottom: 30
  bars:
    - {along: x, diameter: 16, spacing: 150}
    - {along: y, diameter: 16, spacing: 150}
support: {shape: circle, diameter: 300}
edges: {west: 750}   # from the column's face
openings:
  - {shape: rectangle, x: 200, y: 100, at: [0, 550]}   # its centre, from the column's: x east, y north
loads:
  - {name: ULS, V: 610}
