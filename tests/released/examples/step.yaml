# The soffit drops by 100 mm east of the column's centre. Strength is the thinner slab's, and studs have two heights.
name: step
code: ec2-2004-uk
method: shearfix
slab:
  h: 275
  fck: 35
  d: 230
  rho_x: 0.008
  rho_y: 0.008
  step: {side: east, at: 0, h: 375, face: bottom}
support: {shape: rectangle, x: 400, y: 400}
loads:
  - {name: ULS, V: 850}
