"""Which holes a callout stands for. Making callouts and keeping them up to date both go by this one rule.

A callout stands for the like holes that its view shows. It counts others only where the view gives a fair sample
of them, and then says so: the rest of a ring round an axis, or of a pattern that a detail or a section shows a
part of. No hole goes to two callouts of a view, nor passes to one from a callout in another view of the page.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from ..core.text.callout_text import seen_from_far_side
from ..features.document.events import kept_until_a_drawing_changes
from ..features.document.objects import DocumentObject
from ..geometry.placed import PlacedHole
from ..paper.wording import likeness
from .listing import places_listed_in, tables_of
from .page.sheet_set import fellow_views, notes_of
from .tracking import called_out_in, keys_in, recalled
from .types import CALLOUT, HOLE_TABLE
from .view.navigation import PART_VIEW, attached_to, page_of, views_on
from .view.view_holes import PLAN, ViewHoles, direction_key, holes_in_view

_ON_THE_RING = 0.02

Pattern = tuple[int, ...]


@dataclass(frozen=True)
class Subject:
    """The holes that a callout stands for now."""

    in_view: ViewHoles
    holes: list[int]  # the one with the leader first

    @property
    def is_seen(self) -> bool:
        """Whether the view shows the hole that the leader goes to."""
        return self.holes[0] in self.in_view.visible

    @property
    def remark(self) -> str:
        """Accounts for the holes that are counted but that a reader cannot find in the view."""
        in_view = self.in_view
        seen = [index for index in self.holes if index in in_view.visible]
        stacks = Counter(_place_on_paper(in_view, index) for index in seen)
        if len(stacks) == len(self.holes):
            return ""
        if len(seen) < len(self.holes) or set(stacks.values()) != {2}:
            return f"{len(self.holes) - len(stacks)} NOT SHOWN"
        is_mirrored = len({likeness(in_view.visible[index].hole) for index in seen}) > 1
        both = "BOTH SIDES" if is_mirrored else "BOTH WALLS"
        return both if len(stacks) == 1 else f"{both}, {len(stacks)} IN EACH"


def subject_of(callout: DocumentObject) -> Subject | None:
    """None if its holes are gone, or have all passed to other callouts."""
    in_view = holes_in_view(callout.View)
    if in_view is None:
        return None
    callouts = attached_to(callout.View, CALLOUT)
    kept = _kept(in_view, callouts)
    own = kept.get(callout.Name)
    if not own:
        return None
    patterns = whole_patterns(in_view, own)
    spoken_for = {index for holes in kept.values() for index in holes}
    # Like holes that no callout has yet go to the oldest callout of their pattern.
    older = [index for other in callouts if other.ID < callout.ID for index in kept.get(other.Name, ())]
    spoken_for.update(index for pattern in whole_patterns(in_view, older) for index in pattern)
    new = [index for pattern in patterns for index in pattern if index not in spoken_for]
    if new:
        elsewhere = _called_out_elsewhere(callout.View, in_view, own)
        new = [index for index in new if in_view.found[index].place not in elsewhere]
    holes = [*own, *new]
    if holes[0] not in in_view.visible:
        holes = list(dict.fromkeys([*best_seen(in_view, holes)[:1], *holes]))
    return Subject(in_view, holes)


def holes_of(callout: DocumentObject) -> list[int]:
    """Those of its subject, or none."""
    subject = subject_of(callout)
    return [] if subject is None else subject.holes


def is_orphaned(callout: DocumentObject) -> bool:
    """Whether it points at no hole that its view shows."""
    subject = subject_of(callout)
    return subject is None or not subject.is_seen


def left_out(subject: Subject, view: DocumentObject) -> int:
    """How many holes like the subject's, and parallel to them, its view hides and no callout or table has."""
    in_view = subject.in_view
    ways = {direction_key(in_view.found[index].placed.direction, signed=False) for index in subject.holes}
    wording = in_view.likenesses[subject.holes[0]]
    hidden = [
        hole.place
        for index, hole in enumerate(in_view.found)
        if index not in in_view.visible
        and in_view.likenesses[index] == wording
        and direction_key(hole.placed.direction, signed=False) in ways
    ]
    if not hidden:
        return 0
    counted = {in_view.found[index].place for index in subject.holes}
    views = view.Document.findObjects(PART_VIEW)
    counted.update(place for places in called_out_in(views) for place in places)
    for other in views:
        if attached_to(other, HOLE_TABLE) and (listed := holes_in_view(other)):
            counted.update(listed.found[index].place for index in listed.visible)
    return len(set(hidden) - counted)


