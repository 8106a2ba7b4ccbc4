"""A wall with or without threads, built round the Z axis from its chart.

It is written as BRep text, which alone lets Python give an edge its curve on both of its faces. So nothing is sewn or
projected.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np
import Part

from ...core.helix.chart import Border, Chart, Sheet, Spot, Stretch, UnsoundChart, chart_of, spot_key
from ...core.helix.groove import Groove
from ...core.profile import Point
from ..cutting.brep_text.solid import CLOSED, HEADING, OPEN
from ..kernel.flanks import DEGREE, POLES, SPANS

_STATIONS = np.linspace(0, 1, 61)

# In pitches, at the seam. None is a simple fraction, so that no corner of the thread falls on a face.
PHASES = (0.3183, 0.7071, 0.1353, 0.5772, 0.9189)
_SHORTEST_EDGE = 2e-3

# FreeCAD's Refine merges neighbours on one cylinder, and makes a broken solid of a crest's turns. It leaves them
# alone if their radii differ by more than 1e-7 mm.
_OFFSETS = (0.0, 2e-7, -2e-7, 4e-7)


class Wall(NamedTuple):
    """`shape` holds the faces, which look at the axis, and then the rims as the faces beyond them need them."""

    shape: Part.Shape
    sheets: list[Sheet | None]  # of each face; None for a flat


def wall_of(profile: Sequence[Point], grooves: Sequence[Groove], turn_at: float) -> Wall:
    """It has no rim at an end that is on the axis. Circles point up above the depth `turn_at`, and down below it."""
    writer = _Writer(turn_at, profile, grooves, PHASES)
    rims = [f"+{writer.rim(rim, sense)}" for rim, sense in writer.open_ends]
    return Wall(writer.shape("Co", [*(f"-{face}" for face in writer.faces), *rims]), writer.sheets)


def tool_of(profile: Sequence[Point], grooves: Sequence[Groove], turn_at: float, attempt: int = 0) -> Part.Shape:
    """The solid inside such a wall. Each attempt has its thread turned another way."""
    writer = _Writer(turn_at, profile, grooves, PHASES[attempt:] + PHASES[:attempt])
    for rim, sense in writer.open_ends:
        writer.add_flat([(rim, -sense)])
    shell = writer.add("Sh", "", CLOSED, [f"+{face}" for face in writer.faces])
    return writer.shape("So", [f"+{shell}"]).Solids[0]


@cache
def _fitting() -> np.ndarray:
    """Turns the points at `_STATIONS` into poles."""
    knots = np.concatenate([np.zeros(DEGREE), np.linspace(0, 1, SPANS + 1), np.ones(DEGREE)])
    at = np.minimum(_STATIONS, 1 - 1e-15)[:, None]
    basis = ((knots[:-1] <= at) & (at < knots[1:])).astype(float)
    for degree in range(1, DEGREE + 1):
        width = knots[degree:] - knots[:-degree]
        rising = np.divide(at - knots[:-degree], width, out=np.zeros_like(basis), where=width > 0)
        basis = (rising * basis)[:, :-1] + ((1 - rising) * basis)[:, 1:]
    return np.linalg.pinv(basis)


def _poles(angles: Spot, radii: Spot, depths: Spot) -> np.ndarray:
    """Of the curve along which all three change evenly."""
    angle, radius, depth = (first + (last - first) * _STATIONS for first, last in (angles, radii, depths))
    return np.asarray(_fitting() @ np.column_stack([radius * np.cos(angle), radius * np.sin(angle), depth]))


def _knots(last: float) -> str:
    counts = [DEGREE + 1, *[1] * (SPANS - 1), DEGREE + 1]
    return " ".join(f"{last * index / SPANS!r} {count}" for index, count in enumerate(counts))


def _figures(numbers: Iterable[float]) -> str:
    return " ".join(map(repr, map(float, numbers)))


def _point(spot: Spot, radius: float) -> tuple[float, float, float]:
    return radius * math.cos(spot[0]), radius * math.sin(spot[0]), spot[1]


def _length(border: Border) -> float:
    radius = border.sheet.radius(border.start)
    return math.hypot(max(radius, 1.0) * (border.end[0] - border.start[0]), border.end[1] - border.start[1])


def _charts(profile: Sequence[Point], grooves: Sequence[Groove], phases: Sequence[float]) -> list[Chart]:
    """One for each run between flats, at the first phase that leaves no sliver, or else at the best."""
    runs = [[profile[0]]]
    for point in profile[1:]:
        if point[1] - runs[-1][-1][1] < 1e-9:
            runs.append([])
        runs[-1].append(point)
    tried = []
    for phase in phases:
        try:
            charts = [chart_of(run, grooves, phase) for run in runs if len(run) > 1]
        except UnsoundChart:
            continue
        shortest = min(_length(each.border) for chart in charts for _, loop in chart.faces for each in loop)
        if shortest > _SHORTEST_EDGE:
            return charts
        tried.append((shortest, charts))
    if not tried:
        raise UnsoundChart
    return max(tried, key=lambda each: each[0])[1]


class _Curve(NamedTuple):
    """A border in space."""

    text: str
    first: float
    last: float
    is_forward: bool = True


class _Writer:
    """Its faces look away from the axis. Shapes are known by their places in `_shapes`."""

    def __init__(
        self, turn_at: float, profile: Sequence[Point], grooves: Sequence[Groove], phases: Sequence[float]
    ) -> None:
        charts = _charts(profile, grooves, phases)
        self._turn_at = turn_at
        self._tolerance = 1e-6 + 2e-8 * max(groove.root for groove in grooves) if grooves else 1e-7
        self._strips: Counter[Sheet] = Counter()
        self._tables: dict[str, list[str]] = {"Curve2ds": [], "Curves": [], "Surfaces": []}
        self._shapes: list[tuple[str, list[str]]] = []
        self._vertices: dict[tuple[int, ...], int] = {}
        self._edges: dict[Border, tuple[int, bool]] = {}
        self.faces: list[int] = []
        self.sheets: list[Sheet | None] = []
        for index, chart in enumerate(charts):
            self._add_chart(chart, index)
            if index:
                self.add_flat([(charts[index - 1].bottom, 1), (chart.top, -1)])
        ends = (charts[0].top, 1), (charts[-1].bottom, -1)
        self.open_ends = [(rim, sense) for rim, sense in ends if rim[0].sheet.radius(rim[0].start) > 1e-7]

    def add(self, kind: str, data: str, flags: str, children: list[str]) -> int:
        """Each child is a sign and a place."""
        self._shapes.append((f"{kind}\n{data}\n\n{flags}\n" if data else f"{kind}\n\n{flags}\n", children))
        return len(self._shapes) - 1

    def shape(self, kind: str, children: list[str]) -> Part.Shape:
        """All that was written, under one more shape."""
        self.add(kind, "", "1100000", children)
        total = len(self._shapes)
        lines = ["DBRep_DrawableShape", "", f"{HEADING}, (c) Matra-Datavision", "Locations 0"]
        for name, entries in self._tables.items():
            if name == "Surfaces":
                lines += ["Polygon3D 0", "PolygonOnTriangulations 0"]
            lines += [f"{name} {len(entries)}", *entries]
        lines += ["Triangulations 0", "", f"TShapes {total}"]
        for head, own in self._shapes:
            lines.append(head + "".join(f"{child[0]}{total - int(child[1:])} 0 " for child in own) + "*")
        shape = Part.Shape()
        shape.importBrepFromString("\n".join([*lines, "", "+1 0", ""]), False)
        return shape

    def rim(self, borders: list[Border], sense: int) -> int:
        """A wire, anticlockwise about Z if `sense` is positive."""
        return self._wire((border, sense > 0) for border in borders[::sense])

    def add_flat(self, rims: list[tuple[list[Border], int]]) -> None:
        """A level face. Each rim comes with the way that it runs in it."""
        rims = sorted(rims, key=lambda rim: -max(border.sheet.radius(border.start) for border in rim[0]))
        depth, up = rims[0][0][0].start[1], rims[0][1]
        plane = self._entry("Surfaces", f"1 0 0 {depth!r} 0 0 {up} 1 0 0 0 {up} 0")
        self._add_face(plane, [self.rim(*rim) for rim in rims], None)

    def _entry(self, table: str, text: str) -> int:
        self._tables[table].append(text)
        return len(self._tables[table])

    def _add_face(self, surface: int, wires: list[int], sheet: Sheet | None) -> None:
        self.sheets.append(sheet)
        self.faces.append(self.add("Fa", f"0 1e-07 {surface} 0", OPEN, [f"+{wire}" for wire in wires]))

    def _wire(self, borders: Iterable[tuple[Border, bool]]) -> int:
        edges = []
        for border, is_forward in borders:
            edge, runs_forward = self._edges[border]
            edges.append(f"{'+' if is_forward == runs_forward else '-'}{edge}")
        return self.add("Wi", "", CLOSED, edges)

    def _add_chart(self, chart: Chart, run: int) -> None:
        surfaces = [self._surface(sheet, loop) for sheet, loop in chart.faces]
        uses: dict[Border, dict[int, list[tuple[Stretch, Spot, Spot]]]] = {}
        for (sheet, loop), (surface, top) in zip(chart.faces, surfaces, strict=True):
            for each in loop:
                start, end = (_parameters(sheet, top, spot) for spot in (each.start, each.end))
                uses.setdefault(each.border, {}).setdefault(surface, []).append((each, start, end))
        for border, on_surfaces in uses.items():
            self._add_edge(border, on_surfaces, run)
        for (sheet, loop), (surface, _) in zip(chart.faces, surfaces, strict=True):
            self._add_face(surface, [self._wire((each.border, each.is_forward) for each in loop)], sheet)

    def _surface(self, sheet: Sheet, loop: list[Stretch]) -> tuple[int, float]:
        """Each face has its own, so that an edge on the seam has one curve on each. Also the depth of its origin."""
        widest = max((each.start for each in loop), key=sheet.radius)
        frame = f"0 0 {widest[1]!r} 0 0 1 1 0 0 0 1 0"
        if sheet.by_angle:
            way = math.copysign(1, sheet.by_depth)
            radii = sorted((sheet.drilled, sheet.radius(widest)), key=lambda radius: way * radius)
            rows = []
            for radius in radii:
                first, last = ((radius - sheet.radius((angle, 0))) / sheet.by_depth for angle in (0, math.tau))
                rows.append(_poles((0, math.tau), (radius, radius), (first, last)))
            poles = _figures(np.stack(rows, axis=1).ravel())
            across = f"{way * radii[0]!r} 2 {way * radii[1]!r} 2"
            text = f"9 0 0 0 0 {DEGREE} 1 {POLES} 2 {SPANS + 1} 2 {poles} {_knots(math.tau)} {across}"
        elif abs(sheet.by_depth) > 1e-12:
            text = f"3 {frame} {sheet.radius(widest)!r} {math.atan(sheet.by_depth)!r}"
        else:
            text = f"2 {frame} {sheet.radius(widest) + _OFFSETS[self._strips[sheet] % len(_OFFSETS)]!r}"
            self._strips[sheet] += 1
        return self._entry("Surfaces", text), widest[1]

    def _vertex(self, spot: Spot, radius: float, run: int) -> int:
        key = run, *spot_key((0.0 if spot[0] > math.tau - 1e-7 else spot[0], spot[1]))
        if key not in self._vertices:
            data = f"{2 * self._tolerance!r}\n{_figures(_point(spot, radius))}\n0 0"
            self._vertices[key] = self.add("Ve", data, "0101101", [])
        return self._vertices[key]

    def _curve(self, border: Border) -> _Curve:
        start, end = border.start, border.end
        radii = border.sheet.radius(start), border.sheet.radius(end)
        if abs(start[0] - end[0]) < 1e-7:
            first, last = np.array(_point(start, radii[0])), np.array(_point(end, radii[1]))
            length = float(np.linalg.norm(last - first))
            return _Curve(f"1 {_figures([*first, *(last - first) / length])}", 0.0, length)
        if abs(start[1] - end[1]) > 1e-9 or abs(radii[0] - radii[1]) > 1e-9:
            poles = _figures(_poles((start[0], end[0]), radii, (start[1], end[1])).ravel())
            return _Curve(f"7 0 0 {DEGREE} {POLES} {SPANS + 1} {poles} {_knots(1.0)}", 0.0, 1.0)
        if radii[0] < 1e-7:
            return _Curve("", start[0], end[0])
        if start[1] < self._turn_at:
            text = f"2 0 0 {start[1]!r} 0 0 -1 1 0 0 0 -1 0 {radii[0]!r}"
            return _Curve(text, math.tau - end[0], math.tau - start[0], False)
        return _Curve(f"2 0 0 {start[1]!r} 0 0 1 1 0 0 0 1 0 {radii[0]!r}", start[0], end[0])

    def _add_edge(self, border: Border, on_surfaces: dict[int, list[tuple[Stretch, Spot, Spot]]], run: int) -> None:
        curve = self._curve(border)
        span = f"0 {curve.first!r} {curve.last!r}"
        lines = [f"{self._tolerance!r} 1 1 {int(not curve.text)}"]
        if curve.text:
            lines.append(f"1 {self._entry('Curves', curve.text)} {span}")
        for surface, uses in on_surfaces.items():
            # Of a seam's two curves, that of the forward edge comes first.
            uses.sort(key=lambda use: use[0].is_forward != curve.is_forward)
            numbers = []
            for each, start, end in uses:
                ends = (start, end) if each.is_forward == curve.is_forward else (end, start)
                numbers.append(self._entry("Curve2ds", _on_surface(*ends, curve)))
            if len(numbers) == 1:
                lines.append(f"2 {numbers[0]} {surface} {span}")
            else:
                lines.append(f"3 {numbers[0]} {numbers[1]} CN {surface} {span}")
        spots = (border.start, border.end) if curve.is_forward else (border.end, border.start)
        first, last = (self._vertex(spot, border.sheet.radius(spot), run) for spot in spots)
        edge = self.add("Ed", "\n".join([*lines, "0"]), OPEN, [f"+{first}", f"-{last}"])
        self._edges[border] = edge, curve.is_forward


def _parameters(sheet: Sheet, top: float, spot: Spot) -> Spot:
    """The second grows with the depth on every surface, so the chart's sense is the face's."""
    if sheet.by_angle:
        return spot[0], math.copysign(1, sheet.by_depth) * sheet.radius(spot)
    return spot[0], (spot[1] - top) * math.hypot(1, sheet.by_depth)


def _on_surface(start: Spot, end: Spot, curve: _Curve) -> str:
    length = curve.last - curve.first
    speed = [(last - first) / length for first, last in zip(start, end, strict=True)]
    if abs(math.hypot(*speed) - 1) < 1e-12:
        return "1 " + _figures([start[0] - speed[0] * curve.first, start[1] - speed[1] * curve.first, *speed])
    return f"7 0 0 1 2 2 {_figures([*start, *end])} {curve.first!r} 2 {curve.last!r} 2"
