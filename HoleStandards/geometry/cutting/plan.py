"""Works out one hole's tool on a part of any shape, from lines cast along the hole."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import chain, product

import numpy as np
import Part
from FreeCAD import Rotation

from ...core import profile
from ...core.errors import HoleError
from ...core.i18n import tr
from ...core.model import Hole
from ...core.quantities import in_message, least_in_message
from ...core.rules.ends import with_taper_end
from ...core.rules.registry import kind_of
from ...core.vocabulary import SIDES
from ..kernel.frames import Axis
from ..kernel.patches import Patch, PlanePatch, patch_of
from ..kernel.rays import Span
from ..kernel.tolerances import ON_FACE, TOLERANCE
from ..kernel.vectors import array, vector
from . import tools
from .drilling import Drilling, axis_of
from .openings import Opening, Rim, has_material, opening, part_above, surface_depths
from .printing import channel_of, no_room_for_trap
from .stock import Stock
from .tools import Form, Gap

# An existing bore up to this many times as wide as the new hole's seat is being reworked; a wider one is missed.
_REWORKED = 1.5

# Lines that follow an existing bore run this far inside the material, in mm.
BESIDE_WALL = 0.02


@dataclass(frozen=True)
class Plan:
    """How one hole is to be cut: its tool, where that stands, and what it meets."""

    identity: int
    axis: Axis  # from the near datum
    form: Form
    entry: int = -1  # the stock's faces where the hole goes in and comes out
    exit: int = -1
    exit_depth: float = math.inf
    spared: tuple[Part.Shape, ...] = ()  # to be taken off the tool
    wall: Form | None = None  # set if the hole is known to meet nothing but planar faces square to it
    pierced: tuple[int, ...] = ()  # those faces, in order

    @property
    def has_flats(self) -> bool:
        """Whether it has a nut pocket at either end, or any other shape that is not round."""
        hole = self.form.hole
        return not tools.is_turned(hole) or any(seat.kind == "nut-pocket" for seat in hole.near_seats + hole.far_seats)

    def with_seam_turned(self, angle: float) -> Plan:
        """The same hole. One with flats cannot be turned, and stays as it is."""
        return self if self.has_flats else replace(self, axis=self.axis.turned(angle))


@dataclass(frozen=True)
class _FarEnd:
    length: float = 0.0
    far: Opening = Opening()
    tail: float = 0.0
    exit: Span | None = None


def material_on_axes(
    stock: Stock, drillings: Sequence[Drilling], stock_rotation: Rotation
) -> dict[int, tuple[Axis, list[Span]]]:
    """By identity, each hole's axis and the material along it."""
    parallel = defaultdict(list)
    for drilling in drillings:
        parallel[(*drilling.direction, *(drilling.sideways or ()))].append(drilling)
    lines = {}
    for group in parallel.values():
        origins, frame = np.array([array(each.position) for each in group]), axis_of(group[0], stock_rotation).frame
        for drilling, origin, spans in zip(group, origins, stock.spans_on_axes(origins, frame), strict=True):
            lines[drilling.identity] = Axis(origin, frame), spans
    return lines


