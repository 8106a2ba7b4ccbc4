"""Holes in links that TechDraw draws differently from the model. Figures follow the model, and arrows the picture."""

from __future__ import annotations

from collections.abc import Iterable

import FreeCAD
import numpy as np
import Part
from FreeCAD import Vector

from ...core.i18n import tr
from ...features.document.objects import DocumentObject
from .navigation import sources_of
from .projection import Projection
from .sources import distortion, instances_in, instances_of, is_array, is_misdrawn
from .surveys import surveyed_holes

_SAME_PLACE = 1e-3


def projections_for(source: DocumentObject, projection: Projection) -> list[Projection | None]:
    """For each hole of `source`, the projection that puts it where it is drawn, or None if it is not drawn."""
    holes = surveyed_holes(source)
    if not holes or not is_misdrawn(source):
        return [projection] * len(holes)
    projections: list[Projection | None] = [None] * len(holes)
    middles = np.array([tuple(hole.middle) for hole in holes])
    for instance in instances_of(source):
        own = projection.through(distortion(source, instance))
        if not is_array(source):
            return [own] * len(holes)
        for hole in surveyed_holes(instance.obj):
            misses = np.linalg.norm(middles - tuple(instance.to_source.multVec(hole.middle)), axis=1)
            for index in np.flatnonzero(misses < _SAME_PLACE):
                projections[index] = own
    return projections


def in_model(view: DocumentObject, point: Vector) -> Vector:
    """Where a point of the part as it is drawn belongs. Both are in the world."""
    if not any(map(is_misdrawn, sources_of(view))):
        return point
    drawn = [(source, instance, instance.drawn_shape()) for source, instance in instances_in(view)]
    solid = [entry for entry in drawn if entry[2].Edges]
    source, instance, _ = min(solid, key=lambda entry: entry[2].distToShape(Part.Vertex(point))[0])
    matrix = distortion(source, instance)
    return point if matrix is None else Vector(*np.linalg.solve(matrix, (*point, 1.0))[:3])


def misdrawn_warnings(views: Iterable[DocumentObject]) -> list[str]:
    """One message for each link that TechDraw draws wrongly in these views."""
    message = tr(
        "TechDraw does not draw the link {source} at the size or in the places that it has in the model. Callouts and "
        "tables give the model's figures. For a true picture, put the link in a Part and make a view of that."
    )
    labels = {source.Label for view in views for source in sources_of(view) if is_misdrawn(source)}
    return [message.format(source=label) for label in sorted(labels)]


def warn_of_misdrawn(views: Iterable[DocumentObject]) -> None:
    """Name in the report view the links that TechDraw draws wrongly."""
    for warning in misdrawn_warnings(views):
        FreeCAD.Console.PrintWarning(warning + "\n")
