"""Each way of placing holes, with the mouse in the 3D view."""

import math

import FreeCAD
import FreeCADGui
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from support import window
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
    hole_features,
    look,
    near,
    ok,
    press,
    settle,
    start,
    start_on,
)
from support.parts import circles_sketch, face_toward, padded_body, plate, solid

from HoleStandards import api
from HoleStandards.features.hole_feature.record import placed_holes
from HoleStandards.gui.widgets.qt import Qt, QtWidgets


def drilled(doc, bores, height=10):
    shape = Part.makeBox(100, 60, height)
    for x, y, diameter, *depth in bores:
        shape = shape.cut(Part.makeCylinder(diameter / 2, *(depth or [height]), Vector(x, y, height), Vector(0, 0, -1)))
    return solid(doc, shape)


@pytest.mark.sweep
def test_with_nothing_selected_the_panel_asks_for_a_face(doc):
    body = padded_body(doc)
    look()
    panel = start()
    assert panel.layout.status.text() == "Click the face that the holes start from."
    assert not window.task_button("Ok").isEnabled()
    click_at(20, 20, 10)
    ok()
    assert centres(body.Tip) == near([(20, 20, 10)])


@pytest.mark.sweep
def test_a_face_selected_with_the_mouse_gets_its_hole_at_that_spot(doc):
    plate(doc)
    look()
    click_at(30, 40, 10)
    start()
    ok()
    assert centres(doc.Holes) == near([(30, 40, 10)])


@pytest.mark.sweep
def test_a_face_selected_by_name_gets_a_hole_at_its_centre(doc):
    box = plate(doc)
    look()
    start_on(box, face_toward(box))
    ok()
    assert centres(doc.Holes) == [(50, 30, 10)]


def test_clicks_add_holes_and_a_click_on_a_hole_removes_it(doc):
    padded_body(doc)
    look()
    panel = start()
    for x in (10, 30, 50, 70):
        click_at(x, 30, 10)
    click_at(30, 30, 10)  # straight through the bore, where there is nothing to hit
    click_at(55, 30, 7)  # on the cone
    assert panel.layout.status.text() == "2X M6 flat head"
    assert [mark.text for mark in panel.marks.shown] == ["1", "2"]
    ok()
    assert centres(doc.Holes) == near([(10, 30, 10), (70, 30, 10)])


@pytest.mark.sweep
def test_removing_the_last_hole_shows_the_bare_part_and_holds_ok_back(doc):
    box = plate(doc)
    look()
    start()
    click_at(30, 30, 10)
    click_at(30, 30, 10)
    assert (hole_features(doc), box.Visibility, window.task_button("Ok").isEnabled()) == ([], True, False)


@pytest.mark.sweep
def test_with_its_holes_removed_another_part_can_be_clicked(doc):
    plate(doc)
    other = plate(doc)
    other.Placement.Base.y = 100
    doc.recompute()
    look()
    start()
    for y in (30, 30, 130):
        click_at(30, y, 10)
    ok()
    assert (doc.Holes.Target, centres(doc.Holes)) == (other, near([(30, 130, 10)]))


@pytest.mark.sweep
def test_finished_holes_are_not_offered_for_rework(doc):
    box = plate(doc)
    first = api.make_holes(box, face_toward(box), "clearance", "M6", at=[(20, 30, 10)])
    doc.recompute()
    assert start_on(first, face_toward(first)).positions.ways.currentData() == "centre"


