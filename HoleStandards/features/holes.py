"""The hole feature. One proxy serves inside a Part Design body and on any other solid."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import starmap
from typing import Any

import FreeCAD
import Part

from .. import compat, core
from ..core.i18n import noop, tr
from ..core.rules.registry import kind_named
from . import fasteners, machining
from .document.objects import FORMAT_VERSION, DocumentObject, Proxy, add_property, assign, is_automatic
from .document.parts import HOLES, body_of, is_body_feature, previous_solid, shape_of, stock_of
from .hole_feature import anchors, mating, pattern_copies
from .hole_feature.body_rules import body_rules
from .hole_feature.evaluation import Evaluation, elements_of, evaluate, placed_by
from .hole_feature.expressions import check_expressions
from .hole_feature.inputs import ELEMENT_LINKS
from .hole_feature.properties import (
    AUTOMATIC,
    INPUTS,
    ZERO_IS_UNSET,
    add_hole_properties,
    read_inputs,
    show_what_applies,
    write_inputs,
)

_NO_SEAT = core.Seat("counterbore", 0.0, 0.0)


class _Circumstances:
    """What a plan was made from, besides the feature's own properties. A recomputed object has a new shape."""

    def __init__(self, obj: DocumentObject) -> None:
        source = obj.Source
        self.surroundings = mating.surroundings(obj)
        self._facts = self.surroundings, getattr(source, "HoleData", ""), body_rules(obj, obj)
        self._shapes = [shape_of(each) for each in (stock_of(obj), obj.Sketch, source) if each is not None]

    def still_hold(self, obj: DocumentObject) -> bool:
        now = _Circumstances(obj)
        if now._facts != self._facts or len(now._shapes) != len(self._shapes):
            return False
        return all(not new.isNull() and new.isEqual(old) for new, old in zip(now._shapes, self._shapes, strict=True))


