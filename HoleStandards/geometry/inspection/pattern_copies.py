"""What became of a pattern's copy of a hole. It is the first hole's tool moved, whatever the stock is like there."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

import Part
from FreeCAD import Vector

from ...compat import without_element_names
from ..kernel.elements import is_valid
from ..kernel.tolerances import IMPORT_TOLERANCE
from ..placed import PlacedHole
from ..provenance.claims import Intent
from ..provenance.helices import plain_shape
from ..provenance.shares import shares_of
from ..recognise import Recognition, recognition_of
from ..recognition.describe import is_entrance
from ..recognition.passages import Passage
from ..solid_copies import originals_in
from .checked_holes import is_bore_of, passages_of

_JUST_INSIDE = 0.01
# Open CASCADE compares every two wires of a face, which takes seconds when there are more than this.
_MOST_WIRES = 150


class CopyAsCut(NamedTuple):
    """A cut as the solid shows it."""

    starts_open: bool
    ends_open: bool  # with nothing left in its way, unless it is to stop at the first wall
    near_depth: float | None  # from each face to the bore; None if there is no bore, or no face
    far_depth: float | None


def copies_as_cut(shape: Part.Shape, cuts: list[Intent]) -> list[CopyAsCut | None]:
    """What a shape shows of each cut; None for one that has left no passage."""
    shape = plain_shape(shape)
    shares = shares_of(shape, cuts)
    traces: list[CopyAsCut | None] = [None] * len(cuts)
    for share in shares:
        for row, trace in zip(share.rows, share.answer(_traces), strict=True):
            if trace is not None and traces[row] is not None:  # it goes through several solids
                return _traces(recognition_of(shape), cuts)
            traces[row] = trace or traces[row]
    return traces if shares else _traces(recognition_of(shape), cuts)


def _traces(recognition: Recognition, intents: list[Intent]) -> list[CopyAsCut | None]:
    traces = []
    for intent in intents:
        cut = intent.placed
        walls = passages_of(cut, recognition.passages_along(cut.position, cut.direction))
        traces.append(_trace(cut, walls) if walls else None)
    return traces


def _trace(cut: PlacedHole, walls: list[Passage]) -> CopyAsCut:
    first = walls[0]
    last = first if cut.hole.one_wall else walls[-1]
    entry, way_out = first.side_entered(cut.direction), -last.side_entered(cut.direction)
    ends_open = is_entrance(last, way_out)
    if ends_open and cut.hole.end == "through":
        ends_open = not last.has_material_beyond(way_out)
    near = _depth_to_bore(first, entry, cut) if cut.hole.near_seats else None
    far = _depth_to_bore(last, way_out, cut) if cut.hole.far_seats else None
    return CopyAsCut(first.end(entry).is_open, ends_open, near, far)


def _depth_to_bore(passage: Passage, side: int, cut: PlacedHole) -> float | None:
    bore = next((step for step in passage.inward(side) if is_bore_of(step, cut.hole)), None)
    if bore is None or not passage.end(side).is_open:
        return None
    return max(side * (passage.end(side).lowest - bore.station(side)), 0.0)


def is_cavity(cut: PlacedHole, before: Part.Shape, after: Part.Shape) -> bool:
    """Whether a cut that left no passage has hollowed out the stock from within, and not missed it."""
    point = cut.position + cut.direction * _JUST_INSIDE
    if before.isNull() or not before.BoundBox.isInside(point):
        return False
    above = cut.position - cut.direction * _JUST_INSIDE
    return _holds(before, above) and _holds(before, point) and not _holds(after, point)


def _holds(shape: Part.Shape, point: Vector) -> bool:
    return any(solid.isInside(point, IMPORT_TOLERANCE, False) for solid in without_element_names(shape).Solids)


def is_valid_solid(shape: Part.Shape) -> bool:
    """`isValid`, but of a face that is full of holes it asks only that the faces round it close up with it."""
    if shape.isNull() or not shape.countElement("Solid"):
        return False
    return all(each.memo.answer(_is_valid, partial(_is_valid, each.shape)) for each in originals_in(shape))


def _is_valid(shape: Part.Shape) -> bool:
    return all(shell.isClosed() for shell in shape.Shells) and is_valid(shape, _MOST_WIRES)