@pytest.mark.sweep
def test_c11_holes_land_where_they_were_clicked_in_a_moved_body_in_a_moved_part(doc):
    body = padded_body(doc)
    assembly = doc.addObject("App::Part", "Assembly")
    assembly.addObject(body)
    body.Placement = Placement(Vector(15, -40, 7), Rotation(Vector(1, 2, 3), 35))
    assembly.Placement = Placement(Vector(-100, 20, 55), Rotation(Vector(0, 1, 4), 70))
    doc.recompute()
    look()
    to_world = assembly.Placement.multiply(body.Placement)
    start()
    for point in ((20, 15, 10), (50, 30, 10), (80, 45, 10)):
        click_at(*to_world.multVec(Vector(*point)))
    click_at(*to_world.multVec(Vector(50, 30, 10)))
    ok()
    assert centres(body.Tip) == near([(20, 15, 10), (80, 45, 10)])
    assert all(placed.direction.isEqual(Vector(0, 0, -1), 1e-9) for placed in placed_holes(body.Tip))


@pytest.mark.sweep
def test_c11_a_moved_solid_shows_and_takes_its_own_coordinates(doc):
    box = plate(doc)
    assembly = doc.addObject("App::Part", "Assembly")
    assembly.addObject(box)
    box.Placement = Placement(Vector(15, -40, 7), Rotation(Vector(1, 2, 3), 35))
    assembly.Placement.Base = Vector(-100, 20, 55)
    doc.recompute()
    look()
    panel = start()
    for point in ((20, 15, 10), (80, 45, 10)):
        click_at(*assembly.Placement.multiply(box.Placement).multVec(Vector(*point)))
    table = panel.positions.mode.table
    assert table.lengths.rows == near([[20, 15, 10], [80, 45, 10]])
    fill_cell(table, 0, 0, "25")
    fill_cell(table, 0, 1, "12.5")
    ok()
    assert placed_holes(doc.Holes)[0].position.isEqual(box.Placement.multVec(Vector(25, 12.5, 10)), 1e-6)


@pytest.mark.sweep
def test_a_click_on_a_linked_body_drills_the_body_at_that_spot(doc):
    body = padded_body(doc)
    link = doc.addObject("App::Link", "Link")
    link.LinkedObject, link.Placement = body, Placement(Vector(0, 200, 0), Rotation(Vector(0, 0, 1), -90))
    doc.recompute()
    look()
    start()
    for point in ((20, 15, 10), (80, 45, 10)):
        click_at(*link.Placement.multVec(Vector(*point)))
        window.pump(0.4)  # a link takes a moment to show what is new in its body
    ok()
    assert centres(body.Tip) == near([(20, 15, 10), (80, 45, 10)])


@pytest.mark.sweep
def test_coordinates_can_be_typed_added_and_deleted_by_keyboard(doc):
    plate(doc)
    look()
    panel = start()
    click_at(20, 20, 10)
    mode = panel.positions.mode
    for row, (x, y) in enumerate([("10", "10"), ("1 in", "40/2"), ("90", "50")]):
        if row:
            press(mode.add_button)
        fill_cell(mode.table, row, 0, x)
        fill_cell(mode.table, row, 1, y)
    window.press_key(mode.table, Qt.Key_Delete)
    settle()
    ok()
    assert centres(doc.Holes) == [(10, 10, 10), (25.4, 20, 10)]


@pytest.mark.sweep
def test_one_feature_covers_several_faces(doc):
    plate(doc, 60, 60, 60)
    look("Isometric")
    panel = start()
    ask_for(panel, "tapped", "M5")
    choose(panel.hole_form.ends, "blind")
    for point in ((30, 30, 60), (30, 0, 30), (60, 30, 30)):
        click_at(*point)
    click_at(30, 0, 30)
    ok()
    assert [tuple(placed.direction) for placed in placed_holes(doc.Holes)] == near([(-1, 0, 0), (0, 0, -1)], 1e-9)[::-1]
    assert len(doc.Holes.Faces[1]) == 2


