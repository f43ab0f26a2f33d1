section: Moments in the torsion strips
source: Ancon Shearfix design manual to AS 3600:2018

values:
  a_x:
    title: Size of the perimeter along x
    formula: perimeter_width(located_perimeter, 'x')
    unit: mm
    clause: Torsion strips
    reading: a lies along the eccentricity. Towards a free edge it is the column, d/2 and the overhang.
  a_y: {title: Size of the perimeter along y, formula: "perimeter_width(located_perimeter, 'y')", unit: mm,
        clause: Torsion strips}
  x_m: {title: Centre line of the strips along x, formula: "perimeter_middle(located_perimeter, 'x')", unit: mm,
        clause: Torsion strips}
  y_m: {title: Centre line of the strips along y, formula: "perimeter_middle(located_perimeter, 'y')", unit: mm,
        clause: Torsion strips}
  M_vx:
    title: Moment for eccentricity along x
    symbol: M_v*_x
    unit: kNm
    cases:
      - &resultant
        when: shape == 'circle' and location == 'internal'
        title: internal circle, resultant moment
        formula: V_Ed * hypot(e_x, e_y)
        reading: A circle has no axes, so the resultant moment acts on every pair of strips.
      - &irregular
        when: irregularity != 'none'
        title: no figure shows the site
        formula: V_Ed * hypot(e_x - x_m, e_y - y_m)
        reading: At a skew edge the strips do not follow the support, so the resultant moment acts on every pair of them.
      - formula: V_Ed * abs(e_x - x_m)
    clause: Torsion strips
    reading: The moment is moved from the column's centre to the middle of a. Each direction is checked alone.
  M_vy:
    title: Moment for eccentricity along y
    symbol: M_v*_y
    unit: kNm
    cases:
      - *resultant
      - *irregular
      - formula: V_Ed * abs(e_y - y_m)
    clause: Torsion strips
