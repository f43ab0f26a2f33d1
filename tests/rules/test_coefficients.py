"""A change of 5 % to a coefficient of a shipped pack makes an example fail."""

import pytest
from punchgraph.codes.pack_tools.mutation import Mutator
from punchgraph.codes.packs.catalogue import Catalogue
from punchgraph.codes.packs.shipped import shipped_packs


@pytest.mark.long
def test_the_examples_catch_at_least_95_in_100_changes():
    mutator = Mutator(Catalogue(), shipped_packs())
    changes = mutator.changes()
    survivors = [f"{c.coefficient.place}: {c.coefficient} x {c.factor}" for c in changes if not mutator.caught(c)]
    assert len(survivors) <= 0.05 * len(changes), "\n".join(survivors)
