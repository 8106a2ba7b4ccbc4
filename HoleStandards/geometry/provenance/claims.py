"""Decide which passages of a solid are the holes that its history meant to cut."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from itertools import pairwise

from FreeCAD import Vector

from ...core.model import Hole
from ...core.rules.registry import kind_of
from ..kernel.surfaces import CYLINDER
from ..kernel.tolerances import IMPORT_TOLERANCE
from ..placed import PlacedHole
from ..recognition.describe import measured_radius
from ..recognition.passages import Passage
from ..recognition.steps import FINISH, START, Step

# Where an intent comes from. Ours know the whole `Hole`; of the others only the thread is taken.
OURS, PART_DESIGN, MARK = "ours", "part-design", "mark"


@dataclass(frozen=True)
class Intent:
    """A hole that something in the history meant to cut, or to thread."""

    placed: PlacedHole
    source: str
    reach: float = math.inf  # how far the part went, along the hole, when it was cut
    is_filled: bool = False  # by a later feature, so that any bore that is there now is another hole
    opening: float | None = None  # the diameter of the plain through hole that stands for it in a flat pattern

    @property
    def radius(self) -> float:
        """Of the bore as it was cut, with the print compensation."""
        return (self.opening or self.placed.hole.diameter + self.placed.hole.compensation) / 2

    @property
    def has_purpose(self) -> bool:
        """False for a plain hole, which only reshapes one that is there."""
        return self.placed.hole.is_threaded or kind_of(self.placed.hole).purpose != "unknown"

    def side(self, passage: Passage) -> int:
        """The end of a passage that it was drilled from."""
        return passage.side_entered(self.placed.direction)

    def depth_of(self, passage: Passage, station: float) -> float:
        """How far below its own entry a station of a passage lies."""
        return self.side(passage) * (passage.axis.station(self.placed.position) - station)


@dataclass
class Claim:
    """A passage, and the intents that it bears out."""

    passage: Passage
    intents: list[Intent] = field(default_factory=list)  # oldest first


def has_travel_of(passage: Passage, hole: Hole) -> bool:
    """Whether a passage is a slot of the same travel as the hole, or no more a slot than that is."""
    return passage.is_slot == hole.is_slot and abs(passage.travel - hole.travel) < 2 * IMPORT_TOLERANCE


def claim(
    passages: list[Passage], along: Callable[[Vector, Vector], list[Passage]], intents: list[Intent]
) -> list[Claim]:
    """Every passage, joined or divided as it was drilled, with the intents that it bears out."""
    lines: dict[Passage, tuple[list[Passage], list[Intent]]] = {}
    for intent in intents:
        if not intent.is_filled and (line := along(intent.placed.position, intent.placed.direction)):
            lines.setdefault(line[0], (line, []))[1].append(intent)
    met: set[Passage] = set()
    for line, _ in lines.values():
        met.update(line)
    claims = [Claim(passage) for passage in passages if passage not in met]
    for line, meant in lines.values():
        claims += _claim_line(line, meant)
    return claims


def places_claimed(intents: list[Intent], claims: list[Claim]) -> set[int]:
    """Of the intents that have a passage. One that goes on into a further wall is a new intent there."""
    claimed = {id(intent) for each in claims for intent in each.intents}
    return {place for place, intent in enumerate(intents) if id(intent) in claimed}


def _claim_line(passages: list[Passage], intents: list[Intent]) -> list[Claim]:
    for intent in intents:
        parts = []
        for passage in _with_wide_steps(passages, intent):
            parts += _divided(passage, intent) if has_travel_of(passage, intent.placed.hole) else [passage]
        passages = parts
    claims = {passage: Claim(passage) for passage in passages}
    reached = [(intent, _reached(intent, passages)) for intent in intents]
    # Each takes the wall that it starts in, before any goes on into further walls.
    for intent, walls in reached:
        if walls:
            claims[walls[0]].intents.append(intent)
    for intent, walls in reversed(reached):
        if not walls:
            continue
        owner = walls[0]
        for wall in walls[1:]:
            if wall not in claims or claims[wall].intents:
                break
            if wall.boundary is owner.boundary and walls[walls.index(wall) - 1].is_clear_to(wall):
                claims[owner].passage = _joined(claims[owner].passage, claims.pop(wall).passage)
            else:  # the next solid of a compound, or a wall behind something that was added since
                placed, suffix = intent.placed, f"+{walls.index(wall)}"
                identity, lineage = (name and name + suffix for name in (placed.identity, placed.lineage))
                further = replace(placed, identity=identity, lineage=lineage, role="")
                claims[wall].intents.append(replace(intent, placed=further))
                owner = wall
    return list(claims.values())


def _reached(intent: Intent, passages: list[Passage]) -> list[Passage]:
    """The passages with this bore that the drill got to, nearest first."""
    hole = intent.placed.hole
    found = []
    for passage in passages:
        side = intent.side(passage)
        excess = measured_radius(passage, side) - intent.radius
        # A helix that could not be taken out is read at its crest, which has been widened.
        widened = hole.thread_clearance / 2 + hole.thread.pitch / 2 if hole.modelled and hole.thread else 0.0
        has_bore = abs(excess) <= IMPORT_TOLERANCE or (0 < excess < widened and passage.has_helix)
        if not has_travel_of(passage, hole) or not (has_bore or _tapers_through(passage, intent)):
            continue
        first, last = (intent.depth_of(passage, passage.station(end)) for end in (side, -side))
        if last > IMPORT_TOLERANCE and first < min(intent.reach, hole.depth or math.inf) - IMPORT_TOLERANCE:
            found.append((first, passage))
    found.sort(key=lambda pair: pair[0])
    if hole.one_wall:
        del found[1:]
    return [passage for _, passage in found]


def _tapers_through(passage: Passage, intent: Intent) -> bool:
    station = passage.axis.station(intent.placed.position)
    return any(
        step.is_taper and abs(step.radius_at(station) - intent.radius) < IMPORT_TOLERANCE for step in passage.steps
    )


def _joined(first: Passage, second: Passage) -> Passage:
    steps: list[Step] = []
    for step in sorted(first.steps + second.steps, key=lambda step: step.start):
        if steps and steps[-1].has_surface_of(step):
            steps[-1] = steps[-1].joined(step)
        else:
            steps.append(step)
    return first.part(steps)


def _with_wide_steps(passages: list[Passage], intent: Intent) -> list[Passage]:
    """A step that is many times as wide as its bore looks like a pocket, until the history says that it is a step."""
    hole = intent.placed.hole
    if intent.source != OURS or len(passages) == 1 or not (hole.is_port or kind_of(hole).takes_steps):
        return passages
    radii = [intent.radius, *((seat.diameter + hole.compensation) / 2 for seat in hole.near_seats + hole.far_seats)]

    def is_its_own(passage: Passage) -> bool:
        walls = (step.widest for step in passage.steps if step.form == CYLINDER)
        return not passage.is_slot and all(
            min(abs(wall - radius) for radius in radii) < IMPORT_TOLERANCE for wall in walls
        )

    joined: list[Passage] = []
    for passage in passages:
        before = joined[-1] if joined else passage
        follows = (
            before.axis is passage.axis and abs(before.station(FINISH) - passage.station(START)) < IMPORT_TOLERANCE
        )
        if follows and is_its_own(before) and is_its_own(passage):
            joined[-1] = _joined(before, passage)
        else:
            joined.append(passage)
    return joined


def _divided(passage: Passage, intent: Intent) -> list[Passage]:
    """Two holes on one axis look like one with a seat, until the history says otherwise."""
    side, hole = intent.side(passage), intent.placed.hole
    steps = passage.inward(side)
    own = [
        index
        for index, step in enumerate(steps)
        if step.form == CYLINDER and abs(step.widest - intent.radius) < IMPORT_TOLERANCE
    ]
    if not own or len(steps) == 1:
        return [passage]
    cuts = []
    if intent.source == OURS:
        # Drilled from the floor of a round pocket, which is then no seat of this hole.
        for index in range(1, own[0] + 1):
            starts_here = abs(intent.depth_of(passage, steps[index].station(side))) < IMPORT_TOLERANCE
            if starts_here and steps[index - 1].radius(-side) > steps[index].radius(side) + IMPORT_TOLERANCE:
                cuts.append(index)
    if (hole.thread or hole.limits) and hole.depth is not None:
        # A thread or a fit with a narrower hole in its bottom, which would otherwise pass for a counterbore.
        cuts += [index for index in range(own[-1] + 1, len(steps)) if steps[index].form == CYLINDER][:1]
        if cuts and cuts[-1] > own[-1] and steps[cuts[-1]].widest > intent.radius:
            cuts.pop()
    if not cuts:
        return [passage]
    parts = []
    for first, last in pairwise([0, *cuts, len(steps)]):
        run = steps[first:last]
        part = passage.part(run if side == START else run[::-1])
        if part.is_drilled:
            parts.append(part)
    return parts
