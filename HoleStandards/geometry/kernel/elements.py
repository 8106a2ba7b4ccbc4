"""The faces, edges and vertices of a shape: their names, their numbers and their ends."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

import Part
from FreeCAD import Placement

from ... import compat


class Numbering:
    """Gives each distinct face or edge the next number, from zero."""

    def __init__(self, elements: Iterable[Part.Shape] = ()) -> None:
        self.elements: list[Part.Shape] = []
        self._by_hash: dict[int, list[int]] = {}
        for element in elements:
            self.number(element)

    def number(self, element: Part.Shape) -> int:
        """The element's number, which is a new one if it has not been seen."""
        alike = self._by_hash.setdefault(element.hashCode(), [])
        for number in alike:
            if self.elements[number].isSame(element):
                return number
        alike.append(len(self.elements))
        self.elements.append(element)
        return alike[-1]

    def find(self, element: Part.Shape) -> int | None:
        """The element's number, or None if it has not been seen."""
        for number in self._by_hash.get(element.hashCode(), ()):
            if self.elements[number].isSame(element):
                return number
        return None


class Adjacency:
    """Which elements of a shape touch which, by the numbers that its element names go by, less one. FreeCAD 1.x."""

    def __init__(self, shape: Part.Shape) -> None:
        self._shape = shape
        self.of = {"Face": shape.Faces, "Edge": shape.Edges, "Vertex": shape.Vertexes}

    def numbers(self, elements: list[Part.Shape]) -> list[int]:
        """Where some of the shape's elements stand in `of`."""
        return [self._shape.findSubShape(element)[1] - 1 for element in elements]

    @cached_property
    def faces_of_edge(self) -> list[list[int]]:
        """For each edge, the faces that meet there."""
        return self._users(len(self.of["Edge"]), [face.Edges for face in self.of["Face"]])

    @cached_property
    def edges_of_vertex(self) -> list[list[int]]:
        """For each vertex, the edges that end there."""
        return self._users(len(self.of["Vertex"]), [ends_of(edge) for edge in self.of["Edge"]])

    def _users(self, total: int, parts_of_each: list[list[Part.Shape]]) -> list[list[int]]:
        users: list[list[int]] = [[] for _ in range(total)]
        for user, parts in enumerate(parts_of_each):
            for number in self.numbers(parts):
                users[number].append(user)
        return users


def is_valid(shape: Part.Shape, most_wires: int) -> bool:
    """`isValid`, whose time grows with the square of a face's holes. So a face with more wires is taken on trust."""
    faces = shape.Faces
    checked = [face for face in faces if face.countElement("Wire") <= most_wires]
    if len(checked) == len(faces):
        return bool(shape.isValid())
    return all(face.isValid() for face in checked)


def face_index(name: str) -> int:
    """The place of a face such as "Face7" in its shape's `Faces`."""
    return int(name.removeprefix("Face")) - 1


def ends_of(edge: Part.Edge) -> list[Part.Vertex]:
    """Several times as fast as `Vertexes`. A closed edge gives its vertex twice."""
    return [edge.firstVertex(), edge.lastVertex()]


def unwrapped(shape: Part.Shape) -> Part.Shape:
    """Without the compounds round it that hold nothing else."""
    while shape.ShapeType == "Compound" and len(children := shape.childShapes()) == 1:
        shape = children[0]
    return shape


def bare_solids(shape: Part.Shape) -> list[Part.Shape]:
    """Private copies of a shape's solids, where they stand but with no placement and no element names."""
    solids = []
    for solid in shape.Solids:
        bare = compat.without_element_names(solid)
        matrix, bare.Placement = bare.Placement.toMatrix(), Placement()
        solids.append(bare.transformed(matrix, copy=True))
    return solids
