pack: shearfix-as3600-2009
version: 1.5.0
title: Shearfix method for AS 3600:2009
source: Ancon Shearfix calculation method, AS 3600:2009
applies_to: as3600-2009
method: shearfix
status: provisional   # The document has no worked example.
parts: [studs, costs, step, arms, australian-rails, lim-rangan, outside-rails, counted-studs]
include: [studs.yaml, detailing.yaml]

replace:
  check_outside: {option: true, value: false, clause: Detailing}

cautions:
  no_outer_check:
    title: checked outside the studs
    when: reinforcement == 'studs' and not check_outside
    suppose: {check_outside: true}
    message: This method does not check the slab outside the studs. The same maker's manual of 2018 does.
    clause: Cautions
    source: Punchgraph's conventions
