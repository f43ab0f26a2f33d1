# Inclined links in place of studs: the result is an area per perimeter and a number of perimeters.
name: links
code: ec2-2004-a1
slab: {h: 250, concrete: C25/30, dx: 217, dy: 201, rho_x: 0.007, rho_y: 0.008}
support: {shape: rectangle, x: 400, y: 400}
reinforcement: {kind: links, angle: 60, first: 80, spacing: 150}
loads:
  - {name: ULS, V: 560, Mx: 35}
