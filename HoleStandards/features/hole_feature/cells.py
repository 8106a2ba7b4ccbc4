"""Figures of single holes that follow expressions.

FreeCAD cannot bind an entry of a list. So each bound cell of a layout's table has a property of its own, such as
Position2X, whose expression FreeCAD keeps as it does any other. While it has one, it overrides the list.
"""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from FreeCAD import Units, Vector

from ...core.errors import HoleError
from ...core.i18n import noop, tr
from ...core.vocabulary import Layout
from ..document.objects import DocumentObject, add_property
from .expressions import EXPRESSION_ERRORS
from .inputs import Cell, HoleInputs


@dataclass(frozen=True)
class Column:
    """One figure of each row."""

    name: str  # ends the names of its properties
    type: str = "length"


COLUMNS: dict[Layout, tuple[Column, ...]] = {
    "points": (Column("X"), Column("Y"), Column("Z")),
    "edges": (Column("FromFirstEdge"), Column("FromSecondEdge")),
    "cylinder": (Column("Angle", "angle"), Column("Height")),
}

_PROPERTY = re.compile(
    rf"Position([1-9][0-9]*)({'|'.join(column.name for columns in COLUMNS.values() for column in columns)})"
)
_TIP = noop("A figure of one hole's position. It counts while it has an expression")
_UNITS = {"length": Units.Length, "angle": Units.Angle}
# What an expression starts a path with, and the dot if more follows. FreeCAD does not order by hidden references.
_NAME = re.compile(r"(?:(?<![\w.>#])|(?<![\w>)\]])\.)(<<[^>]*>>|[^\W\d]\w*)(\.?)")
_HIDDEN_REFERENCE = re.compile(r"\b(?:hiddenref|href)\([^)]*\)")


def is_expression(value: object) -> bool:
    """Whether a figure is given as an expression, such as "=Sheet.margin"."""
    return isinstance(value, str) and value.lstrip().startswith("=")


def value_of(expression: str, of_type: str, stock: DocumentObject) -> float:
    """What an expression, without its "=", comes to in mm or degrees."""
    for name, _ in _NAME.findall(expression):
        # It is tried on the stock, but will belong to the holes.
        if name in stock.PropertiesList and stock.Document.getObject(name) is None:
            message = tr("={expression} does not say whose {name} it means. Write {owner}.{name}.")
            raise HoleError(message.format(expression=expression, name=name, owner=stock.Name), "at")
    try:
        quantity = Units.Quantity(stock.evalExpression(expression))
    except EXPRESSION_ERRORS:
        message = tr("={expression} has no value. Name a property or a cell's alias, as in =Pad.Length / 2.")
        raise HoleError(message.format(expression=expression), "at") from None
    if quantity.Unit not in (Units.Unit(), _UNITS[of_type]) or not math.isfinite(quantity.Value):
        message = tr("={expression} is no angle.") if of_type == "angle" else tr("={expression} is no length.")
        raise HoleError(message.format(expression=expression), "at")
    return float(quantity.Value)


def check_not_circular(inputs: HoleInputs, document: Any, results: Sequence[DocumentObject]) -> None:
    """Refuse an expression that reads one of `results`, which are made from these holes, or anything built on one."""
    for expression in inputs.bound.values():
        for name, dot in _NAME.findall(_HIDDEN_REFERENCE.sub("", expression)):
            named = [document.getObject(name), *document.getObjectsByLabel(name.strip("<>"))] if dot else []
            if any(obj in results for each in filter(None, named) for obj in (each, *each.OutListRecursive)):
                message = tr("={expression} depends on these holes, so it cannot place them. Name an earlier feature.")
                raise HoleError(message.format(expression=expression), "at")


