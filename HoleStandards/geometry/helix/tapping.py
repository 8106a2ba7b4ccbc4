"""Cuts helices into the bores of a solid: by stitching where that is provably right, and with a boolean elsewhere."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np
import Part

from ... import compat
from ...core.errors import HoleError
from ...core.helix.chart import UnsoundChart
from ...core.helix.groove import Groove, grooves_of, with_lead_ins
from ...core.i18n import tr
from ...core.model import Hole
from ...core.profile import Point
from ..cutting import naming
from ..cutting.boolean.cutters import OCC_ERRORS, origins, tagged
from ..cutting.boolean.soundness import is_tight, is_whole
from ..cutting.stitching.proof import Envelopes, margin_in
from ..cutting.stock import Stock
from ..kernel.boxes import boxes_of
from ..kernel.frames import Axis
from ..kernel.tolerances import IMPORT_TOLERANCE
from ..kernel.vectors import vector
from .lining import Linings, Rim, Swap, ended_at, polar, swapped
from .wall import PHASES, tool_of, wall_of

# In mm. A boolean's tool shaves this off the bore, so that no face of it lies on a face of the part.
OVERCUT = 0.004
MOST_TURNS = 20_000

_RAYS = 0.3 + np.arange(24) * math.tau / 24
# How far a boolean's result may be from the volume that rays foretell.
_VOLUME_DOUBT = 0.3

# For each element of a solid that it had before, such as "Face3", the number that it had, from 0.
Descent = dict[str, int]


class Tapping(NamedTuple):
    """A hole that is in the solid, and whose threads are to be modelled."""

    identity: int
    axis: Axis  # from the near datum
    hole: Hole  # with a depth if it ends in the material
    length: float


@dataclass(frozen=True, eq=False)
class Tapped:
    """Solids with their helices."""

    solids: list[Part.Shape]
    stitched: list[int]  # identities of the holes that needed no boolean
    _descents: list[Descent]

    @property
    def shape(self) -> Part.Shape:
        """A Solid unless there are several."""
        return self.solids[0] if len(self.solids) == 1 else Part.Compound(self.solids)

    def named(self, before: list[naming.Names], seed: int) -> Part.Shape:
        """Every element keeps the name that it has in `before`, so links outlast switching the helix. FreeCAD 1.x."""
        names: naming.Names = {kind: [] for kind in naming.TYPES}
        taken: set[str] = set()
        for solid, old, descent in zip(self.solids, before, self._descents, strict=True):
            for kind, own in names.items():
                for number in range(1, solid.countElement(kind) + 1):
                    origin = descent.get(f"{kind}{number}")
                    is_new = origin is None or old[kind][origin] in taken
                    own.append(f"Helix{seed}_{kind.lower()}{len(own)}" if is_new else old[kind][origin or 0])
                    taken.add(own[-1])
        return naming.with_names(self.shape, names)


class _Bore(NamedTuple):
    """The round faces of a hole in one wall of a solid, which a thread is to be cut in."""

    tapping: Tapping
    grooves: tuple[Groove, ...]
    faces: list[int]
    top: float  # of the length that the threads take
    bottom: float

    @property
    def radius(self) -> float:
        return max(groove.lead_in_at(depth) for groove in self.grooves for depth in (self.top, self.bottom))


def cut_helices(solids: Sequence[Part.Shape], tappings: Sequence[Tapping], can_stitch: bool = True) -> Tapped:
    """`solids` have no placement and no names, and are left as they are."""
    turns = sum(_turns(tapping) for tapping in tappings)
    if turns > MOST_TURNS:
        message = tr("That is {turns} turns of thread, and one feature models at most {most}. Model fewer holes.")
        raise HoleError(message.format(turns=round(turns), most=MOST_TURNS), "modelled")
    results, descents = [], []
    reached: set[int] = set()
    slow: set[int] = set()
    try:
        for solid in solids:
            part = _Part(solid)
            bores = [bore for tapping in tappings for bore in part.bores(tapping)]
            reached.update(bore.tapping.identity for bore in bores)
            result, descent, awkward = _cut(part, bores, can_stitch)
            slow |= awkward
            results.append(result)
            descents.append(descent)
    except (*OCC_ERRORS, UnsoundChart) as error:
        raise _failure() from error
    for tapping in tappings:
        if tapping.identity not in reached:
            message = tr("The hole at {point} has no bore to model a thread in. Move it, or leave the helix out.")
            point = tuple(round(float(part), 3) + 0.0 for part in tapping.axis.origin)
            raise HoleError(message.format(point=point), "modelled")
    return Tapped(results, sorted(reached - slow), descents)


def _turns(tapping: Tapping) -> float:
    grooves = _grooves(tapping.hole, tapping.hole.thread_clearance, tapping.length)
    return sum((min(each.bottom, tapping.length) - max(each.top, 0.0)) / each.pitch for each in grooves)


@lru_cache(maxsize=16)
def _grooves(hole: Hole, clearance: float, length: float) -> tuple[Groove, ...]:
    """Holes that differ only in their clearance are equal, so that is given too."""
    return tuple(grooves_of(hole, round(length, 9)))


def _failure() -> HoleError:
    message = tr(
        "The helix could not be cut as a sound solid. That happens where it just grazes a face or another hole. "
        "Move the hole a little, change the thread's clearance, or leave the helix out."
    )
    return HoleError(message, "modelled")


def _cut(part: _Part, bores: list[_Bore], can_stitch: bool) -> tuple[Part.Shape, Descent, set[int]]:
    """Also the identities of the holes that went to the boolean. That goes first, while the solid has few faces."""
    swaps = part.swaps(bores) if can_stitch else [None] * len(bores)
    awkward = {bore.tapping.identity for bore, swap in zip(bores, swaps, strict=True) if swap is None}
    descent = None
    if awkward:
        solid, descent = _subtracted(part, [bore for bore in bores if bore.tapping.identity in awkward])
        rest = {bore.tapping.identity: bore.tapping for bore in bores if bore.tapping.identity not in awkward}
        if not rest:
            return solid, descent, awkward
        part = _Part(solid)
        swaps = part.swaps([bore for tapping in rest.values() for bore in part.bores(tapping)])
        if not swaps or None in swaps:
            raise _failure()
    solid, stitching = part.stitched([swap for swap in swaps if swap is not None])
    if descent is not None:
        earlier = {new: descent.get(f"{new.rstrip('0123456789')}{old + 1}") for new, old in stitching.items()}
        stitching = {new: old for new, old in earlier.items() if old is not None}
    return solid, stitching, awkward


class _Part:
    """One solid."""

    def __init__(self, solid: Part.Shape) -> None:
        self.solid, self.stock = solid, Stock([solid])
        self.linings, self._margin = Linings(self.stock), margin_in(self.stock)
        self._wall = cache(wall_of)
        self._edge_boxes = cache(lambda face: boxes_of(self.stock.edges[edge] for edge in self.stock.edges_of[face]))

    def bores(self, tapping: Tapping) -> Iterator[_Bore]:
        """One for each wall that its threads are in."""
        axis, linings = tapping.axis, self.linings
        grooves = _grooves(tapping.hole, tapping.hole.thread_clearance, tapping.length)
        seen: set[int] = set()
        for first in self.stock.faces_near(axis, max(each.drilled for each in grooves) + 0.01, 0.0, tapping.length):
            if first in seen or linings.sheet(first, axis) is None:
                continue
            faces, waiting = {first}, [first]
            while waiting:
                found = {face for face in linings.neighbours(waiting.pop()) - faces if linings.sheet(face, axis)}
                faces |= found
                waiting += found
            seen |= faces
            own, depths = [], []
            for groove in grooves:
                walls = [face for face in faces if self._is_bore(face, axis, groove)]
                along = polar(axis, linings.points(walls))[1] if walls else np.array([-np.inf])
                top, bottom = max(along.min(), groove.span[0]), min(along.max(), groove.span[1])
                if min(bottom, tapping.length) - max(top, 0.0) > IMPORT_TOLERANCE:
                    own.append(groove)
                    depths += [float(top), float(bottom)]
            if own:
                yield _Bore(tapping, tuple(own), sorted(faces), min(depths), max(depths))

    def _is_bore(self, face: int, axis: Axis, groove: Groove) -> bool:
        sheet = self.linings.sheet(face, axis)
        return sheet is not None and not sheet.by_depth and abs(sheet.base - groove.drilled) < IMPORT_TOLERANCE

    def swaps(self, bores: list[_Bore]) -> list[Swap | None]:
        """None for each that something else comes near: a face, an edge or another thread."""
        if not bores:
            return []
        ends = [(bore.tapping.axis.at(bore.top), bore.tapping.axis.at(bore.bottom)) for bore in bores]
        starts, stops = np.array(ends).transpose(1, 0, 2)
        pairs = Envelopes(starts, stops, np.array([bore.radius for bore in bores])).contacts(np.arange(len(bores)))
        # Two in line are in different walls, since no face joins them.
        crowded = {
            own
            for own, other in zip(*pairs, strict=True)
            if polar(bores[own].tapping.axis, np.array(ends[other]))[0].max() > IMPORT_TOLERANCE
        }
        return [None if index in crowded else self._swap(bore) for index, bore in enumerate(bores)]

    def _swap(self, bore: _Bore) -> Swap | None:
        axis = bore.tapping.axis
        rims = self.linings.rims(set(bore.faces), axis)
        measured = self._profile(bore) if rims else None
        profile = ended_at(measured, rims) if measured and rims else None
        if profile is None or rims is None or not self._is_clear(bore, rims, profile):
            return None
        is_flat = rims[0].facing < 0 < profile[0][0], rims[-1].facing > 0 and profile[-1][0] > 0
        for groove in bore.grooves:
            profile = with_lead_ins(profile, groove, is_flat)
        turn_at = (bore.top + bore.bottom) / 2 if is_flat[1] else math.inf
        return Swap(bore.faces, rims, axis, self._wall(tuple(profile), bore.grooves, round(turn_at, 6)))

    def _profile(self, bore: _Bore) -> list[Point] | None:
        """None unless its faces go all round, each below the one before."""
        edges = {edge for face in bore.faces for edge in self.stock.edges_of[face]}
        if not all(map(self.stock.is_line_or_circle, edges)):
            return None
        radii, depths = polar(bore.tapping.axis, np.concatenate([self.linings.corners(face) for face in bore.faces]))
        profile: list[Point] = []
        for depth, radius in sorted(zip(depths.tolist(), radii.tolist(), strict=True)):
            drilled = [each.drilled for each in bore.grooves if abs(each.drilled - radius) < IMPORT_TOLERANCE]
            if not profile or depth > profile[-1][1] + IMPORT_TOLERANCE:
                profile.append((drilled[0] if drilled else radius, depth))
            elif abs(radius - profile[-1][0]) > IMPORT_TOLERANCE:
                return None
        return profile

    def _is_clear(self, bore: _Bore, rims: list[Rim], profile: list[Point]) -> bool:
        """Whether the thread meets nothing but its own lining and the faces that this ends in."""
        axis, radius = bore.tapping.axis, bore.radius + self._margin
        # The groove goes on into a chamfer, for as long as that is narrower.
        top = max(profile[0][1], min(groove.span[0] for groove in bore.grooves))
        bottom = min(profile[-1][1], max(groove.span[1] for groove in bore.grooves))
        top = max([top, *(depth for wide, depth in profile if wide > radius and depth <= bore.top)])
        bottom = min([bottom, *(depth for wide, depth in profile if wide > radius and depth >= bore.bottom)])
        line = Part.makeLine(vector(axis.at(top)), vector(axis.at(bottom)))
        ends = {rim.face for rim in rims}
        for face in set(self.stock.faces_near(axis, radius, top - self._margin, bottom + self._margin)) - {*bore.faces}:
            if face not in ends:
                if self._meets(face, axis, radius, top, bottom):
                    return False
                continue
            low, high = self._edge_boxes(face)
            centre = axis.at(next(rim.depth for rim in rims if rim.face == face))
            near = np.linalg.norm(centre - np.clip(centre, low, high), axis=1) < radius
            others = set(np.array(self.stock.edges_of[face])[near].tolist()).difference(*(rim.edges for rim in rims))
            if any(self.stock.edges[edge].distToShape(line)[0] < radius for edge in others):
                return False
        return True

    def _meets(self, face: int, axis: Axis, radius: float, top: float, bottom: float) -> bool:
        depths = polar(axis, self.linings.corners(face))[1]
        is_level = self.stock.is_plane(face) and self.stock.patches[face].is_square_to(axis.along)
        if is_level and not top - self._margin < depths[0] < bottom + self._margin:
            return False
        return self.stock.touches(face, axis, radius, top, bottom)

    def stitched(self, swaps: list[Swap]) -> tuple[Part.Shape, Descent]:
        solid, heirs = swapped(self.solid, self.linings, swaps) if swaps else (self.solid, {})
        if not compat.HAS_ELEMENT_NAMES:
            return solid, {}
        solid = compat.without_element_names(solid)
        descent = {f"Face{number + 1}": number for number in range(len(self.stock.faces))}
        for kind, elements in (("Edge", self.solid.Edges), ("Vertex", self.solid.Vertexes)):
            for number, element in enumerate(elements):
                place = solid.findSubShape(heirs.get(element.hashCode(), element))[1]
                if place:
                    descent[f"{kind}{place}"] = number
        return solid, descent


def _subtracted(part: _Part, bores: list[_Bore]) -> tuple[Part.Shape, Descent]:
    by_hole: dict[tuple[int, Groove], list[_Bore]] = {}
    for bore in bores:
        for groove in bore.grooves:
            by_hole.setdefault((bore.tapping.identity, groove), []).append(bore)
    taps = [_tap(part.stock, groove, own) for (_, groove), own in by_hole.items()]
    expected, loose = sum(tap.volume for tap in taps), None
    for attempt in range(len(PHASES)):
        built = cache(tool_of)
        tools = [tap.axis.carry(built(tap.profile, (tap.groove,), tap.turn_at, attempt)) for tap in taps]
        *_, stock = tagged([*tools, part.solid.copy()])
        try:
            results = stock.cut(tools).Solids
        except (*OCC_ERRORS, ValueError):
            continue
        bare = [compat.without_element_names(result).Solids[0] for result in results]
        if len(bare) != 1 or not is_whole(part.solid, bare):
            continue
        removed = part.solid.Volume - bare[0].Volume
        if abs(removed - expected) > _VOLUME_DOUBT * expected + 2e-4 * part.solid.Volume:
            continue
        traced = origins(results[0]).items()
        found = bare[0], {element: number for element, (shape, number) in traced if shape == len(tools)}
        if is_tight(part.solid, bare):
            return found
        loose = loose or found
    if loose is None:
        raise _failure()
    return loose


class _Tap(NamedTuple):
    """A boolean's tool for one thread."""

    axis: Axis
    profile: tuple[Point, ...]
    groove: Groove
    turn_at: float
    volume: float  # that it should remove


