"""The form of an annex changes only its own keys of the text, and says when it cannot hold one."""

import pytest
from punchgraph.codes.pack_tools.annex_form import Fields, read_form, write_form
from punchgraph.codes.packs.catalogue import catalogue_for
from punchgraph.kernel import InputError, parse_document

HEAD = "pack: office\nversion: 1.0.0\ntitle: Office rules\nextends: ec2-2004-uk\n"
BY_HAND = """\
# Règles du bureau 😀
pack: office   # Its id.
version: 1.0.0
title: >-
  Office
  rules
extends: ec2-2004-uk
replace:
    k_max:    # After the tests.
        value: 1.8   # Was 2.
        reading: "See #4."
        clause: OR 6
    f_ck_shear: {formula: f_ck, clause: OR 3}
    k_out: {table: {of: d, rows: {100 mm: 1.5, 300 mm: 1.0}}, clause: OR 7}

examples:
  - {title: A, source: B, case: &column {loads: [{V: 1}]}}
  - {title: C, source: D, case: *column}
"""


def written(text, header=None, **parameters):
    return write_form(text, catalogue_for(), header or {}, parameters)


def replaced(text):
    return parse_document(text).data["replace"]


def test_a_case_that_is_left_empty_keeps_the_parents():
    entry = replaced(written(HEAD, gamma_c=Fields(("", "1.4"), "OR 2")))["gamma_c"]
    assert entry == {"cases": [{"when": "situation == 'accidental'", "value": 1.2}, {"value": 1.4}], "clause": "OR 2"}


def test_one_value_for_every_case_is_shown_in_each():
    text = HEAD + "replace:\n  gamma_c: {value: 1.4, clause: 2.10}\n"
    assert read_form(text, catalogue_for()).parameters["gamma_c"] == Fields(("1.4", "1.4"), "2.10")


def test_an_edit_keeps_every_comment_and_every_other_line():
    text = written(BY_HAND, {"title": "Ours: 2", "source": "Manual"}, k_max=Fields(("1.7",), "OR 6.1"))
    assert replaced(text)["k_max"] == {"value": 1.7, "clause": "OR 6.1", "reading": "See #4."}
    assert text.count("# After the tests.") == text.count("# Was 2.") == text.count("#4") == 1
    assert text.startswith(
        "# Règles du bureau 😀\npack: office   # Its id.\nversion: 1.0.0\ntitle: 'Ours: 2'\nsource: "
    )
    assert text.endswith(BY_HAND[BY_HAND.index("    f_ck_shear") :])


def test_a_parameter_that_is_emptied_leaves_the_text_as_it_was():
    assert written(written(BY_HAND, nu=Fields(("0.5",), "OR 1")), nu=Fields(("",))) == BY_HAND


@pytest.mark.parametrize("ending", ["", "replace:", "replace: {}\n", "replace:  # None yet.\n  # k_1:\nexamples: []"])
def test_the_first_parameter_finds_its_place(ending):
    assert replaced(written(HEAD + ending, k_1=Fields(("0.15",), "A"))) == {"k_1": {"value": 0.15, "clause": "A"}}


@pytest.mark.parametrize(
    ("typed", "entry"),
    [
        ("300", {"value": 300}),
        ("0.3 m", {"value": "0.3 m"}),
        ("max(d, 200 * mm)", {"formula": "max(d, 200 * mm)"}),
        *((odd, {"formula": odd}) for odd in ("1,5", "- 1", "2 d", "null", ".nan", "[", "a: b", "1 # 2", "*d", "'")),
    ],
)
def test_whatever_is_typed_is_written_as_it_is_and_read_back(typed, entry):
    text = written(HEAD, least_reach=Fields((typed,), "A"))
    assert replaced(text) == {"least_reach": entry | {"clause": "A"}}
    assert read_form(text, catalogue_for()).parameters["least_reach"] == Fields((typed,), "A")


@pytest.mark.parametrize("values", [("1.4", "1.40"), ("1.2", ""), ("1.2", "1.5"), ("k", "1"), ("", "1.")])
def test_the_form_can_go_on_from_whatever_it_wrote(values):
    assert read_form(written(HEAD, gamma_c=Fields(values)), catalogue_for()).parameters["gamma_c"]


def test_a_change_that_fields_cannot_show_is_not_theirs_to_write():
    form = read_form(BY_HAND, catalogue_for())
    assert form.parameters["k_out"] is None and form.others == ("f_ck_shear",)
    with pytest.raises(InputError, match="no such fields for k_out"):
        written(BY_HAND, k_out=Fields(("1",), "A"))


@pytest.mark.parametrize(
    "entry", ["{value: 0.3, unit: m}", "{cases: [{when: d > 0, value: 1}, {value: 2}]}", "{value: 1, formula: d}", "3"]
)
def test_a_replacement_in_another_unit_or_form_has_no_fields(entry):
    assert read_form(f"{HEAD}replace:\n  least_reach: {entry}\n", catalogue_for()).parameters["least_reach"] is None


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        (HEAD + "replace: [", "not valid YAML"),
        (HEAD + "title: Again\n", "a key twice"),
        ("", "does not extend a code"),
        (HEAD.replace("extends", "applies_to"), "does not extend a code"),
        (HEAD.replace("-uk", "-zz"), "not a code that can be used"),
        (HEAD + "replace: {k_1: {value: 1, clause: A}}\n", "one key on each line"),
        (HEAD + "replace:\n  k_1: &same {value: 1, clause: A}\n  k_out: *same\n", "anchors or aliases"),
        (HEAD + "include: [more.yaml]\n", "includes other files"),
    ],
)
def test_a_text_that_a_form_cannot_hold_is_refused_with_the_reason(text, reason):
    with pytest.raises(InputError, match=reason):
        read_form(text, catalogue_for())
