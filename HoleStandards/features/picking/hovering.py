"""Where a first click would land, on a solid that has yet to become the workpiece."""

from __future__ import annotations

from ...core.vocabulary import Unit
from ..document.parts import shape_of
from .clicks import Click
from .snaps import Snap
from .workpiece import Workpiece, is_sketch, stock_for


class FirstSnaps:
    """Keeps what it has read of the solid under the mouse, while that stays the same."""

    def __init__(self) -> None:
        self._last: tuple[object, Workpiece] | None = None

    def foresee(self, click: Click, units: Unit) -> Snap | None:
        """In world coordinates."""
        stock = None if is_sketch(click.obj) else stock_for(click.obj)
        if stock is None or click.frame is None:
            return None
        key = stock, click.frame.toMatrix().A, shape_of(stock).hashCode(), units
        if self._last is None or self._last[0] != key:
            self._last = key, Workpiece(stock, units, click)
        part = self._last[1]
        snap = part.first_snap(part.pick(click))
        return snap and snap.moved(part.to_world)