@pytest.mark.sweep
def test_c3_a_click_on_a_tube_drills_radially_through_one_wall(doc):
    tube = solid(doc, Part.makeCylinder(75, 80).cut(Part.makeCylinder(72, 80)))
    look("Front")
    panel = start()
    ask_for(panel, "plain", "6")
    click_at(0, -75, 40)
    choose(panel.hole_form.ends, "next")
    ok()
    (placed,) = placed_holes(doc.Holes)
    assert math.hypot(placed.position.x, placed.position.y) == pytest.approx(75)
    walls = [doc.Holes.Shape.isInside(Vector(0, y, 40), 1e-6, True) for y in (-73.5, 73.5)]
    assert (doc.Holes.Target, walls) == (tube, [False, True])


@pytest.mark.sweep
def test_distances_from_two_edges_start_from_the_nearest_and_follow_the_part(doc):
    box = plate(doc)
    look()
    panel = start()
    click_at(10, 45, 10)
    choose(panel.positions.ways, "edges")
    table = panel.positions.mode.table
    assert table.lengths.rows == near([[10, 15]])
    click_at(100, 30, 10)
    assert table.lengths.rows == near([[90, 15]])
    fill_cell(table, 0, 0, "12")
    fill_cell(table, 0, 1, "14")
    ok()
    assert centres(doc.Holes) == [(88, 46, 10)]
    box.Length = 120
    doc.recompute()
    assert centres(doc.Holes) == [(108, 46, 10)]


@pytest.mark.sweep
def test_two_selected_edges_start_the_distances_from_them(doc):
    box = plate(doc)
    panel = start_on(box, element_at(box, "Edge", (0, 30, 10)), element_at(box, "Edge", (50, 0, 10)))
    assert panel.positions.mode.table.lengths.rows == near([[50, 30]], 1e-9)


@pytest.mark.sweep
def test_a_grid_starts_at_the_click(doc):
    plate(doc)
    look()
    panel = start()
    choose(panel.positions.ways, "grid")
    click_at(20, 15, 10)
    grid = panel.positions.mode
    for field, text in ((grid.columns, "3"), (grid.pitch_x, "30"), (grid.pitch_y, "25")):
        fill(field, text)
    ok()
    assert centres(doc.Holes) == near([(x, y, 10) for x in (20, 50, 80) for y in (15, 40)])


@pytest.mark.sweep
def test_a_bolt_circle_centres_on_a_round_edge(doc):
    drilled(doc, [(40, 30, 16)])
    look()
    panel = start()
    choose(panel.positions.ways, "circle")
    click_at(40, 38, 10)
    fill(panel.positions.mode.count, "4")
    fill(panel.positions.mode.diameter, "36")
    ok()
    assert centres(doc.Holes) == [(22, 30, 10), (40, 12, 10), (40, 48, 10), (58, 30, 10)]


@pytest.mark.sweep
def test_selected_round_edges_and_clicked_vertices_place_holes(doc):
    box = Part.makeBox(100, 60, 10)
    part = solid(doc, box.makeFillet(12, [edge for edge in box.Edges if edge.Length == 10][:2]))
    look()
    corner = 12 - 12 / math.sqrt(2)
    panel = start_on(part, *(element_at(part, "Edge", (corner, y, 10)) for y in (corner, 60 - corner)))
    assert centres(doc.Holes) == [(12, 12, 10), (12, 48, 10)]
    click_at(12, 48, 10)
    click_at(100, 60, 10)
    assert len(panel.positions.mode.names) == 2
    ok()
    assert centres(doc.Holes) == [(12, 12, 10), (100, 60, 10)]


def test_a_selected_sketch_is_enough_and_is_claimed_by_the_feature(doc):
    body = padded_body(doc)
    sketch = circles_sketch(body, [(20, 20), (70, 40)], 10)
    start_on(sketch)
    ok()
    assert centres(body.Tip) == [(20, 20, 10), (70, 40, 10)]
    assert (body.Tip.ViewObject.claimChildren(), sketch.Visibility) == ([sketch], False)


