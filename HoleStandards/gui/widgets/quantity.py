"""A field for a quantity or an expression, in the user's unit.

FreeCAD's spin box will not do here. It cannot be empty, which is how an option is unset, and it replaces its
value with the two decimals that it shows: 6.6 mm comes back from an inch display as 6.604.
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any

from FreeCAD import Units

from ...core.errors import HoleError
from ...core.i18n import tr
from ...core.model import INCH
from ...core.vocabulary import Unit
from ...features.document.objects import DocumentObject
from ...features.hole_feature.expressions import EXPRESSION_ERRORS
from .qt import Qt, QtCore, QtWidgets

LENGTH, ANGLE, NUMBER, COUNT = "length", "angle", "number", "count"

_METRIC = {"mm": (1.0, 3), "cm": (10.0, 4), "m": (1000.0, 6)}  # size in mm, decimals shown
_MIXED_FRACTION = re.compile(r"(?<![\d.,/])(\d+)[ -](\d+/\d+)")
_UNITS = {LENGTH: Units.Length, ANGLE: Units.Angle}


def length_unit() -> tuple[str, float, int]:
    """The symbol, size in mm and decimals of the unit that FreeCAD's setting uses for hole-sized things."""
    symbol = Units.Quantity(10, Units.Length).getUserPreferred()[2]
    return (symbol, *_METRIC[symbol]) if symbol in _METRIC else ("in", INCH, 4)


def unit_system() -> Unit:
    """Whether FreeCAD is set to show inches or metric lengths."""
    return "in" if length_unit()[0] == "in" else "mm"


def format_quantity(value: float, kind: str) -> str:
    """A value in mm or degrees as a field shows it: in the user's unit, without trailing zeros."""
    symbol, size, decimals = length_unit() if kind == LENGTH else ("", 1.0, 4)
    number = f"{round(value / size, decimals) + 0.0:.{decimals}f}".rstrip("0").rstrip(".")
    number = number.replace(".", QtCore.QLocale().decimalPoint())
    return f"{number}°" if kind == ANGLE else f"{number} {symbol}".strip()


def parse_quantity(text: str, kind: str) -> float:
    """A bare number is in the user's unit. Sums, fractions and other units are understood."""
    try:
        quantity = Units.parseQuantity(_MIXED_FRACTION.sub(r"(\1+\2)", text))
    except EXPRESSION_ERRORS:
        raise HoleError(_expectation(kind)) from None
    bare_length = kind == LENGTH and quantity.Unit == Units.Unit()
    return _checked(quantity, kind) * (length_unit()[1] if bare_length else 1)


def evaluate(expression: str, kind: str, owner: DocumentObject) -> float:
    """An expression's value in mm or degrees. Raises HoleError if it has none of this kind."""
    try:
        quantity = Units.Quantity(owner.evalExpression(expression))
    except EXPRESSION_ERRORS:
        raise HoleError(tr("This expression has no value. Name a property, as in =Pad.Length / 2.")) from None
    return _checked(quantity, kind)


def _checked(quantity: Any, kind: str) -> float:
    value = float(quantity.Value)
    fits = quantity.Unit in (Units.Unit(), _UNITS.get(kind, Units.Unit())) and math.isfinite(value)
    if not fits or (kind == COUNT and value != round(value)):
        raise HoleError(_expectation(kind))
    return round(value) if kind == COUNT else value


def _expectation(kind: str) -> str:
    return {
        LENGTH: tr("Type a length, such as 12, 6.5 mm or 1/4 in."),
        ANGLE: tr("Type an angle, such as 90."),
        NUMBER: tr("Type a number."),
        COUNT: tr("Type a whole number."),
    }[kind]


