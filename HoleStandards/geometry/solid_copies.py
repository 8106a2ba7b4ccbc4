"""Which solids of a shape are placed copies of one, as links and arrays make them, so that it is read only once."""

from __future__ import annotations

from itertools import accumulate
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np
import Part
from FreeCAD import Placement

from .kernel.elements import Numbering, unwrapped
from .recognise import Recognition, recent_recognitions, recognition_of


class SolidCopy(NamedTuple):
    """A solid that shares its geometry with a shape that is read in its stead."""

    original: Recognition
    placement: Placement  # from the original to this copy
    faces_before: int = 0  # how many of the whole shape's faces come before its own


_copies: WeakKeyDictionary[Recognition, list[SolidCopy]] = WeakKeyDictionary()


def solid_copies_in(shape: Part.Shape) -> list[SolidCopy]:
    """Every solid of a shape, if any repeats another there or in a shape that was read lately. Otherwise none."""
    whole = recognition_of(shape)
    if whole not in _copies:
        _copies[whole] = _find_copies(whole) if whole.solids and not whole.is_read else []
    return _copies[whole]


def originals_in(shape: Part.Shape) -> set[Recognition]:
    """The readings that between them cover a shape: one for each set of copies, or else that of the whole."""
    return {copy.original for copy in solid_copies_in(shape)} or {recognition_of(shape)}


def _find_copies(whole: Recognition) -> list[SolidCopy]:
    originals: dict[Recognition, Part.Shape] = {}
    for recent in recent_recognitions():
        if recent.is_read and recent.solids:
            originals[recent] = unwrapped(recent.shape)
        for original, _, _ in _copies.get(recent, ()):
            if original not in originals:
                originals[original] = unwrapped(original.shape)
    if copy_of_all := _copy_among(originals, unwrapped(whole.shape)):
        return [copy_of_all]

    copies, repeats = [], False
    for solid in whole.solids:
        copy = _copy_among(originals, solid)
        if copy is None:
            copy = SolidCopy(Recognition(solid), Placement())
            originals[copy.original] = solid
        else:
            repeats = True
        copies.append(copy)
    counts = _faces_before(whole) if repeats else None
    if counts is None:
        return []
    return [copy._replace(faces_before=count) for copy, count in zip(copies, counts, strict=True)]


def _copy_among(originals: dict[Recognition, Part.Shape], shape: Part.Shape) -> SolidCopy | None:
    for original, its_shape in originals.items():
        if its_shape.isPartner(shape) and its_shape.Orientation == shape.Orientation:
            matrix = shape.Matrix.multiply(its_shape.Matrix.inverse())
            turn = np.reshape(matrix.A, (4, 4))[:3, :3]
            is_true_to_size = np.abs(turn @ turn.T - np.identity(3)).max() < 1e-9
            if is_true_to_size and matrix.determinant() > 0:
                return SolidCopy(original, Placement(matrix))
    return None


def _faces_before(whole: Recognition) -> list[int] | None:
    """For each solid, how many faces come before its own. None if solids share faces, which breaks up their runs."""
    counts = [solid.countElement("Face") for solid in whole.solids]
    if sum(counts) == whole.shape.countElement("Face"):
        return [0, *accumulate(counts[:-1])]
    # There are loose faces among them, such as datum planes.
    numbering, before = Numbering(whole.shape.Faces), []
    for solid, count in zip(whole.solids, counts, strict=True):
        first = numbering.number(solid.getElement("Face1"))
        if numbering.number(solid.getElement(f"Face{count}")) != first + count - 1:
            return None
        before.append(first)
    return before if sum(counts) < len(numbering.elements) else None
