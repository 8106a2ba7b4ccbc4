"""Check Holes, Mating Holes and Master Gauge in a real window."""

import FreeCAD
import FreeCADGui
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from pivy import coin
from support import window
from support.checks import block, drilled
from support.parts import face_toward, padded_body, solid

from HoleStandards import api
from HoleStandards.features.document.preferences import parameters
from HoleStandards.gui.hole_panel import launch
from HoleStandards.gui.widgets import task
from HoleStandards.gui.widgets.qt import Qt, QtCore, QtGui, QtWidgets

SQUARE = [(30, 15), (70, 15), (30, 45), (70, 45)]


@pytest.fixture
def open_panel(monkeypatch):
    """Runs a command, and returns the panel that it shows."""
    shown, show = [], task.TaskPanel.show
    monkeypatch.setattr(task.TaskPanel, "show", lambda panel: (shown.append(panel), show(panel)))

    def run(name):
        window.run_command(f"HoleStandards_{name}")
        return shown[-1]

    return run


def choose(combo, value):
    combo.setCurrentIndex(combo.findData(value))
    combo.activated.emit(combo.currentIndex())


def click_row(findings, row):
    findings.scrollToItem(findings.item(row))
    window.click(findings.viewport(), findings.visualItemRect(findings.item(row)).center())


def scene_size():
    scene = FreeCADGui.ActiveDocument.ActiveView.getSceneGraph()
    return sum(isinstance(child, coin.SoAnnotation) for child in scene.getChildren())


def cover(doc, kind="socket-cap"):
    return drilled(doc, Part.makeBox(100, 60, 10, Vector(0, 0, 20)), kind, "M5", SQUARE)


def test_clicking_a_finding_lights_its_hole_and_leaves_the_selection_alone(doc, open_panel):
    feature = drilled(doc, block(4), "socket-cap", "M4", [(50, 30), (130, 30)])
    holder = doc.addObject("App::Part", "Holder")
    holder.addObject(feature)
    holder.Placement = Placement(Vector(0, 0, 100), Rotation())
    doc.recompute()
    before = scene_size()
    panel = open_panel("CheckHoles")
    assert [finding.code for finding in panel.findings.findings] == ["misses-part", "seat-breaks-through"]
    assert panel.form.minimumSizeHint().width() <= 340
    for row, x in enumerate((130, 50)):
        click_row(panel.findings, row)
        assert panel.findings.highlight.point.isEqual(Vector(x, 30, 104), 1e-6)
        assert scene_size() == before + 1
    assert FreeCADGui.Selection.getSelection() == []
    panel.findings.highlight.centre_view()
    view = FreeCADGui.ActiveDocument.ActiveView
    assert view.viewPosition().Base.sub(Vector(50, 30, 104)).cross(view.getViewDirection()).Length < 1e-3
    window.press_task_button("Close")
    assert scene_size() == before
    assert window.report_text() == ""


def test_like_findings_share_a_row_that_lights_them_all(doc, open_panel):
    thin = drilled(doc, block(4), "socket-cap", "M4", SQUARE)
    api.make_holes(thin, face_toward(thin), "clearance", "M6", at=[Vector(4, 30, 4)])
    doc.recompute()
    panel = open_panel("CheckHoles")
    rows = panel.findings
    headings = [rows.item(row).text().splitlines()[0] for row in range(rows.count())]
    assert headings == ["Error: 4× Seat breaks through", "Warning: Too near an edge"]
    assert "Errors: 4. Warnings: 1." in panel.summary.text()
    click_row(rows, 0)
    assert sorted((round(point.x), round(point.y)) for point in rows.highlight.points) == sorted(SQUARE)
    rows.keyPressEvent(QtGui.QKeyEvent(QtCore.QEvent.KeyPress, Qt.Key_C, Qt.ControlModifier))
    copied = QtWidgets.QApplication.clipboard().text().splitlines()
    assert [line.partition(". ")[0] for line in copied] == headings
    assert "M4 socket cap at (30, 15, 4)" in copied[0]


