"""Listening to documents, and keeping answers about their objects until something changes (see `core.memo`)."""

from __future__ import annotations

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar

import FreeCAD

from ...core.memo import Memo
from .objects import DocumentObject

Answer = TypeVar("Answer")


class Listener:
    """Hears of every open document, through those of FreeCAD's `slot…` methods that a subclass has.

    Each slot costs a call of Python on every such event, so a listener is started only once it is needed.
    """

    _is_listening = False

    def listen(self) -> None:
        """Safe to repeat."""
        if not self._is_listening:
            self._is_listening = True
            FreeCAD.addDocumentObserver(self)

    def stop_listening(self, *_: Any) -> None:
        """Safe to repeat, and as the slot of any Qt signal."""
        if self._is_listening:
            self._is_listening = False
            FreeCAD.removeDocumentObserver(self)


class LoadListener(Listener):
    """FreeCAD tells Python of no finished load, but it activates a document after each."""

    def __init__(self) -> None:
        self._unseen: set[str] = set()

    def loaded(self, document: Any) -> None:
        """Called once for each document, when it is first found with objects in it."""
        raise NotImplementedError

    def slotCreatedDocument(self, document: Any) -> None:
        self._unseen.add(document.Name)

    def slotActivateDocument(self, _: Any) -> None:
        for name, document in FreeCAD.listDocuments().items():
            if name in self._unseen and document.Objects and not document.Restoring:
                self._unseen.discard(name)
                self.loaded(document)


def is_settled(document: Any) -> bool:
    """Whether a change is an edit, and not part of loading, pasting, undo or redo."""
    return document is not None and not (document.Restoring or document.Transacting or document.Importing)


class _Answers(Listener):
    """Decorates functions of one object. A change in any document counts, since links reach across."""

    def __init__(self, matters: Callable[[DocumentObject, str], bool]) -> None:
        self._memo, self._matters = Memo(), matters

    def __call__(self, question: Callable[[DocumentObject], Answer]) -> Callable[[DocumentObject], Answer]:
        @wraps(question)
        def ask(obj: DocumentObject) -> Answer:
            self.listen()
            return self._memo.answer((question, obj.FullName), lambda: question(obj))

        return ask

    def slotChangedObject(self, obj: DocumentObject, name: str = "") -> None:
        if self._memo and self._matters(obj, name):
            self._memo.forget()

    slotCreatedObject = slotDeletedObject = slotChangedObject

    def slotDeletedDocument(self, _: object) -> None:
        self._memo.forget()

    slotUndoDocument = slotRedoDocument = slotAbortTransaction = slotDeletedDocument


def _is_on_a_drawing(obj: DocumentObject) -> bool:
    return bool(obj.TypeId.startswith("TechDraw::"))


# What is only written as an annotation is drawn or moved. Nothing that is kept depends on these.
_AS_DRAWN = frozenset(("Symbol", "EditableTexts", "Footprint", "X", "Y", "Offset", "Grip", "LockPosition", "Label")) | {
    "Surroundings",
    "AutomaticLabel",
    "HoleCount",
    "Warning",
}


def _matters_to_drawings(obj: DocumentObject, name: str) -> bool:
    is_of_a_symbol = name in ("Scale", "ScaleType") and obj.TypeId.startswith("TechDraw::DrawViewSymbol")
    return not (is_of_a_symbol or (name in _AS_DRAWN and _is_on_a_drawing(obj)))


kept_until_a_model_changes = _Answers(lambda obj, _: not _is_on_a_drawing(obj))
kept_until_a_drawing_changes = _Answers(_matters_to_drawings)
