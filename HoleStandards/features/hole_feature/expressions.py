"""Refuses what an expression gives where the property would read it as something else."""

from __future__ import annotations

import re
from collections.abc import Collection
from numbers import Real

from ...core.errors import HoleError
from ...core.i18n import tr
from ..document.objects import DocumentObject, is_live

_REFERENCE = re.compile(r"(?:(?:hiddenref|href)\()?(?P<owner>(?:<<[^>]*>>|[\w#.])*?)\.?(?P<name>\w+)\)?")
_LONGEST_CHAIN = 20
# FreeCAD's parsers raise all of these.
EXPRESSION_ERRORS = (ValueError, TypeError, RuntimeError, NameError, ArithmeticError, LookupError, AttributeError)


def check_expressions(obj: DocumentObject, zero_is_unset: Collection[str] = (), screw_size: str = "") -> None:
    """`zero_is_unset` names the properties in use that read zero as no value; `screw_size` one that names a screw."""
    for path, expression in obj.ExpressionEngine:
        name = path.lstrip(".").partition(".")[0]
        if name not in obj.PropertiesList or "Hidden" in obj.getEditorMode(name):
            continue
        value = getattr(obj, name)
        is_choice = obj.getTypeIdOfProperty(name) == "App::PropertyEnumeration"
        entry = _list_entry(obj, expression)
        if entry is not None and not (is_choice and value == entry):
            message = tr(
                "{name} is bound to a drop-down list, which gives the place of {entry} in the list and not its text. "
                "Add .String to the list's name in the expression."
            )
            raise HoleError(message.format(name=name, entry=entry), name)
        if is_choice:
            _check_choice(obj, name, expression)
        elif name == screw_size:
            check_screw_size(name, obj.evalExpression(expression))
        elif name in zero_is_unset and not getattr(value, "Length", getattr(value, "Value", value)):
            message = tr("{name} comes to zero by its expression, {expression}. Correct the expression or remove it.")
            raise HoleError(message.format(name=name, expression=expression), name)


def _check_choice(obj: DocumentObject, name: str, expression: str) -> None:
    """FreeCAD keeps the last choice, without a word, when an expression gives one that is not in the list."""
    given, chosen = obj.evalExpression(expression), getattr(obj, name)
    if chosen is None or (isinstance(given, str) and given != chosen):
        message = tr("{name} cannot be {value!r}, which its expression gives. It takes one of: {choices}.")
        choices = ", ".join(obj.getEnumerationsOfProperty(name))
        raise HoleError(message.format(name=name, value=given, choices=choices), name)


def check_screw_size(name: str, given: object) -> None:
    """A spreadsheet works 1/4 out, and that can only be inches. A 3 could be M3, #3 or three inches."""
    if isinstance(given, Real) and not 0 < float(given) < 1:
        message = tr("The expression for {name} gives the number {value:g}. It has to give a text, such as M6 or #10.")
        raise HoleError(message.format(name=name, value=given), name)


def _list_entry(obj: DocumentObject, expression: str) -> str | None:
    """What is chosen in the drop-down list that an expression only passes on, also through cells and other objects."""
    for _ in range(_LONGEST_CHAIN):
        reference = _REFERENCE.fullmatch(expression.strip())
        if reference is None or not (obj := _owner(obj, reference["owner"])):
            return None
        name = reference["name"]
        if name in obj.PropertiesList and obj.getTypeIdOfProperty(name) == "App::PropertyEnumeration":
            return str(getattr(obj, name))
        if obj.isDerivedFrom("Spreadsheet::Sheet"):
            expression = _formula(obj, name)
        else:
            expression = dict(obj.ExpressionEngine).get(name, "")
    return None


def _owner(obj: DocumentObject, written: str) -> DocumentObject | None:
    try:
        owner = obj.evalExpression(f"{written}._self") if written else obj
    except Exception:  # noqa: BLE001 - FreeCAD's errors have no common type; it is a property, as in Placement.Base
        return None
    return owner if is_live(owner) else None


def _formula(sheet: DocumentObject, cell: str) -> str:
    try:
        contents = str(sheet.getContents(cell))
    except ValueError:  # a property of the sheet that is no cell
        return ""
    return contents[1:] if contents.startswith("=") else ""
