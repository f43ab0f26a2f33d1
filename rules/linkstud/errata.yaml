errata:
  moment_across_edge:
    title: The moment towards the interior did not raise beta
    versions: [1.0.0]
    fault: >-
      At an edge column, the second formula of the manual's section 4c was not applied, so beta was too low under a
      large inward moment.
    affected: given(beta_across_edge) and beta_across_edge > 1.001 * beta_along_edge
    action: Check the connection under the newest rules, and strengthen it if it fails.
