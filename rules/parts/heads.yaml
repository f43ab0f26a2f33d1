section: Column head
source: Punchgraph's conventions

inputs:
  h_head: {title: Whole depth at the head, unit: mm, max: 5000, optional: true}

values:
  h_H: {title: Depth of the head below the slab, when: given(site_in_head), formula: h_head - h, unit: mm, clause: Geometry}
  inside_head: {title: This is the section inside a head, when: given(h_head), formula: not given(h_H), clause: Geometry}
  most_reach: {title: Greatest distance to a stud inside the head, when: given(inside_head) and inside_head, unit: mm,
                 formula: "max(head_projection(site, 'greatest') - side_cover, 0)", clause: Fit}
  site_in_head: {title: Site inside the head, when: given(h_head), formula: column_site(site), clause: Geometry}
  h_H_ef: {title: Depth of the head that counts, when: given(h_H), formula: h_H, unit: mm, clause: Geometry}
  d_H: {title: Effective depth inside the head, when: given(h_H), formula: d + h_H_ef, unit: mm, sheet: working,
        clause: Geometry}
  d_x_H: {title: The same along x, when: given(h_H), formula: d_x + h_H_ef, unit: mm, clause: Geometry}
  d_y_H: {title: The same along y, when: given(h_H), formula: d_y + h_H_ef, unit: mm, clause: Geometry}
  rho_x_H:
    title: Steel ratio along x inside the head
    sheet: working
    when: given(h_H)
    cases:
      - {when: given(d_x), formula: rho_x * d_x / d_x_H}
      - {formula: rho_x * d / d_H}
    clause: Geometry
    reading: The slab's bars run on over the head, where their ratio is over the greater depth.
  rho_y_H:
    title: Steel ratio along y inside the head
    sheet: working
    when: given(h_H)
    cases:
      - {when: given(d_y), formula: rho_y * d_y / d_y_H}
      - {formula: rho_y * d / d_H}
    clause: Geometry
  sigma_cp_H:
    title: In-plane stress inside the head
    when: given(h_H)
    formula: min(sigma_cp * h / h_head, sigma_cp)
    unit: MPa
    clause: Statics
    reading: A compression spreads over the head's depth. A tension is kept whole.
  wide_head: {title: The head has a control section inside it, when: given(h_H), value: true, clause: Geometry}
  has_control_section: {title: A control section is checked here, value: true, clause: Geometry}

zones:
  head:
    title: inside the head
    when: given(h_H)
    using: {site: site_in_head, h: h_head, d: d_H, d_x: d_x_H, d_y: d_y_H, rho_x: rho_x_H, rho_y: rho_y_H,
            sigma_cp: sigma_cp_H, has_control_section: wide_head}
    clause: Geometry
    reading: The loaded area is the head for the section outside it, and the column for the section inside.

checks:
  rails_within_head:
    title: Cover at the edge of the head
    when: reinforcement == 'studs' and given(inside_head) and inside_head
    demand: side_cover + head_diameter / 2
    capacity: least_head_distance(rails, site)
    failure: A rail of tall studs lacks cover at the edge of the head.
    clause: Fit
    reading: A rail keeps to one depth. Those inside the head end within it, and those outside start at its edge.
