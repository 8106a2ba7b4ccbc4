"""Finds the modelled threads in a solid, whoever made them, and measures each with the plain hole that it is cut in."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise
from statistics import median

import numpy as np

from ...core.helix.chart import Sheet
from ...core.helix.groove import LEAD_IN
from ...core.profile import Point
from ..kernel.boundary import Boundary
from ..kernel.centreline import Centreline
from ..kernel.frames import Axis, frame_along
from ..kernel.surfaces import CURVED, Flat, Turned, middle_parameters
from ..kernel.tolerances import IMPORT_TOLERANCE
from ..kernel.vectors import array, as_array
from .lining import Linings, polar

# A pipe thread's crest and root have a slope of 1 in 32. A steeper cone is a chamfer or a run-out.
_STEEPEST_TAPER = 0.04
_LEAST_SWEEP, _LEAST_WINDING = 0.5, 3 * math.pi
# Other programs fit their flanks about this well.
_ROUGH = 0.01


@dataclass(frozen=True, eq=False)
class Helix:
    """Depths and radii are those of `axis`."""

    axis: Axis
    faces: frozenset[int]  # its own, and the round ones that they lead on to
    pitch: float
    starts: int
    left_hand: bool
    flank_angle: float
    root: Sheet
    spans: tuple[tuple[float, float], ...]  # of full thread; infinite where it comes out
    bore: Sheet
    profile: tuple[Point, ...]  # of those faces, had the thread not been cut


def helices_in(boundary: Boundary) -> list[Helix]:
    """A thread is found by its crest or its root: a cylinder or a slight cone, with an edge that winds along it."""
    surfaces = boundary.surfaces
    linings, helices = Linings(boundary), []
    seen: set[int] = set()
    for flank in (face for face in range(len(surfaces)) if _is_free_form(linings, face)):
        for edge, face in () if flank in seen else boundary.border({flank}):
            surface = surfaces[face]
            if (
                face in seen
                or not isinstance(surface, Turned)
                or not surface.hollow
                or boundary.is_line_or_circle(edge)
            ):
                continue
            line = Centreline(surface.origin, surface.direction)
            axis = Axis(array(line.origin), frame_along(array(line.direction)))
            sheet, lead = linings.sheet(face, axis), _winding(boundary, axis, edge)[0]
            if sheet is None or abs(sheet.by_depth) > _STEEPEST_TAPER or not 0.05 < abs(lead) < 2 * sheet.base:
                continue
            is_ours = linings.drilled(flank, axis) is not None
            faces = _flooded(linings, axis, face, sheet, abs(lead), is_ours)
            if helix := _measured(linings, axis, faces, lead):
                helices.append(helix)
                seen |= faces
                break
    return helices


def _is_free_form(linings: Linings, face: int) -> bool:
    """A short piece of flank can pass for a turned face with a curved outline."""
    surface = linings.surface(face)
    return surface is None or (isinstance(surface, Turned) and surface.form == CURVED and surface.sweep is None)


def _winding(boundary: Boundary, axis: Axis, edge: int) -> tuple[float, float]:
    """The lead of an edge, which is negative for a left hand, and how far round it goes. Zeros unless it is a helix."""
    points = boundary.samples(edge)
    turns = boundary.edges[edge].Length / (math.tau * max(polar(axis, points)[0].min(), 0.1)) if len(points) else 0
    if turns > len(points) / 6:
        points = as_array(boundary.edges[edge].discretize(math.ceil(8 * turns)))
    angles, depths = np.unwrap(axis.angles(points)), polar(axis, points)[1]
    sweep, rise = angles[-1] - angles[0], depths[-1] - depths[0]
    if abs(sweep) < _LEAST_SWEEP:
        return 0.0, 0.0
    stray = np.abs(depths - depths[0] - (angles - angles[0]) * rise / sweep).max()
    is_even = stray < 0.01 * abs(rise) * min(1.0, math.tau / abs(sweep))
    return (float(math.tau * rise / sweep), float(abs(sweep))) if is_even else (0.0, 0.0)


def _flooded(linings: Linings, axis: Axis, first: int, sheet: Sheet, lead: float, is_ours: bool) -> set[int]:
    """The faces that can be reached from a crest or a root without leaving the hole."""
    boundary = linings.boundary

    def belongs(face: int) -> bool:
        if linings.sheet(face, axis) is not None:
            return True
        if is_ours:
            return linings.drilled(face, axis) is not None
        points = np.concatenate([boundary.samples(edge) for edge in boundary.edges_of[face]])
        if not is_within(points):
            return False
        if _is_free_form(linings, face):
            return True
        # The end of a groove. A floor goes all round the axis, and a teardrop's roof all along it.
        goes_round = np.diff(np.sort(axis.angles(points))).max() < 0.5 and np.ptp(axis.angles(points)) > 5.8
        return (
            not (goes_round and isinstance(linings.surface(face), Flat)) and np.ptp(polar(axis, points)[1]) < 2 * lead
        )

    def is_within(points: np.ndarray) -> bool:
        radii, depths = polar(axis, points)
        return bool(np.abs(radii - sheet.base - sheet.by_depth * depths).max() < 1.2 * lead)

    faces, seen, waiting = {first}, {first}, [first]
    while waiting:
        for face in boundary.neighbours({waiting.pop()}) - seen:
            seen.add(face)
            if belongs(face):
                faces.add(face)
                waiting.append(face)
    return faces


def _measured(linings: Linings, axis: Axis, faces: set[int], lead: float) -> Helix | None:
    boundary = linings.boundary
    sheets = {face: sheet for face in sorted(faces) if (sheet := linings.sheet(face, axis)) is not None}
    flanks = [face for face in sorted(faces) if _is_free_form(linings, face)]
    if not flanks:
        return None
    drilled = linings.drilled(flanks[0], axis)
    lands = {face: sheet for face, sheet in sheets.items() if abs(sheet.by_depth) < _STEEPEST_TAPER}
    beside = {face: boundary.neighbours({face}).intersection(flanks) for face in sheets}
    # In a taper, only the cones are crest and root. Where the thread fades into a straight bore, its lead seems off.
    slope = max((sheet.by_depth for face, sheet in lands.items() if beside[face]), key=abs, default=0.0)
    true_lands = {face: sheet for face, sheet in lands.items() if abs(sheet.by_depth - slope) < 0.005}
    winding = _winding_along(linings, axis, true_lands, set(flanks), lead, drilled is not None)
    if winding is None:
        return None
    lead, starts = winding
    pitch = abs(lead) / starts

    on_flanks = np.concatenate([_points_on(linings, face, drilled is None) for face in flanks])
    radii, depths = polar(axis, on_flanks)
    level = radii - slope * depths
    root = Sheet(float(level.max()), slope)
    bore = Sheet(float(level.min()), slope) if drilled is None else Sheet(drilled)

    # The wall is the farther out of the plain hole and the groove: flanks lie outside a chamfer, inside a run-out.
    outside: dict[tuple[float, float], float] = defaultdict(float)
    for face, sheet in sheets.items():
        if face in lands:
            is_crest_or_root = min(abs(sheet.base - each) for each in (level.min(), bore.base, root.base)) < _ROUGH
            outside[_key(sheet)] -= bool(beside[face] and is_crest_or_root)
        elif beside[face]:
            own = polar(axis, linings.corners(face))[1]
            wide, along = polar(axis, np.concatenate([_middles(boundary, flank) for flank in beside[face]]))
            is_level = (own.min() < along) & (along < own.max())
            outside[_key(sheet)] += float((wide - sheet.base - sheet.by_depth * along)[is_level].sum())
    seats = [(face, sheet) for face, sheet in sheets.items() if outside[_key(sheet)] > -_ROUGH / 10]
    ends = polar(axis, linings.points(sorted(faces)))[1]
    profile = _plain_profile(linings, axis, seats, bore, (float(ends.min()), float(ends.max())))
    if profile is None:
        return None
    profile = _with_mouths(profile, root, bore)
    if drilled is not None:
        profile = _without_lead_ins(profile, root, bore, pitch)
    spans = _spans(np.sort(depths[level > root.base - _ROUGH]), profile, root, abs(lead))
    angle = median(_flank_angle(boundary, axis, face) for face in _widest(linings, axis, flanks))
    return Helix(axis, frozenset(faces), pitch, starts, lead < 0, angle, root, spans, bore, tuple(profile))


def _key(sheet: Sheet) -> tuple[float, float]:
    return round(sheet.base + 1e-5, 3), round(sheet.by_depth + 1e-6, 4)


def _middles(boundary: Boundary, face: int) -> np.ndarray:
    """Some points of each of its edges."""
    return np.concatenate([boundary.samples(edge)[::4] for edge in boundary.edges_of[face]])


def _points_on(linings: Linings, face: int, in_full: bool) -> np.ndarray:
    """Our own flanks reach no further than their corners. Another's may be a rounded root, or many turns long."""
    if not in_full:
        return linings.corners(face)
    shape = linings.boundary.faces[face]
    middle = middle_parameters(shape)
    inside = [as_array([shape.valueAt(*middle)])] if shape.isPartOfDomain(*middle) else []
    points = [linings.boundary.samples(edge) for edge in linings.boundary.edges_of[face]]
    return np.concatenate([*points, *inside])


