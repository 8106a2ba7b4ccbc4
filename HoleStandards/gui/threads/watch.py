"""Wakes the display of threads for a document that has any. It is loaded at start, so it imports next to nothing."""

from __future__ import annotations

from typing import Any

import FreeCAD

from ...features.document.events import Listener
from ...features.document.objects import MARKER
from ..commands.base import load


class ThreadWatcher(Listener):
    """FreeCAD tells Python of no finished load, but it activates a document after each."""

    def __init__(self) -> None:
        self._unseen: set[str] = set()
        self._drawn: set[str] = set()

    def slotCreatedDocument(self, document: Any) -> None:
        self._unseen.add(document.Name)
        self._drawn.discard(document.Name)

    def slotActivateDocument(self, _: Any) -> None:
        for name, document in FreeCAD.listDocuments().items():
            if name in self._unseen and document.Objects and not document.Restoring:
                self._unseen.discard(name)
                self.slotRecomputedDocument(document)

    def slotRecomputedDocument(self, document: Any) -> None:
        if getattr(document, "Temporary", False):
            return
        if document.Name in self._drawn or any(map(_may_matter, document.getDependentDocuments(False))):
            self._drawn.add(document.Name)
            load("HoleStandards.gui.threads.display:redraw")(document)

    slotUndoDocument = slotRedoDocument = slotRecomputedDocument


def _may_matter(document: Any) -> bool:
    return any(obj.Threaded if obj.TypeId == "PartDesign::Hole" else hasattr(obj, MARKER) for obj in document.Objects)
