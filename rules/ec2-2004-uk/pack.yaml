pack: ec2-2004-uk
version: 1.3.0
title: UK national annex to Eurocode 2
source: UK National Annex to BS EN 1992-1-1:2004+A1:2014
extends: ec2-2004-a1
status: checked
section: Detailing

parameters:
  least_reach:
    title: Minimum distance to the last row
    symbol: r_min
    national: true
    formula: 1.5 * d
    unit: mm
    min: 0
    clause: NA 6.4.5(4)
    reading: >-
      The annex asks for this where u_out is within 3d of the face. Further out, keeping within 1.5d of u_out asks as
      much, so it is applied always.

replace:
  f_ck_shear: {formula: "min(f_ck, 50 * MPa)", clause: NA 3.1.2(2)}
  v_Rd_max: {formula: 0.5 * nu * f_cd, clause: NA 6.4.5(3)}
  k_max: {value: 2.0, clause: NA 6.4.5(1)}
  link_reach: {formula: "max(a_out - k_out * d, least_reach)", clause: NA 6.4.5(4)}

checks:
  reach:
    title: Minimum extent of shear reinforcement
    when: reinforcement != 'none'
    demand: least_reach
    capacity: last_row
    tags: [extent]
    failure: The shear reinforcement stops too near the support.
    clause: NA 6.4.5(4)

notes:
  strength_bounded:
    when: f_ck > f_ck_shear
    message: For shear, f_ck is taken as {f_ck_shear}.
    clause: NA 3.1.2(2)
