"""A thread that the user declares on holes that are already there. It changes no geometry."""

from __future__ import annotations

import math
from contextlib import suppress
from typing import Any

from FreeCAD import Vector

from .. import core
from ..core.errors import HoleError
from ..core.i18n import noop, tr
from ..core.quantities import checked_flag
from ..geometry.placed import PlacedHole
from . import fasteners, machining
from .document.objects import (
    HIDDEN,
    OUTPUT,
    DocumentObject,
    Proxy,
    add_property,
    assign,
    is_automatic,
    is_live,
    type_of,
)
from .document.parts import part_frame
from .history import thread_text
from .history.intents import History
from .history.lineage import lineages_of
from .history.marking import THREAD_MARK, Marking, check_marking, marking_of, remembered_spots, spots_in
from .hole_feature.expressions import check_expressions
from .operations.find import checked_shape
from .operations.holes_to_mark import holes_to_mark, unmarked_holes
from .operations.model_marked import model_marking

_INPUTS = ("Target", "Thread", "Depth", "ThreadClass", "LeftHand")


class ThreadMark(Proxy):
    """The document object. It finds its holes again at each recompute, and fails if they no longer suit."""

    TYPE = THREAD_MARK

    def add_properties(self, obj: DocumentObject) -> None:
        """The thread's own, and hidden ones that remember its holes."""
        add_property(obj, "LinkGlobal", "Target", "Thread", noop("The part that the holes are in"))
        add_property(obj, "String", "Thread", "Thread", noop("The thread, such as M8 or 1/4-20"))
        add_property(obj, "Length", "Depth", "Thread", noop("Depth of the full thread; zero for as deep as it can go"))
        add_property(obj, "String", "ThreadClass", "Thread", noop("Tolerance class of the thread, such as 6H or 2B"))
        add_property(obj, "Bool", "LeftHand", "Thread", noop("A left-hand thread"))
        tip = noop("Kept so that the marked holes can be found again")
        for kind, name in (
            ("VectorList", "Positions"),
            ("VectorList", "Directions"),
            ("FloatList", "Lengths"),
            ("StringList", "Identities"),
            ("StringList", "Lineages"),
            ("StringList", "FaceNames"),
            ("Integer", "HolesInPart"),
        ):
            add_property(obj, kind, name, "Holes", tip, flags=HIDDEN | OUTPUT)
        if len(obj.Lineages) != len(obj.Identities):
            obj.Lineages = lineages_of(obj.Identities, obj)
        tip = noop("The label until it is renamed")
        add_property(obj, "String", "AutomaticLabel", "Thread", tip, flags=HIDDEN | OUTPUT)
        is_older = bool(obj.Positions) and not hasattr(obj, "TappedDepth")
        machining.add_machining_properties(obj, is_mark=True)
        if is_older and obj.Target is not None:
            with suppress(HoleError):  # its recompute reports that
                machining.store_for_mark(obj, marking_of(obj, unmarked_holes(obj.Target)))
        fasteners.fitter.listen()

    def rebuild(self, obj: DocumentObject) -> None:
        """Find the holes again. Raises HoleError if one is gone or no longer suits the thread."""
        if obj.Target is None:
            raise HoleError(tr("The part that this thread was marked on is gone. Delete the mark."), "holes")
        check_expressions(obj, ["Depth"], "Thread")
        holes = unmarked_holes(obj.Target)
        marking = marking_of(obj, holes)
        _remember(obj, marking.holes, len(holes))
        if gone := marking.holes.count(None):
            message = tr(
                "{gone} of the {count} holes marked {thread} can no longer be found in {part}. "
                "Delete the mark, and mark those that are left."
            )
            count, part = len(marking.holes), obj.Target.Label
            raise HoleError(message.format(gone=gone, count=count, thread=obj.Thread, part=part), "holes")
        check_marking(obj.Target, marking, History().unmarked(obj.Target))
        machining.store_for_mark(obj, marking)

    def changed(self, obj: DocumentObject, name: str) -> None:
        """Keep the label, the class, the hand and the drawings in step with an edit."""
        if name in _INPUTS:
            _tell_drawings(obj)
        if name == "Thread":
            _relabel(obj)
        if name in ("Thread", "ThreadClass", "LeftHand") and hasattr(obj, "LeftHand"):
            thread_text.reconcile(obj, "Thread", name)

    def onBeforeChange(self, obj: DocumentObject, name: str) -> None:
        # FreeCAD clears an object's links as it deletes it, and that is the only notice that every version gives.
        if name == "Target" and obj.Document is not None and not (obj.Document.Restoring or obj.Document.Transacting):
            _tell_drawings(obj)


