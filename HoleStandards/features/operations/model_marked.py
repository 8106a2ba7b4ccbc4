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
from ...geometry.recognise import in_its_own_wall, rim_at
from ..document.objects import DocumentObject
from ..document.parts import shape_of
from ..history.marking import Marking
from .rework import Proposal, make_proposed


def model_marking(obj: DocumentObject, marking: Marking, clearance: object = None) -> DocumentObject:
    """The last of the features that cut it, of which there is one for each kind of hole among those marked."""
    groups: dict[str, Proposal] = {}
    kind = "tapped"
    for placed in filter(None, marking.holes):
        meant = marking.hole(placed)
        kind, options = meant.kind, _options(obj, placed, meant)
        rim = rim_at(shape_of(obj), placed)
        if rim is None:
            raise HoleError(tr("There is no round hole there. Pick a face with holes in it, a rim or a bore."), "holes")
        group = groups.setdefault(repr(options), Proposal(meant.size, options, placed.hole.diameter))
        group.holes.append(placed)
        group.references.append(rim)
    shared = {"modelled": True, "thread_clearance": clearance, "left_hand": marking.left_hand or None}
    return make_proposed(obj, kind, list(groups.values()), shared | {"thread_class": marking.thread_class})[-1]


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
