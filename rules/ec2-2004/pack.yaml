pack: ec2-2004
version: 1.5.0
title: Eurocode 2, 2004 text, with the recommended values
source: EN 1992-1-1:2004
status: checked
parts: [connection, grades, bars, steel-ratio, studs, costs, radial, usual-sizes, site-cautions, counted-studs, even-studs,
        small-moment, walls, heads, relief, integrity]
include: [materials.yaml, slab.yaml, heads.yaml, perimeters.yaml, beta.yaml, relief.yaml, resistance.yaml, footings.yaml,
          reinforcement.yaml, detailing.yaml, links.yaml, integrity.yaml, cautions.yaml]

replace:
  not_checked:
    message: >-
      Not checked: bending and the transfer of moment to the support, beam shear, the anchorage and spread of the tension
      bars (9.4.1, 9.4.2), {integrity_unchecked}, and a stud's product approval.
    clause: Scope
    source: Punchgraph's conventions
