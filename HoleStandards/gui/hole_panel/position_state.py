"""Where the holes are at one step, for Undo. It is what the way of placing gives, and is loaded like a feature's."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from ...core.errors import HoleError
from ...features.document.objects import DocumentObject, is_live
from ...features.picking.workpiece import Workpiece
from .position_form import PositionForm
from .rework_mode import ReworkMode, ReworkState


@dataclass(frozen=True)
class PositionState:
    """The Position tab, and what has been picked for it."""

    way: str
    stock: DocumentObject | None
    faces: tuple[str, ...]
    up_to: str | None
    arguments: dict[str, Any] | None  # of `api.make_holes`; None while there is more to pick
    expressions: dict[str, str]
    rework: ReworkState | None
    workpiece: Workpiece | None = field(compare=False)
    last_click: tuple[Any, Any] = field(compare=False)
    has_typing: bool = field(compare=False)

    @property
    def is_complete(self) -> bool:
        """Whether it places any holes."""
        return self.arguments is not None or self.rework is not None


def position_state(form: PositionForm) -> PositionState:
    """As the form stands now."""
    place, arguments, rework = form.place, None, None
    if isinstance(form.mode, ReworkMode):
        rework = form.mode.state()
    else:
        try:
            (arguments,) = form.arguments({"end": None})
        except HoleError:
            arguments = None
    return PositionState(
        form.ways.currentData(),
        place.stock(),
        tuple(place.faces),
        form.up_to,
        arguments,
        {name: expression for name, expression in form.expressions().items() if expression},
        rework,
        place.workpiece,
        (place.last_point, place.last_centre),
        form.mode.has_typing,
    )


def load_position(form: PositionForm, state: PositionState) -> None:
    """Into a form that nothing has been picked in yet. What has been deleted meanwhile is left out."""
    place = form.place
    place.holes, place.faces = [], []
    place.workpiece = state.workpiece if is_live(state.stock) else None
    place.last_point, place.last_centre = state.last_click
    at = state.arguments and state.arguments["at"]
    if place.workpiece is not None and state.arguments is not None and (is_live(at) or not hasattr(at, "TypeId")):
        form.load(state.arguments, state.expressions)
    else:
        form.ways.choose(state.way)
    if place.workpiece is not None:
        place.faces, form.up_to = list(state.faces), state.up_to
        form.mode.has_typing = state.has_typing  # or loaded figures would hold off the next click
        if state.rework is not None:
            form.modes["rework"].restore(state.rework)
