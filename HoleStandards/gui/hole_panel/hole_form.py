"""What the hole is: its kind, size, end and options. The rows come from `core.options`."""

from __future__ import annotations

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from ... import core
from ...core.errors import HoleError
from ...core.i18n import noop, tr
from ...core.rules.ends import usual_depth
from ...core.rules.hole_types import nearest_size, system_of
from ...core.rules.options import END, FIT, OPTIONS, SHAPE
from ...core.rules.registry import kind_named
from ...core.vocabulary import Unit
from ...features.document.objects import DocumentObject
from ...features.history import thread_text
from ...features.hole_feature.bound_size import as_typed
from ..widgets.form_rows import Combo, Fold, FormRow, column
from ..widgets.qt import QtCore, QtWidgets
from ..widgets.quantity import LENGTH, format_quantity, unit_system
from . import memory
from .kind_picker import KindPicker
from .memory import HoleChoice
from .option_rows import ChoiceRow, QuantityRow, figures_in, option_row
from .size_rows import SizeRows

_ENDS = {
    "through": noop("Through all"),
    "blind": noop("Blind"),
    "next": noop("Up to next"),
    "face": noop("Up to a face"),
}
_DEPTHS = ("thread_depth", "depth")
# An option is out of use, and out of sight, until the one that it adds to is set.
_ADDS_TO = {
    "slot_angle": "slot_length",
    "teardrop_flat": "teardrop",
    "bridge_steps": "bridging",
    "nut_angle": "nut_trap",
    "thread_clearance": "modelled",
}
_SELDOM_FITS = ("table", "fillet_radius")


@dataclass(frozen=True)
class HoleState:
    """All that the form holds, for Undo. The choice's size is the field's text."""

    choice: HoleChoice
    system: Unit
    expressions: dict[str, str]
    # Where its values came from. That alone is no step.
    origins: tuple[Any, ...] = field(compare=False)


