pack: ec2-2004-de
version: 1.4.0
title: German national annex to Eurocode 2, for slabs
source: German annex, second-hand from SCIA Engineer's help, the FRILO B6 manual and public implementations
extends: ec2-2004-ac
status: provisional
include: [beta.yaml, resistance.yaml, rows.yaml]

replace:
  alpha_cc: {value: 0.85, clause: NA 3.1.6(1)}
  gamma_c:
    cases:
      - {when: situation == 'accidental', value: 1.3}
      - {value: 1.5}
    clause: NA 2.4.2.4(1)
  f_ywk: {max: 500, clause: NA 3.2.2(3)}

limits:
  large_support:
    when: given(c_x) and (support_width(placed, 'greatest') > 2 * support_width(placed, 'least') or 2 * (face_x + face_y) > 12 * d)
    message: a support over twice as long as wide, or over 12d round, needs a reduced perimeter, which is not covered
    remedy: Describe a smaller support that fits inside it.
    about: site
    clause: NA 6.4.2
    reading: The whole outline is held to 12d, also where a free edge makes u_0 shorter.
