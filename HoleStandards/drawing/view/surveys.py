"""`find_holes`, asked once for all the annotations of a part until anything in a model changes."""

from __future__ import annotations

from ...features.document.events import kept_until_a_model_changes
from ...features.document.objects import DocumentObject
from ...features.operations.find import find_holes, unfollowed
from ...features.operations.open_slots import open_slots
from ...features.plain_solid import helices_shown
from ...geometry.placed import PlacedHole


@kept_until_a_model_changes
def surveyed_holes(obj: DocumentObject) -> list[PlacedHole]:
    """With the slots."""
    return find_holes(obj, slots=True)


helices_shown_in = kept_until_a_model_changes(helices_shown)
open_slots_in = kept_until_a_model_changes(open_slots)
unfollowed_in = kept_until_a_model_changes(unfollowed)
