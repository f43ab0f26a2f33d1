# ETABS 22, table "Element Forces - Columns". A column belongs to the storey at its top; stations run from its foot.
# Compression is negative P. Positive M2 compresses the face towards local 3, and positive M3 that towards local 2
# (CSI's help, "Frame Element Internal Forces"). So with local 2 east and local 3 north, the column below pushes up
# north of its centre under M2, which is +Mx, and east of it under M3, which is -My.
sheet: Element Forces - Columns
name: Column
level: Story
station: Station
combination: [Output Case]
also: {Load Case/Combo: Output Case}   # the heading in older versions, known only at second hand
step: [Step Type, Step Number]
V: -P
Mx: +M2
My: -M3
slopes: {Mx: -V3, My: +V2}          # up the column, M2 falls by V3 and M3 by V2 for each unit of length
local_axes: true
skip: {Case Type: [LinMod*]}
factored: {Case Type: [Combination]}
load_cases: {Case Type: [Lin*]}     # a nonlinear case may hold a whole combination
envelope: {Step Type: [Max, Min]}
storeys: {sheet: Story Definitions, name: Name, height: Height, tower: Tower}
columns:
  {sheet: Column Object Connectivity, level: Story, name: ColumnBay, foot: UniquePtI, top: UniquePtJ, length: Length}
offsets:
  sheet: [Frame Assigns - End Len Offsets, Frame Assignments - End Length Offsets]
  level: Story
  name: Label
  foot: Offset I
  top: Offset J
