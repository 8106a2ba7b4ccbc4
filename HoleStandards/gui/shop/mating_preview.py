"""Shows in the 3D view the holes that Mating Holes would cut. The document is not touched."""

from __future__ import annotations

from collections.abc import Sequence

from ...features.operations.mate import PlannedMate
from ...features.picking.cut_preview import preview_in_world
from .highlight import Highlight


class MatingPreview(Highlight):
    """The holes show through the parts, since those of a stack hide each other."""

    def show_plans(self, plans: Sequence[PlannedMate]) -> None:
        """In place of what was shown."""
        self.clear()
        for _, stock, plan in plans:
            self._document = stock.Document.Name
            self._show(*preview_in_world(stock, plan))