def whole_patterns(in_view: ViewHoles, holes: Iterable[int]) -> list[Pattern]:
    """The patterns that these holes belong to, each once. A pattern is what one callout has to count together."""
    patterns = in_view.memo.answer("patterns", lambda: {index: each for each in _patterns(in_view) for index in each})
    return list({patterns[index][0]: patterns[index] for index in holes}.values())


def best_seen(in_view: ViewHoles, holes: Iterable[int]) -> list[int]:
    """Those of the holes that the view shows best. Of two in line, the nearer comes first."""
    merits = {index: round(in_view.visible[index].merit) for index in holes if index in in_view.visible}
    best = max(merits.values(), default=0)
    toward = in_view.projection.axes[2]
    chosen = [index for index, merit in merits.items() if merit == best]
    nearest: dict[object, int] = {}
    for index in sorted(chosen, key=lambda index: -round(float(toward @ tuple(in_view.visible[index].mouth)), 3)):
        nearest.setdefault(_place_on_paper(in_view, index), index)
    in_front = set(nearest.values())
    return [index for index in chosen if index in in_front]


def wording_in_view(in_view: ViewHoles, pattern: Sequence[int]) -> str:
    """Patterns with the same wording can share a callout. One that is out of sight is worded from its near end."""
    seen = best_seen(in_view, pattern)
    return likeness(in_view.visible[seen[0]].hole) if seen else in_view.likenesses[pattern[0]]


def _kept(in_view: ViewHoles, callouts: list[DocumentObject]) -> dict[str, list[int]]:
    """By callout, the remembered holes that still read like its first. Each hole goes to one callout."""
    state = [(callout.Name, callout.Holes, callout.Text) for callout in callouts]
    return dict(in_view.memo.answer("kept", lambda: _share_out(in_view, callouts), state))


def _share_out(in_view: ViewHoles, callouts: list[DocumentObject]) -> dict[str, list[int]]:
    claims = {callout.Name: recalled(callout, in_view) for callout in callouts}
    owners: dict[int, str] = {}
    # A hole that has moved to where another was stays with the callout that knows it by its key.
    for callout in callouts:
        keys = keys_in(callout.Holes)
        for index in claims[callout.Name]:
            if in_view.spots[index].key in keys:
                owners.setdefault(index, callout.Name)
    for callout in sorted(callouts, key=lambda callout: callout.Orphaned):
        for index in claims[callout.Name]:
            owners.setdefault(index, callout.Name)
    kept = {}
    for name, holes in claims.items():
        kept[name] = _like_first(in_view, [index for index in holes if owners[index] == name])
    return kept


def _like_first(in_view: ViewHoles, holes: list[int]) -> list[int]:
    """If the first has only gone out of sight, the callout stays with those like it that can still be seen."""
    if not holes:
        return []
    patterns = whole_patterns(in_view, holes)
    wording = in_view.likenesses[holes[0]]
    seen = [pattern for pattern in patterns if not in_view.visible.keys().isdisjoint(pattern)]
    leading = next((each for each in seen if holes[0] in each or in_view.likenesses[each[0]] == wording), None)
    if leading is None:
        return [index for index in holes if in_view.likenesses[index] == wording]
    wording = wording_in_view(in_view, leading)
    alike: set[int] = set()
    for pattern in seen:
        if wording_in_view(in_view, pattern) == wording:
            alike.update(pattern)
    return [index for index in holes if index in alike]


