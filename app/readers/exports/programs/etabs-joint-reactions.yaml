# ETABS 22, table "Joint Reactions": the supports' forces on the structure, in global axes, FZ upward.
sheet: Joint Reactions
name: Label
level: Story
combination: [Output Case]
also: {Load Case/Combo: Output Case}   # the heading in older versions, known only at second hand
step: [Step Type, Step Number]
V: +FZ
Mx: +MX
My: +MY
skip: {Case Type: [LinMod*]}
factored: {Case Type: [Combination]}
load_cases: {Case Type: [Lin*]}     # a nonlinear case may hold a whole combination
envelope: {Step Type: [Max, Min]}
positions: {sheet: Objects and Elements - Joints, name: Object Label, level: Story, x: Global X, y: Global Y}
