section: Concrete grade
source: Punchgraph's conventions

values:
  f_cu:
    title: Cube strength of the concrete
    input: true
    when: given(concrete) and concrete not in ('N20', 'N25', 'N32', 'N40', 'N50', 'S65', 'S80', 'S100')
    unit: MPa
    min: 10
    max: 120
    remedy: Bare numbers are MPa.
    table:
      of: concrete
      rows: {C12/15: 15, C16/20: 20, C20/25: 25, C25/30: 30, C28/35: 35, C30/37: 37, C32/40: 40, C35/45: 45,
             C40/50: 50, C45/55: 55, C50/60: 60, C55/67: 67, C60/75: 75, C70/85: 85, C80/95: 95, C90/105: 105}
    clause: Grade

limits:
  no_cube_strength:
    when: not given(f_cu)
    message: this code needs the cube strength, and a cylinder strength is not converted
    remedy: Give fcu, or a grade with both strengths, as in C32/40.
    about: f_cu
    clause: Grade
