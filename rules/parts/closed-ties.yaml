# Where closed ties in the torsion strips count. The formulas are in each edition's own ties.yaml.
section: Strength with closed ties
source: Punchgraph's conventions

values:
  link_angle: {title: Angle of the ties to the slab, symbol: alpha_tie, input: true, when: reinforcement == 'links', value: 90,
               unit: deg, max: 90, clause: Scope}
  A_tie_max: {title: Area of the largest bar for a tie, when: reinforcement == 'links', value: 315, unit: mm2, above: 0,
              clause: Range}
  tie_yield_strength: {title: Yield strength of the ties to order, when: reinforcement == 'links', formula: f_sy_f, unit: MPa,
                       clause: Range}
  tie_diameter: {title: Diameter of a bar of that area, symbol: d_b, formula: sqrt(4 * link_area / pi), unit: mm,
                 clause: Geometry}
  y_1_min:
    title: Larger side of a tie that spans the widest strip
    when: reinforcement == 'links'
    formula: max(a_x, a_y, h) - cover_top - cover_bottom
    unit: mm
    clause: Scope
    reading: The formula would credit a smaller tie with more strength, so a tie must span its strip to within the covers.
  slight_eccentricity: {title: Eccentricity regarded as slight, symbol: e_min, when: reinforcement == 'links', formula: 0.05 * d,
                        unit: mm, min: 0, clause: Scope}
  moment_transferred:
    title: A moment is transferred
    formula: slight_eccentricity < min(hypot(e_x, e_y), max(M_vx, M_vy) / V_Ed)
    clause: Scope
    reading: >-
      Ties give nothing with no moment, but by the formula most with the least. A slight moment therefore counts as none,
      whether it is slight about the support's centre or about the strips' centre lines.
  tie_zone:
    title: Distance from the support within which the ties lie
    symbol: r_tie
    formula: hypot(tie_reach + link_spacing, max(a_x - c_x, a_y - c_y))
    unit: mm
    clause: Geometry
  corner_gap: {title: Distance to the nearest re-entrant corner, symbol: a_n, formula: corner_distance(site), unit: mm,
               clause: Geometry}
  tie_obstacle:
    title: What may interrupt a torsion strip
    when: reinforcement == 'links'
    cases:
      - {when: irregularity != 'none', value: an irregular site}
      - when: location == 'reentrant' or (given(notch_x) and notch_distance(site) < tie_zone)
          or (given(corner_gap) and corner_gap < tie_zone)
        value: a re-entrant corner
      - when: opening_count(site) > distant_openings(cast_shadows(placed, tie_zone, 'never'))
        value: an opening
      - {when: on_floor(site) and tie_zone > 12 * h, value: what lies beyond the 12h of floor that a connection sees}
      - {value: none}
    clause: Scope
    reading: The formula is for whole strips. Ties are not set out, so anything within their reach may interrupt one.
  ties_count: {title: Ties add strength, formula: moment_transferred and tie_obstacle == 'none', clause: Scope}

limits:
  inclined_ties:
    when: reinforcement == 'links' and link_angle < 90 * deg
    message: closed ties stand square to the slab, and not at {link_angle}
    remedy: Leave the angle out.
    about: link_angle
    clause: Scope
  tie_bar_too_large:
    when: reinforcement == 'links' and given(link_area) and link_area > A_tie_max
    message: an area of {link_area} is more than the {A_tie_max} of the largest bar for a tie
    remedy: Give the area of one leg of one closed tie, such as 113 mm2 for a bar of 12 mm. Do not add up legs or ties.
    about: link_area
    clause: Scope
  ties_too_narrow:
    when: reinforcement == 'links' and given(y_1) and y_1 < y_1_min
    message: a tie of {y_1} does not span the torsion strip, which needs {y_1_min}
    remedy: Use larger ties, or leave y_1 out.
    about: y_1
    clause: Scope
  # A wide opening can call for ties as a free edge, where by its shadow the slab needs none.
  strip_interrupted:
    when: >
      reinforcement == 'links' and (V_Ed > phi_V_u or given(site_with_voids)) and given(L_t) and tie_obstacle != 'none'
    message: closed ties need whole torsion strips for {tie_reach} from each face, which {tie_obstacle} may interrupt
    remedy: Use studs. If you have seen that every strip is whole, override tie_obstacle with 'none'.
    about: site
    clause: Scope

cautions:
  ties_without_moment:
    title: no gain beyond the strength with no moment
    when: reinforcement == 'links' and V_Ed > phi * V_uo
    suppose: {phi_V_u_ties: {formula: "min(phi_V_u_ties, phi * V_uo)"}}
    message: >-
      The shear is over the design strength with no moment, which ties do not raise. The pass holds only while the moment
      acts with this shear.
    clause: Cautions

notes:
  area_of_a_tie:
    when: reinforcement == 'links'
    message: >-
      The area of {link_area} is one leg of one closed tie: a bar of at least {tie_diameter}, of {tie_yield_strength}
      steel. It is not the sum of the legs.
    clause: Range
  ties_give_no_gain:
    when: reinforcement == 'links' and V_Ed > phi_V_u and not moment_transferred
    message: Ties add no strength under a load that transfers no moment, or one whose eccentricity is {slight_eccentricity} or less.
    remedy: Use studs.
    clause: Scope
  larger_ties_needed:
    when: reinforcement == 'links' and given(L_t) and V_Ed <= phi_V_u_max and A_sw_req > A_tie_max
    message: At this spacing a tie needs a bar of {A_sw_req}, which is more than the largest.
    remedy: Give a closer spacing.
    clause: Range
  not_checked_with_ties:
    when: reinforcement == 'links'
    message: >-
      Not checked: bending and the transfer of moment to the column, the ties' anchorage and fit, the bar that each corner
      of a tie needs, the slab beyond the ties, beam shear, and integrity steel through the column beyond the area of any
      that is given.
    clause: Scope
