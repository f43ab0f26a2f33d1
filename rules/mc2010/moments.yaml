section: Moments in the support strips

inputs:
  m_Ed_x: {title: Mean moment on the bars along x in a linear analysis, per_load: only, unit: kNm/m, above: 0,
           optional: true, remedy: &size Give the size of the hogging moment in kNm/m., clause: 7.3.5.4}
  m_Ed_y: {title: Mean moment on the bars along y in a linear analysis, per_load: only, unit: kNm/m, above: 0,
           optional: true, remedy: *size, clause: 7.3.5.4}

values:
  e_implied: {title: Eccentricity that k_e stands for, symbol: e_k, formula: (beta - 1) * b_u, unit: mm, clause: 7.3.5.2}
  e_least:
    title: Minimum eccentricity for the strips
    symbol: e_min
    unit: mm
    cases:
      - when: beta_method == 'given' and not moments_given
        formula: e_implied
        reading: A beta that is given without moments stands for an eccentricity, which may lie in either direction.
      - {value: 0}
    clause: 7.3.5.4
  e_sx:
    title: Eccentricity for the bars along x
    unit: mm
    cases:
      - {when: strips == 'other', formula: &whole "max(e_u, e_least)"}
      - {formula: "max(e_ux, e_least)"}
    clause: 7.3.5.4
  e_sy:
    title: Eccentricity for the bars along y
    unit: mm
    cases:
      - {when: strips == 'other', formula: *whole}
      - {formula: "max(e_uy, e_least)"}
    clause: 7.3.5.4
  mu_x:
    title: Moment on the bars along x for a unit of force
    when: level != 'I'
    cases:
      - when: level == 'III'
        formula: m_Ed_x / V_Ed
        reading: &proportion The moments of the analysis are taken to grow in proportion to the force.
      - {when: location == 'internal', formula: 1 / 8 + e_sx / (2 * b_s_x), equation: 7.3-71}
      - {when: location == 'corner', formula: "max(1 / 8 + e_sx / b_s_x, 1 / 2)", equation: 7.3-74}
      - {when: strips == 'edge_across_y', title: along the edge, formula: "max(1 / 8 + e_sx / (2 * b_s_x), 1 / 4)", equation: 7.3-72}
      - {when: strips == 'edge_across_x', title: across the edge, formula: 1 / 8 + e_sx / b_s_x, equation: 7.3-73}
      - {title: worse of both, formula: "max(1 / 8 + e_sx / b_s_x, 1 / 4)", equation: "7.3-72, 7.3-73"}
    clause: 7.3.5.4
  mu_y:
    title: Moment on the bars along y for a unit of force
    when: level != 'I'
    cases:
      - {when: level == 'III', formula: m_Ed_y / V_Ed, reading: *proportion}
      - {when: location == 'internal', formula: 1 / 8 + e_sy / (2 * b_s_y), equation: 7.3-71}
      - {when: location == 'corner', formula: "max(1 / 8 + e_sy / b_s_y, 1 / 2)", equation: 7.3-74}
      - {when: strips == 'edge_across_x', title: along the edge, formula: "max(1 / 8 + e_sy / (2 * b_s_y), 1 / 4)", equation: 7.3-72}
      - {when: strips == 'edge_across_y', title: across the edge, formula: 1 / 8 + e_sy / b_s_y, equation: 7.3-73}
      - {title: worse of both, formula: "max(1 / 8 + e_sy / b_s_y, 1 / 4)", equation: "7.3-72, 7.3-73"}
    clause: 7.3.5.4
  f_cd: {title: Design strength of the concrete, formula: f_ck / gamma_c, unit: MPa, clause: 7.3.5.4}
  d_offset:
    title: Depth of the bars along x below the mean
    symbol: Delta_d
    unit: mm
    cases:
      - {when: given(d_x) and given(d_y), formula: (d_x - d_y) / 2}
      - {value: 0}
    clause: Geometry
    source: Punchgraph's conventions
  omega_x:
    title: Mechanical steel ratio along x
    formula: min(rho_x * f_yd / f_cd, 0.5)
    clause: 7.3.5.4
    reading: &yield Steel beyond a mechanical ratio of 0.5 would not yield, and is left out.
  omega_y: {title: Mechanical steel ratio along y, formula: "min(rho_y * f_yd / f_cd, 0.5)", clause: 7.3.5.4, reading: *yield}
  m_Rd_x:
    title: Flexural strength of the strip along x
    formula: omega_x * f_cd * (d + d_offset) ** 2 * (1 - omega_x / 2)
    unit: kNm/m
    clause: 7.3.5.4
    reading: &block The sources take it as given. It is that of a rectangular stress block at f_cd, with no compression steel.
  m_Rd_y:
    title: Flexural strength of the strip along y
    formula: omega_y * f_cd * (d - d_offset) ** 2 * (1 - omega_y / 2)
    unit: kNm/m
    clause: 7.3.5.4
    reading: *block

limits:
  no_steel_ratio:
    when: level != 'I' and (not (given(rho_x) and given(rho_y)) or min(rho_x, rho_y) == 0)
    message: level {level} needs the steel ratios
    remedy: Give rho_x and rho_y, or the bars, as a mean over the support strip.
    about: rho_x
    clause: 7.3.5.4
  no_analysis:
    when: level == 'III' and not (given(r_s_x) and given(r_s_y) and given(m_Ed_x) and given(m_Ed_y))
    message: level III needs the results of a linear analysis for every load
    remedy: Give r_s_x, r_s_y, m_Ed_x and m_Ed_y under each load's options.
    about: level
    clause: 7.3.5.4
  moment_too_small:
    when: level == 'III' and given(m_Ed_x) and given(m_Ed_y) and min(m_Ed_x, m_Ed_y) < V_Ed / 20
    message: moments of {m_Ed_x} and {m_Ed_y} are implausibly small for a force of {V_Ed}, which gives about V/8
    remedy: Check their unit, and that they are this load's.
    about: m_Ed_x
    clause: Plausibility
    source: Punchgraph's conventions

notes:
  strip_yields:
    when: level != 'I' and max(mu_x / m_Rd_x, mu_y / m_Rd_y) * V_Ed > 1
    message: The moment in a support strip exceeds its flexural strength, which is {m_Rd_x} along x and {m_Rd_y} along y.
    remedy: Check the slab for bending, or add tension bars.
    clause: 7.3.5.4
  bending_assumed:
    when: level == 'I'
    message: Level I takes the tension bars to be designed for the elastic moments, with little redistribution. That is not checked.
    clause: 7.3.5.4
  analysis_unused:
    when: level != 'III' and (given(r_s_x) or given(r_s_y) or given(m_Ed_x) or given(m_Ed_y))
    message: r_s and m_Ed from an analysis are not used at level {level}.
    remedy: Set the option level to III.
    clause: 7.3.5.4

cautions:
  implied_moment:
    title: moment that k_e stands for
    when: level == 'II' and beta_method == 'recommended' and not moments_given
    suppose: {e_least: {formula: e_implied}}
    message: No moment is given, but the approximate k_e stands for an eccentricity of {e_implied}, which would bend the strips too.
    clause: Cautions
    source: Punchgraph's conventions
