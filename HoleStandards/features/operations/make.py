"""Making and editing hole features. Each request is worked out in full before the document is touched."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from FreeCAD import Placement, Vector

from ... import core
from ...core.errors import HoleError
from ...core.i18n import tr
from ...core.rules.matching import ending_to_keep
from ...geometry.kernel.tolerances import TOLERANCE
from ...geometry.recognise import holes_in_face, in_its_own_wall
from ...geometry.signature import Elements
from ..document.objects import FORMAT_VERSION, DocumentObject, is_live, newer_format_message, require_live, type_of
from ..document.parts import HOLES, body_of, is_body_feature, part_frame, shape_of, stock_of, whole_part
from ..hole_feature import anchors, mating, succession
from ..hole_feature.arguments import arguments_of, with_arguments
from ..hole_feature.cells import bind_cells, check_not_circular
from ..hole_feature.evaluation import Evaluation, elements_of, evaluate
from ..hole_feature.inputs import GONE, HoleInputs
from ..hole_feature.placement import point_keys
from ..hole_feature.properties import read_inputs
from ..hole_feature.record import hole_of
from ..holes import HolesFeature
from .tapped import tapped_faces


def make_holes(
    target: DocumentObject,
    face: Any,
    kind: str,
    size: str,
    at: Any = None,
    direction: Any = None,
    end: str | None = None,
    **options: Any,
) -> DocumentObject:
    """Cut holes in a body or any other solid, and return the feature. See docs/scripting.md."""
    stock, elements, to_local = stock_in(target)
    given = {"face": face, "kind": kind, "size": size, "at": at, "direction": direction, "end": end, **options}
    shown = _shown_elements(target, elements)
    inputs = with_arguments(HoleInputs(), given, shown, to_local, stock)
    if shown is not elements:
        inputs = _renamed(inputs, shown, elements)
    if at is None and (rework := _holes_to_rework(inputs, given, stock, elements)):
        inputs = with_arguments(inputs, rework, elements, to_local)
    return create_feature(stock, inputs, elements, given)


def hole_arguments(feature: DocumentObject) -> dict[str, Any]:
    """The arguments of `make_holes` that describe a feature. Elements that are gone are left out."""
    require_hole_feature(feature)
    stock = stock_of(feature)
    inputs = _current_inputs(feature, stock, elements_of(stock))
    points = _points_as_they_lie(feature, inputs)
    if GONE in inputs.edges:  # measured from any other edge, the holes would move
        inputs = replace(inputs, layout="points", bound={})
    present = {link: tuple(filter(None, names)) for link, names in inputs.links.items()}
    return arguments_of(inputs.with_links(present), points, part_frame(stock))


def edit_holes(feature: DocumentObject, **changes: Any) -> DocumentObject:
    """Change any arguments of `make_holes`; None unsets an option. A change that is refused changes nothing."""
    before = hole_arguments(feature)
    stock = stock_of(feature)
    elements = elements_of(stock)
    inputs = _current_inputs(feature, stock, elements)
    # Handing back what `hole_arguments` gave must not turn a followed size or a sketch into a fixed one.
    changes = {name: value for name, value in changes.items() if not _is_unchanged(name, value, before, inputs)}
    if "face" in changes and inputs.layout == "points":
        changes.setdefault("at", before["at"])
    if "size" in changes:
        inputs = replace(inputs, follow_size=False)
    elif "kind" in changes and inputs.followed is not None:
        size = mating.size_for(replace(inputs, kind=changes["kind"]), hole_of(inputs.followed))
        inputs = replace(inputs, size=size)
    inputs = with_arguments(inputs, changes, elements, part_frame(stock).inverse(), stock)
    anchors.require_all(inputs)
    _check_links(inputs, stock, feature)
    plan = evaluate(inputs, stock, elements, feature, feature.Proxy.last_evaluation, new_faces="face" in changes)
    _check_screws(plan, changes, feature)
    feature.Proxy.adopt(feature, plan)
    bind_cells(feature, plan.inputs)
    return feature


def _is_unchanged(name: str, value: Any, before: dict[str, Any], inputs: HoleInputs) -> bool:
    linked = {"size": (), "face": inputs.faces, "at": inputs.references + inputs.edges, "up_to": inputs.up_to}
    if name not in linked or GONE in linked[name] or repr(value) != repr(before.get(name)):
        return False
    # Two sketches print alike.
    return not hasattr(value, "Document") or value is before[name]


def _current_inputs(feature: DocumentObject, stock: DocumentObject, elements: Elements) -> HoleInputs:
    return read_inputs(feature).with_links(anchors.follow(feature, stock, elements))


def _points_as_they_lie(feature: DocumentObject, inputs: HoleInputs) -> list[Vector]:
    """Stored points stay as they were given, so that undoing a change to the face brings the holes back exactly."""
    if feature.Layout != "points":
        return list(feature.HolePositions)
    lying = dict(zip(feature.HoleKeys, feature.HolePositions, strict=True))
    points = [lying.get(key, point) for key, point in zip(point_keys(inputs), inputs.points, strict=True)]
    # An expression cannot follow its point onto the face, and the other figures alone would give another point.
    for row, column in inputs.bound:
        if abs(points[row][column] - inputs.points[row][column]) > TOLERANCE:
            points[row] = inputs.points[row]
    return points


def _renamed(inputs: HoleInputs, shown: Elements, elements: Elements) -> HoleInputs:
    """Inputs that name elements of `shown`, with the names that these have among `elements`."""
    links = {}
    for link, names in inputs.links.items():
        links[link] = tuple(elements.find(shown.signature(name)) or GONE for name in names)
    inputs = inputs.with_links(links)
    anchors.require_all(inputs)
    return inputs


def stock_in(target: DocumentObject) -> tuple[DocumentObject, Elements, Placement]:
    """What to cut, its elements, and the map from the coordinates of `target.Shape` to the part's own."""
    require_live(target, "target")
    if target.isDerivedFrom("PartDesign::Body"):
        if target.Tip is None:
            raise HoleError(tr("{label} is empty. Give it a solid first.").format(label=target.Label), "target")
        return target.Tip, elements_of(target.Tip), target.Placement.inverse()
    if body_of(target) is not None and not is_body_feature(target):
        raise HoleError(tr("{label} is no solid of its body. Pick the body.").format(label=target.Label), "target")
    return target, elements_of(target), part_frame(target).inverse()


