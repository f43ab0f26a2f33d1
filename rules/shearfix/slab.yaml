section: Effective depth and steel ratio

values:
  d_layers:
    title: Unweighted mean depth of all layers
    symbol: d_mean
    when: given(phi_x2) or given(phi_y2)
    unit: mm
    cases:
      - {when: given(phi_x2) and given(phi_y2), formula: (d_x1 + d_y1 + d_x2 + d_y2) / 4}
      - {when: given(phi_x2), formula: (d_x1 + d_y1 + d_x2) / 3}
      - {formula: (d_x1 + d_y1 + d_y2) / 3}
    clause: "4"

replace:
  d:
    yields: true
    cases:
      - when: given(d_layers)
        title: more than two layers
        formula: min((d_x + d_y) / 2, d_layers)
        reading: The manual takes the mean of all layers, and its equation was not available to us. The code's depth is kept if it is less.
      - {formula: (d_x + d_y) / 2}
    clause: "4"
