"""The solids that make a hole, built round the Z axis with depth along +Z, and the role of each of their faces."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from itertools import chain, pairwise
from typing import NamedTuple

import numpy as np
import Part
from FreeCAD import Matrix, Vector

from ...core import profile
from ...core.model import Hole
from ...core.profile import Segment
from ...core.vocabulary import SIDES, Side
from ..kernel.surfaces import is_plane, middle_parameters
from ..kernel.tolerances import TOLERANCE
from ..kernel.vectors import distance_to_segments
from . import shaped
from .printing import Channel, bridge_solids, prism, trap_solid
from .turning import solid_of_revolution

HEXAGON_CORNER = 2 / math.sqrt(3)

# The roles of a tool's two ends. Where they lie in the material they become faces of the hole.
ROOF, BOTTOM = "roof", "bottom"

Gap = tuple[float, float]


class OutlineStep(NamedTuple):
    """A segment of a tool's outline without its sizes: just the signs of its change in radius and in depth."""

    role: str
    widening: int
    fall: int


@dataclass(frozen=True)
class Form:
    """A tool's shape, wherever it stands. Depth 0 is the near datum."""

    hole: Hole
    length: float = 0.0  # to the far datum; unused by a blind hole
    lead_in: float = 0.0  # how far the tool reaches above the near datum
    lead_out: float = 0.0  # and beyond the far one
    tail: float = 0.0  # how far the bare bore goes on after that
    gaps: tuple[Gap, ...] = ()  # stretches that run through nothing but air, and are left out
    rims_outward: bool = False  # see `circle_sense`
    has_sunk_rim: bool = False  # the near rim is a circle, and the lead-in reaches above it
    seam: float = 0.0  # radians from a nut pocket's corner to the seam of the round steps
    channel: Channel | None = None  # of the hole's nut trap

    @property
    def bottom(self) -> float:
        """The depth of the tool's far end: a blind hole's tip, or the end of its reach."""
        if self.hole.depth is not None:
            return self.hole.depth + profile.point_height(self.hole)
        return self.length + self.lead_out + self.tail

    @property
    def rim_depths(self) -> list[float]:
        """In parallel walls that the tool just spans: where it goes in, comes out, goes in again, and so on."""
        if self.hole.depth is not None:
            return [0.0]
        return [0.0, *chain.from_iterable(self.gaps), self.length]

    def floor_of(self, side: Side) -> float:
        """The depth at which the seats of one end stop."""
        seats = profile.seats_depth(self.hole.seats(side))
        return seats if side == "near" else self.length - seats

    @property
    def bridges(self) -> dict[Side, Gap]:
        """Between which depths each end has a bridge, if it has one."""
        return profile.bridge_spans(self.hole, self.length)

    @property
    def layers(self) -> list[Gap]:
        """The bridges that close the bore. The tool leaves them out, as it does its gaps."""
        return [span for side, span in self.bridges.items() if (each := self.hole.bridge(side)) and not each.steps]

    def circle_sense(self, depth: float) -> int:
        """Which way is out of the part from a circle of the tool: -1 toward the entry, 1 toward the exit."""
        if any(abs(depth - top) < TOLERANCE for top, _ in self.gaps):
            return 1
        is_far = self.hole.depth is None and depth > self.length - profile.seats_depth(self.hole.far_seats) - TOLERANCE
        return 1 if is_far else -1

    def face_sense(self, depth: float) -> int:
        """The same for a round face. Where a boolean cuts across one, the new circle points the way that it does."""
        if depth < profile.seats_depth(self.hole.near_seats):
            return -1
        # A bore can serve only one of its ends. The near rim is the tool's own edge, unless there is a lead-in.
        bore_ends = self.hole.depth or self.length - profile.seats_depth(self.hole.far_seats)
        return -1 if self.has_sunk_rim and not self.hole.near_seats and depth < bore_ends else 1

    def segments(self) -> list[Segment]:
        """The wall from top to bottom, with the reach at both ends."""
        wall = profile.wall_segments(self.hole, self.length)
        if self.lead_in:
            wall[:1] = _extended(wall[0], -self.lead_in, "near")
        if self.lead_out:
            wall[-1:] = [_flipped(part) for part in _extended(_flipped(wall[-1]), self.lead_out, "far")[::-1]]
        if self.tail:
            step = (bore_radius(self.hole), wall[-1].end[1])
            wall += [Segment("roof", wall[-1].end, step, "far"), Segment("tail", step, (step[0], self.bottom))]
        return [segment for segment in wall if math.dist(segment.start, segment.end) > TOLERANCE / 10]


