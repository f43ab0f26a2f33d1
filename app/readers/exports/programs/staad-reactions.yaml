# STAAD.Pro, the table of reactions pasted into a sheet: the supports' forces on the structure, in global axes.
# Y is up, so with X to the east, north is -Z. Nothing in the table tells a combination from a load case.
name: Node
name_once: true
combination: [L/C]
V: +Fy
Mx: +Mx
My: -Mz
horizontal: [Fx, Fz]
