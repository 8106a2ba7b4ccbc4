"""Which solids the 3D view shows and where, and the threads to draw on each."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
import Part
from FreeCAD import Matrix

from ...compat import unnamed_shape_of, without_element_names
from ...core.errors import HoleError
from ...core.i18n import noop
from ...geometry.provenance.claims import PART_DESIGN, Intent
from ...geometry.thread_traces import standing_threads, traces_in
from ..document.objects import DocumentObject, type_of
from ..document.parts import HOLES
from ..document.preferences import Setting
from ..history.intents import History
from ..history.marking import THREAD_MARK, marks_on

SHOW_THREADS = Setting(
    "ShowThreads",
    True,
    noop("Show threads in the 3D view"),
    noop("Draw a helix on the bore of each threaded hole, and its major diameter on the rim"),
)

_OBJECT, _MATRIX = 1, 4  # what `getSubObject` is to return
_DEEPEST_NESTING = 30


def may_have_threads(document: Any) -> bool:
    """Whether it holds anything that makes a thread, or links to a document that does."""
    return any(any(map(_makes_threads, each.Objects)) for each in document.getDependentDocuments(False))


def _makes_threads(obj: DocumentObject) -> bool:
    if type_of(obj) == HOLES:
        return '"pitch"' in getattr(obj, "HoleData", "")
    return type_of(obj) == THREAD_MARK or (obj.TypeId == "PartDesign::Hole" and bool(obj.Threaded))


def shown_solids(document: Any) -> Iterator[tuple[DocumentObject, Matrix]]:
    """Each with the matrix from the coordinates of its shape to the world, once for every link that shows it."""
    grouped = {member.Name for group in document.findObjects("App::LinkGroup") for member in group.ElementList}
    for obj in document.Objects:
        # The members of a folder stand where they are, and show or not by themselves.
        is_held = obj.Name in grouped or obj.isDerivedFrom("App::LinkElement") or obj.getParentGeoFeatureGroup()
        if obj.Visibility and not is_held and not obj.isDerivedFrom("App::DocumentObjectGroup"):
            yield from _shown_under(obj, "", obj, Matrix())


def _shown_under(
    root: DocumentObject, path: str, obj: DocumentObject, around: Matrix
) -> Iterator[tuple[DocumentObject, Matrix]]:
    """`obj` is at the end of `path`, and `around` puts its parent in the world."""
    linked = obj.getLinkedObject(True) or obj
    if linked is not obj and marks_on(obj):
        yield obj, around
        return
    matrix = root.getSubObject(path, _MATRIX, Matrix())
    if _is_one_solid(linked):
        is_array = bool(getattr(obj, "ElementCount", 0)) and obj.isDerivedFrom("App::Link")
        if not is_array:
            yield linked, matrix.multiply(linked.Placement.inverse().toMatrix())
            return
    for name in obj.getSubObjects() if path.count(".") < _DEEPEST_NESTING else ():
        member = root.getSubObject(path + name, _OBJECT)
        shown = obj.isElementVisible(name.rstrip("."))
        if member is not None and (shown > 0 or (shown < 0 and member.Visibility)):
            yield from _shown_under(root, path + name, member, matrix)


def _is_one_solid(obj: DocumentObject) -> bool:
    """A body stands for its last feature, since it may have marks of its own. It can show an earlier one, though."""
    if obj.isDerivedFrom("PartDesign::Body"):
        shows_tip = getattr(obj.ViewObject, "DisplayModeBody", "") == "Tip"
        return obj.Tip is not None and (shows_tip or obj.Tip.Visibility)
    return bool(obj.isDerivedFrom("Part::Feature") and not obj.isDerivedFrom("Part::Part2DObject"))


class Figure(NamedTuple):
    """Runs of points, and the matrices that put a copy of them in each hole. A point is a row, on their left."""

    points: list[list[float]]
    lengths: list[int]  # of the runs
    matrices: list[list[list[float]]]


class SolidLines(NamedTuple):
    """What to draw on one solid, before its shape's own placement; and what that was worked out from."""

    figures: list[Figure]
    shape: Part.Shape
    threads: list[Intent]


def solid_lines(obj: DocumentObject, history: History, known: SolidLines | None, has_changed: bool) -> SolidLines:
    """`known` itself if it still holds. Unless a model `has_changed`, only the shape is compared."""
    shape = unnamed_shape_of(obj)
    is_same = known is not None and not shape.isNull() and not known.shape.isNull() and known.shape.isPartner(shape)
    if known is not None and is_same and not has_changed:
        return known
    try:
        threads = [] if shape.isNull() else threads_to_draw(obj, history)
        if known is not None and is_same and known.threads == threads:
            return known
        traces = traces_in(without_element_names(shape), threads) if threads else {}
    except (HoleError, Part.OCCError):  # a feature has failed, and says so itself
        threads, traces = [], {}
    figures = []
    for trace, places in traces.items():
        matrices = np.tile(np.identity(4), (len(places), 1, 1))
        matrices[:, :3, :3], matrices[:, 3, :3] = [each.frame for each in places], [each.origin for each in places]
        if runs := trace.helix() + trace.arcs():
            matrices = matrices @ np.reshape(shape.Matrix.inverse().A, (4, 4)).T
            figures.append(Figure(np.concatenate(runs).tolist(), list(map(len, runs)), matrices.tolist()))
    return SolidLines(figures, shape, threads)


def threads_to_draw(obj: DocumentObject, history: History) -> list[Intent]:
    """Not those that are modelled, nor those that FreeCAD draws itself."""
    threads = standing_threads(history.intents(obj))
    return [intent for intent in threads if not intent.placed.hole.modelled and not _is_drawn(obj, intent)]


def _is_drawn(obj: DocumentObject, intent: Intent) -> bool:
    maker = obj.Document.getObject(intent.placed.feature) if intent.source == PART_DESIGN else None
    return bool(getattr(maker, "CosmeticThread", False))
