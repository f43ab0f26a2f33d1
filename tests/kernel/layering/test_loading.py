import pytest
from pumping import PUMP, evaluate, write_pack
from punchgraph.kernel import InputError, read_pack, resolve, step


def problems(folder, body, **options):
    with pytest.raises(InputError) as caught:
        resolve([PUMP, write_pack(folder, body, **options)])
    return caught.value.problems


@pytest.mark.parametrize(
    ("rule", "code", "words"),
    [
        ("{formula: bore ^ 2, clause: 1}", "formula", "Write **"),
        ("{formula: bore.__class__, clause: 1}", "formula", "attributes"),
        ("{formula: \"__import__('os')\", clause: 1}", "unknown_name", "no function __import__"),
        ("{formula: '[a for a in (1, 2)]', clause: 1}", "formula", "ListComp"),
        ("{formula: 9**9**9, clause: 1}", "not_finite", "no finite real value"),
        ("{formula: 1 / 0, clause: 1}", "not_finite", "no finite real value"),
        ("{formula: 2j, clause: 1}", "formula", "not a real number"),
        ("{formula: \"'a' * 9\", clause: 1}", "type", "text"),
        ("{formula: '1,5 * 2', clause: 1}", "formula", "decimal point"),
        ("{formula: 2 (bore), clause: 1}", "formula", "Write * for a product"),
        ("{formula: '1 # + 2', clause: 1}", "formula", "hide the rest"),
        ("{formula: Bore / lift, clause: 1}", "unknown_name", "Did you mean 'bore'"),
        ("{formula: bore + flow, unit: mm, clause: 1}", "unit", "units do not match"),
        ("{formula: bore + 5, unit: mm, clause: 1}", "unit", "200 * mm"),
        ("{formula: bore * lift, unit: mm, clause: 1}", "unit", "mm2 where mm"),
        ("{formula: bore, clause: 1}", "unit", "mm where a pure number"),
        ("{formula: bore ** loss, clause: 1}", "unit", "must be a constant"),
        ("{formula: sin(bore), clause: 1}", "unit", "units do not match"),
        ("{formula: min(loss), clause: 1}", "formula", "takes 2"),
        ("{formula: \"pipe == 'coper'\", clause: 1}", "choice", "Did you mean 'copper'"),
        ("{formula: \"pipe not in ('copper', 'iron')\", clause: 1}", "choice", "iron"),
        ("{table: {of: pipe, rows: {copper: 1, steel: 2, steal: 3}}, clause: 1}", "choice", "steal"),
        ("{value: 3, choices: [1, 2], clause: 1}", "choice", "1, 2"),
        ("{formula: erosion, clause: 1}", "type", "is a check"),
        ("{formula: new + 1, clause: 1}", "cycle", "new uses new"),
        ("{formula: 1, when: bore, clause: 1}", "type", "flag"),
        ("{formula: 1}", "missing", "Add 'clause:'"),
        ("{formula: 1, clause: 1, mx: 2}", "unknown_key", "Did you mean 'max'"),
        ("{formula: 1, value: 1, clause: 1}", "form", "two ways"),
        ("{clause: 1}", "form", "does not say"),
        ("{value: .nan, clause: 1}", "not_finite", "not a finite number"),
        ("{value: 3, max: 2, clause: 1}", "range", "at most 2"),
        ("{value: 3, unit: furlong, clause: 1}", "unit", "not a known unit"),
        ("{value: 3, clause: 1, clause: 2}", "repeated_key", "twice"),
        ("{cases: [{value: 1}, {value: 2}], clause: 1}", "missing", "never be reached"),
        ("{table: {of: loss, rows: {2: 1, 1: 2}}, clause: 1}", "form", "do not rise"),
        ("{table: {of: bore, rows: {1: 1, 2: 2}}, clause: 1}", "unit", "keys their unit"),
        ("{table: {of: loss, rows: {1: 1}, betwen: step}, clause: 1}", "unknown_key", "Did you mean 'between'"),
        ("{formula: " + "1 + " * 300 + "1, clause: 1}", "too_large", "longer than"),
        ("{formula: " + "-" * 200 + "1, clause: 1}", "too_large", "nests deeper"),
    ],
)
def test_a_faulty_rule_is_refused_at_load_with_its_file_line_and_name(tmp_path, rule, code, words):
    (problem,) = problems(tmp_path, f"values:\n  new: {rule}\n")
    assert (problem.code, problem.place.line) == (code, 6)
    assert words in str(problem)
    assert "layer.yaml:6: values.new" in str(problem)


def test_a_reserved_word_is_one_error_however_often_it_is_used(tmp_path):
    uses = "".join(f"  {name}: {{formula: 2 * lambda, clause: 1}}\n" for name in "ab")
    (problem,) = problems(tmp_path, "values:\n  lambda: {value: 1, clause: 1}\n" + uses)
    assert (problem.code, problem.place.line) == ("reserved", 6)


