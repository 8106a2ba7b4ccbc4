"""The commands Show or Hide Threads, and Helices On or Off."""

from __future__ import annotations

from typing import Any

import FreeCAD
import FreeCADGui

from ...core.i18n import tr
from ...features.document.parts import whole_part
from ...features.hole_feature.helix_switch import has_helices, helices_are_on
from ...features.operations.shown_threads import SHOW_THREADS
from ...features.picking.parts import parts_in
from .. import macro

_STATUS_MILLISECONDS = 6000


def show_or_hide() -> None:
    """In every document, until it is switched back."""
    SHOW_THREADS.set(not SHOW_THREADS.get())
    _say(tr("Threads are shown.") if SHOW_THREADS.get() else tr("Threads are hidden."))


def switch_helices() -> None:
    """Of the selected parts or, with none selected, of all. They all go off if any is on."""
    document, title = FreeCAD.ActiveDocument, tr("Helices On or Off")
    picked = FreeCADGui.Selection.getSelection(document.Name) or parts_in(document)
    parts = {(part := whole_part(each.getLinkedObject())).FullName: part for each in picked}
    modelled = list(filter(has_helices, parts.values()))
    if not modelled:
        macro.show_message(title, tr("No feature here models a thread. Tick Model the helix in a hole's panel first."))
        return
    on = not any(map(helices_are_on, modelled))
    failed = _failed(document)
    with macro.action(title, document):
        for part in modelled:
            macro.call("switch_helices", part, on)
    if newly := _failed(document) - failed:
        message = tr(
            "{features} cannot be computed now, so the part is as it was before. Undo the switch, or change that "
            "feature. For a chamfer on a modelled thread, use the hole's own Entry chamfer."
        )
        macro.show_message(title, message.format(features=", ".join(sorted(newly))))
        return
    on = any(map(helices_are_on, modelled))
    text = tr("The helices of {parts} are on.") if on else tr("The helices of {parts} are off.")
    _say(text.format(parts=", ".join(part.Label for part in modelled)))


def _failed(document: Any) -> set[str]:
    return {obj.Label for obj in document.Objects if "Invalid" in obj.State}


def _say(text: str) -> None:
    FreeCADGui.getMainWindow().statusBar().showMessage(text, _STATUS_MILLISECONDS)
