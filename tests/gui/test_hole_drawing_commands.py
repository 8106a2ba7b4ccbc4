"""Hole Drawing, Update Drawing, Locate Holes and Check Drawing, as a user works them."""

import FreeCAD
import FreeCADGui
import Part
import pytest
from FreeCAD import Vector
from support import real_input, window
from support.drawings import drilled, drilled_plate, made, new_view, template_file, texts
from support.pages import canvas, closed_pages, on_screen, open_page, save_as, wait_for_views  # noqa: F401
from support.parts import face_toward, padded_body, plate, solid

from HoleStandards import api
from HoleStandards.compat import WORKBENCHES_TAKE_GUESTS
from HoleStandards.features.document.preferences import parameters
from HoleStandards.gui.drawing import notice
from HoleStandards.gui.drawing.picked_part import picked_part
from HoleStandards.gui.widgets.qt import QtCore, QtWidgets
from HoleStandards.gui.widgets.task import TaskPanel

M6_MINOR, M4_TAP_DRILL = 4.917, 3.3


@pytest.fixture(autouse=True)
def panels(monkeypatch):
    """The panels that have been shown, the latest last. No choice is remembered from another test."""
    shown, show = [], TaskPanel.show
    monkeypatch.setattr(TaskPanel, "show", lambda panel: (shown.append(panel), show(panel))[1])
    yield shown
    for name in ("Style", "Units", "Template", "Projection", "Locate"):
        parameters().RemString(f"Drawing{name}")
    if banner := window.main_window().findChild(QtWidgets.QLabel, notice.NAME):
        banner.hide()


def notice_text():
    banner = window.main_window().findChild(QtWidgets.QLabel, notice.NAME)
    return banner.text() if banner is not None and not banner.visibleRegion().isEmpty() else ""


def choose(combo, value):
    combo.setCurrentIndex(combo.findData(value))
    combo.activated.emit(combo.currentIndex())


def vertex_at(obj, point):
    corners = enumerate(obj.Shape.Vertexes, 1)
    return next(f"Vertex{index}" for index, corner in corners if corner.Point.isEqual(Vector(point), 1e-6))


def origins(doc):
    return {tuple(round(value, 6) for value in obj.Origin) for obj in made(doc, "HoleDimension")}


def accept():
    window.press_task_button("Ok")
    page = FreeCAD.ActiveDocument.findObjects("TechDraw::DrawPage")[-1]
    wait_for_views(page)
    return page


def test_enter_marks_the_ticked_threads_and_draws_in_one_undo_step(doc, panels):
    part = drilled_plate(doc, [(20, 20, M6_MINOR), (80, 40, M6_MINOR), (50, 30, M4_TAP_DRILL)])
    FreeCADGui.activateWorkbench("HoleStandardsWorkbench")
    window.run_command("HoleStandards_HoleDrawing")
    (panel,) = panels
    assert [row.tick.isChecked() for row in panel.threads.rows] == [True, False]
    assert window.task_button("Ok") and panel.form.minimumSizeHint().width() <= 360
    assert doc.Objects == [part]
    real_input.press("Return")
    window.wait_until(lambda: not FreeCADGui.Control.activeDialog())
    wait_for_views(doc.Page)

    bare, tapped = sorted(texts(made(doc, "Callout")), key=len)
    assert bare == "⌀3.3 THRU" and "M6x1-6H THRU" in tapped
    assert (doc.UndoNames, len(panels), window.take_messages()) == (["Hole Drawing"], 1, [])
    assert FreeCADGui.activeWorkbench().name() == "HoleStandardsWorkbench"
    assert QtWidgets.QApplication.overrideCursor() is None
    window.pump(0.4)
    sheet = QtCore.QRect(on_screen((0, 210)), on_screen((297, 0)))
    port = canvas().viewport().rect()
    assert port.contains(sheet) and max(sheet.width() / port.width(), sheet.height() / port.height()) > 0.7

    drawn = {obj.Name: getattr(obj, "Symbol", "") for obj in doc.Objects}
    FreeCADGui.runCommand("Std_Undo")
    window.pump(0.1)
    assert doc.Objects == [part]
    assert len(window.main_window().findChild(QtWidgets.QMdiArea).subWindowList()) == 1
    FreeCADGui.runCommand("Std_Redo")
    open_page(doc.Page)
    assert {obj.Name: getattr(obj, "Symbol", "") for obj in doc.Objects} == drawn
    assert api.check_drawing(doc.Page) == []
    assert "Traceback" not in window.report_text()


