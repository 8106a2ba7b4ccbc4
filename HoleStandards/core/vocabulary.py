"""The closed sets of words: ends, seats, layouts, roles, units, styles and severities.

Each is a `Literal` of plain strings, because scripts pass and compare them, and documents, element names and macros
keep them. mypy refuses a misspelt word wherever it is passed or compared. It does not look
into the tuple after an `in`; tests/core/test_vocabulary.py does.
"""

from __future__ import annotations

from typing import Literal, get_args

Unit = Literal["mm", "in"]
UNITS: tuple[Unit, ...] = get_args(Unit)

CalloutStyle = Literal["ASME", "ISO"]
STYLES: tuple[CalloutStyle, ...] = get_args(CalloutStyle)

# "next" stops where the hole first comes out, though there is material beyond.
HoleEnd = Literal["through", "next", "blind"]
ENDS: tuple[HoleEnd, ...] = get_args(HoleEnd)

# A feature can also end its holes at a face, which makes each of them one of the above.
FeatureEnd = Literal["through", "blind", "next", "face"]
FEATURE_ENDS: tuple[FeatureEnd, ...] = get_args(FeatureEnd)

HoleOutline = Literal["round", "slot", "curved-slot", "teardrop"]

ClinchPart = Literal["nut", "stud", "standoff"]

Side = Literal["near", "far"]
SIDES: tuple[Side, ...] = get_args(Side)

# By rank: the seat that carries the fastener comes before those that only make room for it.
# A step is a cylinder with no floor: it runs out in its drill's point or in a taper. A seal is a port's first cone.
SeatKind = Literal["countersink", "counterbore", "nut-pocket", "spotface", "step", "taper", "seal", "point", "chamfer"]
SEAT_KINDS: tuple[SeatKind, ...] = get_args(SeatKind)

# What a segment of a hole's half section belongs to. Only a cutter has a mouth, a roof and a tail.
WallPart = Literal[SeatKind, "bore", "bottom", "mouth", "roof", "tail"]

# What places a feature's holes.
Layout = Literal["centre", "points", "sketch", "references", "edges", "grid", "circle", "mating", "cylinder"]
LAYOUTS: tuple[Layout, ...] = get_args(Layout)

# How a size is spelled: M6 or #10; M6x1 or #10-32; G1/4; or any diameter.
SizeFamily = Literal["screw", "thread", "pipe", "any"]

# What a kind of hole is for: a screw passes through it, or is held by its thread or its insert; it grips a pin;
# it seals a pipe fitting; or nothing is known.
Purpose = Literal["passes-screw", "holds-screw", "grips-pin", "seals-pipe", "unknown"]

# The worst first. With an error, the part or the joint will not work.
Severity = Literal["error", "warning", "advice"]
