"""Check Drawing: the holes that a part's pages leave out, fail to locate or count twice."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator

from ..core import describe
from ..core.checks.findings import ERROR, WARNING, Finding, Wording
from ..core.i18n import noop, tr
from ..core.vocabulary import Severity
from ..features.document.objects import DocumentObject, type_of
from ..paper.primitives import Box, add
from .cautions import flagged
from .counting import holes_of, is_orphaned
from .coverage import Coverage, read_coverage
from .follow import annotations_on
from .listing import listed_by, looked_into
from .page.contents import position_of
from .page.hand_made import called_out_by_hand, datum_symbols_on, located_by_hand
from .page.sheet_set import notes_of, part_views_on, parts_in, related_pages, sheets_of
from .page.sheet_units import units_of_sheet
from .types import CALLOUT, HOLE_TABLE, TABLE_CONTINUATION
from .view.navigation import attached_to, checked_page, is_shown, page_of, pages_of, sources_of
from .view.sources import source_placement
from .view.surveys import open_slots_in, unfollowed_in
from .view.view_holes import CUT_OPEN, SourceHole, ViewHoles, holes_in_view

_MOST_PLACES = 3

_IN_NO_VIEW = noop(
    "{holes} at {places}: in no view, so not called out. Add a view that looks into it, or run Update Drawing."
)
_NOT_CALLED_OUT = noop("{holes} at {places}: no callout or table row. Run Hole Callout or Update Drawing.")
_NOT_LOCATED = noop(
    "{holes} at {places}: no dimension or table gives the position. Run Locate Holes or Update Drawing."
)
_TWICE = noop("{holes} at {places}: described more than once, by {by}. Delete all but one.")
_NO_DATUMS = noop(
    "{holes} at {places}: the position frame names no datum. Run Locate Holes, or set them in Callout Options."
)
_NO_SYMBOL = noop(
    "{holes} at {places}: no symbol shows datum {by} of the position frame. Run Locate Holes, or add one."
)


def check_drawing(page: DocumentObject) -> list[Finding]:
    """What would mislead a shop about the holes of the parts on a page. All pages that show a part count together."""
    findings = _orphans(checked_page(page))
    for check in _checks(page):
        findings += [*check.not_called_out(), *check.not_located(), *check.counted_twice(), *check.datums()]
        findings += check.open_slots() + check.lost_threads()
    return findings + [finding for sheet in sheets_of(page) for finding in _off_the_sheet(sheet)]


def describes_every_hole(page: DocumentObject) -> bool:
    """The quick part of the check: whether each hole has its callout or row, and each callout its holes."""
    return not _orphans(page) and not any(check.not_called_out() for check in _checks(page))


def _views_of(page: DocumentObject) -> list[DocumentObject]:
    """Those on it, and those that its tables list. A sheet whose views are gone goes by the rest of its drawing."""
    listed = [obj.Proxy.view(obj) for obj in annotations_on(page) if type_of(obj) in (HOLE_TABLE, TABLE_CONTINUATION)]
    return [*part_views_on([page]), *filter(None, listed)] or part_views_on(sheets_of(page))


def _checks(page: DocumentObject) -> Iterator[_PartCheck]:
    """One for each part on the page."""
    views = part_views_on(related_pages(page))
    shown = list(filter(is_shown, views))
    done: set[str] = set()
    for view in _views_of(page):
        if parts := parts_in(view) - done:
            done |= parts
            coverage = read_coverage([other for other in shown if parts & parts_in(other)] or [view], only_visible=True)
            if coverage is not None:
                yield _PartCheck(coverage, page, view)


def holes_in_no_view(views: list[DocumentObject]) -> tuple[int, int]:
    """How many holes of these views' parts no view on the related pages shows or counts, and how many there are."""
    parts = set().union(*map(parts_in, views))
    related = [view for view in part_views_on(related_pages(page_of(views[0]))) if parts & parts_in(view)]
    every: set[object] = set()
    shown: set[object] = set()
    for view in related:
        if in_view := holes_in_view(view):
            counted = [index for callout in attached_to(view, CALLOUT) for index in holes_of(callout)]
            every.update(found.place for found in in_view.found)
            shown.update(in_view.found[index].place for index in (*_shown(in_view), *counted))
    return len(every - shown), len(every)


def _shown(in_view: ViewHoles) -> list[int]:
    """A hole that is only glimpsed in a picture is in no view."""
    return [*looked_into(in_view), *(index for index, as_seen in in_view.visible.items() if as_seen.how == CUT_OPEN)]


def _off_the_sheet(page: DocumentObject) -> list[Finding]:
    """What Hole Drawing placed may have grown past the edge of the paper, where it is not printed."""
    if notes_of(page) is None or page.Template is None:
        return []
    paper = Box(0.0, 0.0, page.Template.Width.Value, page.Template.Height.Value)
    message = tr("{name} runs off the sheet. Drag it back, run Update Drawing, or make a new Hole Drawing.")
    findings = []
    for obj in annotations_on(page):
        box = Box.around(add(position_of(obj), (obj.Grip.x, obj.Grip.y), -1), *(obj.Footprint or (0, 0))[:2])
        if obj.Visibility and box.width > 1 and not paper.encloses(box):
            name = flagged(obj.Label, False)
            findings.append(Finding("off-sheet", message.format(name=name), severity=WARNING, features=(obj.Name,)))
    return findings


