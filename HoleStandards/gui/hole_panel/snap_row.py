"""The switch for snapping, and in words what the mouse or the last click has snapped to."""

from __future__ import annotations

from ...core.i18n import tr
from ...features.picking.snaps import Snap
from ..widgets.form_rows import Message, column, side_by_side
from ..widgets.qt import QtCore, QtWidgets
from ..widgets.quantity import format_quantity


def words_of(snap: Snap) -> str:
    """What it has snapped to."""
    return "; ".join(snap.words) or ("" if snap.is_free else tr("Round numbers"))


def figures_of(snap: Snap) -> str:
    """Its position, in the user's unit."""
    return "  ".join(f"{label} {format_quantity(value, kind)}".strip() for label, value, kind in snap.figures)


class SnapState(QtCore.QObject):
    """What the mouse and the last click have snapped to, in world coordinates."""

    changed = QtCore.Signal()
    # The click that the mouse would make where it is now.
    pointed_at = QtCore.Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.is_on = True
        self.hovered: Snap | None = None
        self.landed: Snap | None = None

    @property
    def shown(self) -> Snap | None:
        """The one under the mouse comes first."""
        return self.hovered or self.landed

    def hover(self, snap: Snap | None) -> None:
        """Show where a click would land."""
        self.hovered = snap
        self.changed.emit()

    def land(self, snap: Snap | None) -> None:
        """Show where a click has landed; with None, that is no longer news."""
        self.landed = snap
        self.hover(None)


class SnapRow(QtWidgets.QWidget):
    """One line of the Position tab."""

    def __init__(self, snaps: SnapState) -> None:
        super().__init__()
        self._snaps = snaps
        self.switch = QtWidgets.QCheckBox(tr("Snap"))
        self.switch.setToolTip(tr("Clicks snap to centres, midpoints, other holes and round numbers"))
        self.switch.setChecked(snaps.is_on)
        self.words = Message("muted")
        self.words.setWordWrap(False)
        self.words.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Preferred)
        line = side_by_side(self.switch, self.words)
        line.layout().setStretch(0, 0)
        line.layout().setSpacing(10)
        column(self, line)
        self.switch.toggled.connect(self._switched)
        snaps.changed.connect(self._say)
        self._say()

    def _switched(self, is_on: bool) -> None:
        self._snaps.is_on = is_on
        self._snaps.land(None)

    def _say(self) -> None:
        snaps = self._snaps
        words = words_of(snaps.shown) if snaps.shown else ""
        self.words.say(words or (tr("Hold Ctrl to place freely") if snaps.is_on else " "))
