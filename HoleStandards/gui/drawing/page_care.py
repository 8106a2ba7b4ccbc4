"""What an annotated page needs from the window: arrows that meet their holes, and views that can still be clicked."""

from __future__ import annotations

from contextlib import ExitStack
from functools import cache, partial
from typing import Any, NamedTuple

import FreeCAD
import FreeCADGui

from ... import compat
from ...drawing.follow import annotations_in
from ...drawing.page.sheet_set import notes_of, part_views_on
from ...drawing.sheet_notes import style_once
from ...drawing.types import HOLE_DIMENSION, HOLE_DRAWING
from ...drawing.view.navigation import GROUP, PAGE, holder_of
from ...features.document.events import Listener
from ...features.document.objects import DocumentObject, type_of
from ..widgets.qt import NAME_OF_VIEW, Qt, QtCore, QtWidgets
from . import undo_care

# 0.20 gives a new view its item a moment after the page has changed.
_SECOND_LOOK = 250  # ms


def watch(annotation: DocumentObject) -> None:
    undo_care.start()
    _keeper().look_soon(annotation.Document.Name, page_filled=True)


class _PageKeeper(Listener):
    def __init__(self) -> None:
        self._waiting: dict[str, bool] = {}
        self._unsnapped = ExitStack()
        self.listen()
        # A page that was saved as visible opens without a change to any property.
        self._main_window = FreeCADGui.getMainWindow()
        self._main_window.findChild(QtWidgets.QMdiArea).subWindowActivated.connect(self._window_activated)

    def _window_activated(self, *_: object) -> None:
        if FreeCAD.ActiveDocument is not None:
            self.look_soon(FreeCAD.ActiveDocument.Name, page_filled=True)

    def slotBeforeChangeObject(self, obj: DocumentObject, name: str) -> None:
        """Undo puts things back one by one, and 1.0 would snap a view to one that is not back yet."""
        if name in ("X", "Y") and obj.isDerivedFrom("TechDraw::DrawView") and obj.Document.Transacting:
            self._unsnapped.enter_context(compat.views_not_snapping())

    def slotUndoDocument(self, _: object) -> None:
        self._unsnapped.close()

    slotRedoDocument = slotUndoDocument

    def slotChangedObject(self, obj: DocumentObject, name: str) -> None:
        page_filled = name in ("Visibility", "Views") and obj.isDerivedFrom(PAGE)
        if page_filled or (name in ("X", "Y") and obj.isDerivedFrom("TechDraw::DrawView")):
            self.look_soon(obj.Document.Name, page_filled)

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        """Undo takes a page out of its document but leaves its window open, where it can crash FreeCAD."""
        if obj.isDerivedFrom(PAGE) and obj.Document.Transacting and obj.ViewObject is not None:
            obj.ViewObject.hide()

    def look_soon(self, document_name: str, page_filled: bool) -> None:
        if not self._waiting:
            QtCore.QTimer.singleShot(0, self._look)
        self._waiting[document_name] = page_filled or self._waiting.get(document_name, False)

    def _look(self) -> None:
        self._unsnapped.close()
        waiting, self._waiting = self._waiting, {}
        for name, document in FreeCAD.listDocuments().items():
            if name in waiting and document.Restoring:
                # FreeCAD's progress bar runs the event loop while a document loads.
                QtCore.QTimer.singleShot(_SECOND_LOOK, partial(self.look_soon, name, waiting[name]))
                continue
            annotations = annotations_in(document) if name in waiting else []
            for notes in (obj for obj in annotations if type_of(obj) == HOLE_DRAWING):
                style_once(notes)
            _undo_snaps(annotations)
            if annotations and waiting[name]:
                dressing = _dressing_for(document, annotations)
                _dress(dressing)
                QtCore.QTimer.singleShot(_SECOND_LOOK, partial(_dress, dressing))


@cache
def _keeper() -> _PageKeeper:
    return _PageKeeper()


def _undo_snaps(annotations: list[DocumentObject]) -> None:
    views = {view.Name: view for obj in annotations if (view := obj.Proxy.view(obj)) is not None}
    for view in (*views.values(), *annotations):
        compat.undo_snap(holder_of(view, GROUP) or view)


class _Dressing(NamedTuple):
    """The names of the objects whose graphics items need each change."""

    overlays: set[str]  # tags and thread lines cover their view, and would take its clicks
    unframed: set[str]  # their frames and labels would cover figures
    unlabelled: set[str]  # views that have ordinates where their label would be


def _dressing_for(document: DocumentObject, annotations: list[DocumentObject]) -> _Dressing:
    sheets = [page for page in document.findObjects(PAGE) if notes_of(page) is not None]
    on_sheets = {view.Name for page in sheets for view in page.Views}
    overlays = {obj.Name for obj in annotations if not obj.Proxy.TAKES_ROOM}
    unframed = {obj.Name for obj in annotations if type_of(obj) == HOLE_DIMENSION or obj.Name in on_sheets}
    return _Dressing(overlays, overlays | unframed, {view.Name for view in part_views_on(sheets)})


def _dress(dressing: _Dressing) -> None:
    for canvas in undo_care.canvases() if any(dressing) else ():
        for item in canvas.items():
            name = item.data(NAME_OF_VIEW)
            if name in dressing.overlays:
                item.setAcceptedMouseButtons(Qt.NoButton)
                item.setAcceptHoverEvents(False)
            if name in dressing.unframed:
                # Our lines reach outside their item's box, so a repaint of part of the window would rub them out.
                canvas.setViewportUpdateMode(QtWidgets.QGraphicsView.FullViewportUpdate)
                _hide_children(item, compat.VIEW_FRAME_ITEMS)
                # Redo forgets what lay on top, which could leave our lines under a view's white faces.
                if not item.zValue():
                    item.setZValue(1 if item.parentItem() is None else compat.UNDER_THE_EDGES)
            elif name in dressing.unlabelled:
                _hide_children(item, compat.VIEW_FRAME_ITEMS[:1])


def _hide_children(item: Any, types: tuple[int, ...]) -> None:
    for child in item.childItems():
        if child.type() in types:
            child.setOpacity(0)
