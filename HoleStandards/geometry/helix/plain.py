"""A shape without its modelled threads. Holes are read, checked and drawn from that, and then named in the real one."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np
import Part

from ..kernel.boundary import Boundary
from ..kernel.elements import Numbering, face_index
from ..kernel.vectors import array, as_array
from ..placed import PlacedHole
from .reading import Helix, helices_in
from .removal import without_helices


class Plain:
    """`shape` is the real one itself, unless `differs`."""

    def __init__(self, real: Part.Shape, solids: Sequence[Part.Shape], boundaries: Sequence[Boundary]) -> None:
        self.real = self.shape = real
        self.helices: list[Helix] = []
        self.left: list[Helix] = []  # those that could not be taken out
        self._threaded: list[tuple[Helix, list[str]]] = []
        plain = []
        for solid, boundary in zip(solids, boundaries, strict=False):
            found = helices_in(boundary)
            result, left = without_helices(solid, boundary, found) if found else (solid, [])
            plain.append(result)
            self.helices += found
            self.left += left
            for helix in found:
                if helix not in left:
                    self._threaded.append((helix, [boundary.names[face] for face in sorted(helix.faces)]))
        if self.differs:
            self.shape = plain[0] if len(plain) == 1 else Part.Compound(plain)

    @property
    def differs(self) -> bool:
        """Whether any helix has been taken out."""
        return bool(self._threaded)

    def carried(self, placed: PlacedHole) -> PlacedHole:
        """A hole of the plain shape, with the faces of the real one."""
        return replace(placed, faces=self.real_faces(placed.faces)) if self.differs else placed

    def has_lost_helix(self, placed: PlacedHole) -> bool:
        """Whether a hole of the real shape is one whose helix has been taken out."""
        return any(not set(names).isdisjoint(placed.faces) for _, names in self._threaded)

    def real_faces(self, names: Iterable[str]) -> tuple[str, ...]:
        """Those that some faces of the plain shape stand for."""
        if not self.differs:
            return tuple(names)
        return tuple(sorted({real for name in names for real in self._real_faces.get(name, ())}, key=face_index))

    def plain_element(self, name: str) -> str:
        """What stands for a face or an edge of the real shape."""
        if not self.differs:
            return name
        return self._plain_faces.get(name, name) if name.startswith("Face") else self._edges[0].get(name, name)

    def real_edge(self, name: str) -> str:
        """The edge of the real shape that is nearest to one of the plain."""
        return self._edges[1].get(name, name) if self.differs else name

    @cached_property
    def _real_faces(self) -> dict[str, list[str]]:
        reals: dict[str, list[str]] = {}
        for real, plain in self._plain_faces.items():
            reals.setdefault(plain, []).append(real)
        # Each new face needs one, though the thread has left nothing like it.
        for plain, (_, own) in self._new_walls.items():
            reals.setdefault(plain, own[:1])
        return reals

    @cached_property
    def _faces(self) -> tuple[dict[str, str], dict[str, Part.Face], dict[str, Part.Face]]:
        return _paired("Face", self.real.Faces, self.shape.Faces)

    @cached_property
    def _new_walls(self) -> dict[str, tuple[Helix, list[str]]]:
        """The plain shape's faces that lie in a hole whose helix is gone."""
        origins = np.array([helix.axis.origin for helix, _ in self._threaded])
        along = np.array([helix.axis.along for helix, _ in self._threaded])
        ends = np.array([(each.profile[0][1], each.profile[-1][1], max(each.profile)[0]) for each, _ in self._threaded])
        walls = {}
        for name, face in self._faces[2].items():
            offsets = as_array([vertex.Point for vertex in face.Vertexes])[:, None] - origins
            depths = (offsets * along).sum(axis=2)
            radii = np.linalg.norm(offsets - depths[..., None] * along, axis=2)
            slack = 0.05 * ends[:, 2]
            inside = (depths > ends[:, 0] - slack) & (depths < ends[:, 1] + slack) & (radii < 1.42 * ends[:, 2])
            holders = np.flatnonzero(inside.all(axis=0))
            if len(holders) and face.countElement("Wire") < 4:
                walls[name] = self._threaded[holders[radii.max(axis=0)[holders].argmin()]]
        return walls

    @cached_property
    def _plain_faces(self) -> dict[str, str]:
        """A flank goes to the bore, and any other face that has changed to the one that it lies on."""
        same, old, new = self._faces
        found = dict(same)
        walls: dict[Helix, list[str]] = {}
        for name, (helix, _) in self._new_walls.items():
            walls.setdefault(helix, []).append(name)
        for helix, names in self._threaded:
            if helix in walls:
                found.update(dict.fromkeys(names, max(walls[helix], key=lambda name: _rank_as_bore(new[name]))))
                for name in (each for each in names if isinstance(old[each].Surface, Part.Cone)):
                    found[name] = _lain_on(old[name], {each: new[each] for each in walls[helix]}) or found[name]
        for name in old.keys() - found.keys():
            found[name] = _lain_on(old[name], new) or next(iter(new))
        return found

    @cached_property
    def _edges(self) -> tuple[dict[str, str], dict[str, str]]:
        """From the real shape's to the plain one's, and back. Those that have changed go by nearness."""
        same, old, new = _paired("Edge", self.real.Edges, self.shape.Edges)
        there, back = dict(same), {plain: real for real, plain in same.items()}
        olds, news = ({name: array(edge.BoundBox.Center) for name, edge in edges.items()} for edges in (old, new))
        for found, own, others in ((there, olds, news), (back, news, olds)):
            names, places = list(others), np.array(list(others.values()))
            for name, place in own.items():
                found[name] = names[int(np.linalg.norm(places - place, axis=1).argmin())]
        return there, back


def _paired(
    kind: str, real: list[Part.Shape], plain: list[Part.Shape]
) -> tuple[dict[str, str], dict[str, Part.Shape], dict[str, Part.Shape]]:
    """The names of the elements that both shapes have, and the other elements of each by name."""
    numbering, same, old = Numbering(plain), {}, {}
    for number, element in enumerate(real, 1):
        place = numbering.find(element)
        if place is None:
            old[f"{kind}{number}"] = element
        else:
            same[f"{kind}{number}"] = f"{kind}{place + 1}"
    kept = set(same.values())
    return same, old, {name: each for number, each in enumerate(plain, 1) if (name := f"{kind}{number}") not in kept}


def _rank_as_bore(face: Part.Face) -> tuple[bool, float]:
    return isinstance(face.Surface, Part.Cylinder), face.Area


def _lain_on(face: Part.Face, others: dict[str, Part.Face]) -> str | None:
    """Which of the others a face is a part of."""
    first_u, last_u, first_v, last_v = face.ParameterRange
    points = [
        face.valueAt(first_u + share * (last_u - first_u), first_v + share**2 * (last_v - first_v))
        for share in (0.3, 0.8)
    ]
    alike = []
    for name, other in others.items():
        surface = other.Surface
        if all((surface.value(*surface.parameter(point)) - point).Length < 1e-3 for point in points):
            alike.append(name)
    if len(alike) < 2:
        return next(iter(alike), None)
    return min(alike, key=lambda name: others[name].distToShape(face.Vertexes[0])[0])
