"""All that the checks measure in a shape. Copies of one solid are measured once."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import Part
from FreeCAD import Vector

from ...core.checks.findings import Surroundings, Thresholds
from ..placed import PlacedHole
from ..provenance.claims import MARK, PART_DESIGN, Intent
from ..provenance.helices import plain_of, with_helices
from ..provenance.reconcile import holes_as_meant, reconcile
from ..provenance.shares import Share, are_apart, shares_of
from ..recognise import Recognition, recognition_of
from .checked_holes import checked_holes_of
from .facets import Faceted
from .outlines import measure_outlines
from .overlaps import Overlap, overlaps


class MeasuredHole(NamedTuple):
    """A hole in one wall, and the material round it."""

    placed: PlacedHole
    meant: PlacedHole | None  # set for the wall that a cut of the history entered first
    is_fragment: bool  # only a piece of round wall, which nothing says was meant as a hole
    depths: tuple[float, float]  # where its wall begins and ends
    around: Surroundings  # one object for this hole in all the copies of its solid that stand the same way up

    def holds_any(self, centres: Sequence[Vector]) -> bool:
        """Whether one of the solids with these centres sits in the hole, as a set screw that was modelled does."""
        placed, (top, bottom) = self.placed, self.depths
        for centre in centres:
            offset = centre - placed.position
            is_on_axis = offset.cross(placed.direction).Length < placed.hole.diameter / 10
            if is_on_axis and top <= offset.dot(placed.direction) <= bottom:
                return True
        return False


class Measurements(NamedTuple):
    """What there is to check in a shape."""

    holes: list[MeasuredHole]
    overlaps: list[tuple[MeasuredHole, MeasuredHole, Overlap]]  # the two holes, and the figures of their overlap
    absent: list[PlacedHole]  # cuts of the history of which there is no trace


def measurements_of(shape: Part.Shape, intents: list[Intent], limits: Thresholds) -> Measurements:
    """Every hole of a shape, the spoilt ones included, measured as far out as the thresholds ask."""
    plain = plain_of(shape)
    if plain is None or not plain.differs:
        return _of_plain_shape(shape, intents, limits)
    found = _of_plain_shape(plain.shape, with_helices(plain, intents), limits)
    named = {id(hole): hole._replace(placed=plain.carried(hole.placed)) for hole in found.holes}
    pairs = [(named[id(first)], named[id(second)], overlap) for first, second, overlap in found.overlaps]
    return Measurements(list(named.values()), pairs, found.absent)


def _of_plain_shape(shape: Part.Shape, intents: list[Intent], limits: Thresholds) -> Measurements:
    shares = shares_of(shape, intents)
    if not shares or not are_apart(shares, [_used(share, limits) for share in shares]):
        return _measure(recognition_of(shape), reconcile(shape, intents, slots=True), intents, limits)
    whole = Measurements([], [], [])
    traced: set[int] = set()
    for share in shares:
        original = share.answer(_measure_original, limits)
        carried = {id(hole): _carried(share, hole, limits) for hole in original.holes}
        whole.holes.extend(carried.values())
        for first, second, overlap in original.overlaps:
            whole.overlaps.append((carried[id(first)], carried[id(second)], overlap))
        traced |= set(share.rows) - set(map(share.row_of, original.absent))
    whole.absent.extend(_cuts([intent for row, intent in enumerate(intents) if row not in traced]))
    return whole


def _cuts(intents: list[Intent]) -> list[PlacedHole]:
    cuts = []
    for intent in intents:
        placed = intent.placed
        if intent.source == PART_DESIGN:
            # Its Hole starts out blind, and people leave it so when it is deep enough to go through.
            placed = replace(placed, hole=replace(placed.hole, depth=None))
        if intent.source != MARK:
            cuts.append(placed)
    return cuts


def _measure(found: Recognition, holes: list[PlacedHole], intents: list[Intent], limits: Thresholds) -> Measurements:
    every, absent = checked_holes_of(found, holes, _cuts(intents))
    walls = [checked for checked in every if not (checked.is_fragment and limits.is_bore(checked.placed.hole))]
    measured = {}
    for checked, around in zip(walls, measure_outlines(Faceted(found.shape), walls, limits), strict=True):
        depths = checked.stages[0].top, checked.stages[-1].bottom
        measured[checked] = MeasuredHole(checked.placed, checked.meant, checked.is_fragment, depths, around)
    pairs = [(measured[overlap.first], measured[overlap.second], overlap) for overlap in overlaps(walls)]
    return Measurements(list(measured.values()), pairs, absent)


def _measure_original(found: Recognition, intents: list[Intent], limits: Thresholds) -> Measurements:
    return _measure(found, holes_as_meant(found, intents).holes, intents, limits)


def _by_faces(found: Recognition, intents: list[Intent], limits: Thresholds) -> dict[tuple[str, ...], MeasuredHole]:
    return {hole.placed.faces: hole for hole in _measure_original(found, intents, limits).holes}


def _used(share: Share, limits: Thresholds) -> set[int]:
    """The places, in a share, of the intents that its solid shows anything of."""
    holes = share.answer(_measure_original, limits).holes
    return share.answer(holes_as_meant).borne_out | {int(hole.meant.identity) for hole in holes if hole.meant}


def _carried(share: Share, hole: MeasuredHole, limits: Thresholds) -> MeasuredHole:
    # A hole that was drilled keeps its entry, whichever way up it is.
    if hole.meant is None and share.turns_over(hole.placed):
        hole = share.answer(_by_faces, limits, upside_down=True).get(hole.placed.faces, hole)
    meant = hole.meant and share.meant_by(hole.meant)
    return MeasuredHole(share.carried(hole.placed), meant, hole.is_fragment, hole.depths, hole.around)
