"""Holes and their figures as JSON, so that a document cuts the same solid whatever becomes of the tables."""

from __future__ import annotations

import json
from dataclasses import fields
from typing import Any

from .errors import HoleError
from .i18n import tr
from .model import Bridge, Clinch, Fastener, Hole, Note, NutTrap, Port, Seat, TapDrill, Thread
from .rules.build import build, make_request
from .standards.bundled import Row
from .standards.figures import Figures

_FORMAT = 1
_PARTS: dict[str, type] = {
    "near_seats": Seat,
    "far_seats": Seat,
    "thread": Thread,
    "far_thread": Thread,
    "fastener": Fastener,
    "clinch": Clinch,
    "bridge": Bridge,
    "port": Port,
    "nut_trap": NutTrap,
    "tap_drill": TapDrill,
    "notes": Note,
}
# The fields that the first release lacked. They are saved only when set, so that a hole without them keeps its JSON.
_SAVED_WHEN_SET: dict[type, tuple[str, ...]] = {
    Hole: (
        *("slot_length", "teardrop", "far_thread", "flat_top", "is_curved", "taper", "taper_end", "nut_trap"),
        *("modelled", "thread_clearance"),
    ),
    Thread: ("forming",),
    Seat: ("thread", "fit_class", "bridge", "port"),
    Fastener: ("washer_diameter", "washer_thickness", "clinch"),
}
_DAMAGE = (ValueError, TypeError, KeyError, AttributeError, RecursionError)


def hole_to_json(hole: Hole) -> str:
    """All of the hole as one line, which `hole_from_json` of this and any later version reads."""
    return json.dumps(hole, default=_saved_fields)


def hole_from_json(text: str) -> Hole:
    """The hole that `hole_to_json` wrote, or an error if the text is damaged."""
    try:
        return _hole(json.loads(text))
    except _DAMAGE:
        raise HoleError(tr("The stored description of this hole is damaged."), "figures") from None


def keep(kind: str, size: str | float, options: dict[str, Any], kept: str = "") -> tuple[Hole, str]:
    """The hole, and JSON of the figures that it used. Given as `kept`, that JSON stands in for today's tables."""
    request = make_request(kind, size, options, Figures())
    subject = [kind, request.size.name]
    inputs = json.loads(json.dumps([request.size.spelled, request.given]))
    if kept:
        old_subject, old_inputs, rows, old_hole = _read(kept)
        if old_subject == subject:
            if old_inputs == inputs:
                return old_hole, kept
            request.figures.rows.update(rows)
    hole = build(request)
    cells = {}
    for key, found in request.figures.rows.items():
        cells[key] = [dict(row.cells) for row in found]
    record = {"format": _FORMAT, "subject": subject, "inputs": inputs, "rows": cells, "hole": hole}
    return hole, json.dumps(record, sort_keys=True, default=_saved_fields)


def _saved_fields(value: object) -> dict[str, Any]:
    saved = dict(vars(value))
    for name in _SAVED_WHEN_SET.get(type(value), ()):
        if not saved[name]:
            del saved[name]
    return saved


def _read(kept: str) -> tuple[Any, Any, dict[str, tuple[Row, ...]], Hole]:
    try:
        record = json.loads(kept)
        if record["format"] == _FORMAT:
            rows = {key: tuple(map(_row, found)) for key, found in record["rows"].items() if found}
            return record["subject"], record["inputs"], rows, _hole(record["hole"])
        message = tr("The figures kept with these holes are from a newer version. Update the add-on.")
    except _DAMAGE:
        message = tr("The figures kept with these holes are damaged. Clear Figures to take today's tables.")
    raise HoleError(message, "figures")


def _row(cells: Any) -> Row:
    return Row({column: str(cell) for column, cell in cells.items()})


def _hole(data: Any) -> Hole:
    hole: Hole = _restored(Hole, data)
    if not 0 < hole.diameter < float("inf"):
        raise ValueError(hole.diameter)
    return hole


def _restored(part: type | None, data: Any) -> Any:
    """Fields that this version does not know are passed over; those that are missing take their defaults."""
    if isinstance(data, list):
        return tuple(_restored(part, item) for item in data)
    if part is None or data is None:
        return data
    names = {field.name for field in fields(part)}
    known = {}
    for name, value in data.items():
        if name in names:
            known[name] = _restored(_PARTS.get(name), value)
    return part(**known)
