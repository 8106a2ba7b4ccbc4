"""Standards, rules and text for holes. Nothing here imports FreeCAD or Qt.

Most names are imported on first use, because FreeCAD's start imports this package for `i18n` alone.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .errors import HoleError
from .options import Option

if TYPE_CHECKING:
    from .build import canonical_size, describe, hole, kind_label, kinds, options, sizes, takes_any_size
    from .callout_text import callout
    from .hole_facts import facts
    from .matching import mating_size, sizes_for_bore
    from .model import Fastener, Hole, Note, Seat, TapDrill, Thread
    from .position import position_tolerance
    from .positions import read_positions
    from .storage import hole_from_json, hole_to_json, keep
    from .tap_drills import nearby_drills, tap_drill
    from .threads import thread
else:
    # Here the name belongs to the function. The module is reached by `from .options import ...`.
    del globals()["options"]

_MODULES = {
    "build": ("canonical_size", "describe", "hole", "kind_label", "kinds", "options", "sizes", "takes_any_size"),
    "callout_text": ("callout",),
    "hole_facts": ("facts",),
    "matching": ("mating_size", "sizes_for_bore"),
    "model": ("Fastener", "Hole", "Note", "Seat", "TapDrill", "Thread"),
    "position": ("position_tolerance",),
    "positions": ("read_positions",),
    "storage": ("hole_from_json", "hole_to_json", "keep"),
    "tap_drills": ("nearby_drills", "tap_drill"),
    "threads": ("thread",),
}

# fmt: off
__all__ = [
    "Fastener", "Hole", "HoleError", "Note", "Option", "Seat", "TapDrill", "Thread",
    "callout", "canonical_size", "describe", "facts", "hole", "hole_from_json", "hole_to_json", "keep", "kind_label",
    "kinds", "mating_size", "nearby_drills", "options", "position_tolerance", "read_positions", "sizes",
    "sizes_for_bore", "takes_any_size", "tap_drill", "thread",
]
# fmt: on


def __getattr__(name: str) -> Any:
    for module, names in _MODULES.items():
        if name in names:
            globals()[name] = getattr(import_module(f".{module}", __name__), name)
            return globals()[name]
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
