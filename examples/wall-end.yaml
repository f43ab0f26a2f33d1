# The end of a wall that runs away to the west. The method decides how much of the wall counts as the loaded area.
name: wall-end
code: ec2-2004-uk
method: shearfix
slab: {h: 300, fck: 30, d: 250, rho_x: 0.008, rho_y: 0.008}
support: {shape: wall_end, thickness: 250, towards: west}
loads:
  - {name: ULS, V: 400}   # the force on that part of the wall alone
