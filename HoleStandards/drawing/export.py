"""A hole table as CSV or a spreadsheet, and a page as DXF."""

from __future__ import annotations

import csv
import io
import os
from pathlib import Path

from ..core.errors import HoleError
from ..core.i18n import tr
from ..core.quantities import short
from ..features.document.objects import DocumentObject, type_of
from ..paper.dxf import dxf_text
from ..paper.primitives import bounds, outline
from ..paper.table_rows import records
from .page.contents import printed_on
from .page.page_marks import PageMarks
from .table import contents_of
from .types import HOLE_TABLE, HOLE_TAGS, TABLE_CONTINUATION
from .view.navigation import checked_page

FilePath = str | os.PathLike[str]

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_PIXELS_PER_CHARACTER = 9


def export_hole_table(table: DocumentObject, path: FilePath) -> None:
    """CSV for programs: UTF-8, commas, one row a hole, and X and Y as bare numbers in the unit of the Unit column."""

    def field(cell: str | float) -> str:
        if isinstance(cell, str):
            return f"'{cell}" if cell.startswith(_FORMULA_STARTS) else cell
        return short(cell, 6)

    text = io.StringIO()
    csv.writer(text).writerows(map(field, row) for row in _records(table))
    _write(path, text.getvalue())


def make_hole_spreadsheet(table: DocumentObject) -> DocumentObject:
    """A new spreadsheet with the table's rows as they are now."""
    rows = _records(table)
    sheet = table.Document.addObject("Spreadsheet::Sheet", "HoleSpreadsheet")
    sheet.Label = tr("Hole spreadsheet")
    for letter, column in zip("ABCDEFGHIJ", zip(*rows, strict=True), strict=False):
        for number, cell in enumerate(column, 1):
            if cell != "":
                # The apostrophe keeps text from being read as a formula, a fraction or a unit.
                sheet.set(f"{letter}{number}", f"'{cell}" if isinstance(cell, str) else short(cell, 6))
        sheet.setStyle(f"{letter}1", "bold")
        sheet.setColumnWidth(letter, _PIXELS_PER_CHARACTER * (2 + max(len(str(cell)) for cell in column)))
    return sheet


def export_dxf(page: DocumentObject, path: FilePath) -> list[str]:
    """What the page shows, in mm on paper. Returns a sentence for each thing on the page that the file lacks."""
    shown = PageMarks(checked_page(page))
    extent = bounds([outline(printed_on(page)[0]), *shown.layers.get("TEMPLATE", ())])
    _write(path, dxf_text(shown.layers, extent))
    return list(dict.fromkeys(shown.left_out))


def _records(table: DocumentObject) -> list[list[str | float]]:
    if type_of(table) in (TABLE_CONTINUATION, HOLE_TAGS):
        table = table.Table
    if type_of(table) != HOLE_TABLE:
        raise HoleError(tr("Choose a hole table."), "table")
    contents = contents_of(table)
    return records(contents.groups, contents.fmt, contents.extras)


def _write(path: FilePath, text: str) -> None:
    try:
        Path(path).write_bytes(text.encode("utf-8", errors="replace"))
    except (OSError, TypeError, ValueError) as error:
        cause = getattr(error, "strerror", None) or tr("That is not a file name")
        raise HoleError(tr("{path} cannot be written. {cause}.").format(path=path, cause=cause), "path") from error
