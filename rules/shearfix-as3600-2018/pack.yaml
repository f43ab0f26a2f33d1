pack: shearfix-as3600-2018
version: 1.5.0
title: Shearfix method for AS 3600:2018
source: Ancon Shearfix design manual to AS 3600:2018
applies_to: as3600-2018
method: shearfix
status: provisional   # The manual has no worked example.
parts: [studs, costs, step, arms, australian-rails, lim-rangan, outside-rails, counted-studs]
include: [studs.yaml]
section: Detailing

parameters:
  s_0_min: {title: Minimum distance to the first stud, formula: 0.35 * d, unit: mm, clause: Detailing}
  s_r_max: {title: Maximum spacing of the studs, formula: "min(0.75 * h, 0.7 * stud_height, 500 * mm)", unit: mm,
            clause: Detailing}

replace:
  stud_height_min:
    value: 100
    clause: "1"
    source: Ancon Shearfix design manual to BS EN 1992
    reading: This manual gives no shortest stud. That to BS EN 1992 gives one for the Australian range.
  plan: {title: Shadows of all openings, formula: square_corners(cast_every_shadow(placed)), clause: Perimeter}

withdraw:
  unusual_prestress: {clause: Prestressing}

notes:
  unusually_tall_studs:
    when: reinforcement == 'studs' and stud_height > 500 * mm
    message: Studs of {stud_height} are taller than the 500 mm that this range normally goes to.
    remedy: Ask the maker whether they can be had.
    clause: "1"
    source: Ancon Shearfix design manual to BS EN 1992
  far_opening:
    when: distant_openings(cast_shadows_by_width(placed, control_distance, 2.5)) > 0
    message: An opening lies beyond 2.5 b_o of the critical perimeter. The standard ignores it; it is deducted all the same.
    clause: Perimeter
  high_prestress:
    when: max(sigma_cp, n_x / h, n_y / h) > 3.45 * MPa
    message: The mean prestress of {sigma_cp} is counted in full, though few tests go beyond 3.45 MPa.
    clause: Prestressing
