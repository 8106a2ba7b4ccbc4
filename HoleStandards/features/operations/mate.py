"""Carrying a feature's holes into the parts that it bolts to."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ... import core
from ...core.errors import HoleError
from ...core.i18n import tr
from ..document.objects import DocumentObject
from ..hole_feature.arguments import with_arguments
from ..hole_feature.inputs import HoleInputs
from ..hole_feature.record import hole_of
from .make import create_feature, require_hole_feature, stock_in


def make_mating_holes(
    feature: DocumentObject,
    target: DocumentObject,
    kind: str,
    size: str | None = None,
    face: Any = None,
    **options: Any,
) -> DocumentObject:
    """Carry the holes of `feature` into the part that it bolts to. They follow its positions and size."""
    require_hole_feature(feature)
    if "at" in options or "direction" in options:
        raise HoleError(tr("Mating holes take their positions and direction from the holes they mate with."), "at")
    stock, elements, to_local = stock_in(target)
    follows = size is None
    if follows:
        size = core.mating_size(hole_of(feature), kind)
    given = {"face": face, "kind": kind, "size": size, **options}
    inputs = with_arguments(HoleInputs(), given, elements, to_local)
    inputs = replace(inputs, layout="mating", source=feature, follow_size=follows)
    return create_feature(stock, inputs, elements, given)


def make_mating_stack(
    feature: DocumentObject,
    parts: Sequence[DocumentObject],
    kind: str = "tapped",
    size: str | None = None,
    **options: Any,
) -> list[DocumentObject]:
    """Carry the holes of `feature` through `parts`: `kind` in the last of them, and clearance in the others."""
    *between, last = parts
    made = [make_mating_holes(feature, part, "clearance") for part in between]
    return [*made, make_mating_holes(feature, last, kind, size, **options)]
