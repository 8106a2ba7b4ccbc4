"""Undo and Redo in the open panel take one step each, by the keys, the Edit menu or the toolbar."""

import FreeCAD
import FreeCADGui
import pytest
from support import real_input, window
from support.drawings import drilled_plate
from support.hole_panel import (
    cancel,
    centres,
    choose,
    choose_kind,
    click_at,
    edit,
    fill,
    fill_cell,
    fresh_panel,  # noqa: F401
    hole_features,
    look,
    ok,
    press,
    settle,
    start,
    start_on,
)
from support.parts import circles_sketch, face_toward, padded_body, plate

from HoleStandards import api
from HoleStandards.gui.widgets.qt import QtWidgets


def key(name):
    real_input.press(name)
    return settle()


def made(doc):
    return [(it.Label, it.Callout, centres(it), it.ExpressionEngine) for it in hole_features(doc)]


def back_and_forth(doc, states):
    """From the last of the states to the first, and back."""
    for name, expected in (("ctrl+z", states[-2::-1]), ("ctrl+shift+z", states[1:])):
        for state in expected:
            assert key(name).is_open and made(doc) == state


def edit_menu(text):
    bar = window.main_window().menuBar()
    menus = [menu for menu in bar.findChildren(QtWidgets.QMenu) if menu.menuAction() in bar.actions()]
    menu = next(menu for menu in menus if menu.title().replace("&", "") == "Edit")
    (action,) = (it for it in menu.actions() if it.isVisible() and it.text().replace("&", "") == text)
    return action


def test_each_click_value_and_kind_is_one_step(doc):
    body = padded_body(doc)
    look()
    panel, states = start(), [[]]
    for step in (
        lambda: click_at(20, 20, 10, click=real_input.click),
        lambda: real_input.type_text("M10"),
        lambda: click_at(60, 40, 10, click=real_input.click),
        lambda: real_input.click(panel.hole_form.kinds.types["threaded"]),
    ):
        step()
        settle()
        states.append(made(doc))
    assert [state[0][0] for state in states[1:]] == [
        "M6 flat head",
        "M10 flat head",
        "2X M10 flat head",
        "2X M10 tapped",
    ]
    back_and_forth(doc, states)
    key("ctrl+z")
    ok()
    assert (made(doc), doc.UndoNames, body.Tip.Label) == (states[3], ["Holes"], "2X M10 flat head")
    key("ctrl+z")
    assert made(doc) == []


@pytest.mark.sweep
def test_the_ways_of_placing_and_their_fields(doc):
    box = plate(doc)
    circles_sketch(doc, [(15, 15), (80, 40)], 10)
    look()
    panel = start()
    click_at(30, 20, 10)
    states = [made(doc)]
    for step in (
        lambda: fill_cell(panel.positions.mode.table, 0, 0, "33.25"),
        lambda: choose(panel.positions.ways, "edges"),
        lambda: fill_cell(panel.positions.mode.table, 0, 1, "12"),
        lambda: choose(panel.positions.ways, "circle"),
        lambda: fill(panel.positions.mode.diameter, "=Plate.Width / 2"),
        lambda: fill(panel.positions.mode.count, "3"),
        lambda: choose(panel.hole_form.ends, "blind"),
        lambda: fill(panel.rows["depth"].editor, "7.5"),
        lambda: choose(panel.positions.ways, "centre"),
    ):
        step()
        states.append(made(doc))
    back_and_forth(doc, states)
    cancel()
    assert (made(doc), box.Visibility) == ([], True)


@pytest.mark.sweep
def test_text_that_cannot_be_read_is_taken_back_and_a_new_step_ends_redo(doc):
    box = plate(doc)
    panel = start_on(box, face_toward(box))
    choose(panel.positions.ways, "circle")
    before = made(doc)
    for field in (lambda: panel.positions.mode.diameter, lambda: panel.rows["slot_length"].editor):
        text = field().text()
        fill(field(), "9 apples")
        assert panel.error is not None
        key("ctrl+z")
        assert (panel.error, field().text(), made(doc)) == (None, text, before)
    assert edit_menu("Redo").isEnabled()
    choose_kind(panel, "tapped")
    assert not edit_menu("Redo").isEnabled()


@pytest.mark.parametrize("way", ["menu", "toolbar", "3D view", "macro"])
@pytest.mark.sweep
def test_no_way_of_undoing_loses_an_edit(doc, way):
    body = padded_body(doc)
    doc.openTransaction("Drill")
    feature = api.make_holes(body, face_toward(body), "clearance", "M6", at=[(20, 20, 10), (50, 20, 10)])
    doc.commitTransaction()
    doc.recompute()
    own_undo = edit_menu("Undo")
    look()
    panel = edit(feature)
    fill(panel.hole_form.sizes, "M8")
    choose(panel.rows["fit"].editor, "loose")
    workbench = FreeCADGui.activeWorkbench().name()
    FreeCADGui.activateWorkbench("PartDesignWorkbench" if workbench == "PartWorkbench" else "PartWorkbench")
    FreeCADGui.activateWorkbench(workbench)
    window.pump()

    def take(name):
        if way == "menu":
            edit_menu(name).trigger()
        elif way == "toolbar" or name == "Redo":
            real_input.click(window.toolbar_button(name))
        elif way == "3D view":
            click_at(10, 50, 10, click=real_input.click)
            real_input.press("ctrl+z")
        else:
            FreeCADGui.runCommand("Std_Undo")
            window.pump(0.1)
        assert settle() is panel
        return feature.BoreDiameter.Value

    assert [take("Undo"), take("Undo")] == [9, 6.6]
    # With no step left, a macro's Undo is FreeCAD's again, and may take the feature itself.
    assert way == "macro" or take("Undo") == 6.6
    assert take("Redo") == 9
    ok()
    assert (feature.Label, doc.UndoNames) == ("2X M8 clearance", ["Edit holes", "Drill"])
    assert edit_menu("Undo") is own_undo
    window.wait_until(window.toolbar_button("Undo").isEnabled, 5)


@pytest.mark.sweep
def test_reworked_holes_get_their_sizes_back(doc):
    stock = drilled_plate(doc, [(20, 20, 6.6), (50, 20, 6.6), (80, 20, 9)])
    panel = start_on(stock, face_toward(stock), command="HoleStandards_CounterboredHole")
    states = [made(doc)]
    assert sorted(state[0] for state in states[0]) == ["2X M6 socket cap", "M8 socket cap"]
    for step in (
        lambda: fill(panel.hole_form.sizes, "M10"),
        lambda: choose_kind(panel, "flat-head"),
        lambda: press(panel.positions.modes["rework"].decline_button),
    ):
        step()
        states.append(made(doc))
    back_and_forth(doc, states)


@pytest.mark.sweep
def test_another_document_keeps_its_own_undo(doc):
    box = plate(doc)
    own_undo = edit_menu("Undo")
    start_on(box, face_toward(box))
    assert edit_menu("Undo") is not own_undo
    other = FreeCAD.newDocument()
    window.pump(0.1)
    assert edit_menu("Undo") is own_undo
    FreeCAD.closeDocument(other.Name)
