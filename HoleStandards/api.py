"""The scripting surface. It needs FreeCAD but no GUI, and the caller recomputes the document."""

from importlib import import_module
from typing import Any

_HOMES = {
    "features.make": "make_holes edit_holes hole_arguments make_mating_holes",
    "features.layouts": "Grid BoltCircle FromEdges",
    "features.rework": "rework_holes propose_sizes",
    "features.survey": "find_holes",
    "features.thread_mark": "mark_thread",
    "features.checking": "check_holes mark_notch_sensitive",
    "features.gauge": "make_master_gauge",
    "features.positions": "read_positions",
    "drawing.make": "make_callouts make_hole_table make_thread_lines",
    "drawing.export": "export_hole_table make_hole_spreadsheet export_dxf",
}


def __getattr__(name: str) -> Any:
    for home, names in _HOMES.items():
        if name in names.split():
            return getattr(import_module(f"HoleStandards.{home}"), name)
    raise AttributeError(name)
