errata:
  cover_at_step:
    title: Tall studs lacked cover at a step
    versions: [1.0.0]
    fault: A rail took the tall studs as soon as its heads cleared the step, with no side cover to the step's face.
    affected: given(stated_heights) and stated_heights > 1
    action: Inspect the cover to the tall studs nearest the step, and use the short studs on those rails in new work.
