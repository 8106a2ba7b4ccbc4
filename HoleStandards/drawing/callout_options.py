"""The properties by which a callout or a table overrides the preferences that its drawing keeps."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from ..core.errors import HoleError
from ..core.i18n import noop, tr
from ..core.model import Hole
from ..core.text.callout_tokens import CalloutFormat
from ..features.document.objects import DocumentObject, add_property, assign, type_of
from ..features.document.preferences import Setting
from . import settings
from .page.sheet_units import units_of_sheet
from .view.navigation import page_of

DEFAULT = "Default"
GROUP = noop("Wording")

_SMALLER_HEIGHTS = (3.5, 2.5)

OVERRIDES: dict[str, Setting[Any]] = {
    "Style": settings.STYLE,
    "Units": settings.UNITS,
    "DualUnits": settings.DUAL,
    "Precision": settings.PRECISION,
    "ShowTapDrill": settings.TAP_DRILL,
    "ShowTolerances": settings.TOLERANCES,
    "ShowFitLimits": settings.FIT_LIMITS,
    "ShopWording": settings.SHOP_WORDING,
}
_MATCHED = (*OVERRIDES, "TextHeight")
_LINE_OPTIONS = {"CentreMarks": settings.CENTRE_MARKS, "ClearOfBore": settings.CLEAR_THREADS}


@dataclass(frozen=True)
class CalloutOptions:
    """All that one callout or table has been told about its wording."""

    fmt: CalloutFormat
    datums: tuple[str, ...]
    position_tolerance: float
    note: str

    def dress(self, hole: Hole) -> Hole:
        """The hole with the datums and position tolerance that were given on the drawing."""
        tolerance = self.position_tolerance or hole.position_tolerance
        return replace(hole, datums=self.datums or hole.datums, position_tolerance=tolerance)


def add_option_properties(obj: DocumentObject) -> None:
    """One for each preference that can be overridden, and those that only an annotation has."""
    for name, setting in OVERRIDES.items():
        choices = [value for value, _ in setting.choices] or ["Yes", "No"]
        add_property(obj, "Enumeration", name, GROUP, setting.tip, [DEFAULT, *choices])
    add_property(obj, "Length", "TextHeight", GROUP, noop("Height of the capitals; 0 follows TechDraw's dimensions"))
    add_property(obj, "StringList", "Datums", GROUP, noop("Datums of the position frame, in place of the hole's own"))
    add_property(
        obj, "Length", "PositionTolerance", GROUP, noop("Position tolerance in place of the hole's own; 0 for none")
    )
    add_property(obj, "String", "Note", GROUP, noop("Your own words, shown underneath"))


def defaults_of(obj: DocumentObject) -> settings.Defaults:
    """The preferences that the annotation has recorded, or today's if it has none yet."""
    return settings.read_record(obj.Preferences or settings.record())


def match(obj: DocumentObject, others: Sequence[DocumentObject]) -> None:
    """Give a new annotation the look that most of the others have, or else that of the preferences."""
    records = Counter(other.Preferences for other in others if other.Preferences)
    obj.Preferences = records.most_common(1)[0][0] if records else settings.record()
    for name, setting in _LINE_OPTIONS.items():
        if name in obj.PropertiesList:
            assign(obj, name, defaults_of(obj).values[setting.key])
    for name in _MATCHED:
        if name in obj.PropertiesList:
            _follow_majority(obj, name, others)


def _follow_majority(obj: DocumentObject, name: str, others: Sequence[DocumentObject]) -> None:
    votes: Counter[Any] = Counter()
    for other in others:
        # A table's text is smaller than a callout's.
        is_peer = name != "TextHeight" or type_of(other) == type_of(obj)
        if is_peer and name in other.PropertiesList:
            value = getattr(other, name)
            votes[getattr(value, "Value", value)] += 1
    for value, count in votes.items():
        if 2 * count > votes.total():
            assign(obj, name, value)


def callout_options_of(obj: DocumentObject) -> CalloutOptions:
    """Its own overrides on top of its recorded preferences, with the unit of the sheet that it is on."""
    defaults = defaults_of(obj).values

    def chosen(name: str) -> Any:
        value = getattr(obj, name)
        if value == DEFAULT:
            return defaults[OVERRIDES[name].key]
        return {"Yes": True, "No": False}.get(value, value)

    units, precision = chosen("Units"), chosen("Precision")
    fmt = CalloutFormat(
        style=chosen("Style"),
        units=None if units == "Standard" else units,
        dual=chosen("DualUnits"),
        precision=int(precision) if precision.isdigit() else None,
        tap_drill=chosen("ShowTapDrill"),
        tolerances=chosen("ShowTolerances"),
        fit_limits=chosen("ShowFitLimits"),
        shop=chosen("ShopWording"),
        sheet_units=units_of_sheet(page_of(obj)),
    )
    datums = tuple(datum.strip() for datum in obj.Datums if datum.strip())
    return CalloutOptions(fmt, datums, obj.PositionTolerance.Value, obj.Note)


def checked_overrides(style: str | None, units: str | None, text_height: float | None) -> dict[str, Any]:
    """The properties that stand for these arguments."""
    if style not in (None, "ASME", "ISO"):
        raise HoleError(tr("There is no style {style!r}. Use ASME or ISO.").format(style=style), "style")
    if units not in (None, "mm", "in"):
        raise HoleError(tr("There is no unit {units!r}. Use mm or in.").format(units=units), "units")
    if text_height is not None and not (isinstance(text_height, int | float) and 0.5 <= text_height <= 50):
        message = tr("The text height must be from 0.5 to 50 mm, not {height!r}.")
        raise HoleError(message.format(height=text_height), "text_height")
    given = {"Style": style, "Units": units, "TextHeight": text_height}
    return {name: value for name, value in given.items() if value is not None}


def heights_to_try(height: float) -> list[float]:
    """For a crowded sheet: this height, then the standard ones below it."""
    return [height, *(smaller for smaller in _SMALLER_HEIGHTS if smaller < height - 0.01)]


def text_height_of(obj: DocumentObject) -> float:
    """Its own, or else the one that its drawing was begun with."""
    return obj.TextHeight.Value or defaults_of(obj).text_height
