"""The kinds of hole. A new one is a table (bundled.py), a rule, and a line here."""

from __future__ import annotations

from ..errors import HoleError
from ..i18n import noop, tr
from ..model import Hole
from ..quantities import quoted
from . import bore_rules, clinch_rules, map1753, port_rules, screw_rules, stepped
from .request import Kind, no_choices

_FRAME = ("position_tolerance", "position_frame", "datums")
_EVERY = (
    *("depth", "point_angle", "flat_bottom", "spotface_diameter", "spotface_depth"),
    *("far_seat", "far_diameter", "far_depth", "far_angle", "diameter"),
    *(*_FRAME, "compensation", "match_drill", "spot_drill"),
)
_DRILLED = (*_EVERY, "material")
_NUT = ("nut_pocket", "nut_width", "nut_depth", "nut_play", "nut_trap", "nut_angle")
_TEARDROP = ("teardrop", "teardrop_flat")
_PRINTED = (*_TEARDROP, "bridging", "bridge_steps")
_SLOT = ("slot_length", "slot_angle")
_SEAT = ("seat_diameter", "seat_depth")
_SCREW = (*_DRILLED, *_NUT, *_SLOT, *_PRINTED, "fit", "table", "fixed")
_COUNTERSUNK = (*_SCREW, *_SEAT, "seat_angle", "recess", "process", "machine_countersink")
_COUNTERBORED = (*_SCREW, *_SEAT, "recess", "entry_chamfer", "washer")
_MAP = (*_SCREW, *_SEAT, "fillet_radius", "washer")
_HELIX = ("modelled", "thread_clearance")
_PIPE = (*_DRILLED, *_HELIX, "table", "entry_chamfer", "thread_depth", "left_hand")
_THREAD = (*_PIPE, "thread_class", "fixed")
_TAPPED = (*_THREAD, *_PRINTED, "tap", "percent", "method", "drills", "head_seat", "far_thread_depth")
_PIN = (*_DRILLED, "entry_chamfer", "fit_class")
_PORT = (
    *("table", "passage", "depth", "thread_depth", "spotface_diameter", "spotface_depth", "compensation"),
    *(*_FRAME, *_HELIX),
)
_STEPPED = (
    *("steps", "far_steps", "fit_class", "taper", "bore_thread", "thread_depth", "far_thread_depth"),
    *("depth", "point_angle", "flat_bottom", "compensation", "match_drill", "spot_drill", *_FRAME, *_PRINTED, *_HELIX),
)
# A self-clinching fastener needs a plain, sharp-edged hole through the sheet.
_CLINCH = ("table", "diameter", *_FRAME, "fixed", "spot_drill")

_PIN_SIZES = (
    *("1", "1.5", "2", "2.5", "3", "4", "5", "6", "8", "10", "12", "16", "20", "25", "30"),
    *("1/16", "3/32", "1/8", "3/16", "1/4", "5/16", "3/8", "1/2", "5/8", "3/4", "1 in"),
)