def plan_hole(stock: Stock, drilling: Drilling, axis: Axis, on_axis: list[Span]) -> Plan | None:
    """None if the hole misses the part. `on_axis` is the material along `axis`."""
    hole = cut_as(drilling)
    rim = Rim.of(hole, hole.near_seats)
    reach = stock.size if hole.depth is None else Form(hole).bottom
    start = next((span for span in on_axis if span.start < ON_FACE < span.end), None)
    old_bore = None
    if start:
        entry, depth = start.entry, start.start
    else:
        old_bore = stock.bore_radius(axis, _REWORKED * tools.widest_radius(hole), reach)
        entry, depth = _surface_round_void(stock, axis, rim.radius * (1 if old_bore is None else 4))
        ahead = next((span for span in on_axis if 0 < span.start < reach), None)
        if ahead and (entry < 0 or depth > ahead.start - ON_FACE):
            start, entry, depth = ahead, ahead.entry, ahead.start

    axis = axis.moved(depth)
    near = Opening() if entry < 0 else opening(stock, axis, entry, rim)
    if drilling.clear_head:
        near = replace(near, reach=stock.size, spared=())
    axis = axis.moved(near.datum)
    end, length, spared = _FarEnd(), 0.0, near.spared
    if hole.depth is None:
        centre = None
        if start:
            centre = [span.measured_from(depth + near.datum) for span in on_axis]
        radius = tools.bore_radius(hole)
        if old_bore is not None:
            radius = max(radius, old_bore + BESIDE_WALL)
        end = _end(stock, drilling, axis, Rim.round(hole, radius), -near.datum, centre)
        length, spared = end.length, near.spared + end.far.spared
        needed = profile.seats_depth(hole.near_seats) + profile.seats_depth(hole.far_seats)
        if needed > length + TOLERANCE and hole.near_seats and hole.far_seats:
            raise HoleError(_crossing_seats(drilling, needed, length), "far_seat")
        if end.exit:
            _check_steps(drilling, needed, end.exit.end)
        if needed > length:
            axis, spared = _let_seat_break_through(stock, hole, axis, entry, end, needed - length, spared)
            length = needed
    has_sunk_rim = near.reach > 0 and near.lowest_angle is None
    form = Form(hole, length, near.reach, end.far.reach, end.tail, (), drilling.rims_outward, has_sunk_rim)
    if hole.nut_trap is not None and (start or old_bore):
        beside = max(tools.bore_radius(hole), old_bore or 0.0) + BESIDE_WALL
        channel = channel_of(stock, axis, hole.nut_trap, drilling.trap_opens, beside)
        if channel is None:
            raise no_room_for_trap(_where(drilling))
        form = replace(form, channel=channel)
    exit_face, exit_depth = (end.exit.exit, end.exit.end) if end.exit else (-1, math.inf)
    plan = Plan(drilling.identity, axis, form, entry, exit_face, exit_depth, spared)
    if near.lowest_angle is not None:
        # Where a rim only touches the surface, Open CASCADE does best with the seam at that point.
        plan = plan.with_seam_turned(near.lowest_angle)
    if start is None and old_bore is None and not _removes_anything(stock, plan):
        return None
    if hole.depth is None and entry >= 0 and not stock.is_plane(entry) and tools.is_turned(hole):
        return replace(plan, form=replace(form, gaps=_gaps(stock, axis, form)))
    return plan


def _check_steps(drilling: Drilling, needed: float, length: float) -> None:
    """A standard's seat that breaks through is cut, and reported. Own steps and bridges must leave a bore."""
    hole = drilling.hole
    bridges = [bridge.height for side in SIDES if (bridge := hole.bridge(side))]
    if bridges and needed + sum(bridges) > length - TOLERANCE:
        message = tr("The bridge leaves no bore under it. It ends {depth} from the face.")
        raise HoleError(message.format(depth=in_message(needed + sum(bridges))), "bridging")
    if kind_of(hole).takes_steps and needed > length - TOLERANCE:
        message = tr("The steps of the hole at {point} leave no bore: they take {needed} of a wall of {found}.")
        text = message.format(point=_where(drilling), needed=in_message(needed), found=in_message(length))
        raise HoleError(text, "steps" if hole.near_seats else "far_steps")
    with_taper_end(hole, length)  # which refuses one that closes


def cut_as(drilling: Drilling) -> Hole:
    """The hole with just what its end condition leaves of it."""
    hole = drilling.hole
    if drilling.up_to is not None:
        return replace(hole, depth=None)
    if hole.depth is None:
        return hole
    if hole.depth < profile.seats_depth(hole.near_seats) - TOLERANCE:
        message = tr("The hole must be at least {depth} deep to hold its seat.")
        raise HoleError(message.format(depth=least_in_message(profile.seats_depth(hole.near_seats))), "depth")
    return replace(hole, far_seats=())


