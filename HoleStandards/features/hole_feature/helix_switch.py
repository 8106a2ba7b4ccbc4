"""One switch for all the modelled threads of a part. It is a property of the body, or of the solid first drilled."""

from __future__ import annotations

from ...core.i18n import noop
from ...core.quantities import checked_flag
from ..document.objects import HIDDEN, OUTPUT, DocumentObject, add_property, assign, require_live, type_of
from ..document.parts import HOLES, whole_part

_GROUP = "HoleStandards"


def helices_are_on(obj: DocumentObject) -> bool:
    """Whether the part that this is a feature of has its modelled threads cut."""
    return bool(getattr(whole_part(obj), "Helices", True))


def has_helices(obj: DocumentObject) -> bool:
    """Whether any feature of the part asks for one, be the switch on or off."""
    part = whole_part(obj)
    asks = (type_of(each) == HOLES and each.Modelled or _is_modelled_hole(each) for each in _features_of(part))
    return any(asks) or bool(getattr(part, "HolesWithoutHelix", ()))


def switch_helices(obj: DocumentObject, on: bool) -> None:
    """Cut the modelled threads of the part that `obj` belongs to, or leave them all out, Part Design's too."""
    require_live(obj, "obj")
    on, part = checked_flag(on, "on"), whole_part(obj)
    add_property(part, "Bool", "Helices", _GROUP, noop("Cut the threads that are to be modelled"), True)
    tip = noop("Part Design's Holes whose modelled thread is switched off")
    add_property(part, "StringList", "HolesWithoutHelix", _GROUP, tip, flags=HIDDEN | OUTPUT)
    assign(part, "Helices", on)
    holes = [each for each in _features_of(part) if each.isDerivedFrom("PartDesign::Hole")]
    switched = [each for each in holes if each.Name in part.HolesWithoutHelix or _is_modelled_hole(each)]
    for hole in switched:
        assign(hole, "ModelThread", on)
    part.HolesWithoutHelix = [] if on else [hole.Name for hole in switched]


def _is_modelled_hole(obj: DocumentObject) -> bool:
    return bool(obj.isDerivedFrom("PartDesign::Hole") and obj.Threaded and obj.ModelThread)


def _features_of(part: DocumentObject) -> list[DocumentObject]:
    if part.isDerivedFrom("PartDesign::Body"):
        return list(part.Group)
    return [each for each in part.InListRecursive if type_of(each) == HOLES and whole_part(each) is part]
