"""Names for faces, edges and vertices that follow a hole's identity, whichever way it was cut. FreeCAD 1.x only.

A hole's faces are named by role, its edges by the faces that they join, and its vertices by an edge. The stock's
elements keep their names, marked with the stock's tag as FreeCAD's own features do.
"""

from __future__ import annotations

import math
import zlib
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from itertools import count
from typing import Any, NamedTuple

import Part

from ... import compat
from ..kernel.elements import Adjacency
from ..kernel.vectors import array
from .boolean.subtraction import Piece
from .plan import Plan
from .stitching.stitch import Stitched, Wall

TYPES = ("Face", "Edge", "Vertex")

# The names of a shape's elements, by type and then in the shape's own order.
Names = dict[str, list[str]]


class _Label(NamedTuple):
    """What an element is: a part of the hole with this identity or, for identity 0, the stock's element."""

    identity: int
    text: str


# The labels of a shape's elements, arranged as `Names` are.
_Labels = dict[str, list[_Label]]


class _ListedOnce(dict[str, str]):
    """FreeCAD asks a new element map for its keys again at every entry, which takes minutes for a large one."""

    def __init__(self, entries: Iterable[tuple[str, str]]) -> None:
        super().__init__(entries)
        self._keys = list(self)

    def keys(self) -> Any:
        return self._keys


def stock_names(stock: Part.Shape) -> list[Names]:
    """For each solid, the names that its elements carry into the result."""
    known, tag = stock.ElementReverseMap, f"{stock.Tag:x}" if stock.Tag else ""

    def carried(element: str) -> str:
        # Primitives and imports have no names at all, and FreeCAD then goes by number.
        name = known.get(element)
        if not name:
            name = f"Unnamed_{element}" if known else element
        elif not isinstance(name, str):
            name = name[0]
        return f"{name};:H{tag},{element[0]}"

    numbers = {kind: count(1) for kind in TYPES}
    of_solids = []
    for solid in compat.without_element_names(stock).Solids:
        names = {}
        for kind in TYPES:
            names[kind] = [carried(f"{kind}{next(numbers[kind])}") for _ in range(solid.countElement(kind))]
        of_solids.append(names)
    return of_solids


def named(pieces: Sequence[Piece], results: Sequence[Stitched], of_stock: list[Names], seed: int) -> Part.Shape:
    """The cut shape with a name on every element."""
    solids = []
    for piece, result, labels in zip(pieces, results, _labels(pieces, of_stock), strict=True):
        names = {}
        for kind in TYPES:
            names[kind] = [_prefix(seed, label.identity) + label.text for label in labels[kind]]
        solid = with_names(piece.solid, names)
        if result.holes:
            whole_faces = _face_labels(piece, _stock_labels(of_stock[piece.owner]["Face"]))
            solid = _named_after_stitching(solid, names["Face"], whole_faces, result, seed)
        solids.append(solid)
    return solids[0] if len(solids) == 1 else _compound(solids, results)


def _prefix(seed: int, identity: int) -> str:
    return f"Hole{seed}_{identity}_" if identity else ""


def _stock_labels(names: list[str]) -> list[_Label]:
    return [_Label(0, name) for name in names]


def _named_after_stitching(
    before: Part.Shape, face_names: list[str], whole_faces: list[_Label], result: Stitched, seed: int
) -> Part.Shape:
    """The stitched solid, with the names of the solid `before` and of each wall that was sewn into it."""
    solid = compat.without_element_names(result.shape)
    renumbered = {}
    for old, new in result.pierced.items():
        renumbered[face_names[old]] = f"Face{solid.findSubShape(new)[1]}"
    solid.ElementMap = renumbered
    carriers = [before]
    for identity, wall, placed, pierced in result.holes:
        prefix, inner = _prefix(seed, identity), tuple(whole_faces[face] for face in pierced[1:-1])
        placed.ElementMap = {prefix + text: element for text, element in _wall_names(wall, inner)}
        carriers.append(placed)
    solid.mapSubElement(carriers)
    return solid


def with_names(shape: Part.Shape, names: Names) -> Part.Shape:
    """A second handle on the shape, with these names."""
    shape = compat.without_element_names(shape)
    shape.ElementMap = _ListedOnce(_entries(names))
    return shape


def names_of(shape: Part.Shape) -> list[Names]:
    """For each solid of a shape that `named` has made, its names."""
    known, numbers = shape.ElementReverseMap, {kind: count(1) for kind in TYPES}
    return [
        {kind: [known[f"{kind}{next(numbers[kind])}"] for _ in range(solid.countElement(kind))] for kind in TYPES}
        for solid in compat.without_element_names(shape).Solids
    ]


