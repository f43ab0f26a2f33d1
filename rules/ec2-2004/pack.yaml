pack: ec2-2004
version: 1.5.0
title: Eurocode 2, 2004 text, with the recommended values
source: EN 1992-1-1:2004
status: checked
parts: [connection, grades, bars, steel-ratio, studs, costs, radial, usual-sizes, site-cautions, counted-studs, even-studs,
        small-moment]
include: [materials.yaml, slab.yaml, perimeters.yaml, beta.yaml, resistance.yaml, reinforcement.yaml, detailing.yaml,
          links.yaml, cautions.yaml]

replace:
  not_checked:
    message: >-
      Not checked: bending and the transfer of moment to the support, beam shear, the anchorage and spread of the tension
      bars (9.4.1, 9.4.2), the two bottom bars each way through the support (9.4.1(3)), and a stud's product approval.
    clause: Scope
    source: Punchgraph's conventions
