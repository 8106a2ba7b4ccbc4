"""What a plan would cut, as a mesh for a view to show."""

from __future__ import annotations

from FreeCAD import Vector

from ...geometry.placed import PlacedHole
from ...geometry.provenance.reconcile import OURS, Intent, faces_of
from ..document.objects import DocumentObject
from ..document.parts import global_placement, part_frame
from ..hole_feature.evaluation import Evaluation
from .picked_holes import triangles_in_world

_MOST_MESHED = 300  # more would hold up typing


def preview_in_world(stock: DocumentObject, plan: Evaluation) -> tuple[list[Vector], list[tuple[float, ...]]]:
    """Where each hole starts, and the corners of a mesh of their walls, three to a triangle."""
    to_world, frame = global_placement(stock), part_frame(stock)
    sites = [site for number, site in plan.sites.items() if number not in plan.missed]
    holes = [PlacedHole(site.position, site.direction, plan.hole).moved(frame) for site in sites]
    corners = []
    if len(holes) <= _MOST_MESHED:
        walls = faces_of(plan.cut.shape, [Intent(placed, OURS) for placed in holes])
        corners = triangles_in_world(stock, sorted(walls), plan.cut.shape)
    return [to_world.multVec(placed.position) for placed in holes], corners
