"""Find the features that a thread did not get through, so that no tapped hole is called out as plain in silence.

Reading the solid after each step of a history would be slow. So a step is first suspected, from its kind and its
state, and only then are its holes compared with those that went into it.
"""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace

import Part
from FreeCAD import Vector

from ...compat import unnamed_shape_of
from ...core.i18n import noop, tr
from ...core.model import Hole
from ...geometry.placed import PlacedHole
from ...geometry.provenance.reconcile import MARK, PART_DESIGN, Intent, borne_out, faces_of, reconcile
from ..document.objects import DocumentObject, is_suppressed, type_of
from ..document.parts import HOLES, is_body_feature, shape_of
from ..hole_feature.record import hole_of
from . import part_design_patterns
from .intents import History, inputs_of, linked_by, linked_through, makes_copies, repeated_by

_UNKNOWN = noop(
    "Threads cannot be followed through {label}, so holes that may be tapped are called out as plain. "
    "Use Mark Thread on those that are tapped."
)
_SCALED = noop(
    "{label} changes the size of tapped holes, so they are called out as plain. "
    "Use Mark Thread on those that are to be tapped."
)
_STALE = noop(
    "{label} has failed or is out of date, so holes that may be tapped are called out as plain. "
    "Repair and recompute it, or use Mark Thread on those that are tapped."
)
_SUPPRESSED = noop(
    "{label} keeps its old shape while all that it repeats is suppressed, so tapped holes are called out as plain. "
    "Suppress it too, or use Mark Thread on them."
)

# Links that place an object, and give it none of its shape.
_ATTACHMENTS = ("AttachmentSupport", "Support")
# Part's operations that leave what they keep of a hole where it was, and make no copies.
_IN_PLACE = (
    "Part::Boolean",
    "Part::MultiFuse",
    "Part::MultiCommon",
    "Part::Compound",
    "Part::FilletBase",
    "Part::Refine",
)


@dataclass(frozen=True)
class Unfollowed:
    """A feature that a thread did not get through, and what to tell the user."""

    feature: str  # its Name
    message: str
    position: Vector  # of a hole that may have lost its thread, in the coordinates of the shape that was asked about


@dataclass(frozen=True)
class _Suspect:
    step: DocumentObject
    message: str
    sources: list[DocumentObject]  # whose solids went into it
    bores: set[float] | None  # that a lost thread would have; None if it could have any
    is_mixed: bool = False  # it copies plain holes too


def lost_threads(obj: DocumentObject) -> list[Unfollowed]:
    """Each step in the history of `obj` that has left it a plain hole which may well be tapped."""
    history = _Steps()
    intents = history.intents(obj)
    shape = unnamed_shape_of(obj)
    holes = reconcile(shape, intents)
    if not any(map(_is_unexplained, holes)):
        return []
    absent = _makers_of_absent_threads(shape, intents, holes)
    found = []
    for step in list(history.steps):
        suspect = _suspect(step, history, absent)
        if suspect is None:
            continue
        orphans, is_mixed = _orphans(suspect, history)
        if not orphans:
            continue
        faces = faces_of(shape, _Tracer(step, orphans).traced(obj))
        today = [placed for placed in holes if not faces.isdisjoint(placed.faces)]
        plain = list(filter(_is_unexplained, today))
        # Where only some of them were tapped, the user's first mark says which.
        if plain and not (is_mixed and _threaded(today)):
            found.append(Unfollowed(step.Name, tr(suspect.message).format(label=step.Label), plain[0].position))
    return found


def _makers_of_absent_threads(shape: Part.Shape, intents: list[Intent], holes: list[PlacedHole]) -> set[str]:
    present = {placed.identity for placed in holes if placed.identity}
    absent = set()
    tapped = _tapped(intents)
    marks = [intent for intent in tapped if intent.source == MARK]
    marks_on_holes = set(map(id, borne_out(shape, marks)))
    for intent in tapped:
        if intent.placed.identity not in present and id(intent) not in marks_on_holes:
            absent.add(intent.placed.feature)
    return absent


class _Steps(History):
    """Notes every object that the reading goes through, oldest first."""

    def __init__(self) -> None:
        super().__init__()
        self.steps: list[DocumentObject] = []

    def unmarked(self, obj: DocumentObject) -> list[Intent]:
        intents = super().unmarked(obj)
        self.steps.append(obj)
        return intents


