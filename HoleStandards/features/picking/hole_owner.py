"""Which of our objects is edited to change the hole that a face or an edge belongs to."""

from __future__ import annotations

import re

from ...geometry.kernel.vectors import are_parallel
from ...geometry.picked_elements import TOUCHING
from ...geometry.placed import PlacedHole
from ...geometry.provenance.claims import MARK, Intent
from ..document.objects import DocumentObject, type_of
from ..document.parts import shape_of
from ..history.intents import History
from ..operations.find import find_holes
from .picked_holes import hole_of_element


def owner_of(obj: DocumentObject, element: str) -> DocumentObject | None:
    """The mark that gives the hole its thread, or else the hole feature that cut it or its original."""
    if not re.fullmatch("(Face|Edge)[0-9]+", element) or not shape_of(obj).Solids:
        return None
    seen = hole_of_element(obj, element, slots=True)
    if seen is None:
        return None
    for placed in find_holes(obj, slots=True):
        if set(placed.faces) & set(seen.faces):
            marks = [it.placed.feature for it in History().intents(obj) if _threads(it, placed)]
            for name in (*reversed(marks), placed.feature):
                owner = obj.getLinkedObject().Document.getObject(name) if name else None
                if owner is not None and type_of(owner):
                    return owner
    return None


def _threads(intent: Intent, placed: PlacedHole) -> bool:
    """A later feature may have made another hole of one that was marked."""
    meant, thread = intent.placed, placed.hole.thread
    if intent.source != MARK or thread is None or meant.hole.thread is None:
        return False
    if meant.hole.thread.designation != thread.designation:
        return False
    if not are_parallel(tuple(meant.direction), tuple(placed.direction)):
        return False
    start = (meant.position - placed.position).dot(placed.direction)
    ends = start, start + meant.direction.dot(placed.direction) * intent.reach
    is_alongside = min(ends) < placed.length - TOUCHING and max(ends) > TOUCHING
    return bool(is_alongside and meant.position.distanceToLine(placed.position, placed.direction) < TOUCHING)
