"""One row for each option of `core.hole`, built from its description."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ...core.errors import HoleError
from ...core.i18n import noop, tr
from ...core.model import Hole
from ...core.rules.options import Option
from ...features.document.objects import DocumentObject
from ..widgets.form_rows import Combo, FormRow, button, tint
from ..widgets.qt import QtCore, QtWidgets
from ..widgets.quantity import QuantityField, format_quantity
from .step_table import StepTable

_CHOICE_LABELS = {
    "chart": noop("Chart"),
    "close": noop("Close"),
    "normal": noop("Normal"),
    "loose": noop("Loose"),
    "socket": noop("Socket wrench"),
    "ring": noop("Ring wrench"),
    "tight": noop("Tight space"),
    "formula": noop("Formula"),
    "cutting": noop("Cutting"),
    "forming": noop("Forming"),
    "own": noop("The thread's own system"),
    "both": noop("Inch and metric"),
    "chamfer": noop("Chamfer"),
    "countersink": noop("Countersink"),
    "counterbore": noop("Counterbore"),
    "far": noop("On the far side"),
    "near": noop("At the entry"),
    "cnc": noop("CNC"),
    "manual-mill": noop("Manual mill"),
    "drill-press": noop("Drill press"),
    "gauge": noop("Master gauge"),
    "steel": noop("Steel"),
    "aluminium": noop("Aluminium"),
    "titanium": noop("Titanium"),
    "ceramic": noop("Ceramic"),
}
_WHEN_EMPTY = {"slot_length": noop("Round hole"), "nut_angle": noop("Nearest side")}
# Unset, these mean "none". Any other choice falls back on its first value.
_WITHOUT_DEFAULT = ("far_seat", "nut_pocket", "material", "head_seat")


def figures_in(hole: Hole) -> dict[str, Any]:
    """What the options come to in a hole. An empty field shows that in grey."""
    seats = {seat.kind: seat for seat in (*hole.far_seats, *hole.near_seats)}
    nut, spotface = seats.get("nut-pocket"), seats.get("spotface")
    far = next((seat for seat in hole.far_seats if seat is not nut), None)
    # Over a passage, a port's thread is in a step.
    thread = hole.thread or next((seat.thread for seat in hole.near_seats if seat.thread and hole.is_port), None)
    sources = {
        "diameter": (hole, "diameter"),
        "depth": (hole, "depth"),
        "point_angle": (hole, "point_angle"),
        "position_tolerance": (hole, "position_tolerance"),
        "fit_class": (hole, "fit_class"),
        "length": (hole.fastener, "length"),
        "thread_depth": (thread, "depth"),
        "thread_class": (hole.thread, "thread_class"),
        "seat_diameter": (hole.near, "diameter"),
        "seat_depth": (hole.near, "depth"),
        "seat_angle": (hole.near, "angle"),
        "spotface_depth": (spotface, "depth"),
        "far_diameter": (far, "diameter"),
        "far_depth": (far, "depth"),
        "far_angle": (far, "angle"),
        "spotface_diameter": (spotface, "diameter"),
        "nut_width": (nut, "diameter") if nut else (hole.nut_trap, "width"),
        "nut_depth": (nut, "depth") if nut else (hole.nut_trap, "height"),
    }
    figures = {name: getattr(owner, attribute, None) for name, (owner, attribute) in sources.items()}
    return {**figures, "percent": hole.tap_drill and round(hole.tap_drill.percent)}


class OptionRow(FormRow):
    """`value` is None while the option is unset."""

    edited = QtCore.Signal(str)

    def __init__(self, option: Option, editor: Any, *extras: Any, label: str | None = None) -> None:
        super().__init__(tr(option.label) if label is None else label, editor, *extras, tip=tr(option.tip))
        self.option = option
        self.value: Any = None

    def set(self, value: Any) -> None:
        """Show a value, or None for unset, without emitting `edited`."""
        self.value = value

    def offer(self, option: Option) -> None:
        """`option` holds the choices of the present kind and size."""

    def show_default(self, figure: Any) -> None:
        """`figure` is what the hole has while this option is unset."""

    def in_words(self) -> str:
        """The option with its value, for a list of those that are set."""
        value = self.value if isinstance(self.value, str) else " ".join(self.value)
        return f"{tr(self.option.label)} {value}"

    def _take(self, value: Any) -> None:
        self.value = value
        self.edited.emit(self.option.name)


class QuantityRow(OptionRow):
    """A length, angle or number. One that overrides the standard stands out, and has a button to go back."""

    def __init__(self, option: Option, owner: Callable[[], DocumentObject | None]) -> None:
        self.reset_button = button("↺", tr("Go back to the standard"), lambda: self._reset())
        super().__init__(option, QuantityField(option.type, owner), self.reset_button)
        self.editor.edited.connect(self._typed)
        self._mark()

    def set(self, value: Any, expression: str = "") -> None:
        """Show a value, or the expression that gives it."""
        self.editor.set_value(value, expression)
        self.value = self.editor.value
        self._mark()

    def in_words(self) -> str:
        """The label and the value in the user's unit."""
        return f"{tr(self.option.label)} {format_quantity(self.value, self.option.type)}"

    def show_default(self, figure: Any) -> None:
        """Show the standard's figure in grey, and name it on the button that goes back to it."""
        shown = format_quantity(figure, self.option.type) if figure else ""
        self.editor.setPlaceholderText(shown)
        if not shown and self.option.name == "thread_depth":
            self.editor.setPlaceholderText(tr("Full length"))
        elif self.option.name in _WHEN_EMPTY:
            self.editor.setPlaceholderText(tr(_WHEN_EMPTY[self.option.name]))
        back = tr("Go back to the standard's {figure}").format(figure=shown)
        self.reset_button.setToolTip(back if shown else tr("Go back to the standard"))

    def showEvent(self, event: Any) -> None:
        self._mark()
        super().showEvent(event)

    def _typed(self) -> None:
        self.value = self.editor.value
        self._mark()
        self.edited.emit(self.option.name)

    def _reset(self) -> None:
        self.editor.setFocus()
        self.set(None)
        self.edited.emit(self.option.name)

    def _mark(self) -> None:
        is_overridden = self.option.override and self.value is not None
        self.reset_button.setVisible(is_overridden)
        tint(self.label, "override" if is_overridden else "")
        # Not every theme greys the figure that an empty field shows.
        font = self.editor.font()
        font.setBold(is_overridden)
        font.setItalic(not self.editor.text())
        self.editor.setFont(font)


