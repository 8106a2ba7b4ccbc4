"""A FreeCAD that starts in German shows the add-on in German, and writes the same drawings."""

import json
from xml.etree import ElementTree

import pytest
from support import wording
from support.pages import closed_pages  # noqa: F401
from support.processes import PROJECT, freecad

GERMAN_FILE = PROJECT / "resources" / "translations" / "HoleStandards_de.ts"


@pytest.fixture(scope="module")
def said(tmp_path_factory):
    """From a fresh process, because commands take their texts at start-up."""
    profile = tmp_path_factory.mktemp("german")
    (profile / "Mod").mkdir()
    (profile / "Mod" / "HoleStandards").symlink_to(PROJECT)
    settings = ElementTree.parse(PROJECT / "scripts" / "user.cfg")
    general = settings.find(".//*[@Name='Preferences']/*[@Name='General']")
    ElementTree.SubElement(general, "FCText", Name="Language").text = "German"
    settings.write(profile / "user.cfg", encoding="utf-8", xml_declaration=True)
    freecad("--window", wording.__file__, GERMAN_FILE, cwd=profile, profile=profile)
    return json.loads((profile / "wording.json").read_text(encoding="utf-8"))


def test_a_command_is_german(said):
    assert said["menu"] == "Normbohrung"


def test_the_hole_panel_is_german_and_fits_a_narrow_dock(said):
    assert {"Art", "Größe", "Passung"} <= set(said["panel"]["labels"])
    assert said["panel"]["width"] <= 360


def test_an_error_is_german(said):
    assert said["refusal"] == "Ein Sackloch braucht eine Tiefe."


def test_the_property_editor_finds_its_tips(said):
    assert said["property_tip"] == "Wofür die Bohrung ist"


def test_the_compiled_file_is_up_to_date(said):
    messages = ElementTree.parse(GERMAN_FILE).iter("message")
    assert said["entries"] == {message.findtext("source"): message.findtext("translation") for message in messages}


def test_callouts_and_csv_are_not_translated(said, doc, tmp_path):
    assert wording.refusal() == "A blind hole needs a depth."
    english = wording.drawing_words(doc, tmp_path)
    assert said["drawing"] == english
    assert len(english["callouts"]) == 3
    assert english["csv"].startswith("Tag,X,Y,Unit,Description")
    for word in ("THRU", "FAR SIDE", "LH", "MATCH DRILL"):
        assert word in english["csv"]