class QuantityField(QtWidgets.QLineEdit):
    """`value` changes only when the user types. With an `owner` to evaluate it, "=" starts an expression."""

    edited = QtCore.Signal()

    def __init__(self, kind: str, owner: Callable[[], DocumentObject | None] | None = None) -> None:
        super().__init__()
        self.kind = kind
        self.value: float | None = None
        self.expression = ""
        self.problem = ""
        self.tip = ""  # an expression's value takes its place
        self._owner = owner
        self._is_first_click = False
        self.setMinimumWidth(48)
        self.textEdited.connect(self._read)
        self.editingFinished.connect(self._tidy)

    def set_value(self, value: float | None, expression: str = "") -> None:
        """Show a value, or the expression that gives it, without emitting `edited`."""
        self.value, self.expression, self.problem = value, expression, ""
        if expression and value is None and self._owner and (owner := self._owner()) is not None:
            with suppress(HoleError):
                self.value = evaluate(expression, self.kind, owner) or None
        self._tidy()

    def focusInEvent(self, event: Any) -> None:
        self._is_first_click = event.reason() == Qt.MouseFocusReason
        super().focusInEvent(event)

    def mouseReleaseEvent(self, event: Any) -> None:
        """What is typed after the first click replaces the value. A drag or a second click edits within it."""
        super().mouseReleaseEvent(event)
        if self._is_first_click and not self.hasSelectedText():
            self.selectAll()
        self._is_first_click = False

    def keyPressEvent(self, event: Any) -> None:
        step = {Qt.Key_Up: 1, Qt.Key_Down: -1}.get(event.key())
        if step is None or self.value is None or self.expression:
            super().keyPressEvent(event)
            return
        self.set_value(self.value + step * (INCH / 20 if self.kind == LENGTH and unit_system() == "in" else 1))
        self.edited.emit()

    def _read(self, text: str) -> None:
        text = text.strip()
        self.expression = self.problem = ""
        try:
            if text.startswith("="):
                self.value = self._evaluate(text[1:].strip())
            else:
                self.value = parse_quantity(text, self.kind) if text else None
        except HoleError as error:
            self.problem = str(error)
        self.edited.emit()

    def _evaluate(self, expression: str) -> float:
        owner = self._owner and self._owner()
        if owner is None:
            raise HoleError(tr("This field takes a value, not an expression."))
        if not expression:
            self._offer_names(owner.Document)
        value = evaluate(expression, self.kind, owner)
        self.expression = expression
        return value

    def _offer_names(self, document: Any) -> None:
        completer = NameCompleter(document, self)
        completer.activated[str].connect(self._read)
        self.setCompleter(completer)

    def _tidy(self) -> None:
        if self.problem:
            return
        shown = "" if self.value is None else format_quantity(self.value, self.kind)
        self.setText(f"={self.expression}" if self.expression else shown)
        self.setToolTip(shown if self.expression else self.tip)


class NameCompleter(QtWidgets.QCompleter):
    """Offers a document's lengths and angles in a field whose text starts with "="."""

    def __init__(self, document: Any, field: Any) -> None:
        super().__init__([f"={name}" for name in _quantity_names(document)], field)
        self.setCaseSensitivity(Qt.CaseInsensitive)
        self.setFilterMode(Qt.MatchContains)

    def splitPath(self, typed: str) -> list[str]:
        """Match what follows "=" anywhere in a name, and offer nothing for a plain value."""
        return [typed[1:].strip() if typed.startswith("=") else "\n"]


def _quantity_names(document: Any) -> list[str]:
    """What an expression is likely to name: spreadsheet aliases, and the lengths and angles of objects."""
    names = []
    for obj in document.Objects:
        if obj.isDerivedFrom("Spreadsheet::Sheet"):
            # Not every version lists the aliases among the properties, but each lists the cells.
            cells = [name for name in obj.PropertiesList if re.fullmatch("[A-Z]{1,2}[0-9]+", name)]
            own = filter(None, map(obj.getAlias, cells))
        else:
            own = filter(partial(_is_quantity, obj), obj.PropertiesList)
        names += [f"{obj.Name}.{name}" for name in own]
    return names


def _is_quantity(obj: DocumentObject, name: str) -> bool:
    kinds = ("App::PropertyLength", "App::PropertyDistance", "App::PropertyAngle")
    return obj.getTypeIdOfProperty(name) in kinds and "Hidden" not in obj.getEditorMode(name)
