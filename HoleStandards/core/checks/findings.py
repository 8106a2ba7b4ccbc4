"""What the hole checks are given and what they hand back. Lengths are mm."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Final, NamedTuple

from ..i18n import noop
from ..model import FLAT_BOTTOM, INCH, Hole
from ..quantities import places_for, short
from ..vocabulary import Severity, Unit
from .purpose import is_bearing_seat, is_plain, takes_a_screw

# Closer to a limit than this counts as meeting it.
SLACK = 1e-3
# A rule of thumb is met within this, which covers figures rounded from inches and the error of facets.
HAIR = 0.04

ERROR: Final = "error"
WARNING: Final = "warning"
ADVICE: Final = "advice"
SEVERITIES: dict[Severity, str] = {ERROR: noop("Error"), WARNING: noop("Warning"), ADVICE: noop("Advice")}

# A wall this thick is not weak, however wide the hole, unless a screw is known to load it.
_STOUT_WALL = 2.0


@dataclass(frozen=True)
class Finding:
    """A fault in one hole. Programs read `code`, people `message`."""

    code: str
    message: str
    measured: float | None = None
    needed: float | None = None
    position: Any = None  # a FreeCAD.Vector, in the coordinates of the checked shape
    faces: tuple[str, ...] = ()  # of that shape; none where the hole is missing
    severity: Severity = WARNING
    features: tuple[str, ...] = ()  # Names of the objects that made its holes, where they are known
    likeness: str = field(default="", compare=False, repr=False)  # the message without its places and figures


@dataclass(frozen=True)
class Thresholds:
    """Rules of thumb, not figures of any standard."""

    edge_ratio: float = 1.5  # bore diameters from the centre to an edge, as advice
    countersink_share: float = 2 / 3  # of the wall
    engagement_ratio: float = 1.0  # screw diameters
    floor_ratio: float = 0.25  # bore diameters under a blind hole
    least_floor: float = 1.0
    tool_room_ratio: float = 2.0  # screw diameters over a face, besides the thickness that the screw passes
    largest_screw_hole: float = 30.0  # a plain hole above this is a bore or a pocket
    wall_ratio: float = 0.25  # diameters of the bore or thread, left between it and an edge
    least_wall: float = 0.5
    edge_advice: bool = False

    def is_bore(self, hole: Hole) -> bool:
        """Whether it is too large or too shallow for a screw: a bearing's bore, or a round pocket."""
        is_pocket = hole.depth is not None and hole.depth < hole.diameter / 2 and hole.point_angle >= FLAT_BOTTOM
        return is_plain(hole) and (hole.diameter > self.largest_screw_hole or is_pocket)

    def spares_wall(self, hole: Hole, in_sleeve: bool) -> bool:
        """The edge rules are for holes that may carry a fastener, which a large bore and a tube's inside do not."""
        return self.is_bore(hole) or (in_sleeve and is_plain(hole))

    def wall(self, hole: Hole, diameter: float) -> float:
        """The thinnest sound wall beside its bore or its thread, whichever has this diameter."""
        share = self.wall_ratio * diameter
        return max(self.least_wall, share if takes_a_screw(hole) else min(share, _STOUT_WALL))

    def advised_edge(self, hole: Hole) -> float:
        """The customary distance from its centre to an edge; zero unless that advice is switched on."""
        return self.edge_ratio * hole.diameter if self.edge_advice else 0.0

    def floor(self, hole: Hole) -> float:
        """The thinnest sound floor under a blind hole."""
        is_wide = self.is_bore(hole) or is_bearing_seat(hole, hole.depth or 0.0)
        return max(self.least_floor, 0.0 if is_wide else self.floor_ratio * hole.diameter)


class Breakout(NamedTuple):
    """An edge of the part, measured against one step of the hole."""

    edge: float  # from the axis
    radius: float  # of the bore or seat that it cuts into, or passes


class HeadRoom(NamedTuple):
    """The cylinder over a face that a screw and its tool need."""

    radius: float
    height: float


class Obstruction(NamedTuple):
    """Material in the room that a head and its tool need."""

    distance: float  # from the axis
    ceiling: float | None  # the height of what hangs over the face, if anything does
    room: HeadRoom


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
    thread_edge: float | None = None  # the nearest edge beside the threaded length
    seat_edge: Breakout | None = None  # the edge that leaves the thinnest wall round a recess
    point_wall: float | None = None  # left beyond a teardrop's point


@dataclass(frozen=True)
class Wording:
    """Writes lengths in the reader's unit."""

    units: Unit = "mm"

    def number(self, length: float, places: int = 2) -> str:
        """Without the unit. What is measured on facets is out by some thousandths of a mm, so those are left off."""
        number = short(length / INCH) if self.units == "in" else short(length + 1e-9, places)
        return "0" if number == "-0" else number

    def length(self, length: float, places: int = 2) -> str:
        """With the unit."""
        return f"{self.number(length, places)} {self.units}"

    def point(self, point: Any) -> str:
        """In brackets, without the unit."""
        return f"({', '.join(map(self.number, point))})"

    def finding(
        self, code: str, severity: Severity, text: str, measured: float, needed: float, **lengths: float
    ) -> Finding:
        """Fills in `text`, whose fields are `measured`, `needed` and the names of the other lengths."""
        fields = {"measured": measured, "needed": needed, **lengths}
        # The limits of a class are a standard's own figures.
        places = 3 if "high" in lengths else places_for(measured, needed, lengths.get("short", 0.0))
        message = text.format(**{name: self.length(value, places) for name, value in fields.items()})
        return Finding(code, message, measured, needed, severity=severity, likeness=text)
