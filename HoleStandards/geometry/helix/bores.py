"""Finds the bores that are to be threaded, and proves which of them can simply be given a new wall."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np
import Part

from ... import compat
from ...core.helix.groove import Groove, grooves_of, with_lead_ins
from ...core.model import Hole
from ...core.profile import Point
from ..cutting.stitching.proof import Envelopes, margin_in
from ..cutting.stock import Stock
from ..kernel.boxes import boxes_of
from ..kernel.flanks import own_flank
from ..kernel.frames import Axis
from ..kernel.surfaces import geometry_of
from ..kernel.tolerances import IMPORT_TOLERANCE
from ..kernel.vectors import array, vector
from .lining import Linings, Rim, Swap, ended_at, polar, swapped
from .wall import wall_of

_ACROSS = 0.95  # the cosine between two axes

# For each element of a solid that it had before, such as "Face3", the number that it had, from 0.
Descent = dict[str, int]


class Tapping(NamedTuple):
    """A hole that is in the solid, and whose threads are to be modelled."""

    identity: int
    axis: Axis  # from the near datum
    hole: Hole  # with a depth if it ends in the material
    length: float

    @property
    def grooves(self) -> tuple[Groove, ...]:
        """One for each of its threads."""
        return _known_grooves(self.hole, self.hole.thread_clearance, self.length)


@lru_cache(maxsize=16)
def _known_grooves(hole: Hole, clearance: float, length: float) -> tuple[Groove, ...]:
    """Holes that differ only in their clearance are equal, so that is given too."""
    return tuple(grooves_of(hole, round(length, 9)))


class Bore(NamedTuple):
    """The round faces of a hole in one wall of a solid, which a thread is to be cut in."""

    tapping: Tapping
    grooves: tuple[Groove, ...]
    faces: list[int]
    top: float  # of the length that the threads take
    bottom: float

    @property
    def ends(self) -> np.ndarray:
        """The two points of its axis, as rows."""
        return np.array((self.tapping.axis.at(self.top), self.tapping.axis.at(self.bottom)))

    @property
    def radius(self) -> float:
        """That of the cylinder which holds its threads."""
        return max(groove.lead_in_at(depth) for groove in self.grooves for depth in (self.top, self.bottom))


def _contacts(bores: list[Bore], share: float) -> Iterator[tuple[int, int]]:
    """The places of those that meet, if each is taken at this share of its radius."""
    starts, stops = np.array([bore.ends for bore in bores]).transpose(1, 0, 2)
    envelopes = Envelopes(starts, stops, share * np.array([bore.radius for bore in bores]))
    return zip(*envelopes.contacts(np.arange(len(bores))), strict=True)


class BoredSolid:
    """One solid, with its holes cut."""

    def __init__(self, solid: Part.Shape) -> None:
        self.solid, self.stock = solid, Stock([solid])
        self.linings, self._margin = Linings(self.stock), margin_in(self.stock)
        self._wall = cache(wall_of)
        self._edge_boxes = cache(lambda face: boxes_of(self.stock.edges[edge] for edge in self.stock.edges_of[face]))

    def bores(self, tapping: Tapping) -> Iterator[Bore]:
        """One for each wall that its threads are in."""
        axis, linings = tapping.axis, self.linings
        grooves = tapping.grooves
        seen: set[int] = set()
        radius = max(each.drilled for each in grooves) + 0.01
        # In a thin wall on a slope, all of the bore may lie above the rim's lowest point.
        highest, lowest = min(0.0, tapping.length - radius), max(tapping.length, radius)
        for first in self.stock.faces_near(axis, radius, highest, lowest):
            if first in seen or linings.sheet(first, axis) is None:
                continue
            faces, waiting = {first}, [first]
            while waiting:
                found = {face for face in self.stock.neighbours({waiting.pop()}) - faces if linings.sheet(face, axis)}
                faces |= found
                waiting += found
            seen |= faces
            own, depths = [], []
            for groove in grooves:
                walls = [face for face in faces if self._is_bore(face, axis, groove)]
                along = polar(axis, linings.points(walls))[1] if walls else np.array([-np.inf])
                top, bottom = max(along.min(), groove.span[0]), min(along.max(), groove.span[1])
                if min(bottom, lowest) - max(top, highest) > IMPORT_TOLERANCE:
                    own.append(groove)
                    depths += [float(top), float(bottom)]
            if own:
                yield Bore(tapping, tuple(own), sorted(faces), min(depths), max(depths))

    def _is_bore(self, face: int, axis: Axis, groove: Groove) -> bool:
        sheet = self.linings.sheet(face, axis)
        return sheet is not None and not sheet.by_depth and abs(sheet.base - groove.drilled) < IMPORT_TOLERANCE

    def swaps(self, bores: list[Bore]) -> list[Swap | None]:
        """None for each that something else comes near: a face, an edge or another thread."""
        if not bores:
            return []
        # Two in line are in different walls, since no face joins them.
        crowded = {
            own
            for own, other in _contacts(bores, 1.0)
            if polar(bores[own].tapping.axis, bores[other].ends)[0].max() > IMPORT_TOLERANCE
        }
        return [None if index in crowded else self._swap(bore) for index, bore in enumerate(bores)]

    def crossing(self, bores: list[Bore]) -> Bore | None:
        """One whose thread would run across another: among them, or one of ours that is there already."""
        for own, other in _contacts(bores, 0.5):
            if abs(bores[own].tapping.axis.along @ bores[other].tapping.axis.along) < _ACROSS:
                return bores[own]
        for bore in bores:
            axis = bore.tapping.axis
            for face in self.stock.neighbours(set(bore.faces)):
                flank = own_flank(geometry_of(self.stock.faces[face]))
                if flank is not None and abs(array(flank.along) @ axis.along) < _ACROSS:
                    return bore
        return None

    def _swap(self, bore: Bore) -> Swap | None:
        axis = bore.tapping.axis
        rims = self.linings.rims(set(bore.faces), axis)
        measured = self._profile(bore) if rims else None
        profile = ended_at(measured, rims) if measured and rims else None
        if profile is None or rims is None or not self._is_clear(bore, rims, profile):
            return None
        is_flat = rims[0].facing < 0 < profile[0][0], rims[-1].facing > 0 and profile[-1][0] > 0
        for groove in bore.grooves:
            profile = with_lead_ins(profile, groove, is_flat)
        turn_at = (bore.top + bore.bottom) / 2 if is_flat[1] else math.inf
        return Swap(bore.faces, rims, axis, self._wall(tuple(profile), bore.grooves, round(turn_at, 6)))

    def _profile(self, bore: Bore) -> list[Point] | None:
        """None unless its faces go all round, each below the one before."""
        edges = {edge for face in bore.faces for edge in self.stock.edges_of[face]}
        if not all(map(self.stock.is_line_or_circle, edges)):
            return None
        radii, depths = polar(bore.tapping.axis, np.concatenate([self.linings.corners(face) for face in bore.faces]))
        profile: list[Point] = []
        for depth, radius in sorted(zip(depths.tolist(), radii.tolist(), strict=True)):
            drilled = [each.drilled for each in bore.grooves if abs(each.drilled - radius) < IMPORT_TOLERANCE]
            if not profile or depth > profile[-1][1] + IMPORT_TOLERANCE:
                profile.append((drilled[0] if drilled else radius, depth))
            elif abs(radius - profile[-1][0]) > IMPORT_TOLERANCE:
                return None
        return profile

    def _is_clear(self, bore: Bore, rims: list[Rim], profile: list[Point]) -> bool:
        """Whether the thread meets nothing but its own lining and the faces that this ends in."""
        axis, radius = bore.tapping.axis, bore.radius + self._margin
        # The groove goes on into a chamfer, for as long as that is narrower.
        top = max(profile[0][1], min(groove.span[0] for groove in bore.grooves))
        bottom = min(profile[-1][1], max(groove.span[1] for groove in bore.grooves))
        top = max([top, *(depth for wide, depth in profile if wide > radius and depth <= bore.top)])
        bottom = min([bottom, *(depth for wide, depth in profile if wide > radius and depth >= bore.bottom)])
        line = Part.makeLine(vector(axis.at(top)), vector(axis.at(bottom)))
        ends = {rim.face for rim in rims}
        for face in set(self.stock.faces_near(axis, radius, top - self._margin, bottom + self._margin)) - {*bore.faces}:
            if face not in ends:
                if self._meets(face, axis, radius, top, bottom):
                    return False
                continue
            low, high = self._edge_boxes(face)
            centre = axis.at(next(rim.depth for rim in rims if rim.face == face))
            near = np.linalg.norm(centre - np.clip(centre, low, high), axis=1) < radius
            others = set(np.array(self.stock.edges_of[face])[near].tolist()).difference(*(rim.edges for rim in rims))
            if any(self.stock.edges[edge].distToShape(line)[0] < radius for edge in others):
                return False
        return True

    def _meets(self, face: int, axis: Axis, radius: float, top: float, bottom: float) -> bool:
        depths = polar(axis, self.linings.corners(face))[1]
        is_level = self.stock.is_plane(face) and self.stock.patches[face].is_square_to(axis.along)
        if is_level and not top - self._margin < depths[0] < bottom + self._margin:
            return False
        return self.stock.touches(face, axis, radius, top, bottom)

    def stitched(self, swaps: list[Swap]) -> tuple[Part.Shape, Descent]:
        """The solid with these walls in it."""
        solid, heirs = swapped(self.solid, self.linings, swaps) if swaps else (self.solid, {})
        if not compat.HAS_ELEMENT_NAMES:
            return solid, {}
        solid = compat.without_element_names(solid)
        descent = {f"Face{number + 1}": number for number in range(len(self.stock.faces))}
        for kind, elements in (("Edge", self.solid.Edges), ("Vertex", self.solid.Vertexes)):
            for number, element in enumerate(elements):
                place = solid.findSubShape(heirs.get(element.hashCode(), element))[1]
                if place:
                    descent[f"{kind}{place}"] = number
        return solid, descent
