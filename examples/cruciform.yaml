# Rails square to the faces. The pattern is fixed, and everything else about the layout is designed.
name: cruciform
code: ec2-2004-uk
method: shearfix
slab: {h: 300, concrete: C30/37, d: 255, rho_x: 0.9 %, rho_y: 0.9 %}
support: {shape: rectangle, x: 450, y: 450}
reinforcement: {pattern: cruciform}
loads:
  - {name: ULS, V: 860}
