pack: ec2-2004-ac
version: 1.0.0
title: Eurocode 2, 2004 text with the 2010 corrigendum
source: EN 1992-1-1:2004/AC:2010
extends: ec2-2004
status: checked

replace:
  v_Rd_max: {formula: 0.4 * nu * f_cd, clause: 6.4.5(3)}
