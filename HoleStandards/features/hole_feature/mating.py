"""Holes that follow those of another part, and the position tolerance of the joint that they make."""

from __future__ import annotations

from dataclasses import replace
from itertools import filterfalse

import FreeCAD
import Part
from FreeCAD import Placement, Vector

from ... import core
from ...core.checks.purpose import grips_the_fastener, locates_the_fastener
from ...core.errors import HoleError
from ...core.i18n import tr
from ...core.rules.registry import kind_of
from ...geometry.kernel.frames import plane_axes
from ...geometry.kernel.rays import Line, Span, material_along
from ...geometry.placed import PlacedHole
from ..document.objects import DocumentObject, is_suppressed, type_of
from ..document.parts import HOLES, between, frame_from, is_body_feature, later_moves, local_shape, part_frame, stock_of
from ..history.part_design_patterns import is_followed
from . import pattern_copies
from .helix_switch import helices_are_on
from .inputs import HoleInputs
from .placement import Setup, Site, staying_put
from .properties import read_inputs
from .record import hole_of, placed_holes


def mates_of(feature: DocumentObject) -> list[DocumentObject]:
    """The features that follow this one, by Name."""
    mates = {}
    for other in feature.InList:
        follows = type_of(other) == HOLES and other.Layout == "mating" and other.Source is feature
        if follows and not is_suppressed(other):
            mates[other.Name] = other
    return [mates[name] for name in sorted(mates)]


def size_for(inputs: HoleInputs, source_hole: core.Hole | None) -> str:
    """The size that was given, or the one for the same fastener as the hole that it follows."""
    if source_hole is None or not inputs.follow_size:
        return inputs.size
    return core.mating_size(source_hole, inputs.kind)


def with_joint_tolerance(hole: core.Hole, inputs: HoleInputs, feature: DocumentObject | None) -> core.Hole:
    """Whole for floating fasteners; halved on both parts when either of them locates the fastener."""
    partners = _partners(hole, inputs, feature)
    if not partners or "position_tolerance" in inputs.options:
        return hole
    fixed = "fixed" in inputs.options or any(map(locates_the_fastener, (hole, *partners)))
    # A hole that grips the fastener has no play of its own: it shares that of the hole above it.
    with_play = partners if grips_the_fastener(hole) else [hole]
    shares = []
    for each in with_play:
        if not grips_the_fastener(each) and (share := core.position_tolerance(each, fixed)):
            shares.append(share)
    if not shares:
        return hole
    return replace(hole, position_tolerance=min(shares))


def _partners(hole: core.Hole, inputs: HoleInputs, feature: DocumentObject | None) -> list[core.Hole]:
    """The other holes of the joint: the one that this follows, and the rest as they will be cut."""
    partners = []
    followers = [] if feature is None else [(mate, hole) for mate in mates_of(feature)]
    if inputs.followed is not None:
        partners.append(hole_of(inputs.followed))
        followers += [(mate, partners[0]) for mate in mates_of(inputs.followed) if mate is not feature]
    for mate, followed in followers:
        theirs = read_inputs(mate)
        try:
            their_hole, _ = core.keep(theirs.kind, size_for(theirs, followed), theirs.core_options, theirs.figures)
        except HoleError:
            continue  # the mate reports its own trouble when its turn comes
        partners.append(their_hole)
    return partners


def surroundings(feature: DocumentObject) -> str:
    """Sums up what the feature depends on but cannot link to without a cycle: placements, patterns and mates."""
    facts: list[object] = []
    other = {"sketch": feature.Sketch, "mating": feature.Source}.get(feature.Layout)
    stock = stock_of(feature)
    if other is not None and stock is not None:
        frame = _joint_frame(other, stock, feature) if feature.Layout == "mating" else frame_from(other, stock)
        facts.append([round(value, 9) + 0.0 for value in frame.toMatrix().A])
    mates = mates_of(feature)
    if feature.Layout == "mating" and other is not None:
        mates += [mate for mate in mates_of(other) if mate is not feature]
        facts += pattern_copies.summary(followed_patterns(feature))
    for mate in mates:
        theirs = read_inputs(mate)
        facts.append((theirs.kind, theirs.follow_size or theirs.size, theirs.core_options))
    if feature.Modelled and stock is not None and not helices_are_on(stock):
        facts.append("no helix")
    return repr(facts)


def followed_patterns(feature: DocumentObject) -> list[DocumentObject]:
    """The patterns whose copies a feature mates with."""
    follows = feature.Layout == "mating" and feature.Source is not None and feature.FollowPatterns
    return pattern_copies.patterns_of(feature.Source) if follows else []


