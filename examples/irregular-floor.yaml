# A floor with a skew side, a curved side, a re-entrant corner, a core and a pair of close columns.
# Each connection finds its own edges, openings, walls and neighbours. Coordinates are in mm.
code: ec2-2004-uk
level: L2
slab: {h: 275, concrete: C30/37, d: 230, rho_x: 0.009, rho_y: 0.009}
support: {shape: rectangle, x: 400, y: 400}
floor:
  outline: [[-200, -200], [34000, -200], [39000, 18000, 0.25], [27000, 24200], [11800, 24200], [11800, 18200], [-200, 18200]]
  openings:
    - {name: core, shape: rectangle, x: 3750, y: 4750, at: [21000, 9000]}
    - {shape: rectangle, x: 600, y: 300, at: [6900, 6800], angle: 30}
    - {shape: polygon, points: [[6700, 11000], [9700, 11000], [9700, 14000], [6700, 13000]]}
  walls:
    - {from: [19000, 6500], to: [19000, 11500], thickness: 250}
    - {from: [19000, 11500], to: [23000, 11500], thickness: 250}
    - {from: [23000, 11500], to: [23000, 6500], thickness: 250}
    - {from: [26500, 12000], to: [30500, 12000], thickness: 250}
    - {from: [26500, 12000], to: [26500, 15000], thickness: 250}
connections:
  - {name: A1, at: [0, 0], loads: [{name: ULS, V: 170}]}
  - {name: A2, at: [6000, 0], loads: [{name: ULS, V: 350}]}
  - {name: A3, at: [12000, 0], loads: [{name: ULS, V: 360}]}
  - {name: A4, at: [18000, 0], loads: [{name: ULS, V: 340}]}
  - {name: A5, at: [24000, 0], loads: [{name: ULS, V: 350}]}
  - {name: A6, at: [30000, 0], loads: [{name: ULS, V: 360}]}
  - {name: B1, at: [0, 6000], loads: [{name: ULS, V: 350, My: -45}]}
  - {name: B2, at: [6000, 6000], loads: [{name: ULS, V: 690}]}
  - {name: B3, at: [12000, 6000], loads: [{name: ULS, V: 740}]}
  - {name: B4, at: [16500, 6000], loads: [{name: ULS, V: 480}]}
  - {name: B5, at: [25500, 6000], loads: [{name: ULS, V: 520}]}
  - {name: B6, at: [30500, 6000], support: {shape: polygon, points: [[-300, -300], [500, -300], [500, -50], [-50, -50], [-50, 500], [-300, 500]]}, loads: [{name: ULS, V: 980}]}
  - {name: C1, at: [0, 12000], loads: [{name: ULS, V: 350}]}
  - {name: C2, at: [6000, 12000], loads: [{name: ULS, V: 520}]}
  - {name: C3, at: [11550, 12000], loads: [{name: ULS, V: 560}]}
  - {name: C3a, at: [12450, 12000], loads: [{name: ULS, V: 520}]}
  - {name: C4, at: [16500, 12000], loads: [{name: ULS, V: 450}]}
  - {name: W1, at: [30500, 12000], method: shearfix, support: {shape: wall_end}, loads: [{name: ULS, V: 330}]}
  - {name: W2, at: [26500, 12000], method: shearfix, support: {shape: wall_corner}, loads: [{name: ULS, V: 230}]}
  - {name: W3, at: [26500, 15000], method: shearfix, support: {shape: wall_end}, loads: [{name: ULS, V: 280}]}
  - {name: D1, at: [0, 18000], loads: [{name: ULS, V: 170}]}
  - {name: D2, at: [6000, 18000], loads: [{name: ULS, V: 340}]}
  - {name: D3, at: [12000, 18000], loads: [{name: ULS, V: 580}]}
  - {name: D4, at: [18000, 18000], loads: [{name: ULS, V: 730}]}
  - {name: D5, at: [24000, 18000], loads: [{name: ULS, V: 700}]}
  - {name: D6, at: [29500, 18500], support: {shape: polygon, points: [[-350, -200], [350, -200], [0, 400]]}, loads: [{name: ULS, V: 850}]}
  - {name: D7, at: [34000, 16500], support: {shape: circle, diameter: 500}, loads: [{name: ULS, V: 570}]}
  - {name: E3, at: [12000, 24000], loads: [{name: ULS, V: 170}]}
  - {name: E4, at: [18000, 24000], loads: [{name: ULS, V: 350}]}
  - {name: E5, at: [24000, 24200], loads: [{name: ULS, V: 230, Mx: -40}]}
  - {name: S1, at: [33700, 0], loads: [{name: ULS, V: 250}]}
  - {name: B7, at: [21000, 3500], loads: [{name: ULS, V: 420}]}
  - {name: C5, at: [33000, 10000], loads: [{name: ULS, V: 500}]}
  - {name: S2, at: [35131, 4675], support: {shape: rectangle, x: 400, y: 400, angle: -15.36}, loads: [{name: ULS, V: 330}]}
  - {name: S3, at: [36312, 9535], loads: [{name: ULS, V: 420}]}
  - {name: S4, at: [37647, 13835], support: {shape: rectangle, x: 400, y: 400, angle: -15.36}, loads: [{name: ULS, V: 330}]}
  - {name: R1, at: [38101, 18217], support: {shape: circle, diameter: 450}, loads: [{name: ULS, V: 380}]}
  - {name: R2, at: [35338, 21173], support: {shape: circle, diameter: 450}, loads: [{name: ULS, V: 400}]}
  - {name: R3, at: [31707, 23049], support: {shape: circle, diameter: 450}, loads: [{name: ULS, V: 310}]}
  - {name: R4, at: [27962, 23780], support: {shape: circle, diameter: 450}, loads: [{name: ULS, V: 310}]}
