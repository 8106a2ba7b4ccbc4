"""Preferences for drawings: ours, and the sizes that we take from TechDraw's."""

from __future__ import annotations

import FreeCAD

from ..core.i18n import noop
from ..features.settings import Setting

MOST_DECIMALS = 5

STYLE = Setting(
    "CalloutStyle",
    "ASME",
    noop("Style"),
    noop("The wording and number format of callouts"),
    (("ASME", noop("ASME")), ("ISO", noop("ISO"))),
)
UNITS = Setting(
    "CalloutUnits",
    "Standard",
    noop("Units"),
    noop("The unit of the sizes in callouts and hole tables"),
    (("Standard", noop("The hole's own")), ("mm", noop("Millimetres")), ("in", noop("Inches"))),
)
DUAL = Setting("CalloutDualUnits", False, noop("Dual units"), noop("Give each size in the other unit too, in brackets"))
PRECISION = Setting(
    "CalloutPrecision",
    "Automatic",
    noop("Decimal places"),
    noop("Decimal places of the sizes in callouts and hole tables"),
    (("Automatic", noop("Automatic")), *((str(places), str(places)) for places in range(MOST_DECIMALS + 1))),
)
TAP_DRILL = Setting("CalloutTapDrill", True, noop("Show the tap drill"), noop("Give the bore of a tapped hole"))
TOLERANCES = Setting(
    "CalloutTolerances", True, noop("Show tolerances"), noop("Give limits and the position frame where a hole has them")
)
FIT_LIMITS = Setting(
    "CalloutFitLimits", False, noop("Show the limits of fits"), noop("Give the limits behind a fit class such as H7")
)
CENTRE_MARKS = Setting(
    "CentreMarks", True, noop("Centre marks with thread lines"), noop("Thread Lines also marks the centre of each hole")
)
CLEAR_THREADS = Setting(
    "ClearThreadLines",
    False,
    noop("Keep thread lines clear of the bore"),
    noop("Hold thread lines at least 0.7 mm from the bore on paper, rather than true to size"),
)

SETTINGS = (STYLE, UNITS, DUAL, PRECISION, TAP_DRILL, TOLERANCES, FIT_LIMITS, CENTRE_MARKS, CLEAR_THREADS)

_TECHDRAW = "User parameter:BaseApp/Preferences/Mod/TechDraw/Dimensions"


def text_height() -> float:
    """Of TechDraw's dimensions."""
    return _techdraw_size("FontSize", 5.0)


def arrow_length() -> float:
    return _techdraw_size("ArrowSize", 3.5)


def fingerprint() -> str:
    """Changes whenever a preference does."""
    return repr([*(setting.get() for setting in SETTINGS), text_height(), arrow_length()])


def _techdraw_size(key: str, default: float) -> float:
    size = float(FreeCAD.ParamGet(_TECHDRAW).GetFloat(key, default))
    return size if size > 0 else default
