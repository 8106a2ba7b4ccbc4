"""Give holes that are already in a part the seats or threads of a standard."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, NamedTuple

import Part
from FreeCAD import Placement

from ... import core
from ...core.errors import HoleError
from ...core.i18n import tr
from ...core.model import Hole
from ...core.rules.matching import ending_to_keep
from ...core.rules.options import OPTIONS
from ...core.standards.thread_bores import bore_range
from ...geometry.kernel.tolerances import IMPORT_TOLERANCE
from ...geometry.placed import PlacedHole
from ...geometry.recognise import hole_at, holes_in_face, in_its_own_wall, rim_at
from ..document.objects import DocumentObject
from ..document.parts import body_of, part_frame, shape_of, stock_of
from .find import checked_shape
from .make import make_holes
from .tapped import tapped_faces

_SAME_DRILL = 0.013  # half a thousandth of an inch


@dataclass(frozen=True)
class Proposal:
    """What to make of like holes: `make_holes(target, None, kind, size, at=references, **options)`."""

    size: str | None  # None if no size of the kind suits the bore
    options: dict[str, Any]  # the fit that suits the bore, and what keeps the holes' ends as they are
    bore: float
    holes: list[PlacedHole] = field(default_factory=list)
    references: list[str] = field(default_factory=list)


class _Picked(NamedTuple):
    placed: PlacedHole
    reference: str  # an element that stands for it
    is_named: bool  # picked by itself, and not as one of the holes in a face


def propose_sizes(target: DocumentObject, face: Any, kind: str, **options: Any) -> list[Proposal]:
    """A size of `kind` for each group of like holes, the smallest first.

    `face` is one name or a list: a face stands for the holes that open in it, a rim or a bore for its hole.
    """
    core.options(kind)
    return _proposals(target, _picked(target, face), kind, options)


def rework_holes(target: DocumentObject, face: Any, kind: str, **options: Any) -> list[DocumentObject]:
    """Make one feature for each size that is proposed. Holes of a face that no size suits are left alone."""
    core.options(kind)
    for name in ("size", "at", "direction"):
        if name in options:
            message = tr("Rework takes the size, place and direction from the holes. To choose them, use make_holes.")
            raise HoleError(message, name)
    picked = _picked(target, face)
    if not picked:
        raise HoleError(tr("There is no round hole there. Pick a face with holes in it, a rim or a bore."), "face")
    proposals = _proposals(target, picked, kind, options)
    suited = [proposal for proposal in proposals if proposal.size is not None]
    refused = _named_but_unsuited(proposals, picked) if suited else proposals
    if refused:
        message = tr(
            "No {kind} size suits a bore of {bores} mm. Choose another kind, or give a size to drill it out to."
        )
        bores = ", ".join(f"⌀{proposal.bore:g}" for proposal in refused)
        raise HoleError(message.format(kind=core.kind_label(kind), bores=bores), "size")
    return make_proposed(target, kind, suited, options)


def fitted_to(existing: Hole, kind: str, size: str, options: dict[str, Any]) -> dict[str, Any]:
    """The options for reworking `existing` to this size. Raises HoleError if the new bore would cut only air.

    A thread that can be tapped in the bore as it is takes that bore.
    """
    given = {name: getattr(value, "Value", value) for name, value in options.items() if value is not None}
    end = "through" if given.get("end") == "face" else given.get("end")
    try:
        new = core.hole(kind, size, **({name: given[name] for name in given if name in OPTIONS} | {"end": end}))
    except HoleError:  # making the feature says what is wrong
        return options
    cut = new.diameter + new.compensation
    goes_deeper = existing.depth is not None and (new.depth is None or new.depth > existing.depth + IMPORT_TOLERANCE)
    if goes_deeper or cut >= existing.diameter - (IMPORT_TOLERANCE if new.thread else _SAME_DRILL):
        return options
    if new.thread and "diameter" not in given:
        bore, (least, most) = existing.diameter - new.compensation, bore_range(new.thread)
        limits = new.thread.minor_limits or (new.diameter, new.diameter)
        if bore <= limits[1] + _SAME_DRILL or (not new.thread.insert and least <= bore <= most):
            return options | {"diameter": bore}
    message = tr(
        "{hole} has a ⌀{new:g} mm bore, but the hole is already ⌀{bore:g} mm, and rework cannot add material. "
        "Choose a larger size or bore."
    )
    text = message.format(hole=core.describe(new), new=round(cut, 4), bore=existing.diameter)
    raise HoleError(text, "diameter" if "diameter" in given else "size")


def _named_but_unsuited(proposals: list[Proposal], picked: list[_Picked]) -> list[Proposal]:
    named = {each.reference for each in picked if each.is_named}
    return [proposal for proposal in proposals if proposal.size is None and not named.isdisjoint(proposal.references)]


def _picked(target: DocumentObject, face: Any) -> list[_Picked]:
    """Each hole once."""
    shape = checked_shape(target)
    picked: dict[tuple[str, ...], _Picked] = {}
    names = face if isinstance(face, list | tuple) else [face]
    for name in names:
        if not _is_face_or_edge(name, shape):
            message = tr("{part} has no face or edge {name!r}. Give a name such as Face6.")
            raise HoleError(message.format(part=target.Label, name=name), "face")
        own = hole_at(shape, name)
        opening = holes_in_face(shape, name)
        # The wall of a bore means that bore, though others cross it; a flat floor means the holes in it.
        if own is not None and not (opening and shape.getElement(name).findPlane()):
            picked[own.faces] = _Picked(own, rim_at(shape, own) or name, True)
        else:
            for placed, rim in opening:
                picked.setdefault(placed.faces, _Picked(placed, rim, False))
    return list(picked.values())


def _is_face_or_edge(name: object, shape: Part.Shape) -> bool:
    if not isinstance(name, str) or shape.isNull():
        return False
    element_type = name.rstrip("0123456789")
    return element_type in ("Face", "Edge") and 0 < int(name[4:] or 0) <= shape.countElement(element_type)


def _proposals(target: DocumentObject, picked: list[_Picked], kind: str, options: dict[str, Any]) -> list[Proposal]:
    given = {name: getattr(value, "Value", value) for name, value in options.items() if value is not None}
    sizing = {name: value for name, value in given.items() if name in OPTIONS and name != "diameter"}
    shape, threaded = checked_shape(target), tapped_faces(target)
    suiting: dict[float, list[tuple[str, dict[str, Any]]]] = {}
    groups: dict[tuple[object, ...], Proposal] = {}
    for placed, reference, is_named in picked:
        hole = in_its_own_wall(shape, placed)
        # A tapped hole is not drilled out just because it shares a face with clearance holes.
        is_spared = not is_named and not threaded.isdisjoint(placed.faces)
        key = hole.diameter, hole.depth, hole.point_angle, hole.one_wall, is_spared
        if key not in groups:
            if hole.diameter not in suiting:
                suiting[hole.diameter] = core.sizes_for_bore(kind, hole.diameter, **sizing)
            groups[key] = _proposal(hole, kind, [] if is_spared else suiting[hole.diameter], given, is_named)
        groups[key].holes.append(placed)
        groups[key].references.append(reference)
    return sorted(groups.values(), key=lambda proposal: proposal.bore)


def _proposal(
    hole: Hole, kind: str, suiting: list[tuple[str, dict[str, Any]]], given: dict[str, Any], is_named: bool
) -> Proposal:
    if not suiting:
        return Proposal(None, {}, hole.diameter)
    size, options = suiting[0]
    ending = ending_to_keep(hole, core.hole(kind, size, **options), given)
    # One shallow recess must not stop the rest of a face. Picked by itself, it gets the reason as an error.
    if not is_named and _is_too_shallow(kind, size, options, ending, given):
        return Proposal(None, {}, hole.diameter)
    return Proposal(size, options | ending, hole.diameter)


def _is_too_shallow(
    kind: str, size: str, options: dict[str, Any], ending: dict[str, Any], given: dict[str, Any]
) -> bool:
    """Whether the depth that the hole has leaves no room for the seat or the thread."""
    if "depth" not in ending:
        return False
    chosen = {name: value for name, value in given.items() if name in OPTIONS}
    try:
        core.hole(kind, size, **(options | ending | chosen))
    except HoleError as refusal:
        return refusal.field == "depth"
    return False


def make_proposed(
    target: DocumentObject, kind: str, proposals: list[Proposal], options: dict[str, Any]
) -> list[DocumentObject]:
    """Each feature cuts the result of the one before, where the rims have other names."""
    given = {name: value for name, value in options.items() if value is not None}
    to_part = part_frame(target).inverse()
    shown = [(each, each.Visibility) for each in [target, *getattr(target, "Group", [])]]
    features: list[DocumentObject] = []
    try:
        for proposal in proposals:
            stock, rims = target, proposal.references
            if features:
                stock = features[-1]
                rims = _rims(stock, proposal, part_frame(stock).multiply(to_part))
            size = str(proposal.size)
            fitted = fitted_to(proposal.holes[0].hole, kind, size, proposal.options | given)
            features.append(make_holes(stock, None, kind, size, at=rims, **fitted))
    except HoleError:
        _remove(features)
        for each, was_visible in shown:
            each.Visibility = was_visible
        raise
    return features


def _rims(stock: DocumentObject, proposal: Proposal, move: Placement) -> list[str]:
    shape, rims = shape_of(stock), []
    for placed in proposal.holes:
        moved = placed.moved(move)
        rim = rim_at(shape, PlacedHole(moved.position, moved.direction, placed.hole))
        if rim is None:
            message = tr("The seat of another hole cuts away a ⌀{bore:g} mm hole. Rework them one size at a time.")
            raise HoleError(message.format(bore=proposal.bore), "face")
        rims.append(rim)
    return rims


def _remove(features: list[DocumentObject]) -> None:
    for feature in reversed(features):
        body, stock = body_of(feature), stock_of(feature)
        if body is not None:
            was_tip = body.Tip is feature
            body.removeObject(feature)
            if was_tip:
                body.Tip = stock
        feature.Document.removeObject(feature.Name)
