"""Follow an object's history to the holes that it meant to cut, through patterns, links, booleans and bends."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import Part
from FreeCAD import BoundBox, Matrix

from ...compat import unnamed_shape_of, without_element_names
from ...geometry.kernel.tolerances import IMPORT_TOLERANCE
from ...geometry.placed import PlacedHole
from ...geometry.provenance.congruence import copies_of
from ...geometry.provenance.filling import after_adding
from ...geometry.provenance.helices import plain_of, with_helices
from ...geometry.provenance.reconcile import MARK, OURS, PART_DESIGN, Intent, borne_out
from ..document.objects import DocumentObject, is_suppressed, lasting_id, type_of
from ..document.parts import HOLES, PLAIN_SOLID, is_body_feature, shape_of
from ..hole_feature.record import placed_holes
from . import marking, part_design_holes, part_design_patterns, sheet_metal
from .lineage import place_key

# The properties through which Part's and Draft's operations take the solids that they work on.
_INPUTS = ("Base", "Tool", "Shapes", "Links", "Source", "Objects")
_ADDITIVE = ("PartDesign::Pad", "PartDesign::Revolution", "PartDesign::Additive")
_BINDERS = ("PartDesign::ShapeBinder", "PartDesign::SubShapeBinder")


class History:
    """One reading of the documents. Each object's intents are in the coordinates of its shape, oldest first."""

    def __init__(self) -> None:
        self.marks: list[DocumentObject] = []
        self._known: dict[str, list[Intent]] = {}

    def intents(self, obj: DocumentObject) -> list[Intent]:
        """The holes that `obj` and all that went into it meant to cut, thread marks included."""
        if obj.FullName not in self._known:
            # Oldest first, so that a long body does not go as deep as the stack.
            for earlier in reversed(_unread_chain(obj, self._known)):
                self._known[earlier.FullName] = []
                unmarked = self.unmarked(earlier)
                self._known[earlier.FullName] = unmarked + self.marked(earlier, unmarked)
        return self._known[obj.FullName]

    def marked(self, obj: DocumentObject, unmarked: list[Intent]) -> list[Intent]:
        """What the thread marks on `obj` itself add."""
        marks = marking.marks_on(obj)
        self.marks += marks
        return marking.marked_intents(obj, marks, unmarked)

    def unmarked(self, obj: DocumentObject) -> list[Intent]:
        """Without the thread marks that are on `obj` itself."""
        if obj.isDerivedFrom("PartDesign::Body"):
            return self._placed_by(obj, [obj.Tip])
        if obj.isDerivedFrom("PartDesign::FeatureBase"):
            return self._copied(obj, obj.BaseFeature)
        if sheet_metal.is_unfold(obj):
            return sheet_metal.flat_intents(sheet_metal.flat_holes(obj, self.intents))
        if sheet_metal.is_fold(obj) and not is_suppressed(obj):
            return self._folded(obj)
        if is_body_feature(obj):
            return self._of_body_feature(obj)
        if type_of(obj) == HOLES:
            return self._placed_by(obj, [obj.Target]) + _own(obj)
        if type_of(obj) == PLAIN_SOLID and obj.Source is not None:
            # What its source's helices say of themselves would be lost with them.
            plain, intents = plain_of(unnamed_shape_of(obj.Source)), self.intents(obj.Source)
            return intents if plain is None else with_helices(plain, intents)
        if obj.isDerivedFrom("App::LinkGroup"):
            return self._placed_by(obj, obj.ElementList)
        if not obj.isDerivedFrom("Part::Feature"):
            if "LinkedObject" in obj.PropertiesList:
                return self._copied(obj, linked_by(obj))
            members = obj.Group if obj.hasExtension("App::GroupExtension") else []
            return self._placed_by(obj, [member for member in members if member.Visibility])
        inputs = inputs_of(obj)
        if len(inputs) == 1 and makes_copies(obj):
            return self._copied(obj, inputs[0])
        if obj.isDerivedFrom("Part::Fuse") or obj.isDerivedFrom("Part::MultiFuse"):
            return self._fused(obj, inputs)
        return self._placed_by(obj, inputs)

    def _fused(self, obj: DocumentObject, inputs: list[DocumentObject]) -> list[Intent]:
        parts = [(shape_of(source), obj.Placement.toMatrix()) for source in inputs]
        intents = []
        for index, source in enumerate(inputs):
            if own := self._placed_by(obj, [source]):
                intents += after_adding(own, parts[:index] + parts[index + 1 :], obj.Shape)
        return intents

    def _folded(self, fold: DocumentObject) -> list[Intent]:
        before = self._placed_by(fold, inputs_of(fold))
        move = sheet_metal.fold_of(fold) if before else None
        if move is None:
            return before
        move = fold.Placement.toMatrix().multiply(move).multiply(fold.Placement.inverse().toMatrix())
        staying = set(map(id, borne_out(unnamed_shape_of(fold), before)))
        return [intent if id(intent) in staying else _moved(intent, move) for intent in before]

    def _of_body_feature(self, feature: DocumentObject) -> list[Intent]:
        before = self.intents(feature.BaseFeature) if feature.BaseFeature is not None else []
        if is_suppressed(feature):
            return before
        if part_design_patterns.is_pattern(feature):
            return _patterned(feature, before)
        if before and (added := _added_by(feature)):
            before = after_adding(before, added, feature.Shape)
        if feature.isDerivedFrom("PartDesign::Boolean") and feature.Type != "Cut":
            return before + self._placed_by(feature, feature.Group)
        return before + _own(feature)

    def _placed_by(self, obj: DocumentObject, sources: list[DocumentObject | None]) -> list[Intent]:
        """The holes of `sources` where they are, moved only by the placement of `obj`."""
        intents = []
        for source in sources:
            if source is not None:
                intents += self.intents(source)
        placement = getattr(obj, "Placement", None)
        if placement is None or placement.isIdentity():
            return intents
        matrix = placement.toMatrix()
        return [_moved(intent, matrix) for intent in intents]

    def _copied(self, obj: DocumentObject, source: DocumentObject | None) -> list[Intent]:
        if source is None or source is obj:
            return []
        originals = self.intents(source)
        if not originals:
            return []
        matrices = copies_of(unnamed_shape_of(source), unnamed_shape_of(obj)) or _fused_copies(obj, source)
        # An array numbers its copies afresh when it gains or loses one, so a number holds only with the total.
        total = f" of {len(matrices)}" if len(matrices) > 1 else ""
        copies = []
        for index, matrix in enumerate(matrices):
            copies += _copies(originals, matrix, obj, str(index), numbering=total)
        return copies


