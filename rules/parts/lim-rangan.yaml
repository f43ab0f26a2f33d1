section: Strength within the studs
source: Lim and Rangan, as the Ancon Shearfix manuals to AS 3600 give it

parameters:
  f_vy: {title: Yield strength of the studs, value: 500, unit: MPa, above: 0, clause: Shear stress,
         source: "Ancon Shearfix calculation method, AS 3600:2009"}

values:
  stud_yield_strength:
    title: Yield strength of the studs to order
    formula: f_vy
    when: reinforcement == 'studs'
    unit: MPa
    clause: Range
    source: Punchgraph's conventions
  A_v_x:
    title: Area of a row in the strips of width a_x
    formula: least_studs_on_side(arms, 'y') * stud_area
    unit: mm2
    clause: Stud factor
    reading: It is one row on one face of the column, the lesser where two faces act. No stud in a shadow counts.
  A_v_y: {title: Area of a row in the strips of width a_y, formula: "least_studs_on_side(arms, 'x') * stud_area", unit: mm2,
          clause: Stud factor}
  u_v:
    title: Perimeter along which the studs act
    formula: max(u - idle_length(arms), 0)
    unit: mm
    clause: Stud factor
    reading: It stands for u in k, and leaves out any side that is mostly shadow or free edge.
  k_x: {title: Stud factor in the strips of width a_x, formula: A_v_x * f_vy * (d / s_r) * (u_v / a_x) / V_uo,
        clause: Stud factor, equation: 13a}
  k_y: {title: Stud factor in the strips of width a_y, formula: A_v_y * f_vy * (d / s_r) * (u_v / a_y) / V_uo,
        clause: Stud factor, equation: 13b}

checks:
  with_reinforcement:
    title: Punching within the studs
    when: reinforcement == 'studs'
    demand: V_Ed
    capacity: phi_V_u_studs
    tags: [strength]
    failure: There is too little shear reinforcement.
    clause: Stud factor
    equation: 15
  rows_for_stud_factor:
    title: Minimum number of rows for k
    when: reinforcement == 'studs'
    demand: d
    capacity: shortest_arm(arms) + s_r
    failure: A side has too few rows of studs.
    clause: Stud factor
    reading: k counts d / s rows. A side must have that many, even where an opening or an edge stops its rails.
