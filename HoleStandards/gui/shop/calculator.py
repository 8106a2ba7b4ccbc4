"""The Tap Drill Calculator."""

from __future__ import annotations

from typing import Any

import FreeCAD

from ... import api, core
from ...core.i18n import tr
from ...core.quantities import with_unit
from ...core.rules.options import OPTIONS
from ...core.rules.registry import kind_named
from ...core.standards.designations import is_pipe
from ...core.standards.figures import Figures
from ...core.standards.tap_drills import DEFAULT_PERCENT, FORMING_PERCENT, PERCENT_RANGE, forming_bores
from ...core.standards.threads import formed, look_up_thread, thread_classes
from ...features.document.objects import DocumentObject
from .. import macro
from ..commands.base import document_is_free
from ..widgets import theme
from ..widgets.form_rows import Combo, Message
from ..widgets.qt import QtWidgets, plain_label
from ..widgets.quantity import unit_system
from .picked_parts import picked_hole_features, picked_spot
from .window import TextTable, ToolWindow, push_button, show_one

_NEARBY = 7
_NONE = "–"


class Calculator(ToolWindow):
    """The drills for any thread by each method, with a button to use one in the model."""

    def __init__(self) -> None:
        super().__init__(tr("Tap Drill Calculator"), "TapDrillCalculator")
        self.size_box = Combo((size, size) for size in (*core.sizes("tapped"), *core.sizes("pipe")))
        self.size_box.take_typing()
        self.size_box.setToolTip(tr("Any thread, such as M6, M49x0.75, 1/4-20 or 1-3/16-16"))
        self.size_box.setEditText("1/4-20" if unit_system() == "in" else "M6")
        self.thread_class = Combo()
        self.percent = QtWidgets.QSpinBox()
        self.percent.setRange(*map(int, PERCENT_RANGE))
        self.percent.setSuffix(" %")
        self.percent.setValue(int(DEFAULT_PERCENT))
        self.tap = Combo([("cutting", tr("Cutting")), ("forming", tr("Forming"))])
        self.tap.setToolTip(tr(OPTIONS["tap"].tip))
        self.method = Combo([("formula", tr("Formula")), ("chart", tr("Chart"))])
        self.stock = Combo([("own", tr("The thread's own system")), ("both", tr("Inch and metric"))])
        self.material = Combo([("steel", tr("Most materials")), ("titanium", tr("Titanium or abrasive ceramic"))])

        self.error, self.warnings, self.status = Message("error"), Message("caution"), Message("muted")
        self.figures = plain_label()
        self.methods, self.nearby = TextTable(tr("Methods")), TextTable(tr("Nearby stock drills"))
        self._lay_out()
        self.size_box.editTextChanged.connect(self.refresh)
        self.percent.valueChanged.connect(self.refresh)
        self.tap.activated.connect(self._change_tap)
        for combo in (self.thread_class, self.method, self.stock, self.material):
            combo.activated.connect(self.refresh)
        self.refresh()

    def _lay_out(self) -> None:
        fields = QtWidgets.QGridLayout()
        labelled = (
            (tr("Thread"), self.size_box),
            (tr("Class"), self.thread_class),
            (tr("Tap"), self.tap),
            (tr("Percent of thread"), self.percent),
            (tr("Method"), self.method),
            (tr("Stock drills"), self.stock),
            (tr("Material"), self.material),
        )
        for index, (label, field) in enumerate(labelled):
            field.setAccessibleName(label)
            fields.addWidget(plain_label(label, wrap=False), index // 2, index % 2 * 2)
            fields.addWidget(field, index // 2, index % 2 * 2 + 1)
            fields.setColumnStretch(index % 2 * 2 + 1, 1)
        self.material.setToolTip(tr(OPTIONS["material"].tip))
        self.results = QtWidgets.QWidget()
        results = QtWidgets.QVBoxLayout(self.results)
        results.setContentsMargins(0, 0, 0, 0)
        heading = plain_label(tr("Nearby stock drills"))
        for widget in (self.figures, self.warnings, self.methods, heading, self.nearby, self.status):
            results.addWidget(widget)
        for table in (self.methods, self.nearby):
            table.horizontalHeader().setSectionResizeMode(QtWidgets.QHeaderView.Stretch)
        page = QtWidgets.QVBoxLayout(self)
        page.addLayout(fields)
        page.addWidget(self.error)
        page.addWidget(self.results)
        page.addStretch()
        self.setMinimumWidth(42 * self.fontMetrics().height())

    def take_from(self, feature: DocumentObject) -> None:
        """Start from the thread and the tap drill options of a hole feature."""
        given = api.hole_arguments(feature)
        self.size_box.setEditText(given["size"])
        self.tap.choose(given.get("tap"))
        self.percent.setValue(round(given.get("percent", self._usual_percent())))
        for combo, option in ((self.thread_class, "thread_class"), (self.method, "method"), (self.stock, "drills")):
            combo.choose(given.get(option))
        self.refresh()

    def _usual_percent(self) -> float:
        return FORMING_PERCENT if self.tap.currentData() == "forming" else DEFAULT_PERCENT

    def _change_tap(self, *_: Any) -> None:
        self.percent.setValue(round(self._usual_percent()))
        self.refresh()

    def refresh(self, *_: Any) -> None:
        """Calculate again, or say why the thread cannot be read."""
        try:
            self._calculate(self.size_box.currentText())
        except core.HoleError as error:
            self.error.say(str(error))
            self.results.hide()
        else:
            self.error.say("")
            self.status.say(tr("Use sets a drill on the selected tapped holes, or taps a hole in the selected face."))
            self.results.show()

    def _calculate(self, typed: str) -> None:
        figures = look_up_thread(typed)
        self._units, tabulated = figures.size.units, figures.is_pipe
        chosen = self.thread_class.currentData()
        classes = thread_classes(figures.size)
        self.thread_class.fill((name, name) for name in classes)
        self.thread_class.choose(chosen)
        figures = look_up_thread(typed, self.thread_class.currentData())
        if self.tap.currentData() == "forming" and not tabulated:
            figures = formed(figures, Figures())
        thread = figures.thread
        has_chart = not thread.forming and not figures.size.is_whitworth
        self.thread_class.setEnabled(bool(classes))
        self.method.setEnabled(has_chart and not tabulated)
        for field in (self.percent, self.tap):
            field.setEnabled(not tabulated)
        method = self.method.currentData()
        stock = {"drills": self.stock.currentData(), "material": self.material.currentData()}

        percent = None
        by_method: dict[str, tuple[float | None, str]] = {}
        if not tabulated:
            percent = self.percent.value()
            by_method[tr("Formula")] = (percent, "formula")
            if has_chart:
                by_method[tr("Chart")] = (percent, "chart")
        if figures.row is not None and figures.row.length("bore"):
            by_method[tr("Customary")] = (None, method)
        self._show_methods({name: core.tap_drill(thread, *how, **stock) for name, how in by_method.items()})
        best = core.tap_drill(thread, percent, method, **stock)
        self._show_nearby(core.nearby_drills(thread, percent, method, count=_NEARBY, **stock), best, thread)
        self.figures.setText(self._summary(thread))
        self.warnings.say("\n".join(note.text for note in best.notes))

    def _summary(self, thread: core.Thread) -> str:
        text = tr("{thread}: major diameter {major}, pitch {pitch}.")
        sizes = text.format(thread=thread.name, major=self._length(thread.major), pitch=self._length(thread.pitch))
        if thread.forming:
            low, high = map(self._length, forming_bores(thread))
            return f"{sizes}\n{tr('A forming tap takes {low} to {high}.').format(low=low, high=high)}"
        if thread.minor_limits is None:
            return f"{sizes}\n{tr('No limits of the minor diameter are tabulated for it.')}"
        low, high = map(self._length, thread.minor_limits)
        return f"{sizes}\n{tr('Minor diameter limits: {low} to {high}.').format(low=low, high=high)}"

    def _show_methods(self, drills: dict[str, core.TapDrill]) -> None:
        headings = (tr("Method"), tr("Computed hole"), tr("Nearest drill"), tr("Real percent"))
        rows = [(name, self._length(each.exact), _name(each), _percent(each.percent)) for name, each in drills.items()]
        self.methods.show_rows(headings, rows)
        self.methods.fit_height()

    def _show_nearby(self, drills: list[core.TapDrill], best: core.TapDrill, thread: core.Thread) -> None:
        if all(drill.diameter != best.diameter for drill in drills):
            drills = sorted([*drills, best], key=lambda drill: drill.diameter)
        headings = (tr("Drill"), tr("Diameter"), tr("Real percent"), tr("If oversize"), tr("Limits"), "")
        rows = [
            (
                _name(drill),
                self._length(drill.diameter),
                _percent(drill.percent),
                _percent(drill.oversize_percent),
                _against_limits(drill, thread),
                "",
            )
            for drill in drills
        ]
        self.nearby.show_rows(headings, rows)
        self.nearby.horizontalHeaderItem(3).setToolTip(tr("The percent that is left if the drill cuts oversize"))
        for row, drill in enumerate(drills):
            use = push_button(tr("Use"), tr("Use the drill {drill}").format(drill=_name(drill)))
            use.clicked.connect(lambda _=False, drill=drill: self._use(drill))
            self.nearby.setCellWidget(row, len(headings) - 1, use)
            if _is_outside(drill):
                self.nearby.item(row, 4).setForeground(theme.colour(self, "caution"))
            for column in range(len(headings)):
                font = self.nearby.font()
                font.setBold(drill.diameter == best.diameter)
                self.nearby.item(row, column).setFont(font)
        self.nearby.fit_height()

    def _length(self, length: float) -> str:
        return with_unit(length, self._units)

    def _use(self, drill: core.TapDrill) -> None:
        document, typed = FreeCAD.ActiveDocument, self.size_box.currentText()
        kind = "pipe" if is_pipe(typed) else "tapped"
        size = core.canonical_size(kind, typed)
        options: dict[str, Any] = {"diameter": drill.diameter}
        if self.tap.isEnabled() and self.tap.currentData() == "forming":
            options["tap"] = "forming"
        if self.thread_class.currentIndex() > 0:
            options["thread_class"] = self.thread_class.currentData()
        if not document_is_free():
            self.status.say(tr("Open a document, and finish any task panel, before using a drill."))
            return
        made = []
        with macro.action(tr("Tap drill"), document):
            if features := _picked_tapped(document):
                unset = {} if is_pipe(typed) else {"percent": None, "thread_class": None, "tap": None}
                made = [macro.call("edit_holes", each, kind=kind, size=size, **unset | options) for each in features]
            elif spot := picked_spot(document):
                made = [macro.call("make_holes", spot[0], spot[1], kind, size, at=[spot[2]], **options)]
            else:
                self.status.say(tr("Select a tapped hole, or a face to tap one in, and press Use again."))
        if made:
            labels = ", ".join(feature.Label for feature in made)
            self.status.say(tr("{holes}: drilled with {drill}.").format(holes=labels, drill=_name(drill)))


def _picked_tapped(document: Any) -> list[DocumentObject]:
    return [each for each in picked_hole_features(document, by_any_face=False) if kind_named(each.Kind).is_tapped]


def _name(drill: core.TapDrill) -> str:
    return tr("Bore to size") if drill.name == "bore" else drill.name


def _percent(value: float | None) -> str:
    return _NONE if value is None else f"{value:.1f} %"


def _is_outside(drill: core.TapDrill) -> bool:
    return any(note.code == "drill-outside-limits" for note in drill.notes)


def _against_limits(drill: core.TapDrill, thread: core.Thread) -> str:
    limits = forming_bores(thread) if thread.forming else thread.minor_limits
    if not _is_outside(drill):
        return tr("Within") if limits else _NONE
    return tr("Too large") if limits and drill.diameter > limits[1] else tr("Too small")


def open_calculator() -> None:
    """The Tap Drill Calculator command. It starts from a selected tapped hole."""
    calculator = show_one(Calculator)
    if FreeCAD.ActiveDocument is not None and (features := _picked_tapped(FreeCAD.ActiveDocument)):
        calculator.take_from(features[0])
