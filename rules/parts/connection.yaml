section: The connection
source: Punchgraph's conventions

inputs:
  site: {title: "Support, edges and openings", type: site}
  h: {title: Slab depth, unit: mm, min: 50, max: 5000, remedy: "Bare numbers are mm; write '0.3 m' for metres."}
  cover_top: {title: Top cover, symbol: c_top, unit: mm, default: 25, min: 5, remedy: Bare numbers are mm.}
  cover_bottom: {title: Bottom cover, symbol: c_bot, unit: mm, default: 25, min: 5, remedy: Bare numbers are mm.}
  V_Ed: {title: Force from the support, unit: kN, above: 0}
  M_x: {title: Moment from the support about x, unit: kNm, default: 0}
  M_y: {title: Moment from the support about y, unit: kNm, default: 0}
  n_x: {title: "In-plane force along x, compression positive", unit: kN/m, default: 0}
  n_y: {title: "In-plane force along y, compression positive", unit: kN/m, default: 0}
  reinforcement: {title: Kind of shear reinforcement, choices: [none, studs, links]}
  cautious: {title: Check and design to the worst caution, option: true, default: false}

parameters:
  caution_margin: {title: Margin above which a caution is reported, value: 5 %, min: 0, clause: Cautions}

values:
  shape: {title: Shape of the support, formula: support_shape(site), clause: Geometry}
  placed: {title: Loaded area, formula: site, clause: Geometry}
  c_x: {title: Size of the support along x, formula: "support_size(placed, 'x')", unit: mm, clause: Geometry}
  c_y: {title: Size of the support along y, formula: "support_size(placed, 'y')", unit: mm, clause: Geometry}
  edge_distance: {title: Distance to the nearest free edge, symbol: a_e, formula: nearest_edge(site), unit: mm,
                  clause: Geometry}
  notch_x: {title: Start of the notch beyond the face along x, symbol: x_n, formula: "notch_gap(site, 'x')", unit: mm,
            clause: Geometry}
  notch_y: {title: Start of the notch beyond the face along y, symbol: y_n, formula: "notch_gap(site, 'y')", unit: mm,
            clause: Geometry}
  axes_angle: {title: Angle from the plan's x axis to the connection's own, symbol: theta_x, formula: angle_of_axes(site),
               unit: deg, clause: Axes}
  irregularity:
    title: What no figure of the code shows
    formula: irregularity_of(locating(candidates))
    clause: Geometry
    reading: >-
      The figures show a rectangle or a circle, square to straight edges. Up to 5 degrees of skew is taken as square.
      Between two figures, the location is the more exposed.
  e_x: {title: Eccentricity of the force along x, input: true, formula: -M_y / V_Ed, unit: mm, clause: Axes}
  e_y: {title: Eccentricity of the force along y, input: true, formula: M_x / V_Ed, unit: mm, clause: Axes}
  sigma_cp:
    title: Mean in-plane stress, compression positive
    input: true
    formula: (n_x / h + n_y / h) / 2
    unit: MPa
    clause: Statics

limits:
  covers_fill_the_slab:
    when: cover_top + cover_bottom >= h
    message: covers of {cover_top} and {cover_bottom} leave nothing of a slab {h} deep
    remedy: Check the covers and h.
    about: cover_top
    clause: Geometry

notes:
  small_force:
    when: V_Ed < 10 * kN
    message: The force is only {V_Ed}.
    remedy: Bare numbers are kN, and a point is a decimal point.
    clause: Units
  turned_axes:
    when: axes_angle != 0
    message: >-
      The connection's own axes are turned by {axes_angle} from the plan's. Its sizes, moments, eccentricities and
      drawings are in those axes, and its bars are taken to follow them.
    clause: Axes
  beyond_the_figures:
    when: irregularity != 'none'
    message: >-
      No figure of the code shows this site ({irregularity}), and these rules do not say how they treat that. Check that
      their factors for the location and the moments are on the safe side.
    clause: Geometry
  not_checked:
    when: true
    message: "Not checked: anything beyond the checks that are listed. These rules do not say what else their code asks for."
    clause: Scope
