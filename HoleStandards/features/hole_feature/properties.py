"""The properties of the hole feature, and how its `HoleInputs` are kept in them."""

from __future__ import annotations

import os
from dataclasses import dataclass, fields
from typing import Any

from FreeCAD import Vector

from ... import core
from ...core.i18n import noop
from ...core.rules.option_values import ZERO_IS_NONE
from ...core.rules.options import OPTIONS, Option, OptionType
from ...core.vocabulary import FEATURE_ENDS, LAYOUTS, Layout
from ..document.objects import HIDDEN, OUTPUT, READ_ONLY, DocumentObject, add_new_property
from .cells import show_bound_cells, with_bound_cells
from .inputs import ELEMENT_LINKS, HoleInputs, options_that_apply

STANDARD = "standard"  # the unset value of a choice
AUTOMATIC = "automatic"  # and of the end
ENDS = (AUTOMATIC, *FEATURE_ENDS)


@dataclass(frozen=True)
class InputProperty:
    """How one input appears in the property editor."""

    type: str
    group: str
    tip: str
    choices: tuple[str, ...] = ()
    layouts: tuple[Layout, ...] = ()  # shown only for these; none means always
    unset: Any = None  # a property cannot be None, so this stands for it


def _place(property_type: str, tip: str, *layouts: Layout, unset: Any = None) -> InputProperty:
    return InputProperty(property_type, "Positions", tip, layouts=layouts, unset=unset)


_OPTION_PROPERTIES: dict[OptionType, tuple[str, Any]] = {
    "length": ("Length", 0.0),
    "angle": ("Angle", 0.0),
    "number": ("Float", 0.0),
    "flag": ("Bool", False),
    "choice": ("Enumeration", STANDARD),
    "text": ("String", ""),
    "names": ("StringList", ()),
    "steps": ("StringList", ()),
}


def _option_property(option: Option) -> InputProperty:
    property_type, unset = _OPTION_PROPERTIES[option.type]
    choices = (STANDARD, *option.choices) if option.type == "choice" else ()
    return InputProperty(property_type, option.group, option.tip, choices, unset=unset)