def _winding_along(
    linings: Linings, axis: Axis, lands: dict[int, Sheet], flanks: set[int], lead: float, is_ours: bool
) -> tuple[float, int] | None:
    """The lead over all the turns, and the number of starts. None if too little winds for this to be a thread."""
    boundary, total, rise = linings.boundary, 0.0, 0.0
    phases: dict[int, list[float]] = {}
    for face, sheet in lands.items():
        for edge, other in boundary.border({face}):
            own, sweep = _winding(boundary, axis, edge) if other in flanks else (0.0, 0.0)
            if abs(own - lead) < 0.03 * abs(lead):
                if is_ours:
                    return own, 1
                total, rise = total + sweep, rise + own * sweep
                point = boundary.samples(edge)[:1]
                turns = polar(axis, point)[1][0] / lead - axis.angles(point)[0] / math.tau
                phases.setdefault(round(sheet.base / _ROUGH / 5), []).append(float(turns % 1))
    if total < _LEAST_WINDING:
        return None
    # A land has two edges for each start.
    commonest = max(phases.values(), key=len)
    around = sorted(commonest)
    gaps = np.diff([*around, around[0] + 1])
    return rise / total, max(1, int((gaps > 0.03).sum()) // 2)


def _plain_profile(
    linings: Linings, axis: Axis, seats: list[tuple[int, Sheet]], bore: Sheet, ends: tuple[float, float]
) -> list[Point] | None:
    """The seats in order, with the bore between them. A chamfer that met a widened crest runs on to the bore."""
    runs: list[tuple[Sheet, list[float]]] = []
    for face, sheet in seats:
        depths = polar(axis, linings.points([face]))[1]
        first, last = float(depths.min()), float(depths.max())
        if all(abs(sheet.radius((0, depth)) - bore.radius((0, depth))) < _ROUGH / 2 for depth in (first, last)):
            continue
        known = next((span for other, span in runs if _key(sheet) == _key(other)), None)
        if known is None:
            runs.append((sheet, [first, last]))
        else:
            known[:] = min(known[0], first), max(known[1], last)
    runs.sort(key=lambda run: run[1][0])
    profile: list[Point] = []
    for index, (sheet, (first, last)) in enumerate(runs):
        before = runs[index - 1][1][1] if index else ends[0]
        after = runs[index + 1][1][0] if index + 1 < len(runs) else ends[1]
        if first < before - _ROUGH:
            return None
        lean = sheet.by_depth - bore.by_depth
        meeting = (bore.base - sheet.base) / lean if abs(lean) > 1e-6 else math.nan
        if first > before + _ROUGH:
            first = meeting if before <= meeting <= first + _ROUGH else first
            profile.append((bore.radius((0, first)), first))
        profile.append((sheet.radius((0, first)), first))
        if last < after - _ROUGH:
            last = meeting if last - _ROUGH <= meeting <= after else last
            profile += [(sheet.radius((0, last)), last), (bore.radius((0, last)), last)]
        else:
            profile.append((sheet.radius((0, last)), last))
    if not profile or profile[0][1] > ends[0] + _ROUGH:
        profile.insert(0, (bore.radius((0, ends[0])), ends[0]))
    if profile[-1][1] < ends[1] - _ROUGH or len(profile) == 1:
        profile.append((bore.radius((0, ends[1])), ends[1]))
    return [profile[0], *(point for before, point in pairwise(profile) if math.dist(before, point) > IMPORT_TOLERANCE)]


def _with_mouths(profile: list[Point], root: Sheet, bore: Sheet) -> list[Point]:
    """On a slope, the groove comes out higher than a small chamfer does. The bore does not go on over that."""
    for _ in range(2):
        if len(profile) > 3 and all(abs(radius - bore.radius((0, depth))) < _ROUGH for radius, depth in profile[:2]):
            (radius, depth), end = profile[2], profile[0][1]
            if abs(depth - profile[1][1]) < _ROUGH and profile[1][0] < radius < root.radius((0, depth)):
                profile = [(radius, end), *profile[3 if abs(profile[3][0] - radius) < 1e-6 else 2 :]]
        profile = profile[::-1]
    return profile


def _without_lead_ins(profile: list[Point], root: Sheet, bore: Sheet, pitch: float) -> list[Point]:
    for _ in range(2):
        (radius, depth), (inner, below) = profile[:2]
        is_at_45 = abs(radius - inner - abs(below - depth)) < 1e-4
        if len(profile) > 2 and is_at_45 and abs(radius - root.radius((0, depth)) - LEAD_IN * pitch) < 1e-4:
            profile = [(bore.base, depth), *profile[2:]]
        profile = profile[::-1]
    return profile


def _spans(depths: np.ndarray, profile: list[Point], root: Sheet, lead: float) -> tuple[tuple[float, float], ...]:
    """`depths` are those of points at the root, in order."""
    breaks = np.flatnonzero(np.diff(depths) > 2.5 * lead)
    tops, bottoms = depths[[0, *(breaks + 1)]].tolist(), depths[[*breaks, -1]].tolist()
    narrow = [depth for radius, depth in profile if 0 < radius < root.radius((0, depth))] or [tops[0], bottoms[-1]]
    if tops[0] < narrow[0] + 0.9 * lead and profile[0][0] > IMPORT_TOLERANCE:
        tops[0] = -math.inf
    if bottoms[-1] > narrow[-1] - 0.9 * lead and profile[-1][0] > IMPORT_TOLERANCE:
        bottoms[-1] = math.inf
    return tuple(zip(tops, bottoms, strict=True))


def _widest(linings: Linings, axis: Axis, flanks: list[int]) -> list[int]:
    """A few that reach from the crest to the root."""
    return sorted(flanks[:12], key=lambda face: -np.ptp(polar(axis, linings.corners(face))[0]))[:3]


def _flank_angle(boundary: Boundary, axis: Axis, face: int) -> float:
    shape = boundary.faces[face]
    middle = middle_parameters(shape)
    x, y, _ = axis.frame @ (array(shape.valueAt(*middle)) - axis.origin)
    normal = axis.frame @ array(shape.normalAt(*middle))
    return 2 * math.degrees(math.atan2(abs(normal[0] * x + normal[1] * y) / math.hypot(x, y), abs(normal[2])))
