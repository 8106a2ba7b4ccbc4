"""What the user typed or picked is what the panels make: no more from last time, and no less."""

import FreeCAD
import pytest
from FreeCAD import Placement, Rotation, Vector
from support import window
from support.drawings import drilled_plate
from support.hole_panel import (
    ask_for,
    cancel,
    centres,
    choose,
    choose_kind,
    click_at,
    edit,
    element_at,
    fill,
    fill_cell,
    fresh_panel,  # noqa: F401
    look,
    near,
    ok,
    press,
    reveal,
    settle,
    start,
    start_on,
)
from support.parts import circles_sketch, face_toward, padded_body, plate

from HoleStandards import api


def start_on_a_plate(doc, height=10):
    box = plate(doc, height=height)
    return start_on(box, face_toward(box))


def make_blind_printed_thread(doc):
    panel = start_on_a_plate(doc, 30)
    ask_for(panel, "tapped", "M4")
    choose(panel.hole_form.ends, "blind")
    fill(panel.rows["compensation"].editor, "0.2")
    ok()


@pytest.mark.sweep
def test_one_kind_takes_nothing_from_the_last_hole_of_another(doc):
    make_blind_printed_thread(doc)
    other = FreeCAD.newDocument("Other")
    panel = start_on_a_plate(other)
    ask_for(panel, "clearance", "M4")
    assert not panel.recalled.isVisible()
    ok()
    assert other.Holes.Callout == "⌀4.5 THRU"


@pytest.mark.sweep
def test_what_a_kind_takes_from_last_time_is_named_and_can_be_reset(doc):
    make_blind_printed_thread(doc)
    panel = start_on_a_plate(doc, 30)
    window.wait_until(panel.recalled.isVisible)
    said = panel.recalled.message.text()
    assert "Blind" in said
    assert "0.2 mm" in said
    press(panel.recalled.reset_button)
    assert not panel.recalled.isVisible()
    ok()
    assert doc.Holes001.Callout == "⌀3.3 THRU\nM4x0.7-6H THRU"


@pytest.mark.parametrize("is_same_panel", [False, True])
@pytest.mark.sweep
def test_an_insert_does_not_go_through_because_the_last_hole_did(doc, is_same_panel):
    panel = start_on_a_plate(doc, 30)
    ask_for(panel, "clearance", "M4")
    choose(panel.hole_form.ends, "through")
    if not is_same_panel:
        choose(panel.rows["nut_pocket"].editor, "far")
        ok()
        panel = start_on_a_plate(doc, 30)
    choose_kind(panel, "heat-set")
    feature = panel.preview.features[0]
    (placed,) = api.find_holes(feature)
    assert 4 < placed.hole.depth < 15
    assert not placed.hole.far_seats


def test_the_mating_panel_forgets_an_inserts_end_with_the_insert(doc):
    cover, base = plate(doc), plate(doc, height=30)
    base.Placement.Base.z = -30
    api.make_holes(cover, face_toward(cover), "clearance", "M5", at="centre")
    doc.recompute()
    window.run_command("HoleStandards_MatingHoles")
    kinds = window.field("Kind")
    for kind, end in (("heat-set", "blind"), ("clearance", "through")):
        kinds.setCurrentIndex(kinds.findData(kind))
        kinds.activated.emit(kinds.currentIndex())
        assert window.field("End").currentData() == end


@pytest.mark.parametrize("way", ["grid", "circle"])
@pytest.mark.sweep
def test_a_typed_pattern_moves_by_a_click_only_after_pick(doc, way):
    panel = start_on_a_plate(doc)
    look()
    choose(panel.positions.ways, way)
    for field, text in zip(panel.positions.mode.origin.fields, ("40", "28", "10"), strict=True):
        fill(field, text)
    typed = centres(doc.Holes)
    for widget in (panel.hole_form.sizes, panel.positions.ways):
        reveal(widget)
        click_at(90, 8, 10)
        assert centres(doc.Holes) == typed
    press(panel.positions.mode.origin_button)
    click_at(50, 25, 10)
    assert [tuple(panel.positions.mode.origin.get())] == near([(50, 25, 10)])


@pytest.mark.sweep
def test_a_stray_click_spares_typed_points(doc):
    plate(doc)
    look()
    panel = start()
    click_at(20, 20, 10)
    for column, text in enumerate(("25", "30")):
        fill_cell(panel.positions.mode.table, 0, column, text)
    click_at(25, 30, 10)
    reveal(panel.hole_form.sizes)
    click_at(70, 40, 10)
    ok()
    assert centres(doc.Holes) == [(25, 30, 10)]


@pytest.mark.sweep
def test_a_stray_click_spares_typed_distances(doc):
    box = plate(doc)
    edges = element_at(box, "Edge", (0, 30, 10)), element_at(box, "Edge", (50, 0, 10))
    feature = api.make_holes(box, face_toward(box), "clearance", "M5", at=api.FromEdges(*edges, [(12, 14)]))
    doc.recompute()
    look()
    panel = edit(feature)
    reveal(panel.positions.ways)
    click_at(100, 30, 10)
    assert panel.positions.mode.distances == [[12, 14]]
    press(panel.positions.mode.edge_button)
    click_at(100, 20, 10)
    assert panel.positions.mode.distances == [[88, 14]]


