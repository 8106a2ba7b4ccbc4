"""A threaded wall, unrolled.

Over the angle round the axis and the depth, the wall's radius is linear in pieces. Each piece is a polygon there, and
a face in space: a cylinder or a cone if the radius does not go by the angle, and a flank if it does. So the faces and
their edges follow from clipping polygons, and no surface has to be intersected with another.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from ..profile import Point
from .groove import Groove

Spot = tuple[float, float]  # angle, depth

_LEVEL = 1e-9  # radii that differ by less are equal
_SEAM = "seam"


class Sheet(NamedTuple):
    """A surface: the radius as a linear function."""

    base: float
    by_depth: float = 0.0
    by_angle: float = 0.0
    drilled: float = 0.0  # of a flank: the radius of the bore that it is cut in

    def radius(self, spot: Spot) -> float:
        """At an angle and a depth."""
        return self.base + self.by_angle * spot[0] + self.by_depth * spot[1]


@dataclass(frozen=True, eq=False)
class Border:
    """An edge of the wall: straight in the chart, from `start` to `end`. On the seam, it is given at angle zero."""

    start: Spot
    end: Spot
    sheet: Sheet  # of one side; on the seam, that at angle zero


class Stretch(NamedTuple):
    """A border as one face has it: in that face's direction, and on the seam at that face's side of the chart."""

    border: Border
    is_forward: bool
    start: Spot
    end: Spot


class Chart(NamedTuple):
    """The faces go anticlockwise. The rims have their borders in order of rising angle."""

    faces: list[tuple[Sheet, list[Stretch]]]
    top: list[Border]
    bottom: list[Border]


class UnsoundChart(Exception):
    """Lines all but coincide. Another phase of the thread will part them."""


# A convex polygon, anticlockwise. With each corner goes a name for the line from there to the next.
_Polygon = list[tuple[Spot, Hashable]]
_Cell = tuple[_Polygon, Sheet]


def chart_of(profile: Sequence[Point], grooves: Sequence[Groove], phase: float) -> Chart:
    """`profile` falls all the way. At angle zero, a groove is centred `phase` pitches down."""
    cells: list[_Cell] = []
    for (upper, top), (lower, bottom) in pairwise(profile):
        slope = (lower - upper) / (bottom - top)
        plain = Sheet(upper - slope * top, slope)
        ends = {end for groove in grooves for end in groove.span if top + 1e-6 < end < bottom - 1e-6}
        for first, last in pairwise(sorted({top, bottom, *ends})):
            slab = _slab(first, last)
            groove = next((each for each in grooves if each.span[0] < (first + last) / 2 < each.span[1]), None)
            if groove is None or all(plain.radius((0, depth)) > groove.root_at(depth) for depth in (first, last)):
                cells.append((slab, plain))
            else:
                cells += _grooved(slab, plain, groove, phase)
    stretches, rims = _borders(cells)
    faces = [(sheet, loop) for sheet, own in stretches.items() for loop in _loops(own)]
    faces.sort(key=lambda face: min(stretch.start[1] for stretch in face[1]))
    return Chart(faces, rims[("depth", profile[0][1])], rims[("depth", profile[-1][1])])


def _slab(top: float, bottom: float) -> _Polygon:
    return [
        ((0.0, top), ("depth", top)),
        ((math.tau, top), _SEAM),
        ((math.tau, bottom), ("depth", bottom)),
        ((0.0, bottom), _SEAM),
    ]


def _grooved(slab: _Polygon, plain: Sheet, groove: Groove, phase: float) -> Iterator[_Cell]:
    pitch, steep = groove.pitch, 1 / groove.form.flank_slope
    lead = pitch / math.tau * (-1 if groove.left_hand else 1)
    crest = Sheet(groove.crest, groove.slope)
    if abs(crest.base - plain.base) < _LEVEL and abs(crest.by_depth - plain.by_depth) < _LEVEL:
        crest = plain
    # Each with whether the wall takes the smaller radius there, or the larger.
    limits = [(Sheet(groove.root, groove.slope), True), (crest, False), (Sheet(groove.narrowest), False)]
    for end, run_out in ((groove.top, -groove.top_run_out), (groove.bottom, groove.bottom_run_out)):
        if math.isfinite(end) and groove.root_at(end) > groove.core:
            fall = (groove.core - groove.root_at(end)) / run_out
            limits.append((Sheet(groove.root_at(end) - fall * end, fall), True))
    limits.append((plain, False))

    top, bottom = slab[0][0][1], slab[2][0][1]
    for turn in range(math.floor(top / pitch) - 3, math.ceil(bottom / pitch) + 3):
        middle = (turn + phase) * pitch
        point = groove.root + groove.slope * middle + groove.form.truncation * pitch
        for way in (-1, 1):
            # From the middle of the groove to the middle of the crest.
            near, far = middle, middle + way * pitch / 2
            half = _inside(slab, Sheet(-way * near, way, -way * lead), ("helix", 2 * turn))
            half = _inside(half, Sheet(way * far, -way, way * lead), ("helix", 2 * turn + way))
            rise = (groove.slope + way * steep) * lead
            cells = [(half, Sheet(point + way * steep * middle, -way * steep, rise, groove.drilled))] if half else []
            for other, takes_smaller in limits:
                cells = [piece for cell in cells for piece in _limited(cell, other, takes_smaller)]
            yield from cells


def _limited(cell: _Cell, other: Sheet, takes_smaller: bool) -> list[_Cell]:
    polygon, own = cell
    sign = 1 if takes_smaller else -1
    margin = Sheet(*(sign * (theirs - mine) for theirs, mine in zip(other[:3], own[:3], strict=True)))
    values = [margin.radius(spot) for spot, _ in polygon]
    if min(values) > -_LEVEL:
        return [cell]
    if max(values) < _LEVEL:
        return [(polygon, other)]
    line = frozenset((own, other))
    beyond = Sheet(*(-part for part in margin))
    return [(_inside(polygon, margin, line), own), (_inside(polygon, beyond, line), other)]


def _inside(polygon: _Polygon, function: Sheet, line: Hashable) -> _Polygon:
    """The part where the function is positive."""
    values = [function.radius(spot) for spot, _ in polygon]
    if not values or max(values) < _LEVEL:
        return []
    kept: _Polygon = []
    for index, (spot, name) in enumerate(polygon):
        following = (index + 1) % len(polygon)
        here, there, ahead = values[index], values[following], polygon[following][0]
        if here > -_LEVEL:
            kept.append((spot, line if here < _LEVEL and there <= -_LEVEL else name))
        if min(here, there) <= -_LEVEL and max(here, there) >= _LEVEL:
            share = here / (here - there)
            crossing = spot[0] + share * (ahead[0] - spot[0]), spot[1] + share * (ahead[1] - spot[1])
            kept.append((crossing, line if here > 0 else name))
    return kept


def spot_key(spot: Spot) -> tuple[int, int]:
    """Equal for spots that differ by rounding alone."""
    return round(spot[0] * 1e7 + 0.2371), round(spot[1] * 1e7 + 0.2371)


def _borders(cells: list[_Cell]) -> tuple[dict[Sheet, list[Stretch]], dict[Hashable, list[Border]]]:
    """Along each line, the runs that part two sheets: as each sheet has them, and by line."""
    lines: dict[Hashable, list[tuple[Spot, Spot, Sheet]]] = defaultdict(list)
    for polygon, sheet in cells:
        for (start, line), (end, _) in zip(polygon, polygon[1:] + polygon[:1], strict=True):
            lines[line].append((start, end, sheet))
    stretches: dict[Sheet, list[Stretch]] = defaultdict(list)
    by_line: dict[Hashable, list[Border]] = defaultdict(list)
    for line, sides in lines.items():
        shift = math.tau if line == _SEAM else 0.0
        for start, end, ahead, back in _runs(sides, line == _SEAM):
            if ahead == back and line != _SEAM:
                continue
            border = Border(start, end, back or ahead or Sheet(0.0))
            by_line[line].append(border)
            if ahead is not None:
                stretches[ahead].append(Stretch(border, True, (start[0] + shift, start[1]), (end[0] + shift, end[1])))
            if back is not None:
                stretches[back].append(Stretch(border, False, end, start))
    return stretches, by_line


def _runs(sides: list[tuple[Spot, Spot, Sheet]], is_seam: bool) -> list[tuple[Spot, Spot, Sheet | None, Sheet | None]]:
    """The longest runs of one line with the same two sheets beside them: that which goes along it, and the other."""
    along = 1 if is_seam or abs(sides[0][0][0] - sides[0][1][0]) < 1e-7 else 0
    spots = {spot_key(spot)[along]: spot for start, end, _ in sides for spot in (start, end)}
    order = {key: place for place, key in enumerate(sorted(spots))}
    beside: list[list[Sheet | None]] = [[None, None] for _ in order]
    for start, end, sheet in sides:
        first, last = order[spot_key(start)[along]], order[spot_key(end)[along]]
        for place in range(min(first, last), max(first, last)):
            beside[place][first > last] = sheet
    stops = [(0.0, spots[key][1]) if is_seam else spots[key] for key in order]
    runs: list[tuple[Spot, Spot, Sheet | None, Sheet | None]] = []
    for (start, end), (ahead, back) in zip(pairwise(stops), beside, strict=False):
        if runs and runs[-1][2:] == (ahead, back):
            start = runs.pop()[0]
        runs.append((start, end, ahead, back))
    return runs


def _loops(stretches: list[Stretch]) -> Iterator[list[Stretch]]:
    leaving = {spot_key(stretch.start): stretch for stretch in stretches}
    if len(leaving) < len(stretches):
        raise UnsoundChart
    while leaving:
        loop = [leaving.pop(next(iter(leaving)))]
        while spot_key(loop[-1].end) != spot_key(loop[0].start):
            if spot_key(loop[-1].end) not in leaving:
                raise UnsoundChart
            loop.append(leaving.pop(spot_key(loop[-1].end)))
        if sum(each.start[0] * each.end[1] - each.end[0] * each.start[1] for each in loop) <= 0:
            raise UnsoundChart
        yield loop