def test_the_advice_is_switched_on_in_the_panel_and_remembered(doc, open_panel):
    feature = drilled(doc, block(), "clearance", "M6", [(7, 30)])
    panel = open_panel("CheckHoles")
    assert panel.findings.count() == 0
    try:
        panel.edge_advice.click()
        window.wait_until(panel.findings.count)
        assert panel.findings.item(0).text().startswith("Advice: ")
        assert [finding.severity for finding in api.check_holes(feature)] == ["advice"]
    finally:
        parameters().RemBool("CheckEdgeAdvice")


@pytest.mark.sweep
def test_the_hole_panel_lists_the_edited_holes_first(doc):
    old = drilled(doc, block(4), "socket-cap", "M4", SQUARE)
    edited = api.make_holes(old, face_toward(old), "clearance", "M6", at=[Vector(4, 30, 4)])
    doc.recompute()
    FreeCADGui.ActiveDocument.setEdit(edited.Name)
    panel = window.wait_until(launch.open_panel)
    try:
        window.wait_until(panel.findings.count)
        headings = [panel.findings.item(row).text().splitlines()[0] for row in range(panel.findings.count())]
    finally:
        panel.reject()
    assert headings == ["Warning: Too near an edge", "Error: 4× Seat breaks through (other holes)"]


def test_findings_follow_the_model(doc, open_panel):
    feature = drilled(doc, block(4), "socket-cap", "M4", [(50, 30)])
    panel = open_panel("CheckHoles")
    click_row(panel.findings, 0)
    feature.Size = "M3"
    doc.recompute()
    window.wait_until(lambda: panel.findings.count() == 0)
    assert "Nothing to report" in panel.summary.text()
    assert panel.findings.highlight.point is None
    for obj in (feature, feature.Target):
        doc.removeObject(obj.Name)
    window.wait_until(lambda: "no solid" in panel.summary.text())


def test_the_notch_mark_is_one_undo_step(doc, open_panel):
    body = padded_body(doc)
    api.make_holes(body, face_toward(body), "map1753-counterbore", "M6")
    doc.recompute()
    window.select(body.Tip, "Face1")
    panel = open_panel("CheckHoles")
    assert panel.part.object is body
    panel.notch_sensitive.click()
    window.wait_until(panel.findings.count)
    assert panel.findings.findings[0].code == "counterbore-fatigue"
    doc.undo()
    window.wait_until(lambda: not panel.notch_sensitive.isChecked())
    assert panel.findings.count() == 0


def test_two_selected_parts_are_checked_as_a_joint(doc, open_panel):
    top, bottom = cover(doc), drilled(doc, block(20), "tapped", "M5", [*SQUARE[:3], (3, 30)])
    bottom.Label = "<b>Base"
    window.select(top)
    FreeCADGui.Selection.addSelection(bottom)
    findings = open_panel("CheckHoles").findings
    assert [finding.code for finding in findings.findings] == ["pattern-mismatch", "edge-distance"]
    assert "(<b>Base)" in findings.item(1).text()


@pytest.mark.parametrize("command", ["CheckHoles", "MatingHoles"])
@pytest.mark.sweep
def test_closing_the_document_closes_the_panel(doc, open_panel, command):
    drilled(doc, block(4), "socket-cap", "M4", [(50, 30)])
    panel = open_panel(command)
    if command == "CheckHoles":
        click_row(panel.findings, 0)
    FreeCAD.closeDocument(doc.Name)
    window.pump(0.2)
    assert not FreeCADGui.Control.activeDialog()
    assert window.report_text() == ""


