pack: ec2-2004-es
version: 1.0.0
title: Código Estructural 2021 of Spain, Anejo 19
source: Código Estructural 2021, Anejo 19, second-hand from a transcription of BOE-A-2021-13681 and three implementations
extends: ec2-2004-a1
status: provisional   # alpha_cc and the betas, which keep the recommended values, have one source each.

replace:
  gamma_c:
    cases:
      - {when: situation == 'accidental', value: 1.3}
      - {value: 1.5}
    clause: Anejo 19, 2.4.2.4(1)
