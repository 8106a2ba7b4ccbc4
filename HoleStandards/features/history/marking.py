"""Which holes a thread mark is on today, and what it says of them."""

from __future__ import annotations

from dataclasses import dataclass, replace

from FreeCAD import Vector

from ... import compat, core
from ...core.errors import HoleError
from ...core.i18n import tr
from ...core.model import Hole, Thread
from ...core.placing.identity import Census, Spot, find_again
from ...core.profile import seats_depth
from ...core.rules.registry import kind_of
from ...core.rules.threaded_holes import threaded
from ...core.standards.thread_bores import bore_range, drawn_thread
from ...geometry.kernel.tolerances import IMPORT_TOLERANCE
from ...geometry.placed import PlacedHole
from ...geometry.provenance.drawn_threads import depth_of_seats
from ...geometry.provenance.reconcile import MARK, Intent, reconcile
from ..document.objects import FORMAT_VERSION, DocumentObject, type_of
from ..document.parts import part_frame, shape_of
from .lineage import spot_of

THREAD_MARK = "ThreadMark"


@dataclass(frozen=True)
class Marking:
    """A mark's thread and its holes. Each hole is entered at the thread's end, and is None if it is gone."""

    thread: str
    depth: float | None
    thread_class: str | None
    left_hand: bool
    holes: list[PlacedHole | None]

    def hole(self, placed: PlacedHole) -> Hole:
        """`placed.hole` with the thread, or HoleError if that cannot be cut in it."""
        hole, thread = placed.hole, core.thread(self.thread, self.thread_class, self.left_hand)
        _check_bore(hole, thread)
        depth = self._depth_in(placed, thread)
        _check_below_seats(hole, thread, depth)
        bare = Hole(hole.diameter, depth=hole.depth, one_wall=hole.one_wall, compensation=hole.compensation)
        return threaded(bare, replace(thread, depth=depth))

    def _depth_in(self, placed: PlacedHole, thread: Thread) -> float | None:
        """None for a thread that goes through."""
        hole = placed.hole
        if hole.depth is None:
            stops_short = self.depth is not None and self.depth < placed.length - IMPORT_TOLERANCE
            return self.depth if stops_short else None
        if self.depth is not None:
            if self.depth > hole.depth + IMPORT_TOLERANCE:
                message = tr("The thread is {thread:g} mm deep, but the hole only {hole:g} mm. Give at most that.")
                raise HoleError(message.format(thread=self.depth, hole=hole.depth), "depth")
            return self.depth
        if drawn := drawn_thread(hole.near_seats, thread):
            return drawn.depth
        usual = _usual_depth(hole.depth, thread)
        if usual < seats_depth(hole.near_seats) + thread.pitch:  # the run-out would leave none
            return hole.depth
        return usual


def _check_below_seats(hole: Hole, thread: Thread, depth: float | None) -> None:
    seat = depth_of_seats(hole.near_seats, thread)
    if depth is not None and depth < seat + IMPORT_TOLERANCE:
        message = tr("The thread is {thread:g} mm deep, but its bore only starts at {seat:g} mm. Give more than that.")
        if hole.depth is None:
            message += " " + tr("Or mark the hole at its other end.")
        raise HoleError(message.format(thread=depth, seat=round(seat, 3)), "depth")


def _check_bore(hole: Hole, thread: Thread) -> None:
    least, most = bore_range(thread)
    if not thread.taper and abs(hole.diameter - thread.major) < 10 * IMPORT_TOLERANCE:
        message = tr(
            "{thread} cannot be tapped in a ⌀{bore:g} mm bore, which is the thread's outside diameter: the callout "
            "would order that drill. Change the bore to {least:.2f} to {most:.2f} mm, or choose another thread."
        )
        raise HoleError(message.format(thread=thread.designation, bore=hole.diameter, least=least, most=most), "thread")
    if not least <= hole.diameter <= most:
        message = tr(
            "{thread} cannot be tapped in a ⌀{bore:g} mm bore: it needs one of {least:.2f} to {most:.2f} mm. "
            "Choose another thread, or change the bore."
        )
        raise HoleError(message.format(thread=thread.designation, bore=hole.diameter, least=least, most=most), "thread")


def _usual_depth(drilled: float, thread: Thread) -> float:
    """What the standard run-out leaves of a blind hole; all of it where no such rule applies."""
    try:
        usual = core.hole("tapped", thread.designation, depth=drilled).thread
    except HoleError:
        return drilled
    return usual.depth if usual and usual.depth else drilled


