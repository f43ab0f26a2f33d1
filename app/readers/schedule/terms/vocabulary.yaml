# The words of engineers' own schedules. Headings and words match whatever their letter case, spaces and punctuation.
# A heading that can be taken in two ways does not belong here: rules/hints.json says why it is refused.

# For each column, what it means, and the other headings under which it stands.
headings:
  name:
    also: [Column, Col, Column ref, Col ref, Column reference, Column name, Column ID, Col ID, Column mark, Col mark,
           Column no, Col no, Column number, Column label, Ref, Reference, Mark, ID, Label, Connection, Connection name,
           Support, Support ref, Support name, Support ID]
  level:
    also: [Floor, Storey, Story, Lvl, Floor level, Slab level]
  position:
    also: [Location, Column position, Col position, Column location, Col location, Column type, Col type, Pos]
  code:
    also: [Design code]
  units:
    also: [Unit system]
  load:
    means: the combination's name
    also: [Combination, Load combination, Combo, Load combo, Comb, Load name, Load case, LC]
  V:
    means: the factored punching force
    also: [VEd, VSd, Vu, Vf, V ULS, ULS V, V design, Design shear, Design shear force, Factored shear, Ultimate shear,
           ULS shear, Shear ULS, Punching shear, Punching force, Punching load, Design reaction, Factored reaction,
           Ultimate reaction, ULS reaction, Reaction ULS]
  Mx:
    means: about x, moving the force north
    also: [MEdx, MxEd, MSdx, Mux, Mxu, Mfx, Mscx, Mx ULS, Moment about x]
  My:
    means: about y, moving the force west
    also: [MEdy, MyEd, MSdy, Muy, Myu, Mfy, Mscy, My ULS, Moment about y]
  beta:
    also: [β, Beta factor]
  shape:
    also: [Column shape, Col shape, Support shape]
  size:
    means: x by y, or a diameter
    also: [Column size, Col size, Support size, Column dimensions, Column section]
  x:
    means: the support's size from west to east
    also: [c1, cx, Size x, Column size x, Col size x, Column width x]
  y:
    means: the support's size from south to north
    also: [c2, cy, Size y, Column size y, Col size y, Column width y]
  diameter:
    means: of the support
    also: [Column diameter, Col diameter, Column dia, Col dia, Support diameter]
  thickness:
    means: of a wall
    also: [Wall thickness]
  h:
    means: the slab's overall depth
    also: [Slab thickness, Slab thk, Slab depth, Overall depth, Overall slab depth, Slab h, h slab]
  d:
    means: the mean effective depth
    also: [Effective depth, Eff depth, d eff, d avg, d mean, Mean effective depth, Average effective depth]
  dx:
    also: [Effective depth x]
  dy:
    also: [Effective depth y]
  fck:
    means: the cylinder strength
    also: ["f'c", Cylinder strength, fck cyl, fck cylinder]
  concrete:
    also: [Grade, Concrete grade, Conc grade, Concrete class, Strength class]
  cover:
    means: both top and bottom
    also: [Nominal cover, c nom, Clear cover, Concrete cover]
  cover_top:
    also: [Top cover]
  cover_bottom:
    also: [Bottom cover, Btm cover, Bot cover]
  rho_x:
    also: [ρx, ρlx, rho lx, Steel ratio x]
  rho_y:
    also: [ρy, ρly, rho ly, Steel ratio y]
  sigma_cp:
    means: compression positive
    also: [σcp, fpc, Precompression]
  bar1:
    means: the outermost tension bars
    also: [Bars, Rebar, Top rebar, Top bars, Top steel, Top reinforcement, Top reinf, Top mat, Tension bars,
           Tension steel, Tension reinforcement, T1, T1 bars, Top rebar T1, Top bars T1, Top rebar 1, Top bars 1,
           Top steel 1, Rebar 1, Bars 1, Layer 1, First layer, Outer layer]
  bar2:
    means: the second layer of tension bars
    also: [T2, T2 bars, Top rebar T2, Top bars T2, Top rebar 2, Top bars 2, Top steel 2, Rebar 2, Bars 2, Layer 2,
           Second layer, Inner layer]
  bars_x:
    means: the tension bars that run from west to east
    also: [Rebar x, Top rebar x, Top bars x, Top steel x, Top reinforcement x, Top x]
  bars_y:
    means: the tension bars that run from south to north
    also: [Rebar y, Top rebar y, Top bars y, Top steel y, Top reinforcement y, Top y]
  bars_each_way:
    means: the tension bars, alike along x and y
    also: [Rebar each way, Top rebar each way, Top bars each way, Top steel each way, Top reinforcement each way,
           Top rebar both ways, Top bars both ways]
  edge_west: {also: [West edge]}
  edge_east: {also: [East edge]}
  edge_north: {also: [North edge]}
  edge_south: {also: [South edge]}

