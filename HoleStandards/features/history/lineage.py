"""What `core.placing.identity` needs to know of the holes in a document."""

from __future__ import annotations

import re

from FreeCAD import Placement, Vector

from ...core.placing.identity import Spot
from ...geometry.placed import PlacedHole
from ..document.objects import DocumentObject, lasting_id

_SHORTEST = 0.01
_NAME = re.compile(r"(?:^|(?<=/))\w+(?=[\[:])")


def spot_of(placed: PlacedHole, to_part: Placement, likeness: str = "", wall_name: str = "", part: str = "") -> Spot:
    """In the part's own coordinates, where moving the part changes nothing."""
    end = placed.position + placed.direction * max(placed.length, _SHORTEST)
    ends = tuple(to_part.multVec(placed.position)), tuple(to_part.multVec(end))
    return Spot(placed.lineage, *ends, likeness, wall_name, part)


def place_key(*vectors: Vector) -> tuple[float, ...]:
    """The same for points and directions that differ only by the noise of moving them."""
    return tuple(round(part + 1e-7, 4) for vector in vectors for part in vector)


def lineages_of(identities: list[str], holder: DocumentObject) -> list[str]:
    """For the identities that older documents remember holes by, as `holder` is opened. Empty where a maker is gone."""
    upstream = sorted(holder.OutListRecursive, key=lambda obj: obj.Document is holder.Document)
    ids = {obj.Name: lasting_id(obj) for obj in upstream}
    return [
        _NAME.sub(lambda name: ids[name[0]], identity) if ids.keys() >= set(_NAME.findall(identity)) else ""
        for identity in identities
    ]
