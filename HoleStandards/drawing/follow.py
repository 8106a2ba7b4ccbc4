"""Keeps annotations in step with changes that FreeCAD's recompute does not pass on to them."""

from __future__ import annotations

from functools import cache

import FreeCAD

from .. import compat
from ..features.base import FORMAT_VERSION, DocumentObject, type_of
from ..features.stock import HOLES
from .types import PROXIES
from .views import GROUP, PAGE, holder_of

_SYMBOL = "TechDraw::DrawViewSymbol"
_VIEWS = ("TechDraw::DrawViewPart", "TechDraw::DrawProjGroup", "TechDraw::DrawViewClip")
_MAPPING = ("Scale", "ScaleType", "Rotation", "Direction", "XDirection", "AnchorPoint", "Radius")

_COSMETIC = ("Visibility", "Label", "Label2")

_awaiting: set[str] = set()


@cache
def start() -> None:
    FreeCAD.addDocumentObserver(_Observer())


def annotations_in(document: DocumentObject) -> list[DocumentObject]:
    """Those that this version of the add-on can redraw."""
    return [
        obj
        for obj in document.findObjects(_SYMBOL)
        if type_of(obj) in PROXIES and hasattr(obj.Proxy, "artwork") and obj.FormatVersion <= FORMAT_VERSION
    ]


def undo_snaps_soon(document_name: str) -> None:
    """A page that has just been filled may show a view or its annotations a little off, and the arrows would miss."""
    if document_name not in _awaiting:
        _awaiting.add(document_name)
        compat.once_drawn(lambda: _undo_snaps(document_name))


def _undo_snaps(document_name: str) -> None:
    _awaiting.discard(document_name)
    document = FreeCAD.listDocuments().get(document_name)
    annotations = [] if document is None else annotations_in(document)
    views = {view.Name: view for obj in annotations if (view := obj.Proxy.view(obj)) is not None}
    for view in (*views.values(), *annotations):
        compat.undo_snap(holder_of(view, GROUP) or view)


def _is_settled(document: DocumentObject | None) -> bool:
    return document is not None and not (document.Restoring or document.Transacting or document.Importing)


class _Observer:
    def slotChangedObject(self, obj: DocumentObject, name: str) -> None:
        if name in ("X", "Y", *_MAPPING) and any(map(obj.isDerivedFrom, _VIEWS)):
            if _is_settled(obj.Document):
                (_follow_position if name in "XY" else _follow_mapping)(obj)
        elif name in ("Visibility", "Views") and obj.isDerivedFrom(PAGE):
            undo_snaps_soon(obj.Document.Name)
        elif name not in _COSMETIC and type_of(obj) == HOLES:
            # Mating holes in one part set the position tolerance of another, which does not depend on them.
            _touch_all(obj.Document)

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        document = obj.Document
        if not _is_settled(document):
            return
        if type_of(obj):
            _touch_all(document)
        # A page that is being deleted removes its own contents.
        if not any(page.Removing for page in document.findObjects(PAGE)):
            dependants = {child.Name for child in obj.InList if type_of(child) in PROXIES and _serves(child, obj)}
            for name in dependants:
                document.removeObject(name)


def _serves(annotation: DocumentObject, obj: DocumentObject) -> bool:
    return any(getattr(annotation, name, None) == obj for name in ("View", "Table"))


def _touch_all(document: DocumentObject) -> None:
    if _is_settled(document) and not document.Recomputing:
        for obj in annotations_in(document):
            obj.touch()


def _dependants(view: DocumentObject) -> list[DocumentObject]:
    views = [view, *getattr(view, "Views", ())]
    return [obj for obj in annotations_in(view.Document) if obj.Proxy.view(obj) in views]


def _follow_position(view: DocumentObject) -> None:
    """Dragging a view starts no recompute, and neither does a group that arranges its members."""
    for obj in _dependants(view):
        was_touched = "Touched" in obj.State
        with compat.views_not_snapping():
            obj.Proxy.move(obj)
        if not was_touched:
            obj.purgeTouched()
        undo_snaps_soon(view.Document.Name)


def _follow_mapping(view: DocumentObject) -> None:
    if not view.Document.Recomputing:
        for obj in _dependants(view):
            obj.touch()
            # An automatic scale is chosen after the recompute has ended.
            if view.ScaleType == "Automatic":
                obj.recompute()
