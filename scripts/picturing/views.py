"""Pictures of the 3D view and of the window."""

import FreeCAD
import FreeCADGui
from FreeCAD import Rotation, Vector
from PIL import Image
from pivy import coin  # noqa: F401 - getCameraNode needs it loaded
from support import window

from HoleStandards.gui.widgets.qt import QtGui, QtWidgets

from . import files

_FINER = 2  # pixels drawn to a pixel kept, each way
_WINDOW = 1240, 830


def plain_background() -> None:
    """A gradient would take up the palette."""
    settings = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/View")
    settings.SetBool("Gradient", False)
    settings.SetBool("Simple", True)
    settings.SetUnsigned("BackgroundColor", 0xFFFFFFFF)


def solid(width: int, height: int, turn: float, tilt: float, span: float = 0.0) -> Image.Image:
    """What is on show, from `turn` degrees to the right of the front and `tilt` above it, `span` mm high."""
    view = FreeCADGui.ActiveDocument.ActiveView
    before = view.getCamera()
    view.setAnimationEnabled(False)
    FreeCADGui.Selection.clearSelection()
    FreeCADGui.Selection.clearPreselection()
    view.setCameraOrientation((Rotation(Vector(0, 0, 1), turn) * Rotation(Vector(1, 0, 0), 90 - tilt)).Q)
    window.pump(0.6)  # threads are shown a moment after the solid
    view.fitAll()
    if span:
        view.getCameraNode().height.setValue(span)
    window.pump(0.1)
    picture = files.written_by(lambda path: view.saveImage(path, _FINER * width, _FINER * height, "White"))
    view.setCamera(before)
    return picture.reduce(_FINER)


def bolder_edges(obj) -> None:
    """So that they outlast the reduction."""
    obj.ViewObject.LineWidth, obj.ViewObject.PointSize = 1.3 * _FINER, 1
    obj.ViewObject.Deviation, obj.ViewObject.AngularDeflection = 0.03, 6


def on_screen(widget) -> Image.Image:
    """Only the screen shows the 3D view with all that lies over it."""
    window.pump(1)
    corner = widget.mapToGlobal(widget.rect().topLeft())
    screen = QtWidgets.QApplication.primaryScreen()
    return files.from_qt(screen.grabWindow(0, corner.x(), corner.y(), widget.width(), widget.height()))


def whole_window() -> Image.Image:
    """At a laptop's size, with the part clear of the panel, which FreeCAD 1.1 lays over the 3D view."""
    view = FreeCADGui.ActiveDocument.ActiveView
    before = view.getCamera()
    QtGui.QCursor.setPos(0, 999)
    with window.sized(*_WINDOW):
        view.setAnimationEnabled(False)
        view.fitAll()
        camera = view.getCameraNode()
        height = 1.22 * camera.height.getValue()
        aside = view.getCameraOrientation().multVec(Vector(0.3 * height, 0, 0))
        camera.position.setValue(*(Vector(*camera.position.getValue()) + aside))
        camera.height.setValue(height)
        picture = on_screen(window.main_window())
    view.setCamera(before)
    return picture