def test_every_way_of_selecting_means_the_whole_part(doc):
    body = padded_body(doc)
    in_body = api.make_holes(body, face_toward(body), "plain", "5", at=[(20, 20, 10)])
    box = plate(doc)
    first = api.make_holes(box, face_toward(box), "plain", "5", at=[(20, 20, 10)])
    doc.recompute()
    last = api.make_holes(first, face_toward(first), "plain", "6", at=[(40, 20, 10)])
    inner, holder = drilled_plate(doc, [(20, 20, 5)]), doc.addObject("App::Part", "Holder")
    holder.addObject(inner)
    link = doc.addObject("App::Link", "Link")
    link.LinkedObject = body
    doc.recompute()
    for selection, meant in (
        ((body,), body),
        ((body, f"{in_body.Name}.Face1", f"{in_body.Name}.Edge2"), body),
        ((doc.Pad,), body),
        ((box,), last),
        ((last, "Face2"), last),
        ((holder,), inner),
        ((holder, f"{inner.Name}.Face1"), inner),
        ((link,), link),
    ):
        window.select(*selection)
        assert picked_part(doc) is meant, selection
    FreeCADGui.Selection.clearSelection()
    body.Visibility = holder.Visibility = link.Visibility = False
    box.Visibility = True
    assert picked_part(doc) is last


def test_what_cannot_be_drawn_is_answered_before_a_panel_opens(doc, panels):
    def answer():
        window.run_command("HoleStandards_HoleDrawing")
        (message,) = window.take_messages()
        return message

    assert "No solid" in answer()
    plate(doc)
    assert "has no holes or slots" in answer()
    pair = solid(doc, Part.makeCompound([drilled([(20, 20, 5)]), Part.makeBox(5, 5, 5, Vector(0, 0, 50))]))
    assert "one part, and here are 2" in answer()
    window.select(pair)
    assert "assembly of 2 solids" in answer()
    assert panels == [] and QtWidgets.QApplication.overrideCursor() is None


@pytest.mark.sweep
def test_the_origin_is_picked_in_3d_and_the_choices_are_remembered(doc, panels):
    part, holder = drilled_plate(doc, [(20, 25, 6), (70, 40, 8)]), doc.addObject("App::Part", "Holder")
    holder.addObject(part)
    holder.Placement = FreeCAD.Placement(Vector(5, 7, 9), FreeCAD.Rotation(90, 0, 0))
    doc.recompute()
    window.run_command("HoleStandards_HoleDrawing")
    origin = panels[0].origin
    assert origin.point is None and origin.overlay.shown[-1].point.isEqual(Vector(), 1e-6)
    assert not panels[0].drawn_already.text()
    wall = api.find_holes(part)[0]
    for element, point in (
        (wall.faces[0], wall.position),
        (face_toward(part), wall.position),
        (vertex_at(part, (100, 60, 10)), Vector(100, 60, 10)),
    ):
        window.select(holder, f"{part.Name}.{element}")
        window.pump()
        assert origin.point.isEqual(point, 1e-6)
    choices = {"style": "ISO", "units": "mm", "template": "A3", "projection": "third", "locate": "ordinate"}
    for name, value in choices.items():
        choose(panels[0].choices.combos[name], value)
    page = accept()
    assert origins(doc) == {(100, 60, 10)}
    assert (page.Template.Width.Value, page.ProjectionType.lower(), doc.HoleDrawing.Style) == (
        420,
        "third angle",
        "ISO",
    )

    window.run_command("HoleStandards_HoleDrawing")
    assert panels[-1].choices.arguments() == choices
    assert page.Label in panels[-1].drawn_already.text()
    window.press_task_button("Cancel")
    assert doc.UndoNames == ["Hole Drawing"]


@pytest.mark.sweep
def test_a_refused_template_leaves_the_panel_open_and_nothing_marked(doc, panels, tmp_path):
    part = drilled_plate(doc, [(20, 20, M6_MINOR)])
    (tmp_path / "bad.svg").write_text("not a sheet")
    window.run_command("HoleStandards_HoleDrawing")
    sheets = panels[0].choices.combos["template"]
    choose(sheets, "?")
    window.pump()
    save_as(tmp_path / "bad.svg")
    window.press_task_button("Ok")
    assert "cannot be read as an SVG sheet" in panels[0].problem.text()
    assert (doc.Objects, doc.UndoNames) == ([part], [])
    choose(sheets, "?")
    window.pump()
    save_as(template_file("A3_Landscape_blank"))
    assert accept().Template.Width.Value == 420


@pytest.mark.sweep
def test_the_recorded_macro_makes_the_same_drawing(doc, monkeypatch):
    drilled_plate(doc, [(20, 20, M6_MINOR), (50, 30, 8)])
    lines, run = [], FreeCADGui.doCommand
    monkeypatch.setattr(FreeCADGui, "doCommand", lambda line: (lines.append(line), run(line)))
    window.run_command("HoleStandards_HoleDrawing")
    accept()
    drawn = texts(made(doc, "Callout"))
    doc.undo()
    window.pump(0.1)
    exec("\n".join(lines), {"App": FreeCAD})
    wait_for_views(doc.Page)
    assert texts(made(doc, "Callout")) == drawn and "M6" in "".join(drawn)


