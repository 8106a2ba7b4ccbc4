"""A hole at a place in a solid."""

from __future__ import annotations

from dataclasses import dataclass, replace

from FreeCAD import Matrix, Placement, Vector

from ..core.model import Hole


@dataclass(frozen=True)
class PlacedHole:
    """What drawings and checks work on: a hole, where it is, and what is known of its making."""

    position: Vector  # centre of the near opening
    direction: Vector  # unit, into the part
    hole: Hole
    length: float = 0.0  # along the axis to the far opening, or to the end of a blind hole's full diameter
    faces: tuple[str, ...] = ()  # of the solid that it was found in: "Face7", ...
    identity: str = ""  # outlasts edits; empty when nothing but geometry is known of the hole
    feature: str = ""  # Name of the document object that made it
    role: str = ""  # "pivot" or "rotation" for the two screws that are tightened first
    lineage: str = ""  # `identity` without the Names that FreeCAD hands out again; see core.placing.identity
    sideways: Vector | None = None  # unit, square to `direction`: along a slot, or to a teardrop's point
    opening: float | None = None  # the diameter that a flat pattern shows in place of the bore and its seats

    @property
    def middle(self) -> Vector:
        """Half way along its axis, which is the same from either end."""
        return self.position + self.direction * (self.length / 2)

    @property
    def half_travel(self) -> Vector:
        """From the middle of a straight slot to the centre of one end. Zero for any other hole."""
        return Vector() if self.sideways is None else self.sideways * (self.hole.travel / 2)

    def moved(self, move: Placement | Matrix) -> PlacedHole:
        """The same hole in other coordinates. A matrix may mirror it."""
        position = move.multVec(self.position)

        def turned(way: Vector) -> Vector:
            if isinstance(move, Placement):
                return move.Rotation.multVec(way)
            return (move.multVec(self.position + way) - position).normalize()

        sideways = None if self.sideways is None else turned(self.sideways)
        return replace(self, position=position, direction=turned(self.direction), sideways=sideways)
