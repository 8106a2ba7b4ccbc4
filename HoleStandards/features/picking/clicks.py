"""A click in the 3D view or the tree, in the world and on the stock, and the hole or point that it means."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TypeVar

import Part
from FreeCAD import Placement, Vector

from ...core.profile import outer_diameter
from ...geometry.picked_elements import TOUCHING, circle_of, heading_of, point_on
from ...geometry.placed import PlacedHole
from ..document.objects import DocumentObject

Ray = tuple[Vector, Vector]  # a point, and the unit direction of sight
Name = TypeVar("Name")


@dataclass(frozen=True)
class Click:
    """What was clicked, in world coordinates."""

    obj: DocumentObject | None = None  # None for a click on the background, as through a hole
    frame: Placement | None = None  # maps obj.Shape to the world, by the path that it was clicked on
    element: Part.Shape | None = None
    point: Vector | None = None
    ray: Ray | None = None
    pixel: float | None = None  # how many mm one is at the point; None for a click that is not to snap


@dataclass(frozen=True)
class Pick:
    """A click in the coordinates of the stock's shape."""

    obj: DocumentObject | None = None
    element: Part.Shape | None = None
    name: str = ""  # of the stock's element that it is part of, if any
    point: Vector | None = None
    ray: Ray | None = None
    pixel: float | None = None

    @property
    def is_face(self) -> bool:
        """Whether it is on a face of the stock, and not on the wall of a previewed hole."""
        return self.name.startswith("Face")

    @property
    def circle(self) -> Part.Circle | None:
        """None unless it is on a round edge."""
        return circle_of(self.element)

    def heading(self, inward: Vector) -> Vector | None:
        """The direction to drill along that the element gives, turned to the side of `inward`."""
        heading = None if self.element is None else heading_of(self.element, self.point)
        return None if heading is None else turned_to(heading, inward)


def click_on(top: DocumentObject, path: str, point: Vector | None) -> Click:
    """The innermost object of the path that belongs to the document in view: a link stands for a foreign part."""
    element = top.getSubObject(path) if path and not path.endswith(".") else None
    if getattr(element, "ShapeType", "") not in ("Face", "Edge", "Vertex"):
        element = None
    # FreeCAD reports the origin for whatever was not picked with the mouse.
    if point is not None and point.Length == 0:
        point = None
    steps = [f"{step}." for step in path.split(".")[:-1] if not step.startswith(";")]
    while steps:
        prefix = "".join(steps)
        obj = top.getSubObject(prefix, 1)
        if obj is not None and obj.Document is top.Document:
            own = getattr(obj, "Placement", Placement())
            return Click(obj, top.getSubObject(prefix, 3).multiply(own.inverse()), element, point)
        steps.pop()
    return Click(top, Placement(), element, point)


def exact_point(element: Part.Shape | None) -> Vector | None:
    """The point of a vertex, or the centre of a round edge."""
    if element is None or element.ShapeType not in ("Vertex", "Edge"):
        return None
    return element.Point if element.ShapeType == "Vertex" else getattr(element.Curve, "Center", None)


def clicked_hole(pick: Pick, holes: Sequence[PlacedHole]) -> PlacedHole | None:
    """The hole whose wall or rim was clicked, or whose opening the click went into."""
    on_wall = pick.element is not None and not pick.name
    point = pick.point
    if point is None and pick.element is not None:
        point = point_on(pick.element)
    hits = []
    for placed in holes:
        hole = placed.hole
        radius = outer_diameter(hole, hole.near_seats) / 2
        if pick.ray is not None and (slope := pick.ray[1].dot(placed.direction)) > 1e-3:
            start, sight = pick.ray
            entry = start + sight * ((placed.position - start).dot(placed.direction) / slope)
            is_in_view = point is None or (point - entry).dot(sight) > -radius / 2
            if is_in_view and entry.distanceToPoint(placed.position) <= radius:
                hits.append((entry.distanceToPoint(placed.position), placed))
        if point is not None:
            off_axis = point.distanceToLine(placed.position, placed.direction)
            widest = max(radius, outer_diameter(hole, hole.far_seats) / 2)
            if (on_wall and off_axis <= 1.05 * widest) or point.distanceToPoint(placed.position) < radius:
                hits.append((point.distanceToPoint(placed.position), placed))
    return min(hits, key=lambda hit: hit[0])[1] if hits else None


def point_for(placed: PlacedHole, points: Sequence[Vector]) -> int:
    """Which of the points placed a hole: the nearest to its axis, and of those the nearest to its opening."""

    def remoteness(index: int) -> tuple[float, float]:
        off_axis = points[index].distanceToLine(placed.position, placed.direction)
        return round(off_axis, 3), points[index].distanceToPoint(placed.position)

    return min(range(len(points)), key=remoteness)


def nearest_named(placed: PlacedHole, points: Mapping[Name, Vector]) -> Name:
    """Which of the named points is nearest to the opening of a hole."""
    return min(points, key=lambda name: points[name].distanceToPoint(placed.position))


def opens_at(placed: PlacedHole, point: Vector) -> bool:
    """Whether the centre of a hole's opening is this point."""
    return bool(placed.position.distanceToPoint(point) < TOUCHING)


def turned_to(direction: Vector, guide: Vector) -> Vector:
    """The direction or its opposite, whichever goes the way of `guide`."""
    return direction if direction.dot(guide) >= 0 else -direction


def depth_ratio(point: Vector, other: Vector, camera: Ray) -> float:
    """How many times as large a pixel is at one point as at another, in a perspective view."""
    eye, sight = camera
    return float((point - eye).dot(sight) / (other - eye).dot(sight))
