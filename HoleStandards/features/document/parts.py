"""The object that a feature cuts, and the coordinate systems around it."""

from __future__ import annotations

import Part
from FreeCAD import Placement

from .objects import DocumentObject, type_of

HOLES, PLAIN_SOLID = "Holes", "PlainSolid"


def shape_of(obj: DocumentObject) -> Part.Shape:
    """`obj.Shape`, also for links and other objects that have no such property of their own."""
    return obj.Shape if obj.isDerivedFrom("Part::Feature") else Part.getShape(obj)


def body_of(obj: DocumentObject) -> DocumentObject | None:
    """The Part Design body that holds `obj`."""
    parent = obj.getParentGeoFeatureGroup()
    return parent if parent is not None and parent.isDerivedFrom("PartDesign::Body") else None


def is_body_feature(obj: DocumentObject) -> bool:
    """Whether this is a Part Design feature, as against a solid that stands alone."""
    return bool(obj.isDerivedFrom("PartDesign::Feature"))


def stock_of(feature: DocumentObject) -> DocumentObject | None:
    """The previous feature of the body, or the target of a feature outside one."""
    return feature.BaseFeature if is_body_feature(feature) else feature.Target


def global_placement(obj: DocumentObject) -> Placement:
    """Maps the coordinates of `obj.Shape`, which already include its own placement, to the world."""
    parent = obj.getParentGeoFeatureGroup()
    return Placement() if parent is None else global_placement(parent).multiply(parent.Placement)


def between(source: DocumentObject, target: DocumentObject) -> Placement:
    """Maps the coordinates of `source.Shape` to those of `target.Shape`."""
    return global_placement(target).inverse().multiply(global_placement(source))


def next_holes(solid: DocumentObject) -> DocumentObject | None:
    """The hole feature that is cut in a solid outside a body, if there is just one."""
    users = {it.Name: it for it in solid.InList if type_of(it) == HOLES and getattr(it, "Target", None) is solid}
    return users.popitem()[1] if len(users) == 1 else None


def latest_result(obj: DocumentObject) -> DocumentObject:
    """The last hole feature that has been built on a plain solid, or the object itself."""
    user = next_holes(obj)
    return obj if user is None else latest_result(user)


def later_moves(feature: DocumentObject) -> Placement:
    """Maps `feature.Shape` to the last hole feature on a plain solid, which is the one that users see and move."""
    user = next_holes(feature)
    return Placement() if user is None else later_moves(user).multiply(user.Placement)


def move_of(feature: DocumentObject) -> Placement:
    """From the stock of a hole feature to the finished part. On a plain solid, users move the part by its features."""
    return Placement() if is_body_feature(feature) else later_moves(feature).multiply(feature.Placement)


def part_frame(stock: DocumentObject) -> Placement:
    """Maps the part's own coordinates to those of `stock.Shape`. Points are stored in them, to move with the part."""
    if is_body_feature(stock):
        return Placement()
    if type_of(stock) == PLAIN_SOLID and stock.Source is not None:
        return part_frame(stock.Source)
    own = Placement(getattr(stock, "Placement", Placement()))
    if type_of(stock) == HOLES and stock.Target is not None:
        return own.multiply(part_frame(stock.Target))
    return own


def frame_from(other: DocumentObject, stock: DocumentObject) -> Placement:
    """Maps the coordinates of `other.Shape` to the part's own."""
    return part_frame(stock).inverse().multiply(between(other, stock))


def local_shape(stock: DocumentObject) -> Part.Shape:
    """`stock.Shape` in the part's own coordinates, with its elements named and numbered as they were."""
    shape, frame = shape_of(stock), part_frame(stock)
    return shape if shape.isNull() or frame.isIdentity() else shape.transformed(frame.inverse().toMatrix())


def previous_solid(feature: DocumentObject) -> DocumentObject | None:
    """The feature that comes before this one in its body."""
    members = feature.getParentGeoFeatureGroup().Group
    earlier = [member for member in members[: members.index(feature)] if is_body_feature(member)]
    return earlier[-1] if earlier else None


def real_part(obj: DocumentObject) -> DocumentObject:
    """The object itself, unless it only stands in for a part on a drawing."""
    return obj.Source if type_of(obj) == PLAIN_SOLID and obj.Source is not None else obj


def whole_part(obj: DocumentObject) -> DocumentObject:
    """One object that stands for a whole part: its body, or the solid that its holes were cut from."""
    obj = real_part(obj)
    while not is_body_feature(obj) and type_of(obj) == HOLES and obj.Target is not None:
        obj = obj.Target
    return body_of(obj) or obj