def _unread_chain(obj: DocumentObject, known: dict[str, list[Intent]]) -> list[DocumentObject]:
    chain = [obj]
    while is_body_feature(chain[-1]):
        earlier = chain[-1].BaseFeature
        if earlier is None or earlier.FullName in known or earlier in chain:
            break
        chain.append(earlier)
    return chain


def _patterned(pattern: DocumentObject, before: list[Intent]) -> list[Intent]:
    if not before:
        return []
    originals = repeated_by(pattern, before)
    copies = []
    for key, matrix in part_design_patterns.instances(pattern).items():
        copies += _copies(originals, matrix, pattern, key, keep_role=False)
    copies = _new_among(copies, before)
    if part_design_patterns.repeats_whole_body(pattern):  # each copy of the body may fill the holes of another
        return after_adding(before + copies, _added_by(pattern), pattern.Shape)
    # The tool of a through hole goes on beyond the part, so a copy that is turned or sunk may meet more of it.
    if copies and (box := pattern.Shape.BoundBox).isValid():
        for index, copy in enumerate(copies):
            if copy.source != MARK:
                copies[index] = replace(copy, reach=_reach(copy.placed, box))
    return after_adding(before, _added_by(pattern), pattern.Shape) + copies


def repeated_by(pattern: DocumentObject, before: list[Intent]) -> list[Intent]:
    """The holes that a pattern copies, with those of the marks in `before` that are on them."""
    if part_design_patterns.repeats_whole_body(pattern):
        return before
    marks = [intent for intent in before if intent.source == MARK]
    repeated = []
    for feature in _live_originals(pattern):
        repeated += _own(feature) + _cut_by(feature, marks)
    return repeated


def _live_originals(pattern: DocumentObject) -> list[DocumentObject]:
    return [each for each in part_design_patterns.repeated_features(pattern) if not is_suppressed(each)]


def _cut_by(feature: DocumentObject, marks: list[Intent]) -> list[Intent]:
    """The marks whose holes lie in the tool of a feature."""
    if not marks or "AddSubShape" not in feature.PropertiesList or feature.TypeId.startswith(_ADDITIVE):
        return []
    tools = [(solid, solid.BoundBox) for solid in without_element_names(feature.AddSubShape).Solids]
    to_tool = feature.Placement.inverse()
    found = []
    for mark in marks:
        middle = to_tool.multVec(mark.placed.position + mark.placed.direction * (mark.reach / 2))
        if any(box.isInside(middle) and solid.isInside(middle, IMPORT_TOLERANCE, False) for solid, box in tools):
            found.append(mark)
    return found


def _added_by(feature: DocumentObject) -> list[tuple[Part.Shape, Matrix]]:
    """The material that a feature of a body adds: shapes, each with the matrix that puts it in place."""
    if feature.TypeId.startswith(_ADDITIVE):
        return [(feature.AddSubShape, feature.Placement.toMatrix())]
    if feature.isDerivedFrom("PartDesign::Boolean") and feature.Type == "Fuse":
        return [(shape_of(other), feature.Placement.toMatrix()) for other in feature.Group]
    if not part_design_patterns.is_pattern(feature):
        return []
    if part_design_patterns.repeats_whole_body(feature):
        originals = [(feature.BaseFeature.Shape, Matrix())]
    else:
        originals = []
        for original in _live_originals(feature):
            originals += _added_by(original)
    if not originals:
        return []
    places = part_design_patterns.instances(feature).values()
    return [(shape, place.multiply(matrix)) for place in places for shape, matrix in originals]


