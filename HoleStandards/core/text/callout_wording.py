"""The words of a callout: which lines a hole gets, in which order, and what each says."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace

from ..model import DRILL_POINT_ANGLE, FLAT_BOTTOM, Bridge, Clinch, Hole, Limits, NutTrap, Seat, Thread
from ..standards.ports import PortEnd, port_end
from ..standards.tap_drills import drill_name
from ..standards.thread_bores import drill_for
from ..vocabulary import SIDES, Side
from .callout_numbers import Notation
from .callout_tokens import (
    COUNTERBORE,
    COUNTERSINK,
    DEPTH,
    DIAMETER,
    MAXIMUM_MATERIAL,
    POSITION,
    CalloutFormat,
    Deviations,
    Frame,
    Spotface,
    Token,
    Words,
    notations_of,
    times,
    written,
)
from .seat_steps import SeatStep, edge_count, shared_width, steps_of
from .stated_figures import is_mere_run_out, is_mere_tap_drill, least_depth, needs_least_size, plus_only_limits

_SAME_ANGLE = 0.05
_SIDES: dict[Side, str] = {"near": " NEAR SIDE", "far": " FAR SIDE"}
_FLOORS: dict[Side, str] = {"near": " MID SIDE", "far": " MID FAR SIDE"}


def _thread_name(thread: Thread, fmt: CalloutFormat) -> str:
    """A designation is never converted to other units, only spelled as the style has it."""
    # In 1-1/8-7 the two hyphens misread.
    name = re.sub(r"(?<=[0-9])-(?=[0-9]+/[0-9])", " ", thread.name)
    if fmt.style == "ISO" and name.startswith("M"):
        return name.replace(".", ",").replace("x", times(fmt))
    return name


class Writer:
    """Words one hole. Each method gives a line, some lines, or a part of a line."""

    def __init__(self, hole: Hole, fmt: CalloutFormat) -> None:
        self.hole = hole
        self.fmt = fmt
        self.notations = notations_of(fmt, hole.units)
        self.by = f" {times(fmt)} "
        self.ports = {side: end for side in SIDES if (end := port_end(hole, side))}

    def lines(self) -> list[Words]:
        hole, ports = self.hole, self.ports
        named = [seat for end in ports.values() for seat in end.named]
        steps = [step for side in SIDES for step in steps_of(hole, side) if step.seat not in named]
        breaks = [step for step in steps if step.is_edge_break]
        if len(breaks) == 1 and not self.fmt.shop:
            breaks = []  # it keeps its place among the seats
        seats: dict[Side, list[Words]] = {"near": [], "far": []}
        for step in steps:
            if step not in breaks:
                seats[step.side] += self.seat_lines(step)
        if ports:
            lines = [*self.port_lines(), *seats["near"], *self.lines_beyond_ports()]
        elif self.states_bore():
            lines = [self.tapered_bore() if hole.taper else self.bore(), *seats["near"], *self.thread_lines()]
        else:
            lines = [*self.thread_lines(), *seats["near"]]
        lines += seats["far"]
        if hole.nut_trap is not None:
            lines.append(self.nut_trap(hole.nut_trap))
        if breaks:
            lines.append(self.edge_breaks(breaks))
        if hole.position_tolerance is not None and self.fmt.tolerances:
            lines.append([self.frame(hole.position_tolerance)])
        lines += self.insert_lines()
        if hole.irregular:
            lines.append(["IRREGULAR HOLE, SEE MODEL"])
        return lines

    def write(self, how: Callable[[Notation, float], str], mm: float) -> str:
        return written(self.notations, how, mm)

    def angle(self, degrees: float) -> str:
        return self.notations[0].angle(degrees)

    def depth(self, mm: float) -> str:
        return f" {DEPTH} {self.write(Notation.length, mm)}"

    def least_depth(self, mm: float) -> str:
        return f" {DEPTH} {self.write(Notation.at_least, mm)} MIN"

    def end(self) -> str:
        if self.hole.depth is not None:
            return self.depth(self.hole.depth)
        if self.hole.one_wall:
            return " THRU ONE WALL"
        return " THRU" if self.fmt.style == "ASME" else ""

    def size(self, mm: float, limits: Limits | None, fit_class: str = "") -> Words:
        first, *others = self.notations
        words = self.size_in(first, mm, limits, fit_class)
        for other in others:
            words += [" [", *self.size_in(other, mm, limits, fit_class), "]"]
        return words

    def size_in(self, notation: Notation, mm: float, limits: Limits | None, fit_class: str) -> Words:
        unit = notation.unit_mark
        shows_limits = self.fmt.tolerances and (not fit_class or self.fmt.fit_limits or notation.units == "in")
        if limits and shows_limits:
            size, upper, lower = notation.toleranced(mm, limits)
            if fit_class:
                return [f"{size}{unit} {fit_class} (", Deviations(upper, lower), ")"]
            return [f"{size} ", Deviations(upper, lower), unit]
        if fit_class:
            return [f"{notation.exact(mm)}{unit} {fit_class}"]
        return [notation.length(mm) + unit]

    def across(self, size: Words, width: float) -> Words:
        """A diameter or, in a slot, a width and an overall length."""
        if self.hole.outline == "curved-slot":
            return [*size, " WIDE"]
        if self.hole.outline == "slot":
            return [*size, self.by, self.write(Notation.length, width + self.hole.travel)]
        return [DIAMETER, *size]

    def states_bore(self) -> bool:
        thread = self.hole.thread
        if thread is None or self.fmt.tap_drill or not is_mere_tap_drill(self.hole):
            return True
        # Only the drill's line says how a hole with a taper thread ends.
        return bool(thread.taper) and thread.depth is None

    def bore(self) -> Words:
        hole = self.hole
        drill = drill_for(hole)
        words = self.across(self.bore_size(drill), drill)
        if hole.is_slot:
            words.insert(0, "CURVED SLOT " if hole.is_curved else "SLOT ")
        is_reference = drill != hole.diameter or (self.fmt.shop and is_mere_tap_drill(hole))
        if not is_reference:
            words.append(self.end())
        elif self.fmt.shop and is_mere_run_out(hole):
            words = ["(", *words, self.end(), ")"]
        else:
            words = ["(", *words, ")", self.end()]
        words.append(self.bottom())
        if hole.outline == "teardrop":
            words.append(" TEARDROP, FLAT TOP" if hole.flat_top else " TEARDROP")
        return words

    def tapered_bore(self) -> Words:
        """Its diameters govern once both are known. It never starts as a drill's line does."""
        hole, angle = self.hole, self.angle(abs(self.hole.taper))
        words: Words = ["SLOT " * hole.is_slot, "TAPER ", *self.across(self.bore_size(hole.diameter), hole.diameter)]
        if hole.taper_end is None:
            return [*words, self.by, angle, self.end(), self.bottom()]
        end = self.across(self.size(hole.taper_end, None), hole.taper_end)
        return [*words, " TO ", *end, self.end(), f" ({angle})", self.bottom()]

    def port_lines(self) -> list[Words]:
        """The name of each port, and where its spotface and its thread depart from the standard."""
        by_side = {side: self.port(end) for side, end in self.ports.items()}
        if by_side.get("near") == by_side.get("far"):
            return [[line, " BOTH ENDS"] for line in by_side["near"]]
        lines: list[Words] = [[line] for line in by_side.get("near", ())]
        return lines + [[line, _SIDES["far"]] for line in by_side.get("far", ())]

    def port(self, end: PortEnd) -> list[str]:
        name = "NO THREAD" if end.thread is None else _thread_name(end.thread, self.fmt)
        lines = [f"PORT {end.port.standard}, {name}"]
        if not end.has_spotface:
            lines.append("NO SPOTFACE")
        if end.thread is not None and end.thread_departs:
            lines.append("THREAD" + (self.least_depth(end.thread.depth) if end.thread.depth else self.end()))
        return lines

    def lines_beyond_ports(self) -> list[Words]:
        """The passage, or a tap drill that goes on; and any thread in it that is no port's."""
        owners = [end for end in self.ports.values() if end.owns_bore]
        lines = [self.bore()] if not owners or any(end.drill_departs for end in owners) else []
        return lines if owners else lines + self.thread_lines()

    def nut_trap(self, trap: NutTrap) -> Words:
        width, height, top = (self.write(Notation.length, mm) for mm in (trap.width, trap.height, trap.top))
        return [f"NUT TRAP {width} A/F{self.by}{height}, {top} BELOW", _SIDES["far" if trap.far_side else "near"]]

    def bridge(self, bridge: Bridge) -> Words:
        layer = self.write(Notation.length, bridge.layer)
        if bridge.steps:
            return [f"STEPPED BRIDGE, {bridge.steps} LAYERS OF {layer}"]
        return [f"BRIDGING LAYER {layer}, DRILL OUT"]

    def bore_size(self, drill: float) -> Words:
        hole = self.hole
        if self.fmt.shop and self.fmt.tolerances and needs_least_size(hole):
            limits = plus_only_limits(hole)
            if limits is None:
                return [self.write(Notation.at_least, drill), " MIN"]
            return self.size(limits[0], limits)
        is_drilled = hole.limits is None and not hole.fit_class
        if self.fmt.shop and is_drilled and hole.units == "in" and drill_name(drill, "in"):
            return [self.write(Notation.drill, drill)]
        return self.size(drill, hole.limits, hole.fit_class)

    def bottom(self) -> str:
        hole = self.hole
        if hole.depth is None or hole.irregular:  # the bottom of an irregular hole may be neither flat nor a point
            return ""
        if hole.point_angle > FLAT_BOTTOM - _SAME_ANGLE:
            return "" if hole.is_slot else " FLAT BOTTOM"  # a slot is milled
        return f" DRILL POINT {self.angle(hole.point_angle)}" if hole.is_slot else self.drill_point(hole.point_angle)

    def drill_point(self, angle: float) -> str:
        return f" DRILL POINT {self.angle(angle)}" if abs(angle - DRILL_POINT_ANGLE) > _SAME_ANGLE else ""

    def thread_lines(self) -> list[Words]:
        """Of the bore."""
        hole = self.hole
        near = hole.thread and self.thread(hole.thread, hole.depth)
        far = hole.far_thread and self.thread(hole.far_thread, None)
        if near and near == far:
            return [[near, " BOTH ENDS"]]
        if near and far:
            return [[near, _SIDES["near"]], [far, _SIDES["far"]]]
        if far:
            return [[far, _SIDES["far"]]]
        if hole.thread and hole.thread.far_side and hole.thread.depth is not None:
            return [[str(near), _SIDES["far"]]]
        return [[near]] if near else []

    def thread(self, thread: Thread, floor: float | None) -> str:
        """`floor` is the depth of the step that it is cut in, or None if that goes through."""
        name = _thread_name(thread, self.fmt)
        if thread.depth is None and thread.taper:
            return name  # a taper tap is run to a gauge, and not to the end of its hole
        depth = floor if thread.depth is None else thread.depth
        tap = " FORM TAP" * thread.forming
        if depth is None:
            return name + self.end() + tap
        return name + (self.least_depth(depth) if self.fmt.shop else self.depth(depth)) + tap

    def insert_lines(self) -> list[Words]:
        hole, thread = self.hole, self.hole.thread
        if hole.clinch:
            return self.clinch_lines(hole.clinch)
        length = hole.fastener.length if hole.fastener else None
        if thread and thread.insert:
            screw = replace(thread, thread_class="", insert=False)
            insert = f"{_thread_name(screw, self.fmt)} WIRE INSERT"
        elif length and thread is None:
            insert = f"{self.screw_name()} HEAT-SET INSERT"
        else:
            return []
        words: Words = [f"INSTALL {insert}"]
        words.append(f", {self.write(Notation.length, length)} LONG" if length else ", LONGEST THAT FITS")
        # A heat-set hole's standard is the maker's series, then the size and the length.
        series = hole.standard.rpartition(f" {hole.size} ")[0]
        if series and thread is None:
            return [words, [f"INSERT SERIES {series.upper()}"]]
        return [words]

    def clinch_lines(self, clinch: Clinch) -> list[Words]:
        words: Words = [f"INSTALL {_thread_name(clinch.thread, self.fmt)} SELF-CLINCHING {clinch.part.upper()}"]
        if clinch.length:
            words.append(f", {self.write(Notation.length, clinch.length)} LONG")
        return [words, ["PRESS IN FROM", _SIDES["far" if clinch.far_side else "near"]]]

    def screw_name(self) -> str:
        return self.hole.size.replace(".", ",") if self.fmt.style == "ISO" else self.hole.size

    def frame(self, tolerance: float) -> Frame:
        # A slot's frame controls a centre plane, so its zone is not round.
        zone = "" if self.hole.is_slot else DIAMETER
        zone += self.write(Notation.at_most, tolerance) + MAXIMUM_MATERIAL
        return Frame((POSITION, zone, *self.hole.datums))

    def seat_lines(self, step: SeatStep) -> list[Words]:
        seat = step.seat
        if seat.kind == "point":
            return []  # it is part of its step's line
        if seat.angle is None:
            lines = [self.drilled_step(step) if seat.kind == "step" else self.recess(seat)]
        else:
            lines = [self.taper(step, seat.angle) if seat.kind == "taper" else self.cone(step, seat.angle)]
        if seat.gauge_depth is not None and self.fmt.tolerances:
            highest = self.write(Notation.at_least, step.top) if step.top else "FLUSH"
            lines.append([f"GAUGE {highest} TO {self.write(Notation.at_most, seat.gauge_depth)} BELOW"])
        port = self.ports.get(step.side)
        if seat.thread is not None and (port is None or port.thread is not seat.thread):
            lines.append([self.thread(seat.thread, seat.depth)])
        if seat.bridge is not None:
            lines.append(self.bridge(seat.bridge))
        if step.side == "far":
            for line in lines:
                line.append(_SIDES["far"])
        return lines

    def drilled_step(self, step: SeatStep) -> Words:
        """It reads as a blind hole does: the depth is that of its full diameter, and its point lies beyond."""
        seat, below = step.seat, step.below
        words = [
            *self.across(self.size(seat.diameter, seat.limits, seat.fit_class), seat.diameter),
            self.depth(seat.depth),
        ]
        if below is not None and below.kind == "point" and below.angle is not None:
            words.append(self.drill_point(below.angle))
        return words

    def taper(self, step: SeatStep, angle: float) -> Words:
        seat = step.seat
        wide, narrow = (self.across(self.size(mm, None), mm) for mm in (seat.diameter, round(step.foot, 3)))
        return ["TAPER ", *wide, " TO ", *narrow, self.depth(seat.depth), f" ({self.angle(angle)})"]

    def recess(self, seat: Seat) -> Words:
        size = self.size(seat.diameter, seat.limits, seat.fit_class)
        least = least_depth(self.hole, seat)
        depth = self.depth(seat.depth) if least is None else self.least_depth(least)
        if seat.kind == "nut-pocket":
            return ["HEX POCKET ", *size, " A/F", depth]
        if seat.kind == "spotface" and least is None and not seat.depth:
            depth = ""  # a spotface with no depth goes just deep enough to clean up
        symbol: Token | str = Spotface() if seat.kind == "spotface" else COUNTERBORE
        return [symbol, " ", *self.across(size, seat.diameter), depth]

    def cone(self, step: SeatStep, angle: float) -> Words:
        seat = step.seat
        size = self.across(self.size(seat.diameter, seat.limits), seat.diameter)
        words: Words = [f"{COUNTERSINK} "]
        if seat.gauge_depth is not None:
            words += ["(", *size, ")", self.by]
        elif not step.continues_wall:
            words += [*size, self.by]
        words.append(self.angle(angle))
        if step.above is not None and step.is_on_floor and not step.is_edge_break:
            words.append(" AT SPOTFACE" if step.above.kind == "spotface" else " AT FLOOR")
        # A cone that runs into the next step needs no depth; one that stops on a floor does.
        if seat.min_depth is not None:
            words.append(self.least_depth(seat.min_depth))
        elif step.stops_short:
            words.append(self.depth(seat.depth))
        return words

    def edge_breaks(self, breaks: list[SeatStep]) -> Words:
        """All of them on one line, in the shortest form that still says where each is."""
        cones, places = [], []
        for step in breaks:
            size = self.size(step.seat.diameter, None)
            cones.append([*self.across(size, step.seat.diameter), self.by, self.angle(step.seat.angle or 0.0)])
            places.append(_SIDES[step.side] if step.above is None else _FLOORS[step.side])
        at_both_ends = places == list(_SIDES.values())
        if at_both_ends and cones[0] == cones[1]:
            return [f"{COUNTERSINK} ", *cones[0], " BOTH ENDS"]
        # A width counts from the bore, and a tap drill's is not fixed.
        width = shared_width(breaks) if len(breaks) > 1 and self.hole.thread is None else None
        if width is not None and (at_both_ends or len(breaks) == edge_count(self.hole)):
            chamfer = f"CHAMFER {self.write(Notation.length, width)}{self.by}{self.angle(45)}"
            return [chamfer, " BOTH ENDS" if at_both_ends else " ALL EDGES"]
        words: Words = [f"{COUNTERSINK} "]
        for cone, place in zip(cones, places, strict=True):
            words += [*cone, place, ", "]
        return words[:-1]