def test_c12_mating_holes_under_tapped_ones(doc, open_panel):
    top = cover(doc, "tapped")
    solid(doc, Part.makeBox(10, 10, 10, Vector(300, 0, 0)), "Bystander")
    base = solid(doc, block(20), "Base")
    window.select(top)
    panel = open_panel("MatingHoles")
    assert (panel.target.object, panel.kind.currentData()) == (base, "clearance")
    assert panel.callout.text().startswith("4X ⌀5.5 THRU")
    assert panel.form.minimumSizeHint().width() <= 340
    window.press_task_button("Ok")
    holes = api.find_holes(doc.Objects[-1])
    assert sorted((round(each.position.x), round(each.position.y), each.hole.diameter) for each in holes) == sorted(
        (x, y, 5.5) for x, y in SQUARE
    )
    doc.undo()
    assert doc.Objects[-1] is base
    assert window.report_text() == ""


@pytest.mark.parametrize(("typed", "depth"), [("", 10), ("8", 8)])
@pytest.mark.sweep
def test_blind_mating_threads(doc, open_panel, typed, depth):
    cover(doc)
    solid(doc, block(20), "Base")
    panel = open_panel("MatingHoles")
    choose(panel.end, "blind")
    window.type_text(panel.depth, typed)
    window.press_task_button("Ok")
    assert [each.hole.thread.depth for each in api.find_holes(doc.Objects[-1])] == [depth] * 4


@pytest.mark.parametrize("kind", ["heat-set", "wire-insert", "dowel", "socket-cap"])
@pytest.mark.sample("heat-set")
def test_mating_kinds(doc, open_panel, kind):
    cover(doc)
    solid(doc, block(20), "Base")
    choose(open_panel("MatingHoles").kind, kind)
    window.press_task_button("Ok")
    assert (doc.Objects[-1].Kind, doc.Objects[-1].HoleCount) == (kind, 4)


def test_mating_holes_can_start_in_a_chosen_face(doc, open_panel):
    cover(doc)
    base = solid(doc, block(20), "Base")
    window.select(base, face_toward(base, (0, 0, -1)))
    panel = open_panel("MatingHoles")
    panel.on_face.click()
    choose(panel.end, "blind")
    window.press_task_button("Ok")
    assert [round(each.position.z) for each in api.find_holes(doc.Objects[-1])] == [0] * 4


def test_a_refusal_shows_in_the_panel_and_changes_nothing(doc, open_panel):
    cover(doc)
    solid(doc, Part.makeBox(10, 10, 10, Vector(300, 0, 0)), "Elsewhere")
    before = len(doc.Objects)
    panel = open_panel("MatingHoles")
    window.press_task_button("Ok")
    assert panel.error.isVisible() and "miss" in panel.error.text()
    window.press_task_button("Cancel")
    assert len(doc.Objects) == before and not FreeCADGui.Control.activeDialog()


@pytest.mark.parametrize("command", ["MatingHoles", "MasterGauge"])
def test_commands_say_what_they_need(doc, command):
    solid(doc, block())
    window.run_command(f"HoleStandards_{command}")
    assert len(window.take_messages()) == 1
    assert not FreeCADGui.Control.activeDialog()


def test_master_gauge_for_a_clicked_countersink_of_an_earlier_feature(doc):
    body = padded_body(doc)
    countersunk = api.make_holes(body, face_toward(body), "flat-head", "M6", at=[Vector(20, 30, 10)])
    doc.recompute()
    api.make_holes(body, face_toward(body), "tapped", "M5", at=[Vector(60, 30, 10)])
    doc.recompute()
    cone = next(index for index, face in enumerate(body.Tip.Shape.Faces, 1) if isinstance(face.Surface, Part.Cone))
    window.select(body.Tip, f"Face{cone}")
    window.run_command("HoleStandards_MasterGauge")
    gauge = doc.MasterGauge
    assert gauge.Source is countersunk and gauge.Shape.isValid() and gauge.ViewObject.isVisible()
    assert not window.main_window().findChildren(QtWidgets.QMessageBox)
    assert window.report_text() == ""
