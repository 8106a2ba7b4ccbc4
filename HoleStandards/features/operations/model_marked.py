"""The helix of a marked thread. A mark has no solid, so a hole feature reworks its holes as they are."""

from __future__ import annotations

from typing import Any

from ... import core
from ...core.errors import HoleError
from ...core.i18n import tr
from ...core.rules.matching import ending_to_keep
from ...core.standards.thread_bores import drawn_thread
from ...geometry.kernel.tolerances import IMPORT_TOLERANCE
from ...geometry.placed import PlacedHole
from ...geometry.recognise import hole_at, in_its_own_wall, rim_at
from ..document.objects import DocumentObject
from ..document.parts import later_moves, latest_result, part_frame, shape_of, whole_part
from ..history.marking import Marking, marking_of
from .find import marks_of
from .holes_to_mark import unmarked_holes
from .rework import Proposal, make_proposed


def model_marking(obj: DocumentObject, marking: Marking, clearance: object = None) -> DocumentObject:
    """The last of the features that cut it, of which there is one for each kind of hole among those marked.

    They follow the part's newest feature, and replace every mark that has no other holes.
    """
    part, move = latest_result(obj), later_moves(obj)
    places = {_place(placed.moved(move)) for placed in marking.holes if placed}
    replaced = [mark for mark in marks_of(part) if _places_of(mark, part) <= places]
    groups: dict[str, Proposal] = {}
    kind = "tapped"
    for placed in filter(None, marking.holes):
        meant = marking.hole(placed)
        rim = rim_at(shape_of(part), placed.moved(move))
        today = hole_at(shape_of(part), rim) if rim else None
        if rim is None or today is None:
            raise HoleError(tr("There is no round hole there. Pick a face with holes in it, a rim or a bore."), "holes")
        kind, options = meant.kind, _options(part, today, meant)
        group = groups.setdefault(repr(options), Proposal(meant.size, options, placed.hole.diameter))
        group.holes.append(today)
        group.references.append(rim)
    shared = {"modelled": True, "thread_clearance": clearance, "left_hand": marking.left_hand or None}
    features = make_proposed(part, kind, list(groups.values()), shared | {"thread_class": marking.thread_class})
    for mark in replaced:
        mark.Document.removeObject(mark.Name)
    return features[-1]


def _place(placed: PlacedHole) -> tuple[float, ...]:
    """The same from either end."""
    return tuple(round(part + 1e-5, 2) for part in placed.middle)


def _places_of(mark: DocumentObject, part: DocumentObject) -> set[object]:
    """Of a mark's holes in the shape of `part`; None for those that are gone or in another part."""
    if whole_part(mark.Target) is not whole_part(part):
        return {None}
    move = part_frame(part).multiply(part_frame(mark.Target).inverse())
    return {placed and _place(placed.moved(move)) for placed in marking_of(mark, unmarked_holes(mark.Target)).holes}


def _options(obj: DocumentObject, placed: PlacedHole, meant: core.Hole) -> dict[str, Any]:
    """Those that leave the hole's bore and its end as they are."""
    assert meant.thread is not None
    if drawn_thread(placed.hole.near_seats, meant.thread):
        message = tr(
            "This {thread} is drawn as a step at its major diameter, which leaves nothing to cut a helix in. "
            "Fill the step first, or mark the thread without its helix."
        )
        raise HoleError(message.format(thread=meant.thread.designation), "modelled")
    usual = core.hole(meant.kind, meant.size)
    options: dict[str, Any] = {}
    if abs(usual.diameter - meant.diameter) > IMPORT_TOLERANCE:
        options["diameter"] = meant.diameter
    if meant.thread.depth is not None:
        options["thread_depth"] = meant.thread.depth
    if meant.compensation:
        options["compensation"] = meant.compensation
    return options | ending_to_keep(in_its_own_wall(shape_of(obj), placed), usual, options)
