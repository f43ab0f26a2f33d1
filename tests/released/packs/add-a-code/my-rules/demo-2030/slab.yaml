# my-rules/demo-2030/slab.yaml
section: The slab
inputs:
  f_ck: {title: Strength of the concrete, unit: MPa, min: 20, max: 60}
parameters:
  gamma_v: {title: Partial factor for shear, national: true, value: 1.4, clause: "2.1"}
values:
  d: {title: Effective depth, input: true, formula: (d_x + d_y) / 2, unit: mm, above: 0, clause: "3.1"}
  plan: {title: Shadows of openings, formula: "cast_shadows(placed, 5 * d, 'radial')", clause: "3.2"}
  candidates: {title: Perimeters at d/2, formula: "control_perimeters(plan, d / 2)", clause: "3.2"}
  location: {title: Location, formula: location_of(locating(candidates)), clause: "3.2"}
  u: {title: Control perimeter, headline: true, formula: effective_length(shortest(candidates)), unit: mm, clause: "3.2"}
  v_Ed: {title: Shear stress, headline: true, formula: V_Ed / (u * d), unit: MPa, clause: "4.1"}
  v_c: {title: Resistance, headline: true, formula: 0.35 * sqrt(f_ck) / gamma_v, empirical: true, unit: MPa, clause: "4.2"}
checks:
  bare_slab: {when: reinforcement == 'none', demand: v_Ed, capacity: v_c, tags: [strength], clause: "4.2"}
limits:
  out_of_scope:
    when: location != 'internal' or e_x != 0 or e_y != 0 or sigma_cp != 0 or d >= h
    message: the code covers internal columns with no moment or in-plane force, and d less than h
    clause: "1.2"
