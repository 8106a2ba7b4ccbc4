"""The parts and hole features of a document that a panel can offer."""

from __future__ import annotations

from typing import Any

from FreeCAD import BoundBox

from ..document.objects import DocumentObject, type_of
from ..document.parts import HOLES, body_of, global_placement, shape_of, whole_part


def is_part(obj: DocumentObject) -> bool:
    """A body, or a solid or a link outside one."""
    has_shape = obj.isDerivedFrom("Part::Feature") or obj.isDerivedFrom("App::Link")
    if not has_shape or body_of(obj) is not None or type_of(obj) not in ("", HOLES):
        return False
    shape = shape_of(obj)
    return not shape.isNull() and shape.countElement("Solid") > 0


def outermost_part(path: list[DocumentObject]) -> DocumentObject | None:
    """The first part on a path from the top of the tree. A feature stands for its body, and a link for itself."""
    return next(filter(is_part, (body_of(obj) or obj for obj in path)), None)


def parts_in(document: Any) -> list[DocumentObject]:
    """Without those that were hidden because another was made from them."""
    return [obj for obj in document.Objects if (obj.Visibility or not _is_used_up(obj)) and is_part(obj)]


def _is_used_up(obj: DocumentObject) -> bool:
    for user in obj.InList:
        # Mating holes and gauges follow their source without replacing it.
        only_follows = type_of(user) and getattr(user, "Source", None) is obj
        if user.isDerivedFrom("Part::Feature") and not only_follows:
            return True
    return False


def hole_features_in(document: Any) -> list[DocumentObject]:
    """Our hole features, oldest first."""
    return [obj for obj in document.Objects if type_of(obj) == HOLES]


def neighbours_of(feature: DocumentObject) -> list[DocumentObject]:
    """The parts of its document that a feature is not in, the nearest first."""
    others = [part for part in parts_in(feature.Document) if whole_part(part) is not whole_part(feature)]
    return sorted(others, key=lambda part: _gap(_box_of(part), _box_of(body_of(feature) or feature)))


def _box_of(part: DocumentObject) -> BoundBox:
    return shape_of(part).BoundBox.transformed(global_placement(part).toMatrix())


def _gap(one: BoundBox, other: BoundBox) -> float:
    """Along the axis on which two boxes are farthest apart; negative if they overlap."""
    ahead = one.XMin - other.XMax, one.YMin - other.YMax, one.ZMin - other.ZMax
    behind = other.XMin - one.XMax, other.YMin - one.YMax, other.ZMin - one.ZMax
    return float(max(*ahead, *behind))
