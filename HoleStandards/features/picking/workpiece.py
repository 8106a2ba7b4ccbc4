"""The solid being drilled, and clicks as they concern it.

Clicks land on the preview, whose faces are numbered differently from the stock's, so they are matched by geometry.
"""

from __future__ import annotations

from collections.abc import Sequence

import Part
from FreeCAD import Placement, Vector

from ...core.i18n import tr
from ...core.model import Hole
from ...core.placing.snapping import POINT_REACH
from ...core.profile import outer_diameter
from ...core.vocabulary import Unit
from ...geometry.cylinder_places import CylinderRulers, is_cylinder
from ...geometry.edge_distances import EdgeRulers, edges_near, most_parallel
from ...geometry.entry_face import EntryFace, is_straight
from ...geometry.kernel.frames import plane_axes
from ...geometry.picked_elements import TOUCHING, centre_of, face_nearest_plane, name_in, point_on
from ...geometry.signature import Elements
from ..document.objects import DocumentObject, is_suppressed, type_of
from ..document.parts import (
    HOLES,
    between,
    body_of,
    global_placement,
    is_body_feature,
    local_shape,
    move_of,
    part_frame,
    shape_of,
    stock_of,
)
from ..hole_feature.binders import original_of
from .clicks import Click, Pick
from .snaps import Aim, Landmarks, Snap, snap_on_cylinder, snap_on_face

_LEAST_SWEEP = 179  # degrees
_USUAL_SPACING = 10  # of holes whose size is not known yet


def is_sketch(obj: DocumentObject | None) -> bool:
    """A sketch, or a binder or link that shows one."""
    return obj is not None and (bool(obj.isDerivedFrom("Part::Part2DObject")) or original_of(obj) is not None)


def _plane_of(sketch: DocumentObject) -> Placement:
    """In the coordinates of `sketch.Shape`. A binder's own placement says nothing of the plane that it shows."""
    original = original_of(sketch)
    return sketch.Placement if original is None else original.move.multiply(original.sketch.Placement)


def stock_for(obj: DocumentObject) -> DocumentObject | None:
    """What to drill when `obj` is clicked: the tip of its body, the solid that a sketch lies on, or itself."""
    body = obj if obj.isDerivedFrom("PartDesign::Body") else body_of(obj)
    if body is not None:
        return body.Tip
    if obj.isDerivedFrom("Part::Part2DObject"):
        supports = getattr(obj, "AttachmentSupport", None) or getattr(obj, "Support", ())
        return stock_for(supports[0][0]) if supports and supports[0][0].Visibility else None
    shape = shape_of(obj)
    return obj if not shape.isNull() and shape.Solids else None


def _holes_up_to(stock: DocumentObject | None) -> list[Vector]:
    """Where the hole features up to this one have drilled, in the part's own coordinates."""
    points = []
    while stock is not None and (is_body_feature(stock) or type_of(stock) == HOLES):
        if type_of(stock) == HOLES and not is_suppressed(stock):
            points += stock.HolePositions
        stock = stock_of(stock)
    return points


