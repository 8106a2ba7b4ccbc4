"""Puts annotated views back where they belong when a page has snapped them, so that the arrows meet their holes."""

from __future__ import annotations

from functools import cache

import FreeCAD

from ... import compat
from ...drawing.follow import annotations_in
from ...drawing.views import GROUP, PAGE, holder_of
from ...features.base import DocumentObject
from ..qt import QtCore


def watch(annotation: DocumentObject) -> None:
    if compat.VIEWS_SNAP_UNRECORDED:
        _watcher().look_soon(annotation.Document.Name)


class _Watcher:
    def __init__(self) -> None:
        self._documents: set[str] = set()
        FreeCAD.addDocumentObserver(self)

    def slotChangedObject(self, obj: DocumentObject, name: str) -> None:
        page_filled = name in ("Visibility", "Views") and obj.isDerivedFrom(PAGE)
        if page_filled or (name in ("X", "Y") and obj.isDerivedFrom("TechDraw::DrawView")):
            self.look_soon(obj.Document.Name)

    def look_soon(self, document_name: str) -> None:
        if not self._documents:
            QtCore.QTimer.singleShot(0, self._look)
        self._documents.add(document_name)

    def _look(self) -> None:
        names, self._documents = self._documents, set()
        for document in (document for name, document in FreeCAD.listDocuments().items() if name in names):
            annotations = annotations_in(document)
            views = {view.Name: view for obj in annotations if (view := obj.Proxy.view(obj)) is not None}
            for view in (*views.values(), *annotations):
                compat.undo_snap(holder_of(view, GROUP) or view)


@cache
def _watcher() -> _Watcher:
    return _Watcher()
