# What a product's approval sets. A maker's pack applies to tr060, and replaces these.
section: The product

parameters:
  # As an input it may be any text; a constant could only ever be compared with itself.
  approval: {title: Approval of the studs, input: true, value: none, clause: Scope, source: Punchgraph's conventions}
  k_pu_sl:
    title: Factor for the maximum resistance of a slab
    value: 1.96
    min: 1
    clause: 2.4.1
    reading: Each product's approval sets this factor. The default is that of ETA-12/0454, and another's may be lower.
  eta:
    title: Factor for the effective depth
    table: {of: d, rows: {200 mm: 1.0, 800 mm: 1.6}, outside: hold}
    min: 1
    clause: 2.4.1
  gamma_s_stud:
    title: Partial factor for the studs
    formula: max(gamma_s, 1.15)
    min: 1
    clause: 2.4.1
    reading: Each product's approval sets this factor. The default is the code's, but no lower in an accidental situation.

values:
  stud_specification:
    title: Specification of the studs
    when: reinforcement == 'studs'
    cases:
      - {when: approval == 'none', value: Double-headed studs with an approval for design to EOTA TR 060}
      - {formula: approval}
    clause: Range
    source: Punchgraph's conventions

replace:
  stud_diameters: {value: [10, 12, 14, 16, 20, 25], clause: Range, source: Punchgraph's conventions}
  head_ratio: {value: 3, clause: Range, source: Punchgraph's conventions}

limits:
  studs_too_strong:
    when: reinforcement == 'studs' and f_ywk > 500 * MPa
    message: the method's studs have a yield strength of 500 MPa, not {f_ywk}
    remedy: Leave f_ywk out.
    about: f_ywk
    clause: Range
    source: Punchgraph's conventions

notes:
  no_approval:
    when: reinforcement == 'studs' and approval == 'none'
    message: >-
      No product is named. The result holds only for studs whose approval allows k_pu_sl = {k_pu_sl}, eta = {eta} and
      gamma_s = {gamma_s_stud}.
    remedy: Check them against the approval, or use a maker's pack.
    clause: 2.4.1
