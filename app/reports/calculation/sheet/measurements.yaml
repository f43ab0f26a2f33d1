# How a calculation sheet speaks of what the geometry measures. Each primitive that gives a number has a symbol, for use
# within a formula, and words. {0}, {1} and so on stand for its arguments. An axis is added to the symbol's subscript.
# A plug-in's primitive is described by its own summary.
numbers:
  support_size: [c, "size of the support along {1}"]
  support_width: [c_w, "{1} width of the support"]
  angle_of_axes: [theta_x, "angle from the plan's x axis to the connection's own"]
  neighbour_count: [n_nb, number of walls and other connections nearby]
  swept_angle: [theta_s, "angle through which {0} turns"]
  edge_skew: [delta_e, "angle by which the edges that {0} meets are out of square"]
  outward_angle: [theta_e, "angle from x to the way out through the edges that {0} meets"]
  least_enclosing_area: [A_box, "area of the smallest rectangle round {0}"]
  enclosed_area: [A_in, "area inside {0}"]
  effective_width: [b_eff, "size along {1} of the effective length of {0}"]
  studs_between: [n_band, "number of studs on main rails from {1} to {2} from the face"]
  row_distance: [r_row, "distance from the face to the furthest stud of row {1}"]
  rail_spacing_to: [s_rail, "widest gap between rails up to {1} from the face"]
  least_neighbour_distance: [a_nb, "least distance from a rail to a wall, another support or the line halfway to it"]
  straight_side: [c_str, "straight length of the support's side along {1}"]
  corner_radius: [r_c, "radius of the support's curved faces"]
  wall_thickness: [t_w, thickness of the wall]
  nearest_edge: [a_e, "distance from the support's face to the nearest free edge"]
  notch_gap: [a_n, "distance from the support's face to the notch, along {1}"]
  notch_distance: [a_n, distance from the support to the notch]
  opening_count: [n_op, number of openings]
  distant_openings: [n_far, number of openings too far away to count]
  distance_for_length: [a_u, "distance from the face at which the shortest perimeter is {1} long"]
  effective_length: [u_eff, "effective length of {0}"]
  shadowed_length: [l_sh, "length of {0} that lies in a shadow"]
  centroid: [c_g, "{1} of the centroid of {0}, from the support's centre"]
  plastic_modulus: [W, "integral of |{1}| along {0}, about its centroid"]
  second_moment: [I, "integral of {1} × {2} along {0}, about its centroid"]
  principal_angle: [theta_p, "angle from x to the major principal axis of {0}"]
  length_along: [l, "length of {0} that runs along {1}"]
  peak_stress: [v_M, "greatest of {1} × x + {2} × y on {0}, about its centroid"]
  perimeter_width: [b, "overall size of {0} along {1}"]
  perimeter_middle: [c_m, "{1} of the middle of {0}, from the support's centre"]
  edge_gap: [a_e, "distance along {1} from the support's face to the free edge"]
  inward: [i, "sign of the direction along {1} that leads away from the free edge"]
  detached_rails: [n_det, number of rails that are not joined to the rest]
  common_reach: [l_all, distance from the face to which the rails reach all round]
  beyond_common_reach: [l_more, length by which the longest rail outruns the rest]
  main_rail_count: [n_main, number of main rails]
  row_count: [n_row, number of rows of studs]
  least_studs_in_row: [n_s, fewest studs of main rails in any row]
  share_of_studs: [k_ev, "share of a row's studs that counts; less than 1 where they crowd to one side"]
  studs_in_row: [n_st, "number of studs of main rails in row {1}"]
  first_row_distance: [s_first, distance from the face to the first row]
  last_row_distance: [s_last, distance from the face to the last row]
  radial_spacing: [s_rad, widest spacing of the studs along a rail]
  tangential_spacing: [s_tan, widest gap between studs in any row]
  tangential_spacing_within: [s_tan, "widest gap between studs within {1} of the face"]
  least_spacing_in_row: [s_least, least distance between two studs of one row]
  stray_rails: [n_skew, number of rails that are not square to their face]
  bare_sides: [n_side, number of sides that need rails and have none]
  least_rails_on_side: [n_rail, fewest rails on a side]
  least_studs_on_side: [n_s, "fewest studs in one row of the rails that run along {1} from one face"]
  shortest_arm: [l_arm, "length from first stud to last, on the side with the shortest rails"]
  idle_length: [l_idle, length of the perimeter on sides that have no rails]
  widest_rail_spacing: [s_wide, widest gap between the rails of one side]
  least_rail_spacing: [s_near, least gap between the rails of one side]
  widest_corner_gap: [s_cor, widest gap round a corner in the first row]
  arm_reach: [l_reach, distance from the face to the end of the shortest rail that could be longer]
  radial_spacing_to_row: [s_near, "widest spacing of the studs as far as row {1}"]
  rail_lengths: [n_len, number of different numbers of studs on a rail]
  strips_cut_short: [n_cut, number of rails that are cut short]
  rails_cut_short: [n_cut, number of rails that are cut short]
  stud_count: [n_stud, number of studs]
  rail_count: [n_rails, number of rails]
  rail_spans: [l_rails, "sum of the rails' lengths from first stud to last"]
  studs_on_thick_side: [n_thick, number of studs in the thicker slab]
  rails_of_other_height: [n_odd, number of rails of the wrong height]
  least_stud_distance: [s_stud, distance between the two closest studs]
  least_rail_distance: [s_rail, distance between the two closest rails]
  least_face_distance: [a_face, distance from the support to the nearest stud]
  least_edge_distance: [a_edge, distance from a free edge to the nearest stud]
  least_opening_distance: [a_open, distance from an opening to the nearest rail]
  least_strip_distance: [a_strip, "distance from an edge or an opening to the nearest end of a rail"]

# Perimeters that a formula makes on the spot. One that a rule names is called by that rule's title.
perimeters:
  shortest: the shortest control perimeter
  locating: the perimeter that sets the location
  face_of: "the support's face, less any side that looks at a free edge,"
  whole_face_of: "the support's face"
  reduced: "{0} as reduced"
  inner_part: "{0} within {1}, and {2} of the support's depth, of its innermost point,"
  at_distance: "the same perimeter at {1} from the face"
  unshadowed: "{0}, shadows included,"
  in_axes_at: "{0}, on axes turned by {1},"
  outer_perimeter_of: "the perimeter {1} outside the studs"
  whole_outer_perimeter_of: "the perimeter {1} outside the studs"
  perimeter_round_arms: "the perimeter {1} outside the studs"
