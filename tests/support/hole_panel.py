"""Using the hole panel as a person does: with the mouse in the 3D view, and the keyboard in its fields."""

import FreeCADGui
import Part
import pytest
from FreeCAD import Vector

from HoleStandards.core.rules.hole_types import type_of_kind
from HoleStandards.features.document.objects import type_of
from HoleStandards.features.document.preferences import parameters
from HoleStandards.features.hole_feature.record import placed_holes
from HoleStandards.gui.hole_panel import launch
from HoleStandards.gui.widgets.qt import QtCore, QtWidgets

from . import window

_last_click = {}


@pytest.fixture(autouse=True)
def fresh_panel():
    """Import this into a test file: each test starts as a new user, and must leave the report view empty."""
    forget_choices()
    yield
    if panel := launch.open_panel():
        panel.reject()
    assert not (report := window.report_text()), report


def forget_choices():
    for key in ("LastHoles", "FavouriteHoles"):
        parameters().RemString(key)


def look(direction="Top"):
    """Turn the active 3D view at once, and fit the model in it."""
    view = FreeCADGui.ActiveDocument.ActiveView
    view.setAnimationEnabled(False)
    window.pump()
    getattr(view, f"view{direction}")()
    view.fitAll()
    window.pump()


def click_at(*point, click=window.click):
    """Click where a point of the world shows in the 3D view."""
    view = FreeCADGui.ActiveDocument.ActiveView
    area = window.main_window().findChild(QtWidgets.QMdiArea)
    canvas = area.currentSubWindow().findChild(QtWidgets.QGraphicsView).viewport()
    # The view's own unprojection, inverted: the versions agree on that one.
    origin, right, up = (view.getPoint(x, y) for x, y in ((0, 0), (100, 0), (0, 100)))
    offset = Vector(*point) - origin
    _last_click["mm_a_pixel"] = (right - origin).Length / 100
    scale = 100 / canvas.devicePixelRatioF()
    x, y = (round(scale * offset.dot(step - origin) / (step - origin).Length ** 2) for step in (right, up))
    click(canvas, QtCore.QPoint(x, canvas.height() - 1 - y))
    settle()


def settle():
    """Wait for the preview, if a panel is open."""
    window.pump(0.02)
    if panel := launch.open_panel():
        window.wait_until(lambda: not panel.is_behind)
    return panel


def start(command="HoleStandards_Hole"):
    window.run_command(command)
    return settle()


def edit(feature):
    feature.ViewObject.doubleClicked()
    return settle()


def reveal(widget):
    launch.open_panel().layout.reveal(widget)
    window.wait_until(widget.isVisible)
    assert widget.isEnabled()


def choose(combo, value):
    reveal(combo)
    index = combo.findData(value)
    assert index >= 0, f"{value} is not on offer"
    combo.setCurrentIndex(index)
    combo.activated.emit(index)
    settle()


def fill(field, text):
    reveal(field)
    window.type_text(field.lineEdit() if isinstance(field, QtWidgets.QComboBox) else field, text)
    settle()


def press(button):
    reveal(button)
    button.click()
    settle()


def choose_kind(panel, kind):
    """Its type, and then the kind itself if that is not yet the one on show."""
    kinds = panel.hole_form.kinds
    press(kinds.types[type_of_kind(kind)])
    if panel.hole_form.kind != kind:
        choose(kinds.names, kind)


def ask_for(panel, kind, size):
    choose_kind(panel, kind)
    fill(panel.hole_form.sizes, size)


def fill_cell(table, row, column, text):
    reveal(table)
    index = table.model().index(row, column)
    table.setCurrentIndex(index)
    if table.indexWidget(index) is None:
        table.edit(index)
    editor = table.indexWidget(index)
    window.type_text(editor, text)
    window.press_key(editor, QtCore.Qt.Key_Return)
    settle()


def ok():
    assert window.task_button("Ok").isEnabled(), launch.open_panel().error
    window.press_task_button("Ok")
    assert not FreeCADGui.Control.activeDialog()


def cancel():
    window.press_task_button("Cancel")
    assert not FreeCADGui.Control.activeDialog()


def start_on(obj, *elements, command="HoleStandards_Hole"):
    window.select(obj, *elements)
    return start(command)


def element_at(obj, kind, point):
    """Name of the "Face", "Edge" or "Vertex" of `obj` that is nearest to a point."""
    elements = getattr(obj.Shape, "Vertexes" if kind == "Vertex" else f"{kind}s")
    gaps = [element.distToShape(Part.Vertex(Vector(*point)))[0] for element in elements]
    return f"{kind}{gaps.index(min(gaps)) + 1}"


def near(points, tolerance=None):
    """For comparing with `centres`: a click is only as exact as a pixel or two, and the view's size varies."""
    tolerance = tolerance or 2.5 * _last_click["mm_a_pixel"]
    return [pytest.approx(point, abs=tolerance) for point in sorted(points)]


def hole_features(doc):
    return [obj for obj in doc.Objects if type_of(obj) == "Holes"]


def centres(feature):
    """Where a feature's holes open, to a thousandth."""
    return sorted(tuple(round(value, 3) + 0.0 for value in placed.position) for placed in placed_holes(feature))
