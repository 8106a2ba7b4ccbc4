"""The parts, hole features and spots that the user has selected."""

from __future__ import annotations

from typing import Any

import FreeCADGui
from FreeCAD import Vector

from ...features.document.objects import DocumentObject, type_of
from ...features.document.parts import HOLES
from ...features.picking.parts import outermost_part
from ...features.picking.picked_holes import maker_of
from ...features.picking.workpiece import Workpiece, stock_for
from ..widgets.clicks import selected, selected_paths
from ..widgets.quantity import unit_system


def picked_parts(document: Any) -> list[DocumentObject]:
    """In the order picked. A feature stands for its body, and a link for itself."""
    parts = []
    for top, path in selected_paths(document):
        part = outermost_part(top.getSubObjectList(path) or [top])
        if part is not None and part.Document is document and part not in parts:
            parts.append(part)
    return parts


def picked_hole_features(document: Any, by_any_face: bool = True) -> list[DocumentObject]:
    """Those picked in the tree or by one of their holes; then, if `by_any_face`, by another face of their result."""
    direct: list[DocumentObject] = []
    indirect: list[DocumentObject] = []
    for pick in FreeCADGui.Selection.getSelectionEx(document.Name):
        if pick.SubElementNames:
            indirect.append(pick.Object)
            direct += [maker_of(pick.Object, name) for name in pick.SubElementNames]
        else:
            direct.append(pick.Object)
    picked = direct + indirect if by_any_face else direct
    return list(dict.fromkeys(obj for obj in picked if obj is not None and type_of(obj) == HOLES))


def picked_spot(document: Any) -> tuple[DocumentObject, str, Vector] | None:
    """The solid to drill, its picked face and the clicked point, or else the middle of that face."""
    for click in selected(document):
        if click.element is not None and (stock := stock_for(click.obj)) is not None:
            workpiece = Workpiece(stock, unit_system(), click)
            if spot := workpiece.spot(workpiece.pick(click)):
                return stock, *spot
    return None
