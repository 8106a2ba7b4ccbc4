"""The faces of a shape and which touch which. Each fact is gathered once, when it is first asked for."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from itertools import product, starmap
from typing import Any

import numpy as np
import Part
from FreeCAD import Vector

from .boxes import Boxes, boxes_of
from .elements import Numbering
from .patches import Patch, patch_of
from .surfaces import Surface, classify
from .vectors import as_array

SAMPLES = 49
_NET = 17


class _Patches(dict[int, Patch]):
    """Reading a face's surface is slow, and most faces of a part are nowhere near a hole."""

    def __init__(self, faces: list[Part.Face]) -> None:
        self._faces = faces

    def __missing__(self, face: int) -> Patch:
        self[face] = patch = patch_of(self._faces[face])
        return patch


class Boundary:
    """Faces and edges are known by their places in `faces` and `edges`."""

    def __init__(self, faces: list[Part.Face], names: Sequence[str] = ()) -> None:
        self.faces, self.names = faces, names
        self.patches = _Patches(faces)
        self._is_simple: dict[int, bool] = {}
        self._samples: dict[int, Any] = {}
        self._nets: dict[int, tuple[Any, Any, Any]] = {}

    @cached_property
    def surfaces(self) -> list[Surface]:
        """What each face is, to within an import's tolerance."""
        return [classify(face) for face in self.faces]

    @cached_property
    def boxes(self) -> Boxes:
        """The box round each face."""
        return boxes_of(self.faces)

    @cached_property
    def edges_of(self) -> list[list[int]]:
        """For each face, the numbers of its edges."""
        edges_of = []
        for face in self.faces:
            edges_of.append([self._edges.number(edge) for edge in face.Edges])
        return edges_of

    @cached_property
    def faces_of(self) -> list[list[int]]:
        """For each edge, the numbers of the faces that meet there."""
        faces_of: list[list[int]] = [[] for _ in self.edges]
        for face, edges in enumerate(self.edges_of):
            for edge in edges:
                faces_of[edge].append(face)
        return faces_of

    @cached_property
    def edges(self) -> list[Part.Edge]:
        """Each once, in the order in which the faces have them."""
        return self._edges.elements if self.edges_of else []

    @cached_property
    def _edges(self) -> Numbering:
        return Numbering()

    def border(self, faces: set[int]) -> list[tuple[int, int]]:
        """Each (edge, other face) along which `faces` meet the rest of the solid."""
        border = []
        for face in sorted(faces):
            for edge in self.edges_of[face]:
                for other in self.faces_of[edge]:
                    if other not in faces:
                        border.append((edge, other))
        return border

    def neighbours(self, faces: set[int]) -> set[int]:
        """The other faces that share an edge with any of these."""
        return {other for _, other in self.border(faces)}

    def samples(self, edge: int) -> Any:
        """Points along an edge, both ends included, as rows of an array."""
        if edge not in self._samples:
            shape = self.edges[edge]
            self._samples[edge] = self.samples_between(edge, shape.FirstParameter, shape.LastParameter)
        return self._samples[edge]

    def samples_between(self, edge: int, first: float, last: float) -> Any:
        """The same between two parameters of the edge."""
        shape = self.edges[edge]
        if shape.Degenerated:
            return as_array([shape.Vertexes[0].Point] * SAMPLES)
        stride = (last - first) / (SAMPLES - 1)
        try:
            value = shape.Curve.value  # several times quicker than the edge's own
        except TypeError:
            value = shape.valueAt
        return as_array([value(first + stride * index) for index in range(SAMPLES)])

    def net(self, face: int) -> tuple[Any, Any, Any]:
        """Even steps in both parameters of a face's surface, and the points there; None for one that has none."""
        if face not in self._nets:
            u_first, u_last, v_first, v_last = self.faces[face].ParameterRange
            us, vs = np.linspace(u_first, u_last, _NET), np.linspace(v_first, v_last, _NET)
            try:
                self._nets[face] = us, vs, self.surface_points(face, us, vs)
            except (AttributeError, RuntimeError, Part.OCCError):  # a surface that FreeCAD cannot wrap or evaluate
                self._nets[face] = us, vs, None
        return self._nets[face]

    def surface_points(self, face: int, us: Any, vs: Any) -> Any:
        """The points of a face's surface at these parameters, indexed u, v, xyz."""
        value = self.patches[face].surface.value
        return as_array(starmap(value, product(us.tolist(), vs.tolist()))).reshape(len(us), len(vs), 3)

    def is_line_or_circle(self, edge: int) -> bool:
        """Whether an edge is stored as one of these, or is a mere point."""
        if edge not in self._is_simple:
            shape = self.edges[edge]
            try:
                self._is_simple[edge] = shape.Degenerated or isinstance(shape.Curve, (Part.Circle, Part.Line))
            except TypeError:  # a curve that FreeCAD cannot wrap
                self._is_simple[edge] = False
        return self._is_simple[edge]

    def normal(self, face: int, point: Any) -> Vector:
        """Out of the material, at a point of the face; zero where there is none, as at a cone's tip."""
        flat = getattr(self.surfaces[face], "normal", None)
        if flat is not None:
            return flat
        try:
            return self.patches[face].normal_at(Vector(*point))
        except (AttributeError, RuntimeError, Part.OCCError):
            return Vector()
