"""Wakes the display of threads for a document that has any. It is loaded at start, so it imports next to nothing."""

from __future__ import annotations

from typing import Any

from ...features.document.events import LoadListener
from ...features.document.objects import MARKER
from ..commands.base import load


class ThreadWatcher(LoadListener):
    """Redraws after each load, recompute, undo and redo."""

    def __init__(self) -> None:
        super().__init__()
        self._drawn: set[str] = set()

    def slotCreatedDocument(self, document: Any) -> None:
        super().slotCreatedDocument(document)
        self._drawn.discard(document.Name)

    def slotRecomputedDocument(self, document: Any) -> None:
        if getattr(document, "Temporary", False):
            return
        if document.Name in self._drawn or any(map(_may_matter, document.getDependentDocuments(False))):
            self._drawn.add(document.Name)
            load("HoleStandards.gui.threads.display:redraw")(document)

    loaded = slotUndoDocument = slotRedoDocument = slotRecomputedDocument


def _may_matter(document: Any) -> bool:
    return any(obj.Threaded if obj.TypeId == "PartDesign::Hole" else hasattr(obj, MARKER) for obj in document.Objects)
