"""Translates between the arguments of `make_holes` and a feature's inputs, refusing bad ones."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from numbers import Integral, Real
from typing import Any

import FreeCAD
from FreeCAD import Placement, Vector

from ... import core
from ...core.errors import HoleError
from ...core.i18n import noop, tr
from ...core.quantities import checked_choice, checked_flag
from ...core.rules.option_values import checked_options
from ...core.rules.options import OPTIONS
from ...core.rules.registry import kind_named
from ...core.vocabulary import FEATURE_ENDS
from ...geometry.cut import check_count
from ...geometry.signature import Elements, element_type
from ..document.objects import DocumentObject, is_live
from .cells import COLUMNS, as_given, is_expression, value_of, with_table
from .inputs import ELEMENT_LINKS, ElementNames, HoleInputs
from .layouts import BoltCircle, Coordinates, FromEdges, Grid, OnCylinder
from .properties import AUTOMATIC, ENDS
from .sketch_points import wants_construction_points
from .sketch_slots import draws_slots

# The arguments that belong to the feature. All others are options of `core.hole`.
_FEATURE_ARGUMENTS = (
    *("face", "kind", "size", "at", "direction", "end", "up_to"),
    *("clear_head", "assembly_order", "pivot", "rotation", "print_up", "sketch_slots"),
)
_WHEN_ZERO = {
    "direction": noop("A direction of zero length points nowhere. Leave it out to follow the normal."),
    "print_up": noop("An up direction of zero length points nowhere. Leave it out to print along Z."),
}
_FARTHEST = 1e7  # mm; the kernel's tolerances mean nothing beyond


def bare(value: Any, of_type: str = "length") -> Any:
    """A quantity as mm or degrees. One in another kind of unit stays as it is, to be refused as no number."""
    units = FreeCAD.Units
    suits = (units.Unit(), {"length": units.Length, "angle": units.Angle}.get(of_type, units.Unit()))
    return value.Value if isinstance(value, units.Quantity) and value.Unit in suits else value


def number(value: Any, field: str, of_type: str = "length") -> float:
    """A finite number or quantity as mm or degrees, or an error that names `field`."""
    value = bare(value, of_type)
    if isinstance(value, bool) or not isinstance(value, Real) or value < -_FARTHEST or not value <= _FARTHEST:
        message = tr("{value!r} will not do for {field}. Give a number no larger than {limit:.0f}.")
        raise HoleError(message.format(value=value, field=field, limit=_FARTHEST), field)
    return float(value)


def _whole(value: Any, field: str) -> int:
    if isinstance(value, bool) or not isinstance(value, Integral) or not 0 <= int(value) < 2**31:
        raise HoleError(
            tr("{value!r} will not do for {field}. Give a whole number.").format(value=value, field=field), field
        )
    return int(value)


def _items(value: Any) -> list[Any] | None:
    if isinstance(value, Vector):
        return [value.x, value.y, value.z]
    return list(value) if isinstance(value, Iterable) and not isinstance(value, (str, bytes)) else None


def vector(value: Any, field: str) -> Vector:
    """A Vector or three numbers as a new Vector, or an error that names `field`."""
    items = _items(value)
    if items is None or len(items) != 3:
        message = tr("{value!r} will not do for {field}. Give a Vector or three numbers (x, y, z).")
        raise HoleError(message.format(value=value, field=field), field)
    return Vector(*(number(item, field) for item in items))


def element_names(value: Any, elements: Elements, link: str, field: str) -> ElementNames:
    """One name or several, each of an element that `link` can hold."""
    if value is None:
        return ()
    names = _items(value)
    if names is None:
        names = [value]
    types = ELEMENT_LINKS[link]
    for name in names:
        if not isinstance(name, str) or element_type(name) not in types or not elements.has(name):
            ranges = ", ".join(f"{each}1 … {each}{len(elements.all(each))}" for each in types)
            raise HoleError(
                tr("The part has no {name!r}. Name one of {ranges}.").format(name=name, ranges=ranges), field
            )
    return tuple(dict.fromkeys(names))


def with_arguments(
    inputs: HoleInputs,
    given: dict[str, Any],
    elements: Elements,
    to_local: Placement,
    stock: DocumentObject | None = None,
) -> HoleInputs:
    """The inputs, changed by those arguments of `make_holes` that are given.

    `to_local` maps points to the part. Positions can be expressions if there is a `stock` to work them out on.
    """
    if "face" in given:
        inputs = replace(inputs, faces=element_names(given["face"], elements, "Faces", "face"))
    if "at" in given:
        inputs = _with_layout(inputs, given["at"], elements, to_local, stock)
    if "direction" in given:
        inputs = replace(inputs, direction=_unit_vector(given["direction"], "direction", to_local))
    inputs = _with_end(inputs, given, elements)
    if "clear_head" in given:
        inputs = replace(inputs, clear_head=_flag(given["clear_head"], "clear_head"))
    if "print_up" in given:
        inputs = replace(inputs, print_up=_unit_vector(given["print_up"], "print_up", to_local))
    if given.get("sketch_slots") is not None:
        inputs = replace(inputs, sketch_slots=checked_flag(given["sketch_slots"], "sketch_slots"))
    inputs = _with_assembly_order(inputs, given)
    return _with_hole(inputs, given)


def _flag(value: Any, field: str) -> bool:
    return value is not None and checked_flag(value, field)


def _identity(value: Any, field: str) -> int | None:
    """Holes count from 1, and a 0 asks for none in particular."""
    if value is None:
        return None
    return _whole(value, field) or None


def _with_assembly_order(inputs: HoleInputs, given: dict[str, Any]) -> HoleInputs:
    if "assembly_order" in given:
        inputs = replace(inputs, assembly_order=_flag(given["assembly_order"], "assembly_order"))
    if "pivot" in given:
        inputs = replace(inputs, pivot_screw=_identity(given["pivot"], "pivot"))
    if "rotation" in given:
        inputs = replace(inputs, rotation_screw=_identity(given["rotation"], "rotation"))
    if (given.get("pivot") or given.get("rotation")) and "assembly_order" not in given:
        inputs = replace(inputs, assembly_order=True)
    return inputs


def _with_hole(inputs: HoleInputs, given: dict[str, Any]) -> HoleInputs:
    """The kind, the size and the options, once `core` has made a hole of them."""
    options = {}
    for name, value in given.items():
        if name in OPTIONS:
            options[name] = bare(value, OPTIONS[name].type)
        elif name not in _FEATURE_ARGUMENTS:
            options[name] = value  # for core to refuse, naming the options that there are
    inputs = replace(inputs, kind=given.get("kind", inputs.kind))
    names_an_end = "end" in given or "up_to" in given
    if options.get("depth") is not None and not names_an_end and inputs.end is not None:
        inputs = replace(inputs, end="blind", up_to=())

    # Tried as given: once stored, a zero would read as unset and an option of another kind would be ignored.
    options = inputs.core_options | options
    size = bare(given.get("size", inputs.size))
    _, figures = core.keep(inputs.kind, size, options, inputs.figures)
    checked = checked_options(kind_named(inputs.kind), options)
    return replace(
        inputs,
        size=core.canonical_size(inputs.kind, size),
        options={name: value for name, value in checked.items() if name in OPTIONS and value},
        figures=figures,
    )


def _unit_vector(given: Any, field: str, to_local: Placement) -> Vector | None:
    if given is None:
        return None
    way = vector(given, field)
    if way.Length < 1e-9:
        raise HoleError(tr(_WHEN_ZERO[field]), field)
    return to_local.Rotation.multVec(way.normalize())


def _with_end(inputs: HoleInputs, given: dict[str, Any], elements: Elements) -> HoleInputs:
    if "end" not in given and "up_to" not in given:
        return inputs
    end, up_to = given.get("end"), given.get("up_to")
    if end is not None and (not isinstance(end, str) or end not in ENDS):
        message = tr("There is no end {end!r}. Use one of: {ends}.")
        raise HoleError(message.format(end=end, ends=", ".join(FEATURE_ENDS)), "end")
    if up_to is not None:
        if end not in (None, "face"):
            raise HoleError(tr("A hole that ends at a face cannot also end {end!r}. Give one.").format(end=end), "end")
        return replace(inputs, end="face", up_to=element_names([up_to], elements, "UpTo", "up_to"))
    if end == "face" and "up_to" not in given:
        return replace(inputs, end="face")
    if end is None or end == AUTOMATIC:
        return replace(inputs, end=None, up_to=())
    return replace(inputs, end=checked_choice(end, FEATURE_ENDS, "end"), up_to=())


def _with_layout(
    inputs: HoleInputs, at: Any, elements: Elements, to_local: Placement, stock: DocumentObject | None
) -> HoleInputs:
    inputs = replace(inputs, sketch=None, source=None, references=(), edges=(), points=())
    inputs = replace(inputs, first_edge_numbers=(), second_edge_numbers=(), bound={})
    if isinstance(at, OnCylinder) != (inputs.layout == "cylinder"):
        inputs = replace(inputs, layout_normal=None)  # an axis is no heading for a grid, nor the other way round
    if at is None or (isinstance(at, str) and at in ("centre", "center")):
        return replace(inputs, layout="centre")
    if isinstance(at, Grid):
        return replace(
            inputs,
            layout="grid",
            layout_origin=to_local.multVec(vector(at.origin, "at")),
            layout_angle=number(at.angle, "at", "angle") % 360,
            grid_columns=_whole(at.columns, "at"),
            grid_rows=_whole(at.rows, "at"),
            grid_pitch_x=number(at.pitch_x, "at"),
            grid_pitch_y=number(at.pitch_y, "at"),
        )
    if isinstance(at, BoltCircle):
        return replace(
            inputs,
            layout="circle",
            layout_origin=to_local.multVec(vector(at.centre, "at")),
            layout_angle=number(at.angle, "at", "angle") % 360,
            circle_diameter=number(at.diameter, "at"),
            circle_count=_whole(at.count, "at"),
        )
    if isinstance(at, FromEdges):
        return _from_edges(inputs, at, elements, stock)
    if isinstance(at, OnCylinder):
        return _on_cylinder(inputs, at, elements, stock)
    if isinstance(at, Coordinates):
        return _at_coordinates(inputs, at.points, stock)
    if isinstance(at, FreeCAD.DocumentObject):
        if not is_live(at):
            raise HoleError(tr("Pick the sketch that places the holes."), "at")
        points = wants_construction_points(at)
        inputs = replace(inputs, construction_points=points, as_sketched=True, sketch_slots=draws_slots(at))
        return replace(inputs, layout="sketch", sketch=at)
    places = _listed_places(at)
    if places and isinstance(places[0], str):
        return replace(inputs, layout="references", references=element_names(places, elements, "References", "at"))
    places = [_items(place) or place for place in places]
    if any(isinstance(place, list) and any(map(is_expression, place)) for place in places):
        if not to_local.isIdentity():
            message = tr("This part has been moved. Give points with expressions as api.Coordinates, in its own axes.")
            raise HoleError(message, "at")
        return _at_coordinates(inputs, places, stock)
    return replace(inputs, layout="points", points=tuple(to_local.multVec(vector(place, "at")) for place in places))


def _with_rows(inputs: HoleInputs, rows: list[list[Any]], stock: DocumentObject | None) -> HoleInputs:
    """The inputs with these rows as their layout's table. Each figure is a number or an expression."""
    check_count(len(rows))
    bound, table = {}, []
    for row, cells in enumerate(rows):
        figures = []
        for column, (cell, figure) in enumerate(zip(cells, COLUMNS[inputs.layout], strict=True)):
            if is_expression(cell) and stock is not None:
                bound[row, column] = cell.strip()[1:].strip()
                cell = value_of(bound[row, column], figure.type, stock)
            figures.append(number(cell, "at", figure.type))
        table.append(figures)
    return replace(with_table(inputs, table), bound=bound)


