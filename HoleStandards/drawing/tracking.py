"""How a callout finds its holes again after the model has changed."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from FreeCAD import Vector

from .scene import Scene, axis_key, direction_key


@dataclass(frozen=True)
class Trace:
    """What is remembered of one hole."""

    identity: str
    start: Vector
    end: Vector


@dataclass(frozen=True)
class Memory:
    traces: tuple[Trace, ...]  # the hole that the leader points at comes first
    likeness: str
    total: int  # of all the holes that the sources had


def remember(scene: Scene, holes: Sequence[int]) -> str:
    found = (scene.found[index] for index in holes)
    traces = [[hole.placed.identity, *(round(part, 7) for end in hole.span for part in end)] for hole in found]
    return json.dumps({"holes": traces, "likeness": scene.likenesses[holes[0]], "total": len(scene.found)})


@lru_cache(maxsize=512)
def _read(text: str) -> Memory:
    saved = json.loads(text or '{"holes": [], "likeness": "", "total": 0}')
    traces = tuple(Trace(row[0], Vector(*row[1:4]), Vector(*row[4:7])) for row in saved["holes"])
    return Memory(traces, saved["likeness"], saved["total"])


def recall(scene: Scene, text: str, may_have_moved: bool = True) -> list[int]:
    """The remembered holes that are still there, in the order in which they were remembered."""
    known = scene.remembered.setdefault("recalled", {})
    if (text, may_have_moved) not in known:
        known[text, may_have_moved] = _recall(scene, _read(text), may_have_moved)
    return list(known[text, may_have_moved])


def _recall(scene: Scene, memory: Memory, may_have_moved: bool) -> list[int]:
    named = [scene.by_identity[trace.identity] for trace in memory.traces if trace.identity in scene.by_identity]
    in_place = [
        index for trace in memory.traces if trace.identity not in scene.by_identity for index in _in_place(scene, trace)
    ]
    unchanged = [index for index in in_place if scene.likenesses[index] == memory.likeness]
    moved = _moved(scene, memory) if may_have_moved and not named and not unchanged else []
    if moved:
        return moved
    first = memory.traces[0] if memory.traces else None
    leader = [] if first is None or first.identity in scene.by_identity else _in_place(scene, first)
    return list(dict.fromkeys([*leader, *named, *in_place]))


def _in_place(scene: Scene, trace: Trace) -> list[int]:
    """The hole, of whatever size, that takes up most of the same stretch of the same axis."""
    axis = trace.end - trace.start

    def shared(index: int) -> float:
        low, high = sorted((end - trace.start).dot(axis) / axis.dot(axis) for end in scene.found[index].span)
        return float(min(high, 1.0) - max(low, 0.0))

    best = max(scene.by_axis.get(axis_key(trace.start, trace.end), []), key=shared, default=None)
    return [best] if best is not None and shared(best) > 1e-3 else []


def _moved(scene: Scene, memory: Memory) -> list[int]:
    """Holes known only by their geometry have moved if none has come or gone, and as many are still like them."""
    if len(scene.found) != memory.total or not memory.traces or any(trace.identity for trace in memory.traces):
        return []
    ways = {direction_key((trace.end - trace.start).normalize(), signed=False) for trace in memory.traces}
    alike = [
        index
        for index, hole in enumerate(scene.found)
        if scene.likenesses[index] == memory.likeness
        and direction_key((hole.span[1] - hole.span[0]).normalize(), signed=False) in ways
    ]
    if len(alike) != len(memory.traces):
        return []
    return sorted(alike, key=lambda index: (scene.found[index].span[0] - memory.traces[0].start).Length)