INPUTS = {
    "Kind": InputProperty("Enumeration", "Hole", noop("What the hole is for"), tuple(core.kinds())),
    "Size": InputProperty("String", "Hole", noop("Size of the fastener, such as M6, #10 or 1/4-20")),
    "End": InputProperty(
        "Enumeration", "End", noop("Where the hole ends; automatic is blind if it has a depth"), ENDS, unset=AUTOMATIC
    ),
    "UpTo": InputProperty("LinkSub", "End", noop("The face that the hole ends at")),
    "ClearHead": InputProperty("Bool", "Entry", noop("Clear the way for the head, to the full height of the part")),
    **{option.property_name: _option_property(option) for option in OPTIONS.values()},
    "PrintUp": InputProperty(
        "Vector", "Printing", noop("Which way is up in the printer; zero is the part's own Z"), unset=Vector()
    ),
    "Layout": InputProperty("Enumeration", "Positions", noop("What places the holes"), LAYOUTS),
    "Faces": _place("LinkSub", noop("The faces that the holes start from")),
    "Direction": _place("Vector", noop("Direction into the part; zero follows the face's normal"), unset=Vector()),
    "Points": _place("VectorList", noop("Positions, in the part's own coordinates"), "points"),
    "Sketch": _place("LinkGlobal", noop("A sketch whose points and circles place the holes"), "sketch"),
    "ConstructionPoints": _place("Bool", noop("Also drill at the sketch's construction points"), "sketch"),
    "AsSketched": _place("Bool", noop("Read a binder as its sketch, and drill at projected circles too"), "sketch"),
    "SketchSlots": _place("Bool", noop("Make slots of the sketch's slot outlines and lone lines"), "sketch"),
    "References": _place("LinkSub", noop("Vertices, round edges and bores that place the holes"), "references"),
    "Edges": _place("LinkSub", noop("The edges that distances or heights are measured from"), "edges", "cylinder"),
    "FirstEdgeDistances": _place("FloatList", noop("Each hole's distance from the first edge, in mm"), "edges"),
    "SecondEdgeDistances": _place("FloatList", noop("Each hole's distance from the second edge, in mm"), "edges"),
    "FirstEdgeNumbers": _place("IntegerList", noop("Each hole's first edge, counted from 1 in Edges"), "edges"),
    "SecondEdgeNumbers": _place("IntegerList", noop("Each hole's second edge, counted from 1 in Edges"), "edges"),
    "CylinderAngles": _place("FloatList", noop("Each hole's angle round the cylinder, in degrees"), "cylinder"),
    "CylinderHeights": _place("FloatList", noop("Each hole's height along the cylinder, in mm"), "cylinder"),
    "RingCount": _place("Integer", noop("Number of evenly spaced holes at each height"), "cylinder"),
    "LayoutOrigin": _place(
        "VectorDistance", noop("First hole of a grid, or centre of a bolt circle"), "grid", "circle"
    ),
    "LayoutAngle": _place("Angle", noop("Turns the grid or the bolt circle"), "grid", "circle"),
    "KeepHeading": _place("Bool", noop("Keep the pattern's heading when its face tilts"), "grid", "circle"),
    "LayoutNormal": _place(
        "Vector",
        noop("The face's normal when the heading was fixed; zero fixes it anew"),
        "grid",
        "circle",
        unset=Vector(),
    ),
    "GridColumns": _place("Integer", noop("Number of holes in a row"), "grid"),
    "GridRows": _place("Integer", noop("Number of rows"), "grid"),
    "GridPitchX": _place("Distance", noop("Distance between columns"), "grid"),
    "GridPitchY": _place("Distance", noop("Distance between rows"), "grid"),
    "CircleDiameter": _place("Length", noop("Diameter of the bolt circle"), "circle"),
    "CircleCount": _place("Integer", noop("Number of holes on the bolt circle"), "circle"),
    "CopyRows": _place("Bool", noop("Where a row of holes meets the part alike, cut the first and copy it")),
    "Source": _place("LinkGlobal", noop("The holes of the other part, which these mate with"), "mating"),
    "FollowSize": _place("Bool", noop("Take the size from the holes that these mate with"), "mating"),
    "FollowPatterns": _place("Bool", noop("Also mate with the copies that Part Design's patterns make"), "mating"),
    "AssemblyOrder": InputProperty("Bool", "Shop", noop("Tag the pivot and rotation screws on the drawing")),
    "PivotScrew": InputProperty(
        "Integer", "Shop", noop("Identity of the hole tightened first; 0 chooses one"), unset=0
    ),
    "RotationScrew": InputProperty(
        "Integer", "Shop", noop("Identity of the hole tightened second; 0 chooses one"), unset=0
    ),
    "OutwardRims": InputProperty("Bool", "Hole", noop("Point each circle out of the part, for screws and joints")),
    "PatternTool": InputProperty(
        "Bool", "Hole", noop("Give Part Design's patterns a tool that suits other places too")
    ),
    "FollowBody": InputProperty(
        "Bool", "Hole", noop("Heed Refine, and keep a body that must be one solid in one piece")
    ),
    "Figures": InputProperty("String", "Hole", noop("The figures in use. Clear this to take today's tables.")),
}

# Switches that would change the solid, or its links, of a feature that was saved before they existed.
_OFF_IN_OLDER_FEATURES = (
    "CopyRows",  # copies can be numbered and split differently from holes that the boolean cuts
    "AsSketched",  # it moves and adds holes
    "KeepHeading",  # a pattern on a face that has been tilted would turn
    "OutwardRims",  # a screw or a joint on a rim would turn over
    "PatternTool",  # copies would go deeper, and be numbered differently
    "FollowPatterns",  # it adds holes
    "FollowBody",  # faces would merge, or the feature fail
)

