# ETABS 22, table "Element Joint Forces - Frame": each joint's action on the end of a member, at the joint and in
# global axes. The members' action on the slab is its opposite. A column belongs to the storey at its top.
sheet: Element Joint Forces - Frame
titles: ["TABLE:*Element Joint Forces - Frame*"]
name: Frame
level: Story
joint: Joint
combination: [Output Case]
also: {Load Case/Combo: Output Case}   # the heading in older versions, known only at second hand
step: [Step Type, Step Number]
V: -F3
Mx: -M1
My: -M2
skip: {Case Type: [LinMod*]}
beams: {Frame: [B*]}
factored: {Case Type: [Combination]}
load_cases: {Case Type: [Lin*]}     # a nonlinear case may hold a whole combination
envelope: {Step Type: [Max, Min]}
storeys: {sheet: Story Definitions, name: Name, height: Height, tower: Tower}
columns:
  {sheet: Column Object Connectivity, level: Story, name: ColumnBay, foot: UniquePtI, top: UniquePtJ, length: Length}
