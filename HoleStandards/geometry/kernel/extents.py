"""Slow facts about a whole shape, kept for the few that were last asked about: its extents, edges and boundary."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import Part
from FreeCAD import Matrix, Placement

from ... import compat
from ...core.memo import Memo
from .boundary import Boundary
from .elements import unwrapped
from .vectors import as_array

_FINENESS = 1500  # a shape's size over how far its edges may be from their chords

_extents, _edges, _boundaries = Memo(48), Memo(8), Memo(4)


@dataclass(frozen=True, eq=False)
class SameShapes:
    """Equal while they are the same shapes in the same places."""

    shapes: list[Part.Shape]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, SameShapes) and _are_same(self.shapes, other.shapes)


def placement_of(axes: np.ndarray) -> Placement:
    """Turns the rows of `axes` to X, Y and Z."""
    return Placement(Matrix(*axes[0], 0, *axes[1], 0, *axes[2], 0, 0, 0, 0, 1))


def turned_to(shape: Part.Shape, axes: np.ndarray) -> Part.Shape:
    """The shape in the coordinates of three right-handed axes. Nothing is copied."""
    wrapper = Part.makeCompound([compat.without_element_names(shape)])
    wrapper.Placement = placement_of(axes)
    return wrapper


def extent_along(shape: Part.Shape, axes: np.ndarray) -> np.ndarray:
    """The least and the greatest corner of the exact box round a shape, along three axes."""
    # Axes that differ only in their order and their signs share one box.
    unsigned = [max(tuple(row), tuple(-row)) for row in np.round(axes, 9) + 0.0]
    order = sorted(range(3), key=unsigned.__getitem__)
    first, second = (axes[index] * np.sign(axes[index] @ unsigned[index]) for index in order[:2])
    shared = np.array([first, second, np.cross(first, second)])

    def measure() -> np.ndarray:
        box = compat.exact_bounds(turned_to(shape, shared))
        return np.array([[box.XMin, box.YMin, box.ZMin], [box.XMax, box.YMax, box.ZMax]])

    question, same = _asked_of(shape)
    corners = _extents.answer((question, *sorted(unsigned)), measure, same)
    return np.sort(corners @ np.round(shared @ axes.T), axis=0)


def edge_chords(shape: Part.Shape) -> np.ndarray:
    """All its edges as short straight pieces: for each, a start and an end."""

    def cut_up() -> np.ndarray:
        bare = compat.without_element_names(shape)
        deflection = bare.BoundBox.DiagonalLength / _FINENESS
        pieces = [np.empty((0, 2, 3))]
        for edge in bare.Edges:
            if not edge.Degenerated:
                points = as_array(edge.discretize(QuasiDeflection=deflection))
                pieces.append(np.stack([points[:-1], points[1:]], axis=1))
        return np.concatenate(pieces)

    question, same = _asked_of(shape)
    return _edges.answer(question, cut_up, same)


def boundary_of(shape: Part.Shape) -> Boundary:
    """Its faces, ready for rays from any side."""
    question, same = _asked_of(shape)
    return _boundaries.answer(question, lambda: Boundary(compat.without_element_names(shape).Faces), same)


def _asked_of(shape: Part.Shape) -> tuple[int, SameShapes]:
    """Tells most shapes apart, and then all. Wrapping one in a compound changes neither."""
    shape = unwrapped(shape)
    return shape.countElement("Edge"), SameShapes([shape])


def _are_same(first: list[Part.Shape], second: list[Part.Shape]) -> bool:
    return len(first) == len(second) and all(map(_is_same, first, second))


def _is_same(one: Part.Shape, other: Part.Shape) -> bool:
    """Containers and links hand out a new compound each time, so those are compared by their contents."""
    if one.isNull() or other.isNull():
        return bool(one.isNull() == other.isNull())
    if one.isSame(other) or (one.isPartner(other) and one.Placement == other.Placement):
        return True
    return one.ShapeType == other.ShapeType == "Compound" and _are_same(one.childShapes(), other.childShapes())
