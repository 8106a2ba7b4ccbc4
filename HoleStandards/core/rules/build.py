"""From a kind, a size and options to a Hole; and what kinds, sizes and options there are."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ..errors import HoleError
from ..i18n import tr
from ..model import Hole, Note
from ..quantities import in_message, short, with_unit
from ..standards import user_files
from ..standards.figures import Figures
from .ends import with_end
from .helix_rules import with_helix
from .hole_notes import material_notes
from .option_values import checked_options
from .options import OPTIONS, Option
from .outlines import with_outline
from .position_tolerance import with_position
from .registry import KINDS, kind_named, kind_of
from .request import Choices, Kind, Request
from .seats import with_seats
from .washers import with_washer

_SHOP_NOTES = ("match_drill", "spot_drill", "machine_countersink")


def kinds() -> list[str]:
    """The names that `hole` takes, in the order that the panel offers them."""
    return list(KINDS)


def kind_label(kind: str) -> str:
    """What the user's language calls the kind."""
    return tr(kind_named(kind).label)


def sizes(kind: str, table: str | None = None) -> list[str]:
    """The tabulated sizes, or those of the user's chart `table`. For `plain` and `dowel`, some usual ones."""
    return kind_named(kind).sizes(table or "")


def takes_any_size(kind: str) -> bool:
    """Whether sizes beyond `sizes(kind)` can be typed: any diameter, any thread, or a MAP 1753 size by its rules."""
    found = kind_named(kind)
    return found.family == "any" or "percent" in found.options or found.clears_fillet


def canonical_size(kind: str, size: str | float) -> str:
    """The one spelling of a size. It need not be in a table: a document may hold its figures."""
    return kind_named(kind).read_size(size).spelled


def options(kind: str, size: str | float | None = None) -> dict[str, Option]:
    """The options that apply, each with the choices that this kind and size allow, the default first."""
    found = kind_named(kind)
    choices = _choices(found, size)
    return {
        name: replace(option, choices=choices.get(name, option.choices))
        for name, option in OPTIONS.items()
        if name in found.options
    }


def hole(kind: str, size: str | float, **options: Any) -> Hole:
    """The hole of a standard, as changed by the options. Bad input raises HoleError. See docs/hole-options.md."""
    return build(make_request(kind, size, options, Figures()))


def describe(hole: Hole, count: int = 1) -> str:
    """A short name, such as "4X M6 flat head"."""
    kind = kind_of(hole)
    size = hole.size
    if kind.family == "any" or not size:
        diameter = short(hole.diameter, 3) if hole.units == "mm" else with_unit(hole.diameter, "in")
        size = f"⌀{diameter} {hole.fit_class}".strip()
    if hole.thread and (kind.family == "any" or not hole.size) and not kind.takes_steps:
        kind, size = KINDS["tapped"], hole.thread.designation
    if hole.thread and hole.thread.left_hand:
        size += " LH"
    text = tr(kind.phrase).format(size=size)
    if hole.is_slot:
        text = tr("{size} slot").format(size=with_unit(hole.diameter, hole.units) if size.startswith("⌀") else text)
    return f"{count}X {text}" if count > 1 else text


def make_request(kind: str, size: object, options: dict[str, Any], figures: Figures) -> Request:
    """Check the kind, the size and each option on its own."""
    found = kind_named(kind)
    return Request(found, found.read_size(size), checked_options(found, options), figures)


def build(request: Request) -> Hole:
    """Apply the kind's rule, then what all kinds share: further seats, the end, the outline and the tolerance."""
    given = request.given
    made = replace(
        request.kind.rule(request),
        kind=request.kind.name,
        size=request.size.name,
        compensation=given.get("compensation", 0.0),
        overrides=tuple(name for name, option in OPTIONS.items() if option.override and name in given),
        shop_notes=tuple(name.replace("_", "-") for name in _SHOP_NOTES if name in given),
    )
    # A port's standard has fixed its seats and its end already.
    steps = () if made.is_port else (with_washer, with_seats, with_end, with_outline)
    for step in (*steps, with_position, with_helix):
        made = step(made, request)
    notes = made.notes + material_notes(given.get("material")) + _screw_cautions(made)
    return replace(made, notes=tuple(dict.fromkeys(notes)))


def _screw_cautions(made: Hole) -> tuple[Note, ...]:
    if not made.fit or made.fastener is None or made.diameter >= made.fastener.diameter:
        return ()
    message = tr("The screw will not pass: the bore is under its diameter, {diameter}.")
    return (Note("bore-under-screw", message.format(diameter=in_message(made.fastener.diameter, made.units))),)


def _typical_size(kind: Kind) -> str:
    listed = kind.sizes()
    for size in ("M6", "1/4"):
        if size in listed:
            return size
    return listed[0]


def _choices(kind: Kind, size: str | float | None) -> Choices:
    choices: Choices = {"table": tuple(user_files.charts(kind.table))}
    if "seat_diameter" in kind.options:
        choices["nut_pocket"] = ("far",)
    if size is None:
        size = _typical_size(kind)
    try:
        return choices | kind.choices(make_request(kind.name, size, {}, Figures()))
    except HoleError:
        # A size that is half typed, or whose figures only a document holds, narrows nothing.
        return choices
