"""The drawing commands that need no panel."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui

from ...core.errors import HoleError
from ...core.i18n import tr
from ...drawing import settings
from ...drawing.follow import annotations_on
from ...drawing.page.sheet_set import sheets_of
from ...drawing.types import CALLOUT, TABLE_CONTINUATION
from ...drawing.view.navigation import page_of, part_views
from ...features.document.objects import DocumentObject, type_of
from .. import macro
from ..widgets.qt import QtWidgets
from . import options_panel, pdf
from .notice import wait_cursor, warn_of_unseen_holes
from .picked_views import current_page, picked_holes, picked_table, picked_views, selected_of

_MOST_LINES = 15


def add_callouts() -> None:
    """With callouts selected there is nothing to add, so it edits them."""
    document = FreeCAD.ActiveDocument
    if selected_of(document, CALLOUT):
        options_panel.open_panel()
        return
    with macro.action(tr("Hole Callout"), document):
        jobs = [(view, picked_holes(document, part_views(view))) for view in picked_views(document)]
        made = []
        for view, holes in jobs:
            made += macro.call("make_callouts", view, **({"holes": holes} if holes else {}))
        _show(made)
        if whole := [member for view, holes in jobs if not holes for member in part_views(view)]:
            warn_of_unseen_holes(whole)


def add_thread_lines() -> None:
    document = FreeCAD.ActiveDocument
    with macro.action(tr("Thread Lines"), document):
        made = [lines for view in picked_views(document) for lines in macro.call("make_thread_lines", view)]
        _show(made)


def apply_preferences() -> None:
    """A drawing keeps the preferences that it was begun with, until this gives it today's."""
    document = FreeCAD.ActiveDocument
    with macro.action(tr("Apply Preferences to Page"), document):
        annotations = annotations_on(current_page(document))
        if not annotations:
            raise HoleError(tr("This page has no callout or hole table yet. New ones follow the preferences."))
        tables = [obj.Table for obj in annotations if type_of(obj) == TABLE_CONTINUATION and obj.Table is not None]
        for obj in (*annotations, *tables):
            macro.assign(obj, "Preferences", settings.record())


def export_table() -> None:
    with macro.action(tr("Export Hole Table"), None):
        table = picked_table(FreeCAD.ActiveDocument)
        save = partial(_export, tr("Export Hole Table"), "export_hole_table", table)
        _ask_for_file(tr("Export Hole Table"), table, save, "csv", tr("CSV files (*.csv)"))


def make_spreadsheet() -> None:
    document = FreeCAD.ActiveDocument
    with macro.action(tr("Hole Table to Spreadsheet"), document):
        sheet = macro.call("make_hole_spreadsheet", picked_table(document))
        FreeCADGui.Selection.clearSelection()
        FreeCADGui.Selection.addSelection(sheet)


def export_dxf() -> None:
    with macro.action(tr("Export DXF"), None):
        page = current_page(FreeCAD.ActiveDocument)
        save = partial(_export, tr("Export DXF"), "export_dxf", page)
        _ask_for_file(tr("Export DXF"), page, save, "dxf", tr("DXF files (*.dxf)"))


def export_pdf() -> None:
    """TechDraw's own export takes one sheet at a time."""
    with macro.action(tr("Export PDF"), None):
        page = current_page(FreeCAD.ActiveDocument)
        _ask_for_file(tr("Export PDF"), page, partial(_print, page), "pdf", tr("PDF files (*.pdf)"))


def _print(page: DocumentObject, path: str) -> None:
    FreeCADGui.Selection.clearSelection()
    with macro.action(tr("Export PDF"), None), wait_cursor():
        pdf.export_pdf(sheets_of(page), Path(path), page.Document.Label)


def _show(made: list[DocumentObject]) -> None:
    if not made:
        raise HoleError(tr("No hole is seen there. Choose a view that looks into the holes, or cuts them open."))
    show_page_of(made[0])


def show_page_of(annotation: DocumentObject) -> None:
    FreeCADGui.Selection.clearSelection()
    if (page := page_of(annotation)) is not None:
        # A double click would also leave our workbench for TechDraw.
        page.ViewObject.show()


def _export(title: str, function: str, obj: Any, path: str) -> None:
    if left_out := macro.run(title, None, function, obj, path):
        lines = left_out[:_MOST_LINES]
        if left_out[_MOST_LINES:]:
            lines.append(tr("And {count} more.").format(count=len(left_out) - _MOST_LINES))
        macro.show_message(
            title, "\n".join([tr("The file was saved, but it does not have all that the page shows."), "", *lines])
        )


def _ask_for_file(title: str, obj: Any, save: Callable[[str], None], suffix: str, kind: str) -> None:
    """The dialog is modal, but this returns at once."""
    saved = Path(obj.Document.FileName or Path.home() / obj.Document.Name)
    dialog = QtWidgets.QFileDialog(FreeCADGui.getMainWindow(), title, str(saved.parent), kind)
    dialog.setAcceptMode(QtWidgets.QFileDialog.AcceptSave)
    dialog.setDefaultSuffix(suffix)
    dialog.selectFile(f"{saved.stem}.{suffix}")
    dialog.fileSelected.connect(save)
    dialog.finished.connect(dialog.deleteLater)
    dialog.open()