def _orphans(page: DocumentObject) -> list[Finding]:
    views = part_views_on(related_pages(page))
    parts = set().union(*map(parts_in, _views_of(page)))
    message = tr("{callout} points at no hole that its view shows. Delete it, or run Update Drawing.")
    return [
        Finding(
            "orphaned",
            message.format(callout=flagged(callout.Label, False)),
            severity=ERROR,
            features=(callout.Name,),
        )
        for view in views
        if parts & parts_in(view)
        for callout in attached_to(view, CALLOUT)
        if callout.Visibility and is_orphaned(callout)
    ]


class _PartCheck:
    def __init__(self, coverage: Coverage, page: DocumentObject, view: DocumentObject) -> None:
        self._coverage = coverage
        self._wording = Wording(units_of_sheet(page))
        self._holes: dict[object, SourceHole] = {}
        own = holes_in_view(view)
        self._sources = {source.Name: source for source in sources_of(view)}
        if own:
            for found in own.found:
                self._holes.setdefault(found.place, found)
        self._described = self._describers()
        self._seen = {each.in_view.found[index].place for each in coverage.showings for index in _shown(each.in_view)}

    def not_called_out(self) -> list[Finding]:
        missing = set(self._holes) - set(self._described)
        in_no_view = self._report("not-called-out", ERROR, _IN_NO_VIEW, missing - self._seen)
        return in_no_view + self._report("not-called-out", ERROR, _NOT_CALLED_OUT, missing & self._seen)

    def not_located(self) -> list[Finding]:
        """A hole that is in no view has been reported already."""
        unlocated = self._coverage.sharing.unlocated - located_by_hand(self._coverage)
        return self._report("not-located", ERROR, _NOT_LOCATED, unlocated & {*self._seen, *self._described})

    def counted_twice(self) -> list[Finding]:
        repeats = defaultdict(list)
        for place, describers in self._described.items():
            if len(describers) > 1:
                repeats[", ".join(flagged(label, False) for label in describers)].append(place)
        reports = (self._report("counted-twice", WARNING, _TWICE, places, by) for by, places in repeats.items())
        return [finding for report in reports for finding in report]

    def open_slots(self) -> list[Finding]:
        """No callout can describe them."""
        message = tr("{holes} at {places}: it is open at one end, so it has no callout. Dimension it by hand.")
        findings = []
        for source in self._sources.values():
            for slot in open_slots_in(source):
                text = message.format(holes=describe(slot.hole), places=self._wording.point(slot.position))
                findings.append(Finding("not-called-out", text, position=slot.position, features=(slot.feature,)))
        return findings

    def lost_threads(self) -> list[Finding]:
        """A hole whose thread may not have come through a feature is printed as a plain one."""
        return [
            Finding("thread-not-followed", lost.message, position=lost.position, features=(lost.feature,))
            for source in self._sources.values()
            for lost in unfollowed_in(source)
        ]

    def _describers(self) -> dict[object, list[str]]:
        """For each hole, the labels of all that describes it."""
        describers = defaultdict(list)
        for view, showing in zip(self._coverage.views, self._coverage.showings, strict=True):
            for obj in attached_to(view, CALLOUT, HOLE_TABLE):
                holes = listed_by(obj) if hasattr(obj, "Listing") else holes_of(obj)
                if not obj.Visibility:
                    continue
                for index in holes:
                    if index in showing.called_out or index in showing.tabled:
                        describers[showing.in_view.found[index].place].append(obj.Label)
        for view, showing in zip(self._coverage.views, self._coverage.showings, strict=True):
            for index in called_out_by_hand(view, showing.in_view):
                describers.setdefault(showing.in_view.found[index].place, [view.Label])
        return dict(describers)

    def datums(self) -> list[Finding]:
        showings = self._coverage.showings
        symbols = {order.text for showing in showings for order in showing.orders if order.role == "Datum"}
        lacking = defaultdict(list)
        frames = [
            (showing.in_view.found[index].place, datums)
            for showing in showings
            for index, datums in showing.frames.items()
        ]
        if frames:
            symbols |= datum_symbols_on(pages_of(self._coverage.views))
        for place, datums in frames:
            # A datum may be a pair, as A-B, or carry a modifier.
            letters = [letter for datum in datums for letter in datum.replace("Ⓜ", "").replace("Ⓛ", "").split("-")]
            missing = [letter for letter in letters if letter not in symbols]
            if missing or not datums:
                lacking[", ".join(missing)].append(place)
        return [
            finding
            for letters, places in lacking.items()
            for finding in self._report("no-datum", WARNING, _NO_SYMBOL if letters else _NO_DATUMS, places, letters)
        ]

    def _report(
        self, code: str, severity: Severity, text: str, places: Iterable[object], by: str = ""
    ) -> list[Finding]:
        """One finding for each kind of hole among these."""
        wanted, alike = set(places), defaultdict(list)
        for place, found in self._holes.items():
            if place in wanted:
                alike[found.spot.likeness].append(found)
        findings = []
        for group in alike.values():
            points = [
                source_placement(self._sources[found.source]).inverse().multVec(found.placed.position)
                for found in group
            ]
            places_text = ", ".join(map(self._wording.point, points[:_MOST_PLACES]))
            if len(points) > _MOST_PLACES:
                places_text += ", …"
            message = tr(text).format(holes=describe(group[0].placed.hole, len(group)), places=places_text, by=by)
            faces = tuple(name for found in group if found.source == group[0].source for name in found.placed.faces)
            features = tuple(dict.fromkeys(found.placed.feature for found in group if found.placed.feature))
            findings.append(Finding(code, message, float(len(group)), None, points[0], faces, severity, features))
        return findings
