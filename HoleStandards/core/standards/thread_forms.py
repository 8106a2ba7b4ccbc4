"""The cross-sections of threads, in pitches, and the pitches of the Whitworth series."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

from ..model import Thread

# By series and size. The sizes above 2 in BSW and 1-1/2 in BSF are FreeCAD's alone.
# fmt: off
WHITWORTH_TPI: dict[str, dict[str, float]] = {
    "BSW": {
        "1/8": 40, "3/16": 24, "1/4": 20, "5/16": 18, "3/8": 16, "7/16": 14, "1/2": 12, "9/16": 12, "5/8": 11,
        "11/16": 11, "3/4": 10, "7/8": 9, "1": 8, "1-1/8": 7, "1-1/4": 7, "1-1/2": 6, "1-3/4": 5, "2": 4.5,
        "2-1/4": 4, "2-1/2": 4, "2-3/4": 3.5, "3": 3.5, "3-1/4": 3.25, "3-1/2": 3.25, "3-3/4": 3, "4": 3,
        "4-1/2": 2.875, "5": 2.75, "5-1/2": 2.625, "6": 2.5,
    },
    "BSF": {
        "3/16": 32, "7/32": 28, "1/4": 26, "9/32": 26, "5/16": 22, "3/8": 20, "7/16": 18, "1/2": 16, "9/16": 16,
        "5/8": 14, "11/16": 14, "3/4": 12, "7/8": 11, "1": 10, "1-1/8": 9, "1-1/4": 9, "1-3/8": 8, "1-1/2": 8,
        "1-5/8": 8, "1-3/4": 7, "2": 7, "2-1/4": 6, "2-1/2": 6, "2-3/4": 6, "3": 5, "3-1/4": 5, "3-1/2": 4.5,
        "3-3/4": 4.5, "4": 4.5, "4-1/4": 4,
    },
}
# fmt: on


@dataclass(frozen=True)
class ThreadForm:
    """A V between two flats."""

    angle: float  # between the flanks
    depth: float  # from the major to the basic minor radius
    truncation: float  # from the V's point to the major radius
    rounding: float = 0.0  # of that depth, what lies below the end of the straight flank

    @property
    def flank_slope(self) -> float:
        """How far a flank goes along the axis for each unit of radius."""
        return math.tan(math.radians(self.angle / 2))

    @property
    def root_width(self) -> float:
        """Of the groove, at the major diameter."""
        return 2 * self.truncation * self.flank_slope


SIXTY_DEGREE = ThreadForm(60.0, 0.541266, 0.866025 / 8)  # ISO 68-1 and unified
NPT = ThreadForm(60.0, 0.8, (0.866025 - 0.8) / 2)
WHITWORTH = ThreadForm(55.0, 0.640327, 0.960491 / 6, 0.137329 * (1 - math.sin(math.radians(27.5))))


def form_of(thread: Thread) -> ThreadForm:
    """As its designation says."""
    if thread.designation.endswith("NPT"):
        return NPT
    return WHITWORTH if re.search(r"^(G|Rc)[0-9]|BS[WF]$", thread.designation) else SIXTY_DEGREE


def basic_minor(thread: Thread) -> float:
    """The smallest minor diameter that any class allows."""
    return thread.major - 2 * form_of(thread).depth * thread.pitch
