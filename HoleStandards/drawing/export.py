"""A hole table as CSV or a spreadsheet, and a page as DXF."""

from __future__ import annotations

import csv
import io
import os
from collections import defaultdict
from pathlib import Path
from tempfile import TemporaryDirectory

import TechDraw

from ..core.errors import HoleError
from ..core.i18n import tr
from ..core.sheet.dxf import HIDDEN_LAYER, dxf_text, read_lettering
from ..core.sheet.marks import Mark, moved
from ..core.sheet.rows import records
from ..features.base import DocumentObject, type_of
from .edges import view_edges
from .follow import annotations_in
from .sheet import position_of, room_on
from .table import contents_of
from .types import CALLOUT, HOLE_TABLE, HOLE_TAGS, TABLE_CONTINUATION, THREAD_LINES
from .views import PART_VIEW, checked_page, views_on

FilePath = str | os.PathLike[str]

_LAYERS = {
    CALLOUT: "CALLOUTS",
    HOLE_TABLE: "HOLE_TABLE",
    TABLE_CONTINUATION: "HOLE_TABLE",
    HOLE_TAGS: "HOLE_TAGS",
    THREAD_LINES: "THREAD_LINES",
}
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_PIXELS_PER_CHARACTER = 9


def export_hole_table(table: DocumentObject, path: FilePath) -> None:
    """CSV for programs: UTF-8, commas, one row a hole, and X and Y as bare numbers in the unit of the Unit column."""

    def field(cell: str | float) -> str:
        if isinstance(cell, str):
            return f"'{cell}" if cell.startswith(_FORMULA_STARTS) else cell
        return _decimal(cell)

    text = io.StringIO()
    csv.writer(text).writerows([field(cell) for cell in row] for row in _records(table))
    _write(path, text.getvalue())


def make_hole_spreadsheet(table: DocumentObject) -> DocumentObject:
    """A new spreadsheet with the table's rows as they are now."""
    rows = _records(table)
    sheet = table.Document.addObject("Spreadsheet::Sheet", "HoleSpreadsheet")
    sheet.Label = tr("Hole spreadsheet")
    for letter, column in zip("ABCDEFGHI", zip(*rows, strict=True), strict=False):
        for number, cell in enumerate(column, 1):
            if cell != "":
                # The apostrophe keeps text from being read as a formula, a fraction or a unit.
                sheet.set(f"{letter}{number}", f"'{cell}" if isinstance(cell, str) else _decimal(cell))
        sheet.setStyle(f"{letter}1", "bold")
        sheet.setColumnWidth(letter, _PIXELS_PER_CHARACTER * (2 + max(len(str(cell)) for cell in column)))
    return sheet


def export_dxf(page: DocumentObject, path: FilePath) -> None:
    """The page's views with all of our annotation and TechDraw's dimensions, in mm on paper."""
    shown = [view for view in views_on(checked_page(page)) if view.Visibility]
    layers: dict[str, list[Mark]] = defaultdict(list)
    for view in (view for view in shown if view.isDerivedFrom(PART_VIEW)):
        for layer, marks in zip(("VISIBLE", HIDDEN_LAYER), view_edges(view), strict=True):
            layers[layer] += moved(marks, position_of(view))
    for obj in (obj for obj in annotations_in(page.Document) if obj in shown):
        layers[_LAYERS[type_of(obj)]] += moved(obj.Proxy.artwork(obj).marks, obj.Proxy.datum(obj))
    layers["DIMENSIONS"] = _techdraw_lettering(page, shown)
    _write(path, dxf_text(layers, room_on(page).frame))


def _techdraw_lettering(page: DocumentObject, shown: list[DocumentObject]) -> list[Mark]:
    dimensions = [view for view in shown if view.isDerivedFrom("TechDraw::DrawViewDimension")]
    if not dimensions and not any(view.isDerivedFrom("TechDraw::DrawViewAnnotation") for view in shown):
        return []
    if not all(view.getVisibleEdges() for dimension in dimensions for view, _ in dimension.References2D):
        message = tr("TechDraw has not drawn the views that the dimensions measure. Open the page, then export it.")
        raise HoleError(message, "page")
    with TemporaryDirectory() as folder:
        file = Path(folder) / "page.dxf"
        TechDraw.writeDXFPage(page, str(file))
        return read_lettering(file.read_text(encoding="utf-8", errors="replace"))


def _records(table: DocumentObject) -> list[list[str | float]]:
    if type_of(table) in (TABLE_CONTINUATION, HOLE_TAGS):
        table = table.Table
    if type_of(table) != HOLE_TABLE:
        raise HoleError(tr("Choose a hole table."), "table")
    contents = contents_of(table)
    return records(contents.groups, contents.fmt, contents.extras)


def _decimal(number: float) -> str:
    return f"{number:.6f}".rstrip("0").rstrip(".")


def _write(path: FilePath, text: str) -> None:
    try:
        Path(path).write_bytes(text.encode("utf-8", errors="replace"))
    except (OSError, TypeError, ValueError) as error:
        cause = getattr(error, "strerror", None) or tr("That is not a file name")
        raise HoleError(tr("{path} cannot be written. {cause}.").format(path=path, cause=cause), "path") from error
