section: Materials

inputs:
  situation: {title: Design situation, option: true, choices: [persistent, accidental], default: persistent}
  f_ywk: {title: Yield strength of the shear reinforcement, option: true, unit: MPa, default: 500, min: 400, max: 600,
          clause: 3.2.2(3)}

parameters:
  gamma_c:
    title: Partial factor for concrete
    national: true
    min: 1
    cases:
      - {when: situation == 'accidental', value: 1.2}
      - {value: 1.5}
    clause: 2.4.2.4(1), Table 2.1N
  gamma_s:
    title: Partial factor for reinforcement
    national: true
    min: 1
    cases:
      - {when: situation == 'accidental', value: 1.0}
      - {value: 1.15}
    clause: 2.4.2.4(1), Table 2.1N
  alpha_cc: {title: Factor for long-term effects, national: true, value: 1.0, above: 0, max: 1, clause: 3.1.6(1)}

values:
  f_ck:
    title: Cylinder strength of the concrete
    input: true
    formula: grade_strength
    unit: MPa
    min: 12
    max: 90
    remedy: The code covers the classes C12/15 to C90/105.
    clause: 3.1.2, Table 3.1
  f_ck_shear: {title: Cylinder strength taken for shear, symbol: f_ck_v, formula: f_ck, unit: MPa, clause: 3.1.2}
  f_cd:
    title: Design strength of the concrete
    formula: alpha_cc * f_ck_shear / gamma_c
    unit: MPa
    clause: 3.1.6(1)
    equation: 3.15
  f_ywd: {title: Design strength of the shear reinforcement, formula: f_ywk / gamma_s, unit: MPa, clause: 3.2.7(2)}
