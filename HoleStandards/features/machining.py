"""Read-only properties with the figures that a CAM operation needs, whether they were given or derived."""

from __future__ import annotations

import math
from collections.abc import Sequence

from .. import core
from ..core.i18n import noop
from ..geometry.kernel.boundary import Boundary
from ..geometry.kernel.elements import face_index
from ..geometry.kernel.frames import plane_axes
from ..geometry.kernel.rays import Hit, Line, hits_along
from ..geometry.kernel.tolerances import IMPORT_PARALLEL, ON_FACE
from .document.objects import OUTPUT, READ_ONLY, DocumentObject, add_property, assign
from .document.parts import local_shape, stock_of
from .history.marking import Marking
from .hole_feature.record import hole_of

_OF_A_THREAD = {
    "TappedDepth": noop("From the face to the end of the full thread, or to where a through thread comes out"),
    "ThreadPitch": noop("Pitch of the thread, also of an inch thread"),
    "ThreadDiameter": noop("Major diameter of the thread that is cut"),
}
_OF_A_FEATURE = _OF_A_THREAD | {
    "FarTappedDepth": noop("From the far face to the end of the thread that starts there"),
    "FarPlungeDepth": noop("From the far face to the sharp point of the cone there"),
}
_LINES_ROUND_A_SLANTED_EXIT = 16
_BESIDE_WALL = 0.02


def add_machining_properties(obj: DocumentObject, is_mark: bool = False) -> None:
    """To a hole feature, or to a thread mark, which has no seats."""
    for name, tip in (_OF_A_THREAD if is_mark else _OF_A_FEATURE).items():
        add_property(obj, "Length", name, "Result", tip, flags=READ_ONLY | OUTPUT)


def store_for_holes(feature: DocumentObject, bottoms: Sequence[float]) -> None:
    """From what the feature last cut. `bottoms` are the depths of those of its holes that end in the material."""
    hole = hole_of(feature)
    thread, depth = _thread_of(hole.near_seats)
    if hole.thread is not None:
        thread = hole.thread
        depth = thread.depth or min(bottoms, default=None) or 0.0
        # Just outside the bore, which may be there already; at the thread's root if that one is wider.
        for diameter in (hole.diameter + hole.compensation + _BESIDE_WALL, thread.major):
            depth = depth or _way_through(feature, hole.one_wall, diameter / 2)
    _store_thread(feature, thread, depth)
    far_depth = hole.far_thread.depth if hole.far_thread else _thread_of(hole.far_seats)[1]
    assign(feature, "FarTappedDepth", far_depth or 0.0)
    assign(feature, "FarPlungeDepth", (hole.far and hole.far.plunge) or 0.0)


def store_for_mark(mark: DocumentObject, marking: Marking) -> None:
    """Holes that differ share the least depth of the blind threads, or else the greatest of the through ones."""
    threads = [(marking.hole(each).thread, each.length) for each in marking.holes if each is not None]
    blind = [thread.depth for thread, _ in threads if thread and thread.depth]
    depth = min(blind) if blind else max((length for _, length in threads), default=0.0)
    _store_thread(mark, threads[0][0] if threads else None, round(depth, 6))


def _store_thread(obj: DocumentObject, thread: core.Thread | None, depth: float) -> None:
    assign(obj, "TappedDepth", depth)
    assign(obj, "ThreadPitch", thread.pitch if thread else 0.0)
    assign(obj, "ThreadDiameter", thread.major if thread else 0.0)


def _thread_of(seats: Sequence[core.Seat]) -> tuple[core.Thread | None, float]:
    """That of the outermost step that has one, and its depth."""
    return next(((seat.thread, seat.thread.depth or seat.depth) for seat in seats if seat.thread), (None, 0.0))


def _way_through(feature: DocumentObject, one_wall: bool, radius: float) -> float:
    """How deep the last of the threads comes out, at this distance from its axis."""
    stock, missed = stock_of(feature), set(feature.MissedHoles)
    if stock is None:
        return 0.0
    records = zip(feature.HoleIdentities, feature.HolePositions, feature.HoleDirections, strict=True)
    axes = [(position, direction) for identity, position, direction in records if identity not in missed]
    boundary = Boundary(local_shape(stock).Faces)
    ends_at = feature.UpTo[1][0] if feature.End == "face" and feature.UpTo else ""
    last_face = face_index(ends_at) if ends_at.startswith("Face") else None

    def exits(lines: list[Line]) -> list[Hit | None]:
        return [_exit(hits, one_wall, last_face) for hits in hits_along(boundary, lines, ON_FACE)]

    across = {tuple(way): plane_axes(way)[0] * radius for way in {tuple(w): w for _, w in axes}.values()}
    found = exits([(point + across[tuple(way)], way) for point, way in axes])
    around = []
    for (point, way), hit in zip(axes, found, strict=True):
        if hit is None or hit.facing < 1 - IMPORT_PARALLEL**2:
            first, second = plane_axes(way)
            for step in range(_LINES_ROUND_A_SLANTED_EXIT):
                angle = math.tau * step / _LINES_ROUND_A_SLANTED_EXIT
                around.append((point + (first * math.cos(angle) + second * math.sin(angle)) * radius, way))
    return round(max((hit.depth for hit in found + exits(around) if hit), default=0.0), 6)


def _exit(hits: list[Hit], one_wall: bool, last_face: int | None) -> Hit | None:
    leaving = sorted(hit for hit in hits if hit.facing > 0)
    limit = min((hit.depth for hit in hits if hit.face == last_face), default=math.inf)
    leaving = [hit for hit in leaving if hit.depth < limit + ON_FACE]
    return leaving[0 if one_wall else -1] if leaving else None
