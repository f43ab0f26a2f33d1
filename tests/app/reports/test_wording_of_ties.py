"""What the outputs say to provide where links are closed ties."""

import json

import punchgraph
from command_line import run
from punchgraph.app.reports import wording
from sample_case import designed, sample

TIES = {"kind": "links", "area": 112.2, "perimeters": 8, "spacing": 200}
CASE = {
    "code": "as3600-2018",
    "slab": {"h": 250, "fck": 32, "d": 200},
    "support": {"shape": "rectangle", "x": 400, "y": 600},
    "options": {"L_t": 6000},
    "loads": [{"V": 740, "My": 90}],
    "reinforcement": TIES,
}


def test_ties_are_counted_from_each_face_and_their_area_is_one_leg_rounded_up():
    result = designed(CASE)
    assert wording.reinforcement(result) == "closed ties"
    assert wording.provision(result) == (
        "8 closed ties from each face, or up to a free edge, the first at 100 mm and then every 200 mm. Each is a bar "
        "of at least 113 mm\u00b2 in one leg, of 500 MPa steel, and spans its strip between the covers, with a larger "
        "side of up to 600 mm in the strips that run along y and 800 mm in those along x"
    )


def test_ties_of_one_size_have_it_stated_once():
    result = designed(CASE | {"options": {"L_t": 6000, "y_1": 760}})
    assert wording.provision(result).endswith("with a larger side of up to 760 mm")


def test_the_plan_and_the_terminal_say_so_too(tmp_path):
    plan = punchgraph.outputs.plan_svg(designed(CASE))
    assert "Provide 8 closed ties" in plan
    assert "perimeters of links" not in plan
    (path := tmp_path / "ties.json").write_text(json.dumps(CASE), encoding="utf-8")
    assert "8 closed ties from each face" in run("design", path).stdout


def test_ties_are_worded_in_us_units(tmp_path):
    (path := tmp_path / "ties.json").write_text(json.dumps(CASE), encoding="utf-8")
    words = " ".join(run("design", path, "--units", "us").stdout.split())
    assert "0.18 in\u00b2 in one leg, of 72519 psi steel" in words


def test_perimeters_of_links_and_a_slab_that_needs_none_are_not_called_ties():
    links = designed(sample(900, reinforcement={"kind": "links"}))
    assert (wording.reinforcement(links), wording.ties(links)) == ("links", "")
    assert "perimeters of links" in wording.provision(links)
    assert wording.provision(designed(CASE | {"loads": [{"V": 300}], "reinforcement": {"kind": "links"}})) == "none"
