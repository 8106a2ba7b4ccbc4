"""The holes of a view's sources, and how the view shows each of them."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from FreeCAD import Vector

from ...core.memo import Memo
from ...core.model import Hole
from ...core.placing.identity import Spot
from ...core.text.callout_text import seen_from_far_side
from ...features.document.objects import DocumentObject, lasting_id
from ...features.document.parts import part_frame, whole_part
from ...features.history.lineage import spot_of
from ...geometry.placed import PlacedHole
from ...paper.leader import RimOnPaper
from ...paper.wording import likeness
from .misdrawn import projections_for
from .navigation import is_plain_projection, sources_of
from .occlusion import hidden
from .projection import Projection, project
from .sources import source_placement
from .surveys import surveyed_holes

PLAN, SLANTED, CUT_OPEN = "plan", "slanted", "cut open"

_SQUARE = 0.99999  # cosine between a hole and the line of sight
_GRAZING = 0.25
_ACROSS = 0.01


@dataclass(frozen=True)
class SourceHole:
    """A hole of one of a view's sources, whether the view shows it or not."""

    placed: PlacedHole  # in the world
    source: str
    spot: Spot

    @cached_property
    def place(self) -> object:
        """The same for this hole in every view of its part."""
        return self.spot.part, *_rounded(Vector(self.spot.position) * 100), *_rounded(Vector(self.spot.end) * 100)


@dataclass(frozen=True)
class VisibleHole:
    """A hole as a view shows it: in plan, slanted or cut open."""

    how: str
    hole: Hole  # with the seats that face the viewer as its near ones
    mouth: Vector  # centre of the opening that is seen
    rim: RimOnPaper
    merit: float  # how well a callout would read here
    depth: float = 0.0  # of that opening along the hole: zero at the near end
    off_axis: float = 0.0  # distance of a section's plane from the axis

    @property
    def centre_key(self) -> tuple[int, ...]:
        """The same for holes that are drawn about one centre."""
        return tuple(round(part * 20 + 0.137) for part in self.rim.centre)


@dataclass(frozen=True, eq=False)
class ViewHoles:
    """All the holes of a view's sources, and how the view shows each."""

    projection: Projection
    found: list[SourceHole]
    visible: dict[int, VisibleHole]  # by index into `found`; hidden holes have none
    projections: list[Projection | None]  # for each hole: `projection`, unless TechDraw misdraws it or leaves it out
    memo: Memo = field(default_factory=Memo, init=False)

    def projection_of(self, index: int) -> Projection:
        """The projection that puts this hole where TechDraw draws it."""
        return self.projections[index] or self.projection

    @cached_property
    def rims(self) -> list[RimOnPaper]:
        """The outlines on paper of the visible holes."""
        return [as_seen.rim for as_seen in self.visible.values()]

    @cached_property
    def spots(self) -> list[Spot]:
        """What an annotation would remember of each hole in `found`."""
        return [hole.spot for hole in self.found]

    @cached_property
    def bores(self) -> tuple[np.ndarray, ...]:
        """Source, start, end and radius of each, in the world."""
        rows = (
            (
                each.source,
                tuple(hole.position),
                tuple(hole.position + hole.direction * hole.length),
                hole.hole.diameter / 2,
            )
            for each in self.found
            for hole in [each.placed]
        )
        return tuple(np.array(column) for column in zip(*rows, strict=True))

    @cached_property
    def likenesses(self) -> list[str]:
        """For each hole in `found`, a text that is the same for like holes."""
        return [spot.likeness for spot in self.spots]


def holes_in_view(view: DocumentObject | None) -> ViewHoles | None:
    """None if there is no view, or it shows nothing that holes can be located in."""
    projection = project(view) if view is not None and is_plain_projection(view) else None
    if projection is None:
        return None
    sources = sources_of(view)
    surveys = [surveyed_holes(source) for source in sources]
    return projection.memo.answer("holes", lambda: holes_seen_in(projection, sources), surveys)


def holes_seen_in(projection: Projection, sources: list[DocumentObject]) -> ViewHoles:
    """The holes of these sources as a projection of them shows them, whether or not a view has it."""
    found = [hole for source in sources for hole in _in_world(source, surveyed_holes(source))]
    own = [each for source in sources for each in projections_for(source, projection)]
    return ViewHoles(projection, found, _visible_holes(projection, found, own), own)


def direction_key(direction: Vector, signed: bool = True) -> tuple[int, ...]:
    """A direction rounded for use as a key. Unless `signed`, its opposite has the same key."""
    key = _rounded(direction * 1000)
    return key if signed else max(key, _rounded(direction * -1000))


def _rounded(vector: Vector) -> tuple[int, ...]:
    # The odd offset keeps round figures, in mm or inches, away from the steps of the rounding.
    return tuple(math.floor(part + 0.4137) for part in vector)


def _in_world(source: DocumentObject, holes: list[PlacedHole]) -> list[SourceHole]:
    to_world, to_part, part = source_placement(source), part_frame(source).inverse(), lasting_id(whole_part(source))
    found = []
    for hole in holes:
        spot = spot_of(hole, to_part, likeness(hole.hole), part=part)
        found.append(SourceHole(hole.moved(to_world), source.Name, spot))
    return found


