"""What the history of a part meant to cut, as far as the checks need it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cache, cached_property
from itertools import filterfalse

from FreeCAD import Vector

from ... import core
from ...geometry.inspection.checked_holes import checked_holes_of
from ...geometry.placed import PlacedHole
from ...geometry.provenance.helices import plain_reading
from ...geometry.provenance.reconcile import MARK, OURS, PART_DESIGN, Intent
from ..document.objects import DocumentObject, is_suppressed, type_of
from ..document.parts import HOLES, is_body_feature, part_frame
from ..history.intents import History
from ..history.marking import marks_on
from ..hole_feature.record import hole_of, missed_points
from .find import history_of

_MISSED = "missed"
_FLAT_HEADS = ("flat-head", "socket-flat-head")
_SCREW_SERIES = ("ISOMetricProfile", "ISOMetricFineProfile", "UNC", "UNF", "UNEF")


class _HistoryWithMisses(History):
    """Carries the points that missed the part along with the holes, through every move and copy."""

    def __init__(self) -> None:
        super().__init__()
        self.steps: dict[str, DocumentObject] = {}  # by Name; links can lead into other documents
        self.labels: dict[str, str] = {}

    def unmarked(self, obj: DocumentObject) -> list[Intent]:
        if is_body_feature(obj):
            self.steps[obj.Name] = obj
        self.labels[obj.Name] = obj.Label
        intents = super().unmarked(obj)
        if type_of(obj) != HOLES or not obj.MissedHoles or is_suppressed(obj):
            return intents
        hole = hole_of(obj)
        down = Vector(0, 0, -1)
        missed = (PlacedHole(point, down, hole, identity=_MISSED, feature=obj.Name) for point in missed_points(obj))
        return intents + [Intent(placed, OURS) for placed in missed]

    def marked(self, obj: DocumentObject, unmarked: list[Intent]) -> list[Intent]:
        """A point that missed is no hole to be marked. A mark that fails on a hole is carried as a miss."""
        intents = super().marked(obj, list(filterfalse(_is_miss, unmarked)))
        for mark in marks_on(obj):
            to_part, self.labels[mark.Name] = part_frame(obj), mark.Label
            reached = [intent.placed.position for intent in intents if intent.placed.feature == mark.Name]
            if len(reached) < len(mark.Positions):
                points = [to_part.multVec(point) for point in mark.Positions]
                lost = next((it for it in points if not any(it.isEqual(other, 1e-3) for other in reached)), points[0])
                placed = PlacedHole(lost, Vector(0, 0, -1), core.Hole(1.0), identity=_MISSED, feature=mark.Name)
                intents.append(Intent(placed, MARK, 0.0))
        return intents


class CutHistory:
    """What a part's features meant to cut, with the points that missed, the screws, and each pattern's copies."""

    def __init__(self, obj: DocumentObject) -> None:
        self._history = history_of(obj, _HistoryWithMisses)
        self.screws: dict[str, core.Fastener | None] = {}  # by the Name of each built-in Hole
        # For each pattern, its copies, each with the identity that it has there.
        self.copies: dict[DocumentObject, list[tuple[Intent, str]]] = {}
        self._missed: list[PlacedHole] = []
        self.failed_marks: list[PlacedHole] = []  # each at a hole that it does not thread
        self.intents: list[Intent] = []  # as `find_holes` has them
        for intent in self._history.intents(obj):
            self._add(intent)

    def _add(self, intent: Intent) -> None:
        placed = intent.placed
        if _is_miss(intent):
            (self.failed_marks if intent.source == MARK else self._missed).append(placed)
            return
        self.intents.append(intent)
        if intent.source == MARK:
            return
        if intent.source == PART_DESIGN and placed.feature not in self.screws:
            self.screws[placed.feature] = _flat_head_in(self._history.steps.get(placed.feature))
        if self._has_patterns and "/" in placed.identity and (made := self._maker(placed)) and "/" in made[1]:
            self.copies.setdefault(self._history.steps[made[0]], []).append((intent, made[1]))

    @cached_property
    def _has_patterns(self) -> bool:
        return any(step.isDerivedFrom("PartDesign::Transformed") for step in self._history.steps.values())

    def made_by(self, feature: DocumentObject) -> dict[str, Intent]:
        """The cuts in a feature's own solid, by identity."""
        return {intent.placed.identity: intent for intent in self._history.intents(feature) if not _is_miss(intent)}

    def is_built_in(self, placed: PlacedHole) -> bool:
        """Whether Part Design's own Hole made it."""
        return placed.feature in self.screws

    def label_of(self, name: str) -> str:
        """What the tree calls the feature with this Name."""
        return self._history.labels.get(name, name)

    def misses(self, absent: Sequence[PlacedHole]) -> list[PlacedHole]:
        """Those that cut nothing. One that is `absent` from the part may also have been cut away or filled later."""
        absent_from = cache(self._absent_from)
        return self._missed + [
            placed for placed in absent if (made := self._maker(placed)) and made[1] in absent_from(made[0])
        ]

    def _maker(self, placed: PlacedHole) -> tuple[str, str] | None:
        """The pattern or the built-in Hole that made it, and its identity there. Ours report their own misses."""
        for step in re.finditer(r"(\w+)(\[[^/]*\]/|:)", placed.identity):
            maker = self._history.steps.get(step[1])
            if maker is not None and any(map(maker.isDerivedFrom, ("PartDesign::Transformed", "PartDesign::Hole"))):
                return maker.Name, placed.identity[step.start() :]
        return None

    def _absent_from(self, name: str) -> set[str]:
        feature = self._history.steps[name]
        if feature.Shape.isNull():
            return set()
        meant = [intent.placed for intent in self.made_by(feature).values()]
        return {placed.identity for placed in checked_holes_of(plain_reading(feature.Shape), [], meant)[1]}


def _is_miss(intent: Intent) -> bool:
    return intent.placed.identity.endswith(_MISSED)


def _flat_head_in(feature: DocumentObject | None) -> core.Fastener | None:
    """The smallest standard flat head of the size that a built-in clearance Hole names."""
    if feature is None or getattr(feature, "ThreadType", "") not in _SCREW_SERIES or feature.Threaded:
        return None
    screws = []
    for kind in _FLAT_HEADS:
        try:
            screws.append(core.hole(kind, feature.ThreadSize.partition("x")[0]).fastener)
        except core.HoleError:
            continue  # no such head of this size
    return min(filter(None, screws), key=lambda screw: screw.head_diameter or 0.0, default=None)
