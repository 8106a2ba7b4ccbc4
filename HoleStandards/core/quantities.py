"""Numbers as people write them, and the bounds that keep absurd ones out."""

from __future__ import annotations

import math
import numbers
import re
import unicodedata
from collections.abc import Iterable
from typing import TypeVar

from .errors import HoleError
from .i18n import tr
from .model import INCH
from .vocabulary import Unit

MM_PER_UNIT: dict[Unit, float] = {"mm": 1.0, "in": INCH}
LENGTH_RANGE = (0.001, 10_000.0)
DIAMETER_RANGE = (0.05, 2_000.0)
LONGEST_TEXT = 80

DECIMAL = r"(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)"
FRACTION = r"(?:[0-9]+[ -]+)?[0-9]+ ?/ ?[0-9]+"
INCH_MARK = r"(?:\"|''|inches|inch|in\.?|zoll)"
MM_MARK = r"(?:mm|millimet(?:re|er)s?)"

_Word = TypeVar("_Word", bound=str)

_UNIT_MARKS: dict[Unit, str] = {"mm": MM_MARK, "in": INCH_MARK}
_LOOKALIKES = str.maketrans(
    {"⁄": "/", "∕": "/", "×": "x", "✕": "x", "*": "x", "′": "'", "’": "'", "‘": "'", "№": "#"}
    | dict.fromkeys("‐‑‒–—−", "-")
    | dict.fromkeys("″“”„", '"')
    | dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff\u00ad", "")
)


def tidy(text: str) -> str:
    """Plain ASCII for typographic dashes, quotes, fractions and spaces."""
    # Without the space, "1¼" would become 11/4.
    spaced = re.sub("(?<=[0-9])(?=[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+[⁄/])", " ", text)
    plain = unicodedata.normalize("NFKC", spaced.translate(_LOOKALIKES)).translate(_LOOKALIKES)
    return " ".join(plain.split())


def read_number(text: str) -> float | None:
    """A decimal with a point or a comma, or a fraction such as 1-1/8. None if it is neither."""
    if len(text) > LONGEST_TEXT:
        return None
    if re.fullmatch(rf"{DECIMAL}(?:[eE][-+]?[0-9]{{1,2}})?", text):
        return float(text.replace(",", "."))
    if re.fullmatch(FRACTION, text):
        *whole, above, below = map(int, re.findall("[0-9]+", text))
        if below and (not whole or above < below):
            return sum(whole) + above / below
    return None


def split_unit(text: str) -> tuple[str, Unit | None]:
    """The text without its unit, and "mm", "in" or None."""
    for unit, mark in _UNIT_MARKS.items():
        if found := re.search(f"{mark}$", text, re.IGNORECASE):
            return text[: found.start()].strip(), unit
    return text, None


def read_length(text: str, unit: Unit) -> float | None:
    """In mm. A unit in the text wins over `unit`."""
    figure, written = split_unit(text)
    value = read_number(figure)
    return None if value is None else value * MM_PER_UNIT[written or unit]


def checked_number(value: object, bounds: tuple[float, float], field: str, unit: str = "") -> float:
    """A real number within the bounds, or an error that names `field` and them. A bool is no number."""
    low, high = bounds
    if isinstance(value, numbers.Real) and not isinstance(value, bool) and not value < low and value <= high:
        return float(value)
    # A property or a field gives a float, where -5 was typed.
    shown = f"{value:.10g}" if isinstance(value, float) else quoted(value)
    message = tr("{field} must be a number from {low} to {high}{unit}, not {value}.")
    raise HoleError(message.format(field=field, low=short(low), high=short(high), unit=unit, value=shown), field)


def checked_choice(value: object, choices: tuple[_Word, ...], field: str) -> _Word:
    """The choice that `value` spells, in any case."""
    for choice in choices:
        if isinstance(value, str) and value.strip().casefold() == choice.casefold():
            return choice
    message = tr("{field} must be one of {choices}, not {value}.")
    raise HoleError(message.format(field=field, choices=", ".join(choices), value=quoted(value)), field)


def checked_flag(value: object, field: str) -> bool:
    """True or False itself, and nothing that only counts as one."""
    if not isinstance(value, bool):
        raise HoleError(tr("{field} must be True or False.").format(field=field), field)
    return value


def quoted(value: object) -> str:
    """Somebody's input, short enough for a message."""
    if isinstance(value, int) and value.bit_length() > 128:
        value = math.inf
    text = repr(value)
    return text if len(text) <= 42 else text[:40] + "…"


def short(value: float, places: int = 4) -> str:
    """No trailing zeros, no exponent."""
    text = f"{value:.{places}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def with_unit(mm: float, units: Unit = "mm") -> str:
    """A length for a message or a panel: 6.6 mm, 0.2812 in."""
    return f"{short(mm / INCH)} in" if units == "in" else f"{short(mm, 3)} mm"


def places_for(*lengths: float) -> int:
    """A message gives hundredths of a mm, unless that would make two of its lengths alike, or one of them zero."""
    finest = {short(abs(mm), 3) for mm in (0.0, *lengths)}
    return 2 if len({short(abs(mm), 2) for mm in (0.0, *lengths)}) >= len(finest) else 3


def in_message(mm: float, units: Unit = "mm", beside: Iterable[float] = ()) -> str:
    """Options are given in mm, so a message about an inch hole names both. `beside` are its other lengths."""
    # The nudge rounds 3.175 up, as a person would.
    metric = f"{short(mm + 1e-9, places_for(mm, *beside))} mm"
    return f"{metric} ({with_unit(mm, units)})" if units == "in" else metric


def least_in_message(mm: float, units: Unit = "mm") -> str:
    """Rounded up, so that the figure which a message asks for is enough."""
    metric = in_message(math.ceil(mm * 100 - 1e-6) / 100)
    return f"{metric} ({with_unit(math.ceil(mm / INCH * 1e4 - 1e-6) / 1e4 * INCH, units)})" if units == "in" else metric


def settled(value: float) -> float:
    """Without the noise that sums of floats collect, so that 12 + 5.1 is 17.1."""
    return round(value, 10)


def is_multiple(length: float, step: float, tolerance: float = 1e-4) -> bool:
    """Whether a length is a whole number of steps, as a figure that somebody typed is."""
    return abs(length - round(length / step) * step) <= tolerance
