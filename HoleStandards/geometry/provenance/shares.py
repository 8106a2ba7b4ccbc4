"""Share a history out among the copies of a solid. Copies that were drilled alike then need only one answer."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import NamedTuple, TypeVar

import numpy as np
import Part
from FreeCAD import Rotation

from ...core.memo import Memo
from ..kernel.boxes import Boxes, stretch_within
from ..kernel.centreline import points_down
from ..kernel.elements import face_index
from ..kernel.tolerances import IMPORT_TOLERANCE
from ..kernel.vectors import as_array, dots, vector
from ..placed import PlacedHole
from ..recognise import Recognition
from ..recognition.steps import FINISH, START
from ..solid_copies import SolidCopy, solid_copies_in
from .claims import Intent

Answer = TypeVar("Answer")

# How far a drill may pass beside the box of the passages' axes and still be on one of them, in mm.
_BESIDE = 0.5
_MOST_HISTORIES = 16


class _History(NamedTuple):
    """The intents that some copies have in common, as the original would have them, and the answers so far."""

    intents: list[Intent]  # with its place in this list as each one's identity
    answers: Memo


@dataclass(frozen=True)
class Share:
    """One copy of a solid, and those intents of the whole shape that come near its passages."""

    copy: SolidCopy
    rows: list[int]  # their places among all
    _all: Sequence[Intent]
    _history: _History

    def answer(self, question: Callable[..., Answer], *arguments: Hashable, upside_down: bool = False) -> Answer:
        """`question(recognition, intents, *arguments)` in the original, asked once for all copies with this share."""

        def work_out() -> Answer:
            original = self.copy.original.upside_down if upside_down else self.copy.original
            return question(original, self._history.intents, *arguments)

        return self._history.answers.answer((question, arguments, upside_down), work_out)

    def turns_over(self, placed: PlacedHole) -> bool:
        """Whether the upper end of a hole of the original is its lower end in this copy."""
        return points_down(placed.direction) != points_down(self._rotation.multVec(placed.direction))

    @cached_property
    def _rotation(self) -> Rotation:
        return self.copy.placement.Rotation

    def row_of(self, placed: PlacedHole) -> int:
        """The place, among all the intents, of the one that a hole of the original is named after."""
        return self.rows[int(placed.identity.partition("+")[0])]

    def meant_by(self, placed: PlacedHole) -> PlacedHole:
        """What the whole shape's history meant to cut, for a hole of the original that is named after it."""
        return self._all[self.row_of(placed)].placed

    def carried(self, placed: PlacedHole) -> PlacedHole:
        """A hole of the original as it is in this copy: in its place, on its faces, and under its own name."""
        _, placement, faces_before = self.copy
        identity = lineage = ""
        if placed.identity:
            meant = self.meant_by(placed)
            further_wall = placed.identity.lstrip("0123456789")
            identity = meant.identity and meant.identity + further_wall
            lineage = meant.lineage and meant.lineage + further_wall
        changes = {
            "position": placement.multVec(placed.position),
            "direction": self._rotation.multVec(placed.direction),
            "faces": tuple([f"Face{faces_before + face_index(name) + 1}" for name in placed.faces]),
            "identity": identity,
            "lineage": lineage,
        }
        if placed.sideways is not None:
            changes["sideways"] = self._rotation.multVec(placed.sideways)
        return PlacedHole(**vars(placed) | changes)  # twice as quick as `replace`


def shares_of(shape: Part.Shape, intents: Sequence[Intent]) -> list[Share]:
    """One for each solid of a shape. None at all if it has no copies, and is better read whole."""
    copies = solid_copies_in(shape)
    if not copies:
        return []
    positions = as_array(intent.placed.position for intent in intents)
    directions = as_array(intent.placed.direction for intent in intents)
    reaches = np.array([intent.reach for intent in intents])
    shares = []
    for copy in copies:
        box = copy.original.memo.answer(_box_of_axes, partial(_box_of_axes, copy.original))
        histories = copy.original.memo.answer(_History, partial(Memo, _MOST_HISTORIES))
        matrix = np.reshape(copy.placement.toMatrix().A, (4, 4))
        starts, along = (positions - matrix[:3, 3]) @ matrix[:3, :3], directions @ matrix[:3, :3]
        rows = _reaching(box, starts, along, reaches)
        own = [intents[row] for row in rows]
        lines = np.hstack([starts[rows], along[rows]])
        key = (lines.round(7) + 0.0).tobytes(), *map(_without_place_or_name, own)
        shares.append(Share(copy, rows, intents, histories.answer(key, partial(_history_on, lines, own))))
    return shares


def are_apart(shares: Sequence[Share], used: Iterable[Iterable[int]]) -> bool:
    """Whether no intent was used by two solids, as a drill through both is. `used` has places in each share."""
    taken: set[int] = set()
    for share, places in zip(shares, used, strict=True):
        rows = {share.rows[place] for place in places}
        if not taken.isdisjoint(rows):
            return False
        taken |= rows
    return True


def _box_of_axes(recognition: Recognition) -> Boxes | None:
    ends = []
    for passage in recognition.passages:
        ends += [passage.axis.at(passage.station(START)), passage.axis.at(passage.station(FINISH))]
    points = as_array(ends)
    return (points.min(axis=0), points.max(axis=0)) if ends else None


def _reaching(box: Boxes | None, starts: np.ndarray, along: np.ndarray, reaches: np.ndarray) -> list[int]:
    """The rows of the drills that get into a box. One that stops at it, as in a stack of plates, does not."""
    if box is None or not len(starts):
        return []
    low, high = box
    enters, leaves = stretch_within((low - _BESIDE, high + _BESIDE), starts, along)
    rows = np.flatnonzero(enters <= leaves)
    middle, half = dots((low + high) / 2 - starts[rows], along[rows]), np.abs(along[rows]) @ (high - low) / 2
    is_reached = (middle + half > IMPORT_TOLERANCE) & (middle - half < reaches[rows] - IMPORT_TOLERANCE)
    return list(rows[is_reached].tolist())


def _without_place_or_name(intent: Intent) -> Hashable:
    placed = intent.placed
    return placed.hole, placed.feature, placed.role, intent.source, intent.reach, intent.is_filled, intent.opening


def _history_on(lines: np.ndarray, intents: list[Intent]) -> _History:
    """The intents at other positions and directions, each named by its place in the list."""
    moved = []
    for place, (intent, line) in enumerate(zip(intents, lines, strict=True)):
        placed = replace(intent.placed, position=vector(line[:3]), direction=vector(line[3:]), identity=str(place))
        moved.append(replace(intent, placed=placed))
    return _History(moved, Memo())
