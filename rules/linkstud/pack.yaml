pack: linkstud
version: 1.5.0
title: LinkStudPSR method
source: LinkStudPSR design manual to EC2, v3.2
applies_to: ec2-2004
status: checked
include: [beta.yaml, face.yaml]

replace:
  wall:
    yields: true
    when: given(t)
    message: the LinkStudPSR manual has no wall
    remedy: Use the method shearfix, or none.
    clause: Scope
    source: Punchgraph's conventions
  stud_diameters:
    value: [10, 12, 16, 20, 25]
    clause: 14 to 17
    reading: The manual lists no range. Its examples use 10 and 12 mm; the larger sizes are those of ribbed bar.
  s_0_preferred:
    cases:
      - {when: pattern == 'cruciform', formula: 0.35 * d}
      - {formula: s_0_max}
    clause: "9"
  least_stud_area:
    yields: true
    demand: A_sw1_min
    capacity: stud_area
    failure: The stud area is below the minimum for their spacing.
    clause: 8b
    reading: >-
      The manual's 'Asw1 <= Asw1.min' means at least. The spacing in it is measured from coordinates, since the formula
      in sections 10 and 11 has a wrong sign.

limits:
  head_at_edge:
    when: given(h_H) and location != 'internal'
    message: the LinkStudPSR manual's formulas for an edge do not hold for a head
    remedy: Use the method shearfix, or none.
    about: h_head
    clause: Scope
    source: Punchgraph's conventions
  oval:
    when: shape == 'oval'
    message: the LinkStudPSR manual has no oval column
    remedy: Use the method shearfix, or none.
    about: site
    clause: Scope
    source: Punchgraph's conventions