def holes_to_mate(source: DocumentObject, follow_patterns: bool = True) -> list[PlacedHole]:
    """The holes of a feature and their copies, in the coordinates of its shape."""
    return pattern_copies.with_copies(
        placed_holes(source), pattern_copies.patterns_of(source) if follow_patterns else []
    )


def _joint_frame(source: DocumentObject, stock: DocumentObject, feature: DocumentObject | None) -> Placement:
    """Maps the coordinates of `source.Shape` to the part's own, with both finished parts where they stand."""
    ours = part_frame(stock)
    if feature is not None and not is_body_feature(feature):
        ours = later_moves(feature).multiply(feature.Placement).multiply(ours)
    return ours.inverse().multiply(between(source, stock)).multiply(later_moves(source))


def mating_sites(setup: Setup, hole: core.Hole, feature: DocumentObject | None) -> list[Site]:
    """Where the axes of the source's holes meet this part."""
    source = setup.inputs.source
    if source is None:
        return staying_put(setup, tr("Pick the holes that these mate with."))
    if is_suppressed(source):
        raise HoleError(tr("{source} is suppressed. Suppress these holes too.").format(source=source.Label), "at")
    frame = _joint_frame(source, setup.stock, feature)
    originals = holes_to_mate(source, setup.inputs.follow_patterns)
    if feature is not None:
        for pattern in filterfalse(is_followed, followed_patterns(feature)):
            message = tr(
                "{label} has no holes for some copies of {pattern}, which scales them or is of an unknown kind."
            )
            FreeCAD.Console.PrintWarning(message.format(label=feature.Label, pattern=pattern.Label) + "\n")
    if not originals:
        raise HoleError(tr("{source} has no holes to mate with. Recompute it first.").format(source=source.Label), "at")
    lines = {}
    for original in originals:
        lines[original.identity] = frame.multVec(original.position), frame.Rotation.multVec(original.direction)
    if setup.inputs.faces:
        return [_on_chosen_face(setup, key, *line) for key, line in lines.items()]
    from_outside = _starts_outside(hole, originals[0].hole)
    spans = _material_on(lines, setup.elements.shape, hole.diameter)
    return [_on_axis(key, *line, spans[key], from_outside) for key, line in lines.items()]


def distances_to(source: DocumentObject, stock: DocumentObject) -> dict[str, float]:
    """For each hole whose axis meets a part, how far along it the middle of the nearest wall lies."""
    frame, holes = _joint_frame(source, stock, None), holes_to_mate(source)
    lines = {each.identity: (frame.multVec(each.position), frame.Rotation.multVec(each.direction)) for each in holes}
    if not lines:
        return {}
    spans = _material_on(lines, local_shape(stock), holes[0].hole.diameter)
    return {key: sum(_nearest(own)[:2]) / 2 for key, own in spans.items() if own}


def _nearest(spans: list[Span]) -> Span:
    return min(spans, key=lambda span: max(span.start, -span.end, 0.0))


def _starts_outside(hole: core.Hole, original: core.Hole) -> bool:
    """A screw's head sits on the side away from the other part. Threads and pins start on the side toward it."""
    if hole.clinch:
        return True  # the joint then pulls it into the sheet, and not out of it
    if hole.depth is not None or grips_the_fastener(hole):
        return False
    seats_a_head = hole.near is not None and hole.near.kind not in ("chamfer", "nut-pocket")
    return seats_a_head or kind_of(hole).clears_fillet or grips_the_fastener(original)


def _material_on(lines: dict[str, Line], shape: Part.Shape, bore: float) -> dict[str, list[Span]]:
    """Along each axis or, in case a pilot hole is already there, just inside the bore's wall."""
    spans = dict(zip(lines, material_along(shape, list(lines.values())), strict=True))
    beside = {}
    for key, (point, axis) in lines.items():
        if not spans[key]:
            beside[key] = point + plane_axes(axis)[0] * (bore * 0.49), axis
    spans.update(zip(beside, material_along(shape, list(beside.values())), strict=True))
    return spans


def _on_chosen_face(setup: Setup, key: str, point: Vector, axis: Vector) -> Site:
    face = setup.closest_face(point, axis)
    position = setup.faces[face].along(point, axis)
    if position is None:
        return Site(key, point, axis, face, reaches=False)
    return Site(key, position, axis if setup.faces[face].outward_at(position).dot(axis) < 0 else -axis, face)


def _on_axis(key: str, point: Vector, axis: Vector, spans: list[Span], from_outside: bool) -> Site:
    if not spans:
        return Site(key, point, axis, reaches=False)
    start, end, *_ = _nearest(spans)
    lies_ahead = start + end > 0
    if lies_ahead != from_outside:
        return Site(key, point + axis * start, axis)
    return Site(key, point + axis * end, -axis)
