section: Strength within the studs

values:
  V_ut_x:
    title: Torsion strip with the moment along x
    formula: V_uo / (1 / (1 + k_x) + m_x)
    unit: kN
    clause: Shear stress
    reading: >-
      The printed formulas are garbled, so that more studs would weaken the strip. Lim and Rangan's form is taken from the
      2018 manual for both strips. It is never more than the document's other formula, V_uo (1 + k).
  V_us_x: {title: Slab strip with the moment along x, formula: V_uo / (1 / (1 + k_y) + m_x), unit: kN,
           clause: Shear stress}
  V_ut_y: {title: Torsion strip with the moment along y, formula: V_uo / (1 / (1 + k_y) + m_y), unit: kN,
           clause: Shear stress}
  V_us_y: {title: Slab strip with the moment along y, formula: V_uo / (1 / (1 + k_x) + m_y), unit: kN,
           clause: Shear stress}
  phi_V_u_studs: {title: Design strength within the studs, headline: true, formula: "phi * min(V_ut_x, V_us_x, V_ut_y, V_us_y)",
                  unit: kN, clause: Shear stress}
  A_v_min_x: {title: Minimum area of a row in the strips of width a_x, formula: 0.35 * MPa * a_x * s_r / f_vy, unit: mm2,
              clause: Shear stress}
  A_v_min_y: {title: Minimum area of a row in the strips of width a_y, formula: 0.35 * MPa * a_y * s_r / f_vy, unit: mm2,
              clause: Shear stress}

checks:
  least_area_x: {title: Minimum area in the strips of width a_x, when: reinforcement == 'studs', demand: A_v_min_x,
                 capacity: A_v_x, tags: [area], clause: Shear stress,
                 failure: The strips along x have too little shear reinforcement.}
  least_area_y: {title: Minimum area in the strips of width a_y, when: reinforcement == 'studs', demand: A_v_min_y,
                 capacity: A_v_y, tags: [area], clause: Shear stress,
                 failure: The strips along y have too little shear reinforcement.}
