errata:
  rows_overcounted:
    title: More rows were credited than exist
    versions: [1.0.0]
    fault: >-
      Equation (6.52) was credited with 1.5 d / s_r rows of studs or links even where there were fewer, so the
      resistance was too high.
    affected: reinforcement != 'none' and rows_credited < 0.999 * 1.5 * d / s_r and v_Rd_cs < 0.999 * was_v_Rd_cs
    action: Check the reinforcement that was built under the newest rules, and strengthen the connection if it fails.
