"""Check Drawing: what a page would leave a shop to guess. It follows the page while it is open."""

from __future__ import annotations

from collections import Counter, defaultdict

import FreeCAD

from ... import api
from ...core.checks.findings import ERROR, WARNING
from ...core.errors import HoleError
from ...core.i18n import tr
from ...drawing.page.contents import position_of
from ...drawing.page.sheet_set import part_views_on, related_pages, sheets_of
from ...drawing.view.navigation import PAGE, page_of, sources_of
from ...drawing.view.surveys import surveyed_holes
from ...features.document.events import Listener
from ...features.document.objects import DocumentObject
from ...features.document.parts import whole_part
from ...features.picking.clicks import opens_at
from .. import macro
from ..widgets.findings_list import FindingsList
from ..widgets.form_rows import FormRow, Message
from ..widgets.qt import QtWidgets, dialog_buttons, icon, plain_label
from ..widgets.task import ObjectCombo, TaskPanel
from .completing import update_page
from .notice import wait_cursor
from .page_highlight import PageHighlight, rings_round
from .picked_views import current_page

_CALLOUT_RING = 12.0  # mm


class DrawingCheckPanel(TaskPanel):
    """Lists the findings, and offers the command that mends most of them."""

    def __init__(self, page: DocumentObject) -> None:
        super().__init__(page.Document, tr("Check Drawing"), "CheckDrawing")
        self.page = ObjectCombo(self.document)
        self.page.offer([page], page)
        self.summary = plain_label()
        self.findings = FindingsList(for_parts=True)
        self.findings.setMinimumHeight(18 * self.form.fontMetrics().height())
        self.hint = Message("muted")
        self.update_button = QtWidgets.QPushButton(icon("UpdateDrawing"), tr("Update Drawing"))
        self.update_button.setAutoDefault(False)
        for widget in (FormRow(tr("Page"), self.page), self.summary, self.findings, self.hint, self.update_button):
            self.rows.addWidget(widget)
        self.on_page = PageHighlight()
        self._hidings = _Hidings(self)
        self.page.activated.connect(lambda _: self.refresh())
        self.findings.currentRowChanged.connect(self._ring)
        self.update_button.clicked.connect(lambda: self._update())
        self.form.destroyed.connect(self.on_page.clear)
        self.form.destroyed.connect(self._hidings.stop_listening)

    def getStandardButtons(self) -> int:
        return dialog_buttons("Close")

    def show(self) -> None:
        super().show()
        self._hidings.listen()

    def reject(self) -> bool:
        self._hidings.stop_listening()
        self.on_page.clear()
        return super().reject()

    def refresh(self) -> None:
        """Offer the document's pages again, and check the chosen one."""
        self.page.offer(self.document.findObjects(PAGE))
        self.findings.set_findings(None, [])
        self.on_page.clear()
        page = self.page.object
        parts = [] if page is None else _parts_on(page)
        self.update_button.setEnabled(bool(parts))
        try:
            with wait_cursor():
                self.summary.setText(self._check(page, parts))
        except HoleError as error:
            self.summary.setText(str(error))
        self.findings.setVisible(self.findings.count() > 0)
        hint = tr("Click a finding to light its holes, on the page and in the 3D view.")
        self.hint.say(hint if self.findings.count() else "")

    def _check(self, page: DocumentObject | None, parts: list[DocumentObject]) -> str:
        if page is None:
            return tr("This document has no page to check.")
        if not parts:
            return tr("{view} shows no part. Give it a view of one first.").format(view=page.Label)
        by_part = defaultdict(list)
        for finding in api.check_drawing(page):
            by_part[_part_of(finding, parts)].append(finding)
        wholes = {whole_part(part): part for part in reversed(parts)}
        for part, findings in by_part.items():
            self.findings.add_findings(part, findings, named=len(wholes) > 1)
        holes = sum(len(surveyed_holes(part)) for part in wholes.values())
        if not by_part:
            return tr("Holes checked: {holes}. Nothing to report.").format(holes=holes)
        count = Counter(finding.severity for finding in self.findings.findings)
        text = tr("Holes checked: {holes}. Errors: {errors}. Warnings: {warnings}.")
        return text.format(holes=holes, errors=count[ERROR], warnings=count[WARNING])

    def _ring(self, row: int) -> None:
        self.on_page.clear()
        if (chosen := self.findings.at_row(row)) is None or self.page.object is None:
            return
        part, findings = chosen
        faces = {face for finding in findings for face in finding.faces}
        orphans = [name for finding in findings if finding.code == "orphaned" for name in finding.features]
        callouts = list(filter(None, map(self.document.getObject, orphans)))
        for page in related_pages(self.page.object):
            rings = [(position_of(callout), _CALLOUT_RING) for callout in callouts if page_of(callout) == page]
            self.on_page.show(page, rings + rings_round(page, part, faces))

    def _update(self) -> None:
        if self.page.object is not None:
            update_page(self.page.object)
        self.refresh_soon()


class _Hidings(Listener):
    """What is hidden does not count, and hiding starts no recompute."""

    def __init__(self, panel: DrawingCheckPanel) -> None:
        self._panel = panel

    def slotChangedObject(self, obj: DocumentObject, name: str) -> None:
        is_hiding = name == "Visibility" and obj.isDerivedFrom("TechDraw::DrawView")
        if is_hiding and obj.Document is self._panel.document and not obj.Document.Recomputing:
            self._panel.refresh_soon()


def _with_a_view(page: DocumentObject) -> DocumentObject:
    """A sheet that holds only a table is checked by the drawing that it belongs to."""
    return next((sheet for sheet in (page, *sheets_of(page)) if part_views_on([sheet])), page)


def _parts_on(page: DocumentObject) -> list[DocumentObject]:
    return list(dict.fromkeys(source for view in part_views_on([_with_a_view(page)]) for source in sources_of(view)))


def _part_of(finding: api.Finding, parts: list[DocumentObject]) -> DocumentObject:
    """The one whose faces it names."""
    for part in parts if finding.faces else ():
        if any(
            finding.faces[0] in placed.faces and opens_at(placed, finding.position) for placed in surveyed_holes(part)
        ):
            return part
    return parts[0]


def open_panel() -> None:
    """The Check Drawing command."""
    with macro.action(tr("Check Drawing"), None):
        DrawingCheckPanel(current_page(FreeCAD.ActiveDocument)).show()
