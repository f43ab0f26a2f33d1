import pytest
from punchgraph.codes.pack_tools.worked_examples import example_differences
from punchgraph.codes.packs.catalogue import catalogue_for

CATALOGUE = catalogue_for()
EXAMPLES = [(pack, example) for pack in CATALOGUE.packs for example in pack.examples]


@pytest.mark.parametrize(("pack", "example"), EXAMPLES, ids=[f"{p.id}: {e.spec.title}" for p, e in EXAMPLES])
def test_a_pack_reproduces_its_worked_example(pack, example):
    assert example_differences(pack, example, CATALOGUE) == []


@pytest.mark.parametrize("pack", CATALOGUE.packs, ids=lambda pack: pack.id)
def test_every_shipped_pack_has_examples(pack):
    assert pack.examples
