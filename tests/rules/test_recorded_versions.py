from punchgraph.codes.pack_tools.version_ledger import unrecorded
from punchgraph.codes.packs.shipped import SHIPPED


def test_each_shipped_pack_is_as_its_version_was_recorded():
    assert unrecorded(SHIPPED) == [], "Run: python run rules record rules"