def _entries(names: Names) -> list[tuple[str, str]]:
    entries = []
    for kind in TYPES:
        for number, name in enumerate(names[kind], 1):
            entries.append((name, f"{kind}{number}"))
    return entries


def _compound(solids: list[Part.Shape], results: Sequence[Stitched]) -> Part.Shape:
    """FreeCAD would name a compound's elements after their solid's place in it, which is not stable."""
    names: Names = {kind: [] for kind in TYPES}
    for solid in solids:
        (own,) = names_of(solid)
        for kind in TYPES:
            names[kind] += own[kind]
    return with_names(Part.Compound([result.shape for result in results]), names)


@lru_cache(maxsize=64)
def _wall_names(wall: Wall, inner: tuple[_Label, ...]) -> list[tuple[str, str]]:
    """Names, less the hole's own prefix, for a stitched wall: those that the boolean's result would get.

    `inner` are the stock's faces that the hole pierces between its entry and its exit.
    """
    parts = Adjacency(wall.shape)
    rims = {}
    for number, wire in enumerate(wall.shape.childShapes()[len(wall.roles) :]):
        rims.update(dict.fromkeys(parts.numbers(wire.Edges), number))
    faces = [_Label(1, role) for role in wall.roles]
    edges = []
    for edge, sides in enumerate(parts.faces_of_edge):
        rim, beside = rims.get(edge), [faces[side] for side in sides]
        if rim is None:
            edges.append(_between(beside))
        elif rim == 0:
            edges.append(_Label(1, "near-rim"))
        elif rim == len(inner) + 1:
            edges.append(_Label(1, "far-rim"))
        else:
            edges.append(_between([*beside, inner[rim - 1]]))

    def told_apart(labels: list[_Label], kind: str) -> list[str]:
        _tell_apart([(labels, parts.of[kind])], lambda _, element: _round_axis(*_middle(element)))
        return [label.text for label in labels]

    # Vertices are named after edges that have been told apart.
    names = {"Face": told_apart(faces, "Face"), "Edge": told_apart(edges, "Edge")}
    corners = [_corner(edges, meeting) for meeting in parts.edges_of_vertex]
    names["Vertex"] = told_apart(corners, "Vertex")
    return _entries(names)


def _labels(pieces: Sequence[Piece], of_stock: list[Names]) -> list[_Labels]:
    """A label for every element of every piece, no two alike."""
    labels, cut = [], []
    plans: dict[int, Plan] = {}
    for piece in pieces:
        own = {kind: _stock_labels(of_stock[piece.owner][kind]) for kind in TYPES}
        labels.append(own)
        if piece.is_cut:
            cut.append((piece, Adjacency(piece.solid), own))
        for plan, _ in piece.of_holes.values():
            plans[plan.identity] = plan
    stock_faces = _stock_faces(pieces, of_stock)

    def rank(label: _Label, element: Part.Shape) -> tuple[float, ...]:
        if label.identity:
            axis = plans[label.identity].axis
            return _round_axis(*axis.frame @ (array(_middle(element)) - axis.origin))
        size = element.Area if element.ShapeType == "Face" else element.Length
        return round(-size, 6), *(round(coordinate, 6) for coordinate in _middle(element))

    def tell_apart(kind: str) -> None:
        _tell_apart([(own[kind], parts.of[kind]) for _, parts, own in cut], rank)

    for piece, parts, own in cut:
        # Edges are named after whole faces, so that splitting a face leaves the names of its edges alone.
        own["Face"] = _face_labels(piece, own["Face"])
        own["Edge"] = _edge_labels(piece, parts, own, plans, stock_faces)
    tell_apart("Face")
    tell_apart("Edge")
    for piece, parts, own in cut:
        own["Vertex"] = _vertex_labels(piece, parts, own)
    tell_apart("Vertex")
    return labels


def _stock_faces(pieces: Sequence[Piece], of_stock: list[Names]) -> list[str]:
    """For each face of the stock, its name or that of the face which it was merged into."""
    merged: dict[int, dict[int, int]] = defaultdict(dict)
    for piece in pieces:
        merged[piece.owner].update(piece.merged)
    faces = []
    for owner, names in enumerate(of_stock):
        for face in range(len(names["Face"])):
            faces.append(names["Face"][merged[owner].get(face, face)])
    return faces


