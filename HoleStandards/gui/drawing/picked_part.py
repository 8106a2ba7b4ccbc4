"""The one part that Hole Drawing is meant for, going by the selection or by what is on show."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ...core.errors import HoleError
from ...core.i18n import tr
from ...drawing.page.sheet_set import part_views_on
from ...drawing.view.navigation import PAGE, PART_VIEW, page_of, sources_of
from ...features.document.objects import DocumentObject
from ...features.document.parts import latest_result
from ...features.picking.parts import is_part, outermost_part
from ..widgets.clicks import selected_paths

_MOST_NAMES = 4
# The properties by which a solid is made from others, and takes their place.
_MADE_FROM = ("Base", "BaseFeature", "Links", "Objects", "Shapes", "Target", "Tool")


def picked_part(document: Any) -> DocumentObject:
    """What the selection is, belongs to or holds. If that is no part, the only one on show."""
    selected: list[DocumentObject] = []
    for top, path in selected_paths(document):
        selected += _parts_along(top.getSubObjectList(path) or [top])
    parts = list(dict.fromkeys(map(latest_result, selected))) or end_results(document.Objects)
    if not parts:
        raise HoleError(tr("No solid is selected or on show. Select a body or an imported solid."))
    if len(parts) > 1:
        names = ", ".join(part.Label for part in parts[:_MOST_NAMES]) + ", …" * (len(parts) > _MOST_NAMES)
        message = tr("A hole drawing is of one part, and here are {count}: {names}. Select one of them.")
        raise HoleError(message.format(count=len(parts), names=names))
    return parts[0]


def end_results(objects: Iterable[DocumentObject]) -> list[DocumentObject]:
    """Those that are parts on show, and not just a step on the way to another."""
    return [obj for obj in objects if _is_on_show(obj) and is_part(obj) and not _is_a_step(obj)]


def _parts_along(path: list[DocumentObject]) -> list[DocumentObject]:
    """A path leads from the top of the tree to what was picked."""
    if (part := outermost_part(path)) is not None:
        return [part]
    last = path[-1]
    if last.isDerivedFrom(PART_VIEW):
        return sources_of(last)
    if last.TypeId.startswith("TechDraw::"):
        page = last if last.isDerivedFrom(PAGE) else page_of(last)
        return [source for view in part_views_on([page] if page else []) for source in sources_of(view)]
    members = _members_of(last)
    return end_results(members) or [obj for obj in members if is_part(obj) and not _is_a_step(obj)]


def _members_of(container: DocumentObject) -> list[DocumentObject]:
    members = container.Group if container.hasExtension("App::GroupExtension") else []
    return [each for member in members for each in (member, *_members_of(member))]


def _is_on_show(obj: DocumentObject) -> bool:
    container = obj.getParentGeoFeatureGroup()
    return bool(obj.Visibility) and (container is None or _is_on_show(container))


def _is_a_step(obj: DocumentObject) -> bool:
    """A script that makes one solid from another often leaves both on show."""
    users = [user for user in obj.InList if _is_made_from(user, obj) and is_part(user)]
    return any(_is_on_show(user) or _is_a_step(user) for user in users)


def _is_made_from(user: DocumentObject, obj: DocumentObject) -> bool:
    values = (getattr(user, name) for name in _MADE_FROM if name in user.PropertiesList)
    return any(each is obj for value in values for each in (value if isinstance(value, list | tuple) else [value]))