def is_turned(hole: Hole) -> bool:
    """Whether its tool is one half section revolved, apart from any nut pocket."""
    return hole.outline == "round" and hole.nut_trap is None and not any(map(hole.bridge, SIDES))


def is_cut_to_length(hole: Hole) -> bool:
    """Whether its tool has to end where the wall does, and cannot run on as a drill would."""
    return bool(hole.far_seats or hole.taper)


def bore_radius(hole: Hole) -> float:
    """As it is cut, with the print compensation."""
    return (hole.diameter + hole.compensation) / 2


def widest_radius(hole: Hole) -> float:
    """Of the bore or the widest seat at either end, to a nut pocket's corners."""
    return profile.outer_diameter(hole, hole.near_seats + hole.far_seats) / 2


def solids(form: Form) -> list[Part.Shape]:
    """The tool, in one piece more than it has gaps."""
    return [_solid(run, form) for run in _runs(form)]


def plain_outlines(form: Form) -> tuple[tuple[OutlineStep, ...], ...] | None:
    """The steps down each piece of a tool. None unless it is round and never doubles back, and so must be valid."""
    if not is_turned(form.hole):
        return None
    runs = _runs(form)
    outlines = tuple(tuple(map(_step, run)) for run in runs)
    for run, outline in zip(runs, outlines, strict=True):
        # The tool's own ends are flat too, unless it ends on the axis.
        falls = [0, *(step.fall for step in outline), int(run[-1].end[0] == 0)]
        has_speck = any(not step.widening and not step.fall for step in outline)
        if min(falls) < 0 or (0, 0) in pairwise(falls) or has_speck or any(map(is_hexagonal, run)):
            return None
    return outlines


def roles(tool: Part.Shape, form: Form, to_own: Matrix | None = None) -> list[str]:
    """What each face of a tool is. `to_own` maps the tool to the coordinates of the form."""
    segments = form.segments()
    starts = np.array([each.start for each in segments])
    ends = np.array([each.end for each in segments])
    to_own = Matrix() if to_own is None else to_own
    found = []
    for face in tool.Faces:
        middle = face.valueAt(*middle_parameters(face))
        x, y, depth = own_middle = to_own.multiply(middle)
        role, is_level = None, False
        if is_plane(face):
            normal = to_own.multiply(middle + face.normalAt(0, 0)) - own_middle
            role, is_level = _flat_role(segments, depth, normal), abs(normal.z) > 1 - TOLERANCE
            x, y, depth = to_own.multiply(face.CenterOfMass)
        role = _printed_role(form, depth, is_plane(face), is_level) or role
        if role is None and not is_level and (not is_plane(face) or form.hole.outline != "round"):
            radius, piece = (math.hypot(x, y), "") if form.hole.outline == "round" else shaped.piece_at(form.hole, x, y)
            apart = distance_to_segments(np.tile((radius, depth), (len(starts), 1)), starts, ends)
            if apart.min() < 10 * TOLERANCE:
                role = "-".join(filter(None, (segments[apart.argmin()].role, piece)))
        if role is None:
            role = ROOF if depth < form.bottom / 2 else BOTTOM
        found.append(role)
    return found


def _printed_role(form: Form, depth: float, is_flat: bool, is_level: bool) -> str | None:
    """Of a face of a bridge or of a nut trap, whose middle is at this depth."""
    for side, (top, bottom) in form.bridges.items():
        if top - TOLERANCE < depth < bottom + TOLERANCE and abs(depth - form.floor_of(side)) > TOLERANCE:
            return f"{side}-bridge"
    trap = form.hole.nut_trap
    if trap is not None and is_flat:
        bottom = trap.top + trap.height + form.hole.compensation
        if trap.top - TOLERANCE < depth < bottom + TOLERANCE:
            return "nut-trap-floor" if is_level else "nut-trap"
    return None


def is_hexagonal(segment: Segment) -> bool:
    """Whether a segment of the outline stands for the flats of a nut pocket."""
    return segment.part == "nut-pocket" and not segment.is_floor


def _runs(form: Form) -> list[list[Segment]]:
    segments = [segment for segment in form.segments() if segment.part != "bore" or segment.end[1] > segment.start[1]]
    limits = [-math.inf, *chain.from_iterable(sorted([*form.gaps, *form.layers])), math.inf]
    runs = []
    for top, bottom in zip(limits[::2], limits[1::2], strict=True):
        run = [_clipped(each, top, bottom) for each in segments if each.end[1] > top and each.start[1] < bottom]
        if run:
            runs.append(run)
    return runs


def _step(segment: Segment) -> OutlineStep:
    changes = (end - start for start, end in zip(segment.start, segment.end, strict=True))
    return OutlineStep(segment.role, *((change > TOLERANCE) - (change < -TOLERANCE) for change in changes))


