"""A list of findings. The current one is lit in the 3D view, without touching FreeCAD's selection."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..core.checks import TITLES
from ..core.checks_values import Finding
from ..core.i18n import tr
from ..features.base import DocumentObject
from . import theme
from .qt import Qt, QtCore, QtGui, QtWidgets
from .shop.highlight import Highlight

_MARGIN = 4


class FindingsList(QtWidgets.QListWidget):
    """Click a finding to light its hole, and double-click to bring it to the middle of the view."""

    def __init__(self, parent: Any = None) -> None:
        super().__init__(parent)
        self.highlight = Highlight()
        self._rows: list[tuple[DocumentObject, Finding]] = []
        self.setAccessibleName(tr("Findings"))
        self.setItemDelegate(_Entry(self))
        self.setResizeMode(QtWidgets.QListView.Adjust)
        self.setVerticalScrollMode(QtWidgets.QAbstractItemView.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarAlwaysOff)
        self.currentRowChanged.connect(self._light)
        self.itemClicked.connect(lambda item: self._light(self.row(item)))
        self.itemDoubleClicked.connect(lambda _: self.highlight.centre_view())
        self.destroyed.connect(lambda _=None, highlight=self.highlight: highlight.clear())

    @property
    def findings(self) -> list[Finding]:
        return [finding for _, finding in self._rows]

    def set_findings(self, obj: DocumentObject, findings: Sequence[Finding]) -> None:
        self.clear()
        self.highlight.clear()
        self._rows = []
        self.add_findings(obj, findings)

    def add_findings(self, obj: DocumentObject, findings: Sequence[Finding], named: bool = False) -> None:
        """`named` adds the part's label to each heading, for a list that covers two parts."""
        for finding in findings:
            self._rows.append((obj, finding))
            heading = tr(TITLES[finding.code]) + (f" ({obj.Label})" if named else "")
            self.addItem(f"{heading}\n{finding.message}")

    def sizeHint(self) -> Any:
        """Tall enough for the first two findings."""
        rows = sum(self.sizeHintForRow(row) for row in range(min(self.count(), 2)))
        return QtCore.QSize(200, rows + 2 * self.frameWidth())

    def keyPressEvent(self, event: Any) -> None:
        if event.matches(QtGui.QKeySequence.Copy):
            lines = (f"{finding.code}: {finding.message}" for finding in self.findings)
            QtWidgets.QApplication.clipboard().setText("\n".join(lines))
        else:
            super().keyPressEvent(event)

    def hideEvent(self, event: Any) -> None:
        self.highlight.clear()
        super().hideEvent(event)

    def _light(self, row: int) -> None:
        self.highlight.clear()
        if 0 <= row < min(len(self._rows), self.count()):
            obj, finding = self._rows[row]
            self.highlight.show(obj, finding.position, finding.faces)


class _Entry(QtWidgets.QStyledItemDelegate):
    """A bold heading over a wrapped message, both as plain text."""

    def sizeHint(self, option: Any, index: Any) -> Any:
        view = self.parent()
        width, metrics = view.viewport().width(), view.fontMetrics()
        message = index.data().partition("\n")[2]
        box = metrics.boundingRect(QtCore.QRect(0, 0, width - 2 * _MARGIN, 0), _wrapped(), message)
        return QtCore.QSize(width, metrics.height() + box.height() + 2 * _MARGIN)

    def paint(self, painter: Any, option: Any, index: Any) -> None:
        view = self.parent()
        heading, _, message = index.data().partition("\n")
        box = option.rect.adjusted(_MARGIN, _MARGIN, -_MARGIN, 0)
        painter.save()
        if index.row() == view.currentRow():
            wash = theme.colour(view, "accent")
            wash.setAlpha(50)
            painter.fillRect(option.rect, wash)
        font = QtGui.QFont(view.font())
        painter.setFont(font)
        painter.setPen(theme.text_colour(view))
        painter.drawText(box.adjusted(0, view.fontMetrics().height(), 0, 0), _wrapped(), message)
        font.setBold(True)
        painter.setFont(font)
        painter.setPen(theme.colour(view, "caution"))
        painter.drawText(box, 0, painter.fontMetrics().elidedText(heading, Qt.ElideRight, box.width()))
        painter.restore()


def _wrapped() -> int:
    return int(getattr(Qt.TextWordWrap, "value", Qt.TextWordWrap))
