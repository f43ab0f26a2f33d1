section: The connection
source: Punchgraph's conventions

parameters:
  usual_support_min: {title: Smallest usual size of a support, value: 150, unit: mm, clause: Plausibility}
  usual_support_max: {title: Largest usual size of a support, value: 3000, unit: mm, clause: Plausibility}
  usual_prestress_max: {title: Maximum usual prestress, value: 3.5, unit: MPa, clause: Plausibility}

notes:
  unusual_support:
    when: min(c_x, c_y) < usual_support_min or max(c_x, c_y) > usual_support_max
    message: The support's size of {c_x} by {c_y} is unusual.
    remedy: Check its unit, and that these are sizes and not plan coordinates.
    clause: Plausibility
  unusual_prestress:
    when: max(sigma_cp, n_x / h, n_y / h) > usual_prestress_max
    message: The prestress is over {usual_prestress_max}, beyond which there are few punching tests.
    remedy: Check its unit, and that it reaches the support after losses and restraint.
    clause: Plausibility
