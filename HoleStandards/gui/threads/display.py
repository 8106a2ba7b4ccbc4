"""Draws threads in each 3D view. The lines belong to the view and to no object, so no export or selection has them."""

from __future__ import annotations

from functools import cache
from typing import Any, NamedTuple

import FreeCAD
import FreeCADGui
from pivy import coin

from ...compat import unnamed_shape_of
from ...features.document.events import Listener
from ...features.document.objects import DocumentObject
from ...features.document.preferences import parameters
from ...features.history.intents import History
from ...features.operations.shown_threads import SHOW_THREADS, SolidLines, may_have_threads, shown_solids, solid_lines
from ..widgets.qt import QtCore, QtWidgets

NODE_NAME = "HoleStandardsThreads"
_COLOUR, _WIDTH = (0.05, 0.2, 0.55), 1.5
_MOVES = frozenset(("Visibility", "VisibilityList", "Placement", "PlacementList", "Group", "LinkedObject", "Scale"))


class _Drawn(NamedTuple):
    lines: SolidLines
    node: Any


def redraw(document: Any) -> None:
    """Bring the lines of a document up to date, and keep them so from now on."""
    _display().redraw(document)


@cache
def _display() -> _Display:
    return _Display()


class _Display(Listener):
    """It listens only while some document has lines."""

    def __init__(self) -> None:
        self._roots: dict[str, Any] = {}
        self._lines: dict[str, dict[str, _Drawn]] = {}  # by document, then by solid
        self._is_stale = False
        self._later = QtCore.QTimer()
        self._later.setSingleShot(True)
        self._later.timeout.connect(self._catch_up)
        self._window = FreeCADGui.getMainWindow()  # kept, or the handles on its children would lapse
        self._area = self._window.findChild(QtWidgets.QMdiArea)
        self._area.subWindowActivated.connect(lambda *_: self._soon())
        self._preferences = parameters()
        self._preferences.Attach(self)

    def redraw(self, document: Any, has_changed: bool = True) -> None:
        root = self._roots.get(document.Name)
        if root is None:
            root = self._roots[document.Name] = coin.SoSeparator()
            root.ref()
            root.setName(NODE_NAME)
        root.removeAllChildren()
        known, self._lines[document.Name] = self._lines.get(document.Name, {}), {}
        if not may_have_threads(document):
            self._forget(document.Name)
            return
        self.listen()
        if SHOW_THREADS.get():
            self._fill(root, document, known, has_changed)
        for view in FreeCADGui.getDocument(document.Name).mdiViewsOfType("Gui::View3DInventor"):
            scene = view.getSceneGraph()
            if scene.findChild(root) < 0:
                for index in reversed(range(scene.getNumChildren())):
                    if scene.getChild(index).getName() == NODE_NAME:
                        scene.removeChild(index)
                scene.addChild(root)

    def _fill(self, root: Any, document: Any, known: dict[str, _Drawn], has_changed: bool) -> None:
        history, lines = History(), self._lines[document.Name]
        for node in _style():
            root.addChild(node)
        for obj, to_world in shown_solids(document):
            if obj.FullName not in lines:
                old = known.get(obj.FullName)
                new = solid_lines(obj, history, old.lines if old else None, has_changed)
                lines[obj.FullName] = old if old and old.lines is new else _Drawn(new, _node(new))
            own, node = lines[obj.FullName]
            if own.figures:
                # What was worked out is relative to the solid's placement, so moving it costs nothing.
                placed, transform = coin.SoSeparator(), coin.SoMatrixTransform()
                matrix = to_world.multiply(unnamed_shape_of(obj).Matrix)
                transform.matrix = coin.SbMatrix([list(matrix.A[column::4]) for column in range(4)])
                placed.addChild(transform)
                placed.addChild(node)
                root.addChild(placed)

    def _forget(self, name: str) -> None:
        self._lines.pop(name, None)
        if (root := self._roots.pop(name, None)) is not None:
            root.unref()

    def _soon(self, is_stale: bool = False) -> None:
        if self._roots:
            self._is_stale |= is_stale
            self._later.start(0)

    def _catch_up(self) -> None:
        is_stale, self._is_stale = self._is_stale, False
        for name, document in FreeCAD.listDocuments().items():
            if name in self._roots and not (document.Recomputing or document.Restoring):
                self.redraw(document, is_stale)
        if not self._roots:
            self.stop_listening()

    def slotChangedObject(self, _: DocumentObject, name: str) -> None:
        if name in _MOVES or name == "Shape":
            self._soon(is_stale=name == "Shape")

    def slotDeletedObject(self, _: DocumentObject) -> None:
        self._soon(is_stale=True)

    def slotDeletedDocument(self, document: Any) -> None:
        self._forget(document.Name)
        self._soon()

    def slotRecomputedDocument(self, _: Any) -> None:
        # A lone document has just been redrawn. Others may link to it.
        self._is_stale &= len(self._roots) > 1

    def onChange(self, _: Any, key: str) -> None:
        if key == SHOW_THREADS.key:
            self._soon()


def _style() -> list[Any]:
    unpickable, unlit, colour, style = coin.SoPickStyle(), coin.SoLightModel(), coin.SoBaseColor(), coin.SoDrawStyle()
    unpickable.style = coin.SoPickStyle.UNPICKABLE
    unlit.model = coin.SoLightModel.BASE_COLOR
    colour.rgb, style.lineWidth = _COLOUR, _WIDTH
    return [unpickable, unlit, colour, style]


def _node(lines: SolidLines) -> Any:
    node = coin.SoSeparator()
    for corners, lengths, matrices in lines.figures:
        copies, points, line_set = coin.SoMultipleCopy(), coin.SoCoordinate3(), coin.SoLineSet()
        copies.matrix.setValues(0, len(matrices), [coin.SbMatrix(each) for each in matrices])
        points.point.setValues(0, len(corners), corners)
        line_set.numVertices.setValues(0, len(lengths), lengths)
        copies.addChild(points)
        copies.addChild(line_set)
        node.addChild(copies)
    return node
