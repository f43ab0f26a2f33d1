section: Effective depth and steel ratio
source: Punchgraph's conventions

inputs:
  depth_overridden: {title: Effective depth is overridden, default: false}

parameters:
  usual_rho_min: {title: Minimum usual steel ratio, value: 0.0013, clause: Plausibility}
  usual_rho_max: {title: Maximum usual steel ratio, value: 2.5 %, clause: Plausibility}

values:
  a_sx:
    title: Area of all the bars along x
    unit: mm2/mm
    cases:
      - {when: not given(phi_x2), formula: a_sx1}
      - {formula: a_sx1 + a_sx2}
    clause: Geometry
  rho_x:
    title: Mean steel ratio along x, over the support and 3d to each side
    input: true
    min: 0
    max: 0.1
    remedy: A ratio is a fraction; write 0.012 or '1.2 %'.
    cases:
      - when: depth_overridden
        title: at the overridden depth
        formula: a_sx / (d_x + d - (d_x + d_y) / 2)
        reading: The bars keep their area, and move with an overridden effective depth.
      - {when: not given(phi_x2), formula: a_sx1 / d_x1}
      - {title: two layers, formula: a_sx1 / d_x1 + a_sx2 / d_x2}
    clause: Geometry
  a_sy:
    title: Area of all the bars along y
    unit: mm2/mm
    cases:
      - {when: not given(phi_y2), formula: a_sy1}
      - {formula: a_sy1 + a_sy2}
    clause: Geometry
  rho_y:
    title: Mean steel ratio along y, over the support and 3d to each side
    input: true
    min: 0
    max: 0.1
    remedy: A ratio is a fraction; write 0.012 or '1.2 %'.
    cases:
      - when: depth_overridden
        title: at the overridden depth
        formula: a_sy / (d_y + d - (d_x + d_y) / 2)
        reading: The bars keep their area, and move with an overridden effective depth.
      - {when: not given(phi_y2), formula: a_sy1 / d_y1}
      - {title: two layers, formula: a_sy1 / d_y1 + a_sy2 / d_y2}
    clause: Geometry

notes:
  unusual_steel_ratio:
    when: min(rho_x, rho_y) < usual_rho_min or max(rho_x, rho_y) > usual_rho_max
    message: Steel ratios of {rho_x} and {rho_y} are unusual for a slab.
    remedy: A ratio is a fraction, so 0.01 is 1 %.
    clause: Plausibility
  ratio_at_other_depth:
    when: depth_overridden and given(rho_x) and not given(phi_x1)
    message: The steel ratios are taken as given, though the effective depth is overridden.
    remedy: Give the ratios at d = {d}, or give the bars.
    clause: Geometry
