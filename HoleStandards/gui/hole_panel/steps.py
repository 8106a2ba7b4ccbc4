"""The steps that were taken in the panel, for Undo and Redo. What is typed into one field in one go is one step."""

from __future__ import annotations

import time
from collections.abc import Callable
from typing import Any, Generic, TypeVar

from ..widgets.keys import line_edit_of
from ..widgets.qt import single_shot

State = TypeVar("State")

_PAUSE = 2.0  # seconds without a key, after which typing is a new step


class Steps(Generic[State]):
    """`read` gives the panel's state. It is told the last one, and whether a field is being typed in."""

    def __init__(self, read: Callable[[State | None, bool], State], restore: Callable[[State, State], None]) -> None:
        """`restore` is given the state to bring back, and the present one."""
        self._read, self._restore = read, restore
        self._states: list[State] = []
        self._index = 0
        self._is_restoring = False
        self._is_typed, self._last_key = False, 0.0
        self.moved: Callable[[], None] = lambda: None
        # One click or key can change the forms several times.
        self._later = single_shot(self._record)

    @property
    def can_undo(self) -> bool:
        """Whether there is a step to take back."""
        return self._index > 0

    @property
    def can_redo(self) -> bool:
        """Whether a step has been taken back, and no other taken since."""
        return self._index < len(self._states) - 1

    def start_here(self) -> None:
        """The present state is the first. What a panel fills in as it opens is no step."""
        self._later.stop()
        self._states, self._index = [self._read(None, False)], 0

    def note_change(self) -> None:
        """The forms may have changed."""
        if not self._is_restoring:
            self._later.start(0)

    def follow_keyboard(self, widget: Any) -> None:
        """`widget` has the keyboard now, or None if it has left the panel."""
        self.end_step()
        self._is_typed = False
        line = line_edit_of(widget)
        if line is not None and not line.property("counts_steps"):
            line.setProperty("counts_steps", True)
            line.textEdited.connect(self._note_key)
            # What is typed over a selection is another value.
            line.selectionChanged.connect(lambda: self.end_step() if line.hasSelectedText() else None)

    def end_step(self) -> None:
        """Whatever comes next is a step of its own."""
        self.catch_up()
        self._last_key = 0.0

    def catch_up(self) -> None:
        """Record a change that is waiting for that."""
        if self._later.isActive():
            self._record()

    def move(self, by: int) -> None:
        """-1 undoes a step and 1 redoes one, if there is one."""
        self.end_step()
        if not 0 <= self._index + by < len(self._states):
            return
        present, self._index = self._states[self._index], self._index + by
        self._is_restoring = True
        try:
            self._restore(self._states[self._index], present)
        finally:
            self._is_restoring = False
        # Text that could not be read does not come back. That difference must not count as a new step.
        self._states[self._index] = self._read(self._states[self._index], False)
        self.moved()

    def stop(self) -> None:
        """Record nothing more."""
        self._is_restoring = True
        self._later.stop()

    def _note_key(self, _: str) -> None:
        self._is_typed = True

    def _record(self) -> None:
        self._later.stop()
        is_typed, self._is_typed, now = self._is_typed, False, time.monotonic()
        state = self._read(self._states[self._index], is_typed)
        if state == self._states[self._index]:
            return
        if is_typed and now - self._last_key < _PAUSE:
            self._index -= 1
        del self._states[self._index + 1 :]
        is_new = state != self._states[-1]  # typing may have come back to where it began
        if is_new:
            self._states.append(state)
        self._index, self._last_key = len(self._states) - 1, now if is_typed and is_new else 0.0
        self.moved()
