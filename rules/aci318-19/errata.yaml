errata:
  rows_overcounted:
    title: More rows were credited than exist
    versions: [1.0.0]
    fault: The studs were credited with d / s rows even where there were fewer, so their strength was too high.
    affected: reinforcement == 'studs' and rows_credited < 0.999 * d / s_r
    action: Check the reinforcement that was built under the newest rules, and strengthen the connection if it fails.

  studs_overcounted:
    title: Studs were counted that do not surround the support
    versions: [1.0.0]
    fault: >-
      One long rail or arm was allowed to make up for short ones in the outer perimeter, crowded rails on one side for
      few on another, and a side with no rails could go unnoticed.
    affected: >
      reinforcement == 'studs' and (bare_sides(arms) > 0 or b_o_out < 0.999 * was_b_o_out or even_share < 0.999)
    action: Check the reinforcement that was built under the newest rules, and strengthen the connection if it fails.

  gap_at_notch:
    title: The gap between rails was measured too small at a notch
    versions: [1.0.0]
    fault: >-
      At a re-entrant corner the gap between rails could be measured the short way, across the notch, so faces with no
      studs went unnoticed.
    affected: reinforcement == 'studs' and given(notch_x) and (first_row_spacing > 1.001 * was_first_row_spacing)
    action: Check the reinforcement that was built under the newest rules, and strengthen the connection if it fails.

  layout_moved:
    title: A layout given by its figures moved with the load
    versions: [1.0.0]
    fault: >-
      A whole layout that was given by its figures could be set out in another way, even with more rails, until it
      passed. The figures alone then do not describe the studs that were checked.
    affected: layout_moved
    action: Compare what was built with the result's coordinates, and check it rail by rail if they differ.

  principal_axes:
    title: The outer section was judged on x and y alone
    versions: [1.0.0]
    fault: >-
      An unsymmetric section outside the studs, as at a corner, was not judged on its principal axes, where the stress
      can be higher.
    affected: reinforcement == 'studs' and given(v_principal_out) and v_principal_out > 1.001 * v_axes_out
    action: Check the reinforcement that was built under the newest rules, and strengthen the connection if it fails.

  least_flexural_steel:
    title: The least flexural steel of 8.6.1.2 was not checked
    versions: [1.0.0]
    fault: The tension steel that a case gave was not held to the least area that 8.6.1.2 asks for under a high shear.
    affected: given(least_flexural_steel) and least_flexural_steel > 1
    action: Check the tension bars that were built against the area that the newest rules give.

  opening_as_edge:
    title: A large opening was not tried as a free edge
    versions: [1.0.0]
    fault: >-
      An opening wider than the control perimeter only cast its shadow, though the support beside it may act as an edge
      or a corner column, with far less strength.
    affected: given(site_with_voids) and utilisation > 1.001 * was_utilisation
    action: Check the connection under the newest rules, and strengthen it if it fails.

  past_side_of_notch:
    title: A support that stood past the side of a notch was taken as flush
    versions: [1.0.0]
    fault: >-
      Where a notch cut into the support, and the section ran to one of its sides as to a free edge,
      the ratio of the support's sides was that of the whole, though part of it had no slab.
    affected: irregularity == 'past_edge' and utilisation > 1.001 * was_utilisation
    action: Check the connection under the newest rules, and strengthen it if it fails.

  length_along_notch:
    title: Perimeter that lay exactly along a notch was counted
    versions: [1.0.0]
    fault: >-
      Where a perimeter ran exactly on a side of a notch, with no slab outside it, that length counted as effective.
    affected: >
      given(notch_x) and utilisation > 1.001 * was_utilisation
      and (min(abs(notch_x - control_distance), abs(notch_y - control_distance)) < 0.01 * mm)
    action: Check the connection under the newest rules, and strengthen it if it fails.
