"""What a calculation sheet prints of each shipped rule: its source, its symbol and its title."""

import re
from collections import defaultdict

import punchgraph
import pytest
from every_stack import ALL_STACKS, STACKS
from punchgraph.codes.packs.catalogue import catalogue_for
from punchgraph.kernel import Kind
from punchgraph.kernel.explaining.typeset_formula import Form, symbol_box
from punchgraph.kernel.layering.rules import QUANTITY_KINDS

CATALOGUE = catalogue_for()
# Every annex has rules of its own, so each is taken alone, whichever stands for them under the methods.
NAMES = list(dict.fromkeys((s["code"], s["method"]) for s in ALL_STACKS if s in STACKS or s["method"] == "none"))
OUR_SOURCES = re.compile(r"Punchgraph's (conventions|\w+ stud range)")
OUR_CLAUSES = {
    *("Arms", "Axes", "Cautions", "Counting", "Fit", "Geometry", "Grade", "Loads"),
    *("Plausibility", "Range", "Scope", "Search", "Statics", "Units", "Walls"),
}
# These documents are cited by their headings. Every other is cited by numbers.
CITED_BY_HEADING = re.compile(r".*AS 3600.*Ancon.*|.*Ancon.*AS 3600.*|ACI 421.*|ASTM.*")
LONGEST_TITLE = 66


@pytest.fixture(params=NAMES, ids="+".join)
def stack(request):
    return CATALOGUE.stack(*request.param)


def used_by(stack, checks):
    """The quantities on which some of these checks rest."""
    needed = {check.name for check in checks}
    # An equation that is solved comes before the rules that it tries, so one pass in order would miss some.
    while more := {used for name in needed for used in stack.rules[name].uses} - needed:
        needed |= more
    return [rule for rule in stack.rules.values() if rule.name in needed and rule.kind in QUANTITY_KINDS]


def numbers_behind_strength(stack):
    found = used_by(stack, [check for check in stack.by_kind[Kind.CHECK] if "strength" in check.tags])
    return [rule for rule in found if stack.types[rule.name].name == "number"]


def test_our_clauses_are_credited_to_us_and_a_documents_clauses_are_not(stack):
    cited = [rule for rule in stack.rules.values() if rule.clause != "input"]
    wrong = [rule for rule in cited if (rule.clause in OUR_CLAUSES) != bool(OUR_SOURCES.fullmatch(rule.source))]
    assert [(rule.name, rule.clause, rule.source) for rule in wrong] == []


def test_a_document_is_cited_by_clauses_of_its_own_kind(stack):
    for rule in stack.rules.values():
        if rule.clause not in (*OUR_CLAUSES, "input"):
            assert "Punchgraph" not in rule.source, rule.name
            assert re.search(r"\d", rule.clause) or CITED_BY_HEADING.fullmatch(rule.source), rule.name
            assert rule.clause.startswith("NA ") == ("annex" in rule.source.lower()), rule.name


def test_every_caution_is_ours(stack):
    assert {rule.clause for rule in stack.by_kind[Kind.CAUTION]} == {"Cautions"}


def test_some_check_rests_on_every_headline(stack):
    used = used_by(stack, stack.by_kind[Kind.CHECK])
    assert [rule.name for rule in stack.rules.values() if rule.headline and rule not in used] == []


def test_each_number_behind_a_check_of_strength_has_a_short_symbol_and_a_short_title(stack):
    rules = numbers_behind_strength(stack)
    symbols = [rule.symbol or rule.name for rule in rules]
    assert [s for s in symbols if symbol_box(s).form is Form.WORD or re.search(r"_[a-z]{6}", s)] == []
    assert [rule.name for rule in rules if not 0 < len(rule.title) <= LONGEST_TITLE] == []


def test_no_two_quantities_are_printed_alike(stack):
    names = defaultdict(list)
    for rule in stack.rules.values():
        if rule.kind in QUANTITY_KINDS:
            names[symbol_box(rule.symbol or rule.name)].append(rule.name)
    assert [same for same in names.values() if len(same) > 1] == []


def test_notes_and_refusals_credit_our_rules_to_us_and_the_codes_to_its_pack():
    case = {
        "code": "ec2-2004",
        "slab": {"h": 300, "d": 250, "fck": 30, "rho_x": 0.01, "rho_y": 0.01},
        "support": {"shape": "rectangle", "x": 400, "y": 400},
        "loads": [{"V": 300}],
    }
    warnings = punchgraph.check(case).connections[0].warnings
    assert warnings[-1].endswith("(Punchgraph, Scope)")
    assert any(warning.endswith("(ec2-2004, 6.4.3(6))") for warning in warnings)
    (error,) = punchgraph.check(case | {"edges": {"west": 0, "east": 0}}).errors
    assert error.message.endswith("(opposite_edges; Punchgraph, Scope)")