@pytest.mark.sweep
def test_a_sketch_can_be_chosen_from_the_list(doc):
    box = plate(doc)
    sketch = circles_sketch(doc, [(20, 20)], 25)
    panel = start_on(box, face_toward(box))
    choose(panel.positions.ways, "sketch")
    assert not window.task_button("Ok").isEnabled()
    choose(panel.positions.mode.sketches, sketch.Name)
    ok()
    assert centres(doc.Holes) == [(20, 20, 10)]
    assert doc.Holes.ViewObject.claimChildren() == [box, sketch]


@pytest.mark.sweep
def test_c1_a_chosen_direction_drills_a_slope_vertically(doc):
    outline = [
        Vector(0, 0, 0),
        Vector(100, 0, 0),
        Vector(100, 0, 20 + 100 * math.tan(math.radians(20))),
        Vector(0, 0, 20),
    ]
    solid(doc, Part.Face(Part.makePolygon([*outline, outline[0]])).extrude(Vector(0, 60, 0)))
    look()
    panel = start()
    ask_for(panel, "socket-cap", "M6")
    click_at(50, 30, 38)
    assert placed_holes(doc.Holes)[0].direction.x == pytest.approx(math.sin(math.radians(20)))
    choose(panel.positions.directions, "chosen")
    ok()
    assert placed_holes(doc.Holes)[0].direction.isEqual(Vector(0, 0, -1), 1e-9)


@pytest.mark.sweep
def test_up_to_a_face_asks_for_that_face(doc):
    shelves = Part.makeBox(60, 60, 45).cut([Part.makeBox(50, 60, 15, Vector(10, 0, z)) for z in (5, 25)])
    part = solid(doc, shelves)
    panel = start_on(part, face_toward(part))
    ask_for(panel, "plain", "4")
    choose(panel.hole_form.ends, "face")
    assert panel.layout.status.text() == "Click the face that the holes end at."
    FreeCADGui.Selection.addSelection(doc.Holes, element_at(doc.Holes, "Face", (50, 10, 20)))
    settle()
    ok()
    assert part.Shape.Volume - doc.Holes.Shape.Volume == pytest.approx(math.pi * 4 * 10)


@pytest.mark.sweep
def test_c7_a_face_with_holes_proposes_a_size_for_each_and_makes_a_feature_for_each(doc):
    part = drilled(doc, [(20, 30, 5.5), (50, 30, 6.6), (80, 30, 6.6)])
    panel = start_on(part, face_toward(part))
    choose_kind(panel, "socket-cap")
    found = panel.positions.mode.list
    assert [found.item(row).text() for row in range(found.count())] == ["1 × ⌀5.5 mm  →  M5", "2 × ⌀6.6 mm  →  M6"]
    found.setCurrentRow(1)
    settle()
    assert panel.hole_form.size == "M6"
    ok()
    made = [(each.Label, each.SeatDiameter.Value, each.Visibility) for each in hole_features(doc)]
    assert made == [("M5 socket cap", 10, False), ("2X M6 socket cap", 11, True)]
    assert doc.UndoNames == ["Holes"]


@pytest.mark.sweep
def test_rework_leaves_out_what_is_clicked_or_unticked_and_keeps_blind_holes_blind(doc):
    part = drilled(doc, [(20, 30, 4.2), (50, 30, 5, 16), (80, 30, 5, 16)], height=25)
    look()
    panel = start_on(part, face_toward(part), command="HoleStandards_TappedHole")
    panel.positions.mode.list.item(0).setCheckState(Qt.Unchecked)
    settle()
    click_at(80, 30, 25)
    ok()
    (feature,) = hole_features(doc)
    assert (feature.Label, feature.BoreDepth.Value, centres(feature)) == ("M6 tapped", 16, [(50, 30, 25)])


@pytest.mark.sweep
def test_a_proposed_rework_can_be_declined_for_a_new_hole(doc):
    drilled(doc, [(20, 30, 6.5)])
    look()
    click_at(70, 20, 10)
    panel = start()
    press(panel.positions.mode.decline_button)
    ok()
    assert centres(doc.Holes) == near([(70, 20, 10)])


