section: Cautions
source: Punchgraph's conventions

parameters:
  slight_eccentricity: {title: Eccentricity regarded as slight, formula: 0.05 * d, unit: mm, min: 0, clause: Cautions}

cautions:
  small_moment:
    title: no moment
    when: beta_method == 'calculated' and hypot(e_x, e_y) <= slight_eccentricity
    suppose: {beta_method: recommended}
    message: The moment is next to nothing. With none stated, the recommended beta would apply in place of {beta}.
    clause: Cautions
