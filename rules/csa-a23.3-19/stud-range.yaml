section: Studs and rails
source: Punchgraph's conventions

inputs:
  stud_range: {title: Range of studs, option: true, choices: [metric, astm_a1044], default: metric, clause: Range}

values:
  stud_yield_strength: {title: Yield strength of the studs to order, formula: f_yv, when: reinforcement == 'studs', unit: MPa,
                        clause: Range}

replace:
  stud_diameter: {symbol: d_b, clause: Range}   # The code's phi_s is a resistance factor.
  stud_diameters:
    cases:
      - {when: stud_range == 'astm_a1044', title: ASTM A1044 studs, value: [3/8 in, 1/2 in, 5/8 in, 3/4 in]}
      - {value: [10, 12, 14, 16, 20, 25]}
    clause: Range
  head_ratio:
    formula: sqrt(10)
    clause: Range
    reading: As we recall the code, its rules for studs need heads of 10 times the shank's area. Every stud has them.