def _shown_elements(target: DocumentObject, elements: Elements) -> Elements:
    """The elements that the caller's names mean. A body that awaits a recompute still shows an earlier tip."""
    shape = shape_of(target)
    if not target.isDerivedFrom("PartDesign::Body") or "Touched" not in target.State or shape.isNull():
        return elements
    return Elements(shape.transformed(target.Placement.inverse().toMatrix()))


def _holes_to_rework(
    inputs: HoleInputs, given: dict[str, Any], stock: DocumentObject, elements: Elements
) -> dict[str, Any]:
    """With no positions given, the holes already in the face whose bore suits the size are the ones meant."""
    asked_for, _ = core.keep(inputs.kind, inputs.size, inputs.core_options, inputs.figures)
    existing = {}
    for face in inputs.faces:
        for placed, rim in holes_in_face(elements.shape, face):
            existing[rim] = placed
    fits = _fits_for(asked_for, {placed.hole.diameter for placed in existing.values()})
    if not fits:
        return {}

    # A tapped hole is not drilled out just because a screw would pass through it.
    tapped = tapped_faces(stock)
    holes = {}
    for rim, placed in existing.items():
        if placed.hole.diameter in fits and tapped.isdisjoint(placed.faces):
            holes[rim] = in_its_own_wall(elements.shape, placed)
    if not holes:
        return {}

    # The bore that is there decides the fit, unless the caller has.
    chosen = [name for name, value in given.items() if value is not None]
    fit, *others = (fits[hole.diameter] for hole in holes.values())
    if others.count(fit) != len(others) or "diameter" in chosen:
        fit = {}
    ending = _shared_ending(list(holes.values()), core.hole(inputs.kind, asked_for.size, **fit), chosen)
    left_open = {name: value for name, value in fit.items() if name not in chosen}
    return {"face": None, "at": list(holes), **left_open, **ending}


def _fits_for(hole: core.Hole, bores: set[float]) -> dict[float, dict[str, Any]]:
    """Those of the bores that suit the hole's kind and size, each with the options that make it suit."""
    fits = {}
    for bore in bores:
        for size, options in core.sizes_for_bore(hole.kind, bore):
            if size == hole.size:
                fits[bore] = options
    return fits


