"""Works out a hole feature's result from plain values, without touching the document."""

from __future__ import annotations

from dataclasses import dataclass, replace

import Part

from .. import core
from ..core.errors import HoleError
from ..core.i18n import tr
from ..core.identity import Spot, carry_identities
from ..core.profile import wall_segments
from ..geometry.cut import Cut, Drilling, cut_holes
from ..geometry.signature import Elements
from . import anchors, mating, sketch_points
from .base import DocumentObject
from .progress import progress
from .properties import Values, core_options
from .record import hole_of
from .sites import Setup, Site, sites_of
from .stock import local_shape, part_frame, shape_of


@dataclass(frozen=True)
class Plan:
    values: Values  # as given, with the size in its clean spelling and the figures that were used
    hole: core.Hole
    sites: dict[int, Site]  # by identity
    missed: list[int]
    signatures: str
    cut: Cut
    stock_shape: Part.Shape
    geometry: object  # all that the cut depends on besides the stock


def elements_of(stock: DocumentObject | None) -> Elements:
    if stock is None:
        raise HoleError(tr("There is no solid to cut. Holes need a target, or an earlier feature in their body."))
    shape = local_shape(stock)
    if shape.isNull() or not shape.Solids:
        message = tr("{label} has no solid to cut. Pick a solid, and recompute the document first.")
        raise HoleError(message.format(label=stock.Label), "target")
    return Elements(shape)


def make_plan(
    values: Values,
    stock: DocumentObject,
    elements: Elements,
    feature: DocumentObject | None = None,
    last: Plan | None = None,
    new_faces: bool = False,
) -> Plan:
    """`feature` supplies what earlier recomputes knew; `last` supplies its cut if the geometry is the same."""
    hole, values = _resolve_hole(values, feature)
    previous = _previous_sites(feature)
    setup = Setup(values, stock, elements, [replace(site, face=-1) for site in previous] if new_faces else previous)
    found = mating.mating_sites(setup, hole) if values["Layout"] == "mating" else sites_of(setup)
    sites = dict(zip(_identities(setup, found, feature), found, strict=True))
    if values["End"] == "face" and not values["UpTo"]:
        raise HoleError(tr("Pick the face that the holes end at."), "up_to")
    if values["PivotScrew"] and values["PivotScrew"] == values["RotationScrew"]:
        raise HoleError(tr("The pivot and rotation screws must be two different holes."), "rotation")

    stock_shape, frame = shape_of(stock), part_frame(stock)
    up_to = values["UpTo"][0] if values["End"] == "face" else None
    end_face = stock_shape.getElement(up_to) if up_to else None
    drillings = [
        Drilling(
            number,
            frame.multVec(site.position),
            frame.Rotation.multVec(site.direction),
            hole,
            end_face,
            values["ClearHead"],
        )
        for number, site in sites.items()
        if site.reaches
    ]
    if not drillings:
        raise HoleError(tr("Every hole misses the part. Move them onto it."), "at")
    places = [(each.identity, tuple(each.position), tuple(each.direction)) for each in drillings]
    geometry = (wall_segments(hole, 0.0), hole.end, up_to, values["ClearHead"], places)
    if last is not None and last.geometry == geometry and last.stock_shape.isEqual(stock_shape):
        cut = last.cut
    else:
        with progress(tr("Cutting holes")) as step:
            cut = cut_holes(stock_shape, drillings, progress=step)
    missed = sorted({*cut.missed, *(number for number, site in sites.items() if not site.reaches)})
    return Plan(values, hole, sites, missed, anchors.signatures_of(values, elements), cut, stock_shape, geometry)


def _resolve_hole(values: Values, feature: DocumentObject | None) -> tuple[core.Hole, Values]:
    source = mating.source_of(values)
    size = mating.size_for(values, None if source is None else hole_of(source))
    hole, figures = core.keep(values["Kind"], size, core_options(values), values["Figures"])
    return mating.with_joint_tolerance(hole, values, feature), {**values, "Size": hole.size, "Figures": figures}


def _previous_sites(feature: DocumentObject | None) -> list[Site]:
    if feature is None:
        return []
    records = zip(feature.HoleKeys, feature.HolePositions, feature.HoleDirections, feature.HoleFaces, strict=True)
    return [Site(*record) for record in records]


def _identities(setup: Setup, sites: list[Site], feature: DocumentObject | None) -> list[int]:
    if feature is None:
        return list(range(1, len(sites) + 1))
    layout, sketch = setup.values["Layout"], setup.values["Sketch"]
    keys_move = layout in ("points", "edges", "references") or (
        layout == "sketch" and sketch is not None and sketch_points.keys_move(sketch)
    )
    before, now = ([Spot(site.key, tuple(site.position)) for site in each] for each in (setup.previous, sites))
    return carry_identities(before, feature.HoleIdentities, now, feature.LastIdentity + 1, keys_move)
