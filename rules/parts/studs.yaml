section: Studs and rails
source: Punchgraph's generic stud range

inputs:
  rails: {title: Rails, type: rails, optional: true}
  stud_diameter: {title: Stud diameter, symbol: phi_s, unit: mm, optional: true}

parameters:
  stud_diameters: {title: Available stud diameters, value: [10, 12, 14, 16, 20, 25], unit: mm, clause: Range}
  stud_height_step: {title: Increment of stud height, symbol: Delta_h, value: 5, unit: mm, above: 0, clause: Range}
  stud_height_min: {title: Minimum stud height, value: 100, unit: mm, clause: Range}
  stud_height_max: {title: Maximum stud height, symbol: h_s_lim, value: 1000, unit: mm, clause: Range}
  head_ratio: {title: Ratio of head to stud diameter, symbol: k_head, value: 3, clause: Range}
  rail_width: {title: Width of a rail's strips, value: 20, unit: mm, clause: Range}
  rail_strips: {title: Number of strips in a rail, value: 2, min: 1, clause: Range}
  rail_thickness:
    title: Thickness of a rail's strips
    value: 3
    unit: mm
    above: 0
    clause: Range
    reading: No document gives the thickness of a rail's strips. It is our assumption.
  rail_section:
    title: Steel section of a rail
    formula: rail_strips * rail_width * rail_thickness
    unit: mm2
    clause: Range
    reading: It serves only to rank layouts by their steel and to weigh the rails.
  spacing_step: {title: Increment of spacing, value: 5, unit: mm, min: 1, clause: Search}
  most_studs: {title: Maximum number of studs on a rail, value: 30, max: 60, clause: Search}

values:
  stud_area: {title: Area of one stud, symbol: A_sw1, formula: pi * stud_diameter ** 2 / 4, unit: mm2, clause: Geometry}
  head_diameter: {title: Head diameter, symbol: phi_h, formula: head_ratio * stud_diameter, unit: mm, clause: Range}
  head_thickness:
    title: Mean thickness of a head
    formula: stud_diameter / 2
    unit: mm
    clause: Range
    reading: No document gives the thickness of a head. Half the stud's diameter is assumed, only to weigh the studs.
  stud_room: {title: Depth between the covers, symbol: h_room, formula: h - cover_top - cover_bottom, unit: mm, clause: Range}
  stud_height:
    title: Stud height
    symbol: h_s
    input: true
    when: reinforcement == 'studs'
    formula: min(floor(stud_room / stud_height_step) * stud_height_step, stud_height_max)
    unit: mm
    clause: Range
  side_cover:
    title: Cover to a head at an edge or an opening
    symbol: c_side
    formula: max(cover_top, cover_bottom)
    unit: mm
    clause: Fit
    reading: A case gives no side cover, so the greater of the two that it gives is kept.
  strip_cover:
    title: Cover to a rail's strip at an edge, an opening or a step
    formula: side_cover
    unit: mm
    clause: Fit
  cut_overhang:
    title: Length of a cut rail beyond its end stud
    formula: head_diameter / 2
    unit: mm
    clause: Fit
    reading: A strip that would lack cover is cut back to the edge of the head, whose own cover is checked.
  stud_clearance:
    title: Minimum distance between studs in setting out
    symbol: s_clear
    formula: head_ratio * 25 * mm
    unit: mm
    clause: Search
    reading: Patterns leave room for the largest head, so that a proposal suits every diameter.
  opening_clearance:
    title: Clearance to an opening in setting out
    symbol: c_open
    formula: side_cover + stud_clearance / 2
    unit: mm
    clause: Search
  edge_clearance: {title: Clearance to an edge in setting out, symbol: c_edge, formula: opening_clearance, unit: mm, clause: Search}
  layout_steel:
    title: Steel in the studs and rails
    compare_as: steel
    formula: stud_count(rails) * stud_area * stud_height + rail_length * rail_section
    unit: mm3
    clause: Search
  rail_length:
    title: Total length of rails
    formula: rail_spans(rails) + 2 * rail_overhang * rail_count(rails)
    unit: mm
    clause: Range

checks:
  stud_fits_slab:
    title: Maximum stud height for the covers
    when: reinforcement == 'studs'
    demand: max(stud_height, stud_height_min)
    capacity: min(stud_room, stud_height_max)
    failure: The studs do not fit between the covers.
    clause: Fit
  stud_spans_slab:
    title: Minimum stud height for the slab
    when: reinforcement == 'studs'
    demand: max(stud_room - stud_height_step, 0)
    capacity: stud_height
    failure: The studs are too short for the slab.
    clause: Fit
  heads_apart:
    title: Clearance between heads
    when: reinforcement == 'studs'
    demand: head_diameter
    capacity: least_stud_distance(rails)
    failure: The heads overlap.
    clause: Fit
  rails_apart:
    title: Clearance between rails
    when: reinforcement == 'studs' and rail_count(rails) > 1
    demand: rail_width
    capacity: least_rail_distance(rails)
    failure: Two rails cross or touch.
    clause: Fit
  heads_clear_support:
    title: Clearance to the support
    when: reinforcement == 'studs'
    demand: head_diameter / 2
    capacity: least_face_distance(rails, placed)
    failure: A head enters the support.
    clause: Fit
  heads_clear_edges:
    title: Cover at free edges
    when: reinforcement == 'studs' and (given(edge_distance) or given(notch_x))
    demand: side_cover + head_diameter / 2
    capacity: least_edge_distance(rails, site)
    failure: A head lacks cover at a free edge.
    clause: Fit
  heads_clear_openings:
    title: Cover at openings
    when: reinforcement == 'studs' and opening_count(site) > 0
    demand: side_cover + head_diameter / 2
    capacity: least_opening_distance(rails, site)
    failure: A rail or a head lacks cover at an opening.
    clause: Fit
  heads_clear_neighbours:
    title: Clearance to walls and other connections
    when: reinforcement == 'studs' and neighbour_count(site) > 0
    demand: head_diameter / 2
    capacity: least_neighbour_distance(rails, site)
    failure: A rail enters a wall or another support, or crosses the line halfway to another connection.
    clause: Fit
    reading: Each connection keeps its rails to its own half of the slab between it and the next, so that none can clash.

limits:
  stud_not_in_range:
    when: given(stud_diameter) and stud_diameter not in stud_diameters
    message: there is no stud of {stud_diameter} in this range
    remedy: Choose from {stud_diameters}.
    about: stud_diameter
    clause: Range

notes:
  strips_to_trim:
    when: strips_cut_short(rails, placed, rail_overhang, strip_cover, cut_overhang, rail_width) > 0
    message: >-
      Some rails are drawn and ordered cut short, since the strip beyond an end stud would enter the support or come
      within the cover of an edge, an opening or a change of depth, or meet another rail or another connection's slab.
    remedy: Fix each cut rail where the drawing shows its mark.
    clause: Fit
