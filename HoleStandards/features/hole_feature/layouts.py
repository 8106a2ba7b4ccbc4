"""The patterns that `make_holes` takes as `at`. Each prints as the Python that makes it.

In the rows of `Coordinates`, `FromEdges` and `OnCylinder`, a figure may be an expression such as "=Sheet.margin".
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from FreeCAD import Vector


class _Layout:
    def __repr__(self) -> str:
        shown = []
        for name, value in vars(self).items():
            if isinstance(value, Vector):
                value = tuple(value)
            shown.append(f"{name}={value!r}")
        return f"api.{type(self).__name__}({', '.join(shown)})"


@dataclass(frozen=True, repr=False)
class Grid(_Layout):
    """Rows and columns from the first hole at `origin`: rightward and upward as the face is seen from outside."""

    origin: Any
    columns: int
    rows: int
    pitch_x: float
    pitch_y: float
    angle: float = 0.0


@dataclass(frozen=True, repr=False)
class BoltCircle(_Layout):
    """Evenly spaced holes, anticlockwise from `angle` as the face is seen from outside."""

    centre: Any
    diameter: float
    count: int
    angle: float = 0.0


@dataclass(frozen=True, repr=False)
class FromEdges(_Layout):
    """Holes that keep their distances from two straight edges: one (first, second) pair for each hole.

    A hole that is measured from edges of its own has their names after its distances: (12, 20, "Edge6", "Edge10").
    """

    first_edge: str
    second_edge: str
    distances: Sequence[Sequence[Any]]


@dataclass(frozen=True, repr=False)
class Coordinates(_Layout):
    """One (x, y, z) for each hole, in the part's own coordinates, which do not change when the part is moved."""

    points: Sequence[Sequence[Any]]


@dataclass(frozen=True, repr=False)
class OnCylinder(_Layout):
    """Radial holes in a shaft or a bore: at each (angle, height), a ring of `count` evenly spaced holes.

    Angles run anticlockwise from the right, as the cylinder is seen end on from the part's top, front or right.
    Heights run along the face from the round `edge`, or else from its end at the least X, Y or Z.
    """

    positions: Sequence[Sequence[Any]]
    count: int = 1
    edge: str | None = None
