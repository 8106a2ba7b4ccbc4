"""The holes of a document object: what its solid shows, and what its history adds."""

from __future__ import annotations

from typing import TypeVar

import Part

from ...compat import unnamed_shape_of
from ...core.i18n import tr
from ...core.memo import Memo
from ...core.quantities import checked_flag
from ...geometry.placed import PlacedHole
from ...geometry.provenance.helices import held_to_helices, plain_of
from ...geometry.provenance.reconcile import reconcile
from ..document.events import kept_until_a_model_changes
from ..document.objects import DocumentObject, require_live
from ..document.parts import real_part, shape_of
from ..document.progress import is_large, progress
from ..history.flat_faults import flat_faults
from ..history.intents import History
from ..history.lost_threads import Unfollowed, lost_threads

__all__ = ["Unfollowed", "checked_shape", "find_holes", "history_of", "marks_of", "unfollowed"]

AnyHistory = TypeVar("AnyHistory", bound=History)


def find_holes(obj: DocumentObject, slots: bool = False) -> list[PlacedHole]:
    """Every round hole and teardrop in the final solid, and with `slots` every slot too.

    They are in the coordinates of `obj.Shape`. An object with no solid has none.
    """
    require_live(obj, "target")
    checked_flag(slots, "slots")
    shape = unnamed_shape_of(obj)
    with progress(tr("Finding holes"), is_large(shape)):
        holes = [] if shape.isNull() else reconcile(shape, history_of(obj, History).intents(obj), slots)
        plain = plain_of(unnamed_shape_of(real_part(obj))) if holes and real_part(obj) is not obj else None
    return holes if plain is None else held_to_helices(plain, holes)


def unfollowed(obj: DocumentObject) -> list[Unfollowed]:
    """The features that have left holes of the final solid without a thread that they may well have, or misshapen."""
    require_live(obj, "target")
    return [] if unnamed_shape_of(obj).isNull() else lost_threads(obj) + flat_faults(obj)


def marks_of(obj: DocumentObject) -> list[DocumentObject]:
    """The thread marks that `find_holes(obj)` reads. It depends on nothing else that `obj` does not link to."""
    history = History()
    history.intents(obj)
    return history.marks


def history_of(obj: DocumentObject, kind: type[AnyHistory]) -> AnyHistory:
    """A reading of the documents to ask about `obj`. All links to one part share theirs, and so read that part once."""
    original = obj.getLinkedObject()
    return kind() if original is obj else _histories(original).answer(kind.__name__, kind)


@kept_until_a_model_changes
def _histories(original: DocumentObject) -> Memo:
    return Memo()


def checked_shape(obj: DocumentObject) -> Part.Shape:
    """The shape of an object, or a clear error if the object is gone."""
    require_live(obj, "target")
    return shape_of(obj)
