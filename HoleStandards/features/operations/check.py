"""Check the holes of any solid, alone or against the part that it bolts to."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, cached_property
from itertools import chain
from typing import Any

import Part
from FreeCAD import Units, Vector

from ... import core
from ...compat import unnamed_shape_of
from ...core.checks import history_checks, hole_checks, joint_checks
from ...core.checks.edge_checks import check_edge
from ...core.checks.findings import Finding, Surroundings, Thresholds, Wording
from ...core.checks.ranking import rank
from ...core.errors import HoleError
from ...core.i18n import noop, tr
from ...core.quantities import checked_flag
from ...geometry.inspection.facets import Faceted
from ...geometry.inspection.joint import JointPart, pairings
from ...geometry.inspection.measured_holes import MeasuredHole, measurements_of
from ...geometry.inspection.nut_pockets import pockets_through
from ...geometry.placed import PlacedHole
from ..document.objects import OUTPUT, DocumentObject, add_property, require_live
from ..document.parts import between, global_placement, whole_part
from ..document.preferences import Setting
from ..document.progress import is_large, progress
from ..history.flat_faults import flat_faults
from .check_history import CutHistory
from .check_patterns import faulty_copies, unsound_patterns
from .check_threads import missing_threads
from .find import unfollowed
from .open_slots import open_slots

_USUAL = Thresholds()
# fmt: off
THRESHOLDS: dict[str, Setting[Any]] = {
    "wall_ratio": Setting(
        "CheckWallRatio", _USUAL.wall_ratio, noop("Wall to an edge, in diameters"),
        noop("A thinner wall beside the bore, or the thread's major diameter, is reported"), bounds=(0, 10)),
    "least_wall": Setting(
        "CheckLeastWall", _USUAL.least_wall, noop("Thinnest wall beside a hole or its seat"),
        noop("Applies where it is more than the wall in diameters"), bounds=(0, 100), is_length=True),
    "edge_advice": Setting(
        "CheckEdgeAdvice", _USUAL.edge_advice, noop("Advise on edge distance"),
        noop("Also list holes whose wall is sound, but which are nearer an edge than is customary")),
    "edge_ratio": Setting(
        "CheckEdgeRatio", _USUAL.edge_ratio, noop("Advised centre to edge, in bore diameters"),
        noop("The advice lists a hole that is nearer than this to an edge, a pocket or a step"), bounds=(0, 10)),
    "countersink_share": Setting(
        "CheckCountersinkShare", _USUAL.countersink_share, noop("Deepest countersink, as a share of the wall"),
        noop("A deeper countersink is reported as a knife edge"), bounds=(0.1, 1)),
    "engagement_ratio": Setting(
        "CheckEngagementRatio", _USUAL.engagement_ratio, noop("Thread length, in screw diameters"),
        noop("One suits steel. Aluminium and plastics need about two"), bounds=(0, 10)),
    "floor_ratio": Setting(
        "CheckFloorRatio", _USUAL.floor_ratio, noop("Floor under a blind hole, in bore diameters"),
        noop("Measured from the drill point"), bounds=(0, 10)),
    "least_floor": Setting(
        "CheckLeastFloor", _USUAL.least_floor, noop("Thinnest floor under any blind hole"),
        noop("Applies where it is more than the floor in bore diameters"), bounds=(0, 100), is_length=True),
    "tool_room_ratio": Setting(
        "CheckToolRoomRatio", _USUAL.tool_room_ratio, noop("Room to insert a screw, in screw diameters"),
        noop("An overhang is reported if it is lower than the wall's thickness plus this"), bounds=(0, 100)),
    "largest_screw_hole": Setting(
        "CheckLargestScrewHole", _USUAL.largest_screw_hole, noop("Largest plain hole checked as a screw hole"),
        noop("A larger one is taken for a bore or a pocket"), bounds=(0, 10000), is_length=True),
}
# fmt: on
SETTINGS = tuple(THRESHOLDS.values())

_MARK = "NotchSensitive"


def check_holes(
    obj: DocumentObject, other: DocumentObject | None = None, edge_advice: bool | None = None
) -> list[Finding]:
    """What a checker would mark on the holes of `obj`, worst first; with `other`, also on the joint of the two.

    `edge_advice` adds the holes that are nearer an edge than is customary. By default the preferences say.
    """
    limits = Thresholds(**{name: setting.get() for name, setting in THRESHOLDS.items()})
    if edge_advice is not None:
        limits = replace(limits, edge_advice=checked_flag(edge_advice, "edge_advice"))
    words = Wording("mm" if Units.Quantity(10, Units.Length).getUserPreferred()[2] in ("mm", "cm", "m") else "in")
    shape = _solid_of(obj)
    with progress(tr("Checking holes"), is_large(shape)):
        part = _Part(obj, shape, limits, words)
        findings = [*part.own_findings()]
    if other is not None:
        mate = _Part(other, _solid_of(other), limits, words)
        if whole_part(other) is whole_part(obj):
            raise HoleError(tr("A joint needs two different parts. Pick the part that this one bolts to."), "other")
        findings += part.joint_findings(mate)
    return sorted(findings, key=lambda finding: (rank(finding), [round(x, 3) for x in finding.position]))


def mark_notch_sensitive(obj: DocumentObject, marked: bool = True) -> None:
    """Mark the part that `obj` belongs to as notch-sensitive or cyclically loaded. The mark is saved with it."""
    _solid_of(obj)
    part = _original(obj)
    tip = noop("The material is notch-sensitive, or the part is cyclically loaded")
    add_property(part, "Bool", _MARK, "HoleStandards", tip, flags=OUTPUT)
    setattr(part, _MARK, bool(marked))


def is_notch_sensitive(obj: DocumentObject) -> bool:
    """Whether the part that `obj` belongs to carries the mark of `mark_notch_sensitive`."""
    return bool(getattr(_original(obj), _MARK, False))


def _original(obj: DocumentObject) -> DocumentObject:
    """The object that stands for the whole part, also through links and Part's cuts and fillets."""
    while True:
        part = whole_part(obj).getLinkedObject()
        if part.isDerivedFrom("Part::Cut") or part.isDerivedFrom("Part::FilletBase"):
            part = part.Base or part
        if part is obj:
            return part
        obj = part


