section: Studs and rails
source: Punchgraph's conventions

inputs:
  unit_system: {title: Units of the case, choices: [si, us], default: si}

parameters:
  stud_range:
    title: Range of studs
    option: true
    choices: [metric, astm_a1044]
    cases:
      - {when: unit_system == 'us', title: US units, value: astm_a1044}
      - {value: metric}
    clause: Range

values:
  stud_yield_strength:
    title: Yield strength of the studs to order
    formula: f_yt
    when: reinforcement == 'studs'
    unit: MPa
    clause: Range
    source: Punchgraph's conventions
  stud_specification:
    title: Specification of the studs
    when: reinforcement == 'studs' and stud_range == 'astm_a1044'
    formula: "'ASTM A1044'"
    clause: Range

replace:
  stud_diameters:
    cases:
      - {when: stud_range == 'astm_a1044', title: ASTM A1044 studs, value: [3/8 in, 1/2 in, 5/8 in, 3/4 in]}
      - {value: [10, 12, 14, 16, 20, 25]}
    clause: Range
  head_ratio:
    cases:
      - {when: stud_range == 'astm_a1044', title: ASTM A1044 heads of 10 times the shank's area, formula: sqrt(10)}
      - {value: 3}
    clause: Range
  stud_height_step:
    cases:
      - {when: stud_range == 'astm_a1044', value: 1/4 in}
      - {value: 5}
    clause: Range
  coarse_step:
    cases:
      - {when: stud_range == 'astm_a1044', value: 1/2 in}
      - {when: d > 500 * mm, value: 50}
      - {value: 25}
    clause: Search
  spacing_step:
    cases:
      - {when: stud_range == 'astm_a1044', value: 1/4 in}
      - {value: 5}
    clause: Search

notes:
  si_coefficients:
    when: unit_system == 'us'
    message: >-
      The coefficients are those of the code's SI edition. The inch-pound edition rounds them differently, and can give up
      to 2.4 % less strength.
    clause: 22.6.5.2, 22.6.6.1
    source: ACI 318-19, with the inch-pound coefficients recalled
