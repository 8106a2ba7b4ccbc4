"""A preview that the user has undone stays behind as a step that Redo brings back."""

from __future__ import annotations

from typing import Any

from ...features.document.events import Listener
from ..widgets.qt import single_shot


class UndonePreview(Listener):
    """Recomputes whenever that step is redone or undone again, since a preview leaves out what is built on it."""

    def __init__(self, document: Any, title: str, names: list[str]) -> None:
        """`names` are those of the previewed features and of their body."""
        self._document, self._title, self._names = document, title, names
        # A document must not be changed from within its own undo.
        self._later = single_shot(self._recompute)
        self._is_done = False
        self.listen()

    def slotRedoDocument(self, document: Any) -> None:
        if document is self._document and document.UndoNames[:1] == [self._title]:
            self._is_done = True
            self._later.start(0)

    def slotUndoDocument(self, document: Any) -> None:
        if document is self._document and self._is_done and document.RedoNames[:1] == [self._title]:
            self._later.start(0)

    def slotCommitTransaction(self, document: Any) -> None:
        """A new step takes away all that could be redone."""
        if document is self._document and not self._is_done and self._title not in document.RedoNames:
            self.stop_listening()

    def slotDeletedDocument(self, document: Any) -> None:
        if document is self._document:
            self._later.stop()
            self.stop_listening()

    def _recompute(self) -> None:
        for obj in filter(None, map(self._document.getObject, self._names)):
            obj.touch()
        self._document.recompute()