def _tap(stock: Stock, groove: Groove, bores: list[_Bore]) -> _Tap:
    """It reaches into the air at both ends, as far as lines along the thread's root find the wall to go."""
    axis, pitch = bores[0].tapping.axis, groove.pitch
    top = max(min(bore.top for bore in bores), groove.span[0])
    bottom = min(max(bore.bottom for bore in bores), groove.span[1])
    wide = max(groove.lead_in_at(top), groove.lead_in_at(bottom))
    lines = stock.spans(axis, axis.around(wide, _RAYS))
    walls = [span for line in lines for span in line if span.end > top and span.start < bottom]
    starts, ends = [span.start for span in walls] or [top], [span.end for span in walls] or [bottom]
    first, last = max(min(top, *starts), top - wide), min(max(bottom, *ends), bottom + wide)
    is_flat = (
        sum(abs(start - top) < 1e-6 for start in starts) == len(_RAYS),
        sum(abs(end - bottom) < 1e-6 for end in ends) == len(_RAYS),
    )
    gaps = [first - span.end for line in lines for span in line if span.end < first]
    gaps += [span.start - last for line in lines for span in line if span.start > last]
    beyond = min([0.3 * pitch, *(gap / 2 for gap in gaps)])

    groove = replace(groove, overcut=OVERCUT)
    outline = with_lead_ins([(groove.drilled, first), (groove.drilled, last)], groove, is_flat)
    profile = [(groove.core if radius == groove.drilled else radius, depth) for radius, depth in outline]
    for index, inner, way in ((0, 1, 1), (-1, -2, -1)):
        if outline[index][0] > groove.drilled:
            profile[inner] = groove.core, outline[inner][1] + way * OVERCUT
    for index, way, closed in ((0, -1, groove.span[0]), (-1, 1, groove.span[1])):
        radius, depth = profile[index]
        if way * closed <= way * depth:
            profile[index] = radius, closed
        else:
            profile[index] = radius + beyond * (radius > groove.core), depth + way * beyond
    middle = (groove.drilled + wide) / 2
    low, high = max(first, groove.top - groove.top_run_out / 2), min(last, groove.bottom + groove.bottom_run_out / 2)
    volume = 0.0
    for line in stock.spans(axis, axis.around(middle, _RAYS)):
        for start, end in ((max(span.start, low), min(span.end, high)) for span in line):
            if end > start:
                volume += groove.section_at((start + end) / 2) * (end - start) / len(_RAYS)
    volume += sum(math.pi * middle * (wide - groove.drilled) ** 2 / 2 for radius, _ in outline if radius > middle)
    rounded = tuple((round(radius, 9), round(depth, 9)) for radius, depth in profile)
    return _Tap(axis, rounded, groove, round((top + bottom) / 2, 6), volume)
