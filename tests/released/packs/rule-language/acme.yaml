pack: acme
version: 1.0.0
title: A maker's range of studs
applies_to: ec2-2004
replace:
  stud_diameters: {value: [12, 16, 20], clause: Catalogue 2}
  s_r_max: {formula: 0.7 * d, yields: true, clause: Catalogue 5}
withdraw:
  wall_like: {clause: Catalogue 1}
