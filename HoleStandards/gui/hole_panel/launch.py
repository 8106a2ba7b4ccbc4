"""Opens the hole panel: for the commands, and for a double click on a hole feature."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import FreeCAD
import FreeCADGui

from ... import core
from ...core.errors import HoleError
from ...core.i18n import tr
from ...core.rules.hole_types import kinds_of_type
from ...core.rules.registry import kind_named
from ...features.document.objects import DocumentObject
from .. import macro
from ..widgets.clicks import selected, views_of
from . import memory
from .panel import HolePanel

_latest: list[HolePanel] = []


def open_panel() -> HolePanel | None:
    """The hole panel that is open now, if there is one."""
    return _latest[0] if _latest and _latest[0].is_open else None


def new_holes(kinds: Sequence[str] = ()) -> HolePanel:
    """Starts with the last choice among `kinds`, on whatever is selected."""
    document = FreeCAD.ActiveDocument
    panel = HolePanel(document)
    panel.hole_form.recall(memory.last_choice(kinds))
    panel.positions.start(selected(document))
    return _show(panel)


def countersunk_holes() -> None:
    """The Countersunk Hole command: starts with the last flat head."""
    new_holes(kinds_of_type("countersunk"))


def counterbored_holes() -> None:
    """The Counterbored Hole command: starts with the last head that is sunk in a counterbore."""
    new_holes(kinds_of_type("counterbored"))


def map1753_holes() -> None:
    """The MAP 1753 command: starts with the last of its two kinds."""
    new_holes([kind for kind in core.kinds() if kind_named(kind).clears_fillet])


def tapped_holes() -> None:
    """The Tapped Hole command: starts with the last thread."""
    new_holes(["tapped"])


def import_positions() -> None:
    """Open on the Position tab, and ask for a CSV file as soon as there is a face."""
    document = FreeCAD.ActiveDocument
    panel = HolePanel(document)
    panel.hole_form.recall(memory.last_choice())
    panel.layout.reveal(panel.positions.ways)
    panel.positions.start_import(selected(document))
    _show(panel)


def edit(feature: DocumentObject) -> HolePanel | None:
    """Open the panel on a feature. None if another panel is open, or the feature cannot be read."""
    if FreeCADGui.Control.activeDialog():
        return None
    panel = HolePanel(feature.Document, feature)
    try:
        panel.load_feature()
    except HoleError as error:
        macro.show_message(tr("Edit holes"), str(error))
        return None
    return _show(panel)


def bring_forward(document: Any) -> None:
    """Show its 3D view. A drawing page may be in front, or an assembly that only links to the part."""
    window, views = FreeCADGui.getMainWindow(), views_of(document)
    if views and not (document is FreeCAD.ActiveDocument and hasattr(window.getActiveWindow(), "getSceneGraph")):
        window.setActiveWindow(views[0])


def _show(panel: HolePanel) -> HolePanel:
    bring_forward(panel.document)
    _latest[:] = [panel]
    panel.show()
    return panel
