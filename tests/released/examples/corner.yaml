# A column flush with two free edges, with the figures of a worked example in the LinkStudPSR design manual.
name: corner
code: ec2-2004-uk
method: linkstud
slab:
  h: 400
  fck: 30
  cover_top: 30
  cover_bottom: 30
  bars:
    - {along: x, diameter: 16, spacing: 150}
    - {along: y, diameter: 16, spacing: 150}
support: {shape: rectangle, x: 300, y: 300}
edges: {west: 0, north: 0}   # clear distances from the column's faces
loads:
  - {name: ULS, V: 320}
