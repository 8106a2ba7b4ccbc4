"""What is asked of a view's dimensions and labels, as plain values, whether or not they are in a document yet."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal, get_args

from ...core.text.callout_numbers import Notation
from ...core.text.callout_text import format_length
from ...core.text.callout_tokens import CalloutFormat, times
from ...paper.dimension_marks import Pen
from ...paper.primitives import Box, Label, Mark, Point, bounds
from ..view.projection import Projection
from ..view.view_holes import ViewHoles

# Documents keep these words. They are drawn in this order, each keeping off the ones before.
Role = Literal["Hatching", "Angles", "BoltCircle", "Ordinates", "Datum", "Reference", "Caption"]
ROLES: tuple[Role, ...] = get_args(Role)


@dataclass(frozen=True)
class Look:
    """How figures are written and drawn."""

    fmt: CalloutFormat
    pen: Pen

    def length(self, mm: float) -> str:
        """As a callout would write it."""
        return format_length(mm, self.fmt, self.fmt.units or self.fmt.sheet_units or "mm")

    def angle(self, degrees: float) -> str:
        """With its sign of degrees."""
        return Notation(self.fmt.style, "mm").angle(degrees)

    def times(self, count: int) -> str:
        """What goes before a figure that holds `count` times."""
        return f"{count}{times(self.fmt)} " if count > 1 else ""


@dataclass(frozen=True)
class Order:
    """One dimension or label of a view."""

    role: Role
    look: Look
    axis: int = 0  # of the part: what ordinates measure along, or the zero plane that a datum names
    side: int = 1  # of the view that ordinates stand on
    with_overall: bool = False
    holes: tuple[int, ...] = ()  # of a bolt circle or of angles
    text: str = ""  # a letter, or the lines of a caption
    target: Projection | None = None  # the view that a reference leads to
    pinned: Point | None = None  # where the user has put it


@dataclass(frozen=True)
class DrawnOrder:
    """An order as it is drawn, in the view's paper coordinates."""

    marks: list[Mark]
    handle: Box | None = None  # what the user drags

    @staticmethod
    def held_by_its_words(marks: list[Mark], most: int | None = None) -> DrawnOrder:
        """With the first `most` of its words as its handle, or all of them."""
        words = [mark for mark in marks if isinstance(mark, Label)][:most]
        return DrawnOrder(marks, bounds(words) if words else None)


@dataclass(eq=False)
class Showing:
    """A view, and what it says of its holes. Those are given as indices among them."""

    in_view: ViewHoles
    called_out: set[int] = field(default_factory=set)
    tabled: set[int] = field(default_factory=set)
    frames: dict[int, tuple[str, ...]] = field(default_factory=dict)  # the datums of each hole that has a frame
    letters: dict[int, str] = field(default_factory=dict)  # by which a callout marks its holes
    orders: list[Order] = field(default_factory=list)
    locates: bool = False  # whether it has dimensions of ours, or is to be given some
