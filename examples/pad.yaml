# A pad footing. The soil inside each perimeter relieves it, and the worst perimeter lies well within 2d.
name: pad
code: ec2-2004-uk
slab: {h: 520, fck: 30, d: 452, rho_x: 0.00597, rho_y: 0.00597}
support: {shape: rectangle, x: 400, y: 400}
footing: {x: 2900, y: 2900}
loads:
  - {name: gravity, V: 1815}
  - {name: wind, V: 1600, ex: 180}