def _visible_holes(
    projection: Projection, found: list[SourceHole], projections: list[Projection | None]
) -> dict[int, VisibleHole]:
    possible, eyes = {}, {}
    for index, (hole, own) in enumerate(zip(found, projections, strict=True)):
        as_seen = None if own is None else _if_uncovered(own, hole.placed)
        if own is None or as_seen is None:
            continue
        if projection.radius is None or math.hypot(*as_seen.rim.centre) < projection.radius:
            possible[index] = as_seen
            if as_seen.how != CUT_OPEN:
                eyes[index] = _eyes(own, hole.placed, as_seen)
                if own is not projection:
                    from_centre = (eyes[index] - own.axes @ own.centre) * own.scale / projection.scale
                    eyes[index] = from_centre + projection.axes @ projection.centre
    behind = hidden(projection, [points[0] for points in eyes.values()])
    doubtful = [index for index, is_hidden in zip(eyes, behind, strict=True) if is_hidden]
    # A hole with only one side of its rim covered can still be seen.
    behind = hidden(projection, [point for index in doubtful for point in eyes[index][1:]])
    covered = {index for index, *others in zip(doubtful, behind[::2], behind[1::2], strict=True) if any(others)}
    return {index: as_seen for index, as_seen in possible.items() if index not in covered}


def _if_uncovered(projection: Projection, placed: PlacedHole) -> VisibleHole | None:
    """How a hole is seen, if nothing stands before it."""
    toward = Vector(*projection.axes[2])
    cosine = abs(placed.direction.dot(toward))
    if cosine < _ACROSS:
        return _cut_open(projection, placed, toward)
    return _end_on(projection, placed, toward) if cosine >= _GRAZING else None


def _eyes(projection: Projection, placed: PlacedHole, as_seen: VisibleHole) -> np.ndarray:
    """The points, in the view's axes, that are looked at: just inside the rim, then opposite, then in the middle."""
    radius = placed.hole.diameter / 2
    offsets = np.outer((1, -1, 0.05), (0.7, 0.5, 0.0)) if as_seen.how == PLAN else np.tile((0.0, 0.0, 1.0), (3, 1))
    return np.asarray(projection.axes @ tuple(as_seen.mouth) + radius * offsets)


def _end_on(projection: Projection, placed: PlacedHole, toward: Vector) -> VisibleHole | None:
    hole, cosine = placed.hole, placed.direction.dot(toward)
    from_behind = cosine > 0
    depth = placed.length if from_behind else 0.0
    is_cut = False
    if projection.cut_height is not None:
        at_plane = (projection.cut_height - placed.position.dot(toward)) / cosine
        is_cut = at_plane < depth - 1e-6 if from_behind else at_plane > 1e-6
        if is_cut and not 0 < at_plane < placed.length:
            return None
        if is_cut:
            depth = at_plane
    if from_behind and hole.depth is not None and not is_cut:
        return None
    if from_behind:
        seats, from_face = hole.far_seats, placed.length - depth
    else:
        seats, from_face = hole.near_seats, depth
    uncut = [seat for seat in seats if not is_cut or (not seat.is_cone and seat.depth > from_face)]
    rings = [seat.diameter for seat in uncut if seat.kind != "nut-pocket"]
    bore = hole.taper_end if from_behind and hole.taper_end else hole.diameter
    radius = (placed.opening or max([bore, *rings]) + hole.compensation) / 2 * projection.scale

    if abs(cosine) > _SQUARE:
        how, merit = PLAN, 100.0
        x, y = 1.0, 0.0
    else:
        how, merit = SLANTED, 30 + 25 * abs(cosine)
        x, y = _unit(projection.axes[:2] @ tuple(placed.direction))
    if is_cut:
        merit /= 2.5
    seen = seen_from_far_side(hole) if from_behind and hole.depth is None else hole
    if likeness(seen) != likeness(hole):
        merit /= 2
    along, across = (x * radius * abs(cosine), y * radius * abs(cosine)), (-y * radius, x * radius)
    mouth = placed.position + placed.direction * depth
    rim = RimOnPaper(projection.to_paper(mouth), across, along)
    if placed.sideways is not None:
        x, y = (projection.axes[:2] @ tuple(placed.sideways)).tolist()
        half, tip = hole.travel / 2 * projection.scale, radius * (1.0 if hole.flat_top else math.sqrt(2))
        rim = replace(rim, point=(x * tip, y * tip)) if hole.teardrop else replace(rim, stretch=(x * half, y * half))
    return VisibleHole(how, seen, mouth, rim, merit, depth)


def _cut_open(projection: Projection, placed: PlacedHole, toward: Vector) -> VisibleHole | None:
    if projection.cut_height is None:
        return None
    off_axis = abs(projection.cut_height - placed.position.dot(toward))
    if off_axis > 0.4 * placed.hole.diameter:
        return None
    # A detail may show only the deep end.
    points = (placed.position + placed.direction * (placed.length * step / 4) for step in range(5))
    reach = math.inf if projection.radius is None else projection.radius
    target = next((point for point in map(projection.to_paper, points) if math.hypot(*point) < reach), None)
    return target and VisibleHole(CUT_OPEN, placed.hole, placed.position, RimOnPaper(target), 70, off_axis=off_axis)


def _unit(vector: np.ndarray) -> tuple[float, float]:
    x, y = vector / np.linalg.norm(vector)
    return float(x), float(y)
