section: Eccentricity factor

replace:
  inwardness:
    yields: true
    cases:
      - when: location in ('corner', 'wall_corner')
        formula: min((e_x - x_0) * inward(located_perimeter, 'x'), (e_y - y_0) * inward(located_perimeter, 'y'))
      - formula: (e_x - x_0) * inward(located_perimeter, 'x') + (e_y - y_0) * inward(located_perimeter, 'y')
    clause: 8.3, 8.4, 9.1
    reading: Inward is judged from the perimeter's centroid, and at a corner on both axes.
  beta_calculated:
    yields: true
    cases:
      - {when: given(beta_irregular), title: no figure shows the site, formula: beta_irregular}
      - {when: given(beta_biaxial), title: "internal, two moments", formula: "max(beta_x, beta_y, beta_biaxial)", clause: "8.2"}
      - when: location == 'internal' and shape == 'circle'
        title: internal circle, resultant moment
        formula: 1 + hypot(beta_x - 1, beta_y - 1)
        clause: "8.1"
      - {when: given(beta_inward), title: force towards the interior, formula: "max(beta_general, beta_inward)"}
      - {title: general formula, formula: beta_general, clause: "8.1"}
    clause: "8"

cautions:
  inward_of_centre:
    title: inward judged from the support's centre
    when: >
      given(inwardness) and inwardness < -slight_eccentricity
      and min(e_x * inward(located_perimeter, 'x'), e_y * inward(located_perimeter, 'y')) >= 0
    suppose: {inwardness: 0}
    message: >-
      The force lies inward of the support's centre, but not of the perimeter's centroid, from which this manual judges
      it. Judged from the centre, the code's (6.44) or (6.46) would apply.
    clause: Cautions
    source: Punchgraph's conventions
