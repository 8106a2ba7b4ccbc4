"""Typing with the X server's keyboard, where FreeCAD's shortcuts for digits, letters, Space and Delete come first."""

import math

import FreeCADGui
import pytest
from support import real_input, window
from support.drawings import drilled_plate, made
from support.hole_panel import (
    centres,
    choose,
    click_at,
    edit,
    element_at,
    fresh_panel,  # noqa: F401
    look,
    ok,
    reveal,
    settle,
    start,
    start_on,
)
from support.parts import face_toward, padded_body, plate

from HoleStandards import api
from HoleStandards.gui.hole_panel import memory
from HoleStandards.gui.widgets.qt import Qt, QtCore, QtGui, QtWidgets


@pytest.fixture(autouse=True)
def _view_stays(doc):
    """Each digit that FreeCAD takes turns the view."""
    yield
    assert tuple(FreeCADGui.ActiveDocument.ActiveView.getViewDirection()) == pytest.approx((0, 0, -1), abs=1e-6)


def holes_from_edges(doc):
    box = plate(doc)
    left, front = element_at(box, "Edge", (0, 30, 10)), element_at(box, "Edge", (50, 0, 10))
    feature = api.make_holes(
        box, face_toward(box), "clearance", "M3", at=api.FromEdges(left, front, [(12, 14), (80, 45)])
    )
    doc.recompute()
    look()
    table = edit(feature).positions.mode.table
    reveal(table)
    return feature, table


@pytest.mark.parametrize("typed", ["39", "25.5"])
@pytest.mark.sample("39")
def test_a_cell_that_was_clicked_once_gets_every_digit(doc, typed):
    feature, table = holes_from_edges(doc)
    real_input.click_cell(table, 1, 1)
    real_input.type_text(typed)
    real_input.press("Return")
    settle()
    ok()
    assert centres(feature) == [(12, 14, 10), (80, float(typed), 10)]


@pytest.mark.sweep
def test_escape_restores_a_cell_and_delete_removes_its_hole_alone(doc):
    feature, table = holes_from_edges(doc)
    real_input.click_cell(table, 1, 1)
    real_input.type_text("31")
    settle()
    assert centres(feature)[1] == (80, 31, 10)
    real_input.press("Escape")
    settle()
    assert centres(feature)[1] == (80, 45, 10)
    window.select(doc.Plate)
    real_input.press("Delete")
    settle()
    ok()
    assert (centres(feature), feature.Target) == ([(12, 14, 10)], doc.Plate)


def test_a_size_typed_after_a_click_on_a_kind_is_the_size(doc):
    box = plate(doc)
    look()
    panel = start()
    click_at(50, 30, 10, click=real_input.click)
    # A click on the background gives the keyboard to the 3D view.
    click_at(50, 61.5, 10, click=real_input.click)
    real_input.click(panel.hole_form.kinds.types["counterbored"])
    real_input.type_text("M5")
    settle()
    ok()
    assert (doc.Holes.Label, doc.Holes.Target) == ("M5 socket cap", box)


@pytest.mark.sweep
def test_a_size_typed_after_a_click_on_the_part_is_the_size(doc):
    plate(doc)
    look()
    start("HoleStandards_TappedHole")
    click_at(50, 30, 10, click=real_input.click)
    real_input.type_text("M10")
    settle()
    ok()
    assert doc.Holes.Label == "M10 tapped"


@pytest.mark.sweep
def test_keys_typed_at_a_list_a_button_or_a_tab_do_not_reach_freecad(doc):
    box = plate(doc)
    look()
    panel = start_on(box, face_toward(box))
    choose(panel.positions.ways, "grid")
    for widget in (panel.positions.directions, panel.positions.face_button, panel.layout.tabs):
        widget.setFocus()
        real_input.type_text("13")
    assert settle() is panel


def test_a_thread_typed_after_a_click_on_its_hole_is_the_thread(doc):
    drilled_plate(doc, [(50, 30, 5)])
    look()
    window.run_command("HoleStandards_MarkThread")
    window.task_button("Ok")
    look()
    click_at(50, 32.5, 10, click=real_input.click)
    window.wait_until(lambda: window.field("Thread").currentText() == "M6")
    real_input.type_text("M6x1-5H")
    window.press_task_button("Ok")
    assert [(mark.Thread, mark.ThreadClass) for mark in made(doc, "ThreadMark")] == [("M6x1", "5H")]


