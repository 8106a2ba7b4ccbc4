"""Mating Holes: carry a hole feature into the part that it bolts to, and through those in between."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import FreeCAD

from ... import core
from ...core.checks.purpose import usual_mating_kind
from ...core.i18n import tr
from ...core.rules.registry import kind_named
from ...features.document.objects import DocumentObject
from ...features.document.parts import whole_part
from ...features.fasteners import is_fastener
from ...features.hole_feature.record import hole_of
from ...features.operations.mate import PlannedMate, parts_between, plan_stack, wall_too_thin
from ...features.picking.parts import hole_features_in, neighbours_of
from .. import macro
from ..widgets.diagram import SectionDiagram
from ..widgets.form_rows import Combo, FormRow, Message
from ..widgets.messages import in_panel_words
from ..widgets.qt import QtWidgets, dialog_buttons, plain_label
from ..widgets.quantity import LENGTH, QuantityField, format_quantity
from ..widgets.task import ObjectCombo, TaskPanel
from .mating_preview import MatingPreview
from .picked_parts import picked_hole_features, picked_parts, picked_spot
from .stack_list import StackList

_KINDS = ("tapped", "clearance", "heat-set", "wire-insert", "clinch-nut", "clinch-stud", "clinch-standoff", "dowel")
_SEATED_KINDS = (
    "socket-cap",
    "low-socket-cap",
    "button-head",
    "pan-head",
    "cheese-head",
    "hex-head",
    "flat-head",
    "socket-flat-head",
)
_USUAL_DEPTH = 2  # screw diameters


class MatingPanel(TaskPanel):
    """Chooses the holes, the other part and the kind, and shows what OK will cut: in section, and in the 3D view."""

    def __init__(self) -> None:
        super().__init__(FreeCAD.ActiveDocument, tr("Mating Holes"), "MatingHoles")
        self.source, self.target = ObjectCombo(self.document), ObjectCombo(self.document)
        self.kind = Combo((kind, core.kind_label(kind)) for kind in _KINDS + _SEATED_KINDS)
        self.size, self.end = (
            Combo(),
            Combo([("through", tr("Through")), ("next", tr("One wall")), ("blind", tr("Blind"))]),
        )
        self.depth = QuantityField(LENGTH)
        self.on_face = QtWidgets.QCheckBox(tr("Start in the selected face"))
        self.on_face.setToolTip(tr("Otherwise threads and pins start at the joint, and heads sit on the outside"))
        self.diagram, self.callout, self.error = SectionDiagram(), plain_label(), Message("error")
        self.depth_row = FormRow(tr("Depth"), self.depth)
        self.between, self.preview = StackList(self.document, self.refresh), MatingPreview()
        self.form.destroyed.connect(lambda *_: self.preview.clear())
        for widget in (
            FormRow(tr("Holes"), self.source, tip=tr("The holes to follow")),
            FormRow(tr("Into part"), self.target, tip=tr("The part that they bolt to, where it stands now")),
            self.between,
            FormRow(tr("Kind"), self.kind),
            FormRow(tr("Size"), self.size),
            FormRow(tr("End"), self.end),
            self.depth_row,
            self.on_face,
            self.error,
            self.callout,
            self.diagram,
        ):
            self.rows.addWidget(widget)
        self._chosen_end = "through"
        self._start_from_selection()
        self.end.activated.connect(lambda _: self._note_end())
        self.source.activated.connect(lambda _: self._suggest_kind())
        self.kind.activated.connect(lambda _: self._suggest_end())
        for combo in (self.source, self.target, self.kind, self.size, self.end):
            combo.activated.connect(lambda _: self.refresh())
        self.depth.edited.connect(self.refresh)

    def _start_from_selection(self) -> None:
        features = hole_features_in(self.document)
        source = (picked_hole_features(self.document) or features[::-1])[0]
        self.source.offer(features, source)
        others = [part for part in picked_parts(self.document) if whole_part(part) is not whole_part(source)]
        # Of several picked parts, the holes end in the one that the others lie before.
        others = sorted(others, key=lambda part: -len(parts_between(source, part, others)))
        target = next(iter(others or self._targets()), None)
        self.target.offer([target] if target else [], target)
        spot = picked_spot(self.document)
        self._face = (whole_part(spot[0]).Name, spot[1]) if spot else ("", "")
        self._suggest_kind()

    def _targets(self) -> list[DocumentObject]:
        """The other parts, the nearest first."""
        source = self.source.object
        return [] if source is None else [part for part in neighbours_of(source) if not is_fastener(part)]

    def _suggest_kind(self) -> None:
        self.kind.choose(usual_mating_kind(hole_of(self.source.object)))
        self._suggest_end()

    def _suggest_end(self) -> None:
        self.end.choose("blind" if kind_named(self.kind.currentData()).is_blind else self._chosen_end)

    def _note_end(self) -> None:
        self._chosen_end = self.end.currentData()

    def field_for_typing(self) -> Any:
        """The depth, while the holes are blind."""
        return self.depth if self.depth.isVisible() else None

    def getStandardButtons(self) -> int:
        return dialog_buttons("Ok", "Cancel")

    def refresh(self) -> None:
        """Offer the document's features and parts again, and show the hole or what is wrong with it."""
        self.source.offer(hole_features_in(self.document))
        self.target.offer(self._targets())
        source, target = self.source.object, self.target.object
        self.on_face.setVisible(target is not None and whole_part(target).Name == self._face[0])
        self.depth_row.setVisible(self.end.currentData() == "blind")
        self.depth_row.label.setText(tr("Thread depth") if self._depth_option() == "thread_depth" else tr("Depth"))
        self._offer_sizes()
        hole, plans = None, []
        try:
            in_sight = [part for part in self._targets() if part.Visibility]
            self.between.offer(parts_between(source, target, in_sight) if source and target else [])
            hole = self._hole()
            plans = plan_stack(source, [*self.between.parts, target], **self._arguments())
            self.error.say(_breakthrough(plans[-1]))
        except core.HoleError as error:
            self.error.say(in_panel_words(error))
        self.diagram.set_hole(hole)
        self.preview.show_plans(plans)
        self.callout.setText(_callouts(plans))

    def reject(self) -> bool:
        self.preview.clear()
        return super().reject()

    def accept(self) -> bool:
        try:
            self._hole()
            source, target, chosen = self.source.object, self.target.object, self._arguments()
            kind = chosen.pop("kind")
            with macro.transaction(tr("Mating Holes"), self.document):
                if self.between.parts:
                    macro.call("make_mating_stack", source, [*self.between.parts, target], kind, **chosen)
                else:
                    macro.call("make_mating_holes", source, target, kind, **chosen)
        except core.HoleError as error:
            # Taking the step back refreshes the panel, which must not wipe the reason.
            self.cancel_refresh()
            self.error.say(in_panel_words(error))
            return False
        return self.reject()

    def _arguments(self) -> dict[str, Any]:
        chosen = {"kind": self.kind.currentData()}
        if self.size.currentData():
            chosen["size"] = self.size.currentData()
        if self.on_face.isChecked() and not self.on_face.isHidden():
            chosen["face"] = self._face[1]
        return chosen | self._options()

    def _offer_sizes(self) -> None:
        chosen, kind = self.size.currentData(), self.kind.currentData()
        try:
            same = tr("Same screw ({size})").format(size=self._followed_size())
        except core.HoleError:
            same = tr("Same screw")
        self.size.fill([("", same), *((size, size) for size in core.sizes(kind))])
        self.size.choose(chosen)

    def _followed_size(self) -> str:
        if self.source.object is None:
            raise core.HoleError(tr("There are no holes to follow. Cut some first."))
        return core.mating_size(hole_of(self.source.object), self.kind.currentData())

    def _depth_option(self) -> str:
        return "thread_depth" if "thread_depth" in core.options(self.kind.currentData()) else "depth"

    def _options(self) -> dict[str, Any]:
        """An empty depth is the insert's own, or two diameters."""
        if self.end.currentData() != "blind":
            return {"end": self.end.currentData()}
        kind, depth = self.kind.currentData(), self.depth.value
        if self.depth.problem:
            raise core.HoleError(self.depth.problem)
        usual = core.hole(kind, self.size.currentData() or self._followed_size())
        proposed = usual.depth or _USUAL_DEPTH * (usual.fastener or usual).diameter
        self.depth.setPlaceholderText(format_quantity(proposed, LENGTH))
        if depth is None and usual.depth is not None:
            return {"end": "blind"}
        return {self._depth_option(): proposed if depth is None else depth}

    def _hole(self) -> core.Hole:
        size = self.size.currentData() or self._followed_size()
        if self.source.object is None or self.target.object is None:
            raise core.HoleError(tr("Mating holes need holes to follow and a second part to go in."))
        return core.hole(self.kind.currentData(), size, **self._options())


def _callouts(plans: list[PlannedMate]) -> str:
    """After the name of its part, if there are several."""
    lines = []
    for part, _, plan in plans:
        name = f"{part.Label}: " if len(plans) > 1 else ""
        # The position tolerance is shared out only once all the parts have their holes.
        lines += [name + core.callout(replace(hole, position_tolerance=None), n) for hole, n in plan.as_cut.items()]
        if plan.missed:
            lines.append(tr("Holes that miss {part}: {count}").format(part=part.Label, count=len(plan.missed)))
    return "\n".join(lines)


def _breakthrough(last: PlannedMate) -> str:
    thinnest = wall_too_thin(last)
    if thinnest is None:
        return ""
    message = tr("The blind holes come through {part}, which is {thickness} thick there. Give less depth.")
    return message.format(part=last.part.Label, thickness=format_quantity(thinnest, LENGTH))


def open_panel() -> None:
    """The Mating Holes command. It needs a hole feature to follow."""
    if hole_features_in(FreeCAD.ActiveDocument):
        MatingPanel().show()
    else:
        macro.show_message(tr("Mating Holes"), tr("Cut holes in one part first. This carries them into the next."))