def mark_thread(
    obj: DocumentObject,
    holes: Any,
    thread: str,
    depth: float | None = None,
    thread_class: str | None = None,
    left_hand: bool = False,
    all_like: bool = False,
    modelled: bool = False,
    thread_clearance: float | None = None,
) -> DocumentObject:
    """Declare a thread in existing holes, and return the mark.

    `holes` is one or a list of: a hole from `find_holes`, the name of a face or edge of a hole, or a point in one.
    In a through hole, the thread starts at the end that was named or that the point is nearer to.
    `all_like` adds the part's other holes that have the same bore, end and seats, and no thread yet.
    With `modelled` the helix is cut, so a hole feature is made and returned in the mark's stead.
    """
    marking = plan_mark(obj, holes, thread, depth, thread_class, left_hand, all_like)
    if checked_flag(modelled, "modelled"):
        return model_marking(obj, marking, thread_clearance)
    if thread_clearance:
        raise HoleError(
            tr("A clearance widens a modelled thread. Model the helix, or leave it out."), "thread_clearance"
        )
    return make_mark(obj, marking)


def model_thread(mark: DocumentObject, thread_clearance: float | None = None) -> DocumentObject:
    """Cut the helix of a thread that is marked already. The hole feature that is returned replaces the mark."""
    if not is_live(mark) or type_of(mark) != THREAD_MARK:
        raise HoleError(tr("That is no thread mark. For a hole feature, switch on Modelled."), "mark")
    check_mark(mark)
    return model_marking(mark.Target, marking_of(mark, unmarked_holes(mark.Target)), thread_clearance)


def plan_mark(
    obj: DocumentObject,
    holes: Any,
    thread: str,
    depth: float | None = None,
    thread_class: str | None = None,
    left_hand: bool = False,
    all_like: bool = False,
) -> Marking:
    """What `mark_thread` would mark. It raises the same errors, and changes nothing."""
    checked_shape(obj)
    try:
        parsed = core.thread(thread, thread_class, left_hand)
    except HoleError as error:
        raise HoleError(str(error), "thread" if error.field == "size" else error.field) from None
    # A class or a hand may have been typed as part of the thread.
    if parsed != core.thread(parsed.designation, thread_class, left_hand):
        thread_class, left_hand = parsed.thread_class, parsed.left_hand
    depth = _clean_depth(depth)
    chosen = holes_to_mark(obj, holes, checked_flag(all_like, "all_like"))
    marking = Marking(parsed.designation, depth, thread_class, bool(left_hand), [*chosen])
    check_marking(obj, marking, History().unmarked(obj))
    return marking


def make_mark(obj: DocumentObject, marking: Marking) -> DocumentObject:
    """Add the mark that `plan_mark` has planned to the document."""
    count = len(unmarked_holes(obj))
    mark = obj.Document.addObject("App::FeaturePython", THREAD_MARK)
    ThreadMark().attach_to(mark)
    mark.Target, mark.Depth, mark.ThreadClass = obj, marking.depth or 0.0, marking.thread_class or ""
    mark.Thread, mark.LeftHand = marking.thread, marking.left_hand
    _remember(mark, marking.holes, count)
    machining.store_for_mark(mark, marking)
    return mark


def check_mark(mark: DocumentObject) -> None:
    """Raise the HoleError that a recompute of an edited mark would only report."""
    mark.Proxy.rebuild(mark)


def _clean_depth(depth: Any) -> float | None:
    value = getattr(depth, "Value", depth)
    if value is None:
        return None
    if isinstance(value, bool) or not isinstance(value, int | float) or not 0 < value < math.inf:
        raise HoleError(tr("A thread depth must be a length above zero, not {depth!r}.").format(depth=depth), "depth")
    return float(value)


def _remember(mark: DocumentObject, holes: list[PlacedHole | None], count: int) -> None:
    """Note where the holes are now. One that is gone keeps its last place, so that it is found if it comes back."""
    to_part, before = part_frame(mark.Target).inverse(), remembered_spots(mark)
    spots = iter(spots_in(mark.Target, [placed for placed in holes if placed]))
    rows = []
    for index, placed in enumerate(holes):
        if placed is None:
            spot = before[index].lost()
            place = mark.Positions[index], mark.Directions[index], mark.Lengths[index], ""
        else:
            spot = next(spots)
            place = Vector(spot.position), to_part.Rotation.multVec(placed.direction), placed.length, placed.identity
        rows.append((*place, spot.key, spot.wall_name))
    names = ("Positions", "Directions", "Lengths", "Identities", "Lineages", "FaceNames")
    for name, column in zip(names, zip(*rows, strict=True), strict=False):
        assign(mark, name, list(column))
    if None not in holes and mark.HolesInPart != count:
        mark.HolesInPart = count


def _relabel(mark: DocumentObject) -> None:
    """The label names the thread until the user renames it."""
    # The last label is remembered, since it may have been given in another language.
    if mark.Label == mark.Name or is_automatic(mark.Label, mark.AutomaticLabel or mark.Name):
        mark.Label = mark.AutomaticLabel = tr("{thread} thread mark").format(thread=mark.Thread)


def _tell_drawings(mark: DocumentObject) -> None:
    """A view depends on the part, not on its marks, so what we drew on that view would not be recomputed."""
    target = getattr(mark, "Target", None)
    for each in target.InListRecursive if target is not None else ():
        if type_of(each) and each.isDerivedFrom("TechDraw::DrawView"):
            each.touch()
