"""The preferences page, generated from the settings."""

from __future__ import annotations

import os
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from .. import startup
from ..core.i18n import noop, tr
from ..core.standards import user_files
from ..drawing import settings as drawing_settings
from ..features.document.preferences import USER_TABLES, Setting
from ..features.operations import check
from ..features.operations.shown_threads import SHOW_THREADS
from .widgets.form_rows import Combo, Message, button, side_by_side
from .widgets.qt import QtWidgets
from .widgets.quantity import length_unit

_GROUPS = (
    (noop("3D view"), (SHOW_THREADS,)),
    (noop("Drawings"), drawing_settings.SETTINGS),
    (noop("Hole checks (rules of thumb)"), check.SETTINGS),
)
_WIDEST = (0, 1_000_000)


@dataclass
class _Editor:
    widget: Any
    read: Callable[[], Any]
    write: Callable[[Any], None]
    default: Any = None  # as the field shows it, which may be rounded
    loaded: Any = None


class PreferencesPage:
    """FreeCAD makes one each time its preferences open."""

    def __init__(self, parent: Any = None) -> None:
        self.form = QtWidgets.QWidget(parent)
        self.form.setWindowTitle(tr("General"))
        self.editors: dict[Setting[Any], _Editor] = {}
        page = QtWidgets.QVBoxLayout(self.form)
        for title, settings in _GROUPS:
            page.addWidget(self._group(tr(title), settings))
        page.addWidget(self._user_tables())
        page.addStretch()

    def loadSettings(self) -> None:
        for setting, editor in self.editors.items():
            editor.write(setting.default)
            editor.default = editor.read()
            editor.write(setting.get())
            editor.loaded = editor.read()
        self._show_problems()

    def saveSettings(self) -> None:
        for setting, editor in self.editors.items():
            # A field shows a rounded value, which must not replace the exact one unless it was edited.
            if editor.read() != editor.loaded:
                editor.loaded = editor.read()
                setting.set(setting.default if editor.loaded == editor.default else editor.loaded)
        startup.use_user_tables()
        self._show_problems()

    def _group(self, title: str, settings: tuple[Setting[Any], ...]) -> Any:
        box = QtWidgets.QGroupBox(title)
        rows = QtWidgets.QFormLayout(box)
        for setting in settings:
            widget = self._add_editor(setting)
            if isinstance(setting.default, bool):
                rows.addRow(widget)
            else:
                rows.addRow(tr(setting.label), widget)
                rows.labelForField(widget).setToolTip(widget.toolTip())
        return box

    def _add_editor(self, setting: Setting[Any]) -> Any:
        self.editors[setting] = editor = _editor_for(setting)
        editor.widget.setObjectName(setting.key)
        editor.widget.setToolTip(tr(setting.tip) if setting.tip else "")
        return editor.widget

    def _user_tables(self) -> Any:
        box = QtWidgets.QGroupBox(tr("Your own tables"))
        self.folder = self._add_editor(USER_TABLES)
        self.folder.editingFinished.connect(self._show_problems)
        self.problems = Message("error")
        rows = QtWidgets.QFormLayout(box)
        choose = button("…", tr("Choose the folder"), self._choose_folder)
        rows.addRow(tr(USER_TABLES.label), side_by_side(self.folder, choose))
        rows.addRow(Message("muted", tr(USER_TABLES.tip)))
        rows.addRow(self.problems)
        return box

    def _choose_folder(self) -> None:
        folder = QtWidgets.QFileDialog.getExistingDirectory(self.form, tr(USER_TABLES.label), self.folder.text())
        if folder:
            self.folder.setText(folder)
            self._show_problems()

    def _show_problems(self) -> None:
        """Those of the folder as typed, so that they are seen before OK closes the page."""
        if typed := self.folder.text().strip():
            user_files.use_folder(os.path.expanduser(typed))
        self.problems.say("\n".join(user_files.problems()) if typed or not USER_TABLES.get() else "")
        startup.use_user_tables()


def _editor_for(setting: Setting[Any]) -> _Editor:
    if setting.choices:
        combo = Combo((value, tr(label)) for value, label in setting.choices)
        return _Editor(combo, combo.currentData, combo.choose)
    if isinstance(setting.default, bool):
        tick = QtWidgets.QCheckBox(tr(setting.label))
        return _Editor(tick, tick.isChecked, tick.setChecked)
    if isinstance(setting.default, str):
        line = QtWidgets.QLineEdit()
        return _Editor(line, lambda: line.text().strip(), line.setText)
    low, high = setting.bounds or _WIDEST
    if isinstance(setting.default, int):
        whole = QtWidgets.QSpinBox()
        whole.setRange(int(low), int(high))
        return _Editor(whole, whole.value, whole.setValue)
    symbol, size, decimals = length_unit() if setting.is_length else ("", 1.0, 2)
    number = QtWidgets.QDoubleSpinBox()
    number.setDecimals(decimals)
    number.setRange(low / size, high / size)
    number.setSingleStep(0.1 / size)
    number.setSuffix(f" {symbol}" if symbol else "")
    return _Editor(
        number, lambda: min(max(number.value() * size, low), high), lambda value: number.setValue(value / size)
    )
