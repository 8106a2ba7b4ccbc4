"""The six types of hole as buttons, and under them the list of that type's kinds."""

from __future__ import annotations

from functools import partial

from ... import core
from ...core.i18n import tr
from ...core.rules.hole_types import TYPE_LABELS, HoleType, kinds_of_type, type_of_kind
from ..hole_view import kind_icon
from ..widgets import theme
from ..widgets.form_rows import Combo, FormRow, column
from ..widgets.qt import Qt, QtCore, QtWidgets, icon
from . import memory

_COLUMNS = 3
_PICTURE = 20
_LOOK = (
    "QToolButton { padding: 0; margin: 0; min-width: 0; border: 1px solid rgba(128, 128, 128, 90);"
    " border-radius: 4px; background: none; color: %s; }"
    "QToolButton:hover, QToolButton:focus { background: rgba(114, 159, 207, 60); }"
    "QToolButton:checked { border-color: #f57900; background: rgba(245, 121, 0, 60); }"
)


class KindPicker(QtWidgets.QWidget):
    """Emits `chosen` with a kind's name. A type's button stands for the kind of that type that was last used."""

    chosen = QtCore.Signal(str)
    type_clicked = QtCore.Signal()

    def __init__(self) -> None:
        super().__init__()
        self._type: HoleType | None = None
        self._last_kinds: dict[HoleType, str] = {}
        self.names = Combo()
        self.names.activated.connect(lambda _: self.chosen.emit(self.names.currentData()))
        self.types = {hole_type: self._button(hole_type) for hole_type in TYPE_LABELS}
        self._buttons = QtWidgets.QWidget()
        grid = QtWidgets.QGridLayout(self._buttons)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(2)
        for index, control in enumerate(self.types.values()):
            grid.addWidget(control, *divmod(index, _COLUMNS))
        self.row = FormRow(tr("Kind"), self.names)
        column(self, self._buttons, self.row)

    def show_kind(self, kind: str) -> None:
        """Select a kind and its type without emitting `chosen`."""
        hole_type = type_of_kind(kind)
        self._last_kinds[hole_type] = kind
        if hole_type != self._type:
            self._type = hole_type
            self.types[hole_type].setChecked(True)
            self.names.clear()
            for each in kinds_of_type(hole_type):
                self.names.addItem(icon(kind_icon(each)), core.kind_label(each), each)
        self.names.choose(kind)

    def showEvent(self, event: object) -> None:
        # A theme's button text is meant for the button's face, which these do without.
        self._buttons.setStyleSheet(_LOOK % theme.text_colour(self).name())
        super().showEvent(event)

    def resizeEvent(self, event: object) -> None:
        """Where the names are too long to stand beside their pictures, they stand alone."""
        widths = [it.fontMetrics().horizontalAdvance(it.text()) + _PICTURE + 10 for it in self.types.values()]
        needed = sum(max(widths[place::_COLUMNS]) for place in range(_COLUMNS))
        for control in self.types.values():
            control.setToolButtonStyle(Qt.ToolButtonTextOnly if needed > self.width() else Qt.ToolButtonTextBesideIcon)
        super().resizeEvent(event)

    def _button(self, hole_type: HoleType) -> QtWidgets.QToolButton:
        kinds = kinds_of_type(hole_type)
        control = QtWidgets.QToolButton()
        control.setText(tr(TYPE_LABELS[hole_type]))
        control.setIcon(icon(kind_icon(kinds[0])))
        control.setIconSize(QtCore.QSize(_PICTURE, _PICTURE))
        control.setToolTip("\n".join(map(core.kind_label, kinds)))
        control.setMinimumWidth(2 * _PICTURE)
        control.setFixedHeight(max(_PICTURE, control.fontMetrics().height()) + 6)
        control.setSizePolicy(QtWidgets.QSizePolicy.Preferred, QtWidgets.QSizePolicy.Fixed)
        control.setCheckable(True)
        control.setAutoExclusive(True)
        control.setFocusPolicy(Qt.TabFocus)
        # The arrow keys check a button without clicking it.
        control.toggled.connect(partial(self._toggled, hole_type))
        control.clicked.connect(lambda: self.type_clicked.emit())
        return control

    def _toggled(self, hole_type: HoleType, is_checked: bool) -> None:
        if is_checked and hole_type != self._type:
            self.chosen.emit(self._last_kinds.get(hole_type) or memory.last_choice(kinds_of_type(hole_type)).kind)
