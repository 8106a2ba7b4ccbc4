"""The holes that the reference pages picture: every kind, and every shape."""

from dataclasses import dataclass, field

from HoleStandards import core
from HoleStandards.core import Step
from HoleStandards.core.rules.hole_types import TYPE_LABELS, kinds_of_type


@dataclass(frozen=True)
class Example:
    title: str
    kind: str
    size: str
    options: dict = field(default_factory=dict)
    thickness: float = 14
    is_level: bool = False  # drilled into the front, and not cut open
    tilt: float = 24  # degrees that it is seen from above


# Where M6 through 14 mm will not do: the size, the options and the thickness.
_UNUSUAL = {
    "flat-head-100": ("1/4", {}, 14),
    "tapped": ("M6", {"thread_depth": 8}, 18),
    "pipe": ("G1/8", {}, 14),
    "port": ("5/16-24", {}, 20),
    "dowel": ("6", {"depth": 10}, 16),
    "plain": ("10", {}, 14),
    "stepped": ("5", {"steps": [Step(16, 4, fit="H7"), Step(10, 9)]}, 14),
    "wire-insert": ("M6", {"length": 9}, 14),
    "heat-set": ("M5", {}, 16),
    "clinch-nut": ("M6", {}, 2),
    "clinch-stud": ("M6", {"length": 12}, 2),
    "clinch-standoff": ("M4", {"length": 10}, 2),
}


def _of_kind(kind: str) -> Example:
    return Example(core.kind_label(kind), kind, *_UNUSUAL.get(kind, ("M6", {}, 14)))


_TAPPED_STEP = [Step(depth=11, thread="M10x1", thread_depth=8), Step(angle=118)]

SHEETS = {f"kinds-{name}": [_of_kind(kind) for kind in kinds_of_type(name)] for name in TYPE_LABELS} | {
    "seats": [
        Example("Washer", "socket-cap", "M6", {"washer": True}),
        Example("Head recess", "flat-head", "M6", {"recess": 3}),
        Example("Entry chamfer", "dowel", "8", {"entry_chamfer": 1}),
        Example("Spotface", "clearance", "M6", {"spotface_diameter": 16, "spotface_depth": 1}),
        Example("Far seat", "flat-head", "M6", {"far_seat": "countersink"}),
        Example("Nut pocket", "clearance", "M6", {"nut_pocket": "far"}, tilt=-24),
    ],
    "slots": [
        Example("Clearance", "clearance", "M6", {"slot_length": 16}, 10),
        Example("Socket cap", "socket-cap", "M5", {"slot_length": 16}, 10),
        Example("Flat head", "flat-head", "M5", {"slot_length": 16}, 10),
    ],
    "steps": [
        Example("Counterbore with a fit", "stepped", "8", {"steps": [Step(22, 7, fit="H7")]}),
        Example("Drilled step", "stepped", "4", {"steps": [Step(8, 9), Step(angle=118)]}),
        Example("Tapped step", "stepped", "3", {"steps": _TAPPED_STEP}, 18),
        Example("Countersink", "stepped", "5", {"steps": [Step(12, angle=90)]}),
        Example("Taper", "stepped", "6", {"steps": [Step(10, 14, to=6)]}, 18),
        Example("Tapped from each end", "tapped", "M6", {"far_thread_depth": 6}, 18),
    ],
    "threads": [
        Example("As lines", "tapped", "M10", {"thread_depth": 8}, 20),
        Example("Modelled", "tapped", "M10", {"thread_depth": 8, "modelled": True}, 20),
        Example("Modelled pipe thread", "pipe", "1/4 NPT", {"modelled": True}),
    ],
    "ports": [
        Example("Blind", "port", "7/16-20", {}, 21),
        Example("With a passage", "port", "7/16-20", {"passage": 4}, 21),
    ],
    "printing": [
        Example("Teardrop", "clearance", "M8", {"teardrop": True}, 18, is_level=True),
        Example("Flat top", "clearance", "M8", {"teardrop": True, "teardrop_flat": True}, 18, is_level=True),
        Example("Nut trap", "clearance", "M6", {"nut_trap": 4, "nut_angle": 0}),
        Example("Bridging layer", "socket-cap", "M6", {"bridging": 0.4}),
        Example("Stepped bridge", "socket-cap", "M6", {"bridging": 0.6, "bridge_steps": True}, 12, tilt=48),
    ],
}
