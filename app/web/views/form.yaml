# How the form presents the case model. Kinds, units, choices and help come from the model and the packs, and a field
# that is not listed here is shown under its own name.
#
# label     A symbol such as f_ck is set with its subscript.
# note      Stands beside a section's heading.
# span      Columns taken, of four.
# row       Starts a row.
# blank     What an empty field means.
# when      Shown where a neighbour has one of these values. A field that holds a value is always shown.
# start     What a new item, or a part that is switched on, begins as.
# first     What a list begins as, when its way is chosen.
# aid       A control that fills in the section's fields: a picker of the `position`, or a `designation` of bars.
# off_floor Not shown for a connection on a floor, unless it holds a value.
# folds_over  A list of more items than this is folded until it is asked for.
# us        Keys that differ where the case is in US units.
# ways      Not a field of the case: a switch between sets of fields that say one thing in different ways.
#           With `required`, an empty set means zero, so turning from one that has values marks the other as unknown.

Case:
  code: {label: Code, span: 4}
  method: {label: Method, span: 4}
  name: {label: Name, span: 2}
  level: {label: Level}
  units:
    label: Units
    help: SI is mm, kN, kNm and MPa. US is in, kip, kip-ft and psi.
    choices: [{value: si, label: SI}, {value: us, label: US}]
  support: {label: Support}
  at: {label: On the floor}
  edges: {label: Position and free edges, note: clear distance from the face, aid: position, off_floor: true}
  slab: {label: Slab}
  loads: {label: Loads, item: load, start: {}}
  beta: {label: β unless a load has its own, span: 2, blank: by the moments}
  openings:
    label: Openings
    note: x east, y north
    item: opening
    off_floor: true
    start: {shape: rectangle, x: 200, y: 200, at: [0, -1000]}
    us: {start: {shape: rectangle, x: 8, y: 8, at: [0, -40]}}
  notch: {label: Re-entrant corner, item: corner, off_floor: true, start: {corner: north_west, x: 0, y: 0}}
  head:
    label: Head or drop panel
    item: head
    start: {x: 2400, y: 2400, h: 450}
    us: {start: {x: 96, y: 96, h: 18}}
  footing:
    label: Footing
    item: footing
    start: {x: 2900, y: 2900}
    us: {start: {x: 120, y: 120}}
  integrity:
    label: Integrity steel
    item: bars
    start: {x: 2, y: 2, diameter: 16}
    us: {start: {x: 2, y: 2, diameter: 0.625}}
  reinforcement: {label: Reinforcement, note: what you fill in is fixed; the rest is designed}
  options: {label: Options}
  overrides: {label: Overrides, item: override}
  packs: {label: Pack versions}

Support:
  shape: {label: Shape, span: 2}
  x: {label: Size x, when: {shape: [rectangle, oval]}}
  y: {label: Size y, when: {shape: [rectangle, oval]}}
  diameter: {label: Diameter, when: {shape: [circle]}}
  thickness: {label: Thickness, when: &wall {shape: [wall_end, wall_corner]}}
  length: {label: Length, when: *wall}
  towards: {label: Runs towards, span: 2, when: *wall}
  points: &corners {label: "Corners: [[x, y], ...]", span: 4, unit: "", when: {shape: [polygon]}}
  angle: {label: Turned by, blank: "0", when: {shape: [rectangle, oval, polygon]}}

Head:
  by: {label: In plan, ways: {rectangle: [x, y], round: [diameter]}}
  x: {label: Size x}
  y: {label: Size y}
  diameter: {label: Diameter}
  h: {label: Depth h}

Footing:
  kind: {label: Kind, span: 2}
  x: {label: Size x, when: &pad {kind: [pad]}}
  y: {label: Size y, when: *pad}
  at: {label: Centre, when: *pad}

Integrity:
  x: {label: Along x, unit: no.}
  y: {label: Along y, unit: no.}
  diameter: {label: Diameter}

