errata:
  moments_on_circle:
    title: Two moments on a circular column were not combined
    versions: [1.0.0]
    fault: >-
      The moments about x and y on an internal circular column were each checked alone, though their resultant acts on
      the same perimeter.
    affected: shape == 'circle' and location == 'internal' and hypot(e_x, e_y) > 1.001 * max(abs(e_x), abs(e_y))
    action: Check the connection under the newest rules, and strengthen it if it fails.
