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
  rho_l:
    title: Steel ratio
    formula: min(sqrt(rho_x * rho_y), 0.02)
    min: 0
    clause: 6.4.4(1)

replace:
  rho_x: {clause: 6.4.4(1)}
  rho_y: {clause: 6.4.4(1)}

limits:
  no_steel_ratio:
    when: not given(rho_l)
    message: the steel ratio is missing
    remedy: Give rho_x and rho_y, or the bars, as a mean over the support's width and 3d to each side.
    about: rho_x
    clause: 6.4.4(1)
  depth_beyond_slab:
    when: d >= h
    message: d = {d} is not less than h = {h}
    remedy: Give the depth from the soffit to the tension bars.
    about: d
    clause: Geometry
    source: Punchgraph's conventions