def _edge_labels(
    piece: Piece, parts: Adjacency, known: _Labels, plans: dict[int, Plan], stock_faces: list[str]
) -> list[_Label]:
    """`known` has the piece's faces, and the stock's edges."""
    labels = []
    for number, edge in enumerate(parts.of["Edge"]):
        old = piece.of_stock.get(f"Edge{number + 1}")
        if old is None:
            sides = [known["Face"][side] for side in parts.faces_of_edge[number]]
            labels.append(_rim(edge, sides, plans, stock_faces) or _between(sides))
        else:
            labels.append(known["Edge"][old])
    return labels


def _vertex_labels(piece: Piece, parts: Adjacency, known: _Labels) -> list[_Label]:
    """`known` has the piece's edges, and the stock's vertices."""
    labels = []
    for number, meeting in enumerate(parts.edges_of_vertex):
        old = piece.of_stock.get(f"Vertex{number + 1}")
        if old is None:
            labels.append(_corner(known["Edge"], meeting))
        else:
            labels.append(known["Vertex"][old])
    return labels


def _face_labels(piece: Piece, before: list[_Label]) -> list[_Label]:
    if not piece.is_cut:
        return before
    labels = []
    for number in range(piece.solid.countElement("Face")):
        face = f"Face{number + 1}"
        if face in piece.of_holes:
            plan, role = piece.of_holes[face]
            labels.append(_Label(plan.identity, role))
        elif face in piece.of_stock:
            labels.append(before[piece.of_stock[face]])
        else:
            labels.append(_Label(0, "Unknown_face"))
    return labels


def _rim(edge: Part.Edge, sides: list[_Label], plans: dict[int, Plan], stock_faces: list[str]) -> _Label | None:
    """A rim keeps its name when its seat changes or goes, so it is named for its end of the hole alone."""
    stock, hole = min(sides), max(sides)
    if stock.identity or not hole.identity:
        return None
    plan = plans[hole.identity]
    # A tube has the same face at both ends.
    is_near = (
        plan.entry != plan.exit or plan.axis.along @ (array(_middle(edge)) - plan.axis.origin) < plan.exit_depth / 2
    )
    if plan.entry >= 0 and stock.text == stock_faces[plan.entry] and is_near:
        return _Label(hole.identity, "near-rim")
    return _Label(hole.identity, "far-rim") if plan.exit >= 0 and stock.text == stock_faces[plan.exit] else None


def _between(sides: list[_Label]) -> _Label:
    """An edge, from the faces on its two sides. It belongs to the older of their holes."""
    own, *others = sorted(set(sides), key=lambda side: (side.identity or math.inf, side.text))
    if not others:
        return _Label(own.identity, f"{_plain(own)}_seam")
    other = others[0]
    whose = "" if other.identity in (0, own.identity) else f"hole{other.identity}-"
    return _Label(own.identity, f"{_plain(own)}_and_{whose}{_plain(other)}")


def _corner(every_edge: list[_Label], meeting: list[int]) -> _Label:
    """A vertex, from the numbers of the edges that meet in it."""
    edges = [every_edge[number] for number in meeting]
    edge = min(edges, key=lambda edge: (edge.identity or math.inf, "_seam" in edge.text, edge.text))
    return _Label(edge.identity, f"{_plain(edge)}_vertex")


def _plain(label: _Label) -> str:
    """FreeCAD reads the marks in a stock's name as history, so inside another name a checksum stands for it."""
    return label.text if label.identity else f"stock-{zlib.crc32(label.text.encode()):08x}"


def _tell_apart(
    groups: list[tuple[list[_Label], list[Part.Shape]]], rank: Callable[[_Label, Part.Shape], tuple[float, ...]]
) -> None:
    """Of the elements that share a label, the first in rank keeps it and the others are numbered."""
    sharing = defaultdict(list)
    for labels, elements in groups:
        for number, label in enumerate(labels):
            sharing[label].append((labels, number, elements[number]))
    for label, twins in sharing.items():
        if len(twins) > 1:
            twins.sort(key=lambda twin: (math.inf,) if _is_a_point(twin[2]) else rank(label, twin[2]))
            for place, (labels, number, _) in enumerate(twins[1:], 2):
                labels[number] = _Label(label.identity, f"{_plain(label)}_part{place}")


def _is_a_point(element: Part.Shape) -> bool:
    """Such as the edge at a drill point's tip. Open CASCADE puts its middle there or at the origin, by chance."""
    return bool(element.ShapeType == "Edge" and element.Degenerated)


def _middle(element: Part.Shape) -> Any:
    return element.Point if element.ShapeType == "Vertex" else element.CenterOfMass


def _round_axis(x: float, y: float, depth: float) -> tuple[float, ...]:
    """Orders the parts of a hole from its entry down, and then round from its seam."""
    return round(depth, 4), round(math.degrees(math.atan2(y, x)), 4) % 360, round(math.hypot(x, y), 4)
