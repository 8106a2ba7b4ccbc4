"""Type, system and size; a size that is bound; what stays in sight; and the words of a refusal."""

import math
import re

import FreeCAD
import pytest
from support import real_input, window
from support.hole_panel import (
    ask_for,
    cancel,
    choose,
    choose_kind,
    click_at,
    edit,
    fill,
    fresh_panel,  # noqa: F401
    look,
    ok,
    press,
    settle,
    start,
    start_on,
)
from support.parts import face_toward, padded_body, plate

from HoleStandards import api, core
from HoleStandards.core.rules.options import OPTIONS
from HoleStandards.features.hole_feature.bound_size import as_typed, size_from
from HoleStandards.gui.hole_panel.messages import in_panel_words
from HoleStandards.gui.widgets.form_rows import Fold
from HoleStandards.gui.widgets.qt import Qt, QtWidgets


@pytest.fixture
def panel(doc):
    box = plate(doc, height=20)
    return start_on(box, face_toward(box))


@pytest.fixture
def sheet(doc):
    sheet = doc.addObject("Spreadsheet::Sheet", "Spreadsheet")
    for cell, alias, value in (
        ("A1", "pin", "=4.7625 mm"),
        ("A2", "bare", "8"),
        ("A3", "screw", "M8"),
        ("A4", "turn", "=5 deg"),
    ):
        sheet.set(cell, value)
        sheet.setAlias(cell, alias)
    doc.recompute()
    yield sheet
    # Debian's Qt 6 cannot draw FreeCAD's icon for it, and says so.
    assert [line for line in window.report_text().splitlines() if "QPainter::" not in line] == []
    window.clear_report()


def listed(combo):
    return [combo.itemData(index) for index in range(combo.count())]


def test_type_then_system_then_size(doc, panel):
    form = panel.hole_form
    real_input.click(form.kinds.types["threaded"])
    assert listed(form.kinds.names) == ["tapped", "pipe", "port"]
    assert all(size.startswith("M") for size in listed(form.sizes))
    press(form.size_rows.systems["in"])
    assert not any(size.startswith("M") for size in listed(form.sizes))
    assert doc.Holes.Label == "1/4-20 tapped"
    choose(form.sizes, "3/8-16")
    real_input.click(form.kinds.types["counterbored"])
    assert settle().preview.features[0].Label == "3/8 socket cap"
    real_input.type_text("M10")
    assert settle().preview.features[0].Label == "M10 socket cap"
    assert form.size_rows.systems["mm"].isChecked() and "M8" in listed(form.sizes)


@pytest.mark.sweep
def test_each_size_of_each_kind_is_in_one_of_the_two_lists(doc):
    plate(doc)
    form = start().hole_form
    for kind in core.kinds():
        form.choose_kind(kind)
        offered = []
        for system in form.size_rows.systems.values():
            if system.isEnabled():
                system.click()
                offered += listed(form.sizes)
                assert form.hole().kind == kind
        assert sorted(offered) == sorted(core.sizes(kind))


@pytest.mark.sweep
def test_a_bare_diameter_is_in_the_system_that_was_chosen(doc, panel):
    ask_for(panel, "dowel", "1/4")
    fill(panel.hole_form.sizes, "5")
    assert (doc.Holes.BoreDiameter.Value, panel.hole_form.size_rows.system) == (5, "mm")
    press(panel.hole_form.size_rows.systems["in"])
    fill(panel.hole_form.sizes, "0.375")
    assert doc.Holes.BoreDiameter.Value == pytest.approx(9.525)
    fill(panel.hole_form.sizes, "6 mm")
    assert (doc.Holes.BoreDiameter.Value, panel.hole_form.size_rows.system) == (6, "mm")


