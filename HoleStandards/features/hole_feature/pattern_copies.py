"""The copies that Part Design's patterns make of a feature's holes, for the holes that mate with them."""

from __future__ import annotations

from dataclasses import replace

from ...core.i18n import noop
from ...geometry.kernel.frames import plane_axes
from ...geometry.kernel.rays import material_along
from ...geometry.placed import PlacedHole
from ..document.objects import HIDDEN, OUTPUT, READ_ONLY, DocumentObject, add_property, assign, is_suppressed
from ..document.parts import body_of
from ..history import part_design_patterns
from ..history.lineage import place_key

_BESIDE_WALL = 0.05


def patterns_of(source: DocumentObject) -> list[DocumentObject]:
    """Those that repeat a feature, up to the tip of its body and oldest first."""
    body = body_of(source)
    later: list[DocumentObject] = []
    step = None if body is None else body.Tip
    while step is not None and step is not source and step not in later:
        later.append(step)
        step = getattr(step, "BaseFeature", None)
    if step is not source:
        return []
    return [each for each in reversed(later) if _repeats(each, source)]


def _repeats(step: DocumentObject, source: DocumentObject) -> bool:
    if not part_design_patterns.is_pattern(step) or is_suppressed(step):
        return False
    return part_design_patterns.repeats_whole_body(step) or source in part_design_patterns.repeated_features(step)


def with_copies(originals: list[PlacedHole], patterns: list[DocumentObject]) -> list[PlacedHole]:
    """Each place once, and without the copies that fall off the part. A copy's identity outlasts a change of count."""
    holes, taken = list(originals), set(map(_place, originals))
    for pattern in patterns:
        repeated = list(holes) if part_design_patterns.repeats_whole_body(pattern) else originals
        copies = []
        for key, matrix in part_design_patterns.instances(pattern).items():
            for placed in repeated:
                copies.append(replace(placed.moved(matrix), identity=f"{pattern.Name}[{key}]/{placed.identity}"))
        for copy in _on_the_part(copies, pattern):
            if _place(copy) not in taken:
                taken.add(_place(copy))
                holes.append(copy)
    return holes


def _on_the_part(copies: list[PlacedHole], pattern: DocumentObject) -> list[PlacedHole]:
    """Those with material beside their bore. A pattern that has yet to be computed cannot tell."""
    if pattern.Shape.isNull():
        return copies
    lines = []
    for copy in copies:
        radius = (copy.hole.diameter + copy.hole.compensation) / 2 + _BESIDE_WALL
        across = plane_axes(copy.direction)[0] if copy.sideways is None else copy.direction.cross(copy.sideways)
        lines += [(copy.position + across * way, copy.direction) for way in (radius, -radius)]
    spans = material_along(pattern.Shape, lines)
    return [copy for copy, one, other in zip(copies, spans[::2], spans[1::2], strict=True) if one or other]


def _place(placed: PlacedHole) -> tuple[float, ...]:
    return place_key(placed.position, placed.direction)


def summary(patterns: list[DocumentObject]) -> list[object]:
    """Changes whenever their copies may have."""
    facts: list[object] = []
    for pattern in patterns:
        places = [
            round(value, 9) + 0.0 for each in part_design_patterns.instances(pattern).values() for value in each.A
        ]
        faces = 0 if pattern.Shape.isNull() else pattern.Shape.countElement("Face")
        facts.append((pattern.Name, part_design_patterns.repeats_whole_body(pattern), faces, hash(tuple(places))))
    return facts


def link_to(feature: DocumentObject, patterns: list[DocumentObject]) -> None:
    """So that the feature is recomputed after them. One that depends on the feature would close a cycle."""
    if patterns:
        tip = noop("The patterns whose copies these holes mate with")
        add_property(feature, "LinkListGlobal", "FollowedPatterns", "Result", tip, flags=READ_ONLY | OUTPUT | HIDDEN)
    if hasattr(feature, "FollowedPatterns"):
        assign(feature, "FollowedPatterns", [each for each in patterns if feature not in each.OutListRecursive])