def _rows(given: Any, lengths: tuple[int, ...], otherwise: str) -> list[list[Any]]:
    rows = [_items(row) or [] for row in _items(given) or []]
    if any(len(row) not in lengths for row in rows):
        raise HoleError(otherwise, "at")
    return rows


def _at_coordinates(inputs: HoleInputs, points: Any, stock: DocumentObject | None) -> HoleInputs:
    rows = _rows(points, (3,), tr("Give each hole an X, a Y and a Z."))
    return _with_rows(replace(inputs, layout="points"), rows, stock)


def _from_edges(inputs: HoleInputs, at: FromEdges, elements: Elements, stock: DocumentObject | None) -> HoleInputs:
    rows = _rows(at.distances, (2, 4), tr("Give each hole a distance from the first edge and one from the second."))
    inputs = _with_rows(replace(inputs, layout="edges"), [row[:2] for row in rows], stock)
    shared = [at.first_edge, at.second_edge]
    if all(len(row) == 2 for row in rows):
        return replace(inputs, edges=element_names(shared, elements, "Edges", "at"))
    names = [name for row in rows for name in row[2:] or shared]
    edges = element_names(names, elements, "Edges", "at")
    numbers = tuple(edges.index(name) + 1 for name in names)
    return replace(inputs, edges=edges, first_edge_numbers=numbers[::2], second_edge_numbers=numbers[1::2])


