"""The panel's work on the document: a live preview as a trial, then either nothing or one undo step.

On OK the preview is taken away and the recorded calls make the holes, so a macro replays exactly what was done.
"""

from __future__ import annotations

from typing import Any

from ...features.document.objects import DocumentObject, is_automatic, is_live
from ...features.document.parts import body_of, is_body_feature, move_of, stock_of
from ...features.hole_feature.record import placed_holes
from ...features.operations import drafts
from ...features.operations.drafts import FeatureDraft
from ...features.operations.remove import remove_feature
from ...geometry.placed import PlacedHole
from .. import macro
from ..hole_view import built_on
from ..trial import Trial
from .undone_preview import UndonePreview

# With many holes, meshing them for the screen takes longer than cutting them. The preview then makes do with less.
_MANY_HOLES = 50
_COARSE_MESH = 60.0  # degrees


class Preview:
    """Shows new or edited features as they are drafted, until `commit` or `cancel`."""

    def __init__(self, document: Any, edited: DocumentObject | None, title: str) -> None:
        self.document, self.edited, self.title = document, edited, title
        self.features: list[DocumentObject] = [] if edited is None else [edited]
        self._stock: DocumentObject | None = None
        self._figures = {} if edited is None else {(edited.Kind, edited.Size): edited.Figures}
        self._was_invalid = edited is not None and not edited.isValid()
        self._was_undone = False
        self._fine_mesh: float | None = None
        self._moved: list[DocumentObject] = []
        self._names: list[str] = []  # of the features and their body, which outlast an undo
        self._trial = Trial(document, title)
        if edited is not None:
            with self._trial.working():
                _show_alone(edited)
                self._show_holes(edited.isValid())

    @property
    def is_working(self) -> bool:
        """Whether it is changing the document now, so that the changes are not the user's."""
        return self._trial.is_working

    def holes(self) -> list[PlacedHole]:
        """The holes of all the features on show."""
        return [placed for feature in self.features for placed in placed_holes(feature)]

    def show(self, stock: DocumentObject, wanted: list[FeatureDraft]) -> None:
        """Raises HoleError, and then the last good preview stays where it can."""
        with self._trial.working():
            if self.edited is not None or (len(self.features) == len(wanted) == 1 and stock is self._stock):
                feature = self.features[0]
                drafts.try_edit(feature, wanted[0], self._figures)
                self._coarsen_mesh(feature)
                drafts.recompute_alone(feature, wanted[0])
            else:
                self.clear()
                self._stock = stock
                drafts.try_new(stock, wanted, self.features.append)
            self._show_holes(True)
        self._names = [obj.Name for obj in (*self.features, body_of(stock)) if obj is not None]

    def clear(self) -> None:
        """Show the bare stock."""
        if self.edited is not None:
            with self._trial.working():
                self._show_holes(False)
        elif self.features:
            with self._trial.working():
                self._take_out_features()
                self._trial.put_back()

    def commit(self, stock: DocumentObject, wanted: list[FeatureDraft]) -> None:
        """Raises HoleError, and then the document is as it would be after Cancel."""
        label = None if self.edited is not None or len(self.features) != 1 else _own_label(self.features[0])
        try:
            self._take_back()
            with macro.transaction(self.title, self.document):
                if self.edited is not None:
                    drafts.edit(macro, self.edited, wanted[0])
                    return
                drafts.make(macro, stock, wanted, self.features.append)
                if label is not None:
                    macro.assign(self.features[0], "Label", label)
        finally:
            self._trial.stop()

    def cancel(self) -> None:
        """Leave the document as it was, but for what the user has changed meanwhile."""
        try:
            self._take_back()
            # Undoing does not bring back the mark of an error that the preview had mended.
            if self._was_invalid and is_live(self.edited) and self.features[0].isValid():
                self.features[0].recompute()
            if self._names and self.title in self.document.RedoNames and self._was_undone:
                UndonePreview(self.document, self.title, self._names)
        finally:
            self._trial.stop()

    def note_undo(self) -> None:
        """The user has undone a step while the preview was on show."""
        self._was_undone = True

    def let_go(self) -> None:
        """The document is closing. Its views are gone, so undoing is no longer safe, nor needed."""
        self._trial.stop()

    def _take_back(self) -> None:
        if self.edited is None and any(map(is_live, self.features)):
            with self._trial.working():
                self._take_out_features()
        elif self._fine_mesh is not None and is_live(self.edited):
            with self._trial.working():
                self.features[0].ViewObject.AngularDeflection = self._fine_mesh
        self._trial.take_back()
        self.features = [] if self.edited is None else [self.edited]
        for obj in filter(is_live, self._moved):
            obj.ViewObject.setTransformation(obj.Placement)

    def _take_out_features(self) -> None:
        while self.features:
            feature = self.features.pop()
            if is_live(feature):
                remove_feature(feature)

    def _coarsen_mesh(self, feature: DocumentObject) -> None:
        view = feature.ViewObject
        if feature.HoleCount >= _MANY_HOLES and view.AngularDeflection.Value < _COARSE_MESH:
            self._fine_mesh, view.AngularDeflection = view.AngularDeflection.Value, _COARSE_MESH

    def _show_holes(self, are_shown: bool) -> None:
        """An edited feature that has no holes to show gives way to its stock, since its old shape would mislead."""
        if self.edited is None or (stock := stock_of(self.edited)) is None:
            return
        if self.edited.Visibility != are_shown:
            self.edited.Visibility, stock.Visibility = are_shown, not are_shown
        # Only the picture moves, to where the finished part stands.
        move = move_of(self.edited)
        if self._moved or not (move.isIdentity() and self.edited.Placement.isIdentity()):
            self._moved = [obj for obj in (self.edited, stock) if hasattr(obj, "Placement")]
            for obj in self._moved:
                obj.ViewObject.setTransformation(move if obj is self.edited else move.multiply(obj.Placement))


def _own_label(feature: DocumentObject) -> str | None:
    """The label, if the user has renamed the preview."""
    return None if not is_live(feature) or is_automatic(feature.Label, feature.AutomaticLabel) else str(feature.Label)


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
