section: Eccentricity factor

parameters:
  beta_min:
    title: Minimum calculated beta
    national: true
    value: 1.10
    min: 1
    clause: NA 6.4.3(6)
    reading: "Unconfirmed: we recall this limit from the annex, have no source for it, and take it as the safe side."

replace:
  beta_internal: {value: 1.10, clause: NA 6.4.3(6)}
  beta_wall_end: {value: 1.35, clause: NA 6.4.3(6)}
  beta_wall_corner: {value: 1.20, clause: NA 6.4.3(6)}
  beta:
    cases:
      - {when: beta_method == 'recommended', title: recommended for the location, formula: beta_recommended, clause: NA 6.4.3(6)}
      - when: given(beta_inward)
        title: no relief from the reduced perimeter
        formula: max(beta_general, beta_calculated, beta_min)
        reading: >-
          Unconfirmed: we recall that the annex does not allow u_1* in (6.44) and (6.46), and have no source for it.
          So (6.39) applies, and they may only raise beta.
      - {title: calculated from the moments, formula: "max(beta_calculated, beta_min)"}
    clause: NA 6.4.3(3)

notes:
  beta_under_least:
    when: beta_method == 'given' and beta < beta_min
    message: The given beta of {beta} is less than {beta_min}, the least that we recall this annex to allow.
    clause: NA 6.4.3(6)
