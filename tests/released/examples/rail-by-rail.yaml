# A layout taken from a drawing, to be checked as it stands.
name: rail-by-rail
code: ec2-2004-uk
slab: {h: 300, fck: 30, d: 250, rho_x: 0.01, rho_y: 0.01}
support: {shape: rectangle, x: 300, y: 300}
edges: {west: 0, south: 0}
reinforcement:
  diameter: 12
  spacing: 160
  rails:
    # A rail is its first stud, a direction in degrees anticlockwise from east, and a number of studs...
    - {at: [260, -75], direction: 0, studs: 3}
    - {at: [250, 150], direction: 25, studs: 3}
    - {at: [150, 250], direction: 65, studs: 3}
    # ...or the coordinates of every stud.
    - {studs: [[-75, 260], [-75, 420], [-75, 580]]}
loads:
  - {name: ULS, V: 200}
