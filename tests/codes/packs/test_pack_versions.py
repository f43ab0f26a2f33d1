import json

import pytest
from office_packs import GAMMA, design, write


@pytest.fixture
def folder(tmp_path):
    write(tmp_path, version="1.9.0")
    write(tmp_path, GAMMA.replace("1.4", "1.3"), version="1.10.0", file="office/1.10.0/pack.yaml")
    return tmp_path


def gamma(done):
    return json.loads(done.stdout)["connections"][0]["values"]["gamma_c"]["value"]


def test_the_newest_version_is_used_unless_one_is_pinned(folder):
    assert gamma(design(folder)) == 1.3
    assert gamma(design(folder, packs={"office": "1.9.0"})) == 1.4
    assert gamma(design(folder, "--code", "office@1.9.0")) == 1.4


def test_a_pin_reaches_a_pack_that_is_extended_and_a_method(folder):
    write(folder, "", "site", link="extends: office")
    assert gamma(design(folder, code="site", packs={"office": "1.9.0"})) == 1.4
    assert "of linkstud is asked for" in design(folder, method="linkstud", packs={"linkstud": "0.0.1"}).stderr


def test_a_version_that_is_not_there_is_refused_with_those_that_are(folder):
    done = design(folder, packs={"office": "2.0.0"})
    assert done.exit_code == 2
    assert "packs.office: version 2.0.0 of office is asked for, but what is installed is 1.9.0, 1.10.0" in done.stderr


@pytest.mark.parametrize("pins", [{"ofice": "1.9.0"}, {"office": None}, {"office": ["1.9.0"]}, {"office": ""}, "1.9.0"])
def test_a_pin_that_pins_nothing_is_refused(folder, pins):
    assert design(folder, packs=pins).exit_code == 2


def test_one_version_cannot_have_two_contents(folder):
    write(folder, GAMMA.replace("1.4", "1.2"), version="1.9.0", file="copy.yaml")
    assert "version 1.9.0 of office is also in" in design(folder).stderr


def test_two_packs_cannot_offer_one_method(folder):
    for pack in ("first", "second"):
        write(folder, "", pack, link="applies_to: office\nmethod: ours")
    assert "first and second both offer the method ours" in design(folder, method="ours").stderr
