errata:
  moments_on_circle:
    title: Two moments on a circular column were not combined
    versions: [1.0.0]
    fault: >-
      The moments about x and y on an internal circular column were each checked alone, though their resultant acts on
      the same perimeter.
    affected: shape == 'circle' and location == 'internal' and hypot(e_x, e_y) > 1.001 * max(abs(e_x), abs(e_y))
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
      the site was taken as a regular one, though part of the support had no slab.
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
