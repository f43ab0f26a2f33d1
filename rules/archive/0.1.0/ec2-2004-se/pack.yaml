pack: ec2-2004-se
version: 1.0.0
title: Swedish national annex to Eurocode 2, 2010 edition
source: Swedish annex of 2010, second-hand from SCIA Engineer's help
extends: ec2-2004-ac
status: provisional   # One source, and later editions were not seen.

replace:
  v_Rd_max: {formula: "min(0.5 * nu * f_cd, 1.6 * v_Rd_c * u_1 / u_0)", clause: NA 6.4.5(3)}
