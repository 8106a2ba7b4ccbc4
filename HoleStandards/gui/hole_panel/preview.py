"""The panel's work on the document: a live preview in one open transaction, then either nothing or one undo step.

On OK the preview is taken away and the recorded calls make the holes, so a macro replays exactly what was done.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

import FreeCAD
import Part
from FreeCAD import Vector

from ... import api, core
from ...core.errors import HoleError
from ...core.i18n import tr
from ...core.options import OPTIONS
from ...features.base import DocumentObject
from ...features.properties import INPUTS, read_values
from ...features.record import hole_of, placed_holes
from ...features.stock import body_of, is_body_feature, shape_of, stock_of
from ...geometry.placed import PlacedHole
from ...geometry.recognise import hole_at, rim_at
from ...geometry.signature import Elements
from .. import macro
from ..hole_view import built_on, take_out

# With many holes, meshing them for the screen takes longer than cutting them. The preview then makes do with less.
_MANY_HOLES = 50
_COARSE_MESH = 60.0  # degrees


@dataclass
class Request:
    """One feature. Element names and points are those of the stock."""

    arguments: dict[str, Any]
    expressions: dict[str, str] = field(default_factory=dict)  # by property; "" for none
    # The "pivot" and "rotation" screws. The preview's identities do not outlast it, so OK goes by position.
    identities: dict[str, int] = field(default_factory=dict)
    screws: dict[str, Vector] = field(default_factory=dict)


def number_of(placed: PlacedHole) -> int:
    return int(placed.identity.rpartition(":")[2])


class _Quietly:
    """Does what `macro` does, without recording it."""

    @staticmethod
    def call(function: str, /, *arguments: Any, **keywords: Any) -> Any:
        return getattr(api, function)(*arguments, **keywords)

    @staticmethod
    def call_method(owner: Any, method: str, /, *arguments: Any) -> None:
        getattr(owner, method)(*arguments)


class Preview:
    def __init__(self, document: Any, edited: DocumentObject | None, title: str) -> None:
        self.document, self.edited, self.title = document, edited, title
        self.features: list[DocumentObject] = [] if edited is None else [edited]
        self.is_working = False
        # Set when the user changes something else meanwhile, which OK must then not take back.
        self.has_company = False
        self._stock: DocumentObject | None = None
        self._visible = {obj.Name: obj.Visibility for obj in document.Objects}
        self._touched = {obj.Name for obj in document.Objects if "Touched" in obj.State}
        self._original = None if edited is None else (edited.Kind, edited.Size, edited.Figures)
        self._at_start = None if edited is None else _request_of(edited)
        self._mesh = None if edited is None else edited.ViewObject.AngularDeflection.Value
        # Transactions do nothing in a document that keeps no undo steps.
        self._undo_mode, document.UndoMode = document.UndoMode, 1
        FreeCAD.setActiveTransaction(title, True)
        if edited is not None:
            with self._working():
                _show_alone(edited)
                self._show_holes(edited.isValid())

    def holes(self) -> list[PlacedHole]:
        return [placed for feature in self.features for placed in placed_holes(feature)]

    def show(self, stock: DocumentObject, requests: list[Request]) -> None:
        """Raises HoleError, and then the last good preview stays where it can."""
        with self._working():
            if self.edited is not None or (len(self.features) == len(requests) == 1 and stock is self._stock):
                self._restore_figures(requests[0])
                feature = self.features[0]
                _edit(_Quietly, feature, requests[0])
                # An edit has cut the holes already. A recompute would plan them again, and go on to all that
                # is built on them; that waits for OK.
                if feature.HoleCount >= _MANY_HOLES and feature.ViewObject.AngularDeflection.Value < _COARSE_MESH:
                    feature.ViewObject.AngularDeflection = _COARSE_MESH
                feature.Proxy.store_shape(feature)
            else:
                self.clear()
                self._stock = stock
                _make(_Quietly, stock, requests, self.features.append)
            self._show_holes(True)

    def clear(self) -> None:
        """Show the bare stock."""
        with self._working():
            if self.edited is not None:
                self._show_holes(False)
                return
            while self.features:
                feature = self.features.pop()
                take_out(feature)
                self.document.removeObject(feature.Name)
            self._restore_view()

    def commit(self, stock: DocumentObject, requests: list[Request]) -> None:
        with self._working():
            self.clear()
            if not self.has_company:
                self._take_back()
                FreeCAD.setActiveTransaction(self.title, True)
            self._restore_view()
            if self.edited is None:
                _make(macro, stock, requests, self.features.append)
            else:
                _edit(macro, self.edited, requests[0], self._at_start if self.has_company else None)
            macro.call_method(self.document, "recompute")
            FreeCAD.closeActiveTransaction()
            self.document.UndoMode = self._undo_mode

    def cancel(self) -> None:
        with self._working():
            self._take_back()
            # A script that began a transaction of its own has made the preview permanent.
            self.features = [feature for feature in self.features if feature in self.document.Objects]
            if self.edited is None:
                self.clear()
            if self.has_company:
                self.document.recompute()
            self.document.UndoMode = self._undo_mode

    def keep_visibility_of(self, obj: DocumentObject) -> None:
        """The user, or an undo, has shown or hidden `obj`. That outlasts the panel."""
        self._visible[obj.Name] = obj.Visibility

    def let_go(self) -> None:
        """The document is closing. Its views are gone, so undoing is no longer safe, nor needed."""
        FreeCAD.closeActiveTransaction()

    def _take_back(self) -> None:
        FreeCAD.closeActiveTransaction(True)
        self._restore_view()
        # Undoing puts every shape back as it was, yet marks the objects as out of date.
        for obj in [] if self.has_company else self.document.Objects:
            if obj.Name in self._visible and obj.Name not in self._touched:
                obj.purgeTouched()

    def _show_holes(self, are_shown: bool) -> None:
        """An edited feature that has no holes to show gives way to its stock, since its old shape would mislead."""
        if self.edited is not None and self.edited.Visibility != are_shown and (stock := stock_of(self.edited)):
            self.edited.Visibility, stock.Visibility = are_shown, not are_shown

    def _restore_view(self) -> None:
        view = self.edited.ViewObject if self.edited is not None and self.edited in self.document.Objects else None
        if view is not None and view.AngularDeflection.Value != self._mesh:
            view.AngularDeflection = self._mesh
        for obj in self.document.Objects:
            if obj.Visibility != self._visible.get(obj.Name, obj.Visibility):
                obj.Visibility = self._visible[obj.Name]

    def _restore_figures(self, request: Request) -> None:
        """Trying another size must not cost a feature the figures of a table that this machine lacks."""
        if self._original and self._original[:2] == (request.arguments["kind"], request.arguments["size"]):
            self.features[0].Figures = self._original[2]

    @contextmanager
    def _working(self) -> Iterator[None]:
        was_working, self.is_working = self.is_working, True
        try:
            yield
        finally:
            self.is_working = was_working


def _show_alone(feature: DocumentObject) -> None:
    """Show the feature in place of whatever was built on it."""
    body = body_of(feature)
    in_the_way = built_on(feature) if body is None else [it for it in body.Group if is_body_feature(it)]
    for other in in_the_way:
        if body is None:
            in_the_way += built_on(other)
        if other is not feature and other.Visibility:
            other.Visibility = False
    for shown in (feature, body):
        if shown is not None and not shown.Visibility:
            shown.Visibility = True


def _make(run: Any, stock: DocumentObject, requests: list[Request], made: Callable[[DocumentObject], None]) -> None:
    target = stock
    for request in requests:
        arguments = {name: value for name, value in request.arguments.items() if value is not None}
        if target is not stock:
            arguments = _renamed(arguments, shape_of(stock), shape_of(target))
        leading = [arguments.pop(name, None) for name in ("face", "kind", "size")]
        target = run.call("make_holes", target, *leading, **arguments)
        made(target)
        _finish(run, target, request, [{}])


def _renamed(arguments: dict[str, Any], before: Part.Shape, after: Part.Shape) -> dict[str, Any]:
    """Reworking several sizes chains their features, and each one numbers the elements afresh."""
    holes = [hole_at(before, name) for name in arguments["at"]]
    rims = [placed and rim_at(after, placed) for placed in holes]
    if None in rims:
        raise HoleError(tr("The seat of one hole cuts into another. Rework those two separately."), "at")
    renamed = {**arguments, "at": rims}
    if "up_to" in arguments:
        renamed["up_to"] = Elements(after).find(Elements(before).signature(arguments["up_to"]))
    return renamed


def _request_of(feature: DocumentObject) -> Request:
    values = read_values(feature)
    # A feature keeps the options of its earlier kinds. They must not come back unseen.
    kept = {name: values[option.property_name] for name, option in OPTIONS.items()}
    arguments = {name: value for name, value in kept.items() if value != INPUTS[OPTIONS[name].property_name].default}
    arguments.update(api.hole_arguments(feature))
    for screw in ("pivot", "rotation"):
        arguments.pop(screw, None)
    return Request(arguments, dict(feature.ExpressionEngine))


def _edit(run: Any, feature: DocumentObject, request: Request, at_start: Request | None = None) -> None:
    """Change what differs. A macro also needs what differs from `at_start`, though the preview has changed it."""
    earlier = [_request_of(feature), *([at_start] if at_start else [])]
    wanted: dict[str, Any] = {**{name: None for it in earlier for name in it.arguments}, **request.arguments}
    changes = {name: value for name, value in wanted.items() if any(value != it.arguments.get(name) for it in earlier)}
    follows = "kind" in changes and feature.FollowSize and feature.Source is not None
    if follows and wanted["size"] == core.mating_size(hole_of(feature.Source), changes["kind"]):
        changes.pop("size", None)
    if "depth" in changes:
        changes["end"] = wanted["end"]
    # The preview plans afresh even without a change: the stock may have had one.
    if changes or run is _Quietly or not feature.isValid():
        run.call("edit_holes", feature, **changes)
    _finish(run, feature, request, [it.expressions for it in earlier])


def _finish(run: Any, feature: DocumentObject, request: Request, earlier: list[dict[str, str]]) -> None:
    for name, expression in request.expressions.items():
        if any(expression != expressions.get(name, "") for expressions in earlier):
            try:
                run.call_method(feature, "setExpression", name, expression or None)
            except RuntimeError:
                message = tr("{expression} depends on these holes, so it cannot size them.")
                raise HoleError(message.format(expression=expression), name) from None
    holes = placed_holes(feature)
    screws = {"pivot": 0, "rotation": 0, **request.identities}
    for screw, position in request.screws.items():
        screws[screw] = next((number_of(it) for it in holes if it.position.distanceToPoint(position) < 1e-4), 0)
    if (screws["pivot"], screws["rotation"]) != (feature.PivotScrew, feature.RotationScrew):
        run.call("edit_holes", feature, assembly_order=feature.AssemblyOrder, **screws)