class HoleForm(QtCore.QObject):
    """Holds the rows of the Hole tab (`main`) and of the Options tab (`more`), and keeps them consistent."""

    changed = QtCore.Signal()
    kind_changed = QtCore.Signal()
    end_chosen = QtCore.Signal()
    row_appeared = QtCore.Signal(object)

    def __init__(self, owner: Callable[[], DocumentObject | None], figures: str) -> None:
        """`figures` are those that an edited feature has kept. They stand in for today's tables."""
        super().__init__()
        self.kind, self._figures = "", figures
        self._end: str | None = None
        self._settled_size = ("", "")
        self._suggested: tuple[str, float] | None = None
        self._proposed: dict[str, Any] = {}
        self._offered: dict[str, core.Option] = {}
        self._in_use: set[str] = set()
        self._last_hole: core.Hole | None = None
        self._recalls = False
        self._recalled: set[str] = set()  # the options, and "end", that are as the last hole of this kind had them
        self._dormant: set[str] = set()  # options that have an expression, but were not in use when they were loaded
        self.is_size_given = False
        self.kinds, self.size_rows = KindPicker(), SizeRows(owner)
        self.sizes = self.size_rows.list
        self.ends = Combo((end, tr(label)) for end, label in _ENDS.items())
        self.options = {name: option_row(option, owner) for name, option in OPTIONS.items()}
        self.rows: dict[str, FormRow] = {
            "kind": self.kinds.row,
            **self.size_rows.rows,
            "end": FormRow(tr("End"), self.ends),
            **self.options,
        }
        fits = [name for name, option in OPTIONS.items() if option.group in (FIT, SHAPE) and name not in _SELDOM_FITS]
        self.main, self.more = QtWidgets.QWidget(), QtWidgets.QWidget()
        column(self.main, self.kinds, *(self.rows[name] for name in ("system", "size", *fits, "end", *_DEPTHS)))
        column(self.more)
        self.folds: dict[str, Fold] = {}
        for name, row in self.options.items():
            row.edited.connect(self._option_edited)
            if name not in (*fits, *_DEPTHS):
                self.fold(row.option.group).rows.addWidget(row)
        self.kinds.chosen.connect(self.choose_kind)
        self.ends.activated.connect(self._end_activated)
        self.size_rows.edited.connect(self._size_edited)

    def fold(self, group: str) -> Fold:
        """The fold of the Options tab for a group of options. It is added when first asked for."""
        if group not in self.folds:
            self.folds[group] = Fold(tr(group))
            self.more.layout().addWidget(self.folds[group])
        return self.folds[group]

    def put_before(self, name: str, widget: Any) -> None:
        """Insert another form's widget above one of the Hole tab's rows."""
        layout = self.main.layout()
        layout.insertWidget(layout.indexOf(self.rows[name]), widget)

    @property
    def size(self) -> str:
        """As typed or as an expression gives it, which may not be a size yet."""
        return self.size_rows.size

    @property
    def end(self) -> str:
        """The end on show, whether the user chose it or it follows from the kind and the depths."""
        return str(self.ends.currentData())

    def clean_size(self) -> str:
        """The size as the tables spell it. Raises HoleError if it cannot be read."""
        return core.canonical_size(self.kind, self.size)

    def choice(self) -> HoleChoice:
        """What is set in the rows that apply. It need not be a sound hole."""
        values = {}
        for name, row in self.options.items():
            if name in self._in_use and row.value is not None:
                values[name] = row.value
        return HoleChoice(self.kind, self.size, self._end, values)

    def hole(self) -> core.Hole:
        """Raises HoleError, which names the row at fault."""
        self.size_rows.read()
        for name, row in self.options.items():
            if name in self._in_use and row.problem():
                raise HoleError(row.problem(), name)
        options = self.choice().options
        self._last_hole = self._hole_with(options)
        standard = self._last_hole
        if standard.overrides:
            with suppress(HoleError):
                standard = self._hole_with({name: it for name, it in options.items() if not OPTIONS[name].override})
        actual, tabulated = figures_in(self._last_hole), figures_in(standard)
        for name, row in self.options.items():
            row.show_default((actual if row.value is None else tabulated).get(name))
        return self._last_hole

    def expressions(self) -> dict[str, str]:
        """By property. One that has gone out of use is empty, unless it already was when it was loaded."""
        expressions = {"Size": self.size_rows.read()[1]}
        for name, row in self.options.items():
            if not isinstance(row, QuantityRow):
                continue
            if name in self._in_use:
                expressions[row.option.property_name] = row.editor.expression
            elif name not in self._dormant:
                expressions[row.option.property_name] = ""
        return expressions

    def state(self) -> HoleState:
        """What `restore` brings back."""
        values = {name: row.value for name, row in self.options.items() if row.value is not None}
        fields = [row for row in self.options.values() if isinstance(row, QuantityRow)]
        expressions = {row.option.property_name: row.editor.expression for row in fields if row.editor.expression}
        origins = self._suggested, dict(self._proposed), set(self._recalled), set(self._dormant), self.is_size_given
        choice = HoleChoice(self.kind, self.size_rows.text, self._end, values)
        return HoleState(choice, self.size_rows.system, expressions, origins)

    def restore(self, state: HoleState) -> None:
        """Go back, or forward again, to an earlier state."""
        self._load(state.choice, state.expressions, state.system)
        self._suggested, proposed, recalled, dormant, self.is_size_given = state.origins
        self._proposed, self._recalled, self._dormant = dict(proposed), set(recalled), set(dormant)

    def recall(self, choice: HoleChoice) -> None:
        """Start from the last hole of a kind. Another kind will start from its own."""
        self.load(choice)
        self._recalls, self._recalled = True, {"end", *choice.options}

    def recalled(self) -> list[str]:
        """In words, what the hole has from the last one of its kind and would not have by itself."""
        usual = self._plain_hole()
        words = []
        if "end" in self._recalled and self.end != (usual.end if usual else "through"):
            words.append(tr(_ENDS[self.end]))
        for name, row in self.options.items():
            if name in self._recalled and name in self._in_use and row.value is not None:
                words.append(row.in_words())
        return words

    def reset(self) -> None:
        """Back to the standard hole, but for what the user has set here."""
        self._drop_recalled()
        self._list_sizes(self.size_rows.text)
        self._narrow()
        self._suggest_depth()
        self._settle()

    def _drop_recalled(self) -> None:
        for name in self._recalled - {"end"}:
            self.options[name].set(None)
        if "end" in self._recalled:
            self._end = None
        self._recalled = set()

    def load(self, choice: HoleChoice, expressions: dict[str, str] | None = None) -> None:
        """Show a favourite or an existing feature's hole, with the expressions that drive it."""
        expressions = expressions or {}
        system = system_of(choice.kind, choice.size)
        if "Size" in expressions:
            choice = replace(choice, size=f"={as_typed(expressions['Size'])}")
        self._load(choice, expressions, system)

    def _load(self, choice: HoleChoice, expressions: dict[str, str], system: Unit | None) -> None:
        is_new_kind, self.kind, self._end = choice.kind != self.kind, choice.kind, choice.end
        self._suggested, self._proposed, self._recalled = None, {}, set()
        self.options["table"].set(choice.options.get("table"))
        self._list_sizes(choice.size, system)
        self._narrow()
        for name, row in self.options.items():
            if isinstance(row, QuantityRow):
                row.set(choice.options.get(name), expressions.get(row.option.property_name, ""))
            else:
                row.set(choice.options.get(name))
        self._settle(is_new_kind)
        driven = {name for name, option in OPTIONS.items() if option.property_name in expressions}
        self._dormant = driven - self._in_use

    def take_size(self, size: str, options: dict[str, Any]) -> None:
        """Show a size that was proposed for an existing hole, with the options that make it fit."""
        is_the_bound_one = False
        with suppress(HoleError):
            is_the_bound_one = self.size_rows.is_bound and self.clean_size() == size
        self._list_sizes(self.size_rows.text if is_the_bound_one else size)
        self._narrow()
        self._end = options["end"]
        for name in options.keys() & self.options.keys():
            # An equal value may be an expression's.
            if self.options[name].value != options[name]:
                self.options[name].set(options[name])
        self._recalled -= options.keys()
        self._proposed = {name: options[name] for name in ("fit", "diameter", "series", "length")}
        self._settle()

    def choose_kind(self, kind: str) -> None:
        """The screw stays the same where the new kind has one like it."""
        if kind == self.kind:
            return
        size, self.kind = self._size_for(kind), kind
        self._drop_recalled()
        for row in self.options.values():
            if row.option.override or row.option.name in ("table", "series", "length", "fit_class"):
                row.set(None)
        earlier = memory.last_choice([kind])
        self.options["table"].set(earlier.options.get("table") if self._recalls else None)
        self._list_sizes(size)
        self._narrow()
        usual = self._plain_hole()
        if usual is not None and usual.end == "blind" and self._end != "blind":
            self._end = None  # an insert does not go through just because the screw's hole did
        if self._recalls:
            self._fill_in(earlier)
        self._suggest_depth()
        self._settle(is_new_kind=True)

    def _fill_in(self, earlier: HoleChoice) -> None:
        """Take from the last hole of this kind what the user has not decided here."""
        is_end_open = self._end is None and not self._has_depth()
        if is_end_open:
            self._end = earlier.end
            self._recalled.add("end")
        for name, value in earlier.options.items():
            is_of_end = OPTIONS[name].group == END or name in _DEPTHS
            if (self.options[name].value is None or name == "table") and (is_end_open or not is_of_end):
                self.options[name].set(value)
                self._recalled.add(name)
        # A series or a class may not suit this size.
        self._narrow()
        self._yield_to_typed_class()

    def _yield_to_typed_class(self) -> None:
        if "thread_class" in self._offered and thread_text.class_in(self.size):
            self.options["thread_class"].set(None)
        if thread_text.is_left_hand(self.size) is False:
            self.options["left_hand"].set(None)

    def _size_for(self, kind: str) -> str:
        if self.size_rows.is_bound and kind_named(kind).family == kind_named(self.kind).family:
            return self.size_rows.text
        with suppress(HoleError):
            # From one thread to another, a class or a hand that was typed with the size stays.
            if "thread_class" in self._offered and "thread_class" in core.options(kind):
                core.hole(kind, self.size)
                return self.size
        with suppress(HoleError):
            # A pipe thread that was typed for the wrong kind.
            if kind_named(kind).family == "pipe":
                return core.hole(kind, self.size).size
        with suppress(HoleError):
            if self._last_hole is not None:
                return core.hole(kind, core.mating_size(self._last_hole, kind)).size
        usual, system = memory.last_choice([kind]).size, self.size_rows.system
        alike = [size for size in core.sizes(kind) if system_of(kind, size) == system]
        return nearest_size(kind, usual, alike) if alike and system_of(kind, usual) != system else usual

    def _hole_with(self, options: dict[str, Any]) -> core.Hole:
        end = "through" if self._end == "face" else self._end
        return core.keep(self.kind, self.size, {**options, "end": end}, self._figures)[0]

    def _plain_hole(self, **options: Any) -> core.Hole | None:
        try:
            given = {name: self.options[name].value for name in ("table", "fillet_radius", "passage")}
            applying = {name: value for name, value in given.items() if name in self._offered}
            return core.keep(self.kind, self.size, {**applying, **options}, self._figures)[0]
        except HoleError:
            return None

    def _list_sizes(self, text: str, system: Unit | None = None) -> None:
        try:
            sizes = core.sizes(self.kind, self.options["table"].value)
        except HoleError:
            sizes = core.sizes(self.kind)
        self.size_rows.offer(self.kind, sizes, text, system)

    def _narrow(self) -> None:
        self._offered = core.options(self.kind, self.size)
        for name, option in self._offered.items():
            self.options[name].offer(option)
        fit = self.options["fit"]
        if isinstance(fit, ChoiceRow) and "fit" in self._offered:
            fit.annotate(self._bore_for)

    def _bore_for(self, fit: str) -> str:
        hole = self._plain_hole(fit=fit)
        return f"⌀{format_quantity(hole.diameter, LENGTH)}" if hole else ""

    def _settle(self, is_new_kind: bool = False) -> None:
        """Show the rows that apply, and tell the panel."""
        self._settled_size = self.size_rows.text, self.size
        offered = self._offered
        self.ends.choose(self._end or self._implied_end())
        self._in_use = {name for name, option in offered.items() if option.group != END or self.end == "blind"}
        self._in_use -= {name for name, needed in _ADDS_TO.items() if not self.options[needed].value}
        if "bore_thread" in offered and not self.options["bore_thread"].value:
            self._in_use -= {"thread_depth", "far_thread_depth"}
        if "table" in offered and not offered["table"].choices and not self.options["table"].value:
            self._in_use.remove("table")
        self.kinds.show_kind(self.kind)
        for name, row in self.options.items():
            row.setVisible(name in self._in_use)
        if is_new_kind:
            self.kind_changed.emit()
        self.changed.emit()

    def _implied_end(self) -> str:
        if self._has_depth():
            return "blind"
        usual = self._plain_hole()
        return usual.end if usual else self.end

    def _has_depth(self) -> bool:
        has_two_threads = "far_thread_depth" in self._offered and self.options["far_thread_depth"].value
        depths = ("depth",) if has_two_threads else _DEPTHS
        return any(self.options[name].value for name in depths if name in self._offered)

    def _option_edited(self, name: str) -> None:
        self._recalled.discard(name)
        if name in _DEPTHS:
            self._recalled.discard("end")
            # Typing or clearing a depth must not change the end that is on show.
            self._end, self._suggested = self.end, None
        elif name == "table":
            self._list_sizes(self.size_rows.text)
        if name in (*_ADDS_TO.values(), "bore_thread", "passage", "far_thread_depth"):
            before = set(self._in_use)
            self._settle()
            for other in self._in_use - before:
                self.row_appeared.emit(self.options[other])
        else:
            self.changed.emit()

    def _size_edited(self) -> None:
        # The list also speaks up when it merely loses the focus.
        if (self.size_rows.text, self.size) == self._settled_size:
            return
        # These made the proposed size fit the bore. They mean nothing for another size.
        for name, value in self._proposed.items():
            if self.options[name].value == value:
                self.options[name].set(None)
        self._proposed, self.is_size_given = {}, True
        self._narrow()
        self._yield_to_typed_class()
        self._suggest_depth()
        self._settle()

    def _end_activated(self) -> None:
        self._end = self.end
        self._recalled.discard("end")
        if self._end != "blind":
            self.options["thread_depth"].set(None)
        self._suggest_depth()
        self._settle()
        self.end_chosen.emit()

    def _suggest_depth(self) -> None:
        """A blind hole starts with a usual depth, so that there is something to see. That follows the size."""
        if self._suggested and self.options[self._suggested[0]].value == self._suggested[1]:
            self.options[self._suggested[0]].set(None)
        self._suggested = None
        if self._end != "blind" or self._has_depth():
            return
        hole = self._plain_hole()
        if hole is None or hole.depth is not None:
            return
        name = "thread_depth" if hole.thread else "depth"
        step = 3.175 if unit_system() == "in" else 1.0
        self._suggested = name, math.ceil(usual_depth(hole) / step - 1e-9) * step
        self.options[name].set(self._suggested[1])
