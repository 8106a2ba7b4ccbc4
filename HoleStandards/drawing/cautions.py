"""What a callout or a table cannot vouch for, said on its object and in the report view. None of it is printed."""

from __future__ import annotations

import FreeCAD

from ..core.i18n import noop
from ..features.document.objects import OUTPUT, READ_ONLY, DocumentObject, add_property, assign
from .view.navigation import sources_of
from .view.surveys import helices_shown_in, unfollowed_in

_FLAG = "⚠ "


def add_warning(obj: DocumentObject, group: str) -> None:
    """Give a callout or a table the read-only property that `warn` fills."""
    tip = noop("Why this may not tell the whole truth about the holes")
    add_property(obj, "String", "Warning", group, tip, flags=READ_ONLY | OUTPUT)


def warn(obj: DocumentObject, view: DocumentObject | None, *own: str) -> None:
    """Set the object's Warning from its own troubles and those of the parts in `view`."""
    lost: list[str] = []
    if view is not None:
        for source in sources_of(view):
            lost += [each.message for each in unfollowed_in(source)]
            lost.append(helices_shown_in(source))
    messages = list(filter(None, dict.fromkeys([*lost, *own])))
    for message in messages:
        if message not in obj.Warning:
            FreeCAD.Console.PrintWarning(f"{flagged(obj.Label, False)}: {message}\n")
    assign(obj, "Warning", " ".join(messages))


def flagged(label: str, is_flagged: bool) -> str:
    """A label for the tree, with or without the warning sign."""
    bare = label.removeprefix(_FLAG)
    return _FLAG + bare if is_flagged else bare
