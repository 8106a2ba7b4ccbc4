"""A size that follows an expression. `Size` is a text, which FreeCAD will not fill from a length by itself."""

from __future__ import annotations

import re
from numbers import Real

from FreeCAD import Units

from ...core.errors import HoleError
from ...core.i18n import tr
from ...core.model import INCH
from ...core.quantities import MM_PER_UNIT
from ...core.rules.registry import kind_named
from ...core.vocabulary import Unit
from ..document.objects import DocumentObject
from .expressions import EXPRESSION_ERRORS, check_screw_size

_FORMATS: dict[Unit, str] = {"mm": "%.7f mm", "in": "%.7f in"}
_PER_INCH = f" / {INCH}"


def size_from(owner: DocumentObject, expression: str, kind: str, units: Unit) -> tuple[str, str]:
    """The size that an expression gives now, and the expression for `Size` that makes it follow.

    A length is spelled in `units`. Raises HoleError if the expression gives no size of this kind.
    """
    try:
        given = owner.evalExpression(expression)
    except EXPRESSION_ERRORS:
        raise HoleError(tr("This expression has no value. Name a property, as in =Pad.Length / 2."), "size") from None
    if isinstance(given, str):
        return given, expression
    if isinstance(given, Units.Quantity) and given.Unit == Units.Unit():
        given = given.Value
    is_number = isinstance(given, Real) and not isinstance(given, bool)
    if kind_named(kind).family != "any":
        if not is_number:
            message = tr("Only a dowel, a plain or a stepped hole takes a length. This needs a text, such as M6.")
            raise HoleError(message, "size")
        check_screw_size("Size", given)
        return f"{given:f}", expression
    if not is_number and getattr(given, "Unit", None) != Units.Length:
        raise HoleError(tr("This expression gives no length."), "size")
    figure = f"({expression})" if units == "mm" else f"(({expression}){_PER_INCH})"
    return _FORMATS[units] % (float(given) / MM_PER_UNIT[units]), f"<<{_FORMATS[units]}>> % {figure}"


def as_typed(bound: str) -> str:
    """The expression that `size_from` made this one of. Any other comes back as it is."""
    for units, spelling in _FORMATS.items():
        start = f"<<{spelling}>> % "
        figure = bound.removeprefix(start)
        if figure == bound or " " in _outline(figure):
            continue
        figure = _unbracketed(figure)
        if units == "mm":
            return figure
        if figure.endswith(_PER_INCH) and not re.search("[-+?]", _outline(figure)[1:]):
            return _unbracketed(figure.removesuffix(_PER_INCH))
    return bound


def _outline(expression: str) -> str:
    """With _ for each text and each pair of brackets, and no space before a unit."""
    outline = re.sub(r"(?<=[0-9]) (?=\w)", "", re.sub("<<.*?>>", "_", expression))
    while (flatter := re.sub(r"\([^()]*\)", "_", outline)) != outline:
        outline = flatter
    return outline


def _unbracketed(expression: str) -> str:
    return expression[1:-1] if expression.startswith("(") and _outline(expression) == "_" else expression
