"""A small table of lengths, one row a hole."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ..qt import Qt, QtCore, QtWidgets
from .quantity import LENGTH, QuantityField, format_quantity

_MOST_ROWS_SHOWN = 5


class LengthModel(QtCore.QAbstractTableModel):
    typed = QtCore.Signal(int)

    def __init__(self, headings: list[str], parent: Any) -> None:
        super().__init__(parent)
        self.headings = headings
        self.rows: list[list[float]] = []

    def rowCount(self, parent: Any = None) -> int:
        return len(self.rows)

    def columnCount(self, parent: Any = None) -> int:
        return len(self.headings)

    def flags(self, index: Any) -> Any:
        return Qt.ItemIsEnabled | Qt.ItemIsSelectable | Qt.ItemIsEditable

    def headerData(self, section: int, orientation: Any, role: Any = Qt.DisplayRole) -> str | None:
        if role != Qt.DisplayRole:
            return None
        return self.headings[section] if orientation == Qt.Horizontal else str(section + 1)

    def data(self, index: Any, role: Any = Qt.DisplayRole) -> str | None:
        return format_quantity(self.rows[index.row()][index.column()], LENGTH) if role == Qt.DisplayRole else None

    def setData(self, index: Any, value: float, role: Any = Qt.EditRole) -> bool:
        if value != self.rows[index.row()][index.column()]:
            self.rows[index.row()][index.column()] = value
            self.typed.emit(index.row())
        return True


class _LengthDelegate(QtWidgets.QStyledItemDelegate):
    def createEditor(self, parent: Any, option: Any, index: Any) -> QuantityField:
        editor = QuantityField(LENGTH)
        editor.setParent(parent)
        editor.edited.connect(self._commit)
        return editor

    def setEditorData(self, editor: QuantityField, index: Any) -> None:
        editor.set_value(index.model().rows[index.row()][index.column()])
        editor.selectAll()

    def setModelData(self, editor: QuantityField, model: LengthModel, index: Any) -> None:
        if editor.value is not None and not editor.problem:
            model.setData(index, editor.value)

    def _commit(self) -> None:
        # Also when the text cannot be read, so that the panel says why.
        editor = self.sender()
        self.commitData.emit(editor)
        self.parent().edited.emit()


class LengthTable(QtWidgets.QTableView):
    edited = QtCore.Signal()

    def __init__(self, headings: list[str], remove: Callable[[list[int]], None]) -> None:
        super().__init__()
        self.lengths = LengthModel(headings, self)
        self._remove = remove
        self.setModel(self.lengths)
        delegate = _LengthDelegate(self)
        delegate.closeEditor.connect(self.edited)
        self.setItemDelegate(delegate)
        self.setTabKeyNavigation(False)
        self.setEditTriggers(self.editTriggers() | QtWidgets.QAbstractItemView.SelectedClicked)
        self.horizontalHeader().setSectionResizeMode(QtWidgets.QHeaderView.Stretch)
        self.verticalHeader().setSectionResizeMode(QtWidgets.QHeaderView.Fixed)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 9)
        self.show_rows([])

    def show_rows(self, rows: list[list[float]], current: int | None = None) -> None:
        self.lengths.beginResetModel()
        self.lengths.rows = rows
        self.lengths.endResetModel()
        shown = min(max(len(rows), 1), _MOST_ROWS_SHOWN) * self.verticalHeader().defaultSectionSize()
        self.setFixedHeight(shown + self.horizontalHeader().sizeHint().height() + 2 * self.frameWidth() + 2)
        if current is not None and rows:
            self.setCurrentIndex(self.lengths.index(min(current, len(rows) - 1), 0))

    def remove_selected(self) -> None:
        self._remove(sorted({index.row() for index in self.selectedIndexes()}))

    def event(self, event: Any) -> bool:
        # Otherwise Delete goes to FreeCAD, which deletes whatever is selected in the tree.
        if event.type() == QtCore.QEvent.ShortcutOverride and event.key() == Qt.Key_Delete:
            event.accept()
            return True
        return bool(super().event(event))

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key_Delete:
            self.remove_selected()
        elif event.key() in (Qt.Key_Return, Qt.Key_Enter):
            # Enter ends the typing in a cell. Passed on, it would press OK too.
            event.accept()
        else:
            super().keyPressEvent(event)
