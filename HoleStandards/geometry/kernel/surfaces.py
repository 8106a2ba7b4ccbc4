"""What a face is, however it is stored: a plane, a ball, or something turned about an axis."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np
import Part
from FreeCAD import Vector

from .flanks import own_flank
from .tolerances import IMPORT_PARALLEL, IMPORT_TOLERANCE
from .vectors import as_array

CYLINDER, CONE, CURVED = "cylinder", "cone", "curved"

# The surfaces that are stored with a centre and an axis.
ROUND_SURFACES = (Part.Cylinder, Part.Cone, Part.Toroid, Part.Sphere)
_FORMS = {Part.Cylinder: CYLINDER, Part.Cone: CONE}

# Uneven, so that samples fall on no seam, pole or plane of symmetry.
_FRACTIONS = (0.04, 0.29, 0.52, 0.77, 0.97)


@dataclass(frozen=True)
class Flat:
    """A plane face."""

    point: Vector
    normal: Vector  # out of the material


@dataclass(frozen=True)
class Ball:
    """A face that is part of a sphere."""

    centre: Vector
    radius: float
    hollow: bool


@dataclass(frozen=True)
class Turned:
    """A face that a lathe could make: a line or a curve, swept round an axis."""

    form: str  # CYLINDER, CONE or CURVED
    origin: Vector  # on the axis, level with the face
    direction: Vector
    hollow: bool  # the face looks at its axis
    meridian: tuple[Vector, Vector]  # two points of the surface, at different stations
    sweep: float | None = None  # radians; set only where the parameters are angle and station


Surface = Flat | Ball | Turned | None


def geometry_of(element: Part.Shape) -> Any:
    """A face's surface or an edge's curve, as stored. None for a vertex, or for what FreeCAD cannot wrap."""
    try:
        return element.Surface if element.ShapeType == "Face" else element.Curve
    except (TypeError, AttributeError):
        return None


def is_plane(face: Part.Face) -> bool:
    """Whether a face is stored as a plane, and so is exactly flat."""
    return isinstance(geometry_of(face), Part.Plane)


def middle_parameters(face: Part.Face) -> tuple[float, float]:
    """The middle of its range in both. That is on its surface, but may be beside the face itself."""
    u_first, u_last, v_first, v_last = face.ParameterRange
    return (u_first + u_last) / 2, (v_first + v_last) / 2


def line_meets(surface: Part.GeometrySurface, origin: Vector, direction: Vector) -> list[Vector]:
    """Where an endless line meets a whole surface."""
    points = Part.Line(origin, origin + direction).intersectCS(surface)[0]
    return [Vector(point.X, point.Y, point.Z) for point in points]


def surface_key(face: Part.Face) -> Hashable:
    """Equal for faces on one plane, cylinder or spline. None for the other surfaces, which FreeCAD never merges."""
    surface = face.Surface
    if isinstance(surface, Part.Plane):
        normal = face.normalAt(0, 0)
        return _in_microns(*normal, normal.dot(surface.Position))
    if isinstance(surface, Part.BSplineSurface):
        return _in_microns(*surface.getPole(1, 1), *surface.getPole(surface.NbUPoles, surface.NbVPoles))
    return wall_key(surface) if isinstance(surface, Part.Cylinder) else None


def wall_key(surface: Part.GeometrySurface) -> tuple[int, ...]:
    """Equal for the same cylinder, and for cones with one apex and axis. Empty for any other surface."""
    if isinstance(surface, Part.Cylinder):
        return wall_key_at(surface.Center, surface.Axis, surface.Radius)
    return wall_key_at(surface.Apex, surface.Axis, 0.0) if isinstance(surface, Part.Cone) else ()


def wall_key_at(point: Vector, axis: Vector, radius: float) -> tuple[int, ...]:
    """`wall_key` of a cylinder, from any point of its axis. A cone has no radius, and `point` is its apex."""
    if radius:
        point = point - axis * point.dot(axis)
    # The product takes the sign out of the axis.
    axis = axis * (axis.x + 2 * axis.y + 4 * axis.z)
    return _in_microns(point.x, point.y, point.z, axis.x, axis.y, axis.z, radius)


def _in_microns(*figures: float) -> tuple[int, ...]:
    return tuple(round(1000 * figure + 1e-4) for figure in figures)


def classify(face: Part.Face) -> Surface:
    """What a face is to within an import's tolerance; None if it is free-form."""
    try:
        surface = face.Surface
        if isinstance(surface, Part.Plane):
            return Flat(surface.Position, face.normalAt(0, 0))
        if isinstance(surface, ROUND_SURFACES):
            return _analytic(face, surface)
        return None if own_flank(surface) else _fitted(face)
    except (TypeError, Part.OCCError, np.linalg.LinAlgError):  # a surface that FreeCAD cannot wrap or evaluate
        return None


