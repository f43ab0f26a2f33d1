"""The pages of coverage and interpretations against the shipped packs. A table's last column names the rules."""

import re
from pathlib import Path

import pytest
from punchgraph.codes.packs.catalogue import catalogue_for
from punchgraph.codes.packs.primitives import PRIMITIVES

DOCS = Path(__file__).parents[2] / "docs"
CATALOGUE = catalogue_for()

# The heading in interpretations.md under which each pack's interpretations stand.
HEADINGS = {
    **dict.fromkeys(("ec2-2004", "ec2-2004-ac", "ec2-2004-a1", "ec2-2004-uk"), ("EC2 2004", "AxisVM")),
    "shearfix": ("Ancon Shearfix design manual to BS EN 1992",),
    "linkstud": ("LinkStudPSR",),
    **dict.fromkeys(("as3600-2018", "shearfix-as3600-2018"), ("AS 3600", "Ancon Shearfix design manual to AS 3600")),
    **dict.fromkeys(("as3600-2009", "shearfix-as3600-2009"), ("AS 3600", "Ancon Shearfix calculation method")),
}


def cited(page, headings=("",)):
    sections = (DOCS / page).read_text(encoding="utf-8").split("\n## ")
    rows = [
        row
        for text in sections
        if text.startswith((*headings, "Irregular sites"))
        for row in re.findall(r"\|([^|\n]*)\|$", text, re.M)
    ]
    return set(re.findall(r"`([^`]+)`", " ".join(rows)))


@pytest.mark.parametrize("page", ["coverage.md", "interpretations.md"])
def test_every_rule_that_a_page_cites_exists(page):
    known = {entry.name for pack in CATALOGUE.packs for entry in pack.entries} | {f"{name}()" for name in PRIMITIVES}
    assert cited(page)
    assert cited(page) - known == set()


@pytest.mark.parametrize("pack", HEADINGS)
def test_every_rule_with_an_interpretation_is_on_their_page(pack):
    read = {
        entry.name
        for entry in CATALOGUE.pack(pack).entries
        if any(spec.reading for spec in (entry.spec, *(getattr(entry.spec, "cases", None) or ())))
    }
    assert read - cited("interpretations.md", HEADINGS[pack]) == set()
