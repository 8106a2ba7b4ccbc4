"""Finds the holes that can be stitched in without a boolean, and proves it.

Take a cylinder a little wider than the hole's widest part, over all of its length. Suppose that the only faces in it
are planar ones that span it squarely, with no edge inside it, and that no other hole comes into it. Then it holds
plain slabs of material, and subtracting the hole can only add the hole's wall and a rim in each of those faces.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from typing import NamedTuple

import numpy as np
from FreeCAD import Rotation

from ....core import profile
from ....core.model import FLAT_BOTTOM, Hole
from ....core.quantities import DIAMETER_RANGE
from ....core.vocabulary import SIDES
from ...kernel.boxes import Boxes, boxes_around, boxes_in_frame, boxes_of, touching
from ...kernel.frames import Axis
from ...kernel.groups import grouped
from ...kernel.patches import PlanePatch, patch_of
from ...kernel.tolerances import ON_FACE, PARALLEL
from ...kernel.vectors import distance_between_segments, dots, stations_along, vector
from .. import tools
from ..drilling import Drilling, axis_of
from ..plan import Plan, cut_as
from ..stock import SquareCrossings, Stock
from ..tools import Form

# Nothing may come nearer to a stitched hole than this plus the stock's own tolerance, in mm.
CLEARANCE = 0.01

_MOST_WALLS = 8


def plain_holes(stock: Stock, drillings: Sequence[Drilling], stock_rotation: Rotation) -> dict[int, Plan]:
    """Plans, by identity, for the holes that meet nothing of the stock but planar faces square to them."""
    alike = defaultdict(list)
    for drilling in drillings:
        direction = drilling.direction
        heading: tuple[float, ...] = round(direction.x, 12), round(direction.y, 12), round(direction.z, 12)
        if drilling.hole.nut_trap is not None:
            continue  # its channel leaves the cylinder
        if drilling.sideways is not None:
            heading += tuple(round(part, 12) for part in drilling.sideways)
        hole = drilling.hole, drilling.hole.modelled, drilling.hole.thread_clearance
        alike[heading, hole, id(drilling.up_to), drilling.clear_head, drilling.rims_outward].append(drilling)
    margin = margin_in(stock)
    plans = {}
    for group in alike.values():
        for plan in _prove(stock, group, axis_of(group[0], stock_rotation).frame, margin):
            plans[plan.identity] = plan
    return plans


def margin_in(stock: Stock) -> float:
    """How near anything of the stock may come to a hole that is stitched or copied, in mm."""
    return CLEARANCE + 2 * float(max(solid.getTolerance(1) for solid in stock.solids))


def clear_of_each_other(plans: Sequence[Plan]) -> np.ndarray:
    """For each plan, whether it has a proved wall that no other hole comes near."""
    clear = np.array([plan.wall is not None for plan in plans])
    if len(plans) > 1:
        envelopes = Envelopes.of([(plan.axis, plan.wall or plan.form) for plan in plans])
        own, other = envelopes.contacts(np.flatnonzero(clear))
        if len(own) and any(plan.form.hole.travel for plan in plans):
            own = own[_slots_meet(plans, envelopes.radii, own, other)]
        clear[own] = False
    return clear


def _slots_meet(plans: Sequence[Plan], radii: np.ndarray, own: np.ndarray, other: np.ndarray) -> np.ndarray:
    """Which of the pairs whose envelopes meet may really do so. Parallel slots can lie closer than they are long."""
    origins, frames = np.array([plan.axis.origin for plan in plans]), np.array([plan.axis.frame for plan in plans])
    halves = np.array([plan.form.hole.travel / 2 for plan in plans])
    runs, along = frames[:, 0] * halves[:, None], frames[own, 2]
    offsets = origins[other] - origins[own]
    offsets -= dots(offsets, along)[:, None] * along
    apart = distance_between_segments(-runs[own], runs[own], offsets - runs[other], offsets + runs[other])
    is_parallel = np.linalg.norm(np.cross(along, frames[other, 2]), axis=1) < PARALLEL
    widths = radii - halves
    return np.asarray(~is_parallel | (apart <= widths[own] + widths[other] + CLEARANCE))


class Envelopes(NamedTuple):
    """The cylinders that hold the holes' tools, a row each."""

    starts: np.ndarray
    ends: np.ndarray
    radii: np.ndarray

    @classmethod
    def of(cls, holes: Sequence[tuple[Axis, Form]]) -> Envelopes:
        """The envelope of each tool, from its axis and its form."""
        origins = np.array([axis.origin for axis, _ in holes])
        along = np.array([axis.frame[2] for axis, _ in holes])
        forms = {id(form): form for _, form in holes}
        measured = {key: (form.lead_in, form.bottom, tools.widest_radius(form.hole)) for key, form in forms.items()}
        above, below, radii = np.array([measured[id(form)] for _, form in holes]).T
        return cls(origins - above[:, None] * along, origins + below[:, None] * along, radii)

    def contacts(self, among: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Pairs of rows that may come within the clearance of each other, the first of each from `among`."""
        starts, ends, radii = self.starts, self.ends, self.radii + CLEARANCE / 2
        low, high = boxes_around(starts, ends, radii)
        own, other = touching((low[among], high[among]), (low, high))
        own = among[own]
        own, other = own[own != other], other[own != other]
        apart = distance_between_segments(starts[own], ends[own], starts[other], ends[other])
        meeting = apart <= radii[own] + radii[other]
        return own[meeting], other[meeting]

    def boxes(self, frame: np.ndarray, margin: float) -> Boxes:
        """In the coordinates that the rows of `frame` measure, which need not be square to each other."""
        starts, ends, scales = self.starts @ frame.T, self.ends @ frame.T, np.linalg.norm(frame, axis=1)
        along = (ends - starts) / np.linalg.norm(self.ends - self.starts, axis=1, keepdims=True)
        reach = self.radii[:, None] * np.sqrt(np.maximum(scales**2 - along**2, 0)) + margin * scales
        return np.minimum(starts, ends) - reach, np.maximum(starts, ends) + reach


def _prove(stock: Stock, group: list[Drilling], frame: np.ndarray, margin: float) -> Iterator[Plan]:
    """For holes that differ only in where they are."""
    first, along = group[0], frame[2]
    hole = cut_as(first)
    points = np.array([(each.position.x, each.position.y, each.position.z) for each in group])
    through_all = hole.end == "through" and first.up_to is None
    faces, depths = _faces_ahead(stock.square_crossings(points, frame), _MOST_WALLS if through_all else 1, margin)
    rows = np.flatnonzero(faces[:, 0] >= 0)
    if not len(rows):
        return
    faces, offsets = faces[rows], depths[rows, :1]
    points, depths = points[rows] + offsets * along, depths[rows] - offsets
    floors = _floors(first, points, along, depths[:, 1], margin)
    has_floor = np.isfinite(floors)
    faces[has_floor, 1:] = -1
    lengths = np.where(has_floor, floors, np.where(faces < 0, 0, depths).max(1))

    sound = ~np.isnan(floors) & ((faces < 0) | (stock.shells[faces] == stock.shells[faces[:, :1]])).all(1)
    above = stock.size if first.clear_head else 0.0
    reach = np.column_stack([np.full(len(rows), -above - margin), lengths + (stock.size if through_all else margin)])
    # A hole with no square exit is given no length, and no more thought.
    sound &= lengths > 0
    sound[sound] = _outline_is_clear(stock, frame, hole, margin, points[sound], reach[sound], faces[sound])

    @cache
    def forms(rims: tuple[float, ...], length: float) -> tuple[Form, Form] | None:
        wall = _wall(hole, rims, length, margin)
        if wall is None:
            return None
        wall = replace(wall, rims_outward=first.rims_outward)
        # A pattern may carry the tool to a thicker place, where it must still go through.
        tool_length = stock.size if through_all and not tools.is_cut_to_length(hole) else length
        return wall, replace(wall, length=tool_length, lead_in=above, gaps=(), has_sunk_rim=first.clear_head)

    columns = (each[sound].tolist() for each in (rows, faces, depths.round(9), lengths.round(9), has_floor))
    for point, row, own, rims, length, is_blind in zip(points[sound], *columns, strict=True):
        pierced = tuple(face for face in own if face >= 0)
        found = forms(tuple(rims[: len(pierced)]), length) if is_blind or len(pierced) % 2 == 0 else None
        if found:
            ends = pierced[0], -1 if is_blind else pierced[-1]
            yield Plan(group[row].identity, Axis(point, frame), found[1], *ends, length, wall=found[0], pierced=pierced)


def _outline_is_clear(
    stock: Stock,
    frame: np.ndarray,
    hole: Hole,
    margin: float,
    points: np.ndarray,
    reach: np.ndarray,
    pierced: np.ndarray,
) -> np.ndarray:
    """A slot whose enclosing cylinder is not clear is tried again, as a row of narrow ones that covers it."""
    clear = clear_of_stock(stock, frame, points, tools.widest_radius(hole) + margin, reach, pierced)
    if hole.travel and not clear.all():
        rows, half_width = np.flatnonzero(~clear), tools.widest_radius(hole) - hole.travel / 2
        stations = stations_along(hole.travel, half_width / 2)
        radius = np.hypot(half_width, (stations[1] - stations[0]) / 2) + margin
        covering = (points[rows, None] + stations[:, None] * frame[0]).reshape(-1, 3)
        each = np.repeat(rows, len(stations))
        clear[rows] = (
            clear_of_stock(stock, frame, covering, radius, reach[each], pierced[each]).reshape(len(rows), -1).all(1)
        )
    return clear


def _faces_ahead(crossings: SquareCrossings, walls: int, margin: float) -> tuple[np.ndarray, np.ndarray]:
    """A row for each point: the square faces where its axis goes in and comes out by turns, then -1; their depths."""
    columns = [crossings.at(True, 0.0)]
    while len(columns) < 2 * walls and columns[-1][0].max() >= 0:
        columns.append(crossings.first(len(columns) % 2 == 0, columns[-1][1] + margin))
    faces, depths = zip(*columns, strict=True)
    return np.array(faces).T, np.array(depths).T


def _floors(drilling: Drilling, points: np.ndarray, along: np.ndarray, exits: np.ndarray, margin: float) -> np.ndarray:
    """How deep each hole ends in the material: infinite if it comes out, NaN if that is for the boolean to find."""
    hole = cut_as(drilling)
    if drilling.up_to is None:
        return np.full(len(points), np.inf if hole.depth is None else Form(hole).bottom)
    last = patch_of(drilling.up_to)
    if not isinstance(last, PlanePatch) or not last.is_square_to(along):
        return np.full(len(points), np.nan)
    wanted = (last.origin - points) @ along
    stops_short = (wanted < exits - margin) & (not hole.far_seats)
    return np.where(stops_short, wanted, np.where(np.abs(wanted - exits) < ON_FACE, np.inf, np.nan))


def _wall(hole: Hole, rims: tuple[float, ...], length: float, margin: float) -> Form | None:
    """None unless far seats and nut pockets lie well within their wall, and no rim is near a step of the hole."""
    near, far = profile.seats_depth(hole.near_seats), profile.seats_depth(hole.far_seats)
    if hole.depth is not None:
        return Form(hole)
    bridged = sum(bridge.height for side in SIDES if (bridge := hole.bridge(side)))
    if length < near + far + bridged + margin or (len(rims) != 2 and (bridged or hole.taper)):
        return None
    if hole.taper and profile.bore_end_diameter(hole, length) < DIAMETER_RANGE[0]:
        return None  # for the general plan to refuse
    if len(rims) == 1:
        return Form(replace(hole, depth=length, point_angle=FLAT_BOTTOM))
    segments = profile.wall_segments(hole, length)
    if rims[-2] > length - far - margin or (rims[1] < near and any(map(tools.is_hexagonal, segments))):
        return None
    for rim in rims[1:-1]:
        if any(abs(segment.end[1] - rim) < margin for segment in segments):
            return None
    return Form(hole, length, gaps=tuple(zip(rims[1:-1:2], rims[2::2], strict=True)))


def clear_of_stock(
    stock: Stock, frame: np.ndarray, points: np.ndarray, radius: float, reach: np.ndarray, pierced: np.ndarray
) -> np.ndarray:
    """Which cylinders meet no edge of the faces that they pierce, and no other face at all."""
    along, clear = frame[2], np.ones(len(points), bool)
    local = points @ frame.T
    low, high = local - (radius, radius, 0), local + (radius, radius, 0)
    low[:, 2] += reach[:, 0]
    high[:, 2] += reach[:, 1]
    for face, rows in grouped(*touching((low, high), boxes_in_frame(stock.boxes, frame))[::-1]):
        patch, rows = stock.patches[face], rows[clear[rows]]
        if isinstance(patch, PlanePatch) and patch.is_square_to(along):
            depth = (patch.origin - points[rows]) @ along
            rows = rows[(depth >= reach[rows, 0]) & (depth <= reach[rows, 1])]
            spots = patch.spots(points[rows])
            clear[rows[patch.outline.is_near(spots, radius)]] = False
            strange = (pierced[rows] != face).all(1)
            if strange.any():
                clear[rows[strange][patch.outline.encloses(spots[strange])]] = False
        else:
            for row in rows[patch.least_distance(points[rows], along) <= radius]:
                clear[row] = not stock.touches(face, Axis(points[row], frame), radius, *reach[row])
    if len(stock.solids) > 1:
        # The solids of a compound may overlap, and a hole deep inside a second one meets none of its faces.
        for row, owner in zip(*touching((points, points), boxes_of(stock.solids)), strict=True):
            if clear[row] and owner != stock.owners[pierced[row, 0]]:
                clear[row] = not stock.solids[owner].isInside(vector(points[row]), ON_FACE, True)
    return clear
