section: Scope

withdraw:
  wall: {clause: "2.1", yields: true}
  wall_interpreted: {clause: "2.1", yields: true}
  wall_like: {clause: "6", yields: true}

replace:
  long_wall:
    yields: true
    when: given(t) and wall_length > 2 * t
    message: The given {wall_length} of wall all counts in u_1, where the method itself takes two thicknesses at most.
    clause: Table 4

limits:
  support_too_small:
    when: support_width(placed, 'least') < 155 * mm and shape not in ('wall_end', 'wall_corner') or given(t) and t < 155 * mm
    message: the method does not cover a support less than 155 mm across
    remedy: Use a larger support, or no method.
    about: site
    clause: "2.2"
  wall_near_edge:
    when: >
      given(t) and (given(edge_distance) and (not on_floor(site) or edge_distance <= opening_reach)
                    or given(notch_x) and (not on_floor(site) or notch_distance(site) <= opening_reach))
    message: the method does not cover a wall together with a free edge
    remedy: Leave out an edge that is too far away to matter. On a floor, one beyond {opening_reach} is allowed.
    about: site
    clause: Table 3
  notch_beyond_table:
    when: >
      given(notch_x) and max(notch_x, notch_y) < 0 and (shape != 'circle' or location != 'reentrant')
      or location == 'reentrant' and irregularity == 'none' and (notch_x < -notch_reach * c_x or notch_y < -notch_reach * c_y)
    message: the notch cuts past both faces, past a whole face or past a round column's centre, which the method does not cover
    remedy: Describe it as a straight edge, or use no method.
    about: site
    clause: 6.2, Table 3
    reading: The sketches of these limits were not available to us. What Table 3 has no row for is refused.
  no_recommended_beta:
    when: location == 'reentrant' and beta_method == 'recommended'
    message: the method has no recommended beta for a re-entrant corner
    remedy: "Give the moments and 'beta: calculated', or a number for beta."
    about: beta
    clause: 8.5, Table 2
  studs_too_strong:
    when: reinforcement == 'studs' and f_ywk > 500 * MPa
    message: the method's studs have a yield strength of 500 MPa, not {f_ywk}
    remedy: Leave f_ywk out, or use no method.
    about: f_ywk
    clause: 1, 11

values:
  notch_reach:
    title: Fraction of the support past which a notch may cut
    when: location == 'reentrant'
    cases:
      - {when: shape == 'rectangle', value: 1}
      - {value: 0.5}
    clause: Table 3

notes:
  thin_slab:
    when: h < 200 * mm
    message: The manual assumes a slab of 200 mm or more. This one is checked, but cannot be given studs.
    clause: "2.2"
  long_support:
    when: shape in ('rectangle', 'oval', 'polygon') and support_width(placed, 'greatest') > 4 * support_width(placed, 'least')
    message: The support is over four times as long as it is wide; no more than that counts.
    clause: "6"
  beyond_manual:
    when: reinforcement == 'studs' and v_Ed_1 > 2 * v_Rd_c
    message: The stress is over twice v_Rd,c, which is where the manual stops under the UK annex.
    clause: 11, 12
  long_sides_bare:
    when: reinforcement == 'studs' and not distribution_rails and given(straight_limit) and longest_straight > straight_limit
    message: No distribution rails stand along the ineffective middle of the long faces. Check it for beam shear.
    clause: "13.3"