class HolesFeature(Proxy):
    """Cuts like holes in the solid before it. The planning is done in `hole_feature/evaluation.py`."""

    TYPE = HOLES

    # Not saved: they only spare a recompute from cutting the same holes again.
    last_evaluation: Evaluation | None = None
    _stored: tuple[object, Part.Shape] | None = None
    _planned_for: _Circumstances | None = None
    _is_writing = False

    def add_properties(self, obj: DocumentObject) -> None:
        """Outside a body it also needs a link to the solid that it cuts."""
        fasteners.fitter.listen()
        with self._writing():
            if not is_body_feature(obj):
                add_property(obj, "Link", "Target", "Hole", noop("The solid that the holes are cut in"))
            add_hole_properties(obj)
            is_older = bool(obj.HoleData) and not hasattr(obj, "TappedDepth")
            machining.add_machining_properties(obj)
            if is_older:  # or it would read zero until something else asks for a recompute
                machining.store_for_holes(obj, [obj.BoreDepth.Value] if obj.BoreDepth.Value else [])

    def onDocumentRestored(self, obj: DocumentObject) -> None:
        """Hide what does not apply, among the properties that the saved feature lacked too."""
        super().onDocumentRestored(obj)
        if obj.FormatVersion <= FORMAT_VERSION and obj.Kind is not None:
            show_what_applies(obj)

    def rebuild(self, obj: DocumentObject) -> None:
        """Plan and cut the holes, unless a plan that was adopted still holds."""
        if is_body_feature(obj) and obj.BaseFeature is None and body_of(obj) is not None:
            obj.BaseFeature = previous_solid(obj)
        planned_for, self._planned_for = self._planned_for, None
        is_planned = planned_for is not None and planned_for.still_hold(obj)
        if not is_planned:
            # Stored first, or a feature that fails would ask to be recomputed for ever.
            assign(obj, "Surroundings", mating.surroundings(obj))
        names_a_screw = obj.Kind is not None and kind_named(obj.Kind).family != "any"
        check_expressions(obj, ZERO_IS_UNSET, "Size" if names_a_screw else "")
        if not is_planned:
            stock = stock_of(obj)
            elements = elements_of(stock)
            inputs = read_inputs(obj).with_links(anchors.follow(obj, stock, elements))
            anchors.require_all(inputs)
            self._take_over(obj, evaluate(inputs, stock, elements, obj, self.last_evaluation))
        self.store_shape(obj)

    def adopt(self, obj: DocumentObject, plan: Evaluation, is_new: bool = False) -> None:
        """Take over a plan from outside a recompute. The next one has only to store its shape, if nothing changes.

        A feature that `is_new` has the properties as they were added, so they need not be read.
        """
        self._take_over(obj, plan, is_new)
        self._planned_for = _Circumstances(obj)
        assign(obj, "Surroundings", self._planned_for.surroundings)
        obj.touch()

    def _take_over(self, obj: DocumentObject, plan: Evaluation, is_new: bool = False) -> None:
        """Take over a plan's inputs and all that it found out, apart from its shape."""
        self.last_evaluation = plan
        results = _results(plan, obj)
        store = setattr if is_new else assign
        with self._writing():
            write_inputs(obj, plan.inputs, stock_of(obj), is_new)
            for name, value in results.items():
                store(obj, name, value)
            pattern_copies.link_to(obj, mating.followed_patterns(obj))
            machining.store_for_holes(obj, [each.depth for each in plan.as_cut if each.depth])
            _relabel(obj, core.describe(plan.typical, results["HoleCount"]))
        show_what_applies(obj, is_new)

    def store_shape(self, obj: DocumentObject) -> None:
        """Give the feature the shape of its last plan and, in a body, the tool for patterns."""
        assert self.last_evaluation is not None
        cut = self.last_evaluation.cut
        if self._stored is not None and self._stored[0] is cut and self._stored[1].isPartner(obj.Shape):
            return
        if is_body_feature(obj):
            obj.AddSubShape = cut.tool(obj.PatternTool)
        if cut.refine_failed:
            message = tr("{label}: the faces could not be merged soundly, so Refine has left them as they are.")
            FreeCAD.Console.PrintWarning(message.format(label=obj.Label) + "\n")
        obj.Shape = cut.named(obj.ID)
        self._stored = cut, obj.Shape

    def onChanged(self, obj: DocumentObject, name: str) -> None:
        """Any change of an input voids an adopted plan. Our own writing is not taken for the user's."""
        if name in INPUTS or name in ("BaseFeature", "Target", "HoleIdentities"):
            self._planned_for = None
            if not self._is_writing:
                super().onChanged(obj, name)

    def changed(self, obj: DocumentObject, name: str) -> None:
        """Draw the consequences of an edit in the property editor."""
        if not hasattr(obj, "AutomaticLabel"):
            return
        if name in ("BaseFeature", "Target"):
            # Links to the former stock could close a cycle. The signatures find their elements in the new one.
            with self._writing():
                for link in ELEMENT_LINKS:
                    if getattr(obj, link) and getattr(obj, link)[0] is not stock_of(obj):
                        setattr(obj, link, None)
        elif name in ELEMENT_LINKS and getattr(obj, name) and not compat.HAS_ELEMENT_NAMES:
            # On 1.x FreeCAD rewrites links too, and anchors.follow tells its changes from the user's.
            # 0.20 only sets one again, unchanged, in the course of a recompute.
            if not obj.Document.Recomputing:
                anchors.forget(obj, name)
        elif name == "Size":
            assign(obj, "FollowSize", False)
        elif name == "Depth" and obj.Depth.Value > 0 and obj.End != AUTOMATIC and "Recompute" not in obj.State:
            assign(obj, "End", "blind")
        if name in ("Kind", "End", "Layout", "FollowBody") and obj.Kind is not None:
            show_what_applies(obj)

    def mustExecute(self, obj: DocumentObject) -> bool:
        """Whether a placement or a mate has changed, which no link tells FreeCAD."""
        if obj.FormatVersion > FORMAT_VERSION or obj.Document.Restoring or not getattr(obj, "HoleData", ""):
            return False
        return bool(obj.Surroundings != mating.surroundings(obj))

    @contextmanager
    def _writing(self) -> Iterator[None]:
        was_writing, self._is_writing = self._is_writing, True
        try:
            yield
        finally:
            self._is_writing = was_writing


def _results(plan: Evaluation, obj: DocumentObject) -> dict[str, Any]:
    """The values of the properties that show what was cut, and of those that the next recompute goes by."""
    hole, sites = plan.hole, plan.sites.values()
    seat = hole.near or _NO_SEAT
    depth, *other_depths = {each.depth or 0.0 for each in plan.as_cut}
    is_turned = any(site.sideways is not None for site in sites)
    return {
        "BoreDiameter": hole.diameter,
        "BoreDepth": 0.0 if other_depths else depth,
        "SeatDiameter": seat.diameter,
        "SeatDepth": seat.depth,
        "PlungeDepth": seat.plunge or 0.0,
        "HoleCount": len(sites) - len(plan.missed),
        "Callout": "\n".join(starmap(core.callout, plan.as_cut.items())),
        "HoleIdentities": list(plan.sites),
        "HolePositions": [site.position for site in sites],
        "HoleDirections": [site.direction for site in sites],
        "HoleSideways": [site.sideways or FreeCAD.Vector() for site in sites] if is_turned else [],
        "HoleTravels": [site.travel for site in sites] if any(site.travel for site in sites) else [],
        "HoleKeys": [site.key for site in sites],
        "PlacedBy": placed_by(plan.inputs) or obj.PlacedBy,
        "HoleFaces": [site.face for site in sites],
        "MissedHoles": plan.missed,
        "LastIdentity": max(obj.LastIdentity, *plan.sites),
        "Signatures": plan.signatures,
        "HoleData": core.hole_to_json(hole),
    }


def _relabel(obj: DocumentObject, description: str) -> None:
    """The label says what the holes are until the user renames them."""
    if description != obj.AutomaticLabel and is_automatic(obj.Label, obj.AutomaticLabel or obj.Name):
        obj.Label = obj.AutomaticLabel = description
