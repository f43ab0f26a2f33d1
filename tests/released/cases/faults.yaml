# Each but the third passed under the first release. All after that were touched by a fault.
connections:
  - name: untouched bare
    code: ec2-2004-uk
    slab: {h: 280, fck: 32, d: 230, rho_x: 0.009, rho_y: 0.009}
    support: {shape: rectangle, x: 360, y: 360}
    loads: [{V: 500}]
  - name: untouched studs
    code: ec2-2004-uk
    slab: {h: 280, fck: 32, d: 230, rho_x: 0.009, rho_y: 0.009}
    support: {shape: rectangle, x: 360, y: 360}
    loads: [{V: 850}]
  - name: failed
    code: ec2-2004-uk
    slab: {h: 280, fck: 32, d: 230, rho_x: 0.009, rho_y: 0.009}
    support: {shape: rectangle, x: 360, y: 360}
    loads: [{V: 2500}]
  - name: few rows
    code: ec2-2004-a1
    slab: {h: 560, fck: 32, d: 500, rho_x: 0.009, rho_y: 0.009}
    support: {shape: circle, diameter: 600}
    reinforcement:
      diameter: 10
      spacing: 120
      rails:
        - {at: [540.0, 0.0], direction: 0.0, studs: 2}
        - {at: [381.8, 381.8], direction: 45.0, studs: 2}
        - {at: [0.0, 540.0], direction: 90.0, studs: 2}
        - {at: [-381.8, 381.8], direction: 135.0, studs: 2}
        - {at: [-540.0, 0.0], direction: 180.0, studs: 2}
        - {at: [-381.8, -381.8], direction: 225.0, studs: 2}
        - {at: [-0.0, -540.0], direction: 270.0, studs: 2}
        - {at: [381.8, -381.8], direction: 315.0, studs: 2}
    loads: [{V: 2280}]
  - name: few links
    code: ec2-2004
    slab: {h: 560, fck: 32, d: 500, rho_x: 0.009, rho_y: 0.009}
    support: {shape: circle, diameter: 600}
    reinforcement: {kind: links, first: 240, spacing: 80, perimeters: 3, area: 420}
    loads: [{V: 2370}]
  - name: few German rows
    code: ec2-2004-de
    slab: {h: 560, fck: 32, d: 500, rho_x: 0.009, rho_y: 0.009}
    support: {shape: circle, diameter: 800}
    reinforcement:
      diameter: 10
      spacing: 150
      rails:
        - {at: [640.0, 0.0], direction: 0.0, studs: 4}
        - {at: [554.3, 320.0], direction: 30.0, studs: 4}
        - {at: [320.0, 554.3], direction: 60.0, studs: 4}
        - {at: [0.0, 640.0], direction: 90.0, studs: 4}
        - {at: [-320.0, 554.3], direction: 120.0, studs: 4}
        - {at: [-554.3, 320.0], direction: 150.0, studs: 4}
        - {at: [-640.0, 0.0], direction: 180.0, studs: 4}
        - {at: [-554.3, -320.0], direction: 210.0, studs: 4}
        - {at: [-320.0, -554.3], direction: 240.0, studs: 4}
        - {at: [-0.0, -640.0], direction: 270.0, studs: 4}
        - {at: [320.0, -554.3], direction: 300.0, studs: 4}
        - {at: [554.3, -320.0], direction: 330.0, studs: 4}
    loads: [{V: 2440}]
  - name: few rows in 2023
    code: ec2-2023
    slab: {h: 560, fck: 32, d: 500, rho_x: 0.009, rho_y: 0.009}
    support: {shape: circle, diameter: 600}
    reinforcement:
      diameter: 10
      spacing: 80
      rails:
        - {at: [460.0, 0.0], direction: 0.0, studs: 2}
        - {at: [325.3, 325.3], direction: 45.0, studs: 2}
        - {at: [0.0, 460.0], direction: 90.0, studs: 2}
        - {at: [-325.3, 325.3], direction: 135.0, studs: 2}
        - {at: [-460.0, 0.0], direction: 180.0, studs: 2}
        - {at: [-325.3, -325.3], direction: 225.0, studs: 2}
        - {at: [-0.0, -460.0], direction: 270.0, studs: 2}
        - {at: [325.3, -325.3], direction: 315.0, studs: 2}
    loads: [{V: 1690}]
  - name: short arm at a corner
    code: ec2-2004-uk
    slab: {h: 250, fck: 40, d: 195, rho_x: 0.01, rho_y: 0.012}
    support: {shape: rectangle, x: 350, y: 250}
    method: shearfix
    edges: {south: 0, east: 0}
    reinforcement:
      pattern: cruciform
      diameter: 10
      rails:
        - {studs: [[28.75, 220], [28.75, 350]]}
        - {studs: [[-242.175, 192.175], [-242.175, 322.175]]}
        - {studs: [[-270, 21.25], [-400, 21.25], [-530, 21.25]]}
        - {studs: [[-502.175, 338.425]]}
        - {studs: [[-372.175, 192.175], [-502.175, 192.175]]}
    loads: [{V: 71.5, Mx: 0.375, My: 3.19}]
  - name: long side
    code: ec2-2023
    slab: {h: 350, fck: 30, d: 305, rho_x: 0.01, rho_y: 0.01}
    support: {shape: rectangle, x: 1300, y: 1300}
    options: {D_lower: 16}
    loads: [{V: 1500}]
  - name: long arms
    code: aci318-19
    slab: {h: 280, fck: 32, d: 230}
    support: {shape: rectangle, x: 360, y: 360}
    reinforcement:
      diameter: 16
      spacing: 110
      rails:
        - {at: [290, -160], direction: 0, studs: 12}
        - {at: [290, 160], direction: 0, studs: 12}
        - {at: [160, 290], direction: 90, studs: 3}
        - {at: [-160, 290], direction: 90, studs: 3}
        - {at: [-290, 160], direction: 180, studs: 12}
        - {at: [-290, -160], direction: 180, studs: 12}
        - {at: [-160, -290], direction: 270, studs: 3}
        - {at: [160, -290], direction: 270, studs: 3}
    loads: [{V: 1100}]
  - name: long Australian arm
    code: as3600-2018
    slab: {h: 280, fck: 32, d: 230}
    support: {shape: rectangle, x: 360, y: 360}
    reinforcement:
      diameter: 16
      spacing: 110
      rails:
        - {at: [290, -170], direction: 0, studs: 14}
        - {at: [290, 0], direction: 0, studs: 14}
        - {at: [290, 170], direction: 0, studs: 14}
        - {at: [170, 290], direction: 90, studs: 3}
        - {at: [0, 290], direction: 90, studs: 3}
        - {at: [-170, 290], direction: 90, studs: 3}
        - {at: [-290, 170], direction: 180, studs: 3}
        - {at: [-290, 0], direction: 180, studs: 3}
        - {at: [-290, -170], direction: 180, studs: 3}
        - {at: [-170, -290], direction: 270, studs: 3}
        - {at: [0, -290], direction: 270, studs: 3}
        - {at: [170, -290], direction: 270, studs: 3}
    loads: [{V: 960}]
  - name: one face at a notch
    code: ec2-2004-uk
    slab: {h: 280, fck: 32, d: 230, rho_x: 0.009, rho_y: 0.009}
    support: {shape: rectangle, x: 280, y: 280}
    notch: {corner: north_east, x: 0, y: 0}
    reinforcement:
      diameter: 20
      spacing: 165
      rails:
        - {at: [250, 80], direction: 0, studs: 6}
        - {at: [245, -170], direction: -5, studs: 6}
    loads: [{V: 350}]
  - name: moving layout
    code: ec2-2004-uk
    slab: {h: 280, fck: 32, d: 230, rho_x: 0.009, rho_y: 0.009}
    support: {shape: rectangle, x: 360, y: 360}
    openings: [{shape: rectangle, x: 280, y: 180, at: [320, 1010]}]
    reinforcement: {pattern: radial, diameter: 10, rails: 12, per_rail: 3, first: 115, spacing: 135, secondary: true}
    loads: [{V: 790}]
  - name: zero moments
    code: ec2-2004-uk
    slab: {h: 280, fck: 32, d: 230, rho_x: 0.009, rho_y: 0.009}
    support: {shape: rectangle, x: 360, y: 360}
    reinforcement: {kind: none}
    loads: [{V: 700, Mx: 0, My: 0}, {name: wind, V: 150, My: 4}]
  - name: zero moments in 2023
    code: ec2-2023
    slab: {h: 280, fck: 32, d: 230, rho_x: 0.009, rho_y: 0.009}
    support: {shape: rectangle, x: 360, y: 360}
    reinforcement: {kind: none}
    loads: [{V: 530, Mx: 0, My: 0}, {name: wind, V: 150, My: 4}]
  - name: pinned depth
    code: ec2-2004-uk
    slab: {h: 280, fck: 32, bars: [{along: x, diameter: 16, spacing: 125}, {along: y, diameter: 16, spacing: 125}]}
    support: {shape: rectangle, x: 360, y: 360}
    overrides: {d: 262}
    reinforcement: {kind: none}
    loads: [{V: 670}]
  - name: German beta
    code: ec2-2004-de
    slab: {h: 280, fck: 32, d: 230, rho_x: 0.009, rho_y: 0.009}
    support: {shape: rectangle, x: 360, y: 360}
    reinforcement: {kind: none}
    loads: [{V: 690, ex: 10}]
  - name: German edge
    code: ec2-2004-de
    slab: {h: 280, fck: 32, d: 230, rho_x: 0.009, rho_y: 0.009}
    support: {shape: rectangle, x: 360, y: 360}
    edges: {west: 0}
    reinforcement: {kind: none}
    loads: [{V: 350, ex: 600}]
  - name: inward moment
    code: ec2-2004-uk
    slab: {h: 280, fck: 32, d: 230, rho_x: 0.009, rho_y: 0.009}
    support: {shape: rectangle, x: 360, y: 360}
    method: linkstud
    edges: {south: 0}
    reinforcement: {kind: none}
    loads: [{V: 350, ey: 260}]
  - name: side to an edge
    code: ec2-2023
    slab: {h: 280, fck: 32, d: 230, rho_x: 0.009, rho_y: 0.009}
    support: {shape: rectangle, x: 600, y: 360}
    edges: {west: 0}
    reinforcement: {kind: none}
    loads: [{V: 260}]
  - name: corner section
    code: aci318-19
    slab: {h: 280, fck: 32, d: 230}
    support: {shape: rectangle, x: 450, y: 450}
    edges: {west: 0, south: 0}
    reinforcement:
      diameter: 12
      spacing: 110
      rails:
        - {at: [335, -160], direction: 0, studs: 3}
        - {at: [335, 215], direction: 0, studs: 3}
        - {at: [-160, 335], direction: 90, studs: 3}
        - {at: [215, 335], direction: 90, studs: 3}
    loads: [{V: 150, ex: 550, ey: 550}]
  - name: light steel
    code: aci318-19
    slab: {h: 280, fck: 32, d: 230, rho_x: 0.002, rho_y: 0.002}
    support: {shape: rectangle, x: 360, y: 360}
    reinforcement: {kind: none}
    loads: [{V: 750}]
  - name: two moments on a circle
    code: as3600-2009
    slab: {h: 280, fck: 32, d: 230}
    support: {shape: circle, diameter: 450}
    reinforcement: {kind: none}
    loads: [{V: 480, ex: 220, ey: 220}]
  - name: step
    code: ec2-2004-uk
    slab: {h: 280, fck: 32, d: 230, rho_x: 0.009, rho_y: 0.009, step: {side: north, at: -20, h: 400, face: bottom}}
    support: {shape: rectangle, x: 360, y: 360}
    method: shearfix
    loads: [{V: 800}]
    reinforcement: {pattern: radial}
  - name: void at the face
    code: ec2-2004-uk
    slab: {h: 280, fck: 32, d: 230, rho_x: 0.009, rho_y: 0.009}
    support: {shape: rectangle, x: 360, y: 360}
    openings: [{shape: rectangle, x: 5000, y: 9000, at: [-2680, 0]}]
    reinforcement: {kind: none}
    loads: [{V: 270, ex: -180}]
  - name: along a notch
    code: ec2-2004-uk
    slab: {h: 280, fck: 32, d: 230, rho_x: 0.009, rho_y: 0.009}
    support: {shape: rectangle, x: 360, y: 360}
    notch: {corner: north_east, x: -300, y: 460}
    reinforcement: {kind: none}
    loads: [{V: 450}]
  - name: past the side of a notch
    code: ec2-2004-uk
    slab: {h: 280, fck: 32, d: 230, rho_x: 0.009, rho_y: 0.009}
    support: {shape: rectangle, x: 360, y: 360}
    notch: {corner: north_east, x: -3000, y: -170}
    reinforcement: {kind: none}
    loads: [{V: 270, ey: -20}]