Slab:
  h: {label: Depth h}
  cover_top: {label: Top cover}
  cover_bottom: {label: Bottom cover}
  strength: {label: Concrete by, row: true, ways: {strength: [fck], grade: [concrete], cube: [fcu]}}
  fck: {label: f_ck}
  concrete: {label: Grade}
  fcu: {label: f_cu}
  plane: {label: In-plane, required: true, ways: {stress: [sigma_cp], forces: [nx, ny]}}
  sigma_cp: {label: σ_cp}
  nx: {label: n_x}
  ny: {label: n_y}
  steel: {label: Steel by, row: true, ways: {d: [d, rho_x, rho_y], "dx, dy": [dx, dy, rho_x, rho_y], bars: [bars]}}
  d: {label: Depth d}
  dx: {label: d_x}
  dy: {label: d_y}
  rho_x: {label: ρ_x, unit: ratio, help: &ratio "A fraction, or a number with %: the mean over the support's width and
          3d to each side (1.5h under ACI)."}
  rho_y: {label: ρ_y, unit: ratio, help: *ratio}
  bars:
    label: Bars
    item: layer
    start: {along: x}
    first: [{along: x}, {along: y}]
    aid: designation
    blank: H16@150
    us: {blank: "#5@12"}
  step: {label: Step, item: step, start: {side: east, face: bottom}}

Bar:
  along: {label: Along}
  diameter: {label: Diameter}
  spacing: {label: Spacing}

SlabStep:
  side: {label: Thicker to}
  at: {label: Line at}
  h: {label: Depth h}
  face: {label: Face}

Load:
  name: {label: Name}
  V: {label: V}
  Mx: {label: M_x, help: "The support's moment on the slab, by the right-hand rule."}
  My: {label: M_y, help: "The support's moment on the slab, by the right-hand rule."}
  ex: {label: e_x, help: Where the force acts.}
  ey: {label: e_y, help: Where the force acts.}
  by: {label: Given by, required: true, ways: {moments: [Mx, My], offsets: [ex, ey]}}
  beta: {label: β}
  situation: {label: Situation, span: 2}
  pressure: {label: Pressure, blank: none}
  V_pd: {label: Tendons V_pd, blank: none}
  options: {label: Options of this load}

Edges:
  west: {label: West, blank: none}
  east: {label: East, blank: none}
  north: {label: North, blank: none}
  south: {label: South, blank: none}

Opening:
  shape: {label: Shape, span: 2}
  x: {label: Size x, when: {shape: [rectangle]}}
  y: {label: Size y, when: {shape: [rectangle]}}
  diameter: {label: Diameter, span: 2, when: {shape: [circle]}}
  at: {label: Centre}
  points: *corners
  angle: {label: Turned by, blank: "0", when: {shape: [rectangle]}}
  name: {label: Name, when: {shape: [polygon]}}

Notch:
  corner: {label: Missing quadrant, span: 2}
  x: {label: Gap x}
  y: {label: Gap y}

Reinforcement:
  kind: {label: Kind, span: 2}
  by:
    label: Set out
    span: 2
    when: &studs {kind: [studs]}
    ways: {in a pattern: [rails, per_rail, first, secondary, arrangement], rail by rail: [rails_listed]}
  pattern: {label: Pattern, span: 2, when: *studs}
  secondary: {label: Secondary rails, span: 2, when: *studs}
  arrangement: {label: Arrangement, span: 4, when: {kind: []}}
  diameter: {label: Diameter, when: *studs}
  height: {label: Height, when: *studs}
  rails: {label: Rails, unit: no., when: *studs}
  per_rail: {label: Per rail, unit: no., when: *studs}
  first: {label: First at, when: &either {kind: [studs, links]}}
  spacing: {label: Spacing, when: *either}
  angle: {label: Angle, when: &links {kind: [links]}}
  area: {label: Area, when: *links}
  perimeters: {label: Perimeters, unit: no., when: *links}
  rails_listed: {label: Rails, item: rail, start: {direction: 0}, first: [{direction: 0}], when: *studs, folds_over: 4}

GivenRail:
  by: {label: Given by, ways: {points: [], direction: [at, direction, spacing]}}
  studs: {label: "Studs: number, or [[x, y], ...]", span: 2, unit: ""}
  height: {label: Height}
  at: {label: First stud}
  direction: {label: Direction}
  spacing: {label: Spacing}
  diameter: {label: Diameter, when: {role: []}}
  role: {label: Role, span: 2, when: {role: []}}

Pin:
  by: {label: Override with a, ways: {value: [value], formula: [formula]}}
  value: {label: Value, span: 3}
  formula: {label: Formula, span: 3}
  reason: {label: Reason, span: 4}
