section: Effective depth and steel ratio

values:
  d:
    title: Effective depth
    input: true
    headline: true
    formula: (d_x + d_y) / 2
    unit: mm
    min: 30
    remedy: Bare numbers are mm.
    clause: 6.4.2(1)
    equation: 6.32
  rho_x:
    title: Steel ratio along x
    input: true
    min: 0
    max: 0.1
    remedy: A ratio is a fraction; write 0.012 or '1.2 %'.
    cases:
      - {when: not given(phi_x2), formula: a_sx1 / d_x1}
      - {title: two layers, formula: a_sx1 / d_x1 + a_sx2 / d_x2}
    clause: 6.4.4(1)
  rho_y:
    title: Steel ratio along y
    input: true
    min: 0
    max: 0.1
    remedy: A ratio is a fraction; write 0.012 or '1.2 %'.
    cases:
      - {when: not given(phi_y2), formula: a_sy1 / d_y1}
      - {title: two layers, formula: a_sy1 / d_y1 + a_sy2 / d_y2}
    clause: 6.4.4(1)
  rho_l:
    title: Steel ratio
    formula: min(sqrt(rho_x * rho_y), 0.02)
    min: 0
    clause: 6.4.4(1)

limits:
  no_steel_ratio:
    when: not given(rho_l)
    message: the steel ratio is missing
    remedy: Give rho_x and rho_y, or the bars.
    about: rho_x
    clause: 6.4.4(1)
  depth_beyond_slab:
    when: d >= h
    message: d = {d} is not less than h = {h}
    remedy: Give the depth from the soffit to the tension bars.
    about: d
    clause: 6.4.2(1)
