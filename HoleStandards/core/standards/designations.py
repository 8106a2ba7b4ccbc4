"""Sizes as people type them, read into one spelling each."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from fractions import Fraction

from ..errors import HoleError
from ..i18n import tr
from ..model import INCH
from ..quantities import (
    DECIMAL,
    DIAMETER_RANGE,
    FRACTION,
    INCH_MARK,
    LONGEST_TEXT,
    MM_PER_UNIT,
    checked_number,
    quoted,
    read_number,
    settled,
    short,
    split_unit,
    tidy,
)
from ..vocabulary import SizeFamily, Unit
from .bundled import bundled_rows, bundled_sizes
from .thread_forms import WHITWORTH_TPI

DOUBLE_DEPTH = 1.29904  # of a 60° thread, per unit of pitch

_PITCH_RANGE = (0.05, 50.0)
_LARGEST_NUMBER = 14
_CONSTANT_PITCH_TPI = (4, 6, 8, 12, 16, 20, 28, 32)
# Two series go on beyond the table.
_LARGE_UNC = ("1-3/4-5", "2-4.5", "2-1/4-4.5", "2-1/2-4", "2-3/4-4", "3-4", "3-1/4-4", "3-1/2-4", "3-3/4-4", "4-4")
_LARGE_SERIES = dict.fromkeys(_LARGE_UNC, "UNC") | dict.fromkeys(("1-9/16-18", "1-5/8-18", "1-11/16-18"), "UNEF")
_NUMBER_SIGN = r"(?:#|no\.?|nr\.?|number) ?"
_SERIES = r"u?n(?:c|f|ef|s)|un|bs[wf]"
_HAND = r"[-, ]*(?:(?P<left>l\.?h\.?|left(?:[- ]hand(?:ed)?)?)|r\.?h\.?)$"
_PIPE_FORMS = {"npt": "NPT", "fnpt": "NPT", "g": "G", "bspp": "G", "rc": "Rc", "bspt": "Rc"}


@dataclass(frozen=True)
class Size:
    """A screw, a thread or a diameter as it was read. `name` is its key in the tables."""

    name: str
    diameter: float  # nominal; of a pipe, its trade size
    units: Unit
    pitch: float | None = None
    series: str = ""  # "M", "UNC", "UN", "NPT", "G", ...
    thread_class: str = ""  # these two only where they were typed with the size
    left_hand: bool = False

    @property
    def is_whitworth(self) -> bool:
        """BSW or BSF."""
        return self.series in WHITWORTH_TPI

    @property
    def spelled(self) -> str:
        """The name with whatever else was typed, so that reading it again loses nothing."""
        return "-".join(filter(None, (self.name, self.thread_class, "LH" * self.left_hand)))


def read_size(family: SizeFamily, size: object) -> Size:
    """What was typed, in the one spelling of its family."""
    if family == "any":
        return _diameter(size)
    text = _text(size)
    if family == "pipe":
        return _pipe(text)
    if is_pipe(text):
        raise HoleError(tr("{size} is a pipe thread. Choose the kind pipe.").format(size=quoted(text)), "size")
    screw, pitch = _screw(text)
    if family == "screw":
        # The screw's pitch or length is often typed with it, and makes no difference to its hole.
        return Size(screw.name, screw.diameter, screw.units)
    if screw.series in WHITWORTH_TPI:
        return _whitworth_thread(screw, pitch)
    return _metric_thread(screw, pitch) if screw.units == "mm" else _unified_thread(screw, pitch)


def is_pipe(size: object) -> bool:
    """Whether the text is meant for a pipe thread, readable or not."""
    return bool(re.search(r"npt|bsp|^(?:g|r[cp]?) ?[0-9]", _text(size), re.IGNORECASE))


def least_major(pitch: float) -> float:
    """The smallest diameter that carries a pitch well: three double thread depths."""
    return 3 * DOUBLE_DEPTH * pitch


def is_too_coarse(major: float, pitch: float) -> bool:
    """Whether the major diameter is too small for the pitch."""
    return major < least_major(pitch)


def inch_name(inches: float) -> str:
    """ "1-1/8" for a whole number of 64ths, else the decimal."""
    sixty_fourths = round(inches * 64)
    if not sixty_fourths or abs(inches - sixty_fourths / 64) > 1e-9:
        return _decimal_name(inches)
    whole, part = divmod(Fraction(sixty_fourths, 64), 1)
    return "-".join(str(term) for term in (whole, part) if term)


def screw_name(diameter: float, units: Unit) -> str:
    """The screw whose shank has this diameter."""
    return f"M{short(diameter)}" if units == "mm" else inch_name(diameter / INCH)


def _decimal_name(inches: float) -> str:
    text = short(inches, 6)
    return text if len(text.partition(".")[2]) > 3 else f"{inches:.3f}"


def _text(size: object) -> str:
    if not isinstance(size, str) or len(size) > LONGEST_TEXT:
        raise _unreadable(size)
    return tidy(size)


def _unreadable(size: object) -> HoleError:
    message = tr("Cannot read the size {size}. Write it like M6, M10x1.25, #10, 1/4 or 1/4-20.")
    return HoleError(message.format(size=quoted(size)), "size")


def _number(text: str) -> float:
    value = read_number(text.strip())
    if value is None:
        raise _unreadable(text)
    return value


def _in_range(mm: float) -> float:
    return checked_number(settled(mm), DIAMETER_RANGE, "size", " mm")


def _without_hand(text: str) -> tuple[str, bool]:
    hand = re.search(_HAND, text, re.IGNORECASE)
    return (text[: hand.start()], bool(hand["left"])) if hand else (text, False)


def _screw(typed: str) -> tuple[Size, float | None]:
    """The screw, and its pitch in mm or its threads per inch if they were typed."""
    text, left_hand = _without_hand(typed)
    text = re.sub(r"^(bs[wf]) ?(.+)", r"\2 \1", text, flags=re.IGNORECASE)
    metric = rf"m ?(?P<size>{DECIMAL})(?: ?mm)?(?: ?[x-] ?(?P<pitch>{DECIMAL})(?: ?mm)?)??"
    if found := re.fullmatch(rf"{metric}(?:[- ]+(?P<class>(?:[3-9][a-h]){{1,2}}))?", text, re.IGNORECASE):
        diameter = _in_range(round(_number(found["size"]), 4))
        screw = Size(f"M{short(diameter)}", diameter, "mm", None, "M", found["class"] or "", left_hand)
        return screw, _number(found["pitch"]) if found["pitch"] else None
    unified = (
        rf"(?P<sign>{_NUMBER_SIGN})?(?P<size>{FRACTION}|{DECIMAL}) ?(?P<mark>{INCH_MARK})?"
        rf"(?:(?: ?[-x] ?| )(?P<tpi>[0-9]+[ -]1/2|{DECIMAL})(?: ?tpi)?)?"
        rf"(?:[- ]*(?P<series>{_SERIES}))?(?:[- ]+(?P<class>[1-3][ab]))?"
    )
    found = re.fullmatch(unified, text, re.IGNORECASE)
    if not found:
        raise _unreadable(typed)
    figure = _number(found["size"])
    tpi = _number(found["tpi"]) if found["tpi"] else None
    whole, is_whitworth = found["size"].isdigit(), (found["series"] or "").upper() in WHITWORTH_TPI
    if found["sign"] and not (whole and figure <= _LARGEST_NUMBER and found["size"] not in ("00", "000", "0000")):
        raise _unreadable(typed)
    if found["sign"] or (whole and not found["mark"] and not is_whitworth and _reads_as_numbered(figure, tpi)):
        name, inches = f"#{figure:.0f}", _numbered_inches(figure)
    else:
        _in_range(figure * INCH)
        name, inches = _inch_screw(figure, decimal=not whole and "/" not in found["size"])
    series = (found["series"] or "").upper()
    if series.startswith("N"):
        series = "U" + series
    return Size(name, settled(inches * INCH), "in", None, series, (found["class"] or "").upper(), left_hand), tpi


def _numbered_inches(number: float) -> float:
    return round(0.060 + 0.013 * number, 3)


def _reads_as_numbered(number: float, tpi: float | None) -> bool:
    """Whether "6-32" is a #6 screw, not a 6 in one: it is if such a screw could carry that pitch."""
    if not tpi or number > _LARGEST_NUMBER:
        return False
    return not is_too_coarse(_numbered_inches(number), 1 / tpi)


