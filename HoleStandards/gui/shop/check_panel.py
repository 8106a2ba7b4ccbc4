"""Check Holes: the findings on one part, or on two and their joint. It follows the model while it is open."""

from __future__ import annotations

from collections import Counter

import FreeCAD

from ... import api
from ...core.checks.findings import ADVICE, ERROR, WARNING
from ...core.errors import HoleError
from ...core.i18n import tr
from ...features.document.objects import DocumentObject
from ...features.operations.check import THRESHOLDS, is_notch_sensitive
from ...features.picking.parts import parts_in
from .. import macro
from ..widgets.findings_list import FindingsList
from ..widgets.form_rows import FormRow, Message
from ..widgets.qt import QtWidgets, dialog_buttons, plain_label
from ..widgets.task import ObjectCombo, TaskPanel
from .picked_parts import picked_parts

_ADVICE = THRESHOLDS["edge_advice"]


class CheckPanel(TaskPanel):
    """Lists the findings, and has the two switches that change what is found."""

    def __init__(self, picked: list[DocumentObject]) -> None:
        super().__init__(FreeCAD.ActiveDocument, tr("Check Holes"), "CheckHoles")
        self.part, self.other = ObjectCombo(self.document), ObjectCombo(self.document, tr("Nothing"))
        self._picked = [part.Name for part in picked]
        for combo, part in zip((self.part, self.other), picked, strict=False):
            combo.offer([part], part)
        self.notch_sensitive = QtWidgets.QCheckBox(tr("Notch-sensitive or cyclic load"))
        self.notch_sensitive.setToolTip(tr("Warn about MAP 1753 counterbores in this part. The mark is saved with it."))
        self.edge_advice = QtWidgets.QCheckBox(tr(_ADVICE.label))
        self.edge_advice.setToolTip(tr(_ADVICE.tip))
        self.summary = plain_label()
        self.findings = FindingsList(for_parts=True)
        self.findings.setMinimumHeight(18 * self.form.fontMetrics().height())
        self.hint = Message("muted")
        other_tip = tr("A part that this one is bolted to. Both are checked where they stand.")
        for widget in (
            FormRow(tr("Part"), self.part),
            FormRow(tr("Bolts to"), self.other, tip=other_tip),
            self.notch_sensitive,
            self.edge_advice,
            self.summary,
            self.findings,
            self.hint,
        ):
            self.rows.addWidget(widget)
        for combo in (self.part, self.other):
            combo.activated.connect(lambda _: self.refresh())
        self.notch_sensitive.clicked.connect(self._mark)
        self.edge_advice.clicked.connect(self._switch_advice)

    def getStandardButtons(self) -> int:
        return dialog_buttons("Close")

    def refresh(self) -> None:
        """Offer the document's parts again, and check the chosen ones."""
        picked = filter(None, map(self.document.getObject, self._picked))
        parts = list(dict.fromkeys([*picked, *parts_in(self.document)]))
        self.part.offer(parts)
        part = self.part.object
        self.other.offer([each for each in parts if each is not part])
        self.findings.set_findings(part, [])
        self.notch_sensitive.setEnabled(part is not None)
        self.notch_sensitive.setChecked(part is not None and is_notch_sensitive(part))
        self.edge_advice.setChecked(_ADVICE.get())
        try:
            self.summary.setText(self._check(part, self.other.object))
        except HoleError as error:
            self.summary.setText(str(error))
        self.findings.setVisible(self.findings.count() > 0)
        hint = tr(
            "Click a finding to light its holes. The thresholds are rules of thumb; change them in the preferences."
        )
        self.hint.say(hint if self.findings.count() else "")

    def _check(self, part: DocumentObject | None, other: DocumentObject | None) -> str:
        if part is None:
            return tr("This document has no solid to check.")
        self.findings.add_findings(part, api.check_holes(part, other), named=other is not None)
        holes = len(api.find_holes(part, slots=True))
        if other is not None:
            self.findings.add_findings(other, api.check_holes(other), named=True)
            holes += len(api.find_holes(other, slots=True))
        if self.findings.count():
            count = Counter(finding.severity for finding in self.findings.findings)
            text = tr("Holes checked: {holes}. Errors: {errors}. Warnings: {warnings}. Advice: {advice}.")
            return text.format(holes=holes, errors=count[ERROR], warnings=count[WARNING], advice=count[ADVICE])
        return tr("Holes checked: {holes}. Nothing to report.").format(holes=holes)

    def _switch_advice(self) -> None:
        _ADVICE.set(self.edge_advice.isChecked())
        self.refresh_soon()

    def _mark(self) -> None:
        marked = self.notch_sensitive.isChecked()
        macro.run(tr("Mark as notch-sensitive"), self.document, "mark_notch_sensitive", self.part.object, marked)
        self.refresh_soon()


def open_panel() -> None:
    """The Check Holes command, for the selected parts."""
    CheckPanel(picked_parts(FreeCAD.ActiveDocument)).show()
