# The first floor of a two-storey frame. Each load is the top of the column below less the foot of the column above.
code: ec2-2004-uk
method: shearfix
slab: {h: 300, fck: 32, d: 255, rho_x: 0.007, rho_y: 0.007}
loads_from:
  file: column-forces.csv       # made-up forces, in the layout of ETABS
  layout: etabs-column-forces
  level: Level 1
  above: Roof
  height: 3.2 m                 # of the storey below: moments are carried from the last station up to the joint
  angle: 0                      # each column's local 2 axis points east
connections:
  - {name: C1, support: {shape: rectangle, x: 400, y: 400}, edges: {west: 0, south: 0}}
  - {name: C2, support: {shape: rectangle, x: 500, y: 300}, edges: {south: 0}}
  - {name: C3, support: {shape: rectangle, x: 400, y: 400}}
  - {name: C4, support: {shape: circle, diameter: 450}}
