"""Where a flat pattern's solid is not what its holes need, so that nobody cuts a blank from it unwarned."""

from __future__ import annotations

from ...core.i18n import tr
from ..document.objects import DocumentObject
from . import sheet_metal
from .intents import History
from .lost_threads import Unfollowed


def flat_faults(obj: DocumentObject) -> list[Unfollowed]:
    """Those of each flat pattern that `obj` is, or is made from."""
    faults = []
    for unfold in filter(sheet_metal.is_unfold, [obj, *obj.OutListRecursive]):
        holes = sheet_metal.flat_holes(unfold, History().intents)
        if wide := [each.placed for each in holes if sheet_metal.is_cut_too_far(each)]:
            message = tr(
                "{label} has seats or blind holes cut right through the sheet ({count}). The callouts are right, but "
                "a blank cut to this outline would be scrap. Unfold from the other side, or cut to the callouts."
            )
            faults.append(
                Unfollowed(unfold.Name, message.format(label=unfold.Label, count=len(wide)), wide[0].position)
            )
        if lost := [each.placed for each in holes if each.shown is None]:
            message = tr(
                "{label} lacks holes of the folded part ({count}), so they are not called out. "
                "Recompute it if it is out of date, or call them out on a view of the folded part."
            )
            faults.append(
                Unfollowed(unfold.Name, message.format(label=unfold.Label, count=len(lost)), lost[0].position)
            )
    return faults
