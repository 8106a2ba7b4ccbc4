"""What the hole comes to: its section, its callout, its figures and the notes on them."""

from __future__ import annotations

from functools import cache
from pathlib import Path
from typing import Any

import FreeCAD

from ... import core
from ...core.i18n import tr
from ...core.rules.options import OPTIONS
from ...core.standards import user_files
from ...drawing.settings import preferred_style, preferred_units
from ..widgets.diagram import SectionDiagram
from ..widgets.form_rows import Fold, Message, column
from ..widgets.qt import Qt, QtGui, QtWidgets, plain_label
from ..widgets.quantity import LENGTH, format_quantity, unit_system

# These say where a figure comes from. Every other note is a caution.
_PLAIN_FACTS = ("derived", "user-table")
_MOST_CALLOUTS = 4


@cache
def _callout_family() -> str:
    """TechDraw's own font has every symbol of a callout, which the desktop's may not."""
    fonts = Path(FreeCAD.getResourceDir(), "Mod", "TechDraw", "Resources", "fonts")
    number = QtGui.QFontDatabase.addApplicationFont(str(fonts / "osifont-lgpl3fe.ttf"))
    return str(next(iter(QtGui.QFontDatabase.applicationFontFamilies(number)), "osifont"))


class Summary(QtWidgets.QWidget):
    """What stays in sight beside every tab. `warnings` are widgets that go under the callout."""

    def __init__(self, *warnings: Any) -> None:
        super().__init__()
        self.diagram, self.callout = SectionDiagram(), plain_label()
        self.callout.setAccessibleName(tr("Callout"))
        self.callout.setAlignment(Qt.AlignHCenter)
        self.callout.setTextInteractionFlags(Qt.TextSelectableByMouse)
        self.callout.setStyleSheet(f'font-family: "{_callout_family()}"; font-size: 12pt;')
        self.overrides, self.cautions, self.sources = Message("override"), Message("caution"), Message("muted")
        self.figures = Fold(tr("Figures"))
        self.facts: list[tuple[str, str]] = []
        self._table: Any = None
        self._table_problems = user_files.problems()
        self.error = Message("error")
        notes = self.error, self.cautions, self.overrides, *warnings, self.sources
        column(self, self.diagram, self.callout, *notes, self.figures)
        self.figures.opened.connect(self._list_facts)

    def show_hole(self, hole: core.Hole, count: int, *others: tuple[core.Hole, int]) -> None:
        """Show a hole, with the callout that `count` of them would get. `others` are a sketch's longer slots."""
        self.diagram.set_hole(hole, unit_system())
        counted = [(hole, max(count, 1)), *others]
        texts = [core.callout(*each, preferred_style(), preferred_units()) for each in counted[:_MOST_CALLOUTS]]
        self.callout.setText("\n".join(texts + ["…"] * (len(counted) > _MOST_CALLOUTS)))
        self.overrides.say("\n".join(_departures(hole)))
        cautions = [note.text for note in hole.notes if note.code not in _PLAIN_FACTS]
        self.cautions.say("\n".join([*cautions, *self._table_problems]))
        self.sources.say("\n".join(note.text for note in hole.notes if note.code in _PLAIN_FACTS))
        self.facts = core.facts(hole, unit_system())
        if self.figures.heading.isChecked():
            self._list_facts()
        self.figures.setEnabled(True)

    def show_nothing(self) -> None:
        """The last hole stays, greyed, so that the panel does not jump about while a size is half typed."""
        self.diagram.fade()
        self.figures.setEnabled(False)
        self.callout.setText("\n" * self.callout.text().count("\n"))
        self.cautions.say(self.cautions.text() or "\n".join(self._table_problems))

    def _list_facts(self) -> None:
        if self._table is not None:
            self._table.hide()
            self._table.deleteLater()
        self._table = QtWidgets.QWidget()
        grid = QtWidgets.QGridLayout(self._table)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(1)
        for row, (label, value) in enumerate(self.facts):
            figure = plain_label(value)
            figure.setTextInteractionFlags(Qt.TextSelectableByMouse)
            grid.addWidget(Message("muted", label), row, 0)
            grid.addWidget(figure, row, 1)
        self.figures.rows.addWidget(self._table)


def _departures(hole: core.Hole) -> list[str]:
    lines = []
    if hole.overrides:
        names = ", ".join(tr(OPTIONS[name].label) for name in hole.overrides)
        lines.append(tr("Overridden: {names}").format(names=names))
    if hole.compensation:
        extra = format_quantity(hole.compensation, LENGTH)
        lines.append(tr("Cut {extra} larger than called out, for printing").format(extra=extra))
    return lines
