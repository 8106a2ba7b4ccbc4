"""Cuts holes in a solid: by stitching or copying where that is provably right, and with one boolean for the rest."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import chain, count

import Part
from FreeCAD import Vector

from .. import compat
from ..core.errors import HoleError
from ..core.helix.chart import UnsoundChart
from ..core.i18n import tr
from .cutting import endings, naming, pattern_tool, tools
from .cutting.boolean import cutters, refining, rims, subtraction
from .cutting.brep_text.tables import Unsupported
from .cutting.drilling import Drilling
from .cutting.endings import Ending
from .cutting.plan import Plan, material_on_axes, placed_tools, plan_hole
from .cutting.row_copy import copies, rows
from .cutting.stitching import proof, stitch
from .cutting.stock import Stock
from .helix.bores import Tapping
from .helix.pattern_taps import threaded_tools
from .helix.tapping import Tapped, cut_helices
from .kernel.boxes import boxes_in_frame
from .kernel.elements import bare_solids
from .kernel.vectors import vector

__all__ = ["MAX_HOLES", "Cut", "Drilling", "Ending", "check_count", "cut_holes"]

MAX_HOLES = 20_000

# A boolean of this many holes can take a second.
_LONG_BOOLEAN = 40


@dataclass(frozen=True, eq=False)
class Cut:
    """A solid with its holes cut, and what became of each hole."""

    shape: Part.Shape  # where the stock is, with no placement of its own; a Solid unless there are several
    missed: list[int]  # identities of the holes that are off the part
    stitched: list[int]  # and of those that needed no boolean
    datums: dict[int, Vector]  # by identity, the point on the axis that the near end's depths are measured from
    _stock: Part.Shape = field(repr=False)
    _plans: list[Plan] = field(repr=False)
    _pieces: list[subtraction.Piece] = field(repr=False)
    _results: list[stitch.Stitched] = field(repr=False)
    _part: Stock = field(repr=False)
    _drillings: dict[int, Drilling] = field(repr=False)
    copied: list[int]  # identities of the holes that repeat one that the boolean cut
    endings: dict[int, Ending]  # by identity, of the holes that were given no depth
    refine_failed: bool  # faces were to be merged, and Open CASCADE could not
    _tappings: dict[int, Tapping] = field(repr=False)  # by identity, of the holes with a helix
    _tapped: Tapped | None = field(repr=False)

    def named(self, seed: int) -> Part.Shape:
        """The shape to store. On FreeCAD 1.x its elements are named from `seed`, identity and role."""
        if not compat.HAS_ELEMENT_NAMES:
            return self.shape
        with _plain_errors():
            plain = naming.named(self._pieces, self._results, naming.stock_names(self._stock), seed)
            return plain if self._tapped is None else self._tapped.named(naming.names_of(plain), seed)

    def tool(self, for_copies: bool = True) -> Part.Shape:
        """What a Part Design pattern subtracts for each copy. Unless `for_copies`, just what cut the holes here."""
        built, threaded = cache(tools.solids), cache(threaded_tools)
        with _plain_errors():
            plans = pattern_tool.for_copies(self._part, self._plans, self._drillings) if for_copies else self._plans
            solids = []
            for plan in plans:
                if tapping := self._tappings.get(plan.identity):
                    deepest = float(boxes_in_frame(self._part.boxes, plan.axis.frame)[1][:, 2].max())
                    deepest = round(deepest - float(plan.axis.origin @ plan.axis.along), 7)
                    solids += placed_tools(plan, threaded(_whole(plan.form), tapping.hole, tapping.length, deepest))
                else:
                    solids += placed_tools(plan, built(_whole(plan.form)))
            return Part.Compound(solids if compat.PATTERNS_TAKE_OVERLAPS else cutters.without_overlaps(solids))


def check_count(holes: int) -> None:
    """Refuse more holes than one feature takes."""
    if holes > MAX_HOLES:
        message = tr("That is {count} holes, and one feature takes at most {limit}. Split them over several features.")
        raise HoleError(message.format(count=holes, limit=MAX_HOLES), "at")


def cut_holes(
    stock: Part.Shape,
    drillings: Sequence[Drilling],
    method: str = "auto",
    progress: Callable[[int, int], None] | None = None,
    before_long_wait: Callable[[], None] = lambda: None,
    refine: bool = False,
    stock_is_refined: bool = False,
) -> Cut:
    """`method` "no-copies" sends every hole of a row to the boolean, and "boolean" forgoes stitching as well.

    `progress` is told the steps done, and how many there are. The boolean cannot report its progress, so
    `before_long_wait` is called ahead of a large one.

    `refine` merges faces that lie on one surface. `stock_is_refined` spares the search where no boolean was needed.
    """
    if method not in ("auto", "no-copies", "boolean"):
        raise ValueError(f"method must be 'auto', 'no-copies' or 'boolean', not {method!r}")
    _check(stock, drillings)
    steps = count(1)

    def step() -> None:
        if progress is not None:
            progress(next(steps), 2 * len(drillings))

    with _plain_errors():
        part, rotation = Stock(bare_solids(stock)), stock.Placement.Rotation
        proved = proof.plain_holes(part, drillings, rotation) if method != "boolean" else {}
        lines = material_on_axes(
            part, [drilling for drilling in drillings if drilling.identity not in proved], rotation
        )
        plans, missed = [], []
        # In order of identity, so that the result does not depend on the order that the holes were given in.
        for drilling in sorted(drillings, key=lambda drilling: drilling.identity):
            plan = proved.get(drilling.identity) or plan_hole(part, drilling, *lines[drilling.identity])
            step()
            if plan is None:
                missed.append(drilling.identity)
                step()
            else:
                plans.append(plan)
        if not plans:
            raise HoleError(tr("Every hole misses the part. Move them onto it."), "at")
        fast, slow = _sorted_by_path(plans)
        can_copy = method == "auto" and all(tools.is_turned(plan.form.hole) for plan in slow)
        in_rows = rows.rows_of(part, slow) if can_copy else []
        # The boolean goes first, while the faces have few holes to slow it down.
        pieces, copied = _subtract(part, slow, in_rows, before_long_wait)
        for _ in slow:
            step()
        refine_failed = refine and not _refine(pieces, slow, stock_is_refined)
        results = _stitch(part, pieces, fast, step)
        by_identity = {drilling.identity: drilling for drilling in drillings}
        solids = [result.shape for result in results]
        ends = endings.endings_of(part, plans, by_identity, solids)

    stitched: list[int] = []
    for result in results:
        stitched += [hole.identity for hole in result.holes]
    stitched.sort()
    tappings = {plan.identity: _tapping(plan, ends.get(plan.identity)) for plan in plans if plan.form.hole.modelled}
    tapped = None
    if tappings:
        tapped = cut_helices(solids, list(tappings.values()), can_stitch=method != "boolean")
        solids, stitched = tapped.solids, [each for each in stitched if each not in tappings or each in tapped.stitched]
    shape = solids[0] if len(solids) == 1 else Part.Compound(solids)
    datums = {plan.identity: vector(plan.axis.origin) for plan in plans}
    work = stock, plans, pieces, results, part, by_identity
    return Cut(shape, missed, stitched, datums, *work, copied, ends, refine_failed, tappings, tapped)


def _tapping(plan: Plan, ending: Ending | None) -> Tapping:
    hole = plan.form.hole
    if ending is not None and ending.depth is not None:
        hole = replace(hole, depth=ending.depth)
    length = hole.depth or (plan.exit_depth if math.isfinite(plan.exit_depth) else plan.form.length)
    return Tapping(plan.identity, plan.axis, hole, round(length, 9))


def _check(stock: Part.Shape, drillings: Sequence[Drilling]) -> None:
    check_count(len(drillings))
    if not drillings:
        raise HoleError(tr("There are no holes to cut. Add a point."), "at")
    if stock.isNull() or not stock.countElement("Solid"):
        raise HoleError(tr("Holes can only be cut in a solid."), "target")
    if len({drilling.identity for drilling in drillings if drilling.identity >= 1}) < len(drillings):
        raise ValueError("each drilling needs an identity of its own, from 1 up")
    if not all(math.isfinite(drilling.position.Length) for drilling in drillings):
        raise HoleError(tr("A hole's position must be three finite numbers."), "at")
    if not all(1e-9 < drilling.direction.Length < math.inf for drilling in drillings):
        raise HoleError(tr("The direction must be three finite numbers, not all zero."), "direction")


def _sorted_by_path(plans: list[Plan]) -> tuple[list[tuple[Plan, stitch.Wall]], list[Plan]]:
    """The holes to stitch, each with its wall, and those that need the boolean."""
    forms = {id(plan.wall): plan.wall for plan in plans if plan.wall is not None}
    walls = {key: stitch.Wall.of(form) for key, form in forms.items()}
    fast, slow = [], []
    for plan, is_clear in zip(plans, proof.clear_of_each_other(plans), strict=True):
        wall = walls[id(plan.wall)] if is_clear else None
        if wall is None:
            slow.append(plan)
        else:
            fast.append((plan, wall))
    return fast, slow


def _subtract(
    part: Stock, plans: list[Plan], in_rows: list[rows.HoleRow], before_long_wait: Callable[[], None]
) -> tuple[list[subtraction.Piece], list[int]]:
    """The solids, and the identities of the holes that were copied."""
    if len(plans) >= _LONG_BOOLEAN:
        before_long_wait()
    copied: set[int] = set()
    for row in in_rows:
        copied.update(plan.identity for plan in chain.from_iterable(row.copies))
    if copied:
        pieces = _boolean(part, [plan for plan in plans if plan.identity not in copied])
        with suppress(Unsupported):
            return [copies.with_copies(piece, in_rows) for piece in pieces], sorted(copied)
    return _boolean(part, plans), []


def _boolean(part: Stock, plans: list[Plan]) -> list[subtraction.Piece]:
    return [rims.pointing_out(piece, plans) for piece in subtraction.subtract(part.solids, plans)]


def _refine(pieces: list[subtraction.Piece], plans: list[Plan], stock_is_refined: bool) -> bool:
    """Merge the faces of each piece, in the list. False if that failed for any."""
    succeeded = True
    for index, piece in enumerate(pieces):
        if stock_is_refined and not piece.is_cut:
            continue
        merged = refining.refined(piece)
        if merged is None:
            succeeded = False
        elif merged is not piece:
            pieces[index] = rims.pointing_out(merged, plans)
    return succeeded


def _stitch(
    part: Stock, pieces: list[subtraction.Piece], holes: list[tuple[Plan, stitch.Wall]], step: Callable[[], None]
) -> list[stitch.Stitched]:
    if not holes:
        return [stitch.Stitched(piece.solid) for piece in pieces]
    faces = [plan.pierced for plan, _ in holes]
    if any(piece.is_cut for piece in pieces) or len(pieces) != len(part.solids):
        part = Stock([piece.solid for piece in pieces])
        faces = stitch.pierced_faces(part, [plan for plan, _ in holes])
        if any(-1 in own for own in faces):
            raise subtraction.boolean_failure()
    return stitch.stitch(part, [(*hole, own) for hole, own in zip(holes, faces, strict=True)], step)


def _whole(form: tools.Form) -> tools.Form:
    return replace(form, gaps=()) if form.gaps else form


@contextmanager
def _plain_errors() -> Iterator[None]:
    try:
        yield
    except (*cutters.OCC_ERRORS, UnsoundChart) as error:
        raise subtraction.boolean_failure() from error
