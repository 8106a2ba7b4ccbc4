"""Check the holes of any solid, alone or against the part that it bolts to."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import Part
from FreeCAD import Units

from .. import core
from ..core import checks, checks_joint
from ..core.checks_values import Finding, Surroundings, Thresholds, Wording
from ..core.errors import HoleError
from ..core.i18n import noop, tr
from ..geometry.inspection.facets import Faceted
from ..geometry.inspection.joint import JointPart, pairings
from ..geometry.inspection.measure import measure
from ..geometry.inspection.nut_pockets import pockets_through
from ..geometry.inspection.overlaps import overlaps
from ..geometry.inspection.sites import Site, sites_of
from ..geometry.placed import PlacedHole
from .base import OUTPUT, DocumentObject, add_property, require_live
from .check_history import Cuts
from .progress import is_large, progress
from .settings import Setting
from .stock import between, global_placement, shape_of, whole_part
from .survey import find_holes

_USUAL = Thresholds()
# fmt: off
THRESHOLDS = {
    "edge_ratio": Setting(
        "CheckEdgeRatio", _USUAL.edge_ratio, noop("Centre to edge, in bore diameters"),
        noop("A hole whose centre is nearer than this to an edge, a pocket or a step is reported"), bounds=(0, 10)),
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


def check_holes(obj: DocumentObject, other: DocumentObject | None = None) -> list[Finding]:
    """What a checker would mark on the holes of `obj`, worst first; with `other`, also on the joint of the two."""
    limits = Thresholds(**{name: setting.get() for name, setting in THRESHOLDS.items()})
    words = Wording("mm" if Units.Quantity(10, Units.Length).getUserPreferred()[2] in ("mm", "cm", "m") else "in")
    with progress(tr("Checking holes"), is_large(_solid_of(obj))):
        part = _Part(obj, limits, words)
        findings = [*part.own_findings()]
    if other is not None:
        mate = _Part(other, limits, words)
        if whole_part(other) is whole_part(obj):
            raise HoleError(tr("A joint needs two different parts. Pick the part that this one bolts to."), "other")
        findings += part.joint_findings(mate)
    rank = list(checks.TITLES)
    return sorted(findings, key=lambda finding: (rank.index(finding.code), [round(x, 3) for x in finding.position]))


def mark_notch_sensitive(obj: DocumentObject, marked: bool = True) -> None:
    """Mark the part that `obj` belongs to as notch-sensitive or cyclically loaded. The mark is saved with it."""
    _solid_of(obj)
    part = _original(obj)
    tip = noop("The material is notch-sensitive, or the part is cyclically loaded")
    add_property(part, "Bool", _MARK, "HoleStandards", tip, flags=OUTPUT)
    setattr(part, _MARK, bool(marked))


def is_notch_sensitive(obj: DocumentObject) -> bool:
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
    shape = shape_of(obj)
    if shape.isNull() or not shape.countElement("Solid"):
        message = tr("{label} has no solid to check. Pick a body or another solid, and recompute it first.")
        raise HoleError(message.format(label=obj.Label), "obj")
    return shape


class _Part:
    def __init__(self, obj: DocumentObject, limits: Thresholds, words: Wording) -> None:
        self.obj, self.limits, self.words = obj, limits, words
        shape = _solid_of(obj)
        self.solid = Faceted(shape)
        self.cuts = Cuts(obj)
        sites, self.absent = sites_of(shape, find_holes(obj), self.cuts.meant)
        self.sites = [site for site in sites if not (site.is_fragment and limits.is_bore(site.placed.hole))]

    def own_findings(self) -> Iterator[Finding]:
        limits, words, marked = self.limits, self.words, is_notch_sensitive(self.obj)
        pockets = {placed.identity: placed for placed in pockets_through(self.solid, self.absent)}
        for placed in pockets.values():
            findings = checks.check_hole(placed.hole, Surroundings(placed.length), limits, words)
            yield from (self._about(finding, [placed]) for finding in findings)
        for missed in self.cuts.misses([placed for placed in self.absent if placed.identity not in pockets]):
            yield self._about(checks.miss(), [missed])
        for site, around in zip(self.sites, measure(self.solid, self.sites, limits), strict=True):
            if not site.is_fragment:
                findings = checks.check_hole(self._with_head(site), around, limits, words, marked)
            else:
                findings = list(checks.check_edge(site.placed.hole, around, limits, words)) if around.breakout else []
            yield from (self._about(finding, [site.placed]) for finding in findings)
        for first, second, distance, needed in overlaps(self.sites):
            yield self._about(checks.overlap(distance, needed, words), [first.placed, second.placed])

    def joint_findings(self, other: _Part) -> Iterator[Finding]:
        to_ours = between(other.obj, self.obj)
        for ours, theirs, offset in pairings(self._in_the_world(), other._in_the_world(), self.limits):
            if ours is not None and theirs is not None:
                finding = checks_joint.check_pair(ours.hole, theirs.hole, offset, self.words)
            else:
                finding = checks_joint.nothing_under()
            if finding is not None:
                names = [self._name(ours)] if ours else []
                if theirs is not None:
                    names.append(
                        tr("{hole} in {part}").format(hole=self._name(theirs), part=whole_part(other.obj).Label)
                    )
                position = ours.position if ours else to_ours.multVec(theirs and theirs.position)
                yield _named(replace(finding, position=position, faces=ours.faces if ours else ()), names)

    def _in_the_world(self) -> JointPart:
        holes = [site.placed for site in self.sites if not site.is_fragment]
        return JointPart(self.solid, holes, global_placement(self.obj))

    def _with_head(self, site: Site) -> core.Hole:
        """Part Design's Hole names a screw that the solid cannot show."""
        hole = site.placed.hole
        if site.meant is None or hole.fastener or hole.near is None or hole.near.kind != "countersink":
            return hole
        return replace(hole, fastener=self.cuts.screws.get(site.meant.feature))

    def _name(self, placed: PlacedHole) -> str:
        return tr("{hole} at {point}").format(hole=core.describe(placed.hole), point=self.words.point(placed.position))

    def _about(self, finding: Finding, holes: Sequence[PlacedHole]) -> Finding:
        faces = tuple(face for placed in holes for face in placed.faces)
        return _named(replace(finding, position=holes[0].position, faces=faces), [*map(self._name, holes)])


def _named(finding: Finding, names: Sequence[str]) -> Finding:
    subject = names[0] if len(names) == 1 else tr("{one} and {other}").format(one=names[0], other=names[1])
    return replace(finding, message=f"{subject}: {finding.message}")
