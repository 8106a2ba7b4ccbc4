"""Numbers as a drawing writes them. Limits are rounded inward, so that rounding never widens one."""

from __future__ import annotations

from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Decimal

from ..model import Limits
from ..quantities import MM_PER_UNIT, short
from ..vocabulary import CalloutStyle, Unit

_UNIT_MARKS: dict[Unit, str] = {"mm": " mm", "in": " IN"}
_USUAL_PLACES = 3
_DRILL_PLACES = 4
_FINEST_PLACES = 6  # beyond this is the kernel's noise, which must not decide a tie or a limit
_EXACT_WITHIN = 4  # places that a limit may take in order to be shown exactly
_LEAST_SHARE = Decimal("0.8")  # of a tolerance that must survive rounding; otherwise another place is shown


@dataclass(frozen=True)
class Notation:
    """Writes figures in one style and one unit. All that it is given are mm."""

    style: CalloutStyle
    units: Unit
    precision: int | None = None
    sheet_units: Unit | None = None

    @property
    def unit_mark(self) -> str:
        """What follows each figure: nothing, unless the sheet is in the other unit."""
        if self.sheet_units is None or self.sheet_units == self.units:
            return ""
        return _UNIT_MARKS[self.units]

    def length(self, mm: float) -> str:
        """For a figure under the general tolerance."""
        value, places = self._value(mm), self._places
        # A coarse precision must not turn a real length into nothing.
        while places < _USUAL_PLACES and _rounded(value, _USUAL_PLACES) and not _rounded(value, places):
            places += 1
        return self._written(_rounded(value, places), places)

    def drill(self, mm: float) -> str:
        """For a stock drill of the inch system, which three places can make look like its neighbour or like none."""
        value = self._value(mm)
        if self.units == "mm" or self.precision is not None or _places_of(value) <= _USUAL_PLACES:
            return self.length(mm)
        return self._written(_rounded(value, _DRILL_PLACES), _DRILL_PLACES)

    def at_least(self, mm: float) -> str:
        """For a MIN."""
        return self._one_sided(mm, ROUND_CEILING)

    def at_most(self, mm: float) -> str:
        """For a tolerance."""
        return self._one_sided(mm, ROUND_FLOOR)

    def exact(self, mm: float) -> str:
        """For a size that limits are counted from, which a coarse precision must not move."""
        value = self._value(mm)
        places = self._exact_places(value) or max(self._places, _USUAL_PLACES)
        return self._written(_rounded(value, places), places)

    def toleranced(self, mm: float, limits: Limits) -> tuple[str, str, str]:
        """The size, its upper deviation and its lower one."""
        size, low, high = self._value(mm), self._value(limits[0]), self._value(limits[1])
        places = self._exact_places(size, low, high) or max(self._places, _USUAL_PLACES)
        while True:
            least, most = _rounded(low, places, ROUND_CEILING), _rounded(high, places, ROUND_FLOOR)
            if most - least >= _LEAST_SHARE * (high - low) or places >= _FINEST_PLACES:
                break
            places += 1
        shown = _rounded(size, places)
        if size == low:
            shown = least
        elif size == high:
            shown = most
        upper, lower = most - shown, least - shown
        # Two metric deviations have the same number of places, but a zero stands bare.
        shared = places if self.units == "in" else max(_places_of(upper), _places_of(lower))
        return self._written(shown, places), self._deviation(upper, shared, "+"), self._deviation(lower, shared, "-")

    def angle(self, degrees: float) -> str:
        """In degrees, to at most two places."""
        return self._marked(short(degrees, 2)) + "°"

    @property
    def _places(self) -> int:
        return _USUAL_PLACES if self.precision is None else self.precision

    def _value(self, mm: float) -> Decimal:
        return Decimal(f"{mm / MM_PER_UNIT[self.units]:.{_FINEST_PLACES}f}")

    def _exact_places(self, *values: Decimal) -> int | None:
        needed = max(map(_places_of, values))
        return max(needed, self._places, 1) if needed <= _EXACT_WITHIN else None

    def _one_sided(self, mm: float, rounding: str) -> str:
        value = self._value(mm)
        places = self._exact_places(value) or max(self._places, _USUAL_PLACES)
        while abs(_rounded(value, places, rounding) - value) > (1 - _LEAST_SHARE) * value and places < _FINEST_PLACES:
            places += 1
        return self._written(_rounded(value, places, rounding), places)

    def _written(self, value: Decimal, places: int) -> str:
        shown = places if self.units == "in" else _places_of(value)
        return "-" * (value < 0) + self._digits(abs(value), shown)

    def _deviation(self, value: Decimal, places: int, sign_of_zero: str) -> str:
        if not value and not self._is_asme_inch:
            return "0"
        sign = sign_of_zero
        if value:
            sign = "+" if value > 0 else "-"
        return sign + self._digits(abs(value), places)

    @property
    def _is_asme_inch(self) -> bool:
        return self.style == "ASME" and self.units == "in"

    def _digits(self, value: Decimal, places: int) -> str:
        text = f"{value:.{places}f}"
        return self._marked(text[1:] if self._is_asme_inch and text.startswith("0.") else text)

    def _marked(self, text: str) -> str:
        return text.replace(".", ",") if self.style == "ISO" else text


def _rounded(value: Decimal, places: int, rounding: str = ROUND_HALF_EVEN) -> Decimal:
    return value.quantize(Decimal(1).scaleb(-places), rounding)


def _places_of(value: Decimal) -> int:
    return len(f"{value:f}".partition(".")[2].rstrip("0"))