def _shared_ending(holes: list[core.Hole], usual: core.Hole, chosen: list[str]) -> dict[str, Any]:
    """Drilling a blind hole through, or on into the next wall, would spoil the part."""
    if any(hole.one_wall for hole in holes):
        holes = [replace(hole, one_wall=hole.depth is None) for hole in holes]
    ending, *others = (ending_to_keep(hole, usual, chosen) for hole in holes)
    if others.count(ending) != len(others):
        message = tr(
            "The holes of that size in this face end differently. Use rework_holes, or give an end or a depth."
        )
        raise HoleError(message, "end")
    return ending


def require_hole_feature(feature: DocumentObject) -> None:
    """Refuse anything but a live hole feature of a format that can be read."""
    if not is_live(feature) or type_of(feature) != HOLES:
        raise HoleError(tr("That is not a hole feature. Pick one that was made with HoleStandards."), "feature")
    if feature.FormatVersion > FORMAT_VERSION:
        raise HoleError(newer_format_message(feature), "feature")


def _check_links(inputs: HoleInputs, stock: DocumentObject, feature: DocumentObject | None) -> None:
    if inputs.bound:
        check_not_circular(inputs, stock.Document, _results_of(stock, feature))
    other = inputs.sketch or inputs.source
    if other is None:
        return
    check_placer(other, stock.Document, [feature, body_of(stock)], "at")
    if inputs.source is not None and whole_part(other) is whole_part(stock):
        raise HoleError(tr("Mating holes go in another part. Pick the part that this one bolts to."), "target")


def check_placer(placer: DocumentObject, document: Any, results: list[DocumentObject | None], field: str) -> None:
    """Refuse a sketch or a source that is outside `document`, or that is built on one of `results`."""
    if not is_live(placer) or placer.Document is not document:
        raise HoleError(tr("What places the holes must be in the same document as the part."), field)
    upstream = [placer, *placer.OutListRecursive]
    if any(each is not None and each in upstream for each in results):
        message = tr(
            "{label} depends on the result of these holes, so it cannot place them. Base it on an earlier feature."
        )
        raise HoleError(message.format(label=placer.Label), field)


def _results_of(stock: DocumentObject, feature: DocumentObject | None) -> list[DocumentObject]:
    """What has the holes in it, or will have once they are cut in `stock`."""
    body = body_of(stock)
    later = [obj for obj in stock.InList if (is_body_feature(obj) or type_of(obj) == HOLES) and stock_of(obj) is stock]
    return [obj for obj in (feature, body, *later) if obj is not None]


def _check_screws(plan: Evaluation, given: dict[str, Any], feature: DocumentObject | None = None) -> None:
    """A marked hole that is deleted later is chosen afresh, but one that never was is a slip."""
    for name in ("pivot", "rotation"):
        if given.get(name) and given[name] > max(*plan.sites, feature.LastIdentity if feature else 0):
            message = tr("There is no hole {number}. The feature's HoleIdentities lists its holes.")
            raise HoleError(message.format(number=given[name]), name)


def create_feature(
    stock: DocumentObject, inputs: HoleInputs, elements: Elements, given: dict[str, Any]
) -> DocumentObject:
    """Plan the holes and, if that succeeds, add their feature after `stock`."""
    _check_links(inputs, stock, None)
    plan = evaluate(inputs, stock, elements)
    _check_screws(plan, given)
    document, body = stock.Document, body_of(stock)
    feature = document.addObject(
        "Part::FeaturePython" if body is None else "PartDesign::FeatureSubtractivePython", HOLES
    )
    if body is not None:
        was_tip = body.Tip is stock
        body.insertObject(feature, stock, True)
        if was_tip:
            body.Tip = feature
    proxy = HolesFeature()
    proxy.attach_to(feature)
    if body is None:
        feature.Target = stock
        succession.take_over(feature)
    proxy.adopt(feature, plan, is_new=True)
    bind_cells(feature, plan.inputs)
    # Stored now, so that more holes can be put in the result before the caller recomputes.
    proxy.store_shape(feature)
    feature.Visibility = body is None or body.Tip is feature
    for consumed in (stock, plan.inputs.sketch):
        if consumed is not None:
            consumed.Visibility = False
    return feature
