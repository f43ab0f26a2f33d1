# Robot, table of reactions: the supports' forces on the structure, in global axes, FZ upward.
# A row's key is such as "24/101 (C)", where (C) marks a combination, and a bare number is a load case. "24/ULS/1" is
# one of the code combinations, and "24/ULS+" and "24/ULS-" are their bounds. Totals follow the nodes.
split: {Node/Case: [Node, Case]}
name: Node
combination: [Case]
V: +FZ
Mx: +MX
My: +MY
skip: {Node: [Sum of*, Case *, Check val*, Precision*]}
factored: {Case: ["*(C)*", ULS*, SLS*, ACC*]}
load_cases: {Case: ["#"]}
envelope: {Case: ["*+", "*-"]}
