section: Resistance outside the studs

parameters:
  beta_red_min: {title: Minimum reduced beta, value: 1.10, min: 1, clause: 2.4.3}

values:
  location_without_shadows:
    title: Location if no opening cast a shadow
    formula: location_of(shortest(control_perimeters(cast_shadows(placed, -d, 'never'), control_distance)))
    clause: Geometry
    source: Punchgraph's conventions
  n_beta:
    title: Divisor in the reduction of beta
    cases:
      - when: location in ('edge', 'corner') and location_without_shadows in ('edge', 'corner') and irregularity == 'none'
        title: edge or corner
        value: 20
      - {value: 40}
    clause: 2.4.3
    reading: >-
      A smaller divisor lowers beta further. We recall 15 for a corner and have no source, so a corner takes the edge's 20.
      A re-entrant corner, a site that no figure shows, and one that only an opening makes an edge take the internal 40.
  l_s:
    title: Distance to the last stud
    formula: min(last_row_distance(survey), reach_all_round)
    unit: mm
    clause: 2.4.3
    reading: Where rails differ, it is the least in the last row, and no more than the layout reaches all round.
  beta_red:
    title: Reduced eccentricity factor
    cases:
      - when: reinforcement == 'studs' and given(rails) and not support_is_large
        formula: max(beta / (1.2 + beta * l_s / (n_beta * d)), beta_red_min)
      - title: not reduced
        formula: max(beta, beta_red_min)
        reading: Beta is not reduced where no studs are set out, nor round a group of supports that is beyond the method's 12d.
    clause: 2.4.3
  v_Rd_ca:
    title: Shear resistance outside the studs
    formula: max(min(0.15 / gamma_c, C_Rd_c) * k * (100 * rho_l * f_ck_shear) ** (1 / 3), v_min_ef) + k_1 * sigma_cp_ef
    empirical: true
    unit: MPa
    above: 0
    remedy: Check the steel ratio and the in-plane stress.
    clause: 2.4.3
    reading: A lower national C_Rd,c or v_min holds here too.

replace:
  u_out: {formula: beta_red * V_Ed / (v_Rd_ca * d), sets_aside: [u_out], clause: 2.4.3}
  outer_perimeter:
    formula: outer_perimeter_of(survey, min(k_out, 1.5) * d, s_t_max_outer, d)
    sets_aside: []
    clause: 2.4.3
    reading: >-
      It is drawn round the studs that count as under the code, but a gap counts whole up to the method's tangential
      spacing. Of a wider one, d counts on each side.
  outside_reinforcement: {clause: 2.4.3}
