pack: shearfix
version: 1.5.0
title: Shearfix method for Eurocode 2
source: Ancon Shearfix design manual to BS EN 1992
applies_to: ec2-2004
status: provisional   # The manual has no worked example.
parts: [step]
include: [scope.yaml, slab.yaml, perimeters.yaml, beta.yaml, layout.yaml]
