"""No revision, and no file of defaults, gives a support more depth than it has or another floor's loads."""

import json
from pathlib import Path

import punchgraph
import pytest
from built_models import CONCRETE, Model
from drawn_plans import SLAB, Plan, cautions, corners
from floor_folder import data_in, imported

FLOOR = Path("floors/L1.yaml")


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def said(source, *options, status=0):
    return " ".join(imported(source, *options, status=status).output.split())


def give(path=FLOOR, **keys):
    Path(path).write_text(json.dumps(data_in(path) | keys))


def depths():
    return [(draft.case.slab.h, draft.case.slab.d) for draft in punchgraph.read(FLOOR)]


def model(*parts, **more):
    """Each part is a slab's west edge, its width, its depth, its top and its storey, with a column in its middle."""
    made = Model(empty=True)
    for west, width, depth, top, storey in parts:
        made.slab(corners(west + width / 2, 6000, width, 12000), top - depth, top, storey=storey, **more)
        made.column(west + 4000, 6000, low=top - 3000, high=top - depth)
    return made


def level(depth, **more):
    return model((0, 20000, depth, 3000, "L1"), **more)


def defaults(**slab):
    Path("defaults.yaml").write_text(json.dumps({"slab": slab}))
    return "--defaults", "defaults.yaml"


@pytest.mark.parametrize(("depth", "d"), [(275, 230), (300, 255), (350, 255)])
def test_the_defaults_d_loses_what_the_models_slab_lacks_and_never_gains(depth, d):
    for _ in range(2):
        assert "NOT taken" not in said(level(depth), *defaults(h=300, d=255))
        assert depths() == [(depth, d)]


def test_defaults_with_a_d_and_no_h_are_noted():
    assert "check that their d suits" in said(level(275), *defaults(d=255))


def test_defaults_that_have_changed_are_named_as_not_taken():
    imported(Plan(), *defaults(h=300, d=255, fck=30))
    assert "differ from this file in slab.h, slab.d, and" in said(Plan(), *defaults(h=250, d=205, fck=30))


def test_a_floor_that_is_thinned_to_its_thin_part_leaves_that_parts_d_as_it_was():
    imported(model((0, 8000, 275, 3000, "L1"), (8000, 20000, 300, 3000, "L1")))
    give(slab={"h": 300, "d": 255})
    assert depths() == [(275, 230), (300, 255)]
    imported(model((0, 8000, 275, 3000, "L1"), (8000, 20000, 275, 3000, "L1")))
    assert depths() == [(275, 230), (275, 230)]


def test_a_new_recess_comes_off_a_depth_that_was_corrected():
    imported(level(350))
    give(slab={"h": 250, "d": 200})
    recessed = level(350)
    recessed.void(recessed.file.by_type("IfcSlab")[0], corners(5500, 6000, 1000), 2600, 2690)
    for _ in range(2):
        imported(recessed)
        assert depths() == [(210, 160)]


def test_a_thinner_solid_whose_depth_is_left_to_the_user_gives_a_new_caution():
    imported(level(350, material={CONCRETE, "Screed"}))
    assert "has a new caution" in said(level(250, material={CONCRETE, "Screed"}))
    assert "is 250 mm deep" in cautions(data_in(FLOOR))[4000, 6000]


def test_a_corrected_outline_and_support_that_are_replaced_leave_cautions_that_last():
    imported(Plan())
    floor = data_in("floors/slab.yaml")
    floor["floor"]["outline"][0] = [500, 500]
    floor["connections"][0]["support"]["x"] = 250
    give("floors/slab.yaml", **floor)
    revision = Plan([*SLAB[:3], [100, 12000]], [(6000, 6000, None, (450, 400))])
    assert "The outline that you had corrected is replaced" in said(revision)
    assert "Nothing has changed" in said(revision)
    found = cautions(data_in("floors/slab.yaml"))[6000, 6000]
    assert "replaced the outline" in found and "replaced the support" in found


def loads_by_place():
    floors = map(data_in, Path("floors").glob("*.yaml"))
    return {(e["connections"][0]["at"][0], e["floor"]["source"].get("top")): e.get("loads") for e in floors}


def test_two_slabs_of_a_storey_keep_their_files_when_the_smaller_becomes_the_larger():
    imported(model((0, 10000, 300, 3000, "L1"), (20000, 9000, 300, 3000, "L1")))
    give(loads=[{"V": 900}])
    imported(model((0, 10000, 300, 3000, "L1"), (20000, 11000, 300, 3000, "L1")))
    assert loads_by_place() == {(4000, 3000): [{"V": 900}], (24000, 3000): None}


def test_a_new_plan_beside_untitled_ones_takes_the_file_of_neither():
    def plans(*wests):
        plan = Plan(None, [(west + 4000, 6000) for west in wests])
        for west in wests:
            plan.outline("slab", corners(west + 5000, 6000, 10000))
        return plan

    imported(plans(0, 30000))
    give("floors/slab-1.yaml", loads=[{"V": 900}])
    imported(plans(-30000, 0, 30000))
    assert loads_by_place() == {(-26000, None): None, (4000, None): [{"V": 900}], (34000, None): None}


def test_renumbered_storeys_are_refused_until_each_is_told_to_follow_its_slab():
    imported(model((0, 10000, 300, 3000, "L1"), (0, 10000, 300, 6000, "L2")))
    give(loads=[{"V": 950}])
    give("floors/L2.yaml", loads=[{"V": 600}])
    renumbered = model((0, 10000, 300, 3000, "L2"), (0, 10000, 300, 6000, "L3"))
    assert "is now at 3000 mm, where L1 was" in said(renumbered, status=2)
    assert "The source now calls it L2" in said(renumbered, "--revise")
    assert loads_by_place() == {(4000, 3000): [{"V": 950}], (4000, 6000): [{"V": 600}]}


def titled(title):
    plan = Plan()
    plan.label(title, 8000, -2000)
    return plan


def test_a_retitled_plan_is_named_beside_the_earlier_and_revises_it_if_asked():
    imported(titled("Level 2"))
    give("floors/Level-2.yaml", loads=[{"V": 900}])
    assert "Level-2.yaml does, which is NOT revised" in said(titled("Level 2 GA"))
    for path in Path("floors").glob("Level-2-GA.*"):
        path.unlink()
    imported(titled("Level 2 GA"), "--revise")
    assert loads_by_place() == {(6000, None): [{"V": 900}]}


@pytest.mark.parametrize(("first", "second"), [("Level 2", "Level 3"), ("Ground", "Roof")])
def test_a_plan_of_another_storey_in_the_same_place_revises_nothing(first, second):
    imported(titled(first))
    imported(titled(second), "--revise")
    assert len(list(Path("floors").glob("*.yaml"))) == 2
