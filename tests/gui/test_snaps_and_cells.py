"""Snapping, expressions in cells, edges for each hole, cylinders and first patterns, as a user works them."""

import subprocess

import FreeCAD
import FreeCADGui
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from support import real_input, window
from support.hole_panel import (
    ask_for,
    cancel,
    centres,
    choose,
    click_at,
    edit,
    fill,
    fill_cell,
    fresh_panel,  # noqa: F401
    look,
    ok,
    press,
    reveal,
    settle,
    start,
)
from support.parts import face_toward, padded_body, plate, solid

from HoleStandards import api
from HoleStandards.gui.widgets.qt import QtCore, QtGui, QtWidgets


def hover_at(panel, *point):
    """Returns the label in the 3D view."""
    panel.place.snaps.hover(None)
    click_at(*point, click=lambda canvas, spot: window.send_mouse(canvas, QtCore.QEvent.MouseMove, spot))
    window.wait_until(lambda: panel.place.snaps.hovered, 5)
    return panel.snap_display.overlay.shown[-1].text


def zoom(height):
    """So that a pixel is the same length however large the view is: `height` mm to a thousand."""
    view = FreeCADGui.ActiveDocument.ActiveView
    pixel = (view.getPoint(100, 0) - view.getPoint(0, 0)).Length / 100 * window.main_window().devicePixelRatioF()
    camera = view.getCameraNode()
    camera.height = camera.height.getValue() * height / 1000 / pixel
    window.pump()


def start_seen(direction="Top", size="3"):
    look(direction)
    panel = start()
    ask_for(panel, "plain", size)
    zoom(150)
    return panel


def sizes_in(doc, **lengths):
    sizes = doc.addObject("App::FeaturePython", "Sizes")
    for name, value in lengths.items():
        setattr(sizes.addProperty("App::PropertyLength", name), name, value)
    return sizes


def test_clicks_snap_and_the_view_says_to_what_beforehand(doc):
    padded_body(doc, 101, 61)
    panel = start_seen()
    assert hover_at(panel, 20.2, 14.8, 10) == "Round numbers\nX 20 mm  Y 15 mm"
    click_at(20.2, 14.8, 10)
    fill_cell(panel.positions.mode.table, 0, 1, "15.37")
    assert hover_at(panel, 80.1, 15.7, 10) == "In line with hole 1\nX 80 mm  Y 15.37 mm"
    assert panel.positions.snap_row.words.text() == "In line with hole 1"
    click_at(80.1, 15.7, 10)
    click_at(51.2, 31, 10)
    assert panel.positions.snap_row.words.text() == "Centre of the face"
    click_at(50.8, 50.1, 10)
    ok()
    assert centres(doc.Holes) == [(20, 15.37, 10), (50.5, 30.5, 10), (50.5, 50, 10), (80, 15.37, 10)]


@pytest.mark.sweep
def test_clicks_snap_to_midpoints(doc):
    corners = [Vector(*corner) for corner in ((0, 0), (100, 0), (100, 21), (45, 21), (45, 60), (0, 60), (0, 0))]
    solid(doc, Part.Face(Part.makePolygon(corners)).extrude(Vector(0, 0, 10)))
    panel = start_seen()
    assert hover_at(panel, 72.8, 21, 10).startswith("Midpoint of the edge")
    assert hover_at(panel, 72.8, 5, 10) == "In line with a midpoint\nX 72.5 mm  Y 5 mm"
    for point in ((8, 30, 10), (15, 55, 10), (11.9, 42.9, 10)):
        click_at(*point)
    assert panel.positions.snap_row.words.text() == "Midway between holes 1 and 2"
    assert centres(doc.Holes) == [(8, 30, 10), (11.5, 42.5, 10), (15, 55, 10)]


@pytest.mark.sweep
def test_ctrl_or_the_switch_places_freely(doc):
    plate(doc)
    panel = start_seen()
    subprocess.run(["xdotool", "keydown", "ctrl"], check=True)
    try:
        click_at(20.4, 15.4, 10, click=real_input.click)
    finally:
        subprocess.run(["xdotool", "keyup", "ctrl"], check=True)
    hover_at(panel, 70, 40, 10)
    reveal(panel.positions.snap_row.switch)
    QtGui.QCursor.setPos(panel.layout.tabs.mapToGlobal(QtCore.QPoint(5, 5)))
    window.wait_until(lambda: not panel.snap_display.overlay.shown, 10)
    press(panel.positions.snap_row.switch)
    click_at(50.5, 30.5, 10)
    assert centres(doc.Holes) == [pytest.approx(point, abs=0.3) for point in ((20.4, 15.4, 10), (50.5, 30.5, 10))]


@pytest.mark.sweep
def test_round_numbers_are_in_inches_and_in_the_own_axes_of_a_moved_part(doc):
    box = plate(doc)
    box.Placement = Placement(Vector(3.3, 7.7, 1), Rotation(Vector(0, 0, 1), 20))
    doc.recompute()
    schema = FreeCAD.Units.getSchema()
    FreeCAD.Units.setSchema(3)
    try:
        start_seen(size="0.125")
        click_at(*box.Placement.multVec(Vector(25.5, 12.6, 10)))
        ok()
    finally:
        FreeCAD.Units.setSchema(schema)
    assert doc.Holes.Points[0].isEqual(Vector(25.4, 12.7, 10), 1e-9)


