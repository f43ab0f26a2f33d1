errata:
  studs_overcounted:
    title: Studs were counted that do not surround the support
    versions: [1.0.0]
    fault: >-
      One long rail or arm was allowed to make up for short ones in the outer perimeter, and a side with no rails
      could go unnoticed.
    affected: >
      reinforcement == 'studs' and (bare_sides(arms) > 0 or u_out < 0.999 * was_u_out)
    action: Check the reinforcement that was built under the newest rules, and strengthen the connection if it fails.

  layout_moved:
    title: A layout given by its figures moved with the load
    versions: [1.0.0]
    fault: >-
      A whole layout that was given by its figures could be set out in another way, even with more rails, until it
      passed. The figures alone then do not describe the studs that were checked.
    affected: layout_moved
    action: Compare what was built with the result's coordinates, and check it rail by rail if they differ.

  cover_at_step:
    title: Tall studs lacked cover at a step
    versions: [1.0.0]
    fault: A rail took the tall studs as soon as its heads cleared the step, with no side cover to the step's face.
    affected: given(stated_heights) and stated_heights > 1
    action: Inspect the cover to the tall studs nearest the step, and use the short studs on those rails in new work.
