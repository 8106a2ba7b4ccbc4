"""What the cutter is asked for, and the frame that a hole is built in."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import Part
from FreeCAD import Matrix, Placement, Rotation, Vector

from ...core.model import Hole

# Lengths closer than this are the same, in mm: ten times the kernel's own tolerance.
TOLERANCE = 1e-6

# Unit vectors whose cross product is shorter than this are parallel.
PARALLEL = 1e-9


@dataclass(frozen=True)
class Drilling:
    identity: int  # at least 1; the hole's own, for as long as it exists
    position: Vector  # on the entry face, in the coordinates of the stock
    direction: Vector  # into the part
    hole: Hole
    up_to: Part.Face | None = None  # end at this face's surface
    clear_head: bool = False  # clear the seat's diameter to the full height of the part


@dataclass(frozen=True)
class Axis:
    """A hole's frame. Depths run along `along`; `across` points at a nut pocket's corner and at the seam."""

    origin: np.ndarray
    along: np.ndarray
    across: np.ndarray

    @classmethod
    def of(cls, drilling: Drilling, stock_rotation: Rotation) -> Axis:
        """`across` follows the stock's own X axis, or its Y axis for a hole that runs nearly along X."""
        along = Vector(drilling.direction).normalize()
        guide = stock_rotation.multVec(Vector(1, 0, 0))
        if abs(guide.dot(along)) > 0.9:
            guide = stock_rotation.multVec(Vector(0, 1, 0))
        across = (guide - along * guide.dot(along)).normalize()
        return cls(array(drilling.position), array(along), array(across))

    @property
    def sideways(self) -> np.ndarray:
        return array(vector(self.along).cross(vector(self.across)))

    def at(self, depth: float) -> np.ndarray:
        return self.origin + depth * self.along

    def moved(self, depth: float) -> Axis:
        return Axis(self.at(depth), self.along, self.across)

    def reversed(self) -> Axis:
        return Axis(self.origin, -self.along, self.across)

    def around(self, radius: float | np.ndarray, angles: np.ndarray) -> np.ndarray:
        """Points round the origin, square to the axis."""
        spokes = np.outer(np.cos(angles) * radius, self.across) + np.outer(np.sin(angles) * radius, self.sideways)
        return np.asarray(self.origin + spokes)

    def placement(self) -> Placement:
        rows = np.column_stack([self.across, self.sideways, self.along, self.origin])
        return Placement(Matrix(*rows.ravel().tolist(), 0, 0, 0, 1))


def array(point: Vector) -> np.ndarray:
    return np.array((point.x, point.y, point.z))


def vector(point: np.ndarray) -> Vector:
    return Vector(*point.tolist())
