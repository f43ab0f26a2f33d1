pack: ec2-2004
version: 1.0.0
title: Eurocode 2, 2004 text, with the recommended values
source: EN 1992-1-1:2004
status: checked
parts: [connection, grades, bars, studs, radial]
include: [materials.yaml, slab.yaml, perimeters.yaml, beta.yaml, resistance.yaml, reinforcement.yaml, detailing.yaml,
          links.yaml]
