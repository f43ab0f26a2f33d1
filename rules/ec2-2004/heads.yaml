section: Column head
source: EN 1992-1-1:2004, second-hand through Spain's Anejo 19

parameters:
  narrow_head_ratio: {title: Projection over depth at which a head has two sections, symbol: k_H, when: given(h_H), value: 2,
                      clause: 6.4.2(8)}

values:
  l_H_min: {title: Least projection of the head from the column, when: given(h_H), unit: mm,
            formula: "head_projection(site, 'least')", clause: 6.4.2(8)}
  l_H_max: {title: Greatest projection of the head from the column, when: given(h_H), unit: mm,
            formula: "head_projection(site, 'greatest')", clause: 6.4.2(8)}
  l_1: {title: Shorter side of the head, when: given(h_H) and shape == 'rectangle', formula: "min(c_x, c_y)", unit: mm,
        clause: 6.4.2(8)}
  r_cont:
    title: Radius of the control section round a narrow head
    when: given(l_1) and l_H_min <= narrow_head_ratio * h_H
    formula: 2 * d + min(0.56 * sqrt(c_x * c_y), 0.69 * l_1)
    unit: mm
    clause: 6.4.2(8)
    equation: 6.34, 6.35
    reading: It applies if the head is narrow either way, and at the limit itself.
  a_out_head: {title: Distance from the face to u_out, unit: mm, clause: 6.4.5(4),
               when: given(most_reach) and not given(rails), formula: "distance_for_length(plan, u_out)"}
  head_circle:
    title: Circle round the head
    when: given(r_cont)
    formula: >
      shortest(control_perimeters(
        cast_shadows(with_round_support(placed, l_1), opening_reach + (hypot(c_x, c_y) - l_1) / 2, 'radial'), r_cont - l_1 / 2))
    clause: 6.4.2(8)
    reading: The circle runs to free edges and loses shadows as any perimeter does.

checks:
  compact_head:
    title: Length of a narrow head that has shear reinforcement round it
    when: reinforcement != 'none' and given(r_cont)
    demand: max(c_x, c_y)
    capacity: 1.5 * l_1
    failure: Shear reinforcement round a long, narrow head is not covered.
    clause: 6.4.2(8)
    reading: The circle round a longer head does not hold the rails at its ends, and the code does not say which count.
  room_for_studs:
    title: Room for the studs inside the head
    when: reinforcement == 'studs' and given(most_reach) and given(a_out_head)
    demand: max(a_out_head - k_out * d, 0)
    capacity: most_reach
    failure: The head is too small for the rails that it needs.
    clause: Fit
    source: Punchgraph's conventions

replace:
  wide_head:
    formula: l_H_max >= narrow_head_ratio * h_H
    clause: 6.4.2(10)
    reading: It has one if it is wide either way, and at the limit itself. The column's face is always checked.
