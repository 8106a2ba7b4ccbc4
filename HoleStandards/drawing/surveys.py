"""`find_holes`, asked once for all the annotations of a part until anything in a model changes."""

from __future__ import annotations

from functools import cache

import FreeCAD

from ..features.base import DocumentObject
from ..features.survey import find_holes
from ..geometry.placed import PlacedHole


def holes_of(source: DocumentObject) -> list[PlacedHole]:
    known = _surveys().known
    if source.FullName not in known:
        known[source.FullName] = find_holes(source)
    return known[source.FullName]


class _Surveys:
    def __init__(self) -> None:
        self.known: dict[str, list[PlacedHole]] = {}
        FreeCAD.addDocumentObserver(self)

    def slotChangedObject(self, obj: DocumentObject, _: str = "") -> None:
        if self.known and not obj.TypeId.startswith("TechDraw::"):
            self.known.clear()

    slotCreatedObject = slotDeletedObject = slotChangedObject

    def slotDeletedDocument(self, _: object) -> None:
        self.known.clear()

    slotUndoDocument = slotRedoDocument = slotAbortTransaction = slotDeletedDocument


@cache
def _surveys() -> _Surveys:
    return _Surveys()