# Headings for the support's sides that codes define by the edge or the moment, and not by the plan: across, then along.
sides_by_edge: [c1, c2]

# In mm. A column of x or y with a greater value may hold plan coordinates.
largest_size: 3000

# In brackets after a heading, these change nothing.
qualifiers: [ULS, factored, ultimate, design, nominal]

# Other words for those that a column takes.
words:
  shape:
    rectangle: [rectangular, rect]
    square: [sq]
    circle: [circular, circ, round]
  units:
    si: [metric]
    us: [imperial, US customary]

# What stands before or after a size that is a diameter, or the side of a square.
sizes:
  circle: [Ø, ⌀, ∅, φ, ϕ, diameter, diam, dia, D]
  square: [square, sq]

positions:
  internal: [internal, interior, inner, int, middle, central, centre, center]
  edge: [edge, side, perimeter, external, exterior, ext]
  corner: [corner, cnr, external corner, outside corner]
  reentrant: [re-entrant, re-entrant corner, internal corner, inside corner]
  wall_end: [wall end, end of wall]
  wall_corner: [wall corner, corner of wall]
# In a note these may be said of anything, so they count only beside one of `supports`.
loose_positions: [side, perimeter, external, exterior, ext]
supports: [column, columns, col, support, position, location, condition, connection]
# Words that may stand round a position without changing it.
position_fillers: [a, an, the, at, on, of, is, slab, building, free, type, typical, typ]
compass:
  north: [north, n, ne, nw, northeast, northwest]
  south: [south, s, se, sw, southeast, southwest]
  east: [east, e, ne, se, northeast, southeast]
  west: [west, w, nw, sw, northwest, southwest]

# Names of loads that are no ultimate combinations, in small letters and without spaces. A factor may lead, and a
# number or an axis follow.
unfactored: [dead, deadload, live, liveload, imposed, selfweight, dl, sdl, ll, gk, qk, sls, service, serviceload,
             g, q, wind, snow, slab, finishes]

# Words by which a title says that the loads are not factored, and words by which it says that they are.
service_words: [unfactored, characteristic, SLS, service, serviceability]
ultimate_words: [ULS, factored, ultimate]

# What a row of totals is called.
totals: [total, totals, tot, subtotal, subtotals, sub total, grand total, sum, sums, Σ, ∑, average, Summe, Gesamt,
         Gesamtsumme, Zwischensumme, Gesamtergebnis, somme, total général, totale, totaal, totalt, suma, summa, razem,
         итого, всего, 合计, 合計]

# Patterns for the part of a sheet's name that names a floor.
floors:
  - '(level|lvl|lev|floor|flr|storey|story|basement|podium|niveau|nivel|etage|étage|ebene|piso|planta) ?-?[0-9]+(\.[0-9]+)?[a-z]?'
  - '(level|lvl|floor|storey|story) ([a-z]|[lu]g|one|two|three|four|five|six|seven|eight|nine|ten)'
  - '([0-9]+(st|nd|rd|th)|first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth|typical) (floor|flr|level|storey|story)'
  - '[lbf][0-9]{1,3}[a-z]?|[0-9]{1,3}f|[0-9]{0,2}\.? ?[ou]g ?[0-9]{0,2}'
  - '((lower|upper) )?(ground|roof|basement|podium|mezzanine)( floor)?|gf|eg'
# Before a floor's number these say nothing: Level 1, L01 and 1 are one floor.
level_words: [level, lvl, lev, l]
