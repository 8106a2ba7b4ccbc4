"""What a plan would cut, as a mesh for a view to show."""

from __future__ import annotations

from FreeCAD import Vector

from ...geometry.inspection.facets import Faceted
from ..document.objects import DocumentObject
from ..document.parts import global_placement, part_frame
from ..hole_feature.evaluation import Evaluation

_MOST_MESHED = 300  # more would hold up typing


def preview_in_world(stock: DocumentObject, plan: Evaluation) -> tuple[list[Vector], list[tuple[float, ...]]]:
    """Where each hole starts, and the corners of a mesh of their tools, three to a triangle."""
    to_world = global_placement(stock)
    from_part = to_world.multiply(part_frame(stock))
    mouths = [from_part.multVec(site.position) for number, site in plan.sites.items() if number not in plan.missed]
    if len(mouths) > _MOST_MESHED:
        return mouths, []
    tools = Faceted(plan.cut.tool(for_copies=False))
    corners = []
    for index in range(len(tools.faces)):
        corners += [tuple(to_world.multVec(Vector(*corner))) for corner in tools.mesh(index).corners.reshape(-1, 3)]
    return mouths, corners