def _inch_screw(inches: float, decimal: bool) -> tuple[str, float]:
    if decimal:
        for number in (0, 1, 2, 3, 4, 5, 6, 8, 10, 12):
            if abs(inches - _numbered_inches(number)) < 1e-9:
                return f"#{number}", inches
        # Drawings write 5/16 as .312 or .313.
        nearest = round(inches * 16) / 16
        inches = nearest if abs(nearest - inches) < 0.00051 else inches
    inches = round(inches, 6)
    return inch_name(inches), inches


def _metric_thread(screw: Size, pitch: float | None) -> Size:
    rows = bundled_sizes("tapped").get(screw.name)
    coarse = rows[0].number("pitch") if rows else None
    pitch = coarse if pitch is None else round(pitch, 4)
    if pitch is None:
        message = tr("{size} has no coarse pitch in the table. Give the pitch, as in {size}x{pitch}.")
        raise HoleError(message.format(size=screw.name, pitch=short(_likely_pitch(screw.diameter))), "size")
    _check_pitch(screw, pitch)
    if pitch == coarse:
        return replace(screw, pitch=pitch)
    return replace(screw, name=f"{screw.name}x{short(pitch)}", pitch=pitch)


def _likely_pitch(diameter: float) -> float:
    """The coarse pitch of the nearest listed size below; for a thread smaller than all, a fifth of its diameter."""
    below = {}
    for name, rows in bundled_sizes("tapped").items():
        if re.fullmatch(r"M[0-9.]+", name) and float(name[1:]) <= diameter:
            below[float(name[1:])] = rows[0].needed("pitch")
    if below:
        return below[max(below)]
    return max(round(diameter / 5, 2), _PITCH_RANGE[0])


