"""Which like holes stand on a bolt circle, and so are better located by a diameter and angles."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..core.quantities import is_multiple
from .primitives import Point

# The printed diameter and angles must put each hole within this of where it is, in mm.
_WITHIN = 1.5e-3
_LEAST_WITHOUT_A_CENTRE = 5
_MOST_TO_SEARCH = 64


@dataclass(frozen=True)
class PitchCircle:
    """Holes at one distance from a centre."""

    centre: Point
    radius: float
    members: tuple[int, ...]  # indices of the points that were given


def bolt_circles(points: Sequence[Point], axis: Point | None, features: Sequence[Point] = ()) -> list[PitchCircle]:
    """The circles among the centres of like holes.

    Round the `axis` of a turned part, any holes at one radius will do. Elsewhere they must be evenly spaced, and
    more than the corners of a rectangle. `features` are the centres of bores that they may stand round.
    """
    places = np.array(points).reshape(-1, 2)
    free = list(range(len(places)))
    circles: list[PitchCircle] = []

    def take(found: list[PitchCircle]) -> None:
        circles.extend(found)
        taken = {index for circle in found for index in circle.members}
        free[:] = [index for index in free if index not in taken]

    if axis is not None:
        rings = _rings(places, free, axis)
        is_grid = len(rings) > 4 and not all(is_even(_angles(places, ring), ring.radius) for ring in rings)
        take([ring for ring in rings if not is_grid and _suits_an_axis(places, ring)])
    if not 3 <= len(free) <= _MOST_TO_SEARCH:
        return circles
    for centre in features:
        take([ring for ring in _rings(places, free, centre) if _suits_a_plate(places, ring)])
    if free:
        x, y = places[free].mean(axis=0)
        rings = _rings(places, free, (float(x), float(y)))
        if all(_suits_a_plate(places, ring) for ring in rings):
            take(rings)
    for index in list(free):
        if index in free and len(free) >= _LEAST_WITHOUT_A_CENTRE:
            take(_ring_through(places, free, index))
    return circles


def is_even(angles: Sequence[float], radius: float) -> bool:
    """Whether these angles divide a whole turn equally."""
    ordered = np.sort(np.array(angles) % 360)
    errors = ordered - ordered[0] - np.arange(len(ordered)) * 360 / len(ordered)
    return len(ordered) > 1 and bool(np.radians(np.abs(errors)).max() * radius < 2 * _WITHIN)


def _rings(places: np.ndarray, free: list[int], centre: Point) -> list[PitchCircle]:
    """The free points by their distance from a centre, but for one that is on it."""
    radii = np.linalg.norm(places - centre, axis=1)
    groups: list[list[int]] = []
    for index in sorted(free, key=lambda index: radii[index]):
        if groups and radii[index] - radii[groups[-1][0]] < 2 * _WITHIN:
            groups[-1].append(index)
        elif radii[index] > _WITHIN:
            groups.append([index])
    return [PitchCircle(centre, float(radii[group].mean()), tuple(sorted(group))) for group in groups]


def _angles(places: np.ndarray, ring: PitchCircle) -> list[float]:
    offsets = places[list(ring.members)] - ring.centre
    return [math.degrees(math.atan2(y, x)) for x, y in offsets]


def _suits_an_axis(places: np.ndarray, ring: PitchCircle) -> bool:
    """Holes that were laid out by X and Y show it in their figures, and keep them."""
    if len(ring.members) > 2 and is_even(_angles(places, ring), ring.radius):
        return True
    offsets = (places[list(ring.members)] - ring.centre).ravel()
    is_polar = all(abs(2 * angle - round(2 * angle)) < 0.01 for angle in _angles(places, ring))
    return is_polar and (len(ring.members) > 1 or not all(map(_is_round, offsets)))


def _is_round(length: float) -> bool:
    return any(is_multiple(length, step, 2e-4) for step in (0.05, 0.127))


def _suits_a_plate(places: np.ndarray, ring: PitchCircle) -> bool:
    return len(ring.members) not in (1, 2, 4) and is_even(_angles(places, ring), ring.radius)


def _ring_through(places: np.ndarray, free: list[int], index: int) -> list[PitchCircle]:
    """The even ring, if any, that a point shares with its two nearest neighbours. One in a lattice is not empty."""
    nearest = sorted(free, key=lambda other: math.dist(places[other], places[index]))[1:3]
    chords = places[nearest] - places[index]
    if abs(np.linalg.det(chords)) < 1e-6:
        return []
    x, y = places[index] + np.linalg.solve(2 * chords, (chords**2).sum(axis=1))
    inner = _rings(places, free, (float(x), float(y)))[:1]
    is_empty = np.linalg.norm(places - (x, y), axis=1).min() > _WITHIN
    return [
        ring
        for ring in inner
        if is_empty and len(ring.members) >= _LEAST_WITHOUT_A_CENTRE and _suits_a_plate(places, ring)
    ]
