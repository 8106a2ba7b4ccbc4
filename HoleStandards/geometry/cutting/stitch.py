"""The fast path: sew ready-made walls into a solid, and their rims into its faces."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np
import Part

from . import tools
from .plan import Plan
from .stock import ON_FACE, Stock
from .tools import Form


@dataclass(frozen=True, eq=False)
class Wall:
    """A hole's faces, looking at its axis, followed by the wires of its one or two rims."""

    shape: Part.Shape
    roles: list[str]

    @classmethod
    def of(cls, form: Form) -> Wall | None:
        """None unless each open end of the tool is one plain face, which the rim can then stand for."""
        (tool,) = tools.solids(form)
        faces = list(zip(tool.Faces, tools.roles(tool, form), strict=True))
        ends = (tools.ROOF,) if form.hole.depth is not None else (tools.ROOF, tools.BOTTOM)
        caps = [[wire for face, role in faces if role == end for wire in face.Wires] for end in ends]
        if any(len(wires) != 1 for wires in caps) or not tool.isValid():
            return None
        walls = [(face.reversed(), role) for face, role in faces if role not in ends]
        # FreeCAD 0.20's CAM never looks at a solid's last face, so that should not be a bore if it can be helped.
        walls.sort(key=lambda wall: not isinstance(wall[0].Surface, Part.Cylinder))
        rims = [wires[0].reversed() for wires in caps]
        return cls(Part.Compound([face for face, _ in walls] + rims), [role for _, role in walls])


@dataclass
class Stitched:
    """One solid after stitching, with what naming needs to know."""

    shape: Part.Shape
    pierced: dict[int, Part.Face] = field(default_factory=dict)  # new faces, by the number of the old, from 0
    holes: list[tuple[int, Wall, Part.Shape]] = field(default_factory=list)  # identity, wall, the wall in place


def with_own_faces(stock: Stock, plans: Sequence[Plan]) -> list[tuple[int, int]]:
    """Each plan's entry and exit face in a stock that a boolean has renumbered since the plans were made."""
    alike = defaultdict(list)
    for index, plan in enumerate(plans):
        alike[id(plan.axis.frame)].append(index)
    faces = np.full((len(plans), 2), -1)
    for rows in alike.values():
        along, close = plans[rows[0]].axis.along, (-ON_FACE, ON_FACE)
        points = np.array([plans[row].axis.origin for row in rows])
        faces[rows, 0] = stock.first_planes(points, along, -along, close)[0]
        points += np.outer([plans[row].exit_depth for row in rows], along)
        faces[rows, 1] = stock.first_planes(points, along, along, close)[0]
    return [(entry, exit_face) for entry, exit_face in faces.tolist()]


def stitch(
    stock: Stock, holes: Sequence[tuple[Plan, Wall, tuple[int, int]]], step: Callable[[], None]
) -> list[Stitched]:
    """Each solid of the stock with its holes. A hole comes with the numbers of its entry and exit faces."""
    results = [Stitched(solid) for solid in stock.solids]
    rims, walls = defaultdict(list), defaultdict(list)
    owners, shells = stock.owners.tolist(), stock.shells.tolist()
    for plan, wall, faces in holes:
        # Moving the compound as one keeps its edges shared; moving its parts one by one would not.
        placed = plan.axis.carry(wall.shape)
        parts = placed.childShapes()
        walls[shells[faces[0]]] += parts[: len(wall.roles)]
        for face, rim in zip(faces, parts[len(wall.roles) :], strict=False):
            rims[face].append(rim)
        results[owners[faces[0]]].holes.append((plan.identity, wall, placed))
        step()

    swaps: dict[int, tuple[Part.Shape, Part.Shape]] = {}
    for face, wires in rims.items():
        old = stock.sheets[face].face
        new = old.reversed().reversed()
        new.cutHoles(wires)
        swaps[face] = old, new
        results[owners[face]].pierced[face - owners.index(owners[face])] = new
    # Walls follow their shell's last face, so the stock's faces keep their numbers: FreeCAD 0.20 has nothing else.
    for shell, faces_of_walls in walls.items():
        last = int(np.flatnonzero(stock.shells == shell)[-1])
        if last not in swaps:
            # The kernel recurses for ever if a face is replaced by a compound that holds it, so a copy stands in.
            kept, result = stock.sheets[last].face, results[owners[last]]
            swaps[last] = kept.copy(), kept
            result.shape = result.shape.replaceShape([swaps[last][::-1]])
        swaps[last] = swaps[last][0], Part.Compound([swaps[last][1], *faces_of_walls])
    for owner, result in enumerate(results):
        pairs = [pair for face, pair in swaps.items() if owners[face] == owner]
        if pairs:
            result.shape = result.shape.replaceShape(pairs).Solids[0]
    return results
