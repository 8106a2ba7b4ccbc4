"""What the SheetMetal workbench does with holes. Its objects are known by their properties, so it need not be there."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace

from FreeCAD import Matrix, Placement

from ...compat import unnamed_shape_of
from ...geometry.kernel.elements import face_index
from ...geometry.kernel.tolerances import IMPORT_TOLERANCE
from ...geometry.placed import PlacedHole
from ...geometry.provenance.congruence import folding_move
from ...geometry.provenance.flat_pattern import FlatHole, holes_laid_flat
from ...geometry.provenance.reconcile import OURS, Intent, reconcile
from ..document.objects import DocumentObject
from ..document.parts import body_of


def is_unfold(obj: DocumentObject) -> bool:
    """Whether it is a flat pattern."""
    return {"baseObject", "KFactor", "UnfoldSketches"} <= set(obj.PropertiesList)


def is_fold(obj: DocumentObject) -> bool:
    """Whether it bends a sheet along a line. All the workbench's other features leave the sheet where it is."""
    return {"baseObject", "BendLine", "angle"} <= set(obj.PropertiesList)


def base_of(obj: DocumentObject) -> tuple[DocumentObject | None, str]:
    """The sheet that it works on, and the element that was picked. A feature of a body is linked through that body."""
    link = getattr(obj, "baseObject", None)
    if not isinstance(link, tuple):
        return None, ""
    owner, names = link
    path, _, element = (names[0] if names else "").rpartition(".")
    return (owner.getSubObject(path + ".", retType=1) if path else owner), element


def fold_of(fold: DocumentObject) -> Matrix | None:
    """What it does to the side that it folds, in the coordinates of its base's shape. None if that cannot be told."""
    base, _ = base_of(fold)
    if base is None or fold.BendLine is None or not fold.BendLine.Shape.Edges or fold.Shape.isNull():
        return None
    ends = fold.BendLine.Shape.Edges[0].Vertexes
    first, last = ends[0].Point, ends[-1].Point
    if first.isEqual(last, IMPORT_TOLERANCE):
        return None
    after = unnamed_shape_of(fold).transformed(fold.Placement.inverse().toMatrix())
    return folding_move(unnamed_shape_of(base), after, first, (last - first).normalize(), fold.angle.Value)


def flat_holes(unfold: DocumentObject, intents_of: Callable[[DocumentObject], list[Intent]]) -> list[FlatHole]:
    """Every hole of the folded part, in the coordinates of the flat pattern's shape."""
    base, face = base_of(unfold)
    if base is None or not re.fullmatch(r"Face\d+", face) or unfold.Shape.isNull():
        return []
    part, to_base = base, Placement()
    body = body_of(base)
    if body is not None and body.Tip is base and body_of(unfold) is not body:  # the body may have marks of its own
        part, to_base = body, body.Placement.inverse()
    folded, flat = unnamed_shape_of(part), unnamed_shape_of(unfold)
    if folded.isNull() or face_index(face) >= folded.countElement("Face"):
        return []
    holes = reconcile(folded, intents_of(part), slots=True)
    k_factor = unfold.KFactor / (2 if getattr(unfold, "KFactorStandard", "") == "din" else 1)
    # Of the workbench's two unfolders, the newer leaves the sheet's own placement out.
    moves = [Placement()] if base.Placement.isIdentity() else [base.Placement.inverse(), Placement()]
    readings = []
    for move in moves:
        start = unfold.Placement.multiply(move).multiply(to_base)
        reading = holes_laid_flat(folded, holes, face_index(face), flat, start, k_factor)
        box = flat.BoundBox
        box.enlarge(IMPORT_TOLERANCE)
        is_inside = all(box.isInside(start.multVec(each.Point)) for each in folded.getElement(face).Vertexes)
        readings.append((is_inside, sum(each.shown is not None for each in reading), reading))
    return max(readings, key=lambda each: each[:2])[2]


def flat_intents(holes: list[FlatHole]) -> list[Intent]:
    """A flat pattern's holes are those of the folded part, though its solid may show only one rim of each."""
    intents = []
    for placed, shown in holes:
        if shown is not None:
            opening = shown.hole.diameter if _is_bare(shown) and not _is_bare(placed) else None
            meant = replace(placed, hole=replace(placed.hole, one_wall=False), length=0.0, faces=())
            intents.append(Intent(meant, OURS, placed.length, opening=opening))
    return intents


def is_cut_too_far(flat: FlatHole) -> bool:
    """Whether the flat pattern takes away metal that the hole needs: it has a seat, or a blind hole, right through."""
    if flat.shown is None or not _is_bare(flat.shown):
        return False
    hole = flat.placed.hole
    return hole.depth is not None or flat.shown.hole.diameter > hole.diameter + hole.compensation + IMPORT_TOLERANCE


def _is_bare(placed: PlacedHole) -> bool:
    hole = placed.hole
    return hole.depth is None and not (hole.near_seats or hole.far_seats or hole.taper)
