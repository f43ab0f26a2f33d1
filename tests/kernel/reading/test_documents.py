import pytest
from punchgraph.kernel import InputError, RuleError, parse_document, read_document
from punchgraph.kernel.units.conversion import parse_unit, quantity_in


def test_scalars_follow_yaml_1_2():
    document = parse_document(
        "a: NO\nb: 2e5\nclause: 6.10\nc: 010\nd: 1:30\ne: true\nf:\ng: null", text_keys=["clause"]
    )
    assert document.data == {"a": "NO", "b": 2e5, "clause": "6.10", "c": 10, "d": "1:30", "e": True, "f": "", "g": None}


def test_a_field_knows_its_line_and_a_missing_one_its_parents():
    document = parse_document("a:\n  b:\n    - 1\n    - {c: 2}\n", "f.yaml")
    assert str(document.place(("a", "b", 1, "c"))) == "f.yaml:4: a.b[1].c"
    assert str(document.place(("a", "z"))) == "f.yaml:1: a.z"


def test_aliases_and_merges_work():
    assert parse_document("a: &x {p: 1, q: 2}\nb: {<<: *x, q: 3}").data["b"] == {"p": 1, "q": 3}


def test_json_with_tabs_and_escaped_pairs_is_read():
    assert parse_document('{\n\t"a":\t"\\ud83c\\udfd7"\n}').data == {"a": "\U0001f3d7"}


BOMB = "a0: &a0 [1, 1]\n" + "".join(f"a{i + 1}: &a{i + 1} [{', '.join([f'*a{i}'] * 9)}]\n" for i in range(12))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (BOMB, "aliases expand"),
        ("a: &a [*a]", "no complete anchor"),
        ("[" * 500 + "]" * 500, "nests deeper"),
        ("a: !!python/object:os.system x", "uses the tag"),
        ("a: 1\n---\nb: 2", "second document"),
        ("a: [1, 2\nb: 3", "not valid YAML"),
        ("? [1]\n: 2", "not plain text"),
    ],
    ids=["bomb", "loop", "deep", "tag", "two", "bracket", "key"],
)
def test_a_hostile_or_broken_document_is_refused_with_its_line(text, words):
    with pytest.raises(InputError, match=rf"f\.yaml:\d+.*{words}"):
        parse_document(text, "f.yaml")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_any_unicode_encoding_and_line_ending_reads_the_same(tmp_path, encoding, newline):
    (tmp_path / "f.yaml").write_bytes(f"a: Stütze{newline}b: 2{newline}".encode(encoding))
    assert read_document(tmp_path / "f.yaml").data == {"a": "Stütze", "b": 2}


def test_a_code_page_is_named_and_not_guessed(tmp_path):
    (tmp_path / "f.yaml").write_bytes("b: 2\na: Stütze".encode("cp1252"))
    with pytest.raises(InputError, match=r"f\.yaml:2: is not valid UTF-8 at the byte 0xFC.* Save it as UTF-8"):
        read_document(tmp_path / "f.yaml")


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("0.325 m", "mm", 325),
        ("12 in", "mm", 304.8),
        ("0.5 %", "", 0.005),
        ("30 N/mm²", "MPa", 30),
        ("4000 psi", "MPa", 27.579),
        ("100 kip-ft", "kNm", 135.582),
        ("\u22125", "kN", -5),
        ("1.5e3N", "kN", 1.5),
    ],
)
def test_text_with_a_unit_is_converted(text, unit, expected):
    assert quantity_in(text, parse_unit(unit)) == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    "value", ["1,070", "1 070", "0,5 m", "1.070.5", "3 kN", "3 MM", "nan", "1e999", 10**400, True, "", None]
)
def test_an_ambiguous_or_unusable_length_is_refused(value):
    with pytest.raises(RuleError):
        quantity_in(value, parse_unit("mm"))
