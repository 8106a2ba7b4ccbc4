"""The callout of one group of like holes."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from FreeCAD import Vector

from ..core import describe
from ..core.i18n import noop, tr
from ..core.text.callout_text import callout_lines, plain_text
from ..core.text.callout_tokens import Line, Text
from ..features.document.objects import DocumentObject, add_property, assign, is_automatic
from ..paper import callout_layout
from ..paper.free_space import Segment
from ..paper.leader import leader_marks, leader_points
from ..paper.lettering import Block, set_lines, small_text_height
from ..paper.primitives import Box, Label, Mark, Point, add, moved, outline
from ..paper.wording import ROLE_TAGS, note_lines
from .annotation import (
    ALERT,
    PRIVATE,
    RESULT,
    Annotation,
    Artwork,
    add_auto_place,
    add_view_properties,
    offset_of,
)
from .callout_options import (
    CalloutOptions,
    add_option_properties,
    callout_options_of,
    defaults_of,
    text_height_of,
)
from .cautions import add_warning, flagged, warn
from .counting import Subject, best_seen, left_out, subject_of
from .page.contents import free_space_on, position_of
from .page.tag_placing import tag_marks
from .tracking import MISSING, NOT_IN_VIEW, TAKEN, recalled, remember, upgraded
from .types import CALLOUT, HOLE_DIMENSION, VIEW_LABEL
from .view.navigation import attached_to, page_of
from .view.view_holes import holes_in_view

_GROUP = noop("Callout")


class Callout(Annotation):
    """The wording of a group of like holes, with a leader to one of them."""

    TYPE = CALLOUT

    def add_properties(self, obj: DocumentObject) -> None:
        super().add_properties(obj)
        add_view_properties(obj)
        add_auto_place(obj)
        add_option_properties(obj)
        add_property(obj, "String", "Letter", _GROUP, noop("Marks its holes, to tell them from others that look alike"))
        add_property(obj, "String", "Text", _GROUP, noop("The callout as plain text"), flags=RESULT)
        add_property(obj, "Integer", "HoleCount", _GROUP, noop("How many holes it stands for"), flags=RESULT)
        add_property(obj, "Bool", "Orphaned", _GROUP, noop("Its holes are gone, or out of sight"), flags=RESULT)
        add_property(obj, "String", "Irregular", _GROUP, noop("Why it says to see the model"), flags=RESULT)
        add_property(obj, "String", "Holes", _GROUP, noop("What is remembered of the holes"), flags=PRIVATE)
        add_property(obj, "String", "AutomaticLabel", _GROUP, noop("The label until it is renamed"), flags=PRIVATE)
        add_property(obj, "FloatList", "Surroundings", _GROUP, noop("What its place was chosen for"), flags=PRIVATE)
        add_warning(obj, _GROUP)
        assign(obj, "Holes", upgraded(obj))

    def update(self, obj: DocumentObject) -> None:
        subject = subject_of(obj)
        if subject is not None:
            assign(obj, "Holes", remember(subject.in_view, subject.holes))
        assign(obj, "Orphaned", subject is None or not subject.is_seen)
        if subject is None or not subject.is_seen:
            assign(obj, "Text", _why_orphaned(obj, subject))
            assign(obj, "HoleCount", 0)
            warn(obj, None)
            _relabel(obj, obj.AutomaticLabel)
            return
        count, hole = len(subject.holes), subject.in_view.visible[subject.holes[0]].hole
        assign(obj, "Text", plain_text(_lines(callout_options_of(obj), subject, obj.Letter)))
        assign(obj, "HoleCount", count)
        assign(obj, "Irregular", hole.irregular)
        warn(obj, obj.View, _hidden_holes_warning(obj, subject))
        _relabel(obj, tr("{holes} callout").format(holes=describe(hole, count)))
        if obj.AutoPlace:
            _keep_clear(obj, subject)

    def artwork(self, obj: DocumentObject) -> Artwork:
        subject, centre = subject_of(obj), offset_of(obj)
        if subject is None or not subject.is_seen:
            block = set_lines([[Text(_why_orphaned(obj, subject))]], text_height_of(obj))
            box = Box.around(centre, block.width, block.height).grown(block.text_height / 2)
            return Artwork([*moved(block.marks, centre), outline(box)], (box.width, box.height), colour=ALERT)
        block = lettering(obj, subject)
        points = leader_points(subject.in_view.visible[subject.holes[0]].rim, block, centre)
        lines = list(pairwise(points))
        marks = [*moved(block.marks, centre), *leader_marks(points, defaults_of(obj).arrow_length)]
        return Artwork([*marks, *_tags(obj, subject, lines)], (block.width, block.height), lines)


def lettering(obj: DocumentObject, subject: Subject, text_height: float = 0.0) -> Block:
    """A callout's words as they are set."""
    return callout_block(callout_options_of(obj), subject, text_height or text_height_of(obj), obj.Letter)


