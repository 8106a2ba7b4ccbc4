"""The holes that picked faces and edges belong to, and what it takes to light them."""

from __future__ import annotations

from collections.abc import Iterable

import Part
from FreeCAD import Placement, Vector

from ...geometry.inspection.facets import Faceted
from ...geometry.kernel.elements import face_index
from ...geometry.placed import PlacedHole
from ...geometry.recognise import at_clicked_end, hole_at
from ..document.objects import DocumentObject
from ..document.parts import global_placement, shape_of
from ..operations.find import find_holes
from ..operations.tapped import tapped_faces
from .clicks import Click, Pick, click_on, exact_point


def hole_of_element(obj: DocumentObject, element: str, slots: bool = False) -> PlacedHole | None:
    """The hole that a face or an edge of `obj` belongs to, as its geometry alone describes it."""
    return hole_at(shape_of(obj), element, slots) if element.startswith(("Face", "Edge")) else None


def holes_at(obj: DocumentObject, elements: Iterable[str]) -> dict[str, PlacedHole]:
    """Each hole that the elements belong to, once, by the last element that was named of it."""
    by_faces = {}
    for element in elements:
        if placed := hole_of_element(obj, element):
            by_faces[placed.faces] = element, placed
    return dict(by_faces.values())


def picked_end(stock: DocumentObject, pick: Pick) -> str:
    """The name of what was picked. The bore of a through hole gives way to the rim at the end that was clicked."""
    return at_clicked_end(shape_of(stock), pick.name, pick.point, pick.ray and pick.ray[1])


def clicked_end(click: Click, element: str) -> str:
    """`picked_end` for a click, in the world, on this element of `click.obj`."""
    if click.point is None or click.frame is None:
        return element
    to_part = click.frame.inverse()
    sight = click.ray and to_part.Rotation.multVec(click.ray[1])
    return at_clicked_end(shape_of(click.obj), element, to_part.multVec(click.point), sight)


def found_at(obj: DocumentObject, element: str) -> list[PlacedHole]:
    """The holes and slots that a face or an edge of `obj` belongs to, with what their history says of them."""
    seen = hole_of_element(obj, element, slots=True)
    return [] if seen is None else [it for it in find_holes(obj, slots=True) if set(it.faces) & set(seen.faces)]


def maker_of(obj: DocumentObject, element: str) -> DocumentObject | None:
    """The feature that cut the hole which a face or an edge of `obj` belongs to."""
    return next((obj.Document.getObject(it.feature) for it in found_at(obj, element) if it.feature), None)


def triangles_in_world(
    obj: DocumentObject, faces: Iterable[str], shape: Part.Shape | None = None
) -> list[tuple[float, ...]]:
    """The corners of a mesh of these faces of `obj`, or of a `shape` in its place, three to a triangle.

    Faces that are gone are left out.
    """
    solid, to_world = Faceted(shape_of(obj) if shape is None else shape), global_placement(obj)
    corners = []
    for index in map(face_index, faces):
        if index < len(solid.faces):
            for corner in solid.mesh(index).corners.reshape(-1, 3):
                corners.append(tuple(to_world.multVec(Vector(*corner))))
    return corners


def middle_in_world(top: DocumentObject, path: str) -> Vector | None:
    """The middle of the hole that a selection's path leads to, through any links and containers."""
    leaf = _model_at(top, path)
    placed = None if leaf is None else hole_of_element(leaf, path.rpartition(".")[2], slots=True)
    return placed and _to_world(top, path).multVec(placed.middle)


def point_in_world(top: DocumentObject, path: str) -> Vector | None:
    """The vertex that a selection's path leads to, the centre of its circle, or its hole's opening."""
    if (leaf := _model_at(top, path)) is None:
        return None
    if (point := exact_point(click_on(top, path, None).element)) is not None:
        return point
    placed = hole_of_element(leaf, path.rpartition(".")[2])
    return placed and _to_world(top, path).multVec(placed.position)


def _model_at(top: DocumentObject, path: str) -> DocumentObject | None:
    leaf = top.getSubObject(path, 1)
    return None if leaf is None or leaf.TypeId.startswith("TechDraw::") else leaf


def _to_world(top: DocumentObject, path: str) -> Placement:
    return top.getSubObject(path, 3).multiply(top.getSubObject(path, 1).Placement.inverse())


def finished_faces(obj: DocumentObject) -> set[str]:
    """The faces of the holes that a standard has sized, or that have a thread."""
    faces = tapped_faces(obj)
    for placed in find_holes(obj):
        if placed.hole.size:
            faces.update(placed.faces)
    return faces