# A new kind goes last: a script or an expression may set a feature's Kind by its number.
# fmt: off
_KINDS = (
    Kind("flat-head", noop("Flat head"), noop("{size} flat head"), "flat-head",
         screw_rules.countersunk, _COUNTERSUNK, screw_rules.screw_choices, centres_head=True),
    Kind("socket-flat-head", noop("Socket flat head"), noop("{size} socket flat head"), "socket-flat-head",
         screw_rules.countersunk, _COUNTERSUNK, screw_rules.screw_choices, centres_head=True),
    Kind("flat-head-100", noop("100° flat head"), noop("{size} 100° flat head"), "flat-head-100",
         screw_rules.countersunk, _COUNTERSUNK, screw_rules.screw_choices, centres_head=True, head_angle=100.0),
    Kind("map1753-chamfer", noop("MAP 1753 chamfer"), noop("{size} MAP 1753 chamfer"), "map1753",
         map1753.chamfered, (*_MAP, "seat_angle"), map1753.map_choices),
    Kind("map1753-counterbore", noop("MAP 1753 counterbore"), noop("{size} MAP 1753 counterbore"), "map1753",
         map1753.counterbored, _MAP, map1753.map_choices, is_notch=True),
    Kind("tapped", noop("Tapped"), noop("{size} tapped"), "tapped",
         bore_rules.tapped, _TAPPED, bore_rules.thread_choices, "holds-screw"),
    Kind("clearance", noop("Clearance"), noop("{size} clearance"), "clearance",
         screw_rules.clearance, (*_SCREW, "entry_chamfer", "washer"), screw_rules.screw_choices),
    Kind("socket-cap", noop("Socket cap"), noop("{size} socket cap"), "socket-cap",
         screw_rules.socket_cap, _COUNTERBORED, screw_rules.screw_choices),
    Kind("button-head", noop("Button head"), noop("{size} button head"), "button-head",
         screw_rules.round_head, _COUNTERBORED, screw_rules.screw_choices),
    Kind("hex-head", noop("Hex head"), noop("{size} hex head"), "hex-head",
         screw_rules.hex_head, (*_COUNTERBORED, "wrench"), screw_rules.screw_choices),
    Kind("pipe", noop("Pipe thread"), noop("{size} pipe thread"), "pipe",
         bore_rules.pipe, _PIPE, bore_rules.thread_choices, "seals-pipe"),
    Kind("dowel", noop("Dowel"), noop("{size} dowel"), "",
         bore_rules.dowel, (*_PIN, *_TEARDROP, "fixed"), bore_rules.class_choices, "grips-pin",
         suggestions=_PIN_SIZES),
    Kind("wire-insert", noop("Wire insert"), noop("{size} wire insert"), "wire-insert",
         bore_rules.wire_insert, (*_THREAD, "length"), bore_rules.thread_choices, "holds-screw", takes_insert=True),
    Kind("heat-set", noop("Heat-set insert"), noop("{size} heat-set insert"), "heat-set",
         bore_rules.heat_set, (*_EVERY, *_TEARDROP, "table", "fixed", "entry_chamfer", "series", "length"),
         bore_rules.insert_choices, "holds-screw", takes_insert=True, is_blind=True),
    Kind("plain", noop("Plain"), noop("{size} hole"), "",
         bore_rules.plain, (*_PIN, *_NUT, *_SLOT, *_PRINTED), bore_rules.class_choices, "unknown",
         suggestions=_PIN_SIZES),
    Kind("pan-head", noop("Pan head"), noop("{size} pan head"), "pan-head",
         screw_rules.round_head, _COUNTERBORED, screw_rules.screw_choices),
    Kind("cheese-head", noop("Cheese head"), noop("{size} cheese head"), "cheese-head",
         screw_rules.round_head, _COUNTERBORED, screw_rules.screw_choices),
    Kind("low-socket-cap", noop("Low socket cap"), noop("{size} low socket cap"), "low-socket-cap",
         screw_rules.round_head, _COUNTERBORED, screw_rules.screw_choices),
    Kind("clinch-nut", noop("Self-clinching nut"), noop("{size} self-clinching nut"), "clinch-nut",
         clinch_rules.clinched, _CLINCH, no_choices, "holds-screw", takes_insert=True, clinches="nut"),
    Kind("clinch-stud", noop("Self-clinching stud"), noop("{size} self-clinching stud"), "clinch-stud",
         clinch_rules.clinched, (*_CLINCH, "length"), no_choices, "holds-screw", takes_insert=True,
         clinches="stud"),
    Kind("clinch-standoff", noop("Self-clinching standoff"), noop("{size} self-clinching standoff"), "clinch-standoff",
         clinch_rules.clinched, (*_CLINCH, "length"), no_choices, "holds-screw", takes_insert=True,
         clinches="standoff"),
    Kind("port", noop("O-ring port"), noop("{size} port"), "port",
         port_rules.port, _PORT, no_choices, "seals-pipe", is_blind=True,
         trade_size=port_rules.thread_of_dash),
    Kind("stepped", noop("Stepped"), noop("{size} stepped hole"), "",
         stepped.stepped, _STEPPED, bore_rules.class_choices, "unknown", suggestions=_PIN_SIZES),
)
# fmt: on

KINDS = {kind.name: kind for kind in _KINDS}


def kind_of(hole: Hole) -> Kind:
    """The hole's entry. One of a kind that only a later version has counts as plain."""
    return KINDS.get(hole.kind, KINDS["plain"])


def kind_named(name: object) -> Kind:
    """The entry of a kind that somebody asks for, or an error that lists the kinds."""
    if isinstance(name, str) and name in KINDS:
        return KINDS[name]
    message = tr("There is no kind of hole {kind}. The kinds are: {kinds}.")
    raise HoleError(message.format(kind=quoted(name), kinds=", ".join(KINDS)), "kind")
