section: Detailing

parameters:
  s_0_min:
    title: Minimum distance to the first stud
    formula: s_0_max - spacing_step
    unit: mm
    clause: Detailing
    reading: The first stud stands at 0.5d, which may be rounded down by one step.
  s_r_max: {title: Maximum spacing of the studs, formula: "min(500 * mm, 0.75 * h, 0.7 * stud_room)", unit: mm, clause: Detailing}
  least_reach: {title: Distance to the last stud, formula: 2.5 * d, unit: mm, clause: Detailing}

values:
  s_least:
    title: Minimum spacing of the studs
    unit: mm
    cases:
      - {when: stud_diameter <= 12 * mm, value: 45}
      - {when: stud_diameter <= 16 * mm, value: 55}
      - formula: head_diameter + 10 * mm
        reading: None is given for 20 and 24 mm. Their heads keep a wider gap than the smaller studs' do.
    clause: Detailing
  h_least: {title: Minimum slab depth for the studs, table: {of: stud_diameter, rows: {12 mm: 150, 16 mm: 175, 20 mm: 200},
            between: step, outside: hold}, unit: mm, clause: Detailing}
  last_stud:
    title: Distance to the last stud
    formula: arm_reach(arms, opening_clearance)
    unit: mm
    clause: Detailing
    reading: A rail that an edge, an opening or a shadow stops is as long as it can be.
  closest_rails: {title: Distance between the two closest rails of one side, formula: least_rail_spacing(arms), unit: mm,
                  clause: Detailing}

replace:
  stud_room: {formula: h - cover_top - cover_bottom - 5 * mm, clause: Detailing}
  stud_height_min:
    value: 90
    clause: Detailing
    reading: No shortest stud is given. This one fits the thinnest slab that is allowed, with covers of 25 mm.
  s_t_min: {value: 100, clause: Detailing}

checks:
  reach: {title: Minimum extent of the rails, when: reinforcement == 'studs' and given(last_stud), demand: least_reach,
          capacity: last_stud, tags: [extent], clause: Detailing,
          failure: The shear reinforcement stops too near the support.}
  least_stud_spacing: {title: Minimum spacing of the studs, when: reinforcement == 'studs', demand: s_least,
                       capacity: least_stud_distance(rails), tags: [area], clause: Detailing,
                       failure: The studs are too close together.}
  least_rail_spacing: {title: Minimum spacing of the rails, when: reinforcement == 'studs' and given(closest_rails),
                       demand: s_t_min, capacity: closest_rails, clause: Detailing,
                       failure: The rails are too close together.}
  depth_for_reinforcement: {title: Minimum slab depth for the studs, when: reinforcement == 'studs', demand: h_least,
                            capacity: h, tags: [area], clause: Detailing,
                            failure: The slab is too thin for this shear reinforcement.}
  least_stud_height: {title: Minimum height of the largest studs, when: reinforcement == 'studs' and stud_diameter >= 24 * mm,
                      demand: 360 * mm, capacity: stud_height, tags: [area], clause: Detailing,
                      failure: The slab is too thin for studs of this diameter.}

notes:
  small_heads:
    when: reinforcement == 'studs' and head_ratio ** 2 < 10
    message: Heads of {head_ratio} diameters have less than the 10 times the shank's area that the standard asks for.
    remedy: Confirm their anchorage with the supplier.
    clause: 13.1.2.6
    source: AS 3600:2009
