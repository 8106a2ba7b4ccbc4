"""Which view calls out which holes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from FreeCAD import Vector

from ..core.errors import HoleError
from ..core.i18n import tr
from ..features.document.objects import DocumentObject
from ..geometry.placed import PlacedHole
from .counting import Pattern, best_seen, whole_patterns, wording_in_view
from .view.picking import holes_at
from .view.view_holes import ViewHoles, holes_in_view

Wanted: TypeAlias = PlacedHole | Vector


@dataclass
class PlannedCallout:
    """One callout to be."""

    view: DocumentObject
    in_view: ViewHoles
    holes: list[int]
    picked: list[int]  # by the user; the leader goes to one of these


def _best_offers_first(
    scenes: Sequence[tuple[DocumentObject, ViewHoles]], picks: Sequence[Iterable[int]] | None, served: set[object]
) -> list[tuple[int, Pattern]]:
    """Each pattern that a view could call out, with the number of that view. With no `picks`, all that it shows."""
    offers = []
    for number, (view, in_view) in enumerate(scenes):
        for pattern in whole_patterns(in_view, in_view.visible if picks is None else picks[number]):
            if seen := best_seen(in_view, pattern):
                is_served = any((view.Name, index) in served for index in pattern)
                merit, whole_part = round(in_view.visible[seen[0]].merit), in_view.projection.radius is None
                rank = is_served, merit, whole_part, len(seen), in_view.projection.scale
                offers.append((rank, number, pattern))
    offers.sort(key=lambda offer: offer[0], reverse=True)
    return [(number, pattern) for _, number, pattern in offers]


def choose(
    views: Sequence[DocumentObject], wanted: Sequence[Wanted] | None, served: set[object]
) -> list[PlannedCallout]:
    """Each hole once, in the view that shows its pattern best. Holes in `served` stay in the view that they are in."""
    scenes = [(view, in_view) for view in views if (in_view := holes_in_view(view))]
    picks = _picks(scenes, wanted)
    owned = set()
    for view, in_view in scenes:
        owned |= {hole.place for index, hole in enumerate(in_view.found) if (view.Name, index) in served}
    choices: dict[object, PlannedCallout] = {}
    counted: set[object] = set()
    for number, pattern in _best_offers_first(scenes, None if wanted is None else picks, served):
        view, in_view = scenes[number]
        places = {index: in_view.found[index].place for index in pattern}
        holes = [
            index
            for index, place in places.items()
            if place not in counted and (place not in owned or (view.Name, index) in served)
        ]
        if not best_seen(in_view, holes):
            continue
        counted.update(places[index] for index in holes)
        choice = choices.setdefault((number, wording_in_view(in_view, holes)), PlannedCallout(view, in_view, [], []))
        choice.holes += holes
        choice.picked += [index for index in holes if index in picks[number] and index in in_view.visible]
    if wanted and not choices:
        raise HoleError(tr("The view does not show those holes. Choose a view that looks into them."), "holes")
    return sorted(choices.values(), key=lambda choice: choice.in_view.found[choice.holes[0]].placed.hole.diameter)


def checked_holes(holes: Iterable[object] | None) -> list[Wanted] | None:
    """A script's `holes` argument as a list of holes and points. Anything else raises HoleError."""
    if holes is None:
        return None
    message = tr("Give the holes as a list of results of find_holes, or of points inside them.")
    if isinstance(holes, PlacedHole | Vector):
        return [holes]
    try:
        return [hole if isinstance(hole, PlacedHole) else checked_point(hole, "holes") for hole in holes]
    except (TypeError, HoleError) as error:
        raise HoleError(message, "holes") from error


def checked_point(point: Any, field: str) -> Vector:
    """Two or three finite numbers as a vector. Anything else raises a HoleError that names `field`."""
    try:
        parts = np.array(tuple(point), dtype=float)
    except (TypeError, ValueError):
        parts = np.array([])
    if isinstance(point, str) or parts.shape not in ((2,), (3,)) or not (np.abs(parts) < 1e9).all():
        raise HoleError(tr("{point!r} is not a point. Give X, Y and Z in mm.").format(point=point), field)
    return Vector(*parts)


def _picks(scenes: list[tuple[DocumentObject, ViewHoles]], wanted: Sequence[Wanted] | None) -> list[set[int]]:
    picks: list[set[int]] = [set() for _ in scenes]
    for hole in wanted or ():
        point = hole.middle if isinstance(hole, PlacedHole) else hole
        hits = [holes_at(view, in_view, point) for view, in_view in scenes]
        if not any(hits):
            message = tr("There is no hole at ({0:g}, {1:g}, {2:g}) in the part that the view shows.")
            raise HoleError(message.format(*point), "holes")
        for pick, hit in zip(picks, hits, strict=True):
            pick.update(hit)
    return picks
