"""All that a hole feature is asked to do, as one value.

Planning works on this value and not on the feature, so a request can be tried before the document is touched.
`arguments.py` translates it to and from the arguments of `make_holes`, and `properties.py` to and from the feature.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from FreeCAD import Vector

from ...core.rules.options import OPTIONS, OptionValue
from ...core.rules.registry import kind_named
from ...core.vocabulary import FeatureEnd, Layout
from ..document.objects import DocumentObject

ElementNames = tuple[str, ...]
Cell = tuple[int, int]  # a row and a column of a layout's table, from zero

# The properties that link to elements of the stock, with the types of element that each can hold.
ELEMENT_LINKS = {"Faces": ("Face",), "References": ("Vertex", "Edge", "Face"), "Edges": ("Edge",), "UpTo": ("Face",)}
# Stands in a link for an element that the stock no longer has.
GONE = ""

_ONLY_WHEN_BLIND = frozenset(("depth", "point_angle", "flat_bottom"))


@dataclass(frozen=True)
class HoleInputs:
    """Unset is None, never zero. Points are in the part's own coordinates.

    Each field but `options` and `bound` is the property of that name, whose tip in `properties.INPUTS` explains it.
    A feature keeps the inputs of its other kinds and layouts, in case it is changed back.
    """

    kind: str = "plain"
    size: str = ""
    options: Mapping[str, OptionValue] = field(default_factory=dict)  # of `core.hole`; only those that are set
    figures: str = ""
    end: FeatureEnd | None = None  # unset: blind if it has a depth
    up_to: ElementNames = ()
    clear_head: bool = False
    print_up: Vector | None = None  # unset: the part's own Z

    layout: Layout = "centre"
    faces: ElementNames = ()
    direction: Vector | None = None  # unset: square to the face
    points: tuple[Vector, ...] = ()
    sketch: DocumentObject | None = None
    construction_points: bool = False
    as_sketched: bool = True
    sketch_slots: bool = False
    references: ElementNames = ()
    edges: ElementNames = ()
    first_edge_distances: tuple[float, ...] = ()
    second_edge_distances: tuple[float, ...] = ()
    first_edge_numbers: tuple[int, ...] = ()  # none: all holes go by the first two edges
    second_edge_numbers: tuple[int, ...] = ()
    cylinder_angles: tuple[float, ...] = ()
    cylinder_heights: tuple[float, ...] = ()
    ring_count: int = 1
    bound: Mapping[Cell, str] = field(default_factory=dict)  # the table's expressions; see cells.py
    layout_origin: Vector = field(default_factory=Vector)
    layout_angle: float = 0.0
    keep_heading: bool = True
    layout_normal: Vector | None = None  # unset: the heading is fixed anew
    grid_columns: int = 2
    grid_rows: int = 2
    grid_pitch_x: float = 20.0
    grid_pitch_y: float = 20.0
    circle_diameter: float = 40.0
    circle_count: int = 4
    source: DocumentObject | None = None
    follow_size: bool = False
    follow_patterns: bool = True

    assembly_order: bool = False
    pivot_screw: int | None = None  # unset: one is chosen
    rotation_screw: int | None = None

    copy_rows: bool = True
    outward_rims: bool = True
    pattern_tool: bool = True
    follow_body: bool = True

    @property
    def links(self) -> dict[str, ElementNames]:
        """The elements of the stock that are named, by the keys of `ELEMENT_LINKS`."""
        return {"Faces": self.faces, "References": self.references, "Edges": self.edges, "UpTo": self.up_to}

    def with_links(self, links: Mapping[str, ElementNames]) -> HoleInputs:
        """The same inputs, naming other elements."""
        return replace(
            self, faces=links["Faces"], references=links["References"], edges=links["Edges"], up_to=links["UpTo"]
        )

    @property
    def edge_pairs(self) -> list[tuple[str, str]]:
        """For each hole of the "edges" layout, the edges that it is measured from. Empty if they do not tally."""
        count, firsts, seconds = len(self.first_edge_distances), self.first_edge_numbers, self.second_edge_numbers
        if not firsts and not seconds:
            return [(self.edges[0], self.edges[1])] * count if len(self.edges) == 2 else []
        named = dict(enumerate(self.edges, 1))
        if not len(firsts) == len(seconds) == count or not named.keys() >= {*firsts, *seconds}:
            return []
        return [(named[first], named[second]) for first, second in zip(firsts, seconds, strict=True)]

    @property
    def followed(self) -> DocumentObject | None:
        """The feature in another part that these holes mate with, if that is what places them."""
        return self.source if self.layout == "mating" else None

    @property
    def placer(self) -> DocumentObject | None:
        """The sketch or the other feature that places the holes, if one does."""
        return self.sketch if self.layout == "sketch" else self.followed

    @property
    def options_in_use(self) -> dict[str, OptionValue]:
        """Those that are set and that apply to the kind and the end. Saved summaries rely on their order."""
        applying = options_that_apply(self.kind, self.end)
        return {name: self.options[name] for name in OPTIONS if name in self.options and name in applying}

    @property
    def core_options(self) -> dict[str, Any]:
        """The keywords for `core.hole`. It knows no faces, so a hole that ends at one is a through hole to it."""
        keywords = self.options_in_use
        if self.end == "face":
            keywords["end"] = "through"
        elif self.end is not None:
            keywords["end"] = self.end
        return keywords


def options_that_apply(kind: str, end: FeatureEnd | None) -> set[str]:
    """The names of the options that a feature of this kind and end heeds."""
    names = set(kind_named(kind).options)
    if end is None or end == "blind":
        return names
    return names - _ONLY_WHEN_BLIND