@pytest.mark.sweep
def test_check_drawing_lights_what_is_missing_and_its_button_adds_it(doc, panels):
    part = drilled_plate(doc, [(20, 20, 6), (70, 40, 8)])
    (page,) = api.make_drawing(part)
    open_page(page)
    window.run_command("HoleStandards_CheckDrawing")
    (panel,) = panels
    assert panel.summary.text() == "Holes checked: 2. Nothing to report."
    part.Shape = drilled([(20, 20, 6), (50, 30, 12)])
    doc.recompute()
    window.wait_until(lambda: panel.findings.count())
    codes = [finding.code for finding in panel.findings.findings]
    assert {"not-called-out", "orphaned"} <= set(codes)
    panel.findings.setCurrentRow(codes.index("orphaned"))
    assert len(panel.on_page.rings) == 1 and panel.findings.highlight.points == []
    panel.findings.setCurrentRow(codes.index("not-called-out"))
    assert [tuple(point)[:2] for point in panel.findings.highlight.points] == [pytest.approx((50, 30))]
    # That hole is in the middle of the plate, and so of its view.
    view = doc.Callout.View
    assert panel.on_page.rings[0] == (pytest.approx((view.X.Value, view.Y.Value)), pytest.approx(6 * view.Scale))
    rim = on_screen((view.X.Value - 6 * view.Scale, view.Y.Value)) + canvas().viewport().pos() - QtCore.QPoint(5, 0)
    assert canvas().grab().toImage().pixelColor(rim * canvas().devicePixelRatioF()).name() == "#ff4000"

    panel.update_button.click()
    window.wait_until(lambda: not panel.findings.count())
    assert notice_text() == "Added callouts: 1. Removed callouts: 1."
    assert (doc.UndoNames, panel.on_page.rings) == (["Update Drawing"], [])
    made(doc, "Callout")[0].ViewObject.hide()
    window.wait_until(lambda: panel.findings.count())
    made(doc, "Callout")[0].ViewObject.show()
    window.press_task_button("Close")
    window.run_command("HoleStandards_UpdateDrawing")
    assert "up to date" in notice_text() and "up to date" in window.report_text()


@pytest.mark.sweep
def test_locate_holes_takes_the_origin_that_is_selected(doc):
    part = drilled_plate(doc, [(20, 25, 6), (70, 40, 8)])
    view = new_view(part)
    open_page(doc.Page)
    window.run_command("HoleStandards_LocateHoles")
    assert origins(doc) == {(0, 0, 0)} and "Added sets of dimensions: 2" in notice_text()
    edges = (f"Edge{index}" for index in range(len(view.getVisibleEdges())))
    window.select(view, next(name for name in edges if abs(view.getEdgeBySelection(name).Length - 25.13) < 0.1))
    window.run_command("HoleStandards_LocateHoles")
    assert origins(doc) == {(70, 40, 10)}
    window.select(view)
    FreeCADGui.Selection.addSelection(part, vertex_at(part, (100, 0, 10)))
    window.run_command("HoleStandards_LocateHoles")
    assert origins(doc) == {(100, 0, 10)}
    assert (doc.UndoNames, window.take_messages()) == (["Locate Holes"] * 3, [])
    doc.undo()
    assert origins(doc) == {(70, 40, 10)}
    # The vertex at which the circle of the ⌀6 hole starts. The view is centred on the plate.
    wait_for_views(doc.Page)
    vertices = (f"Vertex{index}" for index in range(99))
    on_rim = (
        name for name in vertices if abs((view.getVertexBySelection(name).Point - Vector(-30, -5)).Length - 3) < 0.01
    )
    window.select(view, next(on_rim))
    window.run_command("HoleStandards_LocateHoles")
    assert origins(doc) == {(20, 25, 10)}


@pytest.mark.sweep
def test_techdraws_toolbar_offers_the_commands_where_freecad_allows_it():
    before = FreeCADGui.activeWorkbench().name()
    FreeCADGui.activateWorkbench("TechDrawWorkbench")
    bars = [bar for bar in window.main_window().findChildren(QtWidgets.QToolBar) if "TechDraw" in bar.objectName()]
    offered = {action.objectName().removeprefix("HoleStandards_") for bar in bars for action in bar.actions()}
    FreeCADGui.activateWorkbench(before)
    assert ({"HoleDrawing", "UpdateDrawing", "LocateHoles", "CheckDrawing"} <= offered) == WORKBENCHES_TAKE_GUESTS


@pytest.mark.parametrize("command", ["Callout", "HoleTable"])
@pytest.mark.sweep
def test_holes_in_no_view_are_announced_over_the_page(doc, command):
    side_hole = Part.makeCylinder(2, 10, Vector(50, 0, 5), Vector(0, 1, 0))
    new_view(solid(doc, drilled([(20, 25, 6), (70, 40, 8)]).cut(side_hole)))
    open_page(doc.Page)
    window.run_command(f"HoleStandards_{command}")
    assert notice_text().startswith("1 of 3 holes are in no view")
    assert window.take_messages() == []
    if command == "HoleTable":
        window.press_task_button("Cancel")
