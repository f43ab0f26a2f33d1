import pytest
from punchgraph.codes.pack_tools.pack_check import audit
from punchgraph.codes.packs.shipped import SHIPPED


@pytest.mark.long
def test_shipped_packs_load_hold_to_their_examples_and_are_wholly_reached_by_them():
    found = audit(SHIPPED)
    assert found.packs
    assert [str(problem) for problem in (*found.errors, *found.failures, *found.warnings)] == []
