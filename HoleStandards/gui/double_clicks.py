"""A double click on a hole in the 3D view, or on a callout or a hole table on a page, opens its editor."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import cache, partial
from typing import Any

import FreeCAD
import FreeCADGui

from ..core.errors import HoleError
from ..drawing.types import CALLOUT, HOLE_TABLE
from ..features.document.objects import DocumentObject, is_live, type_of
from .commands.base import load
from .widgets.qt import NAME_OF_VIEW, Qt, QtCore, QtWidgets

_PAGE = "TechDrawGui::QGVPage"


def watch(_: DocumentObject) -> None:
    """From the first of our objects on, since there is nothing to edit without one."""
    _watcher().look_soon()


@cache
def _watcher() -> _DoubleClicks:
    return _DoubleClicks(FreeCADGui.getMainWindow())


class _DoubleClicks(QtCore.QObject):
    def __init__(self, main_window: Any) -> None:
        super().__init__(main_window)
        self._main_window = main_window  # kept, or the handles on its children would lapse
        self._area = main_window.findChild(QtWidgets.QMdiArea)
        self._on_release: Callable[[], None] | None = None
        self._later = QtCore.QTimer(self)
        self._later.setSingleShot(True)
        self._later.timeout.connect(self._watch_views)
        self._area.subWindowActivated.connect(self.look_soon)

    def look_soon(self, *_: object) -> None:
        self._later.start(0)

    def _watch_views(self) -> None:
        for canvas in self._area.findChildren(QtWidgets.QGraphicsView):
            canvas.viewport().installEventFilter(self)

    def eventFilter(self, viewport: Any, event: Any) -> bool:
        if event.type() == QtCore.QEvent.MouseButtonDblClick:
            is_plain = event.button() == event.buttons() == Qt.LeftButton and event.modifiers() == Qt.NoModifier
            self._on_release = _editor_at(viewport, event) if is_plain and _is_free() else None
        elif event.type() == QtCore.QEvent.MouseButtonRelease and self._on_release is not None:
            # Only when FreeCAD has dealt with this click, which the editor would else take for its own.
            QtCore.QTimer.singleShot(0, self._on_release)
            self._on_release = None
        return False


def _is_free() -> bool:
    document = FreeCAD.ActiveDocument
    return document is not None and not (document.Recomputing or FreeCADGui.Control.activeDialog())


def _editor_at(viewport: Any, event: Any) -> Callable[[], None] | None:
    canvas = viewport.parentWidget()
    spot = event.position().toPoint() if hasattr(event, "position") else event.pos()
    if canvas.inherits(_PAGE):
        annotation = _annotation_at(canvas, spot)
        return None if annotation is None else partial(_edit_annotation, annotation)
    view = FreeCADGui.activeView()
    if not hasattr(view, "getObjectInfo"):
        return None
    ratio = viewport.devicePixelRatioF()
    hit = view.getObjectInfo((round(spot.x() * ratio), round((viewport.height() - 1 - spot.y()) * ratio)))
    if not hit or "Object" not in hit:
        return None
    return partial(_edit_hole, FreeCAD.getDocument(hit["Document"]).getObject(hit["Object"]), hit["Component"])


def _annotation_at(canvas: Any, spot: Any) -> DocumentObject | None:
    for item in canvas.items(spot):
        name = item.data(NAME_OF_VIEW)
        obj = FreeCAD.ActiveDocument.getObject(name) if name and isinstance(name, str) else None
        if obj is not None and type_of(obj) in (CALLOUT, HOLE_TABLE):
            return obj
    return None


def _edit_annotation(annotation: DocumentObject) -> None:
    if is_live(annotation) and _is_free():
        load("HoleStandards.gui.drawing.options_panel:edit")([annotation])


def _edit_hole(solid: DocumentObject, element: str) -> None:
    if not (is_live(solid) and _is_free() and any(map(type_of, solid.Document.Objects))):
        return
    with suppress(HoleError):
        owner = load("HoleStandards.features.picking.hole_owner:owner_of")(solid, element.rpartition(".")[2])
        if owner is not None and hasattr(owner.ViewObject.Proxy, "doubleClicked"):
            FreeCADGui.Selection.clearSelection()
            load("HoleStandards.gui.hole_panel.launch:bring_forward")(owner.Document)
            owner.ViewObject.doubleClicked()
