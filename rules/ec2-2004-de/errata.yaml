errata:
  rows_overcounted:
    title: More rows were credited than exist
    versions: [1.0.0]
    fault: >-
      The areas of the first two rows were found for 1.5 d / s_r rows even where there were fewer, and were too small.
    affected: reinforcement != 'none' and rows_credited < 0.999 * 1.5 * d / s_r
    action: Check the reinforcement that was built under the newest rules, and strengthen the connection if it fails.

  least_beta:
    title: A calculated beta could be under the annex's least
    versions: [1.0.0]
    fault: A beta that was calculated from the moments was not held to the least value of this annex.
    affected: beta_method == 'calculated' and beta_calculated < 0.999 * beta_min
    action: Check the connection under the newest rules, and strengthen it if it fails.

  reduced_perimeter:
    title: Beta took relief from the reduced perimeter
    versions: [1.0.0]
    fault: >-
      At an edge or a corner, equations (6.44) and (6.46) could give a lower beta than (6.39), which this annex is
      taken not to allow.
    affected: beta_method == 'calculated' and given(beta_inward) and beta_general > 1.001 * beta_calculated
    action: Check the connection under the newest rules, and strengthen it if it fails.
