"""Which holes run into each other by mistake. Cross drilling is no mistake."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...core.checks import takes_a_screw
from ..recognition.surfaces import TOLERANCE
from .sites import Site

# Axes within about 3° of each other count as parallel.
_PARALLEL = 0.05
_OFF_CENTRE = 0.05


class Overlap(NamedTuple):
    first: Site
    second: Site
    distance: float  # between their axes
    needed: float


def overlaps(sites: Sequence[Site]) -> list[Overlap]:
    """Only holes whose walls share an edge are measured, so the work grows with the number of holes."""
    number = {
        (site.passage.skin, face): index
        for index, site in enumerate(sites)
        for step in site.passage.steps
        for face in step.faces
    }
    touching = {
        (index, other)
        for index, site in enumerate(sites)
        for step in site.passage.steps
        for _, face in step.border
        if (other := number.get((site.passage.skin, face), -1)) > index
    }
    found = (_overlap(sites[first], sites[second]) for first, second in sorted(touching))
    return [overlap for overlap in found if overlap]


def _overlap(first: Site, second: Site) -> Overlap | None:
    if first.placed.direction.cross(second.placed.direction).Length < _PARALLEL:
        return _side_by_side(first, second)
    return _crossing(first, second)


def _side_by_side(first: Site, second: Site) -> Overlap | None:
    one, other = first.placed, second.placed
    apart = other.position - one.position
    distance = apart.cross(one.direction).Length
    if distance < TOLERANCE:
        return None
    start, sign = apart.dot(one.direction), other.direction.dot(one.direction)
    needed = 0.0
    for ours in first.stages:
        for theirs in second.stages:
            top, bottom = sorted((start + sign * theirs.top, start + sign * theirs.bottom))
            top, bottom = max(top, ours.top), min(bottom, ours.bottom)
            if bottom - top > TOLERANCE:
                sums = (ours.radius_at(depth) + theirs.radius_at((depth - start) / sign) for depth in (top, bottom))
                needed = max(needed, *sums)
    if needed <= distance:  # only their drill points meet
        needed = first.stages[-1].radius + second.stages[-1].radius
    return Overlap(first, second, distance, needed) if distance < needed - TOLERANCE else None


def _crossing(first: Site, second: Site) -> Overlap | None:
    small, large = sorted((first, second), key=lambda site: site.placed.hole.diameter)
    apart = large.placed.position - small.placed.position
    across = small.placed.direction.cross(large.placed.direction)
    distance = abs(apart.dot(across)) / across.Length
    # The depth in each at which it passes nearest the other.
    in_small = apart.cross(large.placed.direction).dot(across) / across.Length**2
    in_large = apart.cross(small.placed.direction).dot(across) / across.Length**2
    small_radius, large_radius = small.placed.hole.diameter / 2, _radius_near(large, in_large)

    reach = large_radius / max(across.Length, 0.5) + TOLERANCE
    if not (_spans(small, in_small, reach) and _spans(large, in_large, reach)):
        # They lean together, as neighbours round a tube do, and meet well before their axes would.
        return _converging(first, second)
    both_pass = _spans(small, in_small, 0) and _spans(large, in_large, 0)
    screws_collide = both_pass and takes_a_screw(small.placed.hole) and takes_a_screw(large.placed.hole)
    grazes = distance + small_radius > large_radius + _OFF_CENTRE
    if not screws_collide and not grazes:
        return None
    return Overlap(first, second, distance, max(_radius_near(small, in_small) + large_radius, distance))


def _converging(first: Site, second: Site) -> Overlap | None:
    """The worst of the places where a stage of one ends beside the other."""
    worst = None
    for one, other in ((first, second), (second, first)):
        for stage in one.stages:
            for depth in (stage.top, stage.bottom):
                offset = one.placed.position + one.placed.direction * depth - other.placed.position
                distance = offset.cross(other.placed.direction).Length
                needed = stage.radius_at(depth) + _radius_near(other, offset.dot(other.placed.direction))
                if needed - distance > (worst.needed - worst.distance if worst else TOLERANCE):
                    worst = Overlap(first, second, distance, needed)
    return worst


def _spans(site: Site, depth: float, margin: float) -> bool:
    return site.stages[0].top - margin <= depth <= site.stages[-1].bottom + margin


def _radius_near(site: Site, depth: float) -> float:
    stage = min(site.stages, key=lambda each: max(each.top - depth, depth - each.bottom))
    return stage.radius_at(min(max(depth, stage.top), stage.bottom))