def _own(feature: DocumentObject) -> list[Intent]:
    if is_suppressed(feature):
        return []
    if type_of(feature) == HOLES:
        source, holes = OURS, placed_holes(feature)
    elif feature.isDerivedFrom("PartDesign::Hole"):
        source, holes = PART_DESIGN, part_design_holes.holes_of(feature)
    else:
        return []
    box = feature.Shape.BoundBox
    if not holes or not box.isValid():
        return []
    return [Intent(placed, source, _reach(placed, box)) for placed in holes]


def _reach(placed: PlacedHole, box: BoundBox) -> float:
    """How far a box goes along a hole."""
    x, y, z = placed.direction
    half = (abs(x) * box.XLength + abs(y) * box.YLength + abs(z) * box.ZLength) / 2
    return round(float((box.Center - placed.position).dot(placed.direction) + half), 3)


def linked_by(link: DocumentObject) -> DocumentObject | None:
    """What a link shows, also when it points into a container."""
    linked = link.LinkedObject
    if not isinstance(linked, tuple):
        return linked
    container, path = linked
    return container.getSubObject(path if isinstance(path, str) else path[0], retType=1)


def inputs_of(obj: DocumentObject) -> list[DocumentObject]:
    """The objects whose solids an operation keeps something of. A cut's tool is not one."""
    if (sheet := sheet_metal.base_of(obj)[0]) is not None:
        return [sheet]
    names = [name for name in _INPUTS if name in obj.PropertiesList]
    if obj.isDerivedFrom("Part::Cut"):
        names.remove("Tool")
    elif any(obj.isDerivedFrom(kind) for kind in _BINDERS):  # on anything else, Support is what it is attached to
        names.append("Support")
    return linked_through(obj, names)


def linked_through(obj: DocumentObject, names: list[str]) -> list[DocumentObject]:
    """The objects, other than sketches, that these properties link to."""
    found: list[DocumentObject] = []
    for name in names:
        value = getattr(obj, name)
        for entry in value if isinstance(value, list) else [value]:
            linked = entry[0] if isinstance(entry, tuple) and entry else entry
            if hasattr(linked, "FullName") and not linked.isDerivedFrom("Part::Part2DObject") and linked not in found:
                found.append(linked)
    return found


def makes_copies(obj: DocumentObject) -> bool:
    """Whether it shows its one input elsewhere or several times, as a mirror, a binder or an array does."""
    kinds = ("Part::Mirroring", "Part::Scale", *_BINDERS)
    draft_type = str(getattr(getattr(obj, "Proxy", None), "Type", ""))
    return obj.TypeId.removesuffix("Python") in kinds or draft_type == "Clone" or draft_type.endswith("Array")


def _fused_copies(array: DocumentObject, source: DocumentObject) -> list[Matrix]:
    """A fused Draft array has no separate solids left to compare, but lists where it put them."""
    if not getattr(array, "Fuse", False):
        return []
    to_origin = source.Placement.inverse()
    places = getattr(array, "PlacementList", [])
    return [array.Placement.multiply(place).multiply(to_origin).toMatrix() for place in places]


def _moved(intent: Intent, matrix: Matrix, **changes: Any) -> Intent:
    placed = intent.placed
    position = matrix.multVec(placed.position)
    direction = (matrix.multVec(placed.position + placed.direction) - position).normalize()
    changes.update(position=position, direction=direction, length=0.0, faces=())
    if placed.sideways is not None:
        changes["sideways"] = placed.moved(matrix).sideways
    # Each `replace` would take twice as long as this, which counts in an array of parts.
    moved: dict[str, Any] = {"placed": PlacedHole(**vars(placed) | changes)}
    return Intent(**vars(intent) | moved)


def _copies(
    originals: list[Intent],
    matrix: Matrix,
    copier: DocumentObject,
    key: str,
    keep_role: bool = True,
    numbering: str = "",
) -> list[Intent]:
    """The copy that `copier` knows by `key`. Its holes are named after both, and after their originals."""
    by_name, by_id = f"{copier.Name}[{key}]/", f"{lasting_id(copier)}[{key}{numbering}]/"
    copies = []
    for intent in originals:
        placed = intent.placed
        identity, lineage = placed.identity and by_name + placed.identity, placed.lineage and by_id + placed.lineage
        copies.append(_moved(intent, matrix, identity=identity, lineage=lineage, role=placed.role if keep_role else ""))
    return copies


def _new_among(copies: list[Intent], before: list[Intent]) -> list[Intent]:
    """Without those that fall on their own original, as a hole on the mirror plane does."""

    def key(intent: Intent) -> tuple[object, ...]:
        return intent.placed.feature, place_key(intent.placed.position, intent.placed.direction)

    seen = {key(intent) for intent in before}
    fresh = []
    for intent in copies:
        if key(intent) not in seen:
            seen.add(key(intent))
            fresh.append(intent)
    return fresh
