"""Packs that come as texts are held to a folder's limits, and reach no file."""

import pytest
from office_packs import GAMMA, write
from punchgraph.codes.packs.catalogue import Catalogue
from punchgraph.kernel import InputError

HEAD = "pack: office\nversion: 1.0.0\ntitle: Office rules\nextends: ec2-2004-uk\n"
ERRATA = "errata:\n  slip: {title: T, versions: [0.9.0], fault: F, affected: 'true', action: A}\n"


def example(figure, published="true"):
    """By equation (6.47), 0.18 / 1.4 x 1.8944 x 30^(1/3) is 0.7568."""
    return f"""examples:
  - title: One column
    source: A handbook
    published: {published}
    case:
      slab: {{h: 300, fck: 30, d: 250, rho_x: 0.01, rho_y: 0.01}}
      support: {{shape: rectangle, x: 400, y: 400}}
      loads: [{{V: 500}}]
    expect: {{v_Rd_c: {figure}}}
"""


def refusal(texts):
    with pytest.raises(InputError) as raised:
        Catalogue(sent=texts).stack("office")
    return str(raised.value)


@pytest.mark.parametrize(
    "name", ["../x.yaml", "/x.yaml", "a/x.yaml", "a\\x.yaml", "C:x.yaml", ".x.yaml", "x.yaml\n", "x\0.yaml", "x", ""]
)
def test_a_name_that_is_not_plain_is_refused(name):
    assert "is not a plain name" in refusal({name: HEAD})


def test_a_text_is_read_and_not_the_file_of_its_name(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(tmp_path)
    assert Catalogue(sent={"office.yaml": HEAD}).stack("office").rules["gamma_c"].pack == "ec2-2004"


def test_included_files_examples_and_errata_come_only_from_the_texts(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    beside = {"more.yaml": GAMMA, "examples.yaml": example(0.7568), "errata.yaml": ERRATA}
    for name, text in beside.items():
        (tmp_path / name).write_text(text)
    including = {"pack.yaml": HEAD + "include: [more.yaml]\n"}
    assert "more.yaml is not in the pack's folder" in refusal(including)
    alone = Catalogue(sent={"pack.yaml": HEAD}).pack("office")
    assert not alone.examples and not alone.errata.entries and not alone.errata.problems
    stack = Catalogue(sent=including | beside).stack("office")
    assert stack.rules["gamma_c"].clause == "OR 2.1"
    assert len(stack.packs[-1].examples) == len(stack.packs[-1].errata.entries) == 1


@pytest.mark.parametrize("key", ["include", "parts"])
def test_a_text_cannot_name_a_path(tmp_path, key):
    (tmp_path / "more.yaml").write_text(GAMMA)
    for path in (tmp_path / "more.yaml", "../more.yaml"):
        assert f"{key}[0]: cannot be" in refusal({"office.yaml": f"{HEAD}{key}: ['{path}']\n"})


@pytest.mark.parametrize(
    ("texts", "said"),
    [
        ({"office.yaml": HEAD + "#" + "\u00e9" * 500_000}, "more than 1 MB"),
        ({f"{number}.yaml": "" for number in range(1001)}, "more than 1,000 YAML files"),
        ({"office.yaml": HEAD + "values:\n" + "".join(f"  v{n}: 1\n" for n in range(1001))}, "more than 1,000 rules"),
        ({"office.yaml": HEAD + "values: " + "[" * 40 + "]" * 40}, "deeper than 32 levels"),
        ({"office.yaml": HEAD + "values: !!python/object:os.getcwd {}"}, "uses the tag"),
        ({"office.yaml": HEAD.replace("pack: office", "pack: ec2-2004")}, "taken by Punchgraph's own rules"),
    ],
    ids=["bytes", "files", "rules", "depth", "tag", "shipped id"],
)
def test_the_limits_of_a_folder_hold(texts, said):
    assert said in refusal(texts)


def test_errata_have_the_limit_that_they_have_in_a_folder(tmp_path):
    texts = {"office.yaml": HEAD, "office.errata.yaml": ERRATA + "#" * 100_000}
    for name, text in texts.items():
        (tmp_path / name).write_text(text)
    for catalogue in (Catalogue([tmp_path]), Catalogue(sent=texts)):
        assert [problem.code for problem in catalogue.pack("office").errata.problems] == ["too_large"]


def test_a_text_has_the_hash_of_its_file_and_cannot_stand_for_another_of_its_version(tmp_path):
    text = write(tmp_path).read_text()
    sent = Catalogue(sent={"other name.yaml": "\ufeff" + text.replace("\n", "\r\n")})
    assert sent.pack("office").sha256 == Catalogue([tmp_path]).pack("office").sha256
    with pytest.raises(InputError, match="with other content"):
        Catalogue([tmp_path], sent={"office.yaml": HEAD})


@pytest.mark.parametrize(
    ("examples", "status"),
    [
        ("", "provisional"),
        (example(0.7064), "provisional"),
        (example(0.7568, published="false"), "provisional"),
        (example(0.7568), "checked"),
    ],
    ids=["none", "failing", "unpublished", "holding"],
)
def test_a_sent_pack_is_provisional_until_a_published_example_holds(examples, status):
    assert Catalogue(sent={"a.yaml": f"{HEAD}status: checked\n{GAMMA}{examples}"}).pack("office").status == status
