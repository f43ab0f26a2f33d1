# my-rules/demo-2030/examples.yaml
examples:
  - title: A square column
    source: u = 1600 + 250 pi; v_Ed = 700000 / (u x 250); v_c = 0.35 x 6 / 1.4.
    case: &column
      slab: {h: 300, fck: 36, dx: 260, dy: 240}
      support: {shape: rectangle, x: 400, y: 400}
      loads: [{V: 700}]
    status: ok_unreinforced
    expect: {u: 2385.4, v_Ed: 1.1738, v_c: 1.5}
  - title: A moment
    source: Clause 1.2.
    case: {<<: *column, loads: [{V: 700, Mx: 50}]}
    refused_by: [out_of_scope]
