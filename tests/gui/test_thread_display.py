"""Threads in a real 3D view, and the commands and panels that switch and model them."""

import FreeCAD
import FreeCADGui
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector
from pivy import coin
from support import hole_panel, window
from support.helices import block, drill, has_helix
from support.parts import face_toward, padded_body, solid

from HoleStandards import api
from HoleStandards.features.operations.shown_threads import SHOW_THREADS
from HoleStandards.gui.drawing.thread_panel import ThreadPanel
from HoleStandards.gui.shop.calculator import Calculator
from HoleStandards.gui.threads.display import NODE_NAME


def middles(doc):
    """In the world, of the lines of each solid that the view shows."""
    window.pump()
    scene = FreeCADGui.getDocument(doc.Name).mdiViewsOfType("Gui::View3DInventor")[0].getSceneGraph()
    found = []
    for root in (each for each in scene.getChildren() if each.getName() == NODE_NAME):
        for node in root.getChildren() if root.getNumChildren() else ():
            action = coin.SoGetBoundingBoxAction(coin.SbViewportRegion())
            action.apply(node)
            if not action.getBoundingBox().isEmpty():
                found.append(tuple(round(part) for part in action.getBoundingBox().getCenter().getValue()))
    return sorted(found)


def tapped_body(doc):
    body = padded_body(doc)
    feature = api.make_holes(body, face_toward(body), "tapped", "M6", at=[(20, 30, 10)])
    doc.recompute()
    return body, feature


def test_lines_follow_the_part_its_links_and_the_switch(doc):
    body, feature = tapped_body(doc)
    assert middles(doc) == [(20, 30, 5)]
    body.Placement = Placement(Vector(0, 0, 100), Rotation(Vector(0, 0, 1), 90))
    assert middles(doc) == [(-30, 20, 105)]
    link = doc.addObject("App::Link", "Link")
    link.LinkedObject, link.ElementCount = body, 2
    link.ElementList[0].Placement, link.ElementList[1].Placement = Placement(), Placement(Vector(0, 70, 0), Rotation())
    group = doc.addObject("App::Part", "Group")
    group.addObject(link)
    group.Placement.Base = Vector(200, 0, 0)
    doc.recompute()
    body.Visibility = False
    assert middles(doc) == [(220, 30, 5), (220, 100, 5)]
    try:
        window.run_command("HoleStandards_ShowThreads")
        assert middles(doc) == []
    finally:
        SHOW_THREADS.set(True)
    assert len(middles(doc)) == 2
    api.edit_holes(feature, kind="clearance")
    doc.recompute()
    assert middles(doc) == [] and not window.report_text()


@pytest.mark.sweep
def test_lines_come_back_with_undo_and_with_the_file(doc, tmp_path):
    doc.UndoMode = 1
    part = solid(doc, block(10).cut(Part.makeCylinder(2.5, 10, Vector(0, 0, -10))))
    assert middles(doc) == []
    doc.openTransaction("Mark")
    api.mark_thread(part, api.find_holes(part), "M6", depth=4)
    doc.recompute()
    doc.commitTransaction()
    assert middles(doc) == [(0, 0, -2)]
    doc.undo()
    assert middles(doc) == []
    doc.redo()
    assert middles(doc) == [(0, 0, -2)]
    doc.saveCopy(str(tmp_path / "copy.FCStd"))
    copy = FreeCAD.openDocument(str(tmp_path / "copy.FCStd"))
    try:
        assert middles(copy) == [(0, 0, -2)]
    finally:
        FreeCAD.closeDocument(copy.Name)