def placed_tools(plan: Plan, solids: list[Part.Shape]) -> list[Part.Shape]:
    """`solids`, which are the plan's form, where the hole is and less what it spares."""
    placed = [plan.axis.carry(solid) for solid in solids]
    for spared in plan.spared:
        pieces = []
        for solid in placed:
            pieces += solid.cut(spared).Solids
        placed = pieces
    return placed


def _where(drilling: Drilling) -> str:
    return "({:g}, {:g}, {:g})".format(*(round(coordinate, 3) + 0.0 for coordinate in drilling.position))


def _surface_round_void(stock: Stock, axis: Axis, radius: float) -> tuple[int, float]:
    """For a point over nothing: the face within `radius` whose surface passes nearest to it, and at what depth."""
    candidates = []
    for face in stock.faces_near(axis, radius, -radius, radius):
        depth = float(surface_depths(stock.patches[face], axis.origin[None], axis)[0])
        if abs(depth) < radius:
            candidates.append((abs(depth), face, depth))
    for _, face, depth in sorted(candidates):
        if isinstance(plane := stock.patches[face], PlanePatch):
            spot = plane.spots(axis.at(depth)[None])
            is_close = plane.outline.encloses(spot)[0] or plane.outline.is_near(spot, radius)[0]
        else:
            is_close = stock.patches[face].face.distToShape(Part.Vertex(vector(axis.at(depth))))[0] <= radius
        if is_close:
            return face, depth
    return -1, 0.0


def _end(stock: Stock, drilling: Drilling, axis: Axis, bore: Rim, surface: float, centre: list[Span] | None) -> _FarEnd:
    """How a hole that is not blind ends. The axis enters at the depth `surface`, and meets `centre` if anything."""
    hole, long, on_axis = drilling.hole, stock.size + bore.radius, centre is not None
    through_all = drilling.up_to is None and not hole.one_wall
    axis_tells_all = through_all and not tools.is_cut_to_length(hole)
    lines = [centre] if centre and axis_tells_all else stock.spans(axis, bore.samples(axis))
    spans = [_ending_below(line, surface + ON_FACE) for line in lines]
    last_wall = -1 if through_all else 0
    # One line speaks for the hole: its axis or, in an existing bore, a typical line beside it.
    guide = spans[-1] if on_axis else _typical(spans[:-1], last_wall)

    if drilling.up_to is not None:
        return _at_end_face(stock, drilling, axis, bore, spans, guide, on_axis)
    if not guide:
        if hole.taper:
            return _FarEnd(profile.seats_depth(hole.near_seats) + bore.radius)
        return _FarEnd(long + profile.seats_depth(hole.near_seats) + profile.seats_depth(hole.far_seats))
    last = guide[last_wall]
    if hole.taper:
        return _tapered_end(stock, hole, axis, guide[0])
    if hole.far_seats:
        end = _far_seats(stock, hole, axis, last, on_axis)
        goes_on = through_all and has_material(spans, end.length + end.far.reach + ON_FACE, math.inf)
        return replace(end, tail=long) if goes_on else end
    return _FarEnd(long, exit=last) if through_all else _first_wall(stock, axis, bore, spans, guide)


def _at_end_face(
    stock: Stock, drilling: Drilling, axis: Axis, bore: Rim, spans: list[list[Span]], guide: list[Span], on_axis: bool
) -> _FarEnd:
    hole, patch = drilling.hole, patch_of(drilling.up_to)
    depth, entering = crossing_ahead(patch, drilling, axis)
    # The hole comes out there if the material ends there, on the axis or round an existing bore.
    depths = surface_depths(patch, bore.samples(axis.moved(depth)), axis, entering) + depth
    lines = [(spans[-1], depth)] if on_axis else zip(spans, depths, strict=True)
    last = None
    if guide and any(_ends_at(line, end) for line, end in lines):
        last = min(guide, key=lambda span: abs(span.end - depth))
    if last is None and hole.far_seats:
        message = tr("The hole at {point} ends inside the part, so it has no far side for a seat.")
        raise HoleError(message.format(point=_where(drilling)), "up_to")
    if last is None and depth < profile.seats_depth(hole.near_seats):
        message = tr("The end face is only {depth} down, but the seat needs {needed}.")
        needed = least_in_message(profile.seats_depth(hole.near_seats))
        raise HoleError(message.format(depth=in_message(depth), needed=needed), "up_to")
    if last is not None and hole.taper:
        return _tapered_end(stock, hole, axis, last)
    if last is not None and hole.far_seats:
        return _far_seats(stock, hole, axis, last, on_axis)
    end = _up_to(patch, axis, bore, spans, depth, entering)
    if end is None:
        message = tr("The end face does not cover the hole at {point}. Pick a wider face, or give a depth.")
        raise HoleError(message.format(point=_where(drilling)), "up_to")
    return replace(end, exit=last)


