section: Integrity steel

parameters:
  n_bottom_min: {title: Least bottom bars through the support each way, value: 2, clause: 8.7.4.2}

values:
  integrity_unchecked:
    title: What is not checked of the integrity steel
    cases:
      - {when: given(n_bottom_x), value: the anchorage of the integrity steel}
      - {value: "integrity steel, two bottom bars each way, through the column (8.7.4.2)"}
    clause: Scope
    source: Punchgraph's conventions

checks:
  integrity_steel:
    title: Bottom bars through the column
    when: given(phi_bottom)
    demand: n_bottom_min
    capacity: min(n_bottom_x, n_bottom_y)
    failure: Too few bottom bars run through the column.
    clause: 8.7.4.2
