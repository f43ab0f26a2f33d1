errata:
  rows_overcounted:
    title: More rows were credited than exist
    versions: [1.0.0]
    fault: >-
      The ratio of shear reinforcement stood for d_v / s_r rows even where there were fewer, so the resistance was too
      high.
    affected: reinforcement == 'studs' and d / row_count(survey) > 1.001 * max(s_0 + s_1 / 2, s_1)
    action: Check the reinforcement that was built under the newest rules, and strengthen the connection if it fails.

  studs_overcounted:
    title: Studs were counted that do not surround the support
    versions: [1.0.0]
    fault: >-
      Studs beyond a bare stretch of slab, or on a few long rails among short ones, were counted as if they surrounded
      the support, so the outer perimeter was too long. Crowded rails on one side also paid for few on another.
    affected: >
      reinforcement == 'studs'
      and (rails_detached > 0 or even_share < 0.999 or (reach_unused > 1 * mm and b_out_ef < 0.999 * was_b_out_ef))
    action: Check the reinforcement that was built under the newest rules, and strengthen the connection if it fails.

  gap_at_notch:
    title: The gap between rails was measured too small at a notch
    versions: [1.0.0]
    fault: >-
      At a re-entrant corner the gap between rails could be measured the short way, across the notch, so faces with no
      studs went unnoticed.
    affected: reinforcement == 'studs' and given(notch_x) and (tangential_spacing > 1.001 * was_tangential_spacing)
    action: Check the reinforcement that was built under the newest rules, and strengthen the connection if it fails.

  gap_on_long_side:
    title: The middle of a long side could be left without studs
    versions: [1.0.0]
    fault: The length of a side that does not count in the control perimeter was also left out of the gap between rails.
    affected: reinforcement == 'studs' and has_long_side and tangential_spacing > 1.001
    action: Check the reinforcement that was built under the newest rules, and strengthen the connection if it fails.

  layout_moved:
    title: A layout given by its figures moved with the load
    versions: [1.0.0]
    fault: >-
      A whole layout that was given by its figures could be set out in another way, even with more rails, until it
      passed. The figures alone then do not describe the studs that were checked.
    affected: layout_moved
    action: Compare what was built with the result's coordinates, and check it rail by rail if they differ.

  zero_moments:
    title: One load's moment lowered another load's beta
    versions: [1.0.0]
    fault: >-
      A load whose moments were written as zero took a calculated beta, in place of the recommended one, if any other
      load had a moment.
    affected: zero_moments_beside_others and beta_method == 'recommended' and utilisation > 1.001 * was_utilisation
    action: Check the connection under the newest rules, and strengthen it if it fails.

  ratio_at_pinned_depth:
    title: The steel ratio did not follow an overridden depth
    versions: [1.0.0]
    fault: With the effective depth overridden, the steel ratio stayed that of the bars' own depth, and was too high.
    affected: depth_overridden and rho_l < 0.999 * was_rho_l
    action: Check the connection under the newest rules, and strengthen it if it fails.

  side_to_free_edge:
    title: Too much of a side that runs to a free edge was counted
    versions: [1.0.0]
    fault: >-
      More than 1.5 d_v of a straight run to a free edge was counted in the control perimeter, which is the less safe
      of two readings.
    affected: b_05 < 0.999 * was_b_05
    action: Check the connection under the newest rules, and strengthen it if it fails.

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
      Where a notch cut into the support, and the perimeter ran to one of its sides as to a free edge,
      beta was that of a flush edge column, though part of the support had no slab.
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
