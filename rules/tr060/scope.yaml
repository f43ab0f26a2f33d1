section: Scope
source: Punchgraph's conventions

values:
  support_outline:
    title: Whole outline of the support
    symbol: u_sup
    when: shape not in ('wall_end', 'wall_corner')
    formula: 2 * (face_x + face_y)
    unit: mm
    clause: Scope
    reading: The limit of 12d is on u_0. The whole outline is held to it, also where an edge or an opening makes u_0 shorter.
  support_is_large: {title: The outline is 12d or more, formula: support_outline >= 12 * d, clause: Scope}

replace:
  not_checked:
    yields: true
    message: >-
      Not checked: bending and the transfer of moment to the support, beam shear, the anchorage and spread of the tension
      bars (9.4.1, 9.4.2), {integrity_unchecked}, and any further condition of the
      studs' approval, as for thick slabs or for more than two rows in zone C.
    clause: Scope
  wall:
    yields: true
    when: given(t)
    message: the sources give no rule for the end or corner of a wall
    remedy: Use the method shearfix, or none.
    clause: Scope
  wide_head:
    yields: true
    value: true
    clause: Scope
    reading: With no check at the face, the section inside a head is always checked.

withdraw:
  depth_for_reinforcement: {clause: Scope}

limits:
  footing_beyond_method:
    when: on_soil
    message: the sources give no rule for footings and rafts
    remedy: Use no method.
    about: footing
    clause: Scope
  slab_too_thin:
    when: h < 180 * mm
    message: the method covers slabs of 180 mm or more, and this one is {h}
    remedy: Deepen the slab, or check it with no method.
    about: h
    clause: Scope
  concrete_beyond_method:
    when: f_ck < 20 * MPa or f_ck > 50 * MPa
    message: the method covers C20/25 to C50/60, and f_ck is {f_ck}
    remedy: Use no method.
    about: f_ck
    clause: Scope
  support_too_large:
    when: given(support_outline) and support_is_large
    message: a support of 12d or more round needs a reduced perimeter, which is not covered; this one is {support_outline}
    remedy: Describe a smaller support that fits inside it.
    about: site
    clause: Scope
  support_too_long:
    when: given(support_outline) and side_ratio(placed) > 2
    message: a support over twice as long as wide needs a reduced perimeter, which is not covered
    remedy: Describe a shorter support that fits inside it.
    about: site
    clause: Scope
  links_beyond_method:
    when: reinforcement == 'links'
    message: the method is for double-headed studs, and does not cover links
    remedy: Use studs, or no method.
    about: reinforcement
    clause: Scope
