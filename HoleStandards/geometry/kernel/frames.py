"""Three directions at right angles, and an axis that carries them."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
import Part
from FreeCAD import Matrix, Vector

from ... import compat
from .tolerances import PARALLEL
from .vectors import Triple, cross


@dataclass(frozen=True)
class Axis:
    """A hole's frame. Its rows are X (toward the seam and a nut pocket's corner), Y, and the way the drill goes."""

    origin: np.ndarray
    frame: np.ndarray

    @property
    def along(self) -> np.ndarray:
        """The unit vector in which the drill goes."""
        return np.asarray(self.frame[2])

    def at(self, depth: float) -> np.ndarray:
        """The point of the axis at a depth."""
        return np.asarray(self.origin + depth * self.frame[2])

    def moved(self, depth: float) -> Axis:
        """The same axis, with its origin at a depth of this one."""
        return Axis(self.at(depth), self.frame)

    def reversed(self) -> Axis:
        """The axis of a drill that goes the other way, with the same seam."""
        return Axis(self.origin, self.frame * ((1,), (-1,), (-1,)))

    def turned(self, angle: float) -> Axis:
        """The same axis, with its seam turned by an angle in radians."""
        cosine, sine = math.cos(angle), math.sin(angle)
        return Axis(self.origin, np.array(((cosine, sine, 0), (-sine, cosine, 0), (0, 0, 1))) @ self.frame)

    def around(self, radius: float | np.ndarray, angles: np.ndarray) -> np.ndarray:
        """Points round the origin, square to the axis."""
        spokes = np.column_stack([np.cos(angles) * radius, np.sin(angles) * radius])
        return np.asarray(self.origin + spokes @ self.frame[:2])

    def local(self, points: np.ndarray) -> np.ndarray:
        """The rows of an array as X, Y and depth."""
        return np.asarray((points - self.origin) @ self.frame.T)

    def angles(self, points: np.ndarray) -> np.ndarray:
        """How far round from the seam each row lies, in radians."""
        x, y, _ = self.local(points).T
        return np.asarray(np.arctan2(y, x))

    def angle_toward(self, way: np.ndarray) -> float:
        """The same for a direction."""
        x, y, _ = self.frame @ way
        return math.atan2(y, x)

    def carry(self, shape: Part.Shape) -> Part.Shape:
        """A shape that was built in the hole's own coordinates, in place. It shares its geometry where it can."""
        return shape.transformed(self.matrix(), not compat.MESHES_PLACED_FACES)

    def matrix(self) -> Matrix:
        """Maps the hole's own coordinates, with depth along Z, to the stock's."""
        x, y, z = self.frame.tolist()
        first, second, third = zip(x, y, z, self.origin.tolist(), strict=True)
        return Matrix(*first, *second, *third, 0, 0, 0, 1)


def frame_along(direction: np.ndarray, guide: Triple = (1, 0, 0), second_guide: Triple = (0, 1, 0)) -> np.ndarray:
    """X follows `guide`, or `second_guide` when the direction is nearly that of the first."""
    along = direction / np.linalg.norm(direction)
    sideways = cross(along, guide if abs(along @ guide) < 0.9 else second_guide)
    sideways /= np.linalg.norm(sideways)
    return np.array([cross(sideways, along), sideways, along])


def frames_along(directions: np.ndarray) -> np.ndarray:
    """`frame_along` for each row."""
    distinct, which = np.unique(directions, axis=0, return_inverse=True)
    return np.asarray(np.reshape([frame_along(direction) for direction in distinct], (-1, 3, 3))[which.ravel()])


def plane_axes(outward: Vector) -> tuple[Vector, Vector]:
    """Right and up for someone who looks at a face from outside, as in FreeCAD's six standard views."""
    is_level = abs(outward.z) > 1 - PARALLEL
    right = Vector(1, 0, 0) if is_level else Vector(0, 0, 1).cross(outward).normalize()
    return right, outward.cross(right)
