"""Annotations that are on no page, as an undo in the middle of a recompute leaves them."""

from __future__ import annotations

from ... import compat
from ...features.document.objects import DocumentObject
from ..counting import holes_of
from ..types import CALLOUT, HOLE_TAGS
from ..view.navigation import attached_to, page_of


def bring_back(annotation: DocumentObject) -> None:
    """Put it on the page of its view if it is on none, and with a table its tags."""
    view = annotation.Proxy.view(annotation)
    page = None if view is None else page_of(view)
    strays = [obj for obj in (annotation, *attached_to(annotation, HOLE_TAGS)) if page_of(obj) is None]
    if page is not None and strays:
        with compat.views_not_snapping():
            page.Views = [*page.Views, *strays]
        for obj in strays:
            obj.touch()


def gather_callouts(view: DocumentObject) -> None:
    """Bring back the view's stray callouts. Those that have lost their holes, or repeat another, are deleted."""
    callouts = [obj for obj in attached_to(view, CALLOUT) if hasattr(obj.Proxy, "artwork")]
    strays = [callout for callout in callouts if page_of(callout) is None]
    if not strays:
        return
    taken = {index for callout in callouts if callout not in strays for index in holes_of(callout)}
    for callout in strays:
        holes = holes_of(callout)
        if holes and taken.isdisjoint(holes):
            taken.update(holes)
            bring_back(callout)
        else:
            view.Document.removeObject(callout.Name)
