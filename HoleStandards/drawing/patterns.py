"""Which holes are counted together."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

import numpy as np

from ..core.callout_text import seen_from_far_side
from ..core.model import Hole
from ..core.sheet.wording import likeness
from .scene import Scene, axis_key, direction_key

Pattern = tuple[int, ...]


def patterns_of(scene: Scene) -> list[Pattern]:
    """For each hole, the like holes that go with it: those that point the same way, or all round an axis.

    A callout counts a whole pattern even where its view shows only some of it, as a detail or a section does.
    """
    if "patterns" not in scene.remembered:
        alike = defaultdict(list)
        for index, wording in enumerate(scene.likenesses):
            alike[wording].append(index)
        found = [pattern for indices in alike.values() for pattern in _split(scene, indices)]
        by_hole = {index: pattern for pattern in found for index in pattern}
        scene.remembered["patterns"] = [by_hole[index] for index in range(len(by_hole))]
    patterns: list[Pattern] = scene.remembered["patterns"]
    return patterns


def whole_patterns(scene: Scene, holes: Iterable[int]) -> list[Pattern]:
    """The patterns that these holes belong to, each once."""
    patterns = patterns_of(scene)
    return list({patterns[index][0]: patterns[index] for index in holes}.values())


def best_seen(scene: Scene, holes: Iterable[int]) -> list[int]:
    """Those of the holes that the view shows best."""
    merits = {index: round(scene.sightings[index].merit) for index in holes if index in scene.sightings}
    best = max(merits.values(), default=0)
    return [index for index, merit in merits.items() if merit == best]


def wording_in_view(scene: Scene, pattern: Pattern) -> str | None:
    """Patterns with the same wording can share a callout. None if the view shows no hole of it."""
    seen = best_seen(scene, pattern)
    return likeness(scene.sightings[seen[0]].hole) if seen else None


def _split(scene: Scene, indices: list[int]) -> list[Pattern]:
    holes = {index: scene.found[index].placed for index in indices}
    first = holes[indices[0]].hole
    signed = not _is_reversible(first)
    if signed and first.depth is None:
        # Through holes that face each other on one axis, as in the two ears of a fork, are a pair.
        ways = defaultdict(set)
        for hole in holes.values():
            ways[axis_key(hole.position, hole.position + hole.direction)].add(direction_key(hole.direction))
        signed = any(len(directions) == 1 for directions in ways.values())
    parallel = defaultdict(list)
    for index, hole in holes.items():
        parallel[direction_key(hole.direction, signed)].append(index)
    if _fan_out(np.array([tuple(holes[members[0]].direction) for members in parallel.values()])):
        return [tuple(indices)]
    return [tuple(members) for members in parallel.values()]


def _is_reversible(hole: Hole) -> bool:
    return hole.depth is None and likeness(seen_from_far_side(hole)) == likeness(hole)


def _fan_out(directions: np.ndarray) -> bool:
    """Whether they lie in a plane or on a cone, where that cannot be chance."""
    flat = len(directions) >= 3 and np.linalg.matrix_rank(directions, tol=1e-3) <= 2
    conical = len(directions) >= 4 and np.linalg.matrix_rank(directions - directions[0], tol=1e-3) <= 2
    return bool(flat or conical)