@pytest.mark.sweep
def test_a_cell_takes_an_expression_which_stays_bound_and_shows_again(doc):
    padded_body(doc)
    sizes = sizes_in(doc, across=35)
    table = start_seen().positions.mode.table
    click_at(20, 15, 10)
    reveal(table)
    real_input.click_cell(table, 0, 1)
    real_input.type_text("=Sizes.across")
    real_input.press("Return")
    settle()
    ok()
    sizes.across = 45
    doc.recompute()
    assert centres(doc.Holes) == [(20, 45, 10)]
    table = edit(doc.Holes).positions.mode.table
    assert table.model().index(0, 1).data() == "=Sizes.across"
    fill_cell(table, 0, 1, "10")
    ok()
    assert (centres(doc.Holes), doc.Holes.ExpressionEngine) == ([(20, 10, 10)], [])


@pytest.mark.parametrize("has_company", [False, True])
@pytest.mark.sweep
def test_cancel_brings_back_the_expressions_of_the_cells(doc, has_company):
    box, sizes = plate(doc), sizes_in(doc, across=35)
    holes = api.make_holes(box, face_toward(box), "plain", "4", at=[("=Sizes.across", 20, 10)])
    doc.recompute()
    panel = edit(holes)
    fill_cell(panel.positions.mode.table, 0, 0, "70")
    fill_cell(panel.positions.mode.table, 0, 1, "=Sizes.across")
    if has_company:
        sizes.across = 40
        doc.recompute()
        window.pump(0.2)
        assert (centres(holes), tuple(panel.marks.shown[0].point)) == ([(70, 40, 10)], (70, 40, 10))
    cancel()
    assert holes.ExpressionEngine == [("Position1X", "Sizes.across")]
    assert centres(holes) == [(sizes.across.Value, 20, 10)]


@pytest.mark.sweep
def test_each_clicked_hole_is_measured_from_its_nearest_edges_and_the_macro_replays_it(doc):
    console = window.main_window().findChild(QtWidgets.QPlainTextEdit, "Python console")
    plate(doc, 100.4)
    sizes_in(doc, margin=12)
    panel = start_seen()
    length = len(console.toPlainText())
    choose(panel.positions.ways, "edges")
    click_at(12.2, 20, 10)
    click_at(88.2, 20, 10)
    table = panel.positions.mode.table
    assert table.cells == [[12, 20], [12, 20]]
    fill_cell(table, 1, 0, "=Sizes.margin")
    ok()
    lines = [line.removeprefix(">>> ") for line in console.toPlainText()[length:].splitlines()]
    name = doc.Name
    FreeCAD.closeDocument(name)
    doc = FreeCAD.newDocument(name)
    box, sizes = plate(doc, 100.4), sizes_in(doc, margin=12)
    exec("\n".join(line for line in lines if "api" in line), {"App": FreeCAD})
    box.Length, sizes.margin = 150, 14
    doc.recompute()
    assert centres(doc.Holes) == [(12, 20, 10), (136, 20, 10)]


@pytest.mark.sweep
def test_an_edge_is_changed_for_one_hole_or_for_all_and_the_holes_stay(doc):
    plate(doc)
    panel = start_seen()
    click_at(12, 20, 10)
    click_at(88, 45, 10)
    choose(panel.positions.ways, "edges")
    mode = panel.positions.mode
    assert mode.table.cells == [[12, 20], [12, 15]]
    click_at(70, 60, 10)
    assert mode.table.cells == [[12, 40], [12, 15]]
    at = mode.at()
    press(mode.own_edges)
    assert (mode.table.cells, len(mode.at().distances[0])) == ([[12, 40], [88, 15]], 2)
    mode.load(at)
    assert (mode.at(), mode.own_edges.isChecked()) == (at, True)
    ok()
    assert centres(doc.Holes) == [(12, 20, 10), (88, 45, 10)]


@pytest.mark.sweep
def test_a_click_on_a_tube_gives_an_angle_and_a_height_and_a_ring_goes_through_one_wall(doc):
    solid(doc, Part.makeCylinder(20, 60).cut(Part.makeCylinder(15, 60)))
    panel = start_seen("Front")
    assert hover_at(panel, 0.2, -20, 48.2) == "Round numbers\n270°  Height 12 mm"
    click_at(0.2, -20, 48.2)
    mode = panel.positions.mode
    assert mode.table.cells == [[270, 12]]
    fill(mode.count, "3")
    assert panel.hole_form.end == "next"
    ok()
    assert centres(doc.Holes) == [(-17.321, 10, 48), (0, -20, 48), (17.321, 10, 48)]
    mode = edit(doc.Holes).positions.mode
    assert mode.at() == api.hole_arguments(doc.Holes)["at"]
    fill_cell(mode.table, 0, 0, "0")
    fill(mode.count, "2")
    ok()
    assert centres(doc.Holes) == [(-20, 0, 48), (20, 0, 48)]


