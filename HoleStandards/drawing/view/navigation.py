"""Finding one's way among TechDraw's pages, groups and views."""

from __future__ import annotations

import FreeCAD

from ...core.errors import HoleError
from ...core.i18n import tr
from ...features.document.objects import DocumentObject, type_of
from ...features.document.parts import shape_of

PAGE = "TechDraw::DrawPage"
GROUP = "TechDraw::DrawProjGroup"
PART_VIEW = "TechDraw::DrawViewPart"
SECTION = "TechDraw::DrawViewSection"
DETAIL = "TechDraw::DrawViewDetail"
CLIP = "TechDraw::DrawViewClip"
DIMENSION = "TechDraw::DrawViewDimension"
NOTE = "TechDraw::DrawViewAnnotation"
RICH_NOTE = "TechDraw::DrawRichAnno"
BALLOON = "TechDraw::DrawViewBalloon"
LEADER = "TechDraw::DrawLeaderLine"

# The properties by which a thing hangs on another.
_PARENTS = ("Owner", "SourceView", "LeaderParent", "AnnoParent", "Leader")

# These fold or break the part, so a hole is not where a plain projection puts it.
_NOT_PLAIN = ("TechDraw::DrawComplexSection", "TechDraw::DrawBrokenView")


def holder_of(view: DocumentObject, kind: str) -> DocumentObject | None:
    """The page, projection group or clip that lists `view`."""
    return next((parent for parent in view.InList if parent.isDerivedFrom(kind) and view in parent.Views), None)


def parent_of(obj: DocumentObject) -> DocumentObject | None:
    """What it moves and hides with on the page."""
    if obj.isDerivedFrom(DIMENSION):
        return obj.References2D[0][0] if obj.References2D else None
    linked = next(filter(None, (getattr(obj, name, None) for name in _PARENTS)), None)
    return holder_of(obj, GROUP) or holder_of(obj, CLIP) or linked


def lineage(obj: DocumentObject) -> list[DocumentObject]:
    """Itself, its parent, and so on."""
    line = [obj]
    while (parent := parent_of(line[-1])) is not None and parent not in line:
        line.append(parent)
    return line


def is_shown(obj: DocumentObject) -> bool:
    """Whether neither it nor anything that it hangs on is hidden."""
    return all(each.Visibility for each in lineage(obj))


def shown_on(holder: DocumentObject) -> list[DocumentObject]:
    """All that can be seen on a page: groups and clips, and their members too."""
    found: dict[str, DocumentObject] = {}
    for view in holder.Views:
        members = shown_on(view) if view.isDerivedFrom(GROUP) or view.isDerivedFrom(CLIP) else []
        if hasattr(view, "X") and is_shown(view):
            found |= {each.Name: each for each in (view, *members)}
    return list(found.values())


def page_of(view: DocumentObject) -> DocumentObject | None:
    """The page that holds a view, even through a projection group. A page gives itself."""
    if view.isDerivedFrom(PAGE):
        return view
    return holder_of(holder_of(view, GROUP) or view, PAGE)


def pages_of(views: list[DocumentObject]) -> list[DocumentObject]:
    """Each once."""
    return list({page.Name: page for page in map(page_of, views) if page is not None}.values())


def checked_page(page: object) -> DocumentObject:
    """A script's `page` argument. Anything but a TechDraw page raises HoleError."""
    if not isinstance(page, FreeCAD.DocumentObject) or not page.isDerivedFrom(PAGE):
        raise HoleError(tr("Choose a TechDraw page."), "page")
    return page


def is_third_angle(page: DocumentObject) -> bool:
    """The spelling differs between FreeCAD versions."""
    return bool(page.ProjectionType.lower().startswith("third"))


def views_on(holder: DocumentObject) -> list[DocumentObject]:
    """All that a page or a projection group shows, with groups replaced by their members."""
    found = (views_on(view) if view.isDerivedFrom(GROUP) else [view] for view in holder.Views)
    return list({view.Name: view for views in found for view in views}.values())


def base_of(view: DocumentObject) -> DocumentObject | None:
    """The view that a section or a detail is taken from. None for other views."""
    return view.BaseView if view.isDerivedFrom(SECTION) or view.isDerivedFrom(DETAIL) else None


def sources_of(view: DocumentObject) -> list[DocumentObject]:
    """The objects that a view draws. A section or a detail draws those of its base."""
    base = base_of(view)
    if base is not None:
        return sources_of(base)
    return [obj for source in (*view.Source, *view.XSource) for obj in _shown_for(source)]


def _shown_for(source: DocumentObject) -> list[DocumentObject]:
    """A container whose contents are all hidden has no shape. TechDraw then draws the solids in it after all."""
    if _is_container(source) and shape_of(source).isNull():
        return _solids_in(source) or [source]
    return [source]


def _is_container(obj: DocumentObject) -> bool:
    return not obj.isDerivedFrom("Part::Feature") and bool(obj.hasExtension("App::GroupExtension"))


def _solids_in(obj: DocumentObject) -> list[DocumentObject]:
    if _is_container(obj):
        return [solid for member in obj.Group for solid in _solids_in(member)]
    return [obj] if obj.isDerivedFrom("Part::Feature") else []


def is_plain_projection(view: DocumentObject) -> bool:
    """Whether `view` is a parallel projection of the part in one piece."""
    if view.TypeId.removesuffix("Python") in _NOT_PLAIN or view.Perspective:
        return False
    base = base_of(view)
    return base is None or not view.isDerivedFrom(DETAIL) or is_plain_projection(base)


def part_views(view: object) -> list[DocumentObject]:
    """The views that an argument stands for: itself, or those of a projection group or a page."""
    if not isinstance(view, FreeCAD.DocumentObject) or not any(map(view.isDerivedFrom, (PAGE, GROUP, PART_VIEW))):
        raise HoleError(tr("Choose a TechDraw view of a part, a projection group or a page."), "view")
    if page_of(view) is None:
        raise HoleError(tr("{view} is on no page. Add it to one first.").format(view=view.Label), "view")
    members = [view] if view.isDerivedFrom(PART_VIEW) else views_on(view)
    views = [member for member in members if member.isDerivedFrom(PART_VIEW) and sources_of(member)]
    if not views:
        raise HoleError(tr("{view} shows no part. Give it a view of one first.").format(view=view.Label), "view")
    if not any(map(is_plain_projection, views)):
        message = tr("Holes cannot be located in a broken, perspective or complex section view. Choose another view.")
        raise HoleError(message, "view")
    return list(filter(is_plain_projection, views))


def attached_to(parent: DocumentObject, *types: str) -> list[DocumentObject]:
    """Our objects of these types that link to `parent`, oldest first."""
    found = {child.ID: child for child in parent.InList if type_of(child) in types}
    return [found[key] for key in sorted(found)]
