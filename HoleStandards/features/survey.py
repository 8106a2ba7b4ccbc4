"""The holes of a document object."""

from __future__ import annotations

from ..geometry.placed import PlacedHole
from ..geometry.recognise import recognise
from .base import DocumentObject
from .stock import shape_of


def find_holes(obj: DocumentObject) -> list[PlacedHole]:
    """Every round hole in the final solid, in the coordinates of `obj.Shape`."""
    return recognise(shape_of(obj))
