pack: ec2-2004-sg
version: 1.3.0
title: Singapore national annex to Eurocode 2, 2008 with A1:2010
source: Singapore annex, second-hand from SCIA Engineer's help and one implementation
extends: ec2-2004-a1
status: provisional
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
    reading: As in the UK annex, this is asked for where u_out is within 3d of the face, and is applied always.

replace:
  f_ck_shear: {formula: "min(f_ck, 50 * MPa)", clause: NA 3.1.2(2)}
  v_Rd_max: {formula: 0.5 * nu * f_cd, clause: NA 6.4.5(3)}
  k_max: {value: 2.0, clause: NA 6.4.5(3), reading: "The annex holds v_Ed at u_1 to twice v_Rd_c, as k_max does."}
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