def callout_block(options: CalloutOptions, subject: Subject, text_height: float, letter: str) -> Block:
    """The same, for a callout that is only planned."""
    in_view = subject.in_view
    hole = options.dress(in_view.visible[subject.holes[0]].hole)
    notes = [*note_lines(hole, (in_view.found[index].placed.role for index in subject.holes)), options.note]
    return set_lines(_lines(options, subject, letter), text_height, notes)


def _lines(options: CalloutOptions, subject: Subject, letter: str) -> list[Line]:
    hole = options.dress(subject.in_view.visible[subject.holes[0]].hole)
    remarks = [subject.remark, letter and f"MARKED {letter}"]
    return [*callout_lines(hole, len(subject.holes), options.fmt), *((Text(each),) for each in remarks if each)]


def _why_orphaned(obj: DocumentObject, subject: Subject | None) -> str:
    if subject is not None:
        return NOT_IN_VIEW
    in_view = holes_in_view(obj.View)
    return TAKEN if in_view is not None and recalled(obj, in_view) else MISSING


def _hidden_holes_warning(obj: DocumentObject, subject: Subject) -> str:
    hidden = left_out(subject, obj.View)
    message = tr("Like holes that this view hides have no callout: {count}. Call them out in a view that shows them.")
    return message.format(count=hidden) if hidden else ""


def request_for(
    subject: Subject, block: Block, targets: Sequence[int], position: Point
) -> callout_layout.CalloutToPlace:
    """What the layout needs to place a callout that may point at any of `targets`, in a view at `position`."""
    return callout_layout.CalloutToPlace(
        block, [subject.in_view.visible[index].rim.moved(position) for index in targets]
    )


def settle(obj: DocumentObject, subject: Subject, target: int, centre: Point) -> None:
    """Point the leader at `target`, from text centred on a point of the sheet."""
    obj.Holes = remember(subject.in_view, [target, *(index for index in subject.holes if index != target)])
    obj.Offset = Vector(*add(centre, position_of(obj.View), -1), 0)
    obj.Surroundings = []


def _keep_clear(obj: DocumentObject, subject: Subject) -> None:
    """After a change of the text, the hole or the view, look for another place if this one no longer does."""
    in_view, block, page = subject.in_view, lettering(obj, subject), page_of(obj)
    rim = in_view.visible[subject.holes[0]].rim
    surroundings = [round(figure, 2) for figure in (*in_view.projection.box, *rim.centre, block.width, block.height)]
    surroundings += _where_the_dimensions_are(obj.View)
    if obj.Surroundings not in ([], surroundings) and page is not None:
        position = position_of(obj.View)
        room, view = free_space_on(page, (obj.Name, obj.View.Name)), in_view.projection.box.moved(position)
        if not callout_layout.is_clean(room, view, rim.moved(position), block, add(position, offset_of(obj))):
            rims = [each.moved(position) for each in in_view.rims]
            (place,) = callout_layout.arrange(
                [request_for(subject, block, subject.holes[:1], position)], room, view, rims
            )
            settle(obj, subject, subject.holes[0], place.centre)
    assign(obj, "Surroundings", surroundings)


def _where_the_dimensions_are(view: DocumentObject) -> list[float]:
    """A figure that changes whenever any of their words moves or changes."""
    ours = [each for each in attached_to(view, HOLE_DIMENSION, VIEW_LABEL) if hasattr(each.Proxy, "artwork")]
    words = [mark for each in ours for mark in each.Proxy.artwork(each).marks if isinstance(mark, Label)]
    return [round(sum(sum(map(abs, word.bounds())) for word in words), 2)] if words else []


def _relabel(obj: DocumentObject, automatic: str) -> None:
    label = flagged(obj.Label, False)
    is_ours = not obj.AutomaticLabel or is_automatic(label, obj.AutomaticLabel)
    if is_ours and automatic != obj.AutomaticLabel:
        label = obj.AutomaticLabel = automatic
    assign(obj, "Label", flagged(label, obj.Orphaned or bool(obj.Warning)))


def _tags(obj: DocumentObject, subject: Subject, own_lines: list[Segment]) -> list[Mark]:
    """Its letter, and PIVOT and ROTATION, beside their holes. Those are numbered where it covers several joints."""
    in_view = subject.in_view
    screws = {index: in_view.found[index].placed for index in subject.holes if in_view.found[index].placed.role}
    joints = sorted({screw.feature for screw in screws.values()})
    tags = [
        (ROLE_TAGS[screw.role] + (f" {joints.index(screw.feature) + 1}" if joints[1:] else ""), as_seen.rim)
        for index, screw in screws.items()
        if (as_seen := in_view.visible.get(index))
    ]
    if obj.Letter:
        tags += [(obj.Letter, in_view.visible[index].rim) for index in best_seen(in_view, subject.holes)]
    return tag_marks(obj, in_view, tags, small_text_height(text_height_of(obj)), own_lines) if tags else []
