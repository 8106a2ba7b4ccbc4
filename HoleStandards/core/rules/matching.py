"""Which size suits an existing bore, and which size mates with another hole."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import Any

from ..errors import HoleError
from ..i18n import tr
from ..model import DRILL_POINT_ANGLE, FLAT_BOTTOM, INCH, Hole
from ..quantities import DIAMETER_RANGE, checked_number, is_multiple, short
from ..standards.bundled import SPECS, bundled_sizes
from ..standards.designations import read_size, screw_name
from ..standards.figures import Figures
from ..vocabulary import Unit
from .build import build, canonical_size, make_request
from .option_values import checked_options
from .registry import kind_named
from .request import Kind

_SAME = 0.013  # half a thousandth of an inch: drills are often modelled at three places
_NEAR = 0.1
_UNUSUAL_SERIES = ("fine", "UNEF", "BSW", "BSF")


def sizes_for_bore(kind: str, diameter: float, **options: Any) -> list[tuple[str, dict[str, Any]]]:
    """Sizes whose bore suits `diameter`, best first, each with the further options that make it suit."""
    found = kind_named(kind)
    diameter = checked_number(diameter, (0.0, float("inf")), "diameter")
    given = checked_options(found, options)
    if not DIAMETER_RANGE[0] <= diameter <= DIAMETER_RANGE[1]:
        return []
    units = _drawn_in(diameter)
    if found.family == "any":
        typed = f"{diameter / INCH:.6f} in" if units == "in" else round(diameter, 5)
        return [(canonical_size(kind, typed), {})]
    ranked = []
    for size in found.sizes(given.get("table", "")):
        fitting = []
        is_later = any(map(SPECS[found.table].gives_way, Figures().find(found.table, size, given.get("table", ""))))
        for order, (hole, extra) in enumerate(_variants(found, size, given)):
            # A size that was bundled later is proposed only for its very drill, so other bores get what they got.
            if is_later and (hole.units != units or abs(hole.diameter - diameter) > _SAME):
                continue
            if (more := _options_to_suit(hole, diameter)) is not None:
                gap = round(abs(hole.diameter - diameter), 3)
                rank = (gap > 0.001, hole.units != units, gap > _SAME, _is_unusual(size), gap, _preference(hole, order))
                fitting.append((rank, size, extra | more))
        ranked += sorted(fitting, key=lambda entry: entry[0])[:1]
    return [(size, extra) for _, size, extra in sorted(ranked, key=lambda entry: entry[0])]


def ending_to_keep(existing: Hole, usual: Hole, given: Collection[str]) -> dict[str, Any]:
    """The options that end a reworked hole as `existing` ends. `usual` is the new hole without them."""
    if "end" in given or "depth" in given or "up_to" in given:
        return {}
    if existing.depth is None:
        if existing.end != usual.end or "thread_depth" in given:
            return {"end": existing.end}
        return {}
    ending: dict[str, Any] = {"depth": existing.depth}
    # An insert that needs more depth than there is gets it.
    insert_length = usual.fastener and usual.fastener.length
    if insert_length and usual.depth and existing.depth < insert_length:
        ending["depth"] = usual.depth
    if "point_angle" in given or "flat_bottom" in given:
        return ending
    if existing.point_angle == FLAT_BOTTOM:
        ending["flat_bottom"] = True
    elif existing.point_angle != DRILL_POINT_ANGLE:
        ending["point_angle"] = existing.point_angle
    return ending


def mating_size(source_hole: Hole, kind: str) -> str:
    """The size of `kind` that takes the same screw or pin."""
    target, source = kind_named(kind), kind_named(source_hole.kind)
    if source_hole.size and source.family == target.family:
        return source_hole.size
    if "pipe" in (source.family, target.family):
        raise HoleError(tr("A pipe thread shares no fastener with another kind of hole. Give the size."), "size")
    if source_hole.thread:
        name = source_hole.thread.designation
    elif source.family == "any":
        name = _screw_cleared_by(source_hole) or screw_name(round(source_hole.diameter, 5), source_hole.units)
    else:
        name = source_hole.size
    if target.family != "any":
        return read_size(target.family, name).name
    screw = read_size("screw", name)
    return canonical_size(kind, screw.diameter if screw.units == "mm" else f"{short(screw.diameter / INCH, 6)} in")


def _screw_cleared_by(bore: Hole) -> str | None:
    """A plain 4.5 mm hole is for an M4 screw, not an M4.5. Only screws that are made with a socket cap count."""
    if bore.fastener is not None:
        return None
    for size, fit in sizes_for_bore("clearance", bore.diameter):
        clearance = build(make_request("clearance", size, fit, Figures()))
        is_usual = clearance.units == bore.units and size in bundled_sizes("socket-cap")
        if is_usual and abs(clearance.diameter - bore.diameter) <= _SAME:
            return size
    return None


def _variants(kind: Kind, size: str, given: dict[str, Any]) -> Iterator[tuple[Hole, dict[str, Any]]]:
    """The size's bore with each fit or insert that the caller has left open, the default first."""
    request = make_request(kind.name, size, given, Figures())
    extras: list[dict[str, Any]] = [{}]
    if "fit" in kind.options and "fit" not in given:
        extras += [{"fit": fit} for fit in kind.choices(request)["fit"][1:]]
    if "series" in kind.options:
        for row in request.rows():
            series, length = row.text("series"), row.needed("length")
            if given.get("series", series) == series and given.get("length", length) == length:
                extras.append({"series": series, "length": length})
    for extra in extras:
        try:
            yield kind.rule(replace(request, given=given | extra)), extra
        except HoleError:
            # An option, such as a thread class, can rule a size out.
            continue


def _drawn_in(diameter: float) -> Unit:
    """Inches if the diameter is a round number of them and not of millimetres."""
    is_round_in_inches = is_multiple(diameter, INCH / 64) or is_multiple(diameter, INCH / 2000)
    return "in" if is_round_in_inches and not is_multiple(diameter, 0.05) else "mm"


def _options_to_suit(hole: Hole, bore: float) -> dict[str, Any] | None:
    """None if the hole cannot be made from this bore."""
    gap = hole.diameter - bore
    if abs(gap) <= _SAME:
        return {}
    limits = hole.thread.minor_limits if hole.thread else None
    if hole.fit and hole.fastener:
        suits = hole.fastener.diameter - _SAME <= bore <= hole.diameter + _NEAR
    elif hole.clinch and hole.limits:
        suits = hole.limits[0] - _NEAR <= bore <= hole.limits[1]
    elif limits:
        suits = limits[0] - _SAME <= bore <= limits[1] + _SAME
    else:
        suits = abs(gap) <= _NEAR and (hole.thread is None or bore < hole.thread.major)
    if not suits:
        return None
    # Cutting cannot make a bore smaller, so one that is a little too large is taken as it is.
    return {} if gap > 0 else {"diameter": bore}


def _preference(hole: Hole, order: int) -> float:
    """Several sizes of self-clinching fastener share a hole. The largest, which is the strongest, comes first."""
    return -hole.clinch.thread.major if hole.clinch else order


def _is_unusual(size: str) -> bool:
    return any(row.text("series") in _UNUSUAL_SERIES for row in Figures().find("tapped", size))
