"""The holes of a shape together with what its history knows of them."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import Part

from ..placed import PlacedHole
from ..recognise import Recognition, detached, in_order, recognition_of
from ..recognition.describe import entry_side, read_hole
from .claims import MARK, OURS, PART_DESIGN, Intent, claim, places_claimed
from .enrich import enrich
from .helices import held_to_helices, plain_of, plain_reading, plain_shape, with_helices
from .shares import Share, are_apart, shares_of

__all__ = ["MARK", "OURS", "PART_DESIGN", "Intent", "borne_out", "faces_of", "holes_as_meant", "reconcile"]


def reconcile(shape: Part.Shape, intents: list[Intent], slots: bool = False) -> list[PlacedHole]:
    """Every hole of the shape. An intent, given oldest first, counts only where its bore is really there."""
    # One answer is kept with marks and one without, since a marked part is read both ways.
    question = reconcile, any(intent.source == MARK for intent in intents)
    holes = recognition_of(shape).memo.answer(
        question, lambda: in_order(_through_helices(shape, intents)), list(intents)
    )
    return [detached(placed) for placed in holes if slots or not placed.hole.is_slot]


def faces_of(shape: Part.Shape, intents: list[Intent]) -> set[str]:
    """The names of the faces of those holes in the shape that bear out any of the intents."""
    names: set[str] = set()
    for each in claim([], plain_reading(shape).passages_along, intents):
        if each.intents:
            names.update(each.passage.boundary.names[face] for face in each.passage.faces)
    plain = plain_of(shape)
    return set(plain.real_faces(names)) if plain else names


def borne_out(shape: Part.Shape, intents: list[Intent]) -> list[Intent]:
    """Those of the intents whose bore is really in the shape."""
    if not intents:
        return []
    shape = plain_shape(shape)
    shares = shares_of(shape, intents)
    rows = set() if shares else _claimed(recognition_of(shape), intents)
    for share in shares:
        rows.update(share.rows[place] for place in share.answer(_claimed))
    return [intents[row] for row in sorted(rows)]


def _claimed(found: Recognition, intents: list[Intent]) -> set[int]:
    return places_claimed(intents, claim([], found.passages_along, intents))


class HolesAsMeant(NamedTuple):
    """The holes of a shape in no order, and which intents they bear out."""

    holes: list[PlacedHole]
    borne_out: set[int]  # places in the list of intents


def holes_as_meant(found: Recognition, intents: list[Intent]) -> HolesAsMeant:
    """What `reconcile` makes of one reading, with no regard to copies."""
    holes = []
    whole, claims = set(found.passages), claim(found.passages, found.passages_along, intents)
    for each in claims:
        passage = each.passage
        if each.intents:
            holes.append(enrich(each, found.units(passage)))
        elif passage.is_hole and passage in whole:
            holes.append(found.hole(passage))
        elif passage.is_hole:
            holes.append(read_hole(passage, entry_side(passage), found.units(passage)))
    return HolesAsMeant(holes, places_claimed(intents, claims))


def _through_helices(shape: Part.Shape, intents: list[Intent]) -> list[PlacedHole]:
    plain = plain_of(shape)
    if plain is None:
        return _holes_of_all(shape, intents)
    holes = _holes_of_all(plain.shape, with_helices(plain, intents))
    return [plain.carried(placed) for placed in held_to_helices(plain, holes)]


def _holes_of_all(shape: Part.Shape, intents: list[Intent]) -> list[PlacedHole]:
    shares = shares_of(shape, intents)
    if not shares or not are_apart(shares, [share.answer(holes_as_meant).borne_out for share in shares]):
        return holes_as_meant(recognition_of(shape), intents).holes
    holes: list[PlacedHole] = []
    for share in shares:
        holes += _holes_of_copy(share)
    return holes


def _holes_of_copy(share: Share) -> Iterator[PlacedHole]:
    for index, placed in enumerate(share.answer(holes_as_meant).holes):
        if share.turns_over(placed):
            placed = share.answer(holes_as_meant, upside_down=True).holes[index]
        yield share.carried(placed)
