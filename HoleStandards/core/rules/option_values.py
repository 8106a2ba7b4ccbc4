"""Checks each option on its own: that it exists, applies to the kind, and has a sensible value."""

from __future__ import annotations

import difflib
import re
from collections.abc import Mapping
from typing import Any

from ..errors import HoleError
from ..i18n import tr
from ..model import THICKEST_LAYER
from ..quantities import (
    DIAMETER_RANGE,
    LENGTH_RANGE,
    LONGEST_TEXT,
    checked_choice,
    checked_flag,
    checked_number,
    quoted,
)
from ..standards.fits import checked_fit_class
from ..standards.tap_drills import PERCENT_RANGE
from ..vocabulary import ENDS
from .options import OPTIONS, Option
from .request import Kind
from .step_figures import read_steps

_CONE_ANGLES = (10.0, 170.0)
_RANGES = {
    "diameter": DIAMETER_RANGE,
    "compensation": (LENGTH_RANGE[0], 5.0),
    "fillet_radius": (LENGTH_RANGE[0], 50.0),
    "position_tolerance": (LENGTH_RANGE[0], 100.0),
    "percent": PERCENT_RANGE,
    "point_angle": (30.0, 180.0),
    "seat_angle": _CONE_ANGLES,
    "far_angle": _CONE_ANGLES,
    "taper": (0.1, 24.0),
    "slot_angle": (-360.0, 360.0),
    "nut_angle": (-360.0, 360.0),
    "nut_play": (LENGTH_RANGE[0], 5.0),
    "bridging": (0.02, THICKEST_LAYER),
}
_UNITS = {"length": " mm", "angle": "°", "number": ""}
ZERO_IS_NONE = (
    *("recess", "entry_chamfer", "compensation", "slot_angle", "nut_play", "bridging", "taper"),
    "thread_clearance",
)
_MOST_DATUMS = 3
_LONGEST_DATUM = 20


def checked_options(kind: Kind, options: Mapping[str, Any]) -> dict[str, Any]:
    """Those that are set, each in its one proper form."""
    given: dict[str, Any] = {}
    for name, value in options.items():
        if name == "end":
            if value is not None:
                given[name] = checked_choice(value, ENDS, name)
        elif name not in OPTIONS:
            raise _unknown(kind, name)
        elif _is_unset(OPTIONS[name], value):
            continue
        elif name == "fit" and kind.purpose == "grips-pin":
            given["fit_class"] = _class_given_as_fit(value, options.get("fit_class"))
        elif name == "washer" and name not in kind.options:
            raise _takes_no_washer(kind)
        elif name not in kind.options:
            message = tr("{option} does not apply to the kind {kind}. Leave it out.")
            raise HoleError(message.format(option=name, kind=kind.name), name)
        else:
            given[name] = _checked(OPTIONS[name], value)
    return given


def _unknown(kind: Kind, name: object) -> HoleError:
    close = difflib.get_close_matches(str(name), kind.options, 3) or sorted(kind.options)
    message = tr("There is no option {option}. Try: {known}.")
    return HoleError(message.format(option=quoted(name), known=", ".join(close)), str(name))


def _takes_no_washer(kind: Kind) -> HoleError:
    if kind.centres_head:
        message = tr("A flat head bears on its cone and takes no washer. Leave it out, or choose a counterbored head.")
    else:
        message = tr("No head bears on a hole of the kind {kind}. Put the washer on the hole that the screw passes.")
    return HoleError(message.format(kind=kind.name), "washer")


def _is_unset(option: Option, value: object) -> bool:
    if option.type in _UNITS:
        is_zero = isinstance(value, (int, float)) and not isinstance(value, bool) and value == 0
        return value is None or (is_zero and option.name in ZERO_IS_NONE)
    if isinstance(value, str):
        return not value.strip()
    return value is None or value is False or (isinstance(value, (tuple, list)) and not value)


def _class_given_as_fit(fit: object, fit_class: object) -> str:
    name = checked_fit_class(_text(fit, "fit"), "fit")
    if fit_class and checked_fit_class(_text(fit_class, "fit_class")) != name:
        raise HoleError(tr("fit and fit_class name different classes. Give one of them."), "fit")
    return name


def _checked(option: Option, value: object) -> object:
    name = option.name
    if option.type == "steps":
        return tuple(map(str, read_steps(value, name)))
    if name == "nut_angle":  # a property reads zero as unset
        return checked_number(value, _RANGES[name], name, "°") or 360.0
    if option.type in _UNITS:
        return checked_number(value, _RANGES.get(name, LENGTH_RANGE), name, _UNITS[option.type])
    if option.type == "flag":
        return checked_flag(value, name)
    if option.type == "choice":
        return checked_choice(value, option.choices, name)
    return _datums(value) if option.type == "names" else _text(value, name)


def _text(value: object, field: str) -> str:
    if not isinstance(value, str) or len(value) > LONGEST_TEXT:
        raise HoleError(
            tr("{field} must be a short text, not {value}.").format(field=field, value=quoted(value)), field
        )
    return " ".join(value.split())


def _datums(value: object) -> tuple[str, ...]:
    names = value
    if isinstance(value, str):
        names = re.findall(r"[^\s,;|]+", value)
    if isinstance(names, (tuple, list)) and all(isinstance(name, str) for name in names):
        datums = tuple(map(str.strip, names))
        legible = all(0 < len(name) <= _LONGEST_DATUM and name.isprintable() for name in datums)
        if legible and len(set(datums)) == len(datums) <= _MOST_DATUMS:
            return datums
    message = tr("datums must be up to three different short names, such as A, B and C, not {value}.")
    raise HoleError(message.format(value=quoted(value)), "datums")
