"""Tells the panel when something other than itself changes the document."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ...features.document.events import Listener
from ...features.document.objects import DocumentObject
from ...features.hole_feature.properties import INPUTS
from ..widgets.qt import single_shot
from .mode import PlacingState
from .preview import Preview

Action = Callable[[], object]


class PreviewWatcher(Listener):
    """Listens to the document while the hole panel is open, and passes over the preview's own changes."""

    def __init__(
        self,
        preview: Preview,
        place: PlacingState,
        changed: Action,
        edited: Action,
        lost: Callable[[bool], object],
        closing: Action,
    ) -> None:
        """`edited` tells of a change to the holes in the property editor.

        `lost` is called when the preview or its stock is gone, with whether only the preview has been undone.
        """
        self._edited = edited
        self._preview, self._place, self._changed, self._closing = preview, place, changed, closing
        # A document must not be changed from within its own undo or deletion.
        self._later = single_shot(self._report_loss)
        self._lost, self._is_undone = lost, False
        self.listen()

    def stop(self) -> None:
        """Stop listening, and drop a report that is waiting."""
        self._later.stop()
        self.stop_listening()

    def slotDeletedDocument(self, document: Any) -> None:
        if document is self._preview.document:
            self._closing()

    def slotChangedObject(self, obj: DocumentObject, name: str) -> None:
        if not self._is_foreign(obj.Document) or name == "Visibility" or self._later.isActive():
            return
        if obj not in self._preview.features or name == "Placement":
            self._changed()
        elif (name in INPUTS or name == "ExpressionEngine") and not (obj.Document.Transacting or "Remove" in obj.State):
            self._edited()

    def slotCreatedObject(self, obj: DocumentObject) -> None:
        self.slotChangedObject(obj, "")

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        if self._is_foreign(obj.Document) and obj in (self._place.stock(), *self._preview.features):
            self._later.start(0)

    def slotUndoDocument(self, document: Any) -> None:
        self.slotRedoDocument(document)
        if self._is_foreign(document):
            self._is_undone = document.RedoNames == [self._preview.title]

    def slotRedoDocument(self, document: Any) -> None:
        if self._is_foreign(document):
            self._is_undone = False
            self._preview.note_undo()
            self._later.start(0)

    def _report_loss(self) -> None:
        # A recompute's progress bar lets the event loop run.
        if self._preview.document.Recomputing:
            self._later.start(50)
        else:
            self._lost(self._is_undone)

    def _is_foreign(self, document: Any) -> bool:
        return document is self._preview.document and not self._preview.is_working