class _Tracer(History):
    """Carries some holes of one step through every later move and copy."""

    def __init__(self, step: DocumentObject, holes: list[PlacedHole]) -> None:
        super().__init__()
        self._step = step
        self._traced = [
            Intent(replace(placed, hole=Hole(placed.hole.diameter), feature=""), PART_DESIGN, placed.length)
            for placed in holes
        ]

    def traced(self, obj: DocumentObject) -> list[Intent]:
        return [intent for intent in self.intents(obj) if not intent.placed.feature]

    def unmarked(self, obj: DocumentObject) -> list[Intent]:
        return self._traced if obj is self._step else super().unmarked(obj)

    def marked(self, obj: DocumentObject, unmarked: list[Intent]) -> list[Intent]:
        return []


def _suspect(step: DocumentObject, history: History, absent: set[str]) -> _Suspect | None:
    """`absent` names the features and marks that have a tapped hole which the final solid lacks."""
    if is_suppressed(step) or step.isDerivedFrom("PartDesign::Body"):
        return None
    if part_design_patterns.is_pattern(step):
        return _suspect_pattern(step, history, absent)
    sources = _sources(step)
    if step.isDerivedFrom("PartDesign::Hole") and _taps(step):
        made = [intent for intent in history.intents(step) if intent.placed.feature == step.Name]
        if not made or step.Name in absent:
            return _Suspect(step, _stale_or_unknown(step), sources, None)
    bores = _bores([intent for source in sources for intent in history.intents(source)])
    if not bores:
        return None
    if absent and _is_stale(step) and _has_fewer_threads(step, sources, history):
        return _Suspect(step, _STALE, sources, None)
    is_lost = bool(absent) or not _tapped(history.intents(step))
    if is_lost and _is_scaled(step):
        return _Suspect(step, _SCALED, sources, None, is_mixed=True)
    may_move = _is_copy(step) or (step.isDerivedFrom("PartDesign::Boolean") and step.Type != "Cut")
    if _is_foreign(step) or (is_lost and may_move):
        return _Suspect(step, _stale_or_unknown(step), sources, bores, is_mixed=True)
    return None


def _suspect_pattern(pattern: DocumentObject, history: History, absent: set[str]) -> _Suspect | None:
    if pattern.BaseFeature is None:
        return None
    sources, before = [pattern.BaseFeature], history.intents(pattern.BaseFeature)
    is_whole = part_design_patterns.repeats_whole_body(pattern)
    features = [] if is_whole else part_design_patterns.repeated_features(pattern)
    # With no original left to repeat, FreeCAD leaves a pattern's shape as it was.
    if features and all(map(is_suppressed, pattern.Originals)):
        if any(map(_taps, features)) or (absent and _has_fewer_threads(pattern, sources, history)):
            return _Suspect(pattern, _SUPPRESSED, sources, None)
        return None
    repeated = repeated_by(pattern, before)
    copies_others = any(part_design_patterns.is_pattern(each) or _is_foreign(each) for each in features)
    bores = _bores(before if copies_others else repeated)
    is_mixed = is_whole or not all(map(_taps, features))
    if absent and _is_stale(pattern) and _has_fewer_threads(pattern, sources, history):
        return _Suspect(pattern, _STALE, sources, None, is_mixed)
    if not bores:
        return None
    if _is_stale(pattern):
        return _Suspect(pattern, _STALE, sources, bores, is_mixed)
    if part_design_patterns.is_scaling(pattern):
        return _Suspect(pattern, _SCALED, sources, None, is_mixed)
    # Misplaced copies are absent, unless they have all been worked out to fall on their original.
    is_astray = any(intent.placed.feature in absent for intent in repeated)
    is_astray = is_astray or len(history.intents(pattern)) == len(before)
    if is_astray or copies_others or not part_design_patterns.is_followed(pattern):
        return _Suspect(pattern, _UNKNOWN, sources, bores, is_mixed)
    return None


def _stale_or_unknown(step: DocumentObject) -> str:
    return _STALE if _is_stale(step) else _UNKNOWN


def _has_fewer_threads(step: DocumentObject, sources: list[DocumentObject], history: History) -> bool:
    before, after = _before_and_after(step, sources, history)
    return len(_threaded(after)) < len(_threaded(before))


def _before_and_after(
    step: DocumentObject, sources: list[DocumentObject], history: History
) -> tuple[list[PlacedHole], list[PlacedHole]]:
    """The holes that went into a step, and those that it gives before any mark is put on it."""
    before = []
    for source in sources:
        before += _holes(source, history)
    return before, _holes(step, history, marked=False)