class FlagRow(OptionRow):
    """A switch. Off is the same as unset."""

    def __init__(self, option: Option) -> None:
        super().__init__(option, QtWidgets.QCheckBox(tr(option.label)), label="")
        self.editor.clicked.connect(lambda: self._take(self.editor.isChecked() or None))

    def set(self, value: Any) -> None:
        """Tick or clear the box."""
        self.value = value or None
        self.editor.setChecked(bool(value))

    def in_words(self) -> str:
        """The label alone, since only a switch that is on is listed."""
        return tr(self.option.label)


class ChoiceRow(OptionRow):
    """One of a list. Its first entry is the default, and leaves the option unset."""

    def __init__(self, option: Option) -> None:
        super().__init__(option, Combo())
        self.editor.activated.connect(lambda index: self._take(self.editor.currentData() if index else None))
        self.offer(option)

    def set(self, value: Any) -> None:
        """Select a choice, or the default."""
        self.value = value
        self.editor.choose(value)

    def offer(self, option: Option) -> None:
        """List the choices of the present size, and drop a value that is not among them."""
        items = [(choice, self._label(choice)) for choice in option.choices]
        if option.name in _WITHOUT_DEFAULT:
            items.insert(0, ("", tr("None")))
        self.editor.fill(items)
        self.set(self.value if self.value in option.choices else None)

    def in_words(self) -> str:
        """The label, and the choice in brackets."""
        return f"{tr(self.option.label)} ({self._label(self.value)})"

    def annotate(self, remark: Callable[[str], str]) -> None:
        """Put a remark after each choice, such as the bore of a fit."""
        for index in range(self.editor.count()):
            choice = self.editor.itemData(index)
            self.editor.setItemText(index, f"{self._label(choice)}   {remark(choice)}".strip())

    def _label(self, choice: str) -> str:
        return tr(_CHOICE_LABELS[choice]) if choice in _CHOICE_LABELS else choice


class TextRow(OptionRow):
    """Free text with suggestions, such as a thread class."""

    def __init__(self, option: Option) -> None:
        super().__init__(option, Combo())
        self._suggestions: tuple[str, ...] = ()
        self.editor.take_typing()
        self.editor.lineEdit().textEdited.connect(lambda text: self._take(text.strip() or None))
        self.editor.activated.connect(lambda _: self._take(self.editor.currentText().strip() or None))

    def set(self, value: Any) -> None:
        """Show the text, and select it in the list if it is there."""
        self.value = value
        self.editor.setCurrentIndex(self.editor.findText(value or ""))
        self.editor.setEditText(value or "")

    def offer(self, option: Option) -> None:
        """List the suggestions for the present size."""
        if option.choices != self._suggestions:
            # What was picked from the list of another size, such as 6H for an inch thread, does not carry over.
            is_stale = bool(option.choices) and self.value in set(self._suggestions) - set(option.choices)
            self._suggestions = option.choices
            self.editor.fill((choice, choice) for choice in ("", *option.choices))
            self.set(None if is_stale else self.value)

    def show_default(self, figure: Any) -> None:
        """Show in grey what holds while nothing is typed."""
        first = self._suggestions[0] if self.option.name == "series" and self._suggestions else ""
        self.editor.lineEdit().setPlaceholderText(figure or first)


class NamesRow(OptionRow):
    """Several names in one field, such as datums."""

    def __init__(self, option: Option) -> None:
        super().__init__(option, QtWidgets.QLineEdit())
        self.editor.setPlaceholderText(tr("Such as A B C"))
        self.editor.textEdited.connect(lambda text: self._take(text.strip() or None))

    def set(self, value: Any) -> None:
        """Show a text as it is, or a list with spaces between."""
        self.value = value
        self.editor.setText(value if isinstance(value, str) else " ".join(map(str, value or ())))


class StepsRow(OptionRow):
    """The steps of one end, in a table."""

    def __init__(self, option: Option) -> None:
        super().__init__(option, StepTable(tr(option.label)), label="")
        self._problem = ""
        self.editor.edited.connect(self._typed)

    def set(self, value: Any) -> None:
        """Show these steps."""
        self.value, self._problem = tuple(value or ()) or None, ""
        self.editor.show_steps(value)

    def in_words(self) -> str:
        """The label, and how many there are."""
        return f"{tr(self.option.label)} ({len(self.value)})"

    def problem(self) -> str:
        """Which cell cannot be read, and why."""
        return self._problem

    def _typed(self) -> None:
        try:
            self.value, self._problem = self.editor.steps() or None, ""
        except HoleError as error:
            self._problem = str(error)
        self.edited.emit(self.option.name)


def option_row(option: Option, owner: Callable[[], DocumentObject | None]) -> OptionRow:
    """The row that suits an option's type. `owner` gives the object that evaluates expressions."""
    row_class = {"flag": FlagRow, "choice": ChoiceRow, "text": TextRow, "names": NamesRow, "steps": StepsRow}.get(
        option.type
    )
    return row_class(option) if row_class else QuantityRow(option, owner)
