pack: office-annex
version: 1.0.0
title: Office rules on top of the UK annex
extends: ec2-2004-uk
replace:
  gamma_c: {value: 1.4, clause: "OR 2.1"}
  v_Rd_max: {formula: 0.45 * nu * f_cd, clause: "OR 6.2"}
