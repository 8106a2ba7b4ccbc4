"""Cuts helices into the bores of a solid: by stitching where that is provably right, and with a boolean elsewhere."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import Part

from ...core.errors import HoleError
from ...core.helix.chart import UnsoundChart
from ...core.i18n import tr
from ...core.quantities import short
from ..cutting import naming
from ..cutting.boolean.cutters import OCC_ERRORS
from .bores import Bore, BoredSolid, Descent, Tapping
from .taps import helix_failure, subtracted

MOST_TURNS = 20_000


@dataclass(frozen=True, eq=False)
class Tapped:
    """Solids with their helices."""

    solids: list[Part.Shape]
    stitched: list[int]  # identities of the holes that needed no boolean
    _descents: list[Descent]

    @property
    def shape(self) -> Part.Shape:
        """A Solid unless there are several."""
        return self.solids[0] if len(self.solids) == 1 else Part.Compound(self.solids)

    def named(self, before: list[naming.Names], seed: int) -> Part.Shape:
        """Every element keeps the name that it has in `before`, so links outlast switching the helix. FreeCAD 1.x."""
        names: naming.Names = {kind: [] for kind in naming.TYPES}
        taken: set[str] = set()
        for solid, old, descent in zip(self.solids, before, self._descents, strict=True):
            for kind, own in names.items():
                for number in range(1, solid.countElement(kind) + 1):
                    origin = descent.get(f"{kind}{number}")
                    is_new = origin is None or old[kind][origin] in taken
                    own.append(f"Helix{seed}_{kind.lower()}{len(own)}" if is_new else old[kind][origin or 0])
                    taken.add(own[-1])
        return naming.with_names(self.shape, names)


def cut_helices(solids: Sequence[Part.Shape], tappings: Sequence[Tapping], can_stitch: bool = True) -> Tapped:
    """`solids` have no placement and no names, and are left as they are."""
    turns = sum(_turns(tapping) for tapping in tappings)
    if turns > MOST_TURNS:
        message = tr("That is {turns} turns of thread, and one feature models at most {most}. Model fewer holes.")
        raise HoleError(message.format(turns=round(turns), most=MOST_TURNS), "modelled")
    results, descents = [], []
    reached: set[int] = set()
    slow: set[int] = set()
    try:
        for solid in solids:
            part = BoredSolid(solid)
            bores = [bore for tapping in tappings for bore in part.bores(tapping)]
            reached.update(bore.tapping.identity for bore in bores)
            result, descent, awkward = _cut(part, bores, can_stitch)
            slow |= awkward
            results.append(result)
            descents.append(descent)
    except (*OCC_ERRORS, UnsoundChart) as error:
        raise helix_failure() from error
    for tapping in tappings:
        if tapping.identity not in reached:
            message = tr("The hole at {point} has no bore to model a thread in. Move it, or leave the helix out.")
            raise HoleError(message.format(point=_where(tapping)), "modelled")
    return Tapped(results, sorted(reached - slow), descents)


def _where(tapping: Tapping) -> str:
    return f"({', '.join(short(float(part), 2) for part in tapping.axis.origin)})"


def _turns(tapping: Tapping) -> float:
    return sum((min(each.bottom, tapping.length) - max(each.top, 0.0)) / each.pitch for each in tapping.grooves)


def _cut(part: BoredSolid, bores: list[Bore], can_stitch: bool) -> tuple[Part.Shape, Descent, set[int]]:
    """Also the identities of the holes that went to the boolean. That goes first, while the solid has few faces."""
    swaps = part.swaps(bores) if can_stitch else [None] * len(bores)
    awkward = {bore.tapping.identity for bore, swap in zip(bores, swaps, strict=True) if swap is None}
    descent = None
    # Open CASCADE takes minutes and gigabytes to intersect two sets of flanks, and cannot be stopped.
    if awkward and (bore := part.crossing(bores)):
        message = tr(
            "The thread at {point} crosses another modelled thread. "
            "End one of them short of the other, or leave one helix out."
        )
        raise HoleError(message.format(point=_where(bore.tapping)), "modelled")
    if awkward:
        solid, descent = subtracted(part, [bore for bore in bores if bore.tapping.identity in awkward])
        rest = {bore.tapping.identity: bore.tapping for bore in bores if bore.tapping.identity not in awkward}
        if not rest:
            return solid, descent, awkward
        part = BoredSolid(solid)
        swaps = part.swaps([bore for tapping in rest.values() for bore in part.bores(tapping)])
        if not swaps or None in swaps:
            raise helix_failure()
    solid, stitching = part.stitched([swap for swap in swaps if swap is not None])
    if descent is not None:
        earlier = {new: descent.get(f"{new.rstrip('0123456789')}{old + 1}") for new, old in stitching.items()}
        stitching = {new: old for new, old in earlier.items() if old is not None}
    return solid, stitching, awkward
