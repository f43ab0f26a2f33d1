pack: ec2-2004-a1
version: 1.3.0
title: Eurocode 2, 2004 text with the 2014 amendment
source: EN 1992-1-1:2004/A1:2014
extends: ec2-2004-ac
status: checked
section: Resistance with shear reinforcement

parameters:
  k_max: {title: Factor for the maximum resistance, national: true, value: 1.5, min: 1, clause: 6.4.5(1)}

replace:
  v_Rd_cs:
    formula: min(0.75 * v_Rd_c + rows_credited * A_sw * f_ywd_ef * sin(alpha) / (u_1 * d), k_max * v_Rd_c)
    clause: 6.4.5(1)
    equation: 6.52

checks:
  k_max_limit:
    title: Maximum resistance
    when: reinforcement != 'none'
    demand: v_Ed_1
    capacity: k_max * v_Rd_c
    tags: [strength]
    failure: The shear exceeds the maximum allowed with shear reinforcement.
    clause: 6.4.5(1)
