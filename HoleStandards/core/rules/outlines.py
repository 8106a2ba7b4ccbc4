"""Slots, and the shapes that make a hole printable: teardrops, bridges and nut traps."""

from __future__ import annotations

from dataclasses import replace

from ..errors import HoleError
from ..i18n import tr
from ..model import FLAT_BOTTOM, Bridge, Hole, NutTrap
from ..profile import seats_depth
from ..quantities import in_message, least_in_message, settled
from ..vocabulary import SIDES, Side
from .request import Request
from .seats import LEAST_STEP, nut_figures

_BRIDGE_STEPS = 2


def with_outline(hole: Hole, request: Request) -> Hole:
    """The finished round hole, in the shape that its options ask for."""
    given = request.given
    if "teardrop" in given:
        hole = replace(hole, teardrop=True, flat_top="teardrop_flat" in given)
    if "nut_trap" in given:
        hole = _with_nut_trap(hole, request)
    if "bridging" in given:
        hole = _with_bridge(hole, Bridge(given["bridging"], _BRIDGE_STEPS * ("bridge_steps" in given)))
    if "slot_length" in given:
        if "point_angle" in given and given["point_angle"] != FLAT_BOTTOM:
            raise HoleError(
                tr("A blind slot is milled, and has a flat bottom. Leave the drill point out."), "point_angle"
            )
        hole = slotted(hole, given["slot_length"])
    return hole


def slotted(hole: Hole, length: float) -> Hole:
    """The hole drawn out to this overall length. Its seats get the same travel."""
    if hole.nut_trap or any(seat.kind == "nut-pocket" for seat in hole.near_seats + hole.far_seats):
        raise HoleError(tr("A slot cannot hold a nut. Leave out the slot or the nut's pocket."), "slot_length")
    if any(bridge and bridge.steps for bridge in map(hole.bridge, SIDES)):
        raise HoleError(tr("A slot cannot have a stepped bridge. Close it with one layer instead."), "bridge_steps")
    if hole.diameter < length < hole.diameter + 10 * LEAST_STEP:
        length = hole.diameter  # too little travel to cut, so it is refused as none
    point_angle = hole.point_angle if hole.depth is None else FLAT_BOTTOM
    return replace(hole, slot_length=length, point_angle=point_angle)


def _with_nut_trap(hole: Hole, request: Request) -> Hole:
    width, height, notes = nut_figures(hole, request)
    # The nut has to slide in, so here its height needs the play too.
    trap = NutTrap(width, request.given["nut_trap"], settled(height + request.given.get("nut_play", 0.0)))
    seats = seats_depth(hole.near_seats)
    if trap.top < seats + LEAST_STEP:
        message = tr("The nut trap must lie below the seat, more than {needed} from the face.")
        raise HoleError(message.format(needed=least_in_message(seats, hole.units)), "nut_trap")
    bottom = trap.top + trap.height + hole.compensation
    if hole.depth is not None and hole.depth < bottom + LEAST_STEP:
        message = tr("The hole must go on past its nut trap. Make it deeper than {needed}.")
        raise HoleError(message.format(needed=least_in_message(bottom, hole.units)), "depth")
    return replace(hole, nut_trap=trap, notes=hole.notes + notes)


def _pockets(hole: Hole) -> list[Side]:
    """The ends at which the bore starts in a flat floor."""
    return [side for side in SIDES if hole.seats(side) and not hole.seats(side)[-1].is_cone]


def _with_bridge(hole: Hole, bridge: Bridge) -> Hole:
    if not _pockets(hole):
        message = tr("Only a counterbore or a nut pocket has a floor to bridge. Add one, or leave the bridging out.")
        raise HoleError(message, "bridging")
    if hole.teardrop:
        message = tr("A teardrop is for a level hole, and a bridge for an upright one. Leave one of them out.")
        raise HoleError(message, "bridging")
    if hole.depth is not None and not bridge.steps:
        raise HoleError(tr("A layer would seal a blind hole shut. Use a stepped bridge, or go through."), "bridging")
    side = _pockets(hole)[0]
    under = seats_depth(hole.near_seats) + bridge.height
    if side == "near" and (hole.nut_trap.top if hole.nut_trap else hole.depth or float("inf")) < under + LEAST_STEP:
        message = tr("The bridge leaves no bore under it. It ends {depth} from the face.")
        raise HoleError(message.format(depth=in_message(under, hole.units)), "bridging")
    return _bridged(hole, side, bridge)


def _bridged(hole: Hole, side: Side, bridge: Bridge | None) -> Hole:
    *outer, pocket = hole.seats(side)
    return hole.with_seats(side, (*outer, replace(pocket, bridge=bridge)))


def bridged_from_below(hole: Hole, lower_end: Side) -> Hole:
    """Of two pockets, only the one that opens toward the printer's bed needs the bridge."""
    bridge = hole.bridge("near")
    if bridge is None or lower_end == "near" or "far" not in _pockets(hole):
        return hole
    return _bridged(_bridged(hole, "near", None), "far", bridge)
