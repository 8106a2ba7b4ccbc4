"""Slots, steps and printed shapes in the hole panel."""

import Part
import pytest
from FreeCAD import Vector
from support import real_input
from support.hole_panel import (  # noqa: F401
    ask_for,
    cancel,
    choose,
    edit,
    fill,
    fresh_panel,
    hole_features,
    look,
    ok,
    press,
    reveal,
    settle,
    start_on,
)
from support.parts import face_toward, padded_body, plate

from HoleStandards import api, core
from HoleStandards.gui.widgets.diagram import SectionDiagram


def panel_on(doc, kind, size, normal=(0, 0, 1)):
    stock = plate(doc, height=30)
    look()
    panel = start_on(stock, face_toward(stock, normal))
    ask_for(panel, kind, size)
    return panel


def editor(panel, option):
    return panel.hole_form.rows[option].editor


def test_steps_are_typed_with_tab_between_the_cells(doc):
    panel = panel_on(doc, "stepped", "3")
    table = editor(panel, "steps")
    reveal(table)
    for typed in ("12\t3\t\t\tH7", "\t14\t\t\tM8\t10", "\t\t118"):
        real_input.click(table.add_button)
        real_input.type_text(typed)
        settle()
    ok()
    (feature,) = hole_features(doc)
    assert feature.Callout == "⌀3 THRU\n⌴ ⌀12 H7 ↧ 3\n⌀6.8 ↧ 14\nM8x1.25-6H ↧ 10"


def test_a_step_is_put_in_between_and_esc_takes_back_only_its_cell(doc):
    stock = plate(doc, height=30)
    feature = api.make_holes(stock, face_toward(stock), "stepped", "3", steps=[core.Step(12, 3), core.Step(6, 9)])
    doc.recompute()
    panel = edit(feature)
    table = editor(panel, "steps")
    reveal(table)
    real_input.click(table.rows[0][1])
    real_input.click(table.add_button)
    real_input.type_text("9\t6\n\t77")
    real_input.press("Escape")
    assert settle() is panel
    assert not panel.summary.diagram.visibleRegion().isEmpty()
    ok()
    assert feature.Callout == "⌀3 THRU\n⌴ ⌀12 ↧ 3\n⌴ ⌀9 ↧ 6\n⌴ ⌀6 ↧ 9"


@pytest.mark.sweep
def test_a_sketch_gives_its_own_lengths_after_a_typed_slot(doc):
    panel = panel_on(doc, "clearance", "M5")
    fill(editor(panel, "slot_length"), "20")
    ok()
    body = padded_body(doc)
    sketch = body.newObject("Sketcher::SketchObject", "Lines")
    sketch.Placement.Base = Vector(0, 0, 10)
    sketch.addGeometry([Part.LineSegment(Vector(10, y, 0), Vector(10 + y, y, 0)) for y in (20, 40)])
    doc.recompute()
    panel = start_on(sketch)
    assert panel.summary.callout.text() == "SLOT 5.5 X 25.5 THRU\nSLOT 5.5 X 45.5 THRU"
    assert panel.layout.status.text() == "2X M5 clearance slot"


def test_an_edit_keeps_the_steps_as_they_are(doc):
    stock = plate(doc, height=30)
    steps = [core.Step(12.34567, 3, fit="M7"), core.Step(depth=14, thread="M7")]
    feature = api.make_holes(stock, face_toward(stock), "stepped", "3", steps=steps)
    doc.recompute()
    before = list(feature.Steps)
    fill(edit(feature).hole_form.sizes, "2.5")
    ok()
    assert (feature.Size, list(feature.Steps)) == ("2.5", before)


@pytest.mark.sweep
def test_a_slot_that_is_too_short_holds_ok_back(doc):
    panel = panel_on(doc, "clearance", "M5")
    fill(editor(panel, "slot_length"), "5")
    assert "more than 5.5 mm" in str(panel.error)
    fill(editor(panel, "slot_length"), "20000")
    assert panel.rows["slot_length"].error.text().startswith("Slot length must be")
    fill(editor(panel, "slot_length"), "20")
    fill(editor(panel, "slot_angle"), "90")
    ok()
    (found,) = api.find_holes(hole_features(doc)[0], slots=True)
    assert (found.hole.slot_length, abs(found.sideways.y)) == (20, pytest.approx(1))


@pytest.mark.sweep
def test_a_teardrop_in_the_top_face_needs_another_way_up(doc):
    panel = panel_on(doc, "clearance", "M5")
    press(editor(panel, "teardrop"))
    assert "which way is up" in str(panel.error)
    choose(panel.print_up.editor, "-X")
    ok()
    assert tuple(api.find_holes(hole_features(doc)[0])[0].sideways) == pytest.approx((-1, 0, 0))


SECTIONS = {
    "20": ("socket-cap", "M5", {"slot_length": 20}),
    "⌀8": ("stepped", "3", {"steps": [core.Step(8, 12), core.Step(angle=118)]}),
    "⌀15.6": ("port", "9/16-18", {}),
    "5 nut trap": ("clearance", "M3", {"nut_trap": 5}),
}


@pytest.mark.parametrize("figure", SECTIONS)
def test_the_section_gives_the_figures_of_a_shape(figure):
    kind, size, options = SECTIONS[figure]
    diagram = SectionDiagram()
    diagram.set_hole(core.hole(kind, size, **options), "mm")
    assert any(figure in label for label in diagram.labels()), diagram.labels()
