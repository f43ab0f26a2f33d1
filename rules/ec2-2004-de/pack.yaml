pack: ec2-2004-de
version: 1.5.0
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
    when: >
      given(c_x) and not given(h_H)
      and (side_ratio(placed) > 2 or 2 * (face_x + face_y) > 12 * d)
    message: a support over twice as long as wide, or over 12d round, needs a reduced perimeter, which is not covered
    remedy: Describe a smaller support that fits inside it.
    about: site
    clause: NA 6.4.2
    reading: The whole outline is held to 12d, also where a free edge makes u_0 shorter. Under a head, it is the column's.
  middling_head:
    when: >
      given(h_H) and (l_H_min > 1.5 * h_H and l_H_min < narrow_head_ratio * h_H
                      or l_H_max > 1.5 * h_H and l_H_max < narrow_head_ratio * h_H)
    message: a head that projects by 1.5 to 2 times its depth has a further section, whose resistance the sources do not give
    remedy: Describe a head that fits inside it and projects by 1.5 times its depth.
    about: h_head
    clause: NA 6.4.2(8)
  footing_not_covered:
    when: on_soil
    message: the sources do not give this annex's rules for footings and rafts
    remedy: Check it by other means.
    about: footing
    clause: NA 6.4.4(2)
