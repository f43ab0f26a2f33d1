"""A change of 5 % to a coefficient of a shipped pack makes an example fail. PUNCHGRAPH_FULL=1 tries every one."""

import os
from zlib import crc32

from punchgraph.codes.pack_tools.mutation import Mutator
from punchgraph.codes.packs.catalogue import Catalogue
from punchgraph.codes.packs.shipped import shipped_packs


def test_the_examples_catch_at_least_95_in_100_changes():
    mutator = Mutator(Catalogue(), shipped_packs())
    changes = mutator.changes()
    if os.environ.get("PUNCHGRAPH_FULL") != "1":
        # Drawn by what each change is, so that a new pack leaves the sample of the others as it was.
        changes = sorted(
            changes, key=lambda c: crc32(f"{c.coefficient.entry.name} {c.coefficient} {c.factor}".encode())
        )[:40]
    survivors = [f"{c.coefficient.place}: {c.coefficient} x {c.factor}" for c in changes if not mutator.caught(c)]
    assert len(survivors) <= 0.05 * len(changes), "\n".join(survivors)
