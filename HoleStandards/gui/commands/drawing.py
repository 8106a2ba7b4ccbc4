"""Commands that draw a part's holes, annotate a TechDraw page, and export it."""

import FreeCADGui

from ...compat import WORKBENCHES_TAKE_GUESTS
from ...core.i18n import noop
from ...features.document.objects import DocumentObject, on_attached
from .base import Command, load

COMMANDS = (
    Command(
        "HoleStandards_HoleDrawing",
        noop("Hole Drawing"),
        noop("Make sheets that describe and locate every hole of the selected part, ready to print"),
        "HoleDrawing",
        "HoleStandards.gui.drawing.drawing_panel:open_panel",
    ),
    Command(
        "HoleStandards_UpdateDrawing",
        noop("Update Drawing"),
        noop("Add the views, callouts and dimensions that a drawing has come to lack. What you moved stays"),
        "UpdateDrawing",
        "HoleStandards.gui.drawing.completing:update_drawing",
    ),
    Command(
        "HoleStandards_LocateHoles",
        noop("Locate Holes"),
        noop("Dimension the holes of the selected views or the page. A selected corner or circle becomes the origin"),
        "LocateHoles",
        "HoleStandards.gui.drawing.completing:locate_holes",
    ),
    Command(
        "HoleStandards_CheckDrawing",
        noop("Check Drawing"),
        noop("Find the holes that a page leaves out, does not locate or counts twice"),
        "CheckDrawing",
        "HoleStandards.gui.drawing.check_panel:open_panel",
    ),
    Command(
        "HoleStandards_Callout",
        noop("Hole Callout"),
        noop("Call out the selected holes, or all the holes of a view, a projection group or a page"),
        "HoleCallout",
        "HoleStandards.gui.drawing.actions:add_callouts",
    ),
    Command(
        "HoleStandards_CalloutOptions",
        noop("Callout Options"),
        noop("Set the style, units, datums and note of the selected callouts or hole table"),
        "CalloutOptions",
        "HoleStandards.gui.drawing.options_panel:open_panel",
    ),
    Command(
        "HoleStandards_ApplyPreferences",
        noop("Apply Preferences to Page"),
        noop("Give the page's callouts and tables the style, units and text height that the preferences have now"),
        "CalloutOptions",
        "HoleStandards.gui.drawing.actions:apply_preferences",
        on_toolbar=False,
    ),
    Command(
        "HoleStandards_HoleTable",
        noop("Hole Table"),
        noop("Tag the holes of a view, and list their positions from an origin that you pick"),
        "HoleTable",
        "HoleStandards.gui.drawing.table_command:run",
    ),
    Command(
        "HoleStandards_ThreadLines",
        noop("Thread Lines"),
        noop("Draw thread lines and centre marks on a view, or on every view of a page"),
        "ThreadLines",
        "HoleStandards.gui.drawing.actions:add_thread_lines",
    ),
    Command(
        "HoleStandards_MarkThread",
        noop("Mark Thread"),
        noop("Declare a thread in the selected holes, for callouts and thread lines. The solid stays as it is"),
        "MarkThread",
        "HoleStandards.gui.drawing.thread_panel:open_panel",
    ),
    Command(
        "HoleStandards_ExportHoleTable",
        noop("Export Hole Table"),
        noop("Save a hole table as a CSV file"),
        "ExportHoleTable",
        "HoleStandards.gui.drawing.actions:export_table",
    ),
    Command(
        "HoleStandards_HoleSpreadsheet",
        noop("Hole Table to Spreadsheet"),
        noop("Copy a hole table into a new spreadsheet"),
        "HoleTable",
        "HoleStandards.gui.drawing.actions:make_spreadsheet",
        on_toolbar=False,
    ),
    Command(
        "HoleStandards_ExportPdf",
        noop("Export PDF"),
        noop("Save all the sheets of a drawing as one PDF file"),
        "ExportPdf",
        "HoleStandards.gui.drawing.actions:export_pdf",
    ),
    Command(
        "HoleStandards_ExportDxf",
        noop("Export DXF"),
        noop("Save the page as a DXF file that keeps its callouts, tags, tables and thread lines"),
        "ExportDxf",
        "HoleStandards.gui.drawing.actions:export_dxf",
    ),
)
# TechDraw's symbols take no view provider from Python.
VIEW_PROVIDERS = {"ThreadMark": "HoleStandards.gui.drawing.thread_panel:ThreadMarkViewProvider"}


def _watch_its_page(obj: DocumentObject) -> None:
    if obj.isDerivedFrom("TechDraw::DrawViewSymbol"):
        load("HoleStandards.gui.drawing.page_care:watch")(obj)


class _TechDrawGuest:
    """Opening a page switches to TechDraw, so our annotations are offered there too, beside its balloon."""

    def modifyToolBars(self) -> list[dict[str, str]]:
        names = ("HoleDrawing", "UpdateDrawing", "LocateHoles", "CheckDrawing", "Callout", "HoleTable", "ThreadLines")
        return [{"insert": f"HoleStandards_{name}", "toolItem": "TechDraw_Balloon"} for name in names]


def register() -> None:
    """Watch the page of each annotation, and offer our commands in TechDraw where FreeCAD allows it."""
    on_attached.append(_watch_its_page)
    if WORKBENCHES_TAKE_GUESTS:
        FreeCADGui.addWorkbenchManipulator(_TechDrawGuest())