@pytest.mark.parametrize(("text", "reason"), [("=Pad.Span-12", "has no value"), ("twelve", "length")])
@pytest.mark.sweep
def test_a_cell_that_cannot_be_read_says_why_and_holds_ok_back(doc, text, reason):
    padded_body(doc)
    look()
    panel = start()
    click_at(20, 20, 10)
    table = panel.positions.mode.table
    fill_cell(table, 0, 0, text)
    assert reason in panel.rows["at"].error.text()
    assert not window.task_button("Ok").isEnabled()
    fill_cell(table, 0, 0, "35")
    ok()
    assert centres(doc.Holes)[0][0] == 35


def test_a_bad_size_in_the_property_editor_is_reported_in_one_line(doc):
    box = plate(doc)
    feature = api.make_holes(box, face_toward(box), "flat-head", "M6", at="centre")
    doc.recompute()
    feature.Size = "M99"
    doc.recompute()
    # FreeCAD 0.20 adds a line of its own to any recompute that fails.
    (line,) = (line for line in window.wait_until(window.report_text).splitlines() if "Recompute failed!" not in line)
    assert "M99" in line
    assert not feature.isValid()
    FreeCAD.Console.PrintError("Other errors still show\n")
    window.wait_until(lambda: "Other errors still show" in window.report_text())
    window.clear_report()


def marked_thread(stock):
    thread = api.find_holes(stock)[0].hole.thread
    return thread.thread_class, thread.left_hand


@pytest.mark.parametrize("earlier", [{}, {"thread_class": "5H"}])
@pytest.mark.sweep
def test_a_mark_takes_the_class_and_hand_typed_with_its_thread(doc, earlier):
    stock = drilled_plate(doc, [(50, 30, 5)])
    mark = api.mark_thread(stock, api.find_holes(stock), "M6", **earlier)
    mark.ViewObject.doubleClicked()
    window.type_text(window.field("Thread").lineEdit(), "M6x1-7H-LH")
    ok()
    assert marked_thread(stock) == ("7H", True)
    mark.ViewObject.doubleClicked()
    window.type_text(window.field("Class"), "6G")
    ok()
    assert marked_thread(stock) == ("6G", True)


def test_in_the_property_editor_the_last_edit_of_a_mark_wins(doc):
    stock = drilled_plate(doc, [(50, 30, 5)])
    mark = api.mark_thread(stock, api.find_holes(stock), "M6", thread_class="5H")
    for name, value, expected in (
        ("Thread", "M6x1-7H-LH", ("7H", True)),
        ("LeftHand", False, ("7H", False)),
        ("Thread", "M6x1-4H", ("4H", False)),
        ("ThreadClass", "6G", ("6G", False)),
    ):
        setattr(mark, name, value)
        doc.recompute()
        assert marked_thread(stock) == expected


@pytest.mark.sweep
def test_a_class_and_hand_typed_with_a_size_overrule_the_options(doc):
    box = plate(doc)
    feature = api.make_holes(box, face_toward(box), "tapped", "M6", at="centre", thread_class="5H")
    doc.recompute()
    fill(edit(feature).hole_form.sizes, "M6x1-7H-LH")
    ok()
    assert feature.Callout.endswith("M6x1-7H-LH THRU")


@pytest.mark.parametrize("kind", ["ShapeBinder", "SubShapeBinder"])
@pytest.mark.sweep
def test_a_binder_of_a_sketch_places_holes_as_the_sketch_would(doc, kind):
    body, sketch = padded_body(doc, height=30), circles_sketch(doc, [(20, 10), (70, 15)], 0)
    sketch.Placement = Placement(Vector(0, -5, 0), Rotation(Vector(1, 0, 0), 90))
    binder = body.newObject(f"PartDesign::{kind}", "Binder")
    binder.Support = [(sketch, "")]
    doc.recompute()
    panel = start_on(binder)
    assert panel.positions.mode.sketches.currentData() == binder.Name
    ok()
    assert (doc.Holes.Sketch, centres(doc.Holes)) == (binder, [(20, 0, 10), (70, 0, 15)])


@pytest.mark.parametrize("is_chosen", [False, True])
@pytest.mark.sweep
def test_reworking_a_face_spares_a_hole_with_a_thread_mark(doc, is_chosen):
    stock = drilled_plate(doc, [(20, 20, 6.6), (80, 40, 6.6)])
    later = api.make_holes(stock, face_toward(stock), "plain", "2", at=[(50, 50, 10)])
    doc.recompute()
    api.mark_thread(later, (20, 20, 5), "M8")
    doc.recompute()
    window.select(stock, face_toward(stock))
    panel = start("HoleStandards_CountersunkHole")
    if is_chosen:
        cancel()
        panel = start("HoleStandards_CountersunkHole")
        choose(panel.positions.ways, "rework")
        window.select(stock, face_toward(stock))
        settle()
    assert [centres(feature) for feature in panel.preview.features] == [[(80, 40, 10)]]
    window.select(stock, element_at(stock, "Edge", (23.3, 20, 10)))
    window.wait_until(lambda: len(settle().preview.holes()) == 2)
