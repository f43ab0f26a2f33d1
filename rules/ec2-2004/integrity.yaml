section: Integrity steel

parameters:
  n_bottom_min: {title: Least bottom bars through the support each way, value: 2, clause: 9.4.1(3)}

values:
  integrity_unchecked:
    title: What is not checked of the integrity steel
    cases:
      - {when: given(n_bottom_x), value: the anchorage of the integrity steel}
      - {value: "the two bottom bars each way through the support (9.4.1(3))"}
    clause: Scope
    source: Punchgraph's conventions

checks:
  integrity_steel:
    title: Bottom bars through the support
    when: given(phi_bottom)
    demand: n_bottom_min
    capacity: min(n_bottom_x, n_bottom_y)
    failure: Too few bottom bars run through the support.
    clause: 9.4.1(3)
