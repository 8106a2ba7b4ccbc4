"""Lights holes in the 3D view. They are drawn over the part, so they show from any side, and cannot be picked."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import FreeCADGui
from FreeCAD import Vector
from pivy import coin

from ...api import PlacedHole
from ...features.document.objects import DocumentObject
from ...features.document.parts import global_placement
from ...features.picking.picked_holes import triangles_in_world

_COLOUR = (1.0, 0.25, 0.0)
_MARKER_PIXELS = 9


class Highlight:
    """What one list or panel has lit. Its owner clears it when it goes."""

    def __init__(self) -> None:
        self.points: list[Vector] = []  # in the world, one for each hole that is lit
        self._shown: list[tuple[Any, Any]] = []
        self._document = ""

    @property
    def point(self) -> Vector | None:
        """Where the first lit hole is in the world."""
        return self.points[0] if self.points else None

    def show(self, obj: DocumentObject, positions: Sequence[Vector], faces: Iterable[str]) -> None:
        """Light these faces of `obj` and put a dot at each position, in place of what was lit."""
        self.clear()
        self._add(obj, positions, faces)

    def add_holes(self, obj: DocumentObject, holes: Sequence[PlacedHole]) -> None:
        """Light these holes of `obj` too."""
        self._add(obj, [placed.position for placed in holes], [face for placed in holes for face in placed.faces])

    def _add(self, obj: DocumentObject, positions: Sequence[Vector], faces: Iterable[str]) -> None:
        try:
            self._document, to_world = obj.Document.Name, global_placement(obj)
            corners = triangles_in_world(obj, faces)
        except (ReferenceError, AttributeError):  # deleted since its holes were found
            return
        self._show([to_world.multVec(position) for position in positions], corners)

    def _show(self, points: list[Vector], corners: list[tuple[float, ...]]) -> None:
        """Dots and triangles, in the world."""
        self.points += points
        node = _overlay([tuple(point) for point in points], corners)
        for view in self._views():
            scene = view.getSceneGraph()
            # Held, so that it can still be tidied after its view has been closed.
            scene.ref()
            scene.addChild(node)
            self._shown.append((scene, node))

    def clear(self) -> None:
        """Put out all that is lit. Safe to repeat, and after a view has closed."""
        for scene, node in self._shown:
            scene.removeChild(node)
            scene.unref()
        self.points, self._shown = [], []

    def centre_view(self) -> None:
        """Pan until the first hole is in the middle."""
        if self.point is not None:
            for view in self._views():
                camera = view.getCameraNode()
                eye = self.point - view.getViewDirection() * camera.focalDistance.getValue()
                camera.position.setValue(*eye)

    def _views(self) -> list[Any]:
        return list(FreeCADGui.getDocument(self._document).mdiViewsOfType("Gui::View3DInventor"))


def _overlay(marks: list[tuple[float, ...]], corners: list[tuple[float, ...]]) -> Any:
    unpickable, unlit, material = coin.SoPickStyle(), coin.SoLightModel(), coin.SoMaterial()
    unpickable.style = coin.SoPickStyle.UNPICKABLE
    unlit.model = coin.SoLightModel.BASE_COLOR
    material.diffuseColor = _COLOUR
    points, dot, style = coin.SoCoordinate3(), coin.SoPointSet(), coin.SoDrawStyle()
    points.point.setValues(0, len(corners) + len(marks), [*corners, *marks])
    dot.startIndex, dot.numPoints, style.pointSize = len(corners), len(marks), _MARKER_PIXELS
    overlay = coin.SoAnnotation()
    for node in (unpickable, unlit, material, points, style, dot):
        overlay.addChild(node)
    if corners:
        glass, walls = coin.SoMaterial(), coin.SoFaceSet()
        glass.diffuseColor, glass.transparency = _COLOUR, 0.45
        walls.numVertices.setValues(0, len(corners) // 3, [3] * (len(corners) // 3))
        overlay.addChild(glass)
        overlay.addChild(walls)
    return overlay
