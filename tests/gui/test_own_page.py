"""A plate on a page made with TechDraw's own commands: annotated, changed, printed, reopened and undone."""

from functools import partial

import FreeCAD
import FreeCADGui
import pytest
from support import window
from support.drawings import Ink, made, texts
from support.hole_panel import centres, choose, click_at, edit, fill, fresh_panel, look, ok, settle  # noqa: F401
from support.pages import (
    KEEPS_TEXT,
    Print,
    canvas,
    close_pages,
    closed_pages,  # noqa: F401
    lettered_boxes,
    open_page,
    wait_for_views,
)
from support.parts import VERSION

from HoleStandards.gui.widgets.qt import Qt, QtWidgets

M6_CALLOUT = "4X ⌀6.5 THRU\n⌵ ⌀12.6 +0.5/0 X 90°"
M5_CALLOUT = "4X ⌀5.5 THRU\n⌵ ⌀10.4 +0.5/0 X 90°"
M8_CALLOUT = "⌀6.8 THRU\nM8x1.25-6H THRU"


@pytest.fixture(autouse=True)
def _same_workbench():
    before = FreeCADGui.activeWorkbench().name()
    yield
    FreeCADGui.activateWorkbench(before)


def switch_to(workbench):
    FreeCADGui.activateWorkbench(f"{workbench}Workbench")
    window.pump()


def holes_menu(text):
    menus = window.main_window().menuBar().findChildren(QtWidgets.QMenu)
    menu = next(menu for menu in menus if menu.title().replace("&", "") == "Holes")
    action = next(action for action in menu.actions() if action.text() == text)
    window.wait_until(action.isEnabled, 5)
    action.trigger()
    return settle()


def place_by(panel, text):
    ways = panel.positions.ways
    choose(ways, ways.itemData(ways.findText(text)))
    return panel.positions.mode


def labelled(doc, label):
    (obj,) = doc.getObjectsByLabel(label)
    return obj


def lets_clicks_through(overlay):
    return any(item.data(1) == overlay.Name and item.acceptedMouseButtons() == Qt.NoButton for item in canvas().items())


def make_a_plate(doc):
    switch_to("Part")
    window.run_command("Part_Box")
    doc.Box.Length, doc.Box.Width = 100, 60
    doc.recompute()
    look("Top")


def cut_four_countersunk_holes(doc):
    switch_to("HoleStandards")
    # From here most of the first grid misses the plate, which must not reach the report view.
    click_at(90, 50, 10)
    panel = holes_menu("Countersunk Hole")
    fill(panel.hole_form.sizes, "M6")
    grid = place_by(panel, "Grid")
    fields = (*grid.origin.fields, grid.columns, grid.pitch_x, grid.row_count, grid.pitch_y)
    for field, value in zip(fields, (15, 15, 10, 2, 70, 2, 30), strict=True):
        fill(field, str(value))
    ok()
    assert centres(labelled(doc, "4X M6 flat head")) == [(x, y, 10) for x in (15, 85) for y in (15, 45)]


def add_a_tapped_hole(doc):
    click_at(40, 20, 10)
    panel = holes_menu("Tapped Hole")
    fill(panel.hole_form.sizes, "M8")
    place_by(panel, "Centre of the face")
    ok()
    assert centres(labelled(doc, "M8 tapped")) == [(50, 30, 10)]
    window.select(labelled(doc, "M8 tapped"))
    holes_menu("Check Holes")
    labels = window.main_window().findChildren(QtWidgets.QLabel)
    window.wait_until(lambda: any("Holes checked: 5. Nothing to report" in label.text() for label in labels), 5)
    window.press_task_button("Close")


def draw_it(doc):
    switch_to("TechDraw")
    window.run_command("TechDraw_PageDefault")
    window.select(labelled(doc, "M8 tapped"))
    window.run_command("TechDraw_View")
    if VERSION >= (1, 0):
        wait_for_views(doc.Page)
        buttons = window.main_window().findChildren(QtWidgets.QAbstractButton)
        next(button for button in buttons if button.toolTip() == "Rotate down").click()
        wait_for_views(doc.Page)
        window.press_task_button("Ok")
    open_page(doc.Page)
    switch_to("HoleStandards")
    for command in ("Hole Callout", "Thread Lines", "Hole Table"):
        holes_menu(command)
    window.press_task_button("Ok")
    assert callouts(doc) == {M6_CALLOUT, M8_CALLOUT}
    # Both lie over the view, which must still get its clicks.
    for kind in ("ThreadLines", "HoleTags"):
        (overlay,) = made(doc, kind)
        window.wait_until(partial(lets_clicks_through, overlay), 5)


def change_size(doc, label, size):
    fill(edit(labelled(doc, label)).hole_form.sizes, size)
    ok()
    open_page(doc.Page)


def callouts(doc):
    wait_for_views(doc.Page)
    return set(texts(made(doc, "Callout")))


def check_the_pdf(doc, folder):
    printed = Print(doc.Page, folder)
    table = Ink(*made(doc, "HoleTable"))
    cells = " ".join(text for text, _, _ in table.lettering)
    for row in ("A1 15 15", "A2 85 15", "A3 15 45", "A4 85 45", "B1 50 30", "⌀5.5 THRU"):
        assert row in cells
    for ink in (table, *map(Ink, made(doc, "Callout"))):
        assert all(map(printed.ink, lettered_boxes(ink)))
    if KEEPS_TEXT:
        # Once in a callout, once in the table.
        for words in ("⌀5.5 THRU", "⌀10.4", "⌀6.8 THRU", "M8x1.25-6H THRU"):
            assert printed.text.count(words) == 2
        assert "12.6" not in printed.text


@pytest.mark.sweep
def test_from_a_plate_to_a_pdf_and_on_after_reopening(doc, tmp_path):
    for step in (make_a_plate, cut_four_countersunk_holes, add_a_tapped_hole, draw_it):
        step(doc)
        assert window.report_text() == "", step.__name__
    change_size(doc, "4X M6 flat head", "M5")
    assert callouts(doc) == {M5_CALLOUT, M8_CALLOUT}
    check_the_pdf(doc, tmp_path)
    assert window.report_text() == ""

    path = str(tmp_path / "plate.FCStd")
    doc.saveAs(path)
    close_pages()
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(path)
    open_page(doc.Page)
    change_size(doc, "4X M5 flat head", "M6")
    assert callouts(doc) == {M6_CALLOUT, M8_CALLOUT}
    for command, callout in (("Std_Undo", M5_CALLOUT), ("Std_Redo", M6_CALLOUT)):
        window.run_command(command)
        assert callouts(doc) == {callout, M8_CALLOUT}

    # A page's Undo recomputes. A panel that is still open must not start another recompute inside that one.
    panel = edit(labelled(doc, "4X M6 flat head"))
    fill(panel.hole_form.sizes, "M4")
    doc.Page.ViewObject.doubleClicked()
    window.run_command("Std_Undo")
    window.wait_until(lambda: panel.hole_form.size == "M6")
    settle()
    ok()
    assert callouts(doc) == {M6_CALLOUT, M8_CALLOUT}
    assert window.report_text() == ""
