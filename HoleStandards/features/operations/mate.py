"""Carrying a feature's holes into the parts that it bolts to."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from statistics import median
from typing import Any, NamedTuple

from ... import core
from ...core.checks.purpose import takes_a_pin
from ...core.errors import HoleError
from ...core.i18n import tr
from ...core.profile import point_height
from ...geometry.kernel.rays import material_along
from ...geometry.kernel.tolerances import IMPORT_TOLERANCE
from ...geometry.signature import Elements
from ..document.objects import DocumentObject, require_live
from ..document.parts import body_of, part_frame, whole_part
from ..hole_feature.arguments import with_arguments
from ..hole_feature.evaluation import Evaluation, evaluate
from ..hole_feature.inputs import HoleInputs
from ..hole_feature.mating import distances_to
from ..hole_feature.record import hole_of
from .make import check_placer, create_feature, require_hole_feature, stock_in


class _Request(NamedTuple):
    """The arguments of `create_feature`."""

    stock: DocumentObject
    inputs: HoleInputs
    elements: Elements
    given: dict[str, Any]


class PlannedMate(NamedTuple):
    """What would be cut in one part of a stack."""

    part: DocumentObject
    stock: DocumentObject  # the plan is in the coordinates of its shape
    plan: Evaluation


def make_mating_holes(
    feature: DocumentObject,
    target: DocumentObject,
    kind: str,
    size: str | None = None,
    face: Any = None,
    **options: Any,
) -> DocumentObject:
    """Carry the holes of `feature` into the part that it bolts to. They follow its positions, copies and size."""
    return create_feature(*_request(feature, target, {"kind": kind, "size": size, "face": face, **options}))


def make_mating_stack(
    feature: DocumentObject,
    parts: Sequence[DocumentObject],
    kind: str = "tapped",
    size: str | None = None,
    face: Any = None,
    between: Mapping[str, Any] | None = None,
    **options: Any,
) -> list[DocumentObject]:
    """Carry the holes of `feature` through `parts`: `kind` in the last, which is the farthest, and clearance before it.

    `between` has other arguments of `make_mating_holes` for the parts before the last, such as {"fit": "close"}.
    Returns a feature for each part. If any part refuses, none is changed.
    """
    requests = _stack(feature, parts, {"kind": kind, "size": size, "face": face, **options}, between)
    _plans(parts, requests)
    return [create_feature(*request) for request in requests]


def plan_stack(feature: DocumentObject, parts: Sequence[DocumentObject], **last: Any) -> list[PlannedMate]:
    """What `make_mating_stack` would cut. It raises the same errors, and changes nothing."""
    return _plans(parts, _stack(feature, parts, last, None))


def wall_too_thin(mate: PlannedMate) -> float | None:
    """The thinnest wall that the point of one of its blind holes comes through, if any does."""
    hole, frame = mate.plan.hole, part_frame(mate.stock)
    if hole.depth is None:
        return None
    sites = [site for number, site in mate.plan.sites.items() if number not in mate.plan.missed]
    lines = [(frame.multVec(site.position), frame.Rotation.multVec(site.direction)) for site in sites]
    ahead = (
        [span.end for span in line if span.end > IMPORT_TOLERANCE]
        for line in material_along(mate.plan.stock_shape, lines)
    )
    thinnest = min((ends[0] for ends in ahead if ends), default=math.inf)
    return thinnest if thinnest < hole.depth + point_height(hole) else None


def parts_between(
    feature: DocumentObject, last: DocumentObject, parts: Sequence[DocumentObject]
) -> list[DocumentObject]:
    """Those of `parts` that the screws pass through on their way to `last`, the nearest first."""
    ends = distances_to(feature, stock_in(last)[0])
    found = []
    for part in parts:
        if whole_part(part) is not whole_part(last):
            own = distances_to(feature, stock_in(part)[0])
            if shares := [own[key] / ends[key] for key in own.keys() & ends.keys() if ends[key]]:
                found.append((median(shares), part))
    return [part for share, part in sorted(found, key=lambda each: each[0]) if 0 < share < 1]


def _request(feature: DocumentObject, target: DocumentObject, given: dict[str, Any]) -> _Request:
    require_hole_feature(feature)
    if "at" in given or "direction" in given:
        raise HoleError(tr("Mating holes take their positions and direction from the holes they mate with."), "at")
    stock, elements, to_local = stock_in(target)
    follows = given.get("size") is None
    if follows:
        given = given | {"size": core.mating_size(hole_of(feature), given["kind"])}
    inputs = with_arguments(HoleInputs(), given, elements, to_local)
    return _Request(stock, replace(inputs, layout="mating", source=feature, follow_size=follows), elements, given)


def _stack(
    feature: DocumentObject, parts: Sequence[DocumentObject], last: dict[str, Any], between: Mapping[str, Any] | None
) -> list[_Request]:
    require_hole_feature(feature)
    _check_parts(feature, parts)
    if between is not None and not isinstance(between, Mapping):
        raise HoleError(tr("Give the arguments for the parts in between as a dictionary."), "between")
    end = _request(feature, parts[-1], last)
    far_hole = core.hole(end.inputs.kind, end.inputs.size, **end.inputs.core_options)
    middle = {"kind": far_hole.kind if takes_a_pin(far_hole) else "clearance", **(between or {})}
    if len(parts) > 1 and not end.inputs.follow_size:
        middle.setdefault("size", core.mating_size(far_hole, middle["kind"]))
    requests = [_request(feature, part, middle) for part in parts[:-1]]
    ends = distances_to(feature, end.stock) if requests else {}
    for part, request in zip(parts, requests, strict=False):
        for key, distance in distances_to(feature, request.stock).items():
            if key in ends and distance * ends[key] > 0 and abs(distance) > abs(ends[key]) + IMPORT_TOLERANCE:
                message = tr("{part} lies beyond {last}. List the parts in the order in which the screw meets them.")
                raise HoleError(message.format(part=part.Label, last=parts[-1].Label), "parts")
    return [*requests, end]


def _check_parts(feature: DocumentObject, parts: Sequence[DocumentObject]) -> None:
    if not isinstance(parts, list | tuple) or not parts:
        raise HoleError(tr("Give a list of the parts that the screws go into, with the farthest last."), "parts")
    seen = [whole_part(feature)]
    for part in parts:
        require_live(part, "parts")
        if whole_part(part) in seen:
            message = tr("{part} is in the stack twice. List each part once, and leave out the one that has the holes.")
            raise HoleError(message.format(part=part.Label), "parts")
        body = part if part.isDerivedFrom("PartDesign::Body") else body_of(part)
        check_placer(feature, part.Document, [body], "parts")
        seen.append(whole_part(part))


def _plans(parts: Sequence[DocumentObject], requests: list[_Request]) -> list[PlannedMate]:
    plans = []
    for part, (stock, inputs, elements, _) in zip(parts, requests, strict=True):
        try:
            plans.append(PlannedMate(part, stock, evaluate(inputs, stock, elements)))
        except HoleError as error:
            if len(parts) == 1:
                raise
            raise HoleError(f"{part.Label}: {error}", error.field) from None
    return plans