def _on_cylinder(inputs: HoleInputs, at: OnCylinder, elements: Elements, stock: DocumentObject | None) -> HoleInputs:
    rows = _rows(at.positions, (2,), tr("Give each hole an angle and a height."))
    edges = element_names(at.edge, elements, "Edges", "at")
    return _with_rows(replace(inputs, layout="cylinder", edges=edges, ring_count=_whole(at.count, "at")), rows, stock)


def _listed_places(at: Any) -> list[Any]:
    """Points or element names. One of either needs no list round it."""
    if isinstance(at, (str, Vector)):
        return [at]
    places = _items(at)
    if places is None:
        message = tr("{at!r} cannot place holes. Give a sketch, a list of points or element names, or a pattern.")
        raise HoleError(message.format(at=at), "at")
    if len(places) == 3 and all(isinstance(item, Real) or is_expression(item) for item in places):
        return [places]
    check_count(len(places))
    return places


def arguments_of(inputs: HoleInputs, points: Iterable[Vector], to_stock: Placement) -> dict[str, Any]:
    """The arguments that would give these inputs. `points` are those of the "points" layout as they now lie."""
    arguments: dict[str, Any] = {
        "face": list(inputs.faces) or None,
        "kind": inputs.kind,
        "size": inputs.size,
        "at": _layout_argument(inputs, points, to_stock),
        "direction": None,
        "end": inputs.end,
        **inputs.options_in_use,
    }
    if len(inputs.faces) == 1:
        arguments["face"] = inputs.faces[0]
    if inputs.direction is not None:
        arguments["direction"] = tuple(to_stock.Rotation.multVec(inputs.direction))
    if inputs.print_up is not None:
        arguments["print_up"] = tuple(to_stock.Rotation.multVec(inputs.print_up))
    for name, value in (
        ("clear_head", inputs.clear_head),
        ("assembly_order", inputs.assembly_order),
        ("pivot", inputs.pivot_screw),
        ("rotation", inputs.rotation_screw),
    ):
        if value:
            arguments[name] = value
    if inputs.end == "face" and inputs.up_to:
        arguments["up_to"] = inputs.up_to[0]
    if not inputs.assembly_order and (inputs.pivot_screw or inputs.rotation_screw):
        arguments["assembly_order"] = False
    return arguments