@pytest.mark.sweep
def test_lines_take_no_clicks_and_are_in_no_export(doc, tmp_path):
    body, _ = tapped_body(doc)
    view = FreeCADGui.getDocument(doc.Name).activeView()
    pick = coin.SoRayPickAction(coin.SbViewportRegion(100, 100))
    pick.setRay(coin.SbVec3f(22.39, 30, 50), coin.SbVec3f(0, 0, -1))
    pick.setRadius(20)
    pick.apply(next(each for each in view.getSceneGraph().getChildren() if each.getName() == NODE_NAME))
    assert pick.getPickedPoint() is None
    sizes = []
    try:
        for is_shown in (False, True):
            SHOW_THREADS.set(is_shown)
            assert len(middles(doc)) == is_shown
            FreeCADGui.export([body], str(tmp_path / "part.wrl"))
            text = (tmp_path / "part.wrl").read_text()
            sizes.append((text.count("LineSet"), text.count("Shape {")))
    finally:
        SHOW_THREADS.set(True)
    assert sizes[0] == sizes[1] and min(sizes[0]) > 0


@pytest.mark.sweep
def test_the_helix_command_swaps_helices_for_lines(doc):
    window.run_command("HoleStandards_SwitchHelices")
    assert "No feature here models" in window.take_messages()[0]
    feature = drill(doc, block(6), "tapped", "M6", modelled=True)
    for is_on in (False, True):
        window.run_command("HoleStandards_SwitchHelices")
        assert has_helix(feature.Shape) == is_on and len(middles(doc)) == (not is_on)


@pytest.mark.sweep
def test_the_mark_panel_models_a_marked_thread(doc):
    part = solid(doc, block(6).cut(Part.makeCylinder(2.5, 6, Vector(0, 0, -6))))
    panel = ThreadPanel(doc, api.mark_thread(part, api.find_holes(part), "M6"))
    panel.show()
    panel.modelled.click()
    window.type_text(panel.clearance, "2")
    window.press_task_button("Ok")
    assert len(doc.Objects) == 2 and FreeCADGui.Control.activeDialog()
    window.type_text(panel.clearance, "0.2")
    window.press_task_button("Ok")
    _, feature = doc.Objects
    assert has_helix(feature.Shape) and feature.ThreadClearance.Value == pytest.approx(0.2)


@pytest.mark.sweep
def test_the_calculator_offers_a_forming_taps_drills(doc):
    _, feature = tapped_body(doc)
    calculator = Calculator()
    calculator.tap.setCurrentIndex(1)
    calculator.tap.activated.emit(1)
    assert calculator.percent.value() == 65 and "A forming tap takes 5.483 mm to 5.633 mm" in calculator.figures.text()
    row = next(row for row in range(calculator.nearby.rowCount()) if calculator.nearby.item(row, 0).text() == "5.6 mm")
    window.select(feature)
    calculator.nearby.cellWidget(row, 5).click()
    assert feature.Callout == "⌀5.6 THRU\nM6x1-6H THRU FORM TAP"
    calculator.size_box.setEditText("1/4 BSF")
    assert "1/4-26 BSF" in calculator.figures.text() and not calculator.thread_class.isEnabled()
    calculator.close()


@pytest.mark.sweep
def test_the_helix_command_names_a_feature_that_fails_with_the_helix(doc):
    body, feature = tapped_body(doc)
    api.switch_helices(body, False)
    feature.Modelled = True
    doc.recompute()
    rim = next(number for number, edge in enumerate(feature.Shape.Edges, 1) if edge.isClosed())
    chamfer = body.newObject("PartDesign::Chamfer", "Chamfer")
    chamfer.Base, chamfer.Size = (feature, [f"Edge{rim}"]), 1.5
    doc.recompute()
    window.run_command("HoleStandards_SwitchHelices")
    assert "Chamfer cannot be computed" in window.take_messages()[0]


@pytest.mark.sweep
def test_a_pipe_thread_keeps_its_typed_size_and_starts_at_its_sealing_length(doc):
    body = padded_body(doc, height=40)
    panel = hole_panel.start_on(body, face_toward(body))
    hole_panel.choose_kind(panel, "tapped")
    hole_panel.fill(panel.hole_form.sizes, "1/4 NPT")
    hole_panel.choose_kind(panel, "pipe")
    hole_panel.choose(panel.hole_form.ends, "blind")
    hole_panel.ok()
    # L1 + L3 is .395 in.
    assert (body.Tip.Size, body.Tip.TappedDepth.Value) == ("1/4-18 NPT", 11)
