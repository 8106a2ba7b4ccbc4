"""Works out a hole feature's result from its inputs, without touching the document."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace

import Part
from FreeCAD import Placement

from ... import core
from ...core.errors import HoleError
from ...core.i18n import tr
from ...core.model import FLAT_BOTTOM
from ...core.placing.identity import Spot, carry_identities
from ...core.profile import threaded_lengths, wall_segments
from ...core.quantities import settled
from ...geometry.cut import Cut, Drilling, Ending, cut_holes
from ...geometry.signature import Elements
from ..document.objects import DocumentObject, lasting_id
from ..document.parts import local_shape, part_frame, shape_of
from ..document.progress import progress
from . import anchors, mating
from .body_rules import BodyRules, body_rules, check_in_one_piece, is_refined
from .helix_switch import helices_are_on
from .inputs import HoleInputs
from .orientation import for_printing, heading, hole_with_travel, oriented
from .placement import Setup, Site, sites_of, without_twins
from .record import hole_of, turns_of


@dataclass(frozen=True)
class Evaluation:
    """A feature's whole result, before any of it is written to the document."""

    inputs: HoleInputs  # as given, with the size in its clean spelling and the figures that were used
    hole: core.Hole
    as_cut: dict[core.Hole, int]  # the hole with each end that the part gives it, and how many there are
    sites: dict[int, Site]  # by identity
    missed: list[int]
    signatures: str
    cut: Cut
    stock_shape: Part.Shape
    geometry: object  # all that the cut depends on besides the stock

    @property
    def typical(self) -> core.Hole:
        """The hole, as a slot if a sketch has made one of each."""
        return hole_with_travel(self.hole, min(site.travel for site in self.sites.values()))


def elements_of(stock: DocumentObject | None) -> Elements:
    """The faces, edges and vertices of the solid that is to be cut, or an error if there is none."""
    if stock is None:
        raise HoleError(tr("There is no solid to cut. Holes need a target, or an earlier feature in their body."))
    shape = local_shape(stock)
    if shape.isNull() or not shape.Solids:
        message = tr("{label} has no solid to cut. Pick a solid, and recompute the document first.")
        raise HoleError(message.format(label=stock.Label), "target")
    return Elements(shape)


def evaluate(
    inputs: HoleInputs,
    stock: DocumentObject,
    elements: Elements,
    feature: DocumentObject | None = None,
    last: Evaluation | None = None,
    new_faces: bool = False,
) -> Evaluation:
    """`feature` supplies what earlier recomputes knew; `last` supplies its cut if the geometry is the same."""
    hole, inputs = _resolve_hole(inputs, feature)
    if hole.modelled and not helices_are_on(stock):
        hole = replace(hole, modelled=False, thread_clearance=0.0)
    previous = _previous_sites(feature)
    if new_faces:
        previous = [replace(site, face=-1) for site in previous]
        inputs = replace(inputs, layout_normal=None)
    setup = Setup(inputs, stock, elements, previous)
    sites = _numbered_sites(setup, hole, feature)
    inputs = replace(inputs, layout_normal=setup.layout_normal)
    sites = {number: oriented(site, hole, inputs) for number, site in sites.items()}
    hole = for_printing(hole, inputs, list(sites.values()))
    if inputs.end == "face" and not inputs.up_to:
        raise HoleError(tr("Pick the face that the holes end at."), "up_to")
    if inputs.pivot_screw is not None and inputs.pivot_screw == inputs.rotation_screw:
        raise HoleError(tr("The pivot and rotation screws must be two different holes."), "rotation")

    stock_shape = shape_of(stock)
    drillings = _drillings(inputs, hole, sites, stock_shape, part_frame(stock))
    rules = body_rules(stock, feature) if inputs.follow_body else BodyRules()
    geometry = _cut_depends_on(inputs, hole, drillings, rules)
    if last is not None and last.geometry == geometry and last.stock_shape.isEqual(stock_shape):
        cut = last.cut
    else:
        method = "auto" if inputs.copy_rows else "no-copies"
        with progress(tr("Cutting holes")) as work:
            cut = cut_holes(stock_shape, drillings, method, work.step, work.show, rules.refine, is_refined(stock))
    if rules.one_solid:
        check_in_one_piece(stock, stock_shape, cut.shape)

    out_of_reach = {number for number, site in sites.items() if not site.reaches}
    missed = sorted(out_of_reach.union(cut.missed))
    as_cut: Counter[core.Hole] = Counter()
    for (ending, travel), count in Counter((cut.endings.get(each), sites[each].travel) for each in cut.datums).items():
        as_cut[_as_cut(hole_with_travel(hole, travel), ending)] += count
    signatures = anchors.signatures_of(inputs, elements)
    return Evaluation(inputs, hole, as_cut, sites, missed, signatures, cut, stock_shape, geometry)


