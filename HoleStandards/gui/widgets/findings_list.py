"""A list of findings. The current one is lit in the 3D view, without touching FreeCAD's selection."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from ...core.checks.findings import ADVICE, ERROR, SEVERITIES, WARNING, Finding
from ...core.checks.hole_checks import TITLES
from ...core.checks.ranking import LikeFindings, like_findings
from ...core.i18n import tr
from ...features.document.objects import DocumentObject
from . import theme
from .highlight import Highlight
from .qt import Qt, QtCore, QtGui, QtWidgets, as_int

_MARGIN = 4
_COLOURS = {ERROR: "error", WARNING: "caution", ADVICE: "accent"}


class _ListedGroup(NamedTuple):
    obj: DocumentObject
    group: LikeFindings


class FindingsList(QtWidgets.QListWidget):
    """Like findings share a row. Click it to light their holes, and double-click to centre the view on the worst.

    The objects that it is given are the features being edited, whose own findings lead, unless it is `for_parts`.
    """

    def __init__(self, parent: Any = None, for_parts: bool = False) -> None:
        super().__init__(parent)
        self.highlight = Highlight()
        self._for_parts = for_parts
        self._checked: list[tuple[DocumentObject, Sequence[Finding], bool]] = []
        self._rows: list[_ListedGroup] = []
        self.setAccessibleName(tr("Findings"))
        self.setItemDelegate(_FindingDelegate(self))
        self.setResizeMode(QtWidgets.QListView.Adjust)
        self.setVerticalScrollMode(QtWidgets.QAbstractItemView.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarAlwaysOff)
        self.currentRowChanged.connect(self._light)
        self.itemClicked.connect(lambda item: self._light(self.row(item)))
        self.itemDoubleClicked.connect(lambda _: self.highlight.centre_view())
        self.destroyed.connect(lambda _=None, highlight=self.highlight: highlight.clear())

    @property
    def findings(self) -> list[Finding]:
        """Every finding, in the order of the rows."""
        return [finding for row in self._rows for finding in row.group.findings]

    def at_row(self, row: int) -> tuple[DocumentObject, Sequence[Finding]] | None:
        """The object and the findings that a row stands for."""
        return (self._rows[row].obj, self._rows[row].group.findings) if 0 <= row < len(self._rows) else None

    def set_findings(self, obj: DocumentObject | None, findings: Sequence[Finding]) -> None:
        """List these in place of what was listed."""
        self._checked = []
        self.add_findings(obj, findings)

    def add_findings(self, obj: DocumentObject | None, findings: Sequence[Finding], named: bool = False) -> None:
        """`named` adds the part's label to each heading, for a list that covers two parts."""
        if obj is not None:
            self._checked.append((obj, findings, named))
        self.clear()
        self.highlight.clear()
        self._rows = self._rows_of_parts() if self._for_parts else self._rows_of_features()
        labelled = [each for each, _, is_named in self._checked if is_named]
        for row in self._rows:
            item = QtWidgets.QListWidgetItem(f"{self._heading(row, row.obj in labelled)}\n{_message(row.group)}")
            item.setData(Qt.UserRole, _COLOURS[row.group.worst.severity])
            self.addItem(item)

    def _rows_of_parts(self) -> list[_ListedGroup]:
        rows = [_ListedGroup(obj, group) for obj, findings, _ in self._checked for group in like_findings(findings)]
        return sorted(rows, key=lambda row: list(SEVERITIES).index(row.group.worst.severity))

    def _rows_of_features(self) -> list[_ListedGroup]:
        """Features that are edited together follow each other, so the last one's solid has the holes of all."""
        if not self._checked:
            return []
        obj, findings, _ = self._checked[-1]
        return [
            _ListedGroup(obj, group) for group in like_findings(findings, [each.Name for each, _, _ in self._checked])
        ]

    def _heading(self, row: _ListedGroup, named: bool) -> str:
        worst, count = row.group.worst, len(row.group.findings)
        title = f"{count}× " * (count > 1) + tr(TITLES[worst.code])
        heading = f"{tr(SEVERITIES[worst.severity])}: {title}"
        if named:
            return f"{heading} ({row.obj.Label})"
        return heading if self._for_parts or row.group.is_own else tr("{heading} (other holes)").format(heading=heading)

    def sizeHint(self) -> Any:
        """Tall enough for the first two findings."""
        rows = sum(self.sizeHintForRow(row) for row in range(min(self.count(), 2)))
        return QtCore.QSize(200, rows + 2 * self.frameWidth())

    def keyPressEvent(self, event: Any) -> None:
        if event.matches(QtGui.QKeySequence.Copy):
            lines = (self.item(row).text().replace("\n", ". ") for row in range(self.count()))
            QtWidgets.QApplication.clipboard().setText("\n".join(lines))
        else:
            super().keyPressEvent(event)

    def hideEvent(self, event: Any) -> None:
        self.highlight.clear()
        super().hideEvent(event)

    def _light(self, row: int) -> None:
        self.highlight.clear()
        if 0 <= row < min(len(self._rows), self.count()):
            obj, group = self._rows[row]
            faces = {face for finding in group.findings for face in finding.faces}
            self.highlight.show(obj, [each.position for each in group.findings if each.position is not None], faces)


class UnfoldedFindings(FindingsList):
    """As tall as all its rows, so that none is out of sight within it."""

    def __init__(self) -> None:
        super().__init__()
        self.setVerticalScrollBarPolicy(Qt.ScrollBarAlwaysOff)

    def fit_rows(self) -> None:
        """Call this when the rows have changed."""
        self.setFixedHeight(sum(map(self.sizeHintForRow, range(self.count()))) + 2 * self.frameWidth())

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self.fit_rows()


def _message(group: LikeFindings) -> str:
    if len(group.findings) == 1:
        return group.worst.message
    return tr("{message} ({count} more like it)").format(message=group.worst.message, count=len(group.findings) - 1)


class _FindingDelegate(QtWidgets.QStyledItemDelegate):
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
        painter.setPen(theme.colour(view, index.data(Qt.UserRole)))
        painter.drawText(box, 0, painter.fontMetrics().elidedText(heading, Qt.ElideRight, box.width()))
        painter.restore()


def _wrapped() -> int:
    return as_int(Qt.TextWordWrap)
