"""Find the holes in any solid from its geometry alone."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

import Part
from FreeCAD import Vector

from ..compat import without_element_names
from ..core.i18n import tr
from ..core.memo import Memo
from ..core.model import Hole
from ..core.vocabulary import Unit
from .helix.plain import Plain
from .kernel.boundary import Boundary
from .kernel.centreline import Centreline, Centrelines
from .kernel.elements import Numbering
from .kernel.surfaces import CYLINDER, Surface, classify
from .placed import PlacedHole
from .recognition.describe import entry_side, is_entrance, read_hole, seat_steps
from .recognition.passages import Passage, find_passages
from .recognition.rounding import snap_length, units_of
from .recognition.steps import FINISH, START

_recent: deque[Recognition] = deque(maxlen=8)


def recognise(shape: Part.Shape, slots: bool = False) -> list[PlacedHole]:
    """The holes of a shape in order of position, without its slots unless they are asked for.

    It names no thread, so a hole with a helix is irregular. `provenance.reconcile` does name them.
    """
    plain, found = _read(shape)
    holes = [found.hole(each) for each in found.passages if each.is_hole and (slots or not each.is_slot)]
    holes = list(map(plain.carried, holes))
    for index, placed in enumerate(holes):
        if plain.has_lost_helix(placed):
            holes[index] = replace(placed, hole=replace(placed.hole, irregular=tr("it has a modelled thread")))
    return in_order(holes)


def _read(shape: Part.Shape) -> tuple[Plain, Recognition]:
    """The shape without any helices, and the reading of that."""
    whole = recognition_of(shape)
    return whole.plain, recognition_of(whole.plain.shape) if whole.plain.differs else whole


def hole_at(shape: Part.Shape, element_name: str, slots: bool = False) -> PlacedHole | None:
    """The hole that a face or an edge belongs to. For a rim or a seat, it is entered from that end."""
    plain, found = _read(shape)
    passage, side = found.owners.get(plain.plain_element(element_name), (None, None))
    return plain.carried(found.hole(passage, side)) if passage and (slots or not passage.is_slot) else None


def at_clicked_end(shape: Part.Shape, element_name: str, point: Vector | None, sight: Vector | None = None) -> str:
    """For the bore of a through hole, a rim at the end that a click on it means. Any other element stands for itself.

    That is the end nearer to `point`. Behind a seat the bore lies deep, so there it is the end that `sight` looks into.
    """
    plain, found = _read(shape)
    passage, side = found.owners.get(plain.plain_element(element_name), (None, None))
    if point is None or passage is None or side is not None:
        return element_name
    placed = found.hole(passage)
    if placed.hole.depth is not None:
        return element_name
    is_far = (point - placed.position).dot(placed.direction) > placed.length / 2
    seat_passed = placed.hole.near_seats if is_far else placed.hole.far_seats
    if seat_passed and sight is not None:
        is_far = sight.dot(placed.direction) < 0
    side = passage.side_entered(placed.direction) * (-1 if is_far else 1)
    rims = (found.edge_name(passage.boundary, edge) for edge, _ in passage.end(side).rim)
    return next((plain.real_edge(rim) for rim in rims if found.owners.get(rim) == (passage, side)), element_name)


def holes_in_face(shape: Part.Shape, face_name: str) -> list[tuple[PlacedHole, str]]:
    """The holes that open in a face, each as entered from it and with the name of a rim edge there."""
    plain, found = _read(shape)
    openings = found.openings.get(plain.plain_element(face_name), [])
    pairs = [(plain.carried(found.hole(passage, side)), plain.real_edge(rim)) for passage, side, rim in openings]
    return sorted(pairs, key=lambda pair: _place(pair[0]))


def rim_at(shape: Part.Shape, placed: PlacedHole) -> str | None:
    """The name of a rim edge at the entrance of a hole, which may have been found in an earlier state of the shape."""
    plain, found = _read(shape)
    rims = []
    for passage in found.passages_along(placed.position, placed.direction):
        side = passage.side_entered(placed.direction)
        end = passage.end(side)
        if end.rim and is_entrance(passage, side) and not passage.is_slot:
            distance = abs(end.centre - passage.axis.station(placed.position))
            rims.append((distance, found.edge_name(passage.boundary, end.rim[0][0])))
    return plain.real_edge(min(rims)[1]) if rims else None


def in_its_own_wall(shape: Part.Shape, placed: PlacedHole) -> Hole:
    """The hole as a new tool must follow it. THRU may pass through another hole in line, which is not to be touched."""
    plain, found = _read(shape)
    own = found.owners[plain.plain_element(placed.faces[0])][0]
    in_line = found.passages_along(placed.position, placed.direction)
    if placed.hole.depth is None and any(other is not own and other.boundary is own.boundary for other in in_line):
        return replace(placed.hole, one_wall=True)
    return placed.hole


def in_order(holes: list[PlacedHole]) -> list[PlacedHole]:
    """By position, then direction and size, so that the same holes always come in the same order."""
    return sorted(holes, key=_place)


def detached(placed: PlacedHole) -> PlacedHole:
    """A copy to hand out from a cache, since vectors can be changed in place."""
    vectors = {name: Vector(value) for name, value in vars(placed).items() if isinstance(value, Vector)}
    return PlacedHole(**(vars(placed) | vectors))


def _place(placed: PlacedHole) -> list[int]:
    position, direction = placed.position, placed.direction
    figures = position[0], position[1], position[2], direction[0], direction[1], direction[2], placed.hole.diameter
    return [round(figure * 1000) for figure in figures]  # several times as quick as rounding to places


def recognition_of(shape: Part.Shape) -> Recognition:
    """The reading of a shape, kept for the last few shapes so that repeated questions are cheap."""
    found = next((known for known in _recent if known.is_of(shape)), None)
    if found is None:
        found = Recognition(shape)
    else:
        _recent.remove(found)
    _recent.appendleft(found)
    return found


def recent_recognitions() -> list[Recognition]:
    """Those that `recognition_of` still keeps, the latest first."""
    return list(_recent)


class Recognition:
    """The passages of every solid in a shape. The solids of a compound are read apart, as separate parts."""

    def __init__(self, shape: Part.Shape) -> None:
        self.shape = without_element_names(shape)
        self.solids: list[Part.Solid] = [] if shape.isNull() else self.shape.Solids
        self.memo = Memo()  # for what others work out from it
        self._passages: list[Passage] | None = None
        self._units: dict[Boundary, Unit] = {}
        self._holes: dict[tuple[Passage, int | None], PlacedHole] = {}

    @property
    def is_read(self) -> bool:
        """Whether the work of finding its passages has been done. It waits until they are asked for."""
        return self._passages is not None

    @property
    def passages(self) -> list[Passage]:
        """Everything that a drill may have made, solid by solid."""
        if self._passages is None:
            found = []
            for boundary in self._boundaries:
                passages = find_passages(boundary)
                found += passages
                self._units[boundary] = units_of(_diameters(passages))
            self._passages = found
        return self._passages

    @cached_property
    def _boundaries(self) -> list[Boundary]:
        by_solid = _by_solid(self.shape, self.solids)
        return [Boundary(own, [f"Face{number + 1}" for number in numbers]) for own, numbers in by_solid]

    @cached_property
    def plain(self) -> Plain:
        """Its modelled threads, and the shape without them."""
        return Plain(self.shape, self.solids, self._boundaries)

    @cached_property
    def surfaces(self) -> list[Surface]:
        """What each face of the shape is."""
        return [classify(face) for face in self.shape.Faces]

    @cached_property
    def upside_down(self) -> Recognition:
        """The same passages. Those with two like ends, which are entered from above, are entered from below."""
        other = Recognition(self.shape)
        other._passages = [replace(passage, top=FINISH) for passage in self.passages]
        other._units = self._units
        return other

    def is_of(self, shape: Part.Shape) -> bool:
        """Whether this is the reading of that shape, in that place."""
        if shape.isNull() or self.shape.isNull():
            return False
        if _is_same(self.shape, shape):
            return True
        # FreeCAD wraps the solids of an array or a container in a new compound each time that it is asked.
        if not self.solids or shape.ShapeType != "Compound" or shape.countElement("Solid") != len(self.solids):
            return False
        solids = without_element_names(shape).Solids
        return all(map(_is_same, self.solids, solids)) and all(
            shape.countElement(kind) == self.shape.countElement(kind) for kind in ("Face", "Edge")
        )

    def hole(self, passage: Passage, side: int | None = None) -> PlacedHole:
        """A passage as entered at `side`, or at its natural end."""
        if (passage, side) not in self._holes:
            self._holes[passage, side] = read_hole(passage, side or entry_side(passage), self.units(passage))
        return detached(self._holes[passage, side])

    def passages_along(self, point: Vector, direction: Vector) -> list[Passage]:
        """Those on one line, in any solid."""
        axes, passages = self._by_axis
        found = []
        for axis in axes.along(point, direction):
            found += passages[axis]
        return found

    @cached_property
    def _by_axis(self) -> tuple[Centrelines, dict[Centreline, list[Passage]]]:
        axes = Centrelines(self.passages[0].axis.origin if self.passages else Vector())
        passages: dict[Centreline, list[Passage]] = {}
        for passage in self.passages:
            passages.setdefault(axes.through(passage.axis.origin, passage.axis.direction), []).append(passage)
        return axes, passages

    def units(self, passage: Passage) -> Unit:
        """Those that the passage's solid was designed in."""
        return self._units[passage.boundary]

    @cached_property
    def _edges(self) -> Numbering:
        return Numbering(self.shape.Edges)

    def edge_name(self, boundary: Boundary, edge: int) -> str:
        """What the whole shape calls an edge of one of its solids."""
        return f"Edge{self._edges.number(boundary.edges[edge]) + 1}"

    @cached_property
    def owners(self) -> dict[str, tuple[Passage, int | None]]:
        """For each face and edge of a hole, its passage and the end it lies at, if it lies at one."""
        owners: dict[str, tuple[Passage, int | None]] = {}
        # Where holes share an edge, it goes to the narrower: that is the one which opens in the other.
        for passage in sorted(self.passages, key=_claim_to_an_edge):
            boundary = passage.boundary
            sides = _sides(passage)
            for face in passage.faces:
                owners[boundary.names[face]] = passage, sides.get(face)
            for face in passage.lining:
                for edge in boundary.edges_of[face]:
                    side = next((sides[other] for other in boundary.faces_of[edge] if other in sides), None)
                    owners[self.edge_name(boundary, edge)] = passage, side
            for side in (START, FINISH):
                if is_entrance(passage, side):
                    for edge, _ in passage.end(side).rim:
                        owners[self.edge_name(boundary, edge)] = passage, side
        return owners

    @cached_property
    def openings(self) -> dict[str, list[tuple[Passage, int, str]]]:
        """For each face, the holes that open in it: passage, end and a rim edge."""
        openings: dict[str, list[tuple[Passage, int, str]]] = {}
        for passage in self.passages:
            for side in (START, FINISH):
                if passage.is_hole and not passage.is_slot and is_entrance(passage, side):
                    rims = {face: edge for edge, face in reversed(passage.end(side).rim)}
                    for face, edge in rims.items():
                        entry = passage, side, self.edge_name(passage.boundary, edge)
                        openings.setdefault(passage.boundary.names[face], []).append(entry)
        return openings