def _solid_of(obj: DocumentObject) -> Part.Shape:
    require_live(obj, "obj")
    shape = unnamed_shape_of(obj)
    if shape.isNull() or not shape.countElement("Solid"):
        message = tr("{label} has no solid to check. Pick a body or another solid, and recompute it first.")
        raise HoleError(message.format(label=obj.Label), "obj")
    return shape


class _Part:
    def __init__(self, obj: DocumentObject, shape: Part.Shape, limits: Thresholds, words: Wording) -> None:
        self.obj, self.limits, self.words = obj, limits, words
        self.shape = shape
        self.cuts = CutHistory(obj)
        self.holes, self.overlaps, self.absent = measurements_of(self.shape, self.cuts.intents, limits)
        self._describe = cache(core.describe)

    def own_findings(self) -> Iterator[Finding]:
        pockets = {placed.identity: placed for placed in pockets_through(self.shape, self.absent)}
        for placed in pockets.values():
            for finding in hole_checks.check_hole(placed.hole, Surroundings(placed.length), self.limits, self.words):
                yield self._about(finding, [placed])
        from_history = list(self._history_findings([each for each in self.absent if each.identity not in pockets]))
        yield from from_history
        yield from self._hole_findings(spoilt={finding.faces for finding in from_history})
        yield from self._overlap_findings()
        yield from self._first_classes()
        yield from self._missing_threads()
        # Reading the history once more is spared where a feature answers for every hole.
        is_known = all(each.placed.feature or each.is_fragment for each in self.holes)
        for lost in flat_faults(self.obj) if is_known else unfollowed(self.obj):
            yield Finding("thread-not-followed", lost.message, position=lost.position, features=(lost.feature,))

    def _hole_findings(self, spoilt: set[tuple[str, ...]]) -> Iterator[Finding]:
        """`spoilt` has the faces of a pattern's faulty copies. The skin left over one is no floor to thicken."""
        is_marked = is_notch_sensitive(self.obj)
        judged: dict[int, list[Finding]] = {}  # copies of a solid share their measurements
        for each in self.holes:
            if id(each.around) not in judged:
                judged[id(each.around)] = self._judge(each, is_marked)
            for finding in judged[id(each.around)]:
                if finding.code != "thin-floor" or each.placed.faces not in spoilt:
                    yield self._about(finding, [each.placed])

    def _judge(self, each: MeasuredHole, is_marked: bool) -> list[Finding]:
        if not each.is_fragment:
            return hole_checks.check_hole(self._with_head(each), each.around, self.limits, self.words, is_marked)
        if each.around.breakout and (broken := check_edge(each.placed.hole, each.around, self.limits, self.words)):
            return [broken]
        return []

    def _overlap_findings(self) -> Iterator[Finding]:
        for first, second, overlap in self.overlaps:
            # A screw that is modelled in a grazing hole shows that it is meant to bear on what lies in the other.
            if overlap.grazes and (first.holds_any(self._centres) or second.holds_any(self._centres)):
                continue
            finding = hole_checks.overlap(overlap.distance, overlap.needed, self.words, overlap.grazes, overlap.threads)
            yield self._about(finding, [first.placed, second.placed])

    def _history_findings(self, absent: list[PlacedHole]) -> Iterator[Finding]:
        """Points that missed, and what patterns have made of their holes."""
        explained = set()
        for pattern, copy in unsound_patterns(self.shape, self.cuts):
            explained |= {each.placed.identity for each, _ in self.cuts.copies[pattern]}
            finding = replace(history_checks.invalid_pattern(), position=copy.position, features=(copy.feature,))
            yield _named(finding, [pattern.Label])
        faces = {each.meant.identity: each.placed.faces for each in self.holes if each.meant}
        for copy, finding in faulty_copies(self.shape, self.cuts, self.words):
            if copy.identity not in explained:
                explained.add(copy.identity)
                yield self._about(finding, [replace(copy, faces=faces.get(copy.identity, ()))])
        for slot in open_slots(self.obj, self.cuts.intents):
            explained.add(slot.identity)
            yield self._about(history_checks.open_slot(), [slot])
        for missed in self.cuts.misses([placed for placed in absent if placed.identity not in explained]):
            yield self._about(history_checks.miss(), [missed])

    def _missing_threads(self) -> Iterator[Finding]:
        holes = [each.placed for each in self.holes if not each.is_fragment]
        for placed, meant in missing_threads(holes, self.cuts.intents):
            assert meant.hole.thread is not None
            finding = history_checks.missing_thread(self.cuts.label_of(meant.feature), meant.hole.thread.designation)
            yield self._about(finding, [replace(placed, feature=meant.feature)])
        for mark in self.cuts.failed_marks:
            yield _named(_at(history_checks.failed_mark(), [mark]), [self.cuts.label_of(mark.feature)])

    def _first_classes(self) -> Iterator[Finding]:
        """Once for each of Part Design's Holes, since one change mends all its holes."""
        by_feature: dict[tuple[str, str], list[PlacedHole]] = {}
        for each in self.holes:
            placed, thread = each.placed, each.placed.hole.thread
            if thread and thread.thread_class in history_checks.FIRST_CLASSES and self.cuts.is_built_in(placed):
                by_feature.setdefault((placed.feature, thread.thread_class), []).append(placed)
        for (feature, name), holes in by_feature.items():
            subject = tr("{hole} in {part}").format(hole=core.describe(holes[0].hole), part=self.cuts.label_of(feature))
            yield _named(_at(history_checks.first_class(name), holes), [subject])

    @cached_property
    def _centres(self) -> list[Vector]:
        if self.shape.countElement("Solid") == 1:
            return []
        return [solid.BoundBox.Center for solid in self.shape.Solids]

    def joint_findings(self, other: _Part) -> Iterator[Finding]:
        to_ours = between(other.obj, self.obj)
        for ours, theirs, offset in pairings(self._in_the_world(), other._in_the_world(), self.limits):
            if ours is not None and theirs is not None:
                finding = joint_checks.check_pair(ours.hole, theirs.hole, offset, self.words)
            else:
                finding = joint_checks.nothing_under()
            if finding is None:
                continue
            holes, names = [], []
            if ours is not None:
                holes.append(ours)
                names.append(self._name(ours))
                finding = _at(finding, [ours])
            if theirs is not None:
                holes.append(theirs)
                names.append(tr("{hole} in {part}").format(hole=self._name(theirs), part=whole_part(other.obj).Label))
                if ours is None:
                    finding = replace(finding, position=to_ours.multVec(theirs.position))
            yield _named(self._alike(finding, holes), names)

    def _in_the_world(self) -> JointPart:
        holes = [each.placed for each in self.holes if not each.is_fragment]
        return JointPart(Faceted(self.shape), holes, global_placement(self.obj))

    def _with_head(self, each: MeasuredHole) -> core.Hole:
        """Part Design's Hole names a screw that the solid cannot show."""
        hole = each.placed.hole
        if each.meant is None or hole.fastener or hole.near is None or hole.near.kind != "countersink":
            return hole
        return replace(hole, fastener=self.cuts.screws.get(each.meant.feature))

    def _name(self, placed: PlacedHole) -> str:
        return tr("{hole} at {point}").format(hole=self._describe(placed.hole), point=self.words.point(placed.position))

    def _about(self, finding: Finding, holes: Sequence[PlacedHole]) -> Finding:
        return _named(self._alike(_at(finding, holes), holes), [*map(self._name, holes)])

    def _alike(self, finding: Finding, holes: Sequence[PlacedHole]) -> Finding:
        kinds = sorted(self._describe(placed.hole) for placed in holes)
        return replace(finding, likeness="\n".join([*kinds, finding.likeness or finding.message]))


def _at(finding: Finding, holes: Sequence[PlacedHole]) -> Finding:
    faces = tuple(chain.from_iterable(placed.faces for placed in holes))
    features = tuple(dict.fromkeys(placed.feature for placed in holes if placed.feature))
    return replace(finding, position=holes[0].position, faces=faces, features=features)


def _named(finding: Finding, names: Sequence[str]) -> Finding:
    subject = names[0] if len(names) == 1 else tr("{one} and {other}").format(one=names[0], other=names[1])
    return replace(finding, message=f"{subject}: {finding.message}")