@pytest.mark.sweep
def test_c8_a_selected_tilted_bore_takes_the_chosen_size_on_its_axis(doc):
    axis = Vector(math.sin(math.radians(30)), 0, -math.cos(math.radians(30)))
    part = solid(doc, Part.makeBox(100, 60, 20).cut(Part.makeCylinder(2.5, 80, Vector(40, 30, 20) - axis * 20, axis)))
    panel = start_on(part, element_at(part, "Face", Vector(40, 30, 20) + axis * 10))
    ask_for(panel, "socket-cap", "M6")
    ok()
    (placed,) = placed_holes(doc.Holes)
    assert (placed.hole.diameter, placed.hole.near.diameter) == (6.6, 11)
    assert placed.direction.cross(axis).Length < 1e-9
    assert placed.position.distanceToLine(Vector(40, 30, 20), axis) < 1e-6


def test_holes_whose_face_is_gone_can_be_pointed_at_another(doc):
    part = solid(doc, Part.makeBox(100, 60, 10))
    feature = api.make_holes(part, face_toward(part), "clearance", "M5", at=[(30, 30, 10)])
    doc.recompute()
    wedge = Part.makePolygon([Vector(0, 0, 0), Vector(60, 0, 0), Vector(60, 0, 100), Vector(0, 0, 0)])
    part.Shape = Part.Face(wedge).extrude(Vector(0, 60, 0))
    doc.recompute()
    assert not feature.isValid()
    window.clear_report()
    panel = edit(feature)
    look("Bottom")
    assert panel.layout.status.text() == "Click the face to move the holes to."
    click_at(50, 10, 0)
    ok()
    assert feature.isValid()
    assert centres(feature) == [(30, 30, 0)]


@pytest.mark.sweep
def test_the_pivot_and_rotation_screws_are_marked_by_clicking_them(doc):
    plate(doc)
    look()
    panel = start()
    for x in (10, 30, 50, 70, 90):
        click_at(x, 30, 10)
    click_at(10, 30, 10)
    press(panel.assembly.order)
    for screw, x in (("pivot", 50), ("rotation", 70)):
        press(panel.assembly.buttons[screw])
        click_at(x, 30, 10)
    assert {"Pivot screw", "Rotation screw"} < {mark.text for mark in panel.marks.shown}
    ok()
    roles = {placed.role: round(placed.position.x) for placed in placed_holes(doc.Holes) if placed.role}
    assert (roles, doc.Holes.HoleCount) == ({"pivot": 50, "rotation": 70}, 4)


def answer_file_dialog(path):
    (dialog,) = [each for each in window.main_window().findChildren(QtWidgets.QFileDialog) if each.isVisible()]
    dialog.findChild(QtWidgets.QLineEdit, "fileNameEdit").setText(str(path))
    dialog.accept()
    settle()


@pytest.mark.sweep
def test_positions_are_imported_from_a_table_and_a_bad_one_is_explained(doc, tmp_path):
    good, bad = tmp_path / "holes.csv", tmp_path / "bad.csv"
    good.write_text("X;Y\n10,5;20\n80;40\n", encoding="utf-16")
    bad.write_text("X,Y\n10,ten\n", encoding="utf-8")
    body = padded_body(doc)
    body.Placement.Base = FreeCAD.Vector(500, 0, 0)
    doc.recompute()
    panel = start_on(body.Tip, face_toward(body.Tip), command="HoleStandards_ImportPositions")
    answer_file_dialog(bad)
    assert "bad.csv" in panel.positions.mode.table_row.error.text()
    assert panel.positions.mode.table_row.error.isVisible()
    press(panel.positions.mode.import_button)
    answer_file_dialog(good)
    assert centres(body.Tip) == [(10.5, 20, 10), (80, 40, 10)]
    cancel()
