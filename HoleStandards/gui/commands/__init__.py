"""The commands and view providers, as data. Nothing here may import anything heavy."""

from ...core.i18n import noop
from . import drawing, holes, shop, threads
from .base import Command

# One toolbar, and one part of the menu, for each.
GROUPS: dict[str, tuple[Command, ...]] = {
    noop("Holes"): holes.COMMANDS,
    noop("Hole Drawings"): drawing.COMMANDS,
    noop("Hole Tools"): shop.COMMANDS + threads.COMMANDS,
}

VIEW_PROVIDERS = {**holes.VIEW_PROVIDERS, **drawing.VIEW_PROVIDERS, **shop.VIEW_PROVIDERS, **threads.VIEW_PROVIDERS}
