# A column in a re-entrant corner, with the figures of a worked example in the LinkStudPSR design manual.
name: reentrant
code: ec2-2004-uk
method: linkstud
slab:
  h: 350
  fck: 40
  cover_top: 25
  cover_bottom: 25
  bars:
    - {along: x, diameter: 20, spacing: 175}
    - {along: y, diameter: 20, spacing: 175}
support: {shape: rectangle, x: 400, y: 400}
notch: {corner: north_west, x: 0, y: 0}   # the missing quadrant starts at the column's corner
loads:
  - {name: ULS, V: 1100}
