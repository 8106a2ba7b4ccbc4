"""Numbers and highlighted edges drawn over the 3D view. They are no part of the document and take no clicks."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from FreeCAD import Placement, Vector
from pivy import coin

from .clicks import views_of
from .qt import QtGui

Colour = tuple[float, float, float]

_COLOUR = (0.81, 0.3, 0.0)
_MOST_MARKS = 60  # more would only hide the holes, so then just edges and screws are marked


@dataclass(frozen=True)
class Mark:
    """A dot or a line with a badge, in the coordinates of the stock's shape."""

    point: Vector
    text: str = ""
    line: Sequence[Vector] = ()
    hangs: bool = False  # the text goes under the point, clear of another mark's
    is_faint: bool = False  # its line is thin and dashed


class ViewOverlay:
    """Draws marks in every 3D view of a document."""

    def __init__(self, document: Any, colour: Colour = _COLOUR) -> None:
        self._colour = colour
        self.shown: list[Mark] = []
        self._document = document
        self._nodes: dict[str, Any] = {}
        self._root = coin.SoAnnotation()
        for node in plain_style(colour, line_width=4, point_size=6):
            self._root.addChild(node)
        for view in views_of(document):
            view.getSceneGraph().addChild(self._root)

    def show(self, marks: Sequence[Mark], to_world: Placement) -> None:
        """Draw these marks in place of the present ones."""
        self.shown = [mark for mark in marks if len(marks) <= _MOST_MARKS or mark.line or mark.hangs]
        # Painting a badge is slow, so those that stay are kept.
        frame = repr(to_world.toMatrix().A)
        wanted = {f"{mark!r} {frame}": mark for mark in self.shown}
        for key in self._nodes.keys() - wanted.keys():
            self._root.removeChild(self._nodes.pop(key))
        for key in wanted.keys() - self._nodes.keys():
            self._nodes[key] = _drawn(wanted[key], to_world, self._colour)
            self._root.addChild(self._nodes[key])

    def remove(self) -> None:
        """Take the overlay out of the views for good."""
        for view in views_of(self._document):
            scene = view.getSceneGraph()
            if scene.findChild(self._root) >= 0:
                scene.removeChild(self._root)


def plain_style(rgb: Colour, line_width: float = 0, point_size: float = 0) -> list[Any]:
    """The nodes that make what follows them one flat colour, and deaf to clicks. A zero is Coin's usual size."""
    picking, lighting, colour, stroke = coin.SoPickStyle(), coin.SoLightModel(), coin.SoBaseColor(), coin.SoDrawStyle()
    picking.style = coin.SoPickStyle.UNPICKABLE
    lighting.model = coin.SoLightModel.BASE_COLOR
    colour.rgb, stroke.lineWidth, stroke.pointSize = rgb, line_width, point_size
    return [picking, lighting, colour, stroke]


def _drawn(mark: Mark, to_world: Placement, colour: Colour) -> Any:
    group, corners = coin.SoSeparator(), coin.SoCoordinate3()
    points = [tuple(to_world.multVec(point)) for point in mark.line or [mark.point]]
    corners.point.setValues(0, len(points), points)
    shift = coin.SoTranslation()
    shift.translation = tuple(to_world.multVec(mark.point))
    if mark.is_faint:
        stroke = coin.SoDrawStyle()
        stroke.lineWidth, stroke.linePattern = 1.5, 0xF0F0
        group.addChild(stroke)
    for node in (corners, coin.SoLineSet() if mark.line else coin.SoPointSet(), shift):
        group.addChild(node)
    if mark.text:
        group.addChild(_badge(mark, colour))
    return group


def _badge(mark: Mark, colour: Colour) -> Any:
    badge = coin.SoType.fromName("SoFrameLabel").createInstance()
    badge.backgroundColor, badge.textColor = colour, (1, 1, 1)
    badge.name, badge.size = QtGui.QGuiApplication.font().family(), 9
    badge.vertAlignment = coin.SoImage.TOP if mark.hangs else coin.SoImage.BOTTOM
    lines = mark.text.splitlines()
    badge.string.setValues(0, len(lines), lines)
    return badge
