"""Keeps what refers to a plain solid on its current result as hole features come and go. A body does this itself."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from ..document.objects import DocumentObject, type_of
from ..document.parts import HOLES, PLAIN_SOLID, is_body_feature
from ..history.marking import THREAD_MARK

_VIEWS = ("TechDraw::DrawViewPart", "TechDraw::DrawViewCollection")
_is_previewing = False


@contextmanager
def previewing() -> Iterator[None]:
    """Features that are made within this will be removed again, so no view is turned to them."""
    global _is_previewing
    before, _is_previewing = _is_previewing, True
    try:
        yield
    finally:
        _is_previewing = before


def take_over(feature: DocumentObject) -> None:
    """A new feature is the part now: it joins its stock's group, and the views of the stock show it instead."""
    stock = feature.Target
    group = stock.getParentGroup() or stock.getParentGeoFeatureGroup()
    if group is not None:
        group.addObject(feature)
    for user in () if _is_previewing else _users(stock):
        _show_instead(user, stock, feature)


def hand_back(feature: DocumentObject) -> None:
    """A feature is about to be deleted: whatever was built on it, drawn of it or marked on it passes to its stock."""
    stock = None if is_body_feature(feature) else getattr(feature, "Target", None)
    if stock is None:
        return
    for user in _users(feature):
        if _is_built_on(user, feature):
            user.Target = stock
            if type_of(user) == HOLES and not feature.Placement.isIdentity():
                user.Placement = user.Placement.multiply(feature.Placement)  # so that the part stays where it is
        elif user.isDerivedFrom("App::Link") and user.LinkedObject is feature:
            user.LinkedObject = stock
        else:
            _show_instead(user, feature, stock)
    if feature.Visibility:
        stock.Visibility = True


def _is_built_on(user: DocumentObject, feature: DocumentObject) -> bool:
    return type_of(user) in (HOLES, THREAD_MARK) and getattr(user, "Target", None) is feature


def _users(obj: DocumentObject) -> list[DocumentObject]:
    return list({user.FullName: user for user in obj.InList}.values())


def _show_instead(view: DocumentObject, old: DocumentObject, new: DocumentObject) -> None:
    if type_of(view) == PLAIN_SOLID:
        view.Source = new
    if not any(map(view.isDerivedFrom, _VIEWS)):
        return
    for name in ("Source", "XSource"):
        sources = getattr(view, name)
        if old in sources:
            setattr(view, name, [new if each is old else each for each in sources if each is not new])