def _layout_argument(inputs: HoleInputs, points: Iterable[Vector], to_stock: Placement) -> Any:
    origin, angle = tuple(to_stock.multVec(inputs.layout_origin)), inputs.layout_angle
    if inputs.layout == "centre":
        return "centre"
    if inputs.layout == "grid":
        return Grid(origin, inputs.grid_columns, inputs.grid_rows, inputs.grid_pitch_x, inputs.grid_pitch_y, angle)
    if inputs.layout == "circle":
        return BoltCircle(origin, inputs.circle_diameter, inputs.circle_count, angle)
    if inputs.layout == "edges" and (pairs := inputs.edge_pairs):
        rows = as_given(inputs)
        if inputs.first_edge_numbers:
            rows = [(*row, *pair) for row, pair in zip(rows, pairs, strict=False)]
        return FromEdges(*pairs[0], rows)
    if inputs.layout == "cylinder":
        return OnCylinder(as_given(inputs), inputs.ring_count, next(iter(inputs.edges), None))
    if inputs.layout == "points" and inputs.bound:
        return Coordinates(as_given(replace(inputs, points=tuple(points))))
    if inputs.layout == "references" and inputs.references:
        return list(inputs.references)
    if inputs.placer is not None:
        return inputs.placer
    # Holes whose sketch, source or edges are gone are handed back as the points that they stayed at.
    return [tuple(to_stock.multVec(point)) for point in points]