def _drillings(
    inputs: HoleInputs, hole: core.Hole, sites: dict[int, Site], stock_shape: Part.Shape, frame: Placement
) -> list[Drilling]:
    """What to ask of the cutter, in the coordinates of the stock's shape."""
    end_face = None
    if inputs.end == "face":
        end_face = stock_shape.getElement(inputs.up_to[0])
    drillings, turn = [], frame.Rotation
    trap_angle = inputs.options_in_use.get("nut_angle")
    for number, site in sites.items():
        if site.reaches:
            place = frame.multVec(site.position), turn.multVec(site.direction)
            sideways = None if site.sideways is None else turn.multVec(site.sideways)
            trap_opens = None if trap_angle is None else turn.multVec(heading(site, trap_angle))
            own = hole_with_travel(hole, site.travel)
            drillings.append(
                Drilling(number, *place, own, end_face, inputs.clear_head, inputs.outward_rims, sideways, trap_opens)
            )
    if not drillings:
        raise HoleError(tr("Every hole misses the part. Move them onto it."), "at")
    return drillings


def _cut_depends_on(inputs: HoleInputs, hole: core.Hole, drillings: list[Drilling], rules: BodyRules) -> object:
    """A change that leaves this and the stock as they are, such as a tolerance, needs no new cut."""
    printed = hole.flat_top, hole.nut_trap, inputs.options.get("nut_angle"), hole.bridge("near"), hole.bridge("far")
    form = wall_segments(hole, 0.0), hole.outline, hole.taper, printed, inputs.clear_head
    turns = [(*each.sideways, each.hole.travel) for each in drillings if each.sideways is not None]
    ending = hole.end, inputs.end == "face" and inputs.up_to[0]
    places = [(each.identity, tuple(each.position), tuple(each.direction)) for each in drillings]
    manner = inputs.copy_rows, inputs.outward_rims, inputs.pattern_tool, rules.refine
    helix = hole.modelled and (threaded_lengths(hole, 0.0), hole.thread_clearance)
    return form, ending, places, turns, manner, helix


def _as_cut(hole: core.Hole, ending: Ending | None) -> core.Hole:
    """Plain through only if nothing else is in the drill's way. Up to a face is blind if that is inside the part."""
    if ending is None:
        return hole
    if ending.depth is None:
        return replace(hole, one_wall=ending.one_wall)
    irregular = "" if ending.is_flat else tr("its bottom is neither flat nor a drill point")
    return replace(hole, depth=settled(ending.depth), point_angle=FLAT_BOTTOM, irregular=irregular)


def _resolve_hole(inputs: HoleInputs, feature: DocumentObject | None) -> tuple[core.Hole, HoleInputs]:
    size = inputs.size
    if inputs.followed is not None:
        size = mating.size_for(inputs, hole_of(inputs.followed))
    hole, figures = core.keep(inputs.kind, size, inputs.core_options, inputs.figures)
    # Not `hole.size`, which lacks a class or a hand that was typed with the size.
    inputs = replace(inputs, size=core.canonical_size(hole.kind, size), figures=figures)
    return mating.with_joint_tolerance(hole, inputs, feature), inputs


def _previous_sites(feature: DocumentObject | None) -> list[Site]:
    if feature is None:
        return []
    records = zip(feature.HoleKeys, feature.HolePositions, feature.HoleDirections, feature.HoleFaces, strict=True)
    turns = turns_of(feature)
    return [Site(*record, True, *turn) for record, turn in zip(records, turns, strict=True)]


def _numbered_sites(setup: Setup, hole: core.Hole, feature: DocumentObject | None) -> dict[int, Site]:
    """The places to drill at, each under the identity that its hole had before, if it was there."""
    is_mating = setup.inputs.layout == "mating"
    sites = (
        mating.mating_sites(setup, hole, feature) if is_mating else without_twins(sites_of(setup), setup.inputs, hole)
    )
    if feature is None:
        return dict(enumerate(sites, 1))
    before = [Spot(site.key, tuple(site.position)) for site in setup.previous]
    now = [Spot(site.key, tuple(site.position)) for site in sites]
    # Another sketch numbers its circles in its own way, and another source its holes.
    placer = placed_by(setup.inputs)
    if placer and feature.PlacedBy not in ("", placer):
        before = [replace(spot, key="") for spot in before]
    identities = carry_identities(before, feature.HoleIdentities, now, feature.LastIdentity + 1, setup.keys_move)
    return dict(zip(identities, sites, strict=True))


def placed_by(inputs: HoleInputs) -> str:
    """The lasting id of the sketch or the source that places the holes, if one does."""
    return "" if inputs.placer is None else lasting_id(inputs.placer)
