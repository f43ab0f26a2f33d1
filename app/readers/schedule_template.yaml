# The words of the schedule template. Columns stand in this order; units come from schedule/terms/columns.py.
rules:
  - Each row of the sheet Schedule is one load combination on one connection. Rows with the same name and level
    belong together.
  - Describe the connection in its first row. Its later rows need only the name and the load.
  - Leave a cell empty where it does not apply. Delete or move columns as you like, and overwrite the example rows.
  - A bare number is in the unit under its heading. Change that unit, or type one after a number, as in 0.3 m.
    The column units holds only for columns whose unit you have cleared.
  - x points east and y north, from the centre of the support. Whether it is internal, an edge or a corner follows
    from the edges that you give; a position is only compared with them.
  - V, Mx and My are the support's action on the slab, with moments by the right-hand rule. So V acts at
    ex = -My / V and ey = Mx / V.
  - For more bar layers or openings, copy their columns and raise the number, as in bar3_along or opening2_shape.
  - A column size (400x600, Ø450) can stand for shape, x, y and diameter; cover for both covers; and bars_each_way,
    bars_x and bars_y, or bar1 and bar2 (H16@150, T16-150, 20M@200, No. 5 @ 12) for the columns of the bars.
  - A column option_NAME sets an option of the code or method. A column override_NAME pins a value, formula_NAME
    replaces its formula, and reason_NAME says why.
  - "Save the workbook, then run: punchgraph design FILE.xlsx"

