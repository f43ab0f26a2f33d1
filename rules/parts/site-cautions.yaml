section: Cautions
source: Punchgraph's conventions

parameters:
  site_tolerance: {title: Slight error in the place of an edge or an opening, value: 25, unit: mm, min: 0, clause: Cautions}

cautions:
  edge_nearer:
    title: edge slightly nearer
    suppose: {site: {formula: "with_edges_moved(site, -site_tolerance)"}}
    message: The slab's edge may be {site_tolerance} nearer than is stated.
    clause: Cautions
  edge_further:
    title: edge slightly further
    suppose: {site: {formula: "with_edges_moved(site, site_tolerance)"}}
    message: The slab's edge may be {site_tolerance} further away than is stated, and here the formulas then give less strength.
    clause: Cautions
  opening_as_edge:
    title: large opening as a free edge
    suppose: {site: {formula: "with_openings_as_edges(site, control_distance)"}}
    message: An opening that is wider than the control perimeter may act as a free edge.
    clause: Cautions