def _called_out_elsewhere(view: DocumentObject, in_view: ViewHoles, own: list[int]) -> set[object]:
    """A callout that repeats ours on purpose, as in a detail, does not count: both have to keep the same number."""
    ours = {in_view.found[index].place for index in own}
    page = page_of(view)
    if notes_of(page) is not None:
        return _described_in_its_drawing(view) - ours
    views = [other for other in views_on(page) if other.isDerivedFrom(PART_VIEW) and other != view] if page else []
    return {place for places in called_out_in(views) if places.isdisjoint(ours) for place in places}


@kept_until_a_drawing_changes
def _described_in_its_drawing(view: DocumentObject) -> set[object]:
    """Hole Drawing describes each hole once, whatever the sheet."""
    views = fellow_views(view)
    return set().union(places_listed_in(tables_of(views)), *called_out_in(views))


def _patterns(in_view: ViewHoles) -> list[Pattern]:
    alike: dict[str, dict[int, tuple[int, ...]]] = defaultdict(dict)
    for index, found in enumerate(in_view.found):
        wording, way = _whichever_end(found.placed, in_view.likenesses[index])
        alike[wording][index] = way
    shows_a_sample = in_view.projection.radius is not None or in_view.projection.cut_height is not None
    patterns: list[Pattern] = []
    for ways in alike.values():
        parallel = defaultdict(list)
        placed = defaultdict(list)
        for index, way in ways.items():
            parallel[way].append(index)
            placed[way].append(in_view.found[index].placed)
        if _is_ring(list(placed.values())):
            patterns.append(tuple(ways))
        elif shows_a_sample:
            patterns += map(tuple, parallel.values())
        else:
            seen = []
            for members in parallel.values():
                if visible := tuple(index for index in members if index in in_view.visible):
                    seen.append(visible)
            patterns += _with_twins_joined(in_view, seen)
            patterns += [(index,) for index in ways if index not in in_view.visible]
    return patterns


def _whichever_end(placed: PlacedHole, wording: str) -> tuple[str, tuple[int, ...]]:
    """A wording and a direction that do not depend on the end that a through hole was drilled from."""
    hole = placed.hole
    from_near = wording, direction_key(placed.direction)
    if hole.depth is not None or hole.one_wall:
        return from_near
    return min(from_near, (likeness(seen_from_far_side(hole)), direction_key(-placed.direction)))


def _with_twins_joined(in_view: ViewHoles, patterns: list[Pattern]) -> list[Pattern]:
    """Like holes that face each other on their axes, as in the two ears of a fork, are one pattern."""
    joined: dict[object, Pattern] = {}
    for pattern in patterns:
        places = frozenset(_place_on_paper(in_view, index) for index in pattern)
        joined[places] = (*joined.get(places, ()), *pattern)
    return list(joined.values())


def _place_on_paper(in_view: ViewHoles, index: int) -> object:
    """The same for holes that are seen one through the other."""
    as_seen = in_view.visible[index]
    return as_seen.centre_key if as_seen.how == PLAN else index


def _is_ring(parallel: list[list[PlacedHole]]) -> bool:
    """Whether turning about one axis takes each of the holes, given by direction, into line with the others."""
    ways = np.array([tuple(holes[0].direction) for holes in parallel])
    if len(ways) >= 3 and np.linalg.matrix_rank(ways, tol=1e-3) <= 2:
        across = np.linalg.svd(ways)[2][:2]
    elif len(ways) >= 4 and np.linalg.matrix_rank(ways - ways[0], tol=1e-3) <= 2:
        across = np.linalg.svd(ways - ways[0])[2][:2]
    else:
        return False
    holes = [hole for members in parallel for hole in members]
    middles = np.array([tuple(hole.middle) for hole in holes]) @ across.T
    headings = np.array([tuple(hole.direction) for hole in holes]) @ across.T
    sideways = headings[:, ::-1] * (1, -1)
    # Each axis passes the centre at the same distance, which is zero for radial holes.
    equations = np.column_stack([sideways, np.ones(len(holes))])
    offsets = (middles * sideways).sum(axis=1)
    solution = np.linalg.lstsq(equations, offsets, rcond=None)[0]
    radii = np.linalg.norm(middles - solution[:2], axis=1)
    return bool(np.abs(equations @ solution - offsets).max() < _ON_THE_RING and np.ptp(radii) < _ON_THE_RING)