def _threaded(holes: list[PlacedHole]) -> list[PlacedHole]:
    return [placed for placed in holes if placed.hole.thread]


def _unthreaded(holes: list[PlacedHole]) -> list[PlacedHole]:
    return [placed for placed in holes if not placed.hole.thread]


def _orphans(suspect: _Suspect, history: History) -> tuple[list[PlacedHole], bool]:
    """The holes without a history that a step has added, and whether some may be copies of plain holes."""
    before, after = map(_unthreaded, _before_and_after(suspect.step, suspect.sources, history))
    plain_bores = Counter(_bore(placed.hole) for placed in before)
    bores = set(Counter(_bore(placed.hole) for placed in after) - plain_bores)
    if suspect.bores is not None:
        bores &= suspect.bores
    places = set(map(_place, before))
    added = [placed for placed in after if _bore(placed.hole) in bores and _place(placed) not in places]
    has_like = bool(before) if suspect.bores is None else not bores.isdisjoint(plain_bores)
    return list(filter(_is_unexplained, added)), suspect.is_mixed and has_like


def _holes(obj: DocumentObject, history: History, marked: bool = True) -> list[PlacedHole]:
    shape = shape_of(obj)
    if shape.isNull():
        return []
    return reconcile(shape, history.intents(obj) if marked else history.unmarked(obj))


def _sources(step: DocumentObject) -> list[DocumentObject]:
    if "LinkedObject" in step.PropertiesList:
        sources = [linked_by(step)]
    elif _is_foreign(step):
        sources = linked_through(step, [name for name in step.PropertiesList if _gives_shape(step, name)])
    elif step.isDerivedFrom("PartDesign::Boolean") and step.Type != "Cut":
        sources = [step.BaseFeature, *step.Group]
    elif is_body_feature(step):
        sources = [step.BaseFeature]
    else:
        sources = [step.Target] if type_of(step) == HOLES else inputs_of(step)
    return [source for source in sources if source is not None]


def _gives_shape(step: DocumentObject, name: str) -> bool:
    is_link = step.getTypeIdOfProperty(name).startswith(("App::PropertyLink", "App::PropertyXLink"))
    return is_link and name not in _ATTACHMENTS and not name.startswith("_")


def _is_foreign(step: DocumentObject) -> bool:
    """Whether it may do anything with the solids that it is given, for all that is known of it."""
    if type_of(step) or not step.isDerivedFrom("Part::Feature") or _is_copy(step):
        return False
    if is_body_feature(step):
        return bool(step.TypeId.endswith("Python") or not step.TypeId.startswith("PartDesign::"))
    return not any(map(step.isDerivedFrom, _IN_PLACE))


def _is_copy(step: DocumentObject) -> bool:
    return "LinkedObject" in step.PropertiesList or step.isDerivedFrom("PartDesign::FeatureBase") or makes_copies(step)


def _is_scaled(step: DocumentObject) -> bool:
    scale = getattr(step, "ScaleVector", getattr(step, "Scale", None))
    if isinstance(scale, Vector):
        return any(abs(part) != 1 for part in scale)
    return step.TypeId in ("Part::Scale", "Part::Offset")


def _is_stale(step: DocumentObject) -> bool:
    return not step.isValid() or "Touched" in step.State


def _taps(feature: DocumentObject) -> bool:
    """Whether it is a hole feature with a thread, suppressed or not."""
    if type_of(feature) == HOLES:
        return bool(feature.HoleData) and hole_of(feature).thread is not None
    return bool(feature.isDerivedFrom("PartDesign::Hole") and feature.Threaded and feature.ThreadType != "None")


def _tapped(intents: list[Intent]) -> list[Intent]:
    return [intent for intent in intents if intent.placed.hole.thread and not intent.is_filled]


def _bores(intents: list[Intent]) -> set[float]:
    return {_bore(intent.placed.hole) for intent in _tapped(intents)}


def _bore(hole: Hole) -> float:
    """As cut, and coarsely, since a measured bore has been rounded."""
    return round(hole.diameter + hole.compensation + 1e-3, 2)


def _place(placed: PlacedHole) -> tuple[float, ...]:
    """The same from either end."""
    return *(round(part + 1e-4, 2) for part in placed.middle), _bore(placed.hole)


def _is_unexplained(placed: PlacedHole) -> bool:
    return not placed.feature and placed.hole.thread is None
