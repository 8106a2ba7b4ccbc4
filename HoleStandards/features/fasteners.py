"""Sizes and seats what the Fasteners workbench attaches to a hole.

Left to itself, that workbench takes every circle for a tap drill, and so puts an M8 in the clearance hole of an M6.
A value is ours to set only while the user has not changed it.
"""

from __future__ import annotations

import json
import re
import sys
from collections.abc import Iterable
from fractions import Fraction

import FreeCAD

from .. import core
from ..compat import unnamed_shape_of
from ..core.i18n import noop, tr
from ..core.model import INCH
from ..core.rules.registry import kind_of
from ..geometry.placed import PlacedHole
from ..geometry.seating import Seating, seating_at
from .document.events import Listener, is_settled
from .document.objects import HIDDEN, OUTPUT, DocumentObject, add_property, assign
from .operations.find import find_holes

_AS_SET = "SetFromHole"
_UNTOUCHED = {"Diameter": "Auto", "Invert": False, "Offset": 0.0}
_SAME_SIZE = 0.005


class _Fitter(Listener):
    """A new fastener is fitted before its first recompute, and again whenever its part has been recomputed."""

    def slotChangedObject(self, obj: DocumentObject, name: str) -> None:
        # FreeCAD 1.1 gives no notice before a recompute. A new fastener gets its proxy last.
        may_be_new = name in ("Proxy", "Diameter") and is_settled(obj.Document)
        if may_be_new and _is_new(obj) and not {"Recompute", "Recompute2", "Restore"}.intersection(obj.State):
            _fit([obj])

    def slotRecomputedObject(self, part: DocumentObject) -> None:
        if "FastenersCmd" in sys.modules and is_settled(part.Document) and part.isValid():
            users = {obj.FullName: obj for obj in part.InList if hasattr(obj, _AS_SET) or _is_new(obj)}
            _fit(obj for obj in users.values() if obj.BaseObject and obj.BaseObject[0] is part)


fitter = _Fitter()


def is_fastener(obj: DocumentObject) -> bool:
    """Whether the Fasteners workbench made it."""
    return type(getattr(obj, "Proxy", None)).__module__ == "FastenersCmd"


def _is_new(obj: DocumentObject) -> bool:
    return is_fastener(obj) and getattr(obj, "Diameter", None) == "Auto" and bool(getattr(obj, "BaseObject", None))


def _fit(fasteners: Iterable[DocumentObject]) -> None:
    holes: dict[str, list[PlacedHole]] = {}
    for fastener in fasteners:
        owner, paths = fastener.BaseObject
        path = paths[0] if paths else ""
        part, name = owner.getSubObject(path, retType=1), path.rpartition(".")[2]
        if part is None or not re.fullmatch(r"Edge\d+", name):
            continue
        shape = unnamed_shape_of(part)
        if shape.isNull() or int(name[4:]) > shape.countElement("Edge"):
            continue
        if part.FullName not in holes:
            holes[part.FullName] = [each for each in find_holes(part, slots=True) if _diameter_for(each.hole)]
        if seating := seating_at(shape, shape.getElement(name), holes[part.FullName]):
            _set(fastener, seating)


def _set(fastener: DocumentObject, seating: Seating) -> None:
    hole = seating.placed.hole
    before = json.loads(getattr(fastener, _AS_SET, "") or "{}")
    bound = {name for name, _ in fastener.ExpressionEngine}
    ours = set()
    for name, untouched in _UNTOUCHED.items():
        value = getattr(fastener, name)
        if name not in bound and getattr(value, "Value", value) == before.get(name, untouched):
            ours.add(name)
    if fastener.Diameter == "Auto":
        ours.add("Diameter")
    if "Invert" not in ours:  # turned over on purpose, so our offset would go the wrong way
        ours.discard("Offset")
    size = _size_among(fastener.getEnumerationsOfProperty("Diameter"), hole)
    wanted = {"Diameter": size, "Invert": seating.is_inward, "Offset": seating.lift}
    if size is None and "Diameter" in ours:
        ours.remove("Diameter")
        message = tr("{label} is not made in the size of its hole, {size}. Choose another type of fastener.")
        FreeCAD.Console.PrintWarning(message.format(label=fastener.Label, size=hole.size or core.describe(hole)) + "\n")
    for name in ours:
        assign(fastener, name, wanted[name])
    tip = noop("What HoleStandards took from the hole. A value that you change is left alone from then on.")
    add_property(fastener, "String", _AS_SET, "Base", tip, flags=HIDDEN | OUTPUT)
    assign(fastener, _AS_SET, json.dumps(before | {name: wanted[name] for name in ours}, sort_keys=True))


def _diameter_for(hole: core.Hole) -> float | None:
    """Of the screw or pin that the hole is for, where that is known."""
    if hole.is_port or kind_of(hole).family == "pipe":
        return None
    if hole.fastener is not None:
        return hole.fastener.diameter
    return hole.thread.major if hole.thread and not hole.thread.insert else None


def _size_among(offered: list[str], hole: core.Hole) -> str | None:
    """Their name for the size. Of several pitches, that of the hole's thread, or else the first."""
    diameter = _diameter_for(hole) or 0.0
    sizes = [name for name in offered if abs(_diameter_named(name, hole) - diameter) < _SAME_SIZE]
    thread = hole.clinch.thread if hole.clinch else hole.thread
    exact = [name for name in sizes if thread is not None and name.strip("()") == thread.designation]
    return next(iter(exact or sizes), None)


def _diameter_named(name: str, hole: core.Hole) -> float:
    """They write M6, (M14), M10x1, #10, 1 1/4in and, for pins and rings, 6 mm. Zero for any other name."""
    name = name.strip("()")
    if metric := re.fullmatch(r"M([\d.]+)(x[\d.]+)?", name):
        return float(metric[1])
    if number := re.fullmatch(r"#(\d+)", name):
        return (0.06 + 0.013 * int(number[1])) * INCH
    if re.fullmatch(r"(\d+ )?\d+(/[1-9]\d*)?in", name):
        return float(sum(map(Fraction, name.removesuffix("in").split()))) * INCH
    if not hole.is_threaded and re.fullmatch(r"[\d.]+ mm", name):
        return float(name.removesuffix(" mm"))
    return 0.0
