"""A small table of lengths and angles, one row a hole. A cell holds a value or an expression."""

from __future__ import annotations

import html
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

from ...core.errors import HoleError
from ...core.i18n import tr
from ...features.document.objects import DocumentObject
from . import theme
from .qt import Qt, QtCore, QtWidgets
from .quantity import ANGLE, QuantityField, evaluate, format_quantity

_MOST_ROWS_SHOWN = 4

Owner = Callable[[], "DocumentObject | None"]


class LengthModel(QtCore.QAbstractTableModel):
    """The figures in mm and degrees. `typed` gives the row whenever the user changes one."""

    typed = QtCore.Signal(int)

    def __init__(self, columns: dict[str, str], owner: Owner, parent: Any) -> None:
        super().__init__(parent)
        self.headings, self.kinds, self.owner = list(columns), list(columns.values()), owner
        self.rows: list[list[float]] = []
        self.expressions: dict[tuple[int, int], str] = {}  # by row and column; `rows` has their values
        # By row and column, the text that could not be read and why. Such a cell keeps its earlier value.
        self.unread: dict[tuple[int, int], tuple[str, str]] = {}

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

    def data(self, index: Any, role: Any = Qt.DisplayRole) -> Any:
        row, column = cell = index.row(), index.column()
        unread, expression = self.unread.get(cell), self.expressions.get(cell)
        figure = format_quantity(self.rows[row][column], self.kinds[column])
        if role == Qt.DisplayRole:
            return unread[0] if unread else f"={expression}" if expression else figure
        if role == Qt.ToolTipRole and expression:
            return f"<p>{html.escape(expression)} = {figure}</p>"
        return theme.colour(self.parent(), "error") if unread and role == Qt.ForegroundRole else None

    def work_out(self) -> None:
        """Give each expression's cell its present value. One that has none is refused when the holes are made."""
        for (row, column), expression in self.expressions.items():
            with suppress(HoleError):
                self.rows[row][column] = evaluate(expression, self.kinds[column], self.owner())

    def put(self, cell: tuple[int, int], value: float, expression: str, unread: tuple[str, str] | None = None) -> None:
        """Take what was typed in a cell. `unread` is the text and the reason, if it is no length."""
        row, column = cell
        self.unread.pop(cell, None)
        if unread:
            self.unread[cell] = unread
        former = self.expressions.pop(cell, "")
        if expression:
            self.expressions[cell] = expression
        if (value, expression) != (self.rows[row][column], former):
            self.rows[row][column] = value
            self.typed.emit(row)


class _CellEditor(QuantityField):
    """The preview follows each key, so the editor remembers what Esc is to bring back."""

    def __init__(self, model: LengthModel, cell: tuple[int, int]) -> None:
        super().__init__(model.kinds[cell[1]], model.owner)
        self._model, self._cell = model, cell
        self._before = model.rows[cell[0]][cell[1]], model.expressions.get(cell, "")
        self.set_value(*self._before)
        if cell in model.unread:
            text, self.problem = model.unread[cell]
            self.setText(text)

    def write(self) -> None:
        if self.value is None and not self.problem:
            is_angle = self.kind == ANGLE
            self.problem = (
                tr("Type an angle, such as 90.") if is_angle else tr("Type a length, such as 12, 6.5 mm or 1/4 in.")
            )
        if self.problem or self.value is None:
            self._model.put(self._cell, *self._before, (self.text(), self.problem))
        else:
            self._model.put(self._cell, self.value, self.expression)

    def take_back(self) -> None:
        self.set_value(*self._before)
        self.write()


class _LengthDelegate(QtWidgets.QStyledItemDelegate):
    def createEditor(self, parent: Any, option: Any, index: Any) -> _CellEditor:
        editor = _CellEditor(index.model(), (index.row(), index.column()))
        editor.setParent(parent)
        editor.edited.connect(self._typed)
        return editor

    def setEditorData(self, editor: _CellEditor, index: Any) -> None:
        editor.selectAll()

    def setModelData(self, editor: _CellEditor, model: LengthModel, index: Any) -> None:
        """Each key has been written already."""

    def eventFilter(self, editor: Any, event: Any) -> bool:
        if event.type() == QtCore.QEvent.KeyPress and event.key() == Qt.Key_Escape:
            editor.take_back()
        return bool(super().eventFilter(editor, event))

    def _typed(self) -> None:
        self.sender().write()
        self.parent().edited.emit()