@pytest.mark.parametrize(("kind", "system", "size"), [("dowel", "mm", "4.7625"), ("plain", "in", "3/16")])
@pytest.mark.sample(every=2)
def test_a_size_follows_the_length_that_it_is_bound_to(doc, sheet, tmp_path, kind, system, size):
    body = padded_body(doc)
    panel = start_on(body, face_toward(body))
    ask_for(panel, kind, "=Spreadsheet.pin")
    press(panel.hole_form.size_rows.systems[system])
    ok()
    assert (doc.Holes.Size, doc.Holes.BoreDiameter.Value) == (size, pytest.approx(4.7625, abs=1e-9))
    doc.saveAs(str(tmp_path / "bound.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(str(tmp_path / "bound.FCStd"))
    doc.Spreadsheet.set("A1", "=0.3125 in")
    doc.recompute()
    assert doc.Body.Shape.Volume == pytest.approx(60000 - math.pi / 4 * 7.9375**2 * 10)
    bound = doc.Holes.ExpressionEngine
    form = edit(doc.Holes).hole_form
    assert (form.sizes.currentText(), form.size_rows.system) == ("=Spreadsheet.pin", system)
    ok()
    assert doc.Holes.ExpressionEngine == bound and "Touched" not in doc.Holes.State
    fill(edit(doc.Holes).hole_form.sizes, "6 mm")
    cancel()
    assert (doc.Holes.ExpressionEngine, doc.Holes.BoreDiameter.Value) == (bound, pytest.approx(7.9375))
    fill(edit(doc.Holes).hole_form.sizes, "6 mm")
    ok()
    assert (doc.Holes.ExpressionEngine, doc.Holes.BoreDiameter.Value) == ([], 6)


@pytest.mark.sweep
def test_what_else_a_size_is_bound_to(doc, sheet):
    plate(doc)
    look()
    panel = start()
    choose_kind(panel, "dowel")
    real_input.type_text("=bare")
    real_input.press("Down", "Return")
    real_input.type_text("+1")
    assert panel.hole_form.sizes.currentText() == "=Spreadsheet.bare+1"
    click_at(50, 30, 10)
    assert doc.Holes.BoreDiameter.Value == 9
    sheet.set("A2", "7")
    doc.recompute()
    window.pump(0.2)
    assert (settle().error, doc.Holes.BoreDiameter.Value) == (None, 8)
    for text, refusal in (("=Spreadsheet.turn", "gives no length"), ("=Nothing.pin", "has no value")):
        fill(panel.hole_form.sizes, text)
        assert refusal in panel.rows["size"].error.text() and not window.task_button("Ok").isEnabled()
    fill(panel.hole_form.sizes, "=Spreadsheet.bare - 1")
    choose_kind(panel, "tapped")
    assert (doc.Holes.Size, doc.Holes.ExpressionEngine) == ("M6", [])
    fill(panel.hole_form.sizes, "=Spreadsheet.pin")
    assert "needs a text, such as M6" in panel.rows["size"].error.text()
    fill(panel.hole_form.sizes, "=Spreadsheet.screw")
    ok()
    sheet.set("A3", "M5")
    doc.recompute()
    assert doc.Holes.Label == "M5 tapped"


@pytest.mark.sweep
def test_a_bound_size_shows_as_it_was_typed(doc, sheet):
    feature = api.make_holes(plate(doc), "Face6", "dowel", "5", at="centre")
    for typed in (
        "Spreadsheet.pin * 2",
        "(Spreadsheet.bare + 1) / 2",
        "Spreadsheet.bare - 1",
        "max(Spreadsheet.bare; 3)",
    ):
        for units in ("mm", "in"):
            feature.setExpression("Size", size_from(feature, typed, "dowel", units)[1])
            assert as_typed(dict(feature.ExpressionEngine)["Size"]) == typed
    for own in ("<<%.7f in>> % (Spreadsheet.bare + 1 / 25.4)", "<<%.7f mm>> % Spreadsheet.bare + <<>>"):
        assert as_typed(own) == own


def is_wholly_in_sight(widget):
    return widget.visibleRegion().boundingRect() == widget.rect()


@pytest.mark.parametrize("kinds", [["flat-head"], core.kinds()[1:]], ids=["one", "all"])
@pytest.mark.sample("one")
def test_on_a_laptop_the_section_the_callout_and_the_warnings_are_in_sight(doc, kinds):
    box = plate(doc, height=4)
    with window.sized(1366, 768):
        docks = window.main_window().findChildren(QtWidgets.QDockWidget)
        corner = window.main_window().corner(Qt.BottomLeftCorner)
        panel = start_on(box, face_toward(box))
        for fold in panel.layout.findChildren(Fold):
            fold.open()
        summary, warned = panel.summary, 0
        for kind in kinds:
            panel.hole_form.choose_kind(kind)
            settle().update_findings()
            warned += bool(panel.findings.count())
            shown = summary.diagram, summary.callout, summary.error, summary.cautions, panel.findings
            for tab in range(3):
                panel.layout.tabs.setCurrentIndex(tab)
                window.wait_until(lambda: all(is_wholly_in_sight(it) for it in shown if not it.isHidden()), 3)  # noqa: B023
        assert warned >= len(kinds) / 3
        cancel()
        assert len(window.main_window().findChildren(QtWidgets.QDockWidget)) == len(docks)
        assert window.main_window().corner(Qt.BottomLeftCorner) == corner


def test_a_refusal_names_the_fields_of_the_panel(panel):
    fill(panel.rows["far_diameter"].editor, "12")
    said = "Far diameter needs “Far seat” as well."
    assert panel.rows["far_diameter"].error.text() == panel.summary.error.text() == said
    assert str(panel.error) == "far_diameter needs far_seat as well."


@pytest.mark.parametrize(
    ("kind", "size", "options", "said"),
    [
        ("clearance", "M6", {"teardrop_flat": True}, "Flat top needs “Teardrop” as well."),
        ("plain", "6", {"depth": -5.0}, "Depth must be a number from 0.001 to 10000 mm, not -5."),
        ("tapped", "G1/4", {}, "'G1/4' is a pipe thread. Choose the kind Pipe thread."),
        ("tapped", "far_seat", {}, "Cannot read the size 'far_seat'."),
        ("stepped", "6", {"steps": ["to=-1"]}, "Step 1: To ⌀ must be a number"),
        (
            "clearance",
            "#4",
            {"slot_length": 1},
            "A slot must be longer than it is wide. Give an overall length of more than 3.26 mm.",
        ),
        ("plain", "6", {"end": "blind"}, "A blind hole needs a depth."),
    ],
)
@pytest.mark.sweep
def test_only_names_are_reworded(kind, size, options, said):
    with pytest.raises(core.HoleError) as refusal:
        core.hole(kind, size, **options)
    assert in_panel_words(refusal.value).startswith(said)


@pytest.mark.sweep
def test_no_refusal_of_any_option_names_an_argument():
    tried = {"length": (-5.0, 0.3, 40.0), "angle": (1.0, 400.0), "number": (1.0,), "flag": (True,), "text": ("x",)}
    said = set()
    for kind in core.kinds():
        size = core.sizes(kind)[1]
        for name, option in core.options(kind).items():
            for value in tried.get(option.type, option.choices):
                try:
                    said.update(note.text for note in core.hole(kind, size, **{name: value}).notes)
                except core.HoleError as error:
                    said.add(in_panel_words(error))
    assert len(said) > 100
    assert [
        text for text in said if "_" in text or text.split()[0] in OPTIONS or re.search(r"not -?\d+\.0\.", text)
    ] == []
