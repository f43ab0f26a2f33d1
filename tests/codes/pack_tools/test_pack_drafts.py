"""Only texts that load together are used, and none is lost."""

import pytest
from office_packs import GAMMA
from punchgraph.codes.pack_tools.pack_drafts import sort_texts

OFFICE = "pack: office\nversion: 1.0.0\ntitle: Office rules\nextends: ec2-2004-uk\n"
CHILD = "pack: child\nversion: 1.0.0\ntitle: Job rules\nextends: office\n"


@pytest.mark.parametrize(
    "draft", [OFFICE + "replace: [", OFFICE + GAMMA.replace("gamma", "gama"), "", "p", OFFICE.replace("1.0.0", "1")]
)
def test_a_draft_with_errors_leaves_its_earlier_text_in_use(draft):
    found = sort_texts((), {"a.yaml": OFFICE}, {"a.yaml": draft})
    assert (found.usable, found.drafts) == ({"a.yaml": OFFICE}, {"a.yaml": draft}) and found.errors["a.yaml"]


def test_one_bad_draft_does_not_hold_back_a_good_one():
    found = sort_texts((), {}, {"a.yaml": OFFICE, "b.yaml": "pack: ["})
    assert (list(found.usable), list(found.drafts)) == (["a.yaml"], ["b.yaml"])


def test_a_draft_that_would_break_a_pack_in_use_waits_until_that_is_changed_too():
    in_use, renamed = {"a.yaml": OFFICE, "b.yaml": CHILD}, {"a.yaml": OFFICE.replace("office", "firm")}
    found = sort_texts((), in_use, renamed)
    assert found.usable == in_use and "b.yaml:4: extends: there is no code 'office'" in str(found.errors["a.yaml"][0])
    renamed["b.yaml"] = CHILD.replace("office", "firm")
    assert sort_texts((), in_use, renamed).usable == renamed


def test_a_pack_whose_parent_has_gone_becomes_a_draft():
    found = sort_texts((), {"b.yaml": CHILD}, {})
    assert (found.usable, found.drafts) == ({}, {"b.yaml": CHILD})


def test_a_second_text_of_one_version_is_the_one_held_back():
    found = sort_texts((), {"b.yaml": OFFICE}, {"a.yaml": OFFICE + GAMMA})
    assert list(found.usable) == ["b.yaml"] and found.errors["a.yaml"][0].code == "conflict"


def test_a_pack_and_the_file_that_it_includes_are_used_together_or_not_at_all():
    texts = {"a.yaml": OFFICE + "include: [more.yaml]\n", "more.yaml": GAMMA}
    assert sort_texts((), {}, texts).usable == texts
    found = sort_texts((), {}, texts | {"more.yaml": GAMMA.replace("gamma", "gama")})
    assert not found.usable and {str(errors[0].place) for errors in found.errors.values()} == {
        "more.yaml:2: replace.gama_c"
    }
