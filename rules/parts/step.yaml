section: Step in the slab
source: Ancon Shearfix design manual to BS EN 1992

inputs:
  h_thick: {title: Depth of the slab beyond the step, unit: mm, max: 5000, optional: true, clause: "3"}
  step_face: {title: Face on which the slab steps, choices: [top, bottom], optional: true, clause: "3"}

values:
  step_clearance:
    title: Minimum distance from a tall stud to the step
    when: reinforcement == 'studs' and given(h_thick)
    formula: head_diameter / 2 + side_cover
    unit: mm
    clause: Fit
    source: Punchgraph's conventions
    reading: The step is a face of the concrete, and the head of a tall stud needs its side cover there.
  stud_height_thick:
    title: Stud height in the thicker part
    input: true
    when: reinforcement == 'studs' and given(h_thick)
    formula: min(floor((stud_room + h_thick - h) / stud_height_step) * stud_height_step, stud_height_max)
    unit: mm
    clause: "3"
    reading: A rail takes the tall studs only if all its heads lie in the thicker part, with their cover.

replace:
  layout_steel:
    cases:
      - when: given(h_thick)
        formula: >
          (stud_count(rails) * stud_height
           + studs_on_thick_side(rails, placed, step_clearance) * (stud_height_thick - stud_height)) * stud_area
          + rail_length * rail_section
      - formula: stud_count(rails) * stud_area * stud_height + rail_length * rail_section
    clause: Search
    source: Punchgraph's conventions

checks:
  tall_stud_fits_slab:
    title: Maximum height of the tall studs
    when: given(stud_height_thick)
    demand: stud_height_thick
    capacity: min(stud_room + h_thick - h, stud_height_max)
    failure: The tall studs encroach on the cover.
    clause: Fit
    source: Punchgraph's conventions
  tall_stud_spans_slab:
    title: Minimum height of the tall studs
    when: given(stud_height_thick)
    demand: stud_room + h_thick - h - stud_height_step
    capacity: stud_height_thick
    failure: The tall studs are too short for the thicker slab.
    clause: Fit
    source: Punchgraph's conventions
  stated_heights:
    title: Stud heights at the step
    when: given(stud_height_thick)
    demand: rails_of_other_height(rails, placed, step_clearance, stud_height, stud_height_thick)
    capacity: 0
    failure: A rail has the wrong height for its place, or its tall studs lack cover at the step.
    clause: Fit
    source: Punchgraph's conventions

notes:
  stepped:
    when: given(h_thick)
    message: The slab steps from {h} to {h_thick} on its {step_face} face. Strength is that of the thinner part.
    clause: "3"
