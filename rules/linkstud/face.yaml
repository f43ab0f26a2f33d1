section: Control perimeters

values:
  gap_x:
    title: Overhang along x that shortens u_0
    symbol: a_slx_0
    when: given(overhang_x) and (overhang_x < 2 * d or location == 'reentrant')
    formula: overhang_x
    unit: mm
    clause: 6a
  gap_y:
    title: Overhang along y that shortens u_0
    symbol: a_sly_0
    when: given(overhang_y) and (overhang_y < 2 * d or location == 'reentrant')
    formula: overhang_y
    unit: mm
    clause: 6a
  B_x:
    title: Effective part of a face along x
    unit: mm
    cases:
      - {when: shape == 'circle', formula: "max(min(face_x, face_x / 2 + c_x / 2 + gap_x, 1.5 * d), 0)"}
      - {formula: "max(min(c_x, c_x + gap_x, 1.5 * d), 0)"}
    clause: 6a
  B_y:
    title: Effective part of a face along y
    unit: mm
    cases:
      - {when: shape == 'circle', formula: "max(min(face_y, face_y / 2 + c_y / 2 + gap_y, 1.5 * d), 0)"}
      - {formula: "max(min(c_y, c_y + gap_y, 1.5 * d), 0)"}
    clause: 6a

replace:
  u_0_gross:
    yields: true
    cases:
      - when: location == 'reentrant'
        formula: face_x + face_y + B_x + B_y
        reading: The manual ignores an edge 2d or more from the face. At a re-entrant corner both edges always count.
      - {when: given(gap_x) and given(gap_y), formula: B_x + B_y}
      - {when: given(gap_x), formula: face_y + 2 * B_x}
      - {when: given(gap_y), formula: face_x + 2 * B_y}
      - {title: no edge within 2d, formula: 2 * (face_x + face_y)}
    clause: 6a
  u_0:
    yields: true
    cases:
      - {when: given(u_0_irregular), title: no figure shows the site, formula: u_0_irregular}
      - when: given(face_in_slab)
        title: cut by the notch
        formula: min(u_0_gross - shadowed_length(face_of(located_perimeter)), face_in_slab)
      - when: (given(overhang_x) and not given(gap_x)) or (given(overhang_y) and not given(gap_y))
        title: an edge beyond 2d is ignored
        formula: u_0_gross - shadowed_length(whole_face_of(located_perimeter))
      - formula: u_0_gross - shadowed_length(face_of(located_perimeter))
    clause: 6a, 13