@pytest.mark.sweep
def test_heights_start_beyond_a_chamfer_or_at_a_picked_edge(doc):
    rod = Part.makeCylinder(20, 60)
    solid(doc, rod.makeChamfer(2.5, [edge for edge in rod.Edges if edge.isClosed()]))
    panel = start_seen("Front")
    click_at(0, -20, 48)
    mode = panel.positions.mode
    assert mode.table.cells == [[270, 12]]
    click_at(5, -19.4, 2.5)
    assert (mode.table.cells, centres(doc.Holes)) == ([[270, 45.5]], [(0, -20, 48)])


@pytest.mark.sweep
def test_a_click_on_another_face_after_a_cylinder_adds_a_hole_there_too(doc):
    solid(doc, Part.makeCylinder(20, 40))
    panel = start_seen("Front")
    click_at(0, -20, 12)
    look()
    zoom(150)
    click_at(10, 8, 40)
    assert (panel.positions.ways.currentData(), centres(doc.Holes)) == ("points", [(0, -20, 12), (10, 8, 40)])


@pytest.mark.sweep
def test_a_flange_gets_its_bore_and_two_bolt_circles_with_few_clicks(doc):
    flat = Part.makeBox(20, 140, 10, Vector(46, -70, 0))
    solid(doc, Part.makeCylinder(50, 10).cut(flat))
    start_seen(size="30")
    click_at(0.6, 0.5, 10)
    ok()
    panel = start_seen(size="5")
    click_at(-28.5, 28, 10)
    press(panel.positions.mode.circle_button)
    circle = panel.positions.mode
    assert (tuple(circle.origin.get()), circle.diameter.value, circle.diameter.hasFocus()) == ((0, 0, 10), 80, True)
    real_input.press("7", "6", "Tab", "4", "Return")
    window.wait_until(lambda: not FreeCADGui.Control.activeDialog())
    assert centres(doc.Holes001) == [(-38, 0, 10), (0, -38, 10), (0, 38, 10), (38, 0, 10)]
    panel = start_seen(size="5")
    click_at(-27, 27, 10)  # on the first circle, where there is no room
    press(panel.positions.mode.circle_button)
    assert panel.positions.mode.diameter.value == 50


@pytest.mark.sweep
def test_a_first_grid_lies_evenly_about_the_middle_of_its_face(doc):
    plate(doc)
    panel = start_seen()
    choose(panel.positions.ways, "grid")
    click_at(10, 10, 10)
    click_at(88, 12, 10)
    assert centres(doc.Holes) == [(12, 12, 10), (12, 48, 10), (88, 12, 10), (88, 48, 10)]


@pytest.mark.parametrize("way", ["points", "edges", "cylinder"])
@pytest.mark.sweep
def test_undo_in_the_panel_brings_back_expressions_edges_and_rings(doc, way):
    sizes_in(doc, across=16)
    if way == "cylinder":
        solid(doc, Part.makeCylinder(20, 60).cut(Part.makeCylinder(15, 60)))
        panel, points = start_seen("Front"), [(0, -20, 48), (0, -20, 25)]
    else:
        plate(doc)
        panel, points = start_seen(), [(12, 20, 10), (88, 45, 10)]
        choose(panel.positions.ways, way)
    steps = [lambda point=point: click_at(*point) for point in points]
    steps.append(lambda: fill_cell(panel.positions.mode.table, 1, 1, "=Sizes.across"))
    if way == "cylinder":
        steps.append(lambda: fill(panel.positions.mode.count, "3"))
    steps.append(lambda: fill_cell(panel.positions.mode.table, 1, 1, "30"))
    states = []

    def state():
        return panel.positions.mode.at(), doc.Holes.Callout, centres(doc.Holes), doc.Holes.ExpressionEngine

    for step in steps:
        step()
        states.append(state())
    for expected in states[-2::-1]:
        real_input.press("ctrl+z")
        settle()
        assert state() == expected
    assert hover_at(panel, *points[1])


@pytest.mark.parametrize(("bore", "way"), [(30, "points"), (6.6, "rework")])
@pytest.mark.sweep
def test_the_bore_of_a_flange_is_not_offered_for_rework_but_a_screw_hole_is(doc, bore, way):
    solid(doc, Part.makeCylinder(50, 10).cut(Part.makeCylinder(bore / 2, 10)))
    look()
    click_at(-28, 28, 10)
    assert start().positions.ways.currentData() == way


@pytest.mark.sweep
def test_a_clicked_bore_can_be_drilled_from_inside(doc):
    solid(doc, Part.makeCylinder(20, 20).cut(Part.makeCylinder(15, 20)))
    panel = start_seen("Isometric")
    click_at(-10.6, 10.6, 12)
    choose(panel.positions.ways, "cylinder")
    ask_for(panel, "plain", "3")
    assert panel.positions.mode.table.cells == [[135, 8]]
    ok()
    assert (centres(doc.Holes), doc.Holes.Callout) == ([(-10.607, 10.607, 12)], "⌀3 THRU ONE WALL")
