# An internal column, with the figures of a worked example in the LinkStudPSR design manual.
# Bare numbers are mm, kN, kNm and MPa.
name: internal
code: ec2-2004-uk
method: linkstud
slab:
  h: 325
  fck: 30
  cover_top: 25
  cover_bottom: 25
  bars:                 # the top steel, outermost layer first
    - {along: x, diameter: 16, spacing: 175}
    - {along: y, diameter: 16, spacing: 175}
support: {shape: rectangle, x: 350, y: 350}
loads:
  - {name: ULS, V: 1070}   # no moment is given, so beta is the recommended one