def table_of(inputs: HoleInputs) -> list[list[float]]:
    """The figures of the layout, a row for each hole. Empty for a layout that has no table."""
    if inputs.layout == "points":
        return [list(point) for point in inputs.points]
    lists = {
        "edges": (inputs.first_edge_distances, inputs.second_edge_distances),
        "cylinder": (inputs.cylinder_angles, inputs.cylinder_heights),
    }
    return [list(row) for row in zip(*lists.get(inputs.layout, ()), strict=False)]


def with_table(inputs: HoleInputs, rows: Sequence[Sequence[float]]) -> HoleInputs:
    """The inverse of `table_of`."""
    if inputs.layout == "points":
        return replace(inputs, points=tuple(Vector(*row) for row in rows))
    firsts, seconds = tuple(row[0] for row in rows), tuple(row[1] for row in rows)
    if inputs.layout == "edges":
        return replace(inputs, first_edge_distances=firsts, second_edge_distances=seconds)
    return replace(inputs, cylinder_angles=firsts, cylinder_heights=seconds)


def as_given(inputs: HoleInputs) -> list[tuple[float | str, ...]]:
    """The table with "=" and its expression in each bound cell."""
    rows: list[list[Any]] = table_of(inputs)
    for (row, column), expression in inputs.bound.items():
        rows[row][column] = f"={expression}"
    return [tuple(row) for row in rows]


def row_keys(inputs: HoleInputs) -> list[str]:
    """A text for each row that stays the same while only its expressions' values change."""
    digits = 6 if inputs.layout == "points" else 12
    keys = []
    for row in as_given(inputs):
        keys.append(",".join(cell if isinstance(cell, str) else f"{round(cell, digits) + 0.0:.12g}" for cell in row))
    return keys


def with_bound_cells(inputs: HoleInputs, feature: DocumentObject) -> HoleInputs:
    """The inputs with the expressions that the feature has for their table, and with their values in it."""
    names = [column.name for column in COLUMNS.get(inputs.layout, ())]
    expressions = _cell_expressions(feature)
    rows = table_of(inputs) if expressions else []
    bound: dict[Cell, str] = {}
    for name, expression in expressions.items():
        number, figure = _PROPERTY.findall(name)[0]
        if figure in names and int(number) <= len(rows):
            row, column = int(number) - 1, names.index(figure)
            bound[row, column], rows[row][column] = expression, getattr(feature, name).Value
    return replace(with_table(inputs, rows), bound=bound) if bound else inputs


def bind_cells(feature: DocumentObject, inputs: HoleInputs) -> None:
    """Give the feature the expressions of the inputs' table, and no others. A property that is freed stays."""
    present, rows = _cell_expressions(feature), table_of(inputs) if inputs.bound else []
    wanted = {}
    for (row, column), expression in sorted(inputs.bound.items()):
        figure = COLUMNS[inputs.layout][column]
        name = f"Position{row + 1}{figure.name}"
        add_property(feature, "Angle" if figure.type == "angle" else "Distance", name, "Positions", _TIP)
        if getattr(feature, name).Value != rows[row][column]:
            setattr(feature, name, rows[row][column])
        wanted[name] = expression
    for name in {**present, **wanted}:
        if present.get(name) != wanted.get(name):
            feature.setExpression(name, wanted.get(name))
    if present or wanted:
        show_bound_cells(feature)
        # Setting an input drops the plan that was adopted, whose values may be old by the next recompute.
        feature.Layout = feature.Layout


def show_bound_cells(feature: DocumentObject) -> None:
    """Hide from the property editor the cells that have no expression any more."""
    in_use = _cell_expressions(feature)
    for name in filter(_PROPERTY.fullmatch, feature.PropertiesList):
        feature.setEditorMode(name, [] if name in in_use else ["Hidden"])


def _cell_expressions(feature: DocumentObject) -> dict[str, str]:
    expressions = {path.lstrip("."): expression for path, expression in feature.ExpressionEngine}
    return {name: expression for name, expression in expressions.items() if _PROPERTY.fullmatch(name)}
