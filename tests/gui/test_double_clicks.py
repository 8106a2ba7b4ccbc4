"""A double click of the real mouse on a hole, or on a callout, opens its editor."""

import FreeCADGui
import pytest
from FreeCAD import Vector
from support import real_input, window
from support.drawings import drilled_plate, new_view, sheet_position
from support.hole_panel import cancel, click_at, fill, fresh_panel, look, ok  # noqa: F401
from support.native import origin_feature, pattern
from support.pages import canvas, closed_pages, on_screen, open_page  # noqa: F401
from support.parts import face_toward, padded_body, plate

from HoleStandards import api
from HoleStandards.gui.hole_panel import launch
from HoleStandards.gui.widgets.qt import Qt, QtCore


def edited_by_a_double_click_at(*point):
    click_at(*point, click=real_input.double_click)
    window.pump(0.1)
    panel = launch.open_panel()
    return panel and panel.edited


def far_wall(x, y, radius, z):
    """Where the isometric view sees the wall of an upright hole."""
    return x - radius * 0.707, y + radius * 0.707, z


def test_a_seat_opens_its_feature_under_later_ones(doc):
    first = api.make_holes(plate(doc), "Face6", "flat-head", "M10", at=[(25, 30, 10)])
    doc.recompute()
    api.make_holes(first, face_toward(first), "tapped", "M12", at=[(60, 30, 10)])
    doc.recompute()
    look()
    assert edited_by_a_double_click_at(17.5, 30, 8) is first
    fill(launch.open_panel().hole_form.sizes, "M8")
    ok()
    assert first.Label == "M8 flat head"


@pytest.mark.sweep
def test_a_wall_a_patterns_copy_and_a_link(doc):
    body = padded_body(doc)
    feature = api.make_holes(body, face_toward(body), "clearance", "M12", at=[(15, 20, 10)])
    doc.recompute()
    row = pattern(body, "LinearPattern", [feature], Direction=origin_feature(body, "X_Axis"), Length=30, Occurrences=2)
    feature.Visibility, row.Visibility = False, True
    link = doc.addObject("App::Link", "Link")
    link.LinkedObject, link.Placement.Base = body, Vector(-110, 0, 0)
    doc.recompute()
    look("Isometric")
    assert edited_by_a_double_click_at(30, 45, 10) is None
    for x in (15, 45, 45 - 110):
        assert edited_by_a_double_click_at(*far_wall(x, 20, 6.75, 6)) is feature
        cancel()


@pytest.mark.parametrize("is_ours", [False, True])
@pytest.mark.sweep
def test_a_marked_thread_opens_its_mark(doc, is_ours):
    if is_ours:
        stock = api.make_holes(plate(doc), "Face6", "plain", "14", at=[(25, 30, 10), (55, 30, 10)])
    else:
        stock = drilled_plate(doc, [(25, 30, 14), (55, 30, 14)])
    doc.recompute()
    hole = min(api.find_holes(stock), key=lambda placed: placed.position.x)
    mark = api.mark_thread(stock, [hole.faces[0]], "M16")
    doc.recompute()
    look("Isometric")
    assert edited_by_a_double_click_at(*far_wall(25, 30, 7, 6)) is None
    fill_in = window.field("Thread")
    assert fill_in.currentText() == mark.Thread
    window.press_task_button("Cancel")
    assert edited_by_a_double_click_at(*far_wall(55, 30, 7, 6)) is (stock if is_ours else None)
    assert bool(FreeCADGui.Control.activeDialog()) == is_ours


def test_a_callout_opens_its_options(doc):
    view = new_view(drilled_plate(doc, [(20, 20, 6), (70, 40, 9)]))
    callout, other = api.make_callouts(view)
    open_page(doc.Page)
    window.pump(0.3)
    canvas().fitInView(QtCore.QRectF(0, -2970, 4200, 2970), Qt.KeepAspectRatio)
    place = sheet_position(callout)
    real_input.double_click(canvas().viewport(), on_screen(place))
    window.wait_until(FreeCADGui.Control.activeDialog, 5)
    window.type_text(window.field("Note"), "DEBURR")
    window.press_task_button("Ok")
    assert (callout.Note, other.Note, sheet_position(callout)) == ("DEBURR", "", pytest.approx(place))
