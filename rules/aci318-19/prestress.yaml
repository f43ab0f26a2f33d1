section: Prestress

inputs:
  prestressed: {title: The in-plane compression is an effective prestress, option: true, default: true, clause: 22.6.5.5}

values:
  f_pc_least:
    title: Lesser prestress of the two directions
    when: sigma_cp > 0
    unit: MPa
    cases:
      - {when: n_x != 0 or n_y != 0, formula: "min(n_x, n_y) / h"}
      - {formula: sigma_cp, reading: A prestress that is given as one stress is taken to act both ways.}
    clause: 22.6.5.5
  clear_of_edges:
    title: The column is at least 4h from any free edge
    when: sigma_cp > 0
    formula: >
      location == 'internal' and not given(l_base_x) and (not given(edge_distance) or edge_distance >= 4 * h)
      and (not given(notch_x) or notch_distance(site) >= 4 * h)
    clause: 22.6.5.5
  prestress_counts:
    title: The conditions for a prestressed slab hold
    formula: >
      sigma_cp > 0 and prestressed and f_pc_least >= 0.9 * MPa and clear_of_edges and given(rho_x) and min(rho_x, rho_y) > 0
    clause: 22.6.5.5
    reading: Bars that are given each way are taken as the bonded reinforcement. Their least area is not checked.
  f_pc: {title: Mean prestress that counts, when: prestress_counts, formula: "min(sigma_cp, 3.5 * MPa)", unit: MPa,
         clause: 22.6.5.5}
  v_p:
    title: Share of the tendons' vertical force
    when: prestress_counts
    unit: MPa
    cases:
      - {when: given(V_p), formula: V_p / (b_o * d)}
      - {title: none is given, value: 0}
    clause: 22.6.5.5

notes:
  prestress_unused:
    when: sigma_cp > 0 and not prestress_counts
    message: >-
      The in-plane compression of {sigma_cp} is unused. A prestress counts only with 0.9 MPa each way, bonded bars that are
      given, and 4h from the column to any free edge.
    about: sigma_cp
    clause: 22.6.5.5
  tendons_unused:
    when: given(V_pd) and (not prestress_counts or reinforcement != 'none')
    message: V_pd is unused. It counts only without studs, and where the conditions for a prestressed slab hold.
    about: V_pd
    clause: 22.6.5.5
  prestress_counted:
    when: prestress_counts and reinforcement == 'none'
    message: >-
      The compression of {sigma_cp} is counted as an effective prestress, after losses. The least bonded reinforcement, the
      tendons through the column and their ducts are not checked.
    remedy: If it is no prestress, set the option prestressed to false.
    clause: 22.6.5.5

cautions:
  prestress_one_way:
    title: prestress under 0.9 MPa one way
    when: prestress_counts and n_x == 0 and n_y == 0
    suppose: {prestressed: false}
    message: The prestress is given as a mean, and would not count if it were under 0.9 MPa in one direction. Give nx and ny.
    clause: Cautions
    source: Punchgraph's conventions