def _listed_series(screw: str) -> dict[float, str]:
    """The table's unified threads of one screw: their series by threads per inch."""
    listed = {}
    for row in bundled_rows("tapped"):
        name, _, tpi = row.text("size").rpartition("-")
        if row.units == "in" and name == screw and tpi[-1].isdigit():
            listed[float(tpi)] = row.text("series")
    return listed


def _unified_thread(screw: Size, tpi: float | None) -> Size:
    listed = _listed_series(screw.name)
    if tpi is None:
        tpi = min((count for count, series in listed.items() if screw.series in ("", series)), default=None)
    if tpi is None:
        message = tr("No pitch is listed for {size}. Write the whole thread, like M6, #10-32 or 1/4-20.")
        raise HoleError(message.format(size=f"{screw.name} {screw.series}".strip()), "size")
    tpi = round(tpi, 4)
    pitch = INCH / tpi if tpi else 0.0
    _check_pitch(screw, pitch)
    ambiguous = screw.name.isdigit() and _reads_as_numbered(int(screw.name), tpi)
    name = f"{screw.name}{'.000' * ambiguous}-{short(tpi)}"
    constant_pitch = tpi in _CONSTANT_PITCH_TPI and screw.diameter >= INCH / 4 and "." not in screw.name
    series = listed.get(tpi) or _LARGE_SERIES.get(name, "UN" if constant_pitch else "UNS")
    if screw.series not in ("", "UN", "UNS", series):
        message = tr("{size} is a {series} thread, not {typed}. Correct the pitch or leave the series out.")
        raise HoleError(message.format(size=name, series=series, typed=screw.series), "size")
    return replace(screw, name=name, pitch=pitch, series=series)


def _whitworth_thread(screw: Size, tpi: float | None) -> Size:
    sizes = WHITWORTH_TPI[screw.series]
    if screw.name not in sizes:
        message = tr("{table} has no size {size}. It has {sizes}.")
        raise HoleError(message.format(table=screw.series, size=screw.name, sizes=", ".join(sizes)), "size")
    name, listed = f"{screw.name} {screw.series}", sizes[screw.name]
    if tpi is not None and tpi != listed:
        message = tr("{size} has {listed} threads per inch, not {typed}.")
        raise HoleError(message.format(size=name, listed=short(listed), typed=short(tpi)), "size")
    return replace(screw, name=name, pitch=INCH / listed)