_RESULTS = {
    "BoreDiameter": ("Length", noop("Diameter of the bore, without print compensation")),
    "BoreDepth": ("Length", noop("Depth to the end of the full diameter; zero unless all are blind and alike")),
    "SeatDiameter": ("Length", noop("Diameter of the main seat")),
    "SeatDepth": ("Length", noop("From the face to the seat's floor, or to where its cone meets the bore")),
    "PlungeDepth": ("Length", noop("From the face to the sharp point of the countersink")),
    "HoleCount": ("Integer", noop("Number of holes that were cut")),
    "Callout": ("String", noop("The callout as plain text")),
    "HoleIdentities": ("IntegerList", noop("The lasting number of each hole")),
}

# What the last recompute knew. The lists run parallel to HoleIdentities.
_MEMORY = {
    "HolePositions": "VectorList",  # in the part's own coordinates
    "HoleDirections": "VectorList",
    "HoleSideways": "VectorList",  # zero for a round hole; empty if all are round
    "HoleTravels": "FloatList",  # of the slots that a sketch has drawn; empty if there are none
    "HoleKeys": "StringList",  # see core.placing.identity.Spot
    "HoleFaces": "IntegerList",  # index into Faces
    "MissedHoles": "IntegerList",  # identities
    "LastIdentity": "Integer",
    "Signatures": "String",  # JSON: for each of ELEMENT_LINKS, a list of geometry.signature.Signature
    "HoleData": "String",  # JSON of the core.Hole that was cut
    "Surroundings": "String",  # see mating.surroundings
    "UniqueId": "String",  # see objects.lasting_id
    "PlacedBy": "String",  # lasting_id of the sketch or source that HoleKeys come from
    "AutomaticLabel": "String",
}

# The properties in which zero stands for no value, though it is a value that an expression can come to.
ZERO_IS_UNSET = {"Direction", "PrintUp"} | {
    option.property_name
    for option in OPTIONS.values()
    if option.type in ("length", "angle", "number") and option.name not in ZERO_IS_NONE
}

# The property that keeps each field of HoleInputs.
_PROPERTY_OF = {
    each.name: each.name.title().replace("_", "")
    for each in fields(HoleInputs)
    if each.name not in ("options", "bound")
}
_SHOWN, _NOT_SHOWN = 0, 2  # editor modes


def add_hole_properties(feature: DocumentObject) -> None:
    """Add those that the feature lacks: all to a new one, and the later ones to one from an earlier release."""
    present = set(feature.PropertiesList)
    defaults = _as_properties(HoleInputs())
    for name, spec in INPUTS.items():
        if name not in present:
            _add_input(feature, name, spec, defaults[name])
        elif spec.choices:
            _offer_todays_choices(feature, name, spec)
    if "Kind" in present:
        for name in _OFF_IN_OLDER_FEATURES:
            if name not in present:
                setattr(feature, name, False)
    for name, (property_type, tip) in _RESULTS.items():
        if name not in present:
            add_new_property(feature, property_type, name, "Result", tip, READ_ONLY | OUTPUT)
    for name, property_type in _MEMORY.items():
        if name not in present:
            add_new_property(feature, property_type, name, "Result", "", READ_ONLY | OUTPUT | HIDDEN)
    if "UniqueId" not in present:
        feature.UniqueId = os.urandom(8).hex()


def _add_input(feature: DocumentObject, name: str, spec: InputProperty, default: Any) -> None:
    add_new_property(feature, spec.type, name, spec.group, spec.tip)
    if spec.choices:
        setattr(feature, name, list(spec.choices))
    if default and default not in spec.choices[:1]:
        setattr(feature, name, default)


def _offer_todays_choices(feature: DocumentObject, name: str, spec: InputProperty) -> None:
    """A document from an earlier release knows fewer."""
    if tuple(feature.getEnumerationsOfProperty(name) or ()) != spec.choices:
        chosen = getattr(feature, name)
        setattr(feature, name, list(spec.choices))
        setattr(feature, name, chosen)


