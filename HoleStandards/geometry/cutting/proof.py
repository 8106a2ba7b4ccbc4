"""Finds the holes that can be stitched in without a boolean, and proves it.

Take a cylinder a little wider than the hole's widest part, over all of its length. If its top lies within one
planar face, its bottom within another (unless the hole is blind), and no other face and no other hole comes into
it, then it holds nothing but material. Subtracting the hole can then only add its wall and its rims.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from FreeCAD import Rotation

from ...core import profile
from ...core.model import FLAT_BOTTOM
from . import spatial, tools
from .drilling import Axis, Drilling, vector
from .plan import Plan, cut_as
from .stock import ON_FACE, Stock
from .surfaces import PlaneSheet, sheet_of
from .tools import Form

# Nothing may come nearer to a stitched hole than this plus the stock's own tolerance, in mm.
CLEARANCE = 0.01


def plain_holes(stock: Stock, drillings: Sequence[Drilling], stock_rotation: Rotation) -> dict[int, Plan]:
    """Plans, by identity, for the holes that meet nothing of the stock but their entry and exit faces."""
    alike = defaultdict(list)
    for drilling in drillings:
        direction = drilling.direction
        heading = round(direction.x, 12), round(direction.y, 12), round(direction.z, 12)
        alike[heading, drilling.hole, id(drilling.up_to), drilling.clear_head].append(drilling)
    margin = CLEARANCE + 2 * max(solid.getTolerance(1) for solid in stock.solids)
    return {
        plan.identity: plan
        for group in alike.values()
        for plan in _prove(stock, group, Axis.of(group[0], stock_rotation).frame, margin)
    }


def clear_of_each_other(plans: Sequence[Plan]) -> np.ndarray:
    """For each plan, whether it has a proved wall that no other hole comes near."""
    origins, along = np.array([plan.axis.origin for plan in plans]), np.array([plan.axis.frame[2] for plan in plans])
    forms = [plan.wall or plan.form for plan in plans]
    sizes = {id(form): form for form in forms}
    measured = {key: (form.lead_in, form.bottom, tools.widest_radius(form.hole)) for key, form in sizes.items()}
    above, below, radii = np.array([measured[id(form)] for form in forms]).T
    starts, ends, radii = origins - above[:, None] * along, origins + below[:, None] * along, radii + CLEARANCE / 2
    clear = np.array([plan.wall is not None for plan in plans])
    proved = np.flatnonzero(clear)
    low, high = spatial.boxes_around(starts, ends, radii)
    own, other = spatial.overlaps((low[proved], high[proved]), (low, high))
    own = proved[own]
    own, other = own[own != other], other[own != other]
    apart = spatial.distance_between_segments(starts[own], ends[own], starts[other], ends[other])
    clear[own[apart <= radii[own] + radii[other]]] = False
    return clear


def _prove(stock: Stock, group: list[Drilling], frame: np.ndarray, margin: float) -> Iterator[Plan]:
    """For holes that differ only in where they are."""
    first, along = group[0], frame[2]
    hole = cut_as(first)
    points = np.array([(each.position.x, each.position.y, each.position.z) for each in group])
    entries, offsets = stock.first_planes(points, along, -along, (-ON_FACE, ON_FACE))
    rows = np.flatnonzero(entries >= 0)
    if not len(rows):
        return
    entries, points = entries[rows], points[rows] + np.outer(offsets[rows], along)

    if hole.depth is not None:
        exits, lengths = np.full(len(rows), -1), np.full(len(rows), Form(hole).bottom)
        sound = np.ones(len(rows), bool)
    else:
        exits, lengths = stock.first_planes(points, along, along, (margin, np.inf))
        sound = (exits >= 0) & (stock.shells[exits] == stock.shells[entries])
        if first.up_to is not None:
            last = sheet_of(first.up_to)
            if not isinstance(last, PlaneSheet) or not last.is_square_to(along):
                return
            wanted = (last.origin - points) @ along
            stops_short = (wanted < lengths - margin) & (not hole.far_seats)
            sound = stops_short | (sound & (np.abs(wanted - lengths) < ON_FACE))
            exits, lengths = np.where(stops_short, -1, exits), np.where(stops_short, wanted, lengths)
        sound &= lengths > profile.seats_depth(hole.near_seats) + profile.seats_depth(hole.far_seats) + margin
    rows, points, entries, exits, lengths = (each[sound] for each in (rows, points, entries, exits, lengths))

    through_all = hole.end == "through" and first.up_to is None
    above = stock.size if first.clear_head else 0.0
    depths = np.column_stack([np.full(len(rows), -above - margin), lengths + (stock.size if through_all else margin)])
    clear = _clear_of_stock(stock, frame, points, tools.widest_radius(hole) + margin, depths, entries, exits)

    forms: dict[tuple[float, bool], tuple[Form, Form]] = {}
    for row, point, entry, exit_face, length in zip(
        *(each[clear] for each in (rows, points, entries, exits, lengths.round(9))), strict=True
    ):
        key = float(length), bool(exit_face < 0)
        if key not in forms:
            has_floor = exit_face < 0 and hole.depth is None
            wall = Form(replace(hole, depth=key[0], point_angle=FLAT_BOTTOM) if has_floor else hole, key[0])
            # A pattern may carry the tool to a thicker place, where it must still go through.
            tool_length = stock.size if through_all and not hole.far_seats else key[0]
            forms[key] = wall, replace(wall, length=tool_length, lead_in=above)
        wall, form = forms[key]
        yield Plan(group[row].identity, Axis(point, frame), form, int(entry), int(exit_face), key[0], wall=wall)


def _clear_of_stock(
    stock: Stock,
    frame: np.ndarray,
    points: np.ndarray,
    radius: float,
    depths: np.ndarray,
    entries: np.ndarray,
    exits: np.ndarray,
) -> np.ndarray:
    """Which cylinders meet no edge of their entry and exit faces, and no other face at all."""
    along, clear = frame[2], np.ones(len(points), bool)
    local = points @ frame.T
    low, high = local - (radius, radius, 0), local + (radius, radius, 0)
    low[:, 2] += depths[:, 0]
    high[:, 2] += depths[:, 1]
    for face, rows in spatial.grouped(*spatial.overlaps((low, high), spatial.boxes_in_frame(stock.boxes, frame))[::-1]):
        sheet, rows = stock.sheets[face], rows[clear[rows]]
        if isinstance(sheet, PlaneSheet) and sheet.is_square_to(along):
            depth = (sheet.origin - points[rows]) @ along
            rows = rows[(depth >= depths[rows, 0]) & (depth <= depths[rows, 1])]
            spots = sheet.spots(points[rows])
            clear[rows[sheet.outline.is_near(spots, radius)]] = False
            strange = (entries[rows] != face) & (exits[rows] != face)
            clear[rows[strange][sheet.outline.encloses(spots[strange])]] = False
        else:
            for row in rows[sheet.least_distance(points[rows], along) <= radius]:
                clear[row] = not stock.touches(face, Axis(points[row], frame), radius, *depths[row])
    if len(stock.solids) > 1:
        _exclude_buried(stock, points, entries, clear)
    return clear


def _exclude_buried(stock: Stock, points: np.ndarray, entries: np.ndarray, clear: np.ndarray) -> None:
    """The solids of a compound may overlap, and a hole deep inside a second one meets none of its faces."""
    for row, owner in zip(*spatial.overlaps((points, points), spatial.boxes_of(stock.solids)), strict=True):
        if clear[row] and owner != stock.owners[entries[row]]:
            clear[row] = not stock.solids[owner].isInside(vector(points[row]), ON_FACE, True)