def entered_along(placed: PlacedHole, direction: Vector) -> PlacedHole:
    """A through hole is turned round, with its seats, if it runs the other way."""
    if placed.hole.depth is not None or placed.direction.dot(direction) >= 0:
        return placed
    hole = replace(placed.hole, near_seats=placed.hole.far_seats, far_seats=placed.hole.near_seats)
    far_end = placed.position + placed.direction * placed.length
    return replace(placed, position=far_end, direction=-placed.direction, hole=hole)


def marks_on(obj: DocumentObject) -> list[DocumentObject]:
    """Oldest first, so that a later mark on the same hole wins."""
    marks = {each.ID: each for each in obj.InList if type_of(each) == THREAD_MARK and each.Target is obj}
    return [marks[number] for number in sorted(marks) if marks[number].FormatVersion <= FORMAT_VERSION]


def remembered_spots(mark: DocumentObject) -> list[Spot]:
    """Where a mark last saw its holes, in the part's own coordinates."""
    rows = zip(mark.Lineages, mark.Positions, mark.Directions, mark.Lengths, mark.FaceNames, strict=True)
    return [
        Spot(lineage, tuple(position), tuple(position + direction * length), wall_name=name)
        for lineage, position, direction, length, name in rows
    ]


def spots_in(target: DocumentObject, holes: list[PlacedHole]) -> list[Spot]:
    """They have no likeness: a thread is never handed to a hole just because it looks the same."""
    to_part, shape = part_frame(target).inverse(), shape_of(target)
    return [
        spot_of(placed, to_part, wall_name="" if placed.lineage else compat.lasting_name(shape, placed.faces[0]))
        for placed in holes
    ]


def marking_of(mark: DocumentObject, holes: list[PlacedHole]) -> Marking:
    """`holes` are those of the mark's target, without any of the marks on it."""
    turn = part_frame(mark.Target).Rotation
    places = find_again(remembered_spots(mark), spots_in(mark.Target, holes), Census(mark.HolesInPart))
    found: list[PlacedHole | None] = []
    for index, way in zip(places, mark.Directions, strict=True):
        if index is None or _has_new_purpose(holes[index], mark):
            found.append(None)
        else:
            found.append(entered_along(holes[index], turn.multVec(way)))
    return Marking(mark.Thread, mark.Depth.Value or None, mark.ThreadClass or None, mark.LeftHand, found)


def _has_new_purpose(placed: PlacedHole, mark: DocumentObject) -> bool:
    """A mark on a body comes after all its features, but must not thread what a later one made a clearance hole of."""
    if kind_of(placed.hole).purpose == "unknown" or placed.lineage in mark.Lineages:
        return False
    maker = mark.Document.getObject(placed.feature)
    return maker is not None and maker.ID > mark.ID and placed.hole.thread is None


def check_marking(obj: DocumentObject, marking: Marking, unmarked: list[Intent]) -> None:
    """Raises HoleError unless `obj`, read with this marking, has the thread in each of its holes."""
    holes = list(filter(None, marking.holes))
    kinds = {(placed.hole, placed.length): placed for placed in holes}
    made = {key: marking.hole(placed) for key, placed in kinds.items()}
    intents = [_intent(placed, made[placed.hole, placed.length]) for placed in holes]
    tapped: set[str] = set()
    for placed in reconcile(shape_of(obj), unmarked + intents):
        if placed.hole.thread:
            tapped.update(placed.faces)
    for placed in holes:
        if tapped.isdisjoint(placed.faces):
            message = tr(
                "{thread} would not reach the bore of the hole at {point}. "
                "Give another depth, or mark the hole at its other end."
            )
            point = tuple(round(part, 3) + 0.0 for part in placed.position)
            raise HoleError(message.format(thread=marking.thread, point=point), "depth")


def _intent(placed: PlacedHole, hole: Hole, mark_name: str = "") -> Intent:
    return Intent(PlacedHole(placed.position, placed.direction, hole, feature=mark_name), MARK, placed.length)


def marked_intents(obj: DocumentObject, marks: list[DocumentObject], unmarked: list[Intent]) -> list[Intent]:
    """What the marks on `obj` say of its holes. Holes that are gone, or no longer suit, are left out."""
    if not marks:
        return []
    holes = reconcile(shape_of(obj), unmarked)
    intents = []
    for mark in marks:
        marking = marking_of(mark, holes)
        made: dict[tuple[Hole, float], Hole | None] = {}
        for placed in filter(None, marking.holes):
            key = placed.hole, placed.length
            if key not in made:
                try:
                    made[key] = marking.hole(placed)
                except HoleError:  # the mark reports this when it is recomputed
                    made[key] = None
            if hole := made[key]:
                intents.append(_intent(placed, hole, mark.Name))
    return intents