groups:
  Connection:
    name: The connection's name. Repeat it in each of its rows.
    level: The floor, which is put before the name. Give it in every row, or in none.
    position: Where you expect the support to stand. An edge or a corner is refused until its edges are given.
    code: The design code. There is no default.
    method: A manufacturer's method. Empty takes the code's own default.
    units: The units of the results, and of a number whose cell and column state none. Empty is si; us is inches, kip,
      kip-ft and psi.
  Load:
    load: The combination's name.
    V: The support's upward force on the slab, factored.
    Mx: The support's moment on the slab about x. Positive moves the force north.
    My: The support's moment on the slab about y. Positive moves the force west.
    ex: Where V acts, east of the centre. Give ex and ey in place of Mx and My.
    ey: Where V acts, north of the centre.
    beta: recommended, calculated, or a number, for this row alone. Empty is calculated if moments are given.
    situation: The design situation of this combination, where the code tells them apart.
    pressure: The net design pressure to deduct inside the perimeter, from the floor's load or under a raft.
    V_pd: The design vertical force of the tendons that cross the control perimeter close to the support.
  Support:
    shape: The support's shape. A rectangle or an oval takes x and y, a circle a diameter, a wall thickness and towards.
    x: The support's size from west to east.
    y: The support's size from south to north.
    diameter: The diameter of a circular support.
    thickness: The thickness of a wall.
    towards: Where the wall runs from its end (west), or the two walls from their corner (south_west).
    length: The length of wall that is punched. Empty takes the method's.
    angle: How far the support is turned, anticlockwise.
  Place on the floor:
    at_x: The support's centre on the floor's plan. The project file gives the floor, from which edges are then found.
    at_y: The same, along y.
  Slab:
    h: The slab's depth. At a step, that of the thinner part.
    fck: The concrete's cylinder strength.
    fcu: The cube strength, only for a code that uses it.
    concrete: A grade in place of fck.
    cover_top: The cover to the top bars.
    cover_bottom: The cover to the bottom bars.
    d: The mean effective depth. Give d, or dx and dy, or the bars.
    dx: The effective depth of the bars along x.
    dy: The effective depth of the bars along y.
    rho_x: The ratio of tension steel along x, as a fraction (0.008) or with its sign (0.8 %). It is the mean over the
      support's width and 3d to each side (1.5h under ACI).
    rho_y: The ratio of tension steel along y.
  Tension bars, in place of d and rho:
    bar1_along: The direction of the outermost layer.
    bar1_diameter: The bar diameter of the outermost layer.
    bar1_spacing: The bar spacing of the outermost layer.
    bar2_along: The direction of the second layer.
    bar2_diameter: The bar diameter of the second layer.
    bar2_spacing: The bar spacing of the second layer.
  Free edges:
    edge_west: The clear distance from the support's face to a free edge on the west. 0 is flush; empty is no edge.
    edge_east: The same, on the east.
    edge_north: The same, on the north.
    edge_south: The same, on the south.
  Re-entrant corner:
    notch_corner: The quadrant in which the slab is missing.
    notch_x: How far beyond the support's face the gap starts, along x. Negative where it cuts past the face.
    notch_y: The same, along y.
  Opening:
    opening1_shape: The opening's shape. A rectangle takes x and y, a circle a diameter.
    opening1_x: The opening's size from west to east.
    opening1_y: The opening's size from south to north.
    opening1_diameter: The diameter of a circular opening.
    opening1_at_x: The opening's centre, east of the support's centre.
    opening1_at_y: The opening's centre, north of the support's centre.
  Step in the slab:
    step_side: The side on which the slab is thicker.
    step_at: The x (east, west) or y (north, south) of the line of the step. Empty is the support's centre.
    step_h: The depth of the thicker part.
    step_face: The face of the slab that steps.
  Head or drop panel:
    head_x: The head's whole size from west to east. It is centred on the support.
    head_y: The head's whole size from south to north.
    head_diameter: The diameter of a round head.
    head_h: The whole depth at the head, slab included.
  Footing:
    footing_kind: Whether it is a pad or a raft. Empty is a pad, if its sizes are given.
    footing_x: The pad's size from west to east.
    footing_y: The pad's size from south to north.
    footing_at_x: The pad's centre, east of the support's centre.
    footing_at_y: The pad's centre, north of the support's centre.
  Integrity steel:
    integrity_x: The number of bottom bars through the support along x.
    integrity_y: The number along y.
    integrity_diameter: Their diameter.
  In-plane forces:
    sigma_cp: The mean in-plane stress, compression positive.
    nx: The in-plane force along x, compression positive. Give nx and ny in place of sigma_cp.
    ny: The in-plane force along y, compression positive.
  "Reinforcement: what is given is fixed, the rest is designed":
    reinforcement: The kind of shear reinforcement. Empty is studs.
    pattern: The pattern of the rails.
    stud_diameter: The studs' diameter.
    stud_height: The studs' height.
    rails: The number of main rails.
    per_rail: The number of studs on a rail.
    first: The distance from the support's face to the first stud or link.
    spacing: The distance between studs or links, going outward.
    secondary: Whether secondary rails may be added.
    arrangement: Which of the pattern's arrangements is meant, as a result names it. Usually empty.
    link_angle: The angle of links to the plane of the slab.
    link_area: The area of links in one perimeter.
    link_perimeters: The number of perimeters of links.
  Notes:
    notes: Your own text, under any heading that starts with notes. Only a position, such as Corner, is heeded.

example:
  - {name: C1, code: ec2-2004-uk, load: ULS1, V: 850, Mx: 30, My: -20, shape: rectangle, x: 400, y: 400, h: 300,
     fck: 30, cover_top: 30, cover_bottom: 25, d: 254, rho_x: 0.008, rho_y: 0.008, position: internal}
  - {name: C1, load: ULS2, V: 760, Mx: 65, My: -20}
  - {name: C2, code: ec2-2004-uk, load: ULS1, V: 420, shape: rectangle, x: 300, y: 450, h: 300, fck: 30, cover_top: 30,
     cover_bottom: 25, bar1_along: x, bar1_diameter: 16, bar1_spacing: 150, bar2_along: y, bar2_diameter: 16,
     bar2_spacing: 150, edge_west: 0, position: edge}
  - {name: C3, code: ec2-2004-uk, load: ULS1, V: 450, shape: circle, diameter: 450, h: 300, fck: 30, cover_top: 30,
     cover_bottom: 25, d: 254, rho_x: 0.008, rho_y: 0.008, opening1_shape: rectangle, opening1_x: 200, opening1_y: 200,
     opening1_at_x: 0, opening1_at_y: 700, notes: Beside a riser}
