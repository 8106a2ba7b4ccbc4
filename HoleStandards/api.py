"""The scripting surface. It needs FreeCAD but no GUI, and the caller recomputes the document."""

from .core.checks.findings import Finding
from .core.errors import HoleError
from .drawing.annotate import make_callouts, make_hole_table, make_thread_lines
from .drawing.check import check_drawing
from .drawing.compose.make import make_drawing
from .drawing.compose.update import update_drawing
from .drawing.export import export_dxf, export_hole_table, make_hole_spreadsheet
from .drawing.locate import locate_holes
from .features.gauge import make_master_gauge
from .features.hole_feature.helix_switch import switch_helices
from .features.hole_feature.layouts import BoltCircle, Coordinates, FromEdges, Grid, OnCylinder
from .features.operations.check import check_holes, mark_notch_sensitive
from .features.operations.find import find_holes
from .features.operations.import_positions import read_positions
from .features.operations.make import edit_holes, hole_arguments, make_holes
from .features.operations.mate import make_mating_holes, make_mating_stack
from .features.operations.rework import Proposal, propose_sizes, rework_holes
from .features.operations.suggest import ThreadSuggestion, suggest_threads
from .features.thread_mark import mark_thread, model_thread
from .geometry.placed import PlacedHole

__all__ = [
    "BoltCircle",
    "Coordinates",
    "Finding",
    "FromEdges",
    "Grid",
    "HoleError",
    "OnCylinder",
    "PlacedHole",
    "Proposal",
    "ThreadSuggestion",
    "check_drawing",
    "check_holes",
    "edit_holes",
    "export_dxf",
    "export_hole_table",
    "find_holes",
    "hole_arguments",
    "locate_holes",
    "make_callouts",
    "make_drawing",
    "make_hole_spreadsheet",
    "make_hole_table",
    "make_holes",
    "make_master_gauge",
    "make_mating_holes",
    "make_mating_stack",
    "make_thread_lines",
    "mark_notch_sensitive",
    "mark_thread",
    "model_thread",
    "propose_sizes",
    "read_positions",
    "rework_holes",
    "suggest_threads",
    "switch_helices",
    "update_drawing",
]
