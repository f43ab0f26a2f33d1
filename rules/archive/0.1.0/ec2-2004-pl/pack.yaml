pack: ec2-2004-pl
version: 1.0.0
title: Polish national annex to Eurocode 2
source: Polish annex, second-hand from FIN EC's help and two implementations
extends: ec2-2004-a1
status: provisional   # The sources are weak on punching. They give no k_max, so the recommended one stands.

replace:
  gamma_c:
    cases:
      - {when: situation == 'accidental', value: 1.2}
      - {value: 1.4}
    clause: NA 2.4.2.4(1)