def _check_pitch(screw: Size, pitch: float) -> None:
    coarsest = min(_PITCH_RANGE[1], screw.diameter / 1.4)
    if not _PITCH_RANGE[0] <= pitch <= coarsest:
        message = tr("{size} cannot carry a pitch of {pitch} mm. The pitch must be from {low} to {high} mm.")
        raise HoleError(
            message.format(size=screw.name, pitch=short(pitch), low=_PITCH_RANGE[0], high=short(coarsest, 2)), "size"
        )


def _pipe(typed: str) -> Size:
    text, left_hand = _without_hand(typed)
    forms = "|".join(_PIPE_FORMS)
    found = re.fullmatch(
        rf"(?P<before>{forms})? ?(?P<size>{FRACTION}|{DECIMAL}) ?{INCH_MARK}?"
        rf"(?:(?: ?[-x] ?| )(?P<tpi>11[ -]1/2|{DECIMAL}))?[- ]*(?P<after>{forms})?",
        re.sub("^((?:npt ?)?[12])[- ]+11[ -]1/2", r"\1-11.5", text, flags=re.IGNORECASE),
        re.IGNORECASE | re.ASCII,
    )
    named = set()
    if found:
        named = {_PIPE_FORMS[form.lower()] for form in found.group("before", "after") if form}
    if not found or len(named) != 1:
        message = tr("Cannot read the pipe thread {size}. Write it like 1/4-18 NPT, G1/4 or Rc1/4.")
        raise HoleError(message.format(size=quoted(typed)), "size")
    form, inches = named.pop(), _number(found["size"])
    diameter, trade = _in_range(inches * INCH), inch_name(inches)
    tpi = short(_number(found["tpi"])) if found["tpi"] else ""
    if form != "NPT":
        name = form + trade
    elif tpi:
        name = f"{trade}-{tpi} NPT"
    else:
        name = f"{trade} NPT"
    for row in bundled_rows("pipe"):
        if row.text("size") in (form + trade, f"{trade}-{row.text('tpi')} {form}"):
            name = row.text("size")
            if tpi not in ("", row.text("tpi")):
                message = tr("{size} has {listed} threads per inch, not {typed}.")
                raise HoleError(message.format(size=name, listed=row.text("tpi"), typed=tpi), "size")
    return Size(name, diameter, "in" if form == "NPT" else "mm", None, form, "", left_hand)


def _diameter(size: object) -> Size:
    """A bare number is mm; a fraction, a number drill or a letter drill is inches."""
    if not isinstance(size, str):
        return _millimetres(checked_number(size, DIAMETER_RANGE, "size", " mm"))
    text = re.sub("^(?:[⌀Øø∅Φφ]|dia\\.?) ?", "", tidy(size[: LONGEST_TEXT + 1]), flags=re.IGNORECASE)
    drill = re.sub(f"^{_NUMBER_SIGN}", "#", text, flags=re.IGNORECASE).upper()
    if re.fullmatch("#[0-9]+|[A-Z]", drill):
        for row in bundled_rows("drills"):
            if row.text("name") == drill:
                return Size(drill, row.needed("diameter"), "in")
    figure, unit = split_unit(text)
    value = read_number(figure) if len(size) <= LONGEST_TEXT else None
    if value is None:
        message = tr("Cannot read the diameter {size}. Write it like 5, 5 mm, 1/4, 0.25 in or #7.")
        raise HoleError(message.format(size=quoted(size)), "size")
    if unit is None:
        unit = "in" if "/" in figure else "mm"
    _in_range(value * MM_PER_UNIT[unit])
    if unit == "mm":
        return _millimetres(value)
    value = round(value, 7)
    name = inch_name(value)
    if "/" not in name:
        name = f"{short(value, 7)} in"
    return Size(name, settled(value * INCH), "in")


def _millimetres(diameter: float) -> Size:
    return Size(short(diameter, 6), round(diameter, 6), "mm")
