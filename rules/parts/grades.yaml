section: Concrete grade
source: Punchgraph's conventions

inputs:
  concrete:
    title: Concrete grade
    optional: true
    choices: [C12/15, C16/20, C20/25, C25/30, C28/35, C30/37, C32/40, C35/45, C40/50, C45/55, C50/60, C55/67, C60/75,
              C70/85, C80/95, C90/105, N20, N25, N32, N40, N50, S65, S80, S100]

values:
  grade_strength:
    title: Cylinder strength of the grade
    symbol: f_ck_grade
    unit: MPa
    table:
      of: concrete
      rows: {C12/15: 12, C16/20: 16, C20/25: 20, C25/30: 25, C28/35: 28, C30/37: 30, C32/40: 32, C35/45: 35,
             C40/50: 40, C45/55: 45, C50/60: 50, C55/67: 55, C60/75: 60, C70/85: 70, C80/95: 80, C90/105: 90,
             N20: 20, N25: 25, N32: 32, N40: 40, N50: 50, S65: 65, S80: 80, S100: 100}
    clause: Grade
