"""What a kind is, and what its rule is given."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from ..errors import HoleError
from ..i18n import tr
from ..model import Hole
from ..quantities import quoted
from ..standards import user_files
from ..standards.bundled import SPECS, Row, bundled_sizes
from ..standards.designations import Size, read_size
from ..standards.figures import Figures
from ..vocabulary import ClinchPart, Purpose, SizeFamily

Choices = dict[str, tuple[str, ...]]


@dataclass(frozen=True)
class Kind:
    """An entry of the registry. What a kind can do is asked here, never of its name."""

    name: str
    label: str
    phrase: str  # names one hole of the kind, around "{size}"
    table: str  # empty if the kind takes any diameter
    rule: Callable[[Request], Hole]  # the bore, the standard's seat and the thread; the rest is common to all kinds
    options: tuple[str, ...]
    choices: Callable[[Request], Choices]  # narrows the options' choices to a size, the default first
    purpose: Purpose = "passes-screw"
    centres_head: bool = False  # its seat is a cone that the head finds the middle of
    head_angle: float | None = None  # of such a head, unless it is the usual one of the screw's units
    takes_insert: bool = False  # the screw goes into an insert, not into the part's own material
    is_blind: bool = False  # unless another end is asked for
    is_notch: bool = False  # its standard warns of it in parts that are prone to fatigue
    suggestions: tuple[str, ...] = ()  # sizes to offer where there is no table
    clinches: ClinchPart | None = None  # the self-clinching fastener that is pressed into it
    trade_size: Callable[[object], object] | None = None  # turns another name of a size into the table's

    @property
    def grips(self) -> bool:
        """Whether the fastener has no play in the hole."""
        return self.purpose == "holds-screw" or self.purpose == "grips-pin"

    @property
    def locates(self) -> bool:
        """Whether the hole holds its fastener in place, which halves the position tolerance."""
        return self.grips or self.centres_head

    @property
    def is_tapped(self) -> bool:
        """Whether the thread that its size names is cut in the part itself."""
        return "thread_depth" in self.options and not self.takes_insert and not self.takes_steps

    @property
    def takes_steps(self) -> bool:
        """Whether the user stacks its seats, and no standard does."""
        return "steps" in self.options

    @property
    def takes_slots(self) -> bool:
        """Whether it can be drawn out to a slot."""
        return "slot_length" in self.options

    @property
    def clears_fillet(self) -> bool:
        """Whether its seat only makes room for the fillet under a head that stands on the face."""
        return "fillet_radius" in self.options

    @property
    def family(self) -> SizeFamily:
        """How its sizes are spelled."""
        return SPECS[self.table].family if self.table else "any"

    def read_size(self, size: object) -> Size:
        """What was typed, under its trade name or any other, in the one spelling of this kind."""
        return read_size(self.family, self.trade_size(size) if self.trade_size else size)

    def sizes(self, chart: str = "") -> list[str]:
        """The bundled sizes with the user's sorted in, or only those of the user's `chart`."""
        if not self.table:
            return list(self.suggestions)
        listed = [] if chart else list(bundled_sizes(self.table))
        added = [size for size in user_files.rows(self.table, chart) if size not in listed]
        if added and self.family != "pipe":
            return sorted(listed + added, key=self._order)
        return list(dict.fromkeys(listed + added))

    def _order(self, name: str) -> tuple[bool, float]:
        size = read_size(self.family, name)
        return size.units == "in", size.diameter


@dataclass(frozen=True)
class Request:
    """One hole as it was asked for, with the tables to answer from."""

    kind: Kind
    size: Size
    given: Mapping[str, Any]  # the options that are set, already checked one by one
    figures: Figures

    def rows(self) -> tuple[Row, ...]:
        """Of this size, in the kind's table or in the chart that was asked for."""
        return self.figures.find(self.kind.table, self.size.name, self.given.get("table", ""))

    def row(self) -> Row:
        """The first of `rows`, or an error that lists the sizes there are."""
        if rows := self.rows():
            return rows[0]
        raise self.unknown_size()

    def bore(self, standard: float) -> float:
        """The diameter that was given, or else the standard's."""
        return float(self.given.get("diameter", standard))

    def unknown_size(self) -> HoleError:
        """The error for a size or a chart that the tables lack, with any hint that may help."""
        chart = self.given.get("table", "")
        known = self.kind.sizes(chart)
        # The size may well be in a file that could not be used.
        unread = "".join(" " + tr("Not read: {problem}").format(problem=text) for text in user_files.problems()[:1])
        if not known:
            charts = ", ".join(user_files.charts(self.kind.table)) or tr("none")
            message = tr("Your tables have no chart {chart} for this kind. They have: {charts}.")
            return HoleError(message.format(chart=quoted(chart), charts=charts) + unread, "table")
        message = tr("{table} has no size {size}. It has {sizes}.")
        text = message.format(table=chart or tr(self.kind.label), size=self.size.name, sizes=", ".join(known))
        if self.size.name.isdigit():
            text += " " + tr("A bare {size} is inches: did you mean M{size} or #{size}?").format(size=self.size.name)
        return HoleError(text + unread, "size")


def no_choices(request: Request) -> Choices:
    """For a kind none of whose options depends on the size."""
    return {}
