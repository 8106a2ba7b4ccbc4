"""The catalogue as a designer narrows it: a type of hole, a kind of that type, metric or inch, and a size."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal

from ..errors import HoleError
from ..i18n import noop
from ..standards.designations import Size
from ..vocabulary import Unit
from .registry import KINDS, kind_named

HoleType = Literal["countersunk", "counterbored", "clearance", "threaded", "fit", "insert"]

TYPE_LABELS: dict[HoleType, str] = {
    "countersunk": noop("Countersunk"),
    "counterbored": noop("Counterbored"),
    "clearance": noop("Clearance"),
    "threaded": noop("Threaded"),
    "fit": noop("Fit"),
    "insert": noop("Insert"),
}


def type_of_kind(kind: str) -> HoleType:
    """It follows from what the kind can do, so a new kind needs no entry here."""
    entry = kind_named(kind)
    if entry.centres_head:
        return "countersunk"
    if entry.takes_insert:
        return "insert"
    if entry.is_tapped:
        return "threaded"
    if entry.family == "any":
        return "fit"
    # A MAP 1753 seat only clears the fillet: the head stands on the face, as over any clearance hole.
    return "counterbored" if "recess" in entry.options else "clearance"


def kinds_of_type(hole_type: HoleType) -> list[str]:
    """The everyday one first."""
    kinds = [kind for kind in KINDS if type_of_kind(kind) == hole_type]
    return sorted(kinds, key=lambda kind: KINDS[kind].clears_fillet)


def system_of(kind: str, size: str) -> Unit | None:
    """Whether a size is metric or inch. None if it cannot be read."""
    read = _read(kind, size)
    return None if read is None else read.units


def nearest_size(kind: str, size: str, sizes: Sequence[str]) -> str:
    """Of `sizes`, the first that is as near as any in diameter: the coarse thread, where there are several."""
    wanted = _read(kind, size)
    diameter = 6.0 if wanted is None else wanted.diameter
    gaps = {name: abs(read.diameter - diameter) for name in sizes if (read := _read(kind, name))}
    return min(gaps, key=gaps.__getitem__)


def _read(kind: str, size: str) -> Size | None:
    entry = kind_named(kind)
    try:
        return entry.read_size(size)
    except HoleError:
        return None