def test_faults_of_every_stage_are_reported_together_and_once(tmp_path):
    found = problems(
        tmp_path,
        """values:
  a: {formla: 1, clause: 1}
  b: {formula: a + 1, clause: 1}
  c: {formula: nothing, clause: 1}
  e: {formula: bore + flow, clause: 1}
replace:
  area: {formula: flow / speed, clause: 1}
  efficency: {value: 1, clause: 1}
""",
    )
    assert sorted((p.place.line, p.code) for p in found) == [
        (6, "unknown_key"),
        (8, "unknown_name"),
        (9, "unit"),
        (11, "cycle"),
        (12, "unknown_name"),
    ]


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("values:\n  head: {value: 1, clause: 1}", "Put it under 'replace'"),
        ("replace:\n  efficiency: {value: 0.5}", "Add 'clause:'"),
        ("replace:\n  head: {value: 1, unit: kN, clause: 1}", "keeps the dimension"),
        ("replace:\n  head: {demand: bore, clause: 1}", "does not apply to head"),
        ("withdraw:\n  area: {clause: 1}", "uses area, which layer withdraws"),
        ("checks:\n  new: {demand: bore, capacity: flow, clause: 1}", "units do not match"),
        ("notes:\n  new: {when: bore > 0, message: '{bre}', clause: 1}", "Did you mean 'bore'"),
        ("values:\n  pi: {value: 3, clause: 1}", "cannot be a rule's name"),
        ("inputs:\n  new: {type: blob}", "no type 'blob'"),
        ("include: [../secret.yaml]", "must match"),
        ("include: [absent.yaml]", "not in the pack's folder"),
        ("parts: [absent]", "no part is called"),
        ("values:\n  new: {value: 1, clause: 1}\nreplace:\n  new: {value: 2, clause: 1}", "already deals with new"),
    ],
)
def test_a_faulty_layer_is_refused(tmp_path, body, words):
    assert words in "\n".join(map(str, problems(tmp_path, body)))


def test_a_replacement_keeps_the_unit_and_title_but_never_the_citation(tmp_path):
    layer = write_pack(tmp_path, "replace:\n  top_speed: {value: 1.5, clause: 6.10}")
    found = step(evaluate(resolve([PUMP, layer])), "top_speed")
    assert (found.value, found.unit, found.pack, found.clause, found.source) == (1.5, "m/s", "layer", "6.10", "A layer")
    assert [(old.pack, old.clause) for old in found.replaced] == [("pump", "3.3")]


def test_a_withdrawn_check_is_gone_and_the_stack_says_who_withdrew_it(tmp_path):
    stack = resolve([PUMP, write_pack(tmp_path, "withdraw:\n  erosion: {clause: NA 4}")])
    assert "erosion" not in stack.rules
    assert (stack.withdrawn["erosion"].pack, stack.withdrawn["erosion"].clause) == ("layer", "NA 4")


@pytest.mark.parametrize(
    "decision", ["replace:\n  filling: {demand: 2 * fill_time, clause: A}", "withdraw:\n  filling: {clause: A}"]
)
def test_a_method_cannot_undo_what_an_annex_decided(tmp_path, decision):
    annex = write_pack(tmp_path, decision, "annex")
    change = "replace:\n  filling: {demand: fill_time / 2, clause: M%s}"
    method = write_pack(tmp_path, change % "", "method", "applies_to: pump")
    assert resolve([PUMP, method]).rules["filling"].pack == "method"
    with pytest.raises(InputError, match="the method method and the annex annex both change filling"):
        resolve([PUMP, annex, method])
    stack = resolve([PUMP, annex, write_pack(tmp_path, change % ", yields: true", "method", "applies_to: pump")])
    assert (stack.rules.get("filling") or stack.withdrawn["filling"]).pack == "annex"


def test_a_method_cannot_change_a_national_parameter(tmp_path):
    (problem,) = problems(tmp_path, "replace:\n  efficiency: {value: 1, clause: 1}", link="applies_to: pump")
    assert "nationally determined" in problem.message


def test_the_hash_follows_included_files_but_not_line_endings(tmp_path):
    def digest(text):
        (tmp_path / "more.yaml").write_bytes(text)
        return write_pack(tmp_path, "include: [more.yaml]").sha256

    rule = b"values:\n  new: {value: 1, clause: 1}\n"
    assert digest(rule) == digest(rule.replace(b"\n", b"\r\n")) != digest(rule.replace(b"value: 1", b"value: 2"))


def test_a_pack_is_provisional_unless_it_says_otherwise():
    assert PUMP.status == "provisional"


def test_a_pack_without_a_version_is_refused(tmp_path):
    (tmp_path / "p.yaml").write_text("pack: p\ntitle: P\n")
    with pytest.raises(InputError, match="version: is missing"):
        read_pack(tmp_path / "p.yaml")
