section: Cautions
source: Punchgraph's conventions

parameters:
  site_tolerance: {title: Tolerance on the position of an edge or an opening, value: 25, unit: mm, min: 0, clause: Cautions}

values:
  site_with_voids:
    title: Site with its wide openings bounded by free edges
    formula: with_openings_as_edges(site, control_distance, 4 * site_tolerance)
    clause: Cautions

cautions:
  edge_nearer:
    title: edge slightly nearer
    suppose: {site: {formula: "with_edge_moved(site, -site_tolerance)"}}
    message: The slab's edge may be {site_tolerance} nearer than is stated.
    clause: Cautions
  edge_further:
    title: edge slightly further
    suppose: {site: {formula: "with_edge_moved(site, site_tolerance)"}}
    message: The slab's edge may be {site_tolerance} further away than is stated, and here the formulas then give less strength.
    clause: Cautions
  second_edge_nearer:
    title: second edge slightly nearer
    suppose: {site: {formula: "with_other_edges_moved(site, -site_tolerance)"}}
    message: The further of the slab's edges may be {site_tolerance} nearer than is stated.
    clause: Cautions
  second_edge_further:
    title: second edge slightly further
    suppose: {site: {formula: "with_other_edges_moved(site, site_tolerance)"}}
    message: >-
      The further of the slab's edges may be {site_tolerance} further away than is stated, and here the formulas then give
      less strength.
    clause: Cautions
  other_route:
    title: other perimeter
    when: opening_count(site) > 0 and (not on_floor(site) or shadowed_length(shortest(candidates)) > 0)
    suppose: {candidates: {formula: "without_shortest(candidates, 2 * site_tolerance)"}}
    message: Another control perimeter is nearly as short, and would govern if an opening were slightly different.
    clause: Cautions
  opening_as_edge:
    title: large opening as a free edge
    governs: true
    when: opening_count(site) > 0
    suppose: {site: {formula: site_with_voids}}
    message: An opening is wider than the control perimeter. It is worse as a free edge, so it is taken as one.
    clause: Cautions
  opening_wider:
    title: opening slightly wider
    when: opening_count(site) > 0
    suppose: {site: {formula: "with_openings_as_edges(site, control_distance - site_tolerance, 4 * site_tolerance)"}}
    message: An opening is all but as wide as the control perimeter. If it were slightly wider, it would count as a free edge.
    clause: Cautions
  bite_as_opening:
    title: bite in the outline as an opening
    governs: true
    when: on_floor(site)
    suppose: {site: {formula: with_bites_as_openings(site)}}
    message: A slot or a well is cut into the slab's outline. It is worse as an opening with a shadow, so it is taken as one.
    clause: Cautions
