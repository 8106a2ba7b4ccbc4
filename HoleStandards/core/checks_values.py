"""What the hole checks are given and what they hand back. Lengths are mm."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

from .model import FLAT_BOTTOM, INCH, Hole
from .quantities import short

# Closer to a threshold than this counts as meeting it.
SLACK = 1e-3


@dataclass(frozen=True)
class Finding:
    """A warning about one hole. Programs read `code`, people `message`."""

    code: str
    message: str
    measured: float | None = None
    needed: float | None = None
    position: Any = None  # a FreeCAD.Vector, in the coordinates of the checked shape
    faces: tuple[str, ...] = ()  # of that shape; none where the hole is missing


@dataclass(frozen=True)
class Thresholds:
    """Rules of thumb, not figures of any standard."""

    edge_ratio: float = 1.5  # bore diameters from the centre to an edge
    countersink_share: float = 2 / 3  # of the wall
    engagement_ratio: float = 1.0  # screw diameters
    floor_ratio: float = 0.25  # bore diameters under a blind hole
    least_floor: float = 1.0
    tool_room_ratio: float = 2.0  # screw diameters over a face, besides the thickness that the screw passes
    largest_screw_hole: float = 30.0  # a plain hole above this is a bore or a pocket

    def is_bore(self, hole: Hole) -> bool:
        """Whether it is too large or too shallow for a screw: a bearing's bore, or a round pocket."""
        is_pocket = hole.depth is not None and hole.depth < hole.diameter / 2 and hole.point_angle >= FLAT_BOTTOM
        return is_plain(hole) and (hole.diameter > self.largest_screw_hole or is_pocket)

    def edge_distance(self, hole: Hole, in_sleeve: bool) -> float:
        """The rule is for holes that carry a fastener, which a large bore and the inside of a tube do not."""
        exempt = self.is_bore(hole) or (in_sleeve and is_plain(hole))
        return 0.0 if exempt else self.edge_ratio * hole.diameter

    def floor(self, hole: Hole) -> float:
        return max(self.least_floor, 0.0 if self.is_bore(hole) else self.floor_ratio * hole.diameter)


class Breakout(NamedTuple):
    edge: float  # from the axis
    radius: float  # of the bore or seat that it cuts into


class Room(NamedTuple):
    """The cylinder over a face that a screw and its tool need."""

    radius: float
    height: float


class Obstruction(NamedTuple):
    distance: float  # from the axis
    ceiling: float | None  # the height of what hangs over the face, if anything does
    room: Room


@dataclass(frozen=True)
class Surroundings:
    """The material round one hole. None means that nothing lies within the threshold."""

    wall: float  # from the face that seats are measured from to the far face, or to a blind hole's end
    edge: float | None = None
    breakout: Breakout | None = None
    floor: float | None = None  # zero or less where a blind hole has come through
    wall_under_seat: float | None = None  # set where only a part of the seat has come through
    obstruction: Obstruction | None = None
    in_sleeve: bool = False
    is_first_wall: bool = True  # of those that one hole passes through


@dataclass(frozen=True)
class Wording:
    """Writes lengths in the reader's unit."""

    units: str = "mm"

    def number(self, length: float) -> str:
        number = short(length / INCH) if self.units == "in" else short(length, 3)
        return "0" if number == "-0" else number

    def length(self, length: float) -> str:
        return f"{self.number(length)} {self.units}"

    def point(self, point: Any) -> str:
        return f"({', '.join(map(self.number, point))})"

    def finding(self, code: str, text: str, measured: float, needed: float, **lengths: float) -> Finding:
        """Fills in `text`, whose fields are `measured`, `needed` and the names of the other lengths."""
        fields = {"measured": measured, "needed": needed, **lengths}
        message = text.format(**{name: self.length(value) for name, value in fields.items()})
        return Finding(code, message, measured, needed)


def is_plain(hole: Hole) -> bool:
    """Whether nothing is known of what goes into the hole."""
    return hole.fastener is None and hole.thread is None