def test_a_depth_typed_after_a_click_in_the_mating_panel_is_the_depth(doc):
    cover, base = plate(doc), plate(doc, height=30)
    base.Placement.Base.z = -30
    api.make_holes(cover, face_toward(cover), "clearance", "M5", at="centre")
    doc.recompute()
    look()
    window.run_command("HoleStandards_MatingHoles")
    end = window.wait_until(lambda: window.task_button("Ok") and window.field("End"))
    end.setCurrentIndex(end.findData("blind"))
    end.activated.emit(end.currentIndex())
    depth = window.field("Depth")
    real_input.click(depth.parent().findChild(QtWidgets.QLabel))
    real_input.type_text("13")
    window.press_task_button("Ok")
    assert "M5x0.8-6H ↧ 13" in doc.Holes001.Callout.splitlines()


def test_the_error_of_a_thread_goes_when_it_is_corrected(doc):
    part = drilled_plate(doc, [(50, 30, 5)])
    window.select(part, api.find_holes(part)[0].faces[0])
    window.run_command("HoleStandards_MarkThread")
    thread = window.field("Thread")
    error = thread.parent().parent().error
    window.type_text(thread.lineEdit(), "M8")
    window.press_task_button("Ok")
    assert "cannot be tapped" in error.text()
    window.type_text(thread.lineEdit(), "M6")
    assert not error.isVisible()
    window.press_task_button("Cancel")


def test_what_is_typed_after_a_click_into_a_quantity_replaces_it(doc):
    part = drilled_plate(doc, [(50, 30, 5)])
    mark = api.mark_thread(part, api.find_holes(part), "M6", depth=4)
    doc.recompute()
    look()
    mark.ViewObject.doubleClicked()
    real_input.click(window.wait_until(lambda: window.task_button("Ok") and window.field("Thread depth")))
    real_input.type_text("3")
    window.press_task_button("Ok")
    assert mark.Depth.Value == 3


@pytest.mark.sweep
def test_clicks_change_an_edited_feature_only_on_the_position_tab(doc):
    box = plate(doc)
    feature = api.make_holes(box, face_toward(box), "socket-cap", "M6", at=[(20, 30, 10), (80, 30, 10)])
    doc.recompute()
    look()
    panel = edit(feature)
    click_at(50, 30, 10)
    click_at(24.5, 30, 10)
    assert centres(feature) == [(20, 30, 10), (80, 30, 10)]
    reveal(panel.positions)
    click_at(84.5, 30, 10)
    ok()
    assert centres(feature) == [(20, 30, 10)]


@pytest.mark.sweep
def test_enter_straight_after_a_typed_size_accepts_it(doc):
    box = plate(doc)
    look()
    panel = start_on(box, face_toward(box), command="HoleStandards_TappedHole")
    line = panel.hole_form.sizes.lineEdit()
    window.type_text(line, "M")
    settle()
    assert not window.task_button("Ok").isEnabled()
    # With no turn of the event loop between them, the preview cannot come first.
    for key, text in ((Qt.Key_5, "5"), (Qt.Key_Return, "")):
        QtWidgets.QApplication.sendEvent(line, QtGui.QKeyEvent(QtCore.QEvent.KeyPress, key, Qt.NoModifier, text))
    window.wait_until(lambda: not panel.is_open)
    assert doc.Holes.Label == "M5 tapped"


@pytest.mark.sweep
def test_a_preview_that_is_undone_and_redone_drills_its_body(doc):
    body = padded_body(doc, 60, 40, 20)
    look()
    memory.remember(memory.HoleChoice("clearance", "M6"))
    panel = start_on(body.Tip, face_toward(body.Tip))
    drilled = math.pi * 3.3**2 * 20
    for command, removed in (("Std_Undo", 0), ("Std_Redo", drilled), ("Std_Undo", 0)):
        FreeCADGui.runCommand(command)
        window.wait_until(lambda: not panel.is_open)
        window.pump()
        assert body.Shape.Volume == pytest.approx(60 * 40 * 20 - removed)