class Workpiece:
    """The stock, its elements by name, and the frames that lead from its shape to the world and to the part's own."""

    def __init__(
        self, stock: DocumentObject, units: Unit, click: Click | None = None, edited: DocumentObject | None = None
    ) -> None:
        """Clicks are rounded in `units`. `click` tells which instance is meant, where links show several."""
        self.stock, self._units, self._edited = stock, units, edited
        self._instance = Placement()
        if click is not None and click.obj is not None and click.frame is not None:
            usual = global_placement(click.obj)
            self._instance = click.frame.multiply(usual.inverse())
        self.refresh()

    def refresh(self) -> None:
        """Read the stock's shape and placement again, after the document has changed."""
        self.elements = Elements(shape_of(self.stock))
        if self._edited is None:
            self.to_world: Placement = self._instance.multiply(global_placement(self.stock))
        else:
            self.to_world = global_placement(self._edited).multiply(move_of(self._edited))
        # The user reads and types the part's own coordinates, which do not change when the part is moved.
        self.from_own: Placement = part_frame(self.stock)
        self.to_own: Placement = self.from_own.inverse()
        self._faces: dict[str, EntryFace] = {}
        self._own = Elements(local_shape(self.stock))
        self._own_faces: dict[str, tuple[EntryFace, Landmarks | None]] = {}
        self._earlier_holes = _holes_up_to(self.stock)

    def face(self, name: str) -> EntryFace:
        """A face by its name, for finding points and directions on it."""
        if name not in self._faces:
            self._faces[name] = EntryFace(self.elements.get(name))
        return self._faces[name]

    def nearest_face(self, names: Sequence[str], point: Vector) -> str:
        """Of the named faces, the one that a point is nearest to."""
        return names[0] if len(names) == 1 else min(names, key=lambda name: self.face(name).gap_to(point))

    def pick(self, click: Click) -> Pick:
        """A click in the world, as it concerns the stock's shape."""
        from_world = self.to_world.inverse()
        ray = click.ray and (from_world.multVec(click.ray[0]), from_world.Rotation.multVec(click.ray[1]))
        point = None if click.point is None else from_world.multVec(click.point)
        if click.element is None:
            return Pick(click.obj, ray=ray)
        element = click.element.copy()
        element.Placement = self._from_model(click.obj).multiply(element.Placement)
        name = "" if is_sketch(click.obj) else name_in(self.elements, element, point)
        return Pick(click.obj, element, name, point, ray, click.pixel)

    def _from_model(self, obj: DocumentObject | None) -> Placement:
        """An edited feature and its stock are shown where the finished part is, but their elements stay behind."""
        if self._edited is None or is_body_feature(self._edited) or obj not in (self._edited, self.stock):
            return self.to_world.inverse()
        own = self._edited.Placement if obj is self._edited else Placement()
        return global_placement(obj).multiply(own).inverse()

    def spot(self, pick: Pick) -> tuple[str, Vector] | None:
        """The face and the point that a click on a face, or on a round edge for its centre, stands for."""
        snap = self.snap(pick)
        return None if snap is None else (snap.face, snap.point)

    def snap(self, pick: Pick, holes: Sequence[Vector] = (), edges: Sequence[str] = ()) -> Snap | None:
        """Where a click lands. It lines up with `holes`, and its figures are measured from `edges` if there are any."""
        if not pick.is_face:
            return self._snap_on_edge(pick) if pick.name.startswith("Edge") else None
        name = pick.name
        if pick.point is None:
            return Snap(name, self.face(name).centre(), (tr("Centre of the face"),))
        own_holes = [self.to_own.multVec(point) for point in holes]
        aim = Aim(name, self.to_own.multVec(pick.point), pick.pixel, self._units, own_holes, self._earlier_holes)
        if self.is_cylinder(name):
            return snap_on_cylinder(aim, self.cylinder(name, *edges)).moved(self.from_own)
        if name not in self._own_faces:
            face = EntryFace(self._own.get(name))
            self._own_faces[name] = face, Landmarks(face) if face.is_flat else None
        face, landmarks = self._own_faces[name]
        rulers = EdgeRulers(face, [self._own.get(edge) for edge in edges]) if edges else None
        return snap_on_face(aim, face, landmarks, rulers).moved(self.from_own)

    def first_snap(self, pick: Pick) -> Snap | None:
        """`snap` for a first hole. On a cylinder, its height is measured from the nearer end."""
        is_on_cylinder = pick.point is not None and self.is_cylinder(pick.name)
        end = self.cylinder_end_near(pick.name, pick.point) if is_on_cylinder else None
        return self.snap(pick, (), [end] if end else [])

    def _snap_on_edge(self, pick: Pick) -> Snap | None:
        """The centre of a round edge, or the midpoint of a straight one that was clicked near it."""
        if pick.circle is not None:
            faces = self.flat_faces_at(pick.name)
            return Snap(faces[0], pick.circle.Center, (tr("Centre of the round edge"),)) if faces else None
        if pick.point is None or pick.pixel is None or pick.ray is None or not self.is_straight_edge(pick.name):
            return None
        middle, sight = point_on(self.elements.get(pick.name)), pick.ray[1]
        if middle.distanceToPoint(pick.point) > POINT_REACH * pick.pixel:
            return None
        facing = max(self.flat_faces_at(pick.name), key=lambda name: self.inward(name).dot(sight), default=None)
        return None if facing is None else Snap(facing, middle, (tr("Midpoint of the edge"),))

    def is_cylinder(self, name: str) -> bool:
        """False also for an edge, a vertex or an empty name."""
        return name.startswith("Face") and is_cylinder(self.elements.get(name))

    def is_shaft_or_bore(self, name: str) -> bool:
        """Whether a face is of a cylinder that goes at least half way round, as a rounded corner does not."""
        return self.is_cylinder(name) and self.cylinder(name).sweep() > _LEAST_SWEEP

    def cylinder(self, face: str, edge: str | None = None) -> CylinderRulers:
        """Turns angles and heights into points of a face, and back, in the part's own coordinates."""
        edited, seen_from = self._edited, None
        if edited is not None and edited.Layout == "cylinder" and edited.Faces and face in edited.Faces[1]:
            seen_from = edited.LayoutNormal if edited.LayoutNormal.Length else None
        return CylinderRulers(self._own, face, edge, seen_from)

    def cylinder_end_near(self, face: str, point: Vector) -> str | None:
        """The round edge to measure the height of a point from, if the face has one."""
        end = self.cylinder(face).end_near(self.to_own.multVec(point))
        return end and next(f"Edge{n}" for n, edge in enumerate(self._own.all("Edge"), 1) if edge.isSame(end))

    def goes_round(self, edge: str, face: str) -> bool:
        """Whether heights on a cylindrical face can be measured from an element."""
        return edge.startswith("Edge") and self.cylinder(face).goes_round(self._own.get(edge))

    def flat_faces_at(self, edge_name: str) -> list[str]:
        """The flat faces that meet at an edge, the larger first."""
        beside = self.elements.shape.ancestorsOfType(self.elements.get(edge_name), Part.Face)
        names = [self.name_for(face) for face in sorted(beside, key=lambda face: -face.Area)]
        return [name for name in names if self.face(name).is_flat]

    def name_for(self, own_element: Part.Shape) -> str:
        """The name, such as Edge7, of an element that was taken from the stock itself."""
        kind = own_element.ShapeType
        return next(f"{kind}{n}" for n, other in enumerate(self.elements.all(kind), 1) if other.isSame(own_element))

    def face_under(self, sketch: DocumentObject) -> str | None:
        """The flat face that is parallel to a sketch and nearest to it."""
        return face_nearest_plane(self.elements, between(sketch, self.stock).multiply(_plane_of(sketch)))

    def faces_for_sketch(self, sketch: DocumentObject, faces: list[str]) -> list[str]:
        """`faces`, or the face under the sketch if it cannot be projected on any of them."""
        under = self.face_under(sketch)
        if under is None:
            return faces
        facing = self.inward(under)
        for name in faces:
            if not self.face(name).is_flat or abs(self.inward(name).dot(facing)) > 0.1:
                return faces
        return [under]

    def inward(self, face: str, at: Vector | None = None) -> Vector:
        """The direction into the part at a point of a face, by default its middle."""
        entry = self.face(face)
        return -entry.outward_at(entry.centre() if at is None else at)

    def own_axis_nearest(self, direction: Vector) -> Vector:
        """Of the part's own Z, Y and X, the first that is most nearly parallel to a direction."""
        axes = [self.from_own.Rotation.multVec(Vector(*axis)) for axis in ((0, 0, 1), (0, 1, 0), (1, 0, 0))]
        return max(axes, key=lambda axis: round(abs(axis.dot(direction)), 6))

    def width_of(self, face: str) -> float:
        """About the width of a face: the middle one of its three extents."""
        box = self.face(face).face.BoundBox
        return float(sorted((box.XLength, box.YLength, box.ZLength))[1])

    def centre_of(self, name: str) -> Vector:
        """Where a vertex, a round edge or a bore would place a hole."""
        return centre_of(self.elements.get(name))

    def line_of(self, edge: str) -> tuple[Vector, list[Vector]]:
        """The middle and the ends of an edge, with points between if it is curved, to draw it by."""
        element = self.elements.get(edge)
        return point_on(element), element.discretize(2 if is_straight(element) else 49)

    def is_straight_edge(self, name: str) -> bool:
        """False also for a face, a vertex or an empty name."""
        return name.startswith("Edge") and is_straight(self.elements.get(name))

    def touches(self, name: str, face: str) -> bool:
        """Whether an element lies on a face or meets it."""
        return bool(self.face(face).face.distToShape(self.elements.get(name))[0] < TOUCHING)

    def lies_on(self, point: Vector, face: str) -> bool:
        """Whether a point is in the surface of a face, within its outline or not."""
        return bool(self.face(face).nearest(point).distanceToPoint(point) < TOUCHING)

    def beside(self, point: Vector, faces: Sequence[str], hole: Hole | None) -> Vector:
        """A place for one more hole, clear of the one at `point`."""
        face = self.face(self.nearest_face(faces, point))
        step = round(1.5 * outer_diameter(hole, hole.near_seats)) + 1 if hole else _USUAL_SPACING
        right, _ = plane_axes(face.outward_at(point))
        return face.nearest(point + right * step)

    def rulers(self, face: str, edges: Sequence[str]) -> EdgeRulers:
        """Turns distances from two edges into points of a face, and back."""
        return EdgeRulers(self.face(face), [self.elements.get(name) for name in edges])

    def edges_near(self, face: str, point: Vector) -> list[str]:
        """Two edges of a face to measure a point from, or none if it has no two that cross."""
        return [self.name_for(edge) for edge in edges_near(self.face(face), point)]

    def most_parallel(self, edges: Sequence[str], edge: str) -> int:
        """The place in `edges` of the one that `edge` can best replace."""
        return most_parallel([self.elements.get(name) for name in edges], self.elements.get(edge))
