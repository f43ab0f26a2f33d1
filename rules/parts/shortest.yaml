section: Critical perimeter
source: Punchgraph's conventions

values:
  candidates: {title: Candidate control perimeters, formula: "control_perimeters(plan, control_distance)", clause: Geometry}
  basic_perimeter: {title: Shortest control perimeter, formula: shortest(candidates), clause: Geometry}
  located_perimeter:
    title: Perimeter that sets the location
    formula: locating(candidates)
    clause: Geometry
    reading: An opening may make a location more exposed, but never less.
  location: {title: Location, formula: location_of(located_perimeter), clause: Geometry}

limits:
  depth_beyond_slab:
    when: d >= h
    message: d = {d} is not less than h = {h}
    remedy: Give the depth from the soffit to the tension bars.
    about: d
    clause: Geometry
  opposite_edges:
    when: location == 'strip'
    message: two opposite free edges both matter, so the slab spans one way here
    remedy: Check it for beam shear.
    about: site
    clause: Geometry
  no_perimeter_left:
    when: effective_length(basic_perimeter) < 1 * mm
    message: shadows, walls or other supports leave no effective perimeter
    remedy: Move or shrink the openings, or check where the support stands.
    about: site
    clause: Geometry
