"""Where on a flat face there is room for a circle of holes."""

from __future__ import annotations

from FreeCAD import Vector

from .entry_face import EntryFace
from .kernel.frames import plane_axes
from .kernel.tolerances import IMPORT_TOLERANCE
from .picked_elements import circle_of

_SAMPLES = 33  # along an edge


def round_centre(face: EntryFace) -> Vector | None:
    """The centre that most of a flat face's outline goes round, which a flat or a keyway does not shift."""
    if not face.is_flat:
        return None
    outline = face.face.OuterWire
    arcs = [(circle.Center, edge.Length) for edge in outline.Edges if (circle := circle_of(edge))]
    for centre, _ in arcs:
        about_it = sum(length for other, length in arcs if other.distanceToPoint(centre) < IMPORT_TOLERANCE)
        if about_it > outline.Length / 2:
            return centre
    return None


def clear_rings(face: EntryFace, centre: Vector) -> list[tuple[float, float]]:
    """The inner and outer radius of each ring about a point that lies wholly on a flat face."""
    taken = []
    for edge in face.face.Edges:
        radii = [point.distanceToPoint(centre) for point in edge.discretize(_SAMPLES)]
        taken.append((min(radii), max(radii)))
    right, _ = plane_axes(face.outward_at(centre))
    rings, inner = [], 0.0
    for low, high in sorted(taken):
        middle = centre + right * ((inner + low) / 2)
        if low - inner > IMPORT_TOLERANCE and face.face.isInside(middle, IMPORT_TOLERANCE, True):
            rings.append((inner, low))
        inner = max(inner, high)
    return rings
