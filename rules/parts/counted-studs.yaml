section: Studs and rails
source: Punchgraph's conventions

values:
  rails_detached: {title: Number of detached rails, formula: detached_rails(survey), clause: Counting}
  reach_all_round: {title: Extent of the rails in every direction, symbol: r_all, formula: common_reach(survey), unit: mm,
                    clause: Counting}
  reach_unused: {title: Length of the longest rail beyond that extent, formula: beyond_common_reach(survey), unit: mm,
                 clause: Counting}

replace:
  edge_further:
    yields: true
    suppose:
      site: {formula: "with_edge_moved(site, site_tolerance)"}
      edge_clearance: {formula: edge_clearance + site_tolerance}   # A rail that the edge stops is still stopped.
    clause: Cautions
  second_edge_further:
    yields: true
    suppose:
      site: {formula: "with_other_edges_moved(site, site_tolerance)"}
      edge_clearance: {formula: edge_clearance + site_tolerance}
    clause: Cautions

notes:
  detached_studs:
    when: rails_detached > 0
    message: "Rails that count for nothing, because no unbroken reinforcement joins them to the support: {rails_detached}."
    remedy: Fill the rows inside them, or leave them out.
    clause: Counting
  uneven_rails:
    when: given(outer_perimeter) and reach_unused > radial_spacing(survey) / 2
    message: The rails differ in length. The outer perimeter is drawn as if none ran beyond {reach_all_round} from the face.
    remedy: Lengthen the short rails.
    clause: Counting
