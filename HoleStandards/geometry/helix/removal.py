"""A solid as it would be had its threads not been modelled."""

from __future__ import annotations

import math
from collections.abc import Sequence

import Part

from ...compat import without_element_names
from ..cutting.boolean.cutters import OCC_ERRORS
from ..kernel.boundary import Boundary
from .lining import Linings, Swap, ended_at, swapped
from .reading import Helix, helices_in
from .wall import tool_of, wall_of


def without_helices(solid: Part.Shape, boundary: Boundary, helices: Sequence[Helix]) -> Part.Shape:
    linings = Linings(boundary)
    swaps = [_swap(linings, helix) for helix in helices]
    plain = solid
    if any(swaps):
        plain = without_element_names(swapped(solid, linings, [swap for swap in swaps if swap])[0])
    awkward = [helix for helix, swap in zip(helices, swaps, strict=True) if swap is None]
    if awkward:
        import time; t=time.time()
        plugged = plain.defeaturing([boundary.faces[face] for helix in awkward for face in helix.faces])
        print("[defeat",round(time.time()-t,2),len(plugged.Faces),plugged.isValid(),end="] ")
        if 0:
            t=time.time()
            def crest(h,f):
                s=linings.sheet(f,h.axis); return s is not None and abs(s.base-h.bore.base)<.01
            plugged = plain.defeaturing([boundary.faces[face] for helix in awkward for face in helix.faces if not crest(helix,face)])
            print("[groove",round(time.time()-t,2),len(plugged.Faces),plugged.isValid(),end="] ")
        plain = plugged.cut([helix.axis.carry(tool_of(helix.profile, [], 0)) for helix in awkward])
    return plain


def _swap(linings: Linings, helix: Helix) -> Swap | None:
    rims = linings.rims(set(helix.faces), helix.axis)
    profile = ended_at(list(helix.profile), rims) if rims else None
    if not rims or profile is None:
        return None
    turn_at = (profile[0][1] + profile[-1][1]) / 2
    return Swap(sorted(helix.faces), rims, helix.axis, wall_of(profile, [], turn_at))