def _flat_role(segments: list[Segment], depth: float, normal: Vector) -> str | None:
    """A floor, or one of a nut pocket's six flats."""
    for segment in segments:
        top, bottom = segment.start[1], segment.end[1]
        if abs(normal.z) > 1 - TOLERANCE and top == bottom and abs(depth - top) < TOLERANCE:
            return segment.role
        if abs(normal.z) < TOLERANCE and is_hexagonal(segment) and top < depth < bottom:
            return f"{segment.role}-flat{int(math.degrees(math.atan2(normal.y, normal.x)) % 360 // 60) + 1}"
    return None


def _clipped(segment: Segment, top: float, bottom: float) -> Segment:
    (radius, first), (foot, last) = segment.start, segment.end

    def at(depth: float) -> profile.Point:
        return radius + (foot - radius) * (depth - first) / (last - first), depth

    start, end = segment.start, segment.end
    if first < top:
        start = at(top)
    if last > bottom:
        end = at(bottom)
    return replace(segment, start=start, end=end)


def _solid(segments: list[Segment], form: Form) -> Part.Shape:
    prisms = [_hexagonal_prism(segment) for segment in segments if is_hexagonal(segment)]
    printed = _printed_solids(segments, form)
    if not prisms:
        body = _revolved([segments[0].start, *(segment.end for segment in segments)], form)
        return body.fuse(printed).Solids[0] if printed else body
    # A round tool as wide as the flats would touch them along lines, so the round steps are built apart.
    steps = []
    for segment in segments:
        if is_hexagonal(segment) or segment.start[1] == segment.end[1]:
            continue
        step = _revolved([segment.start, segment.end], form)
        if form.seam and form.hole.outline == "round":
            step = step.rotated(Vector(), Vector(0, 0, 1), math.degrees(form.seam))
        steps.append(step)
    first, *others = prisms + steps + printed
    return first.fuse(others).Solids[0] if others else first


def _printed_solids(segments: list[Segment], form: Form) -> list[Part.Shape]:
    """The nut trap and the stepped bridges that lie along this piece of the tool."""
    hole, top, bottom = form.hole, segments[0].start[1], segments[-1].end[1]
    found = []
    if hole.nut_trap is not None and form.channel is not None and top < hole.nut_trap.top < bottom:
        found.append(trap_solid(hole.nut_trap, hole.compensation, form.channel))
    for side in SIDES:
        bridge, floor = hole.bridge(side), form.floor_of(side)
        if bridge is not None and bridge.steps and top < floor < bottom:
            walls = [each for each in segments if each.side == side and not each.is_floor]
            wall = walls[-1] if side == "near" else walls[0]
            pocket = _hexagonal_prism(wall) if is_hexagonal(wall) else _revolved([wall.start, wall.end], form)
            found += bridge_solids(bridge, 2 * bore_radius(hole), pocket, floor, 1 if side == "near" else -1)
    return found


def _hexagonal_prism(segment: Segment) -> Part.Shape:
    (radius, top), (_, bottom) = segment.start, segment.end
    reach = radius * HEXAGON_CORNER
    angles = [math.radians(60 * corner) for corner in range(6)]
    return prism([(reach * math.cos(angle), reach * math.sin(angle)) for angle in angles], top, bottom)


def _revolved(corners: list[profile.Point], form: Form) -> Part.Shape:
    """Swept round the hole's outline, whatever that is."""
    if form.hole.outline != "round":
        return shaped.swept_solid(form.hole, corners, form.circle_sense if form.rims_outward else None)
    outline = [(0.0, corners[0][1]), *corners]
    if corners[-1][0] > 0:
        outline.append((0.0, corners[-1][1]))
    if form.rims_outward:
        return solid_of_revolution(outline, form.circle_sense, form.face_sense)
    polygon = Part.makePolygon([Vector(radius, 0, depth) for radius, depth in [*outline, outline[0]]])
    return Part.Face(Part.Plane(Vector(), Vector(0, -1, 0)), polygon).revolve(Vector(), Vector(0, 0, 1), 360)


def _extended(outermost: Segment, reach: float, side: Side) -> list[Segment]:
    """A straight wall grows longer; a cone gets a straight mouth over its rim."""
    radius, depth = outermost.start
    start = (radius, depth + reach)
    if outermost.end[0] == radius:
        return [replace(outermost, start=start)]
    return [Segment("mouth", start, outermost.start, side), outermost]


def _flipped(segment: Segment) -> Segment:
    return replace(segment, start=segment.end, end=segment.start)