def _analytic(face: Part.Face, surface: Any) -> Surface:
    u_first, u_last, v_first, v_last = face.ParameterRange
    u, v = (u_first + u_last) / 2, (v_first + v_last) / 2
    middle, normal, centre = surface.value(u, v), face.normalAt(u, v), surface.Center
    if isinstance(surface, Part.Sphere):
        return Ball(centre, surface.Radius, normal.dot(centre - middle) > 0)
    direction = surface.Axis
    origin = centre + direction * (middle - centre).dot(direction)
    form = _FORMS.get(type(surface), CURVED)
    meridian = (surface.value(u, v_first), surface.value(u, v_last))
    return Turned(form, origin, direction, normal.dot(origin - middle) > 0, meridian, u_last - u_first)


def _fitted(face: Part.Face) -> Surface:
    """Recover the plain surface behind a spline, an extrusion or a revolution from its points and normals."""
    u_first, u_last, v_first, v_last = face.ParameterRange
    grid = []
    for across, along in product(_FRACTIONS, repeat=2):
        grid.append((u_first + (u_last - u_first) * across, v_first + (v_last - v_first) * along))
    points = as_array([face.valueAt(u, v) for u, v in grid])
    normals = as_array([face.normalAt(u, v) for u, v in grid])
    middle = points.mean(axis=0)
    points -= middle
    if np.abs(normals - normals[0]).max() < IMPORT_PARALLEL:
        return Flat(Vector(*middle), Vector(*normals.mean(axis=0)).normalize())
    return _fitted_ball(points, normals, middle) or _fitted_turned(points, normals, middle)


def _fitted_ball(points: Any, normals: Any, middle: Any) -> Ball | None:
    offsets = normals - normals.mean(axis=0)
    reach = (points * offsets).sum() / (offsets * offsets).sum()
    centres = points - reach * normals
    if np.ptp(centres, axis=0).max() > IMPORT_TOLERANCE:
        return None
    return Ball(Vector(*(middle + centres.mean(axis=0))), abs(float(reach)), bool(reach < 0))


def _fitted_turned(points: Any, normals: Any, middle: Any) -> Turned | None:
    # Every normal of a turned surface meets the axis: direction . (point x normal) + moment . normal = 0.
    moments = np.cross(points, normals)
    to_moment = -np.linalg.pinv(normals, rcond=1e-3) @ moments
    _, misfits, directions = np.linalg.svd(moments + normals @ to_moment, full_matrices=False)
    if misfits[-1] > 0.02 * np.abs(points).max():
        return None
    direction = directions[-1]
    if np.abs(normals @ direction).max() < 0.01:  # on a cylinder the normals give the axis more exactly
        direction = np.linalg.svd(normals, full_matrices=False)[2][-1]
    centre = np.cross(direction, to_moment @ direction)
    lead = direction @ to_moment @ direction  # that of a screw, which is not turned
    stations = points @ direction
    spokes = points - centre - np.outer(stations, direction)
    radii = np.linalg.norm(spokes, axis=1)
    slope, radius = np.linalg.lstsq(np.column_stack([stations, np.ones(len(radii))]), radii, rcond=None)[0]
    if np.abs(radius + slope * stations - radii).max() < IMPORT_TOLERANCE:
        form = CYLINDER if abs(slope) * np.ptp(stations) < IMPORT_TOLERANCE / 2 else CONE
    elif misfits[-1] < IMPORT_TOLERANCE and abs(lead) < IMPORT_TOLERANCE:
        form = CURVED
    else:
        return None
    spoke = spokes[radii.argmax()] / radii.max()
    first, last = (
        Vector(*(middle + centre + direction * station + spoke * (radius + slope * station)))
        for station in (stations.min(), stations.max())
    )
    hollow = bool((normals * spokes).sum() < 0)
    return Turned(form, Vector(*(middle + centre)), Vector(*direction), hollow, (first, last))