def _claim_to_an_edge(passage: Passage) -> tuple[bool, float]:
    return not passage.is_slot, -min(step.widest for step in passage.steps)


def _diameters(passages: list[Passage]) -> Iterator[float]:
    has_round_holes = any(passage.is_hole and not passage.is_slot for passage in passages)
    for passage in passages:
        for step in passage.steps:
            if passage.is_hole and step.form == CYLINDER and not (passage.is_slot and has_round_holes):
                yield snap_length(2 * step.widest)


def _by_solid(shape: Part.Shape, solids: list[Part.Solid]) -> list[tuple[list[Part.Face], Sequence[int]]]:
    """The faces of each solid, and their places among the shape's."""
    if shape.isNull():
        return []
    faces = shape.Faces
    if not solids or (len(solids) == 1 and solids[0].countElement("Face") == len(faces)):
        return [(faces, range(len(faces)))]
    numbering = Numbering(faces)
    by_solid: list[tuple[list[Part.Face], Sequence[int]]] = []
    for solid in solids:
        own = solid.Faces
        by_solid.append((own, list(map(numbering.number, own))))
    return by_solid


def _is_same(shape: Part.Shape, other: Part.Shape) -> bool:
    """`isEqual`, but also where the same placement has been set afresh."""
    is_alike = shape.isPartner(other) and shape.Orientation == other.Orientation
    return bool(is_alike and shape.Matrix.A == other.Matrix.A)


def _sides(passage: Passage) -> dict[int, int]:
    """The end that each seat's faces belong to."""
    sides = {}
    for side in (START, FINISH):
        if is_entrance(passage, side):
            for step in seat_steps(passage, side):
                floor = {face for _, face in step.border if face in passage.lining}
                floor -= set().union(*(other.faces for other in passage.steps))
                sides.update(dict.fromkeys(step.faces | floor, side))
    return sides