def _ending_below(line: list[Span], depth: float) -> list[Span]:
    return [span for span in line if span.end > depth]


def _ends_at(line: list[Span], depth: float) -> bool:
    return any(abs(span.end - depth) < ON_FACE for span in line)


def _typical(lines: list[list[Span]], wall: int) -> list[Span]:
    """Of the lines that meet any material, the median by where they leave that wall."""
    lines = sorted(filter(None, lines), key=lambda line: line[wall].end)
    return lines[len(lines) // 2] if lines else []


def crossing_ahead(patch: Patch, drilling: Drilling, axis: Axis) -> tuple[float, bool]:
    """Where the axis meets the end face or, if it passes beside it, the face's surface."""
    for find in (patch.hits, patch.crossings):
        found = find(axis.origin[None], axis.along)
        ahead = [crossing for crossing in zip(found.depth, found.entering, strict=True) if crossing[0] > ON_FACE]
        if ahead:
            depth, entering = min(ahead)
            return float(depth), bool(entering)
    message = tr("The hole at {point} never reaches the end face. Pick a face that lies ahead of it.")
    raise HoleError(message.format(point=_where(drilling)), "up_to")


def _up_to(
    patch: Patch, axis: Axis, bore: Rim, spans: list[list[Span]], depth: float, entering: bool
) -> _FarEnd | None:
    """End on a surface that the axis crosses at `depth`. None if the surface does not span the bore."""
    if patch.is_square_to(axis.along):
        return _FarEnd(depth)
    depths = surface_depths(patch, bore.samples(axis.moved(depth)), axis, entering) + depth
    if np.isnan(depths).any():
        return None
    length = float(depths.max()) + bore.radius / 4
    if not has_material(spans, depths + ON_FACE, length):
        return _FarEnd(length)
    beyond = part_above(patch, axis.moved(depth).reversed(), bore.radius, depth - length, depth - float(depths.min()))
    return None if beyond is None else _FarEnd(length, Opening(spared=(beyond,)))


def _first_wall(stock: Stock, axis: Axis, bore: Rim, spans: list[list[Span]], guide: list[Span]) -> _FarEnd:
    """Stop in the first air that the whole bore reaches or, if the next wall comes sooner, at the exit's surface."""
    first = guide[0]
    clear = max(first.end, 0.0)
    pieces = sorted(chain.from_iterable(spans))
    for span in pieces:
        if span.start <= clear + TOLERANCE:
            clear = max(clear, span.end)
    if len(guide) > 1 and clear > guide[1].start:
        end = _up_to(stock.patches[first.exit], axis, bore, spans, first.end, False)
        if end is not None:
            return replace(end, exit=first)
    next_wall = min((span.start for span in pieces if span.start > clear + TOLERANCE), default=math.inf)
    return _FarEnd(clear + min((next_wall - clear) / 2, bore.radius / 4), exit=first)


def _tapered_end(stock: Stock, hole: Hole, axis: Axis, wall: Span) -> _FarEnd:
    """A taper goes through one wall, and keeps its angle until all of its rim is out."""
    radius = max(profile.bore_end_diameter(hole, wall.end), 0.0) / 2 + hole.compensation + BESIDE_WALL
    depths = surface_depths(stock.patches[wall.exit], Rim(radius).samples(axis.moved(wall.end)), axis, False)
    return _FarEnd(wall.end + float(np.nanmax([0.0, *depths])) * 1.2, exit=wall)


def _far_seats(stock: Stock, hole: Hole, axis: Axis, last: Span, on_axis: bool) -> _FarEnd:
    rim = Rim.of(hole, hole.far_seats)
    back = axis.moved(last.end).reversed()
    face, depth = (last.exit, 0.0) if on_axis else _outermost_surface(stock, back, rim, last.exit)
    far = opening(stock, back.moved(depth), face, rim)
    return _FarEnd(last.end - depth - far.datum, far, exit=last._replace(end=last.end - depth, exit=face))


def _outermost_surface(stock: Stock, axis: Axis, rim: Rim, face: int) -> tuple[int, float]:
    """An existing bore may end in a seat of its own. The face round the new seat is the one to measure from."""
    origins = replace(rim, radius=rim.radius + BESIDE_WALL, is_hexagon=False).samples(axis)
    entries = []
    for line in stock.spans(axis, origins):
        entries += _ending_below(line, ON_FACE)[:1]
    entries.sort()
    if entries:
        face = entries[len(entries) // 2].entry
    depth = float(surface_depths(stock.patches[face], axis.origin[None], axis)[0])
    return face, 0.0 if math.isnan(depth) else depth


def _let_seat_break_through(
    stock: Stock, hole: Hole, axis: Axis, entry: int, end: _FarEnd, excess: float, spared: tuple[Part.Shape, ...]
) -> tuple[Axis, tuple[Part.Shape, ...]]:
    """A seat that is deeper than the wall is still cut, but must not go on into whatever lies past that wall."""
    radius = tools.widest_radius(hole)
    if hole.far_seats:
        past, face, axis = axis, entry, axis.moved(-excess)
    else:
        past, face = (axis.moved(end.exit.end).reversed(), end.exit.exit) if end.exit else (axis, -1)
    if face < 0:
        return axis, spared
    origins = Rim(radius).samples(past)
    depths = np.nan_to_num(surface_depths(stock.patches[face], origins, past))
    top = float(depths.min()) - excess - radius
    if has_material(stock.spans(past, origins), top, depths - ON_FACE):
        beyond = part_above(stock.patches[face], past, radius, top, float(depths.max()))
        return axis, spared if beyond is None else (*spared, beyond)
    return axis, spared


def _crossing_seats(drilling: Drilling, needed: float, found: float) -> str:
    return tr(
        "The near and far seats of the hole at {point} would cross. They need a wall {needed} thick, "
        "and it is {found}. Make a seat shallower or leave one out."
    ).format(point=_where(drilling), needed=least_in_message(needed), found=in_message(max(found, 0.0)))


def _removes_anything(stock: Stock, plan: Plan) -> bool:
    form = plan.form
    faces = stock.faces_near(plan.axis, tools.widest_radius(form.hole), -form.lead_in, form.bottom)
    near = [stock.solids[owner] for owner in set(stock.owners[faces])]
    if not near:
        return False
    cutters = placed_tools(plan, tools.solids(form))
    return any(solid.common(cutter).Volume > TOLERANCE for solid, cutter in product(near, cutters))


def _gaps(stock: Stock, axis: Axis, form: Form) -> tuple[Gap, ...]:
    """Holes in a tube all cross at its centre, which costs Open CASCADE dearly and for nothing."""
    radius = tools.bore_radius(form.hole)
    first = profile.seats_depth(form.hole.near_seats)
    last = form.length - profile.seats_depth(form.hole.far_seats)
    spans = stock.spans(axis, axis.origin[None])[0]
    gaps = []
    for span, resumes in zip(spans, [*(span.start for span in spans[1:]), math.inf], strict=False):
        top = max(span.end, first) + 2 * radius
        bottom = min(resumes - 2 * radius, last - radius if form.hole.far_seats else last)
        if bottom <= top + radius:
            continue
        near = stock.faces_near(axis, radius, top, bottom)
        if not any(stock.touches(face, axis, radius + ON_FACE, top, bottom) for face in near):
            gaps.append((top, bottom))
    return tuple(gaps)
