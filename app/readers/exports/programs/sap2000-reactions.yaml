# SAP2000, table "Joint Reactions": the supports' forces on the structure, F3 upward. They are in each joint's local
# axes, which are the global ones unless the joint has been turned.
sheet: Joint Reactions
titles: ["TABLE:*Joint Reactions*"]
name: Joint
combination: [OutputCase]
step: [StepType, StepNum]
V: +F3
Mx: +M1
My: +M2
skip: {CaseType: [LinModal]}
factored: {CaseType: [Combination]}
load_cases: {CaseType: [Lin*]}      # a nonlinear case may hold a whole combination
envelope: {StepType: [Max, Min]}