class LengthTable(QtWidgets.QTableView):
    """Reports each key at once through `edited`. The Delete key calls `remove` with the selected rows."""

    edited = QtCore.Signal()

    def __init__(self, columns: dict[str, str], owner: Owner, remove: Callable[[list[int]], None]) -> None:
        """`columns` gives the kind of quantity under each heading. Expressions are worked out on the `owner`."""
        super().__init__()
        self.lengths = LengthModel(columns, owner, self)
        self._remove = remove
        self.setModel(self.lengths)
        delegate = _LengthDelegate(self)
        delegate.closeEditor.connect(self.edited)
        self.setItemDelegate(delegate)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.setTextElideMode(Qt.ElideMiddle)
        self.setEditTriggers(self.editTriggers() | QtWidgets.QAbstractItemView.SelectedClicked)
        self.horizontalHeader().setSectionResizeMode(QtWidgets.QHeaderView.Stretch)
        self.verticalHeader().setSectionResizeMode(QtWidgets.QHeaderView.Fixed)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 9)
        self.show_rows([])

    @property
    def problem(self) -> str:
        """Where the first cell is that cannot be read, and why; or ""."""
        for (row, column), (_, reason) in self.lengths.unread.items():
            where = tr("Row {row}, {column}").format(row=row + 1, column=self.lengths.headings[column])
            return f"{where}: {reason}"
        return ""

    @property
    def cells(self) -> list[list[Any]]:
        """The rows as `show_rows` and the layouts of `api` take them: a number, or "=" and an expression."""
        rows: list[list[Any]] = [list(row) for row in self.lengths.rows]
        for (row, column), expression in self.lengths.expressions.items():
            rows[row][column] = f"={expression}"
        return rows

    def show_rows(
        self, rows: Sequence[Sequence[Any]], current: int | None = None, former: list[int] | None = None
    ) -> None:
        """`former` lists the old numbers of the rows that stay, so that a cell at fault is not forgotten."""
        self.lengths.beginResetModel()
        self.lengths.rows = [[0.0 if isinstance(cell, str) else cell for cell in cells] for cells in rows]
        self.lengths.expressions = {
            (row, column): cell.removeprefix("=")
            for row, cells in enumerate(rows)
            for column, cell in enumerate(cells)
            if isinstance(cell, str)
        }
        self.lengths.work_out()
        renumbered = {old: new for new, old in enumerate(former or ())}
        unread, self.lengths.unread = self.lengths.unread, {}
        for (row, column), entry in unread.items():
            if row in renumbered:
                self.lengths.unread[renumbered[row], column] = entry
        self.lengths.endResetModel()
        shown = min(max(len(rows), 1), _MOST_ROWS_SHOWN) * self.verticalHeader().defaultSectionSize()
        self.setFixedHeight(shown + self.horizontalHeader().sizeHint().height() + 2 * self.frameWidth() + 2)
        if current is not None and rows:
            self.setCurrentIndex(self.lengths.index(min(current, len(rows) - 1), 0))

    def selected_rows(self) -> list[int]:
        """Those that have a selected cell."""
        return sorted({index.row() for index in self.selectedIndexes()})

    def remove_selected(self) -> None:
        """Ask the owner to remove the selected rows."""
        self._remove(self.selected_rows())

    def keyPressEvent(self, event: Any) -> None:
        cell = self.currentIndex().row(), self.currentIndex().column()
        if event.key() == Qt.Key_Delete:
            self.remove_selected()
        elif event.key() == Qt.Key_Escape and cell in self.lengths.unread:
            del self.lengths.unread[cell]
            self.viewport().update()
            self.edited.emit()
        elif event.key() in (Qt.Key_Return, Qt.Key_Enter):
            # Enter ends the typing in a cell. Passed on, it would press OK too.
            event.accept()
        else:
            super().keyPressEvent(event)
