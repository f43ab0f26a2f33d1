# What the drawing cannot say. The analysis model's origin lies 10 m west and 20 m south of the drawing's.
code: ec2-2004-uk
slab: {h: 275, concrete: C32/40, d: 230, rho_x: 0.011, rho_y: 0.011}
loads_from:
  file: reactions.csv
  combinations: [ULS*]
  layout: {name: Joint, combination: Case, V: +Fz, Mx: none, My: none, positions: {name: Joint, x: X, y: Y}}
  by_position: {offset: [-10 m, -20 m]}
