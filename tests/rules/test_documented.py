"""The pages of coverage and interpretations against the shipped packs. A table's last column names the rules."""

import re
from pathlib import Path

import pytest
from punchgraph.codes.packs.catalogue import catalogue_for
from punchgraph.codes.packs.primitives import PRIMITIVES
from punchgraph.codes.packs.shipped import shipped_packs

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
# The pages of packs that have their own. The other provisional packs have a section of provisional-packs.md.
OWN_PAGES = sorted(path.stem for path in DOCS.glob("packs/*.md"))
# The rows of supports.md that are about each pack.
SUPPORTS = {"ec2-2004": ("Both", "EC2"), "aci318-19": ("Both", "ACI"), "as3600-2018": ("AS 3600",)}


def sections_of(page):
    return (DOCS / page).read_text(encoding="utf-8").split("\n## ")


def in_last_cells(text):
    return set(re.findall(r"`([^`]+)`", " ".join(re.findall(r"\|([^|\n]*)\|$", text, re.M))))


def cited(page, headings=("",)):
    return in_last_cells(
        "\n".join(text for text in sections_of(page) if text.startswith((*headings, "Irregular sites")))
    )


def interpreted(page, heading):
    """The rules in the table of interpretations under a heading."""
    (section,) = (text for text in sections_of(page) if text.startswith(f"{heading}\n"))
    return in_last_cells(section.partition("| Interpretation |")[2])


def in_supports(*codes):
    """The rules that the page of heads and footings interprets for these codes, or for any."""
    (section,) = (text for text in sections_of("supports.md") if text.startswith("Interpretations\n"))
    starts = tuple(f"| {code} |" for code in codes) or "|"
    return in_last_cells("\n".join(row for row in section.splitlines() if row.startswith(starts)))


def supports_of(pack):
    return in_supports(*SUPPORTS[pack]) if pack in SUPPORTS else set()


def with_readings(pack):
    return {
        entry.name
        for entry in CATALOGUE.pack(pack).entries
        if any(getattr(spec, "reading", "") for spec in (entry.spec, *(getattr(entry.spec, "cases", None) or ())))
    }


@pytest.mark.parametrize("page", ["coverage.md", "interpretations.md", "supports.md"])
def test_every_rule_that_a_page_cites_exists(page):
    known = {entry.name for pack in CATALOGUE.packs for entry in pack.entries} | {f"{name}()" for name in PRIMITIVES}
    names = in_supports() if page == "supports.md" else cited(page)
    assert names
    assert names - known == set()


@pytest.mark.parametrize("pack", HEADINGS)
def test_every_rule_with_an_interpretation_is_on_their_page(pack):
    assert with_readings(pack) - cited("interpretations.md", HEADINGS[pack]) - supports_of(pack) == set()


@pytest.mark.parametrize("pack", sorted({pack.id for pack in shipped_packs()} - set(HEADINGS)))
def test_a_provisional_packs_page_names_just_the_rules_that_carry_its_readings(pack):
    page = (f"packs/{pack}.md", "Interpretations") if pack in OWN_PAGES else ("provisional-packs.md", pack)
    assert interpreted(*page) | supports_of(pack) == with_readings(pack)


@pytest.mark.parametrize("pack", SUPPORTS)
def test_each_rule_that_the_page_of_supports_interprets_carries_a_reading(pack):
    assert supports_of(pack) - with_readings(pack) == set()