def read_inputs(feature: DocumentObject) -> HoleInputs:
    """What the feature's properties ask for. Links give the names of elements as they are stored."""
    values = read_values(feature)
    given: dict[str, Any] = {}
    for field_name, name in _PROPERTY_OF.items():
        given[field_name] = values[name] if _is_set(name, values[name]) else None
    options = {}
    for option in OPTIONS.values():
        if _is_set(option.property_name, values[option.property_name]):
            options[option.name] = values[option.property_name]
    return with_bound_cells(HoleInputs(options=options, **given), feature)


def write_inputs(feature: DocumentObject, inputs: HoleInputs, stock: DocumentObject, is_new: bool = False) -> None:
    """Set those properties that differ, so that undo and the tree see no more change than there was."""
    current = _as_properties(HoleInputs()) if is_new else read_values(feature)
    for name, value in _as_properties(inputs).items():
        if name in ELEMENT_LINKS:
            link = getattr(feature, name)
            if current[name] != value or (link and link[0] is not stock):
                setattr(feature, name, (stock, list(value)) if value else None)
        elif current[name] != value:
            setattr(feature, name, list(value) if isinstance(value, tuple) else value)


def read_values(feature: DocumentObject) -> dict[str, Any]:
    """Each input property as a float, a string, a vector or a tuple, for seeing which of them has changed."""
    return {name: _plain(getattr(feature, name), spec.type) for name, spec in INPUTS.items()}


def _plain(value: Any, property_type: str) -> Any:
    if property_type == "LinkSub":
        return tuple(value[1]) if value else ()
    if property_type.endswith("List"):
        return tuple(value)
    if property_type.startswith("Vector"):
        return Vector(value)
    if property_type in ("Length", "Distance", "Angle"):
        return value.Value
    return value


def _is_set(name: str, value: Any) -> bool:
    unset = INPUTS[name].unset
    return unset is None or bool(value != unset)


def _as_properties(inputs: HoleInputs) -> dict[str, Any]:
    """The inverse of `read_inputs`, in the order of `INPUTS`."""
    given = {name: getattr(inputs, field_name) for field_name, name in _PROPERTY_OF.items()}
    for option, setting in inputs.options.items():
        given[OPTIONS[option].property_name] = setting
    values = {}
    for name, spec in INPUTS.items():
        value = given.get(name)
        values[name] = spec.unset if value is None else value
    return values


def show_what_applies(feature: DocumentObject, is_new: bool = False) -> None:
    """Hide from the property editor what the kind, the end and the layout do not use."""
    inherited = [name for name in ("Refine", "FuzzyTolerance") if hasattr(feature, name)]
    hidden = _unused_inputs(feature)
    if not inherited:  # it is in no body
        hidden |= {"PatternTool", "FollowBody"}
    for name in inherited:
        # The cutter finds its own tolerance.
        if name != "Refine" or not feature.FollowBody:
            hidden.add(name)
    to_set = hidden if is_new else [*INPUTS, *inherited]
    for name in to_set:
        feature.setEditorMode(name, _NOT_SHOWN if name in hidden else _SHOWN)
    if not is_new:
        show_bound_cells(feature)


def _unused_inputs(feature: DocumentObject) -> set[str]:
    layout = feature.Layout
    end = None if feature.End == AUTOMATIC else feature.End
    unused = {name for name, spec in INPUTS.items() if spec.layouts and layout not in spec.layouts}
    for option in OPTIONS.keys() - options_that_apply(feature.Kind, end):
        unused.add(OPTIONS[option].property_name)
    if end != "face":
        unused.add("UpTo")
    if "Teardrop" in unused:
        unused.add("PrintUp")
    if "SlotLength" in unused:
        unused.add("SketchSlots")
    return unused
