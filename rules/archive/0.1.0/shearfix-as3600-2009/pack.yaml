pack: shearfix-as3600-2009
version: 1.0.0
title: Shearfix method for AS 3600:2009
source: Ancon Shearfix calculation method, AS 3600:2009
applies_to: as3600-2009
method: shearfix
status: provisional   # The document has no worked example.
parts: [studs, step, arms, australian-rails, lim-rangan]
include: [studs.yaml, detailing.yaml]
