"""Read Part Design's own Hole as the holes that it meant to cut."""

from __future__ import annotations

import math
from dataclasses import replace

import Part
from FreeCAD import Vector

from ...compat import without_element_names
from ...core.model import FLAT_BOTTOM, Hole, Seat
from ...core.profile import cone, cone_height
from ...core.rules.threaded_holes import threaded
from ...core.vocabulary import Unit
from ...geometry.kernel.surfaces import is_plane
from ...geometry.kernel.tolerances import IMPORT_PARALLEL
from ...geometry.placed import PlacedHole
from ..document.objects import DocumentObject, lasting_id
from ..hole_feature import sketch_points
from .part_design_threads import INCH_SERIES, thread_of

# Bits of BaseProfileType, which came with FreeCAD 1.1. Earlier versions drill at circles and arcs.
_POINTS, _CIRCLES, _ARCS = 1, 2, 4
# Numbers of ISO standards, as they stand in the names of HoleCutType.
_COUNTERSUNK_STANDARDS = ("2009", "7046", "10642", "14581", "15065")


def holes_of(feature: DocumentObject) -> list[PlacedHole]:
    """In the coordinates of `feature.Shape`."""
    if not feature.Profile or feature.Profile[0] is None or feature.AddSubShape.isNull():
        return []
    centres = _centres(feature)
    if not centres:
        return []
    hole, direction = _hole(feature), _direction(feature, next(iter(centres.values())))
    offset = 0.0
    if "StartType" in feature.PropertiesList:
        offset = _start_offset(feature, list(centres.values()), direction)
    name, maker = feature.Name, lasting_id(feature)
    holes = []
    for key, centre in centres.items():
        start = centre + direction * offset
        holes.append(
            PlacedHole(start, direction, hole, identity=f"{name}:{key}", feature=name, lineage=f"{maker}:{key}")
        )
    return holes


def _centres(feature: DocumentObject) -> dict[str, Vector]:
    """By a key that stays with each hole."""
    source = feature.Profile[0]
    points = _profile_points(feature)
    keys = {}
    # A sketch's own numbers for its circles outlast the deleting of others.
    if points and not sketch_points.keys_move(source):
        keys = {_place(point): key for key, point in sketch_points.centres_of(source, False).items()}
    to_source = source.Placement.inverse()
    centres = {}
    for point in points:
        # Failing those, a hole is known by its place in the sketch: a count would pass to the next hole.
        key = keys.get(_place(point)) or sketch_points.point_key(to_source.multVec(point))
        centres[key] = point
    return centres


def _profile_points(feature: DocumentObject) -> list[Vector]:
    source, names = feature.Profile
    try:
        elements = [source.getSubObject(name) for name in names if name]
        shape = Part.makeCompound(elements) if elements else source.Shape
    except (TypeError, Part.OCCError):  # an element that is gone
        return []
    wanted = getattr(feature, "BaseProfileType", _CIRCLES | _ARCS)
    points = []
    for edge in shape.Edges:
        bit = _CIRCLES if edge.isClosed() else _ARCS
        if wanted & bit and isinstance(edge.Curve, Part.Circle):
            points.append(edge.Curve.Center)
    if wanted & _POINTS:
        for child in shape.childShapes() or [shape]:
            if child.ShapeType == "Vertex":
                points.append(child.Point)
    return points


def _place(point: Vector) -> tuple[float, ...]:
    return tuple(round(part + 1e-7, 4) for part in point)


def _direction(feature: DocumentObject, centre: Vector) -> Vector:
    source = feature.Profile[0]
    if source.isDerivedFrom("Part::Part2DObject"):
        return source.Placement.Rotation.multVec(Vector(0, 0, 1 if feature.Reversed else -1))
    # For any other profile, the tool shows which way FreeCAD went.
    tool = feature.AddSubShape.Solids[0]
    axis = next(face.Surface.Axis for face in tool.Faces if isinstance(face.Surface, Part.Cylinder | Part.Cone))
    axis = feature.Placement.Rotation.multVec(axis)
    return axis * math.copysign(1, (feature.Placement.multVec(tool.CenterOfMass) - centre).dot(axis))


def _start_offset(feature: DocumentObject, centres: list[Vector], direction: Vector) -> float:
    """After FreeCAD 1.1 a Hole can start away from its profile. However that is set, its tool's flat top shows it."""
    tool = without_element_names(feature.AddSubShape).transformed(feature.Placement.toMatrix())
    levels = []
    for face in filter(is_plane, tool.Faces):
        flat = face.Surface
        if flat.Axis.cross(direction).Length < IMPORT_PARALLEL:
            levels.append(flat.Position.dot(direction))
    if not levels:
        return 0.0
    profile_level = min(centre.dot(direction) for centre in centres)
    return round(min(levels) - profile_level, 7)


def _hole(feature: DocumentObject) -> Hole:
    diameter = round(feature.Diameter.Value, 7)
    hole = Hole(diameter, near_seats=_seats(feature, diameter))
    if feature.DepthType == "Dimension":
        angle = FLAT_BOTTOM if feature.DrillPoint == "Flat" else feature.DrillPointAngle.Value
        depth = feature.Depth.Value
        if feature.DrillForDepth and angle < FLAT_BOTTOM:
            depth -= cone_height(diameter, 0, angle)
        hole = replace(hole, depth=depth, point_angle=angle)
    if not feature.Threaded or feature.ThreadType == "None":
        return hole
    thread = thread_of(feature)
    if hole.depth is not None or feature.ThreadDepthType == "Dimension":
        thread = replace(thread, depth=round(feature.ThreadDepth.Value, 7))
    units: Unit = "in" if feature.ThreadType in INCH_SERIES else "mm"
    return replace(threaded(hole, thread), units=units, modelled=feature.ModelThread)


def _seats(feature: DocumentObject, bore: float) -> tuple[Seat, ...]:
    kind, diameter, depth = feature.HoleCutType, feature.HoleCutDiameter.Value, feature.HoleCutDepth.Value
    if kind == "None" or diameter <= bore:
        return ()
    is_cone = kind.startswith(("Countersink", "Counterdrill")) or any(
        number in kind for number in _COUNTERSUNK_STANDARDS
    )
    recess = (Seat("counterbore", diameter, depth),) if depth > 0 else ()
    if not is_cone:
        return recess
    return *recess, cone("countersink", diameter, feature.HoleCutCountersinkAngle.Value, bore, depth)
