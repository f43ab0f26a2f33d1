section: Links

inputs:
  link_angle: {title: Angle of the links to the slab, symbol: alpha_link, unit: deg, default: 90, min: 45, max: 90,
               clause: 9.2.2(1)}

parameters:
  link_diameters: {title: Diameters of the legs of links, value: [8, 10, 12, 16], unit: mm, clause: Search,
                   source: Punchgraph's conventions}

values:
  link_first: {title: Distance to the first perimeter of links, symbol: s_0_link, input: true, when: reinforcement == 'links',
               formula: s_0_min, unit: mm, clause: Figure 9.10}
  link_spacing: {title: Spacing of the perimeters of links, symbol: s_r_link, input: true, when: reinforcement == 'links',
                 formula: s_r_max, unit: mm, clause: 9.4.3(1)}
  A_sw_req: {title: Area required in one perimeter, headline: true, when: reinforcement == 'links', unit: mm2,
             formula: A_sw_per_s_r * 1.5 * d / rows_credited, clause: 6.4.5(1), equation: 6.52}
  A_sw_min:
    title: Minimum area in one perimeter
    headline: true
    formula: rho_w_min * link_spacing * u_1 / (1.5 * sin(alpha) + cos(alpha))
    unit: mm2
    clause: 9.4.3(2)
    equation: 9.11
    reading: The equation is for one leg. As in the AxisVM report, u_1 in place of s_t gives it for a whole perimeter.
  link_area: {title: Area of links in one perimeter, symbol: A_sw_link, input: true, headline: true,
              formula: "max(A_sw_req, A_sw_min)", unit: mm2, clause: 6.4.5(1)}
  a_out:
    title: Distance from the face to u_out
    headline: true
    when: reinforcement == 'links'
    formula: distance_for_length(plan, u_out)
    unit: mm
    clause: 6.4.5(4)
  link_reach: {title: Required extent of the links, symbol: r_req, formula: "max(a_out - k_out * d, 0)", unit: mm,
               clause: 6.4.5(4)}
  n_sr:
    title: Number of perimeters of links
    input: true
    headline: true
    formula: max(ceil((link_reach - link_first) / link_spacing) + 1, ceil(1.5 * d / link_spacing), 2)
    clause: 6.4.5(4)
    reading: As in the AxisVM report, there are at least as many as the 1.5 d / s_r that equation (6.52) counts.

checks:
  least_link_area: {title: Minimum area of links, when: reinforcement == 'links', demand: A_sw_min, capacity: link_area,
                    clause: 9.4.3(2), equation: 9.11, failure: The area of links is below the minimum.}
  outside_links:
    title: Extent of the links
    when: reinforcement == 'links'
    demand: a_out
    capacity: last_row + k_out * d
    tags: [strength]
    failure: The slab is overstressed outside the links.
    clause: 6.4.5(4)

limits:
  no_room_for_links:
    when: reinforcement == 'links' and not given(a_out)
    message: no perimeter in this slab is as long as u_out, so links cannot be ended
    remedy: Check it for beam shear.
    about: reinforcement
    clause: Scope
    source: Punchgraph's conventions

notes:
  links_not_set_out:
    when: reinforcement == 'links'
    message: >-
      The legs are not set out. Space them at most {s_t_max_inner} apart inside u_1 and {s_t_max_outer} outside it,
      give each the least area of (9.11), and count none in a shadow.
    clause: 9.4.3
