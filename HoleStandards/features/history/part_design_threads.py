"""The thread that a Part Design Hole names. FreeCAD does not tell Python its pitch, so that is looked up here."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

from ... import core
from ...core.model import INCH, Thread
from ...core.quantities import settled
from ...core.standards.threads import PIPE_TAPER
from ..document.objects import DocumentObject

INCH_SERIES = ("UNC", "UNF", "UNEF", "NPT", "BSW", "BSF")

# What follows are the sizes that FreeCAD offers beyond the bundled tables, with FreeCAD's figures.
# fmt: off
_METRIC_PITCHES = {"M68": 6}
_THREADS_PER_INCH: dict[str, dict[str, float]] = {
    "UNC": {
        "1-3/4": 5, "2": 4.5, "2-1/4": 4.5, "2-1/2": 4, "2-3/4": 4, "3": 4, "3-1/4": 4, "3-1/2": 4, "3-3/4": 4, "4": 4,
    },
    "UNF": {"1-3/16": 16},
    "UNEF": {"1-9/16": 18, "1-5/8": 18, "1-11/16": 18},
}
# Major diameters. Every large pipe thread of a series has the same pitch.
_NPT_TPI, _BSP_TPI = 8, 11
_NPT_INCHES = {
    "2-1/2": 2.875, "3": 3.5, "3-1/2": 4.0, "4": 4.5, "5": 5.563, "6": 6.625, "8": 8.625, "10": 10.75, "12": 12.75,
}
_BSP_MILLIMETRES = {
    "2-1/4": 65.710, "2-1/2": 75.184, "2-3/4": 81.534, "3": 87.884, "3-1/2": 100.330, "4": 113.030,
    "4-1/2": 125.730, "5": 138.430, "5-1/2": 151.130, "6": 163.830,
}
# Major diameter and pitch.
_TYRE_VALVES = {
    "5V1": (5.334, 0.705), "5V2": (5.370, 1.058), "6V1": (6.160, 0.8), "8V1": (7.798, 0.794), "8V2": (7.938, 1.058),
    "9V1": (9.525, 0.794), "10V1": (9.8, 1.0), "10V2": (10.414, 0.907), "11V1": (11.113, 1.27),
    "12V1": (12.319, 0.977), "13V1": (12.7, 1.27), "13V2": (12.7, 0.794), "15V1": (15.137, 1.0),
    "16V1": (15.875, 0.941), "17V1": (17.137, 1.0), "17V2": (17.463, 1.058), "17V3": (17.463, 1.588),
    "19V1": (19.05, 1.588), "20V1": (20.642, 1.0),
}
# fmt: on


def thread_of(feature: DocumentObject) -> Thread:
    """Without its depth."""
    series, size = feature.ThreadType, feature.ThreadSize.replace(" ", "-")
    thread_class = "" if feature.ThreadClass == "None" else feature.ThreadClass
    thread = _listed(series, size, thread_class, feature.Tapered) or _unlisted(feature)
    if thread.thread_class != thread_class:  # one that we have no limits for
        thread = replace(thread, thread_class=thread_class, minor_limits=None)
    return replace(thread, left_hand=feature.ThreadDirection == "Left")


def _listed(series: str, size: str, thread_class: str, is_tapered: bool) -> Thread | None:
    tpi = _THREADS_PER_INCH.get(series, {}).get(size)
    if series.startswith("ISOMetric"):
        return _bundled(f"{size}x{_METRIC_PITCHES[size]}" if size in _METRIC_PITCHES else size, thread_class)
    if series in ("UNC", "UNF", "UNEF"):
        # The pitch settles the series: what FreeCAD lists as 1 3/16 UNF is a UN thread.
        return _bundled(f'{size}"-{tpi}' if tpi else f"{size} {series}", thread_class)
    if series in ("BSW", "BSF"):
        return _bundled(f"{size} {series}")
    if series == "NPT" and size in _NPT_INCHES:
        return Thread(f"{size}-{_NPT_TPI} NPT", settled(_NPT_INCHES[size] * INCH), INCH / _NPT_TPI, taper=PIPE_TAPER)
    if series == "NPT":
        return _bundled(f"{size} NPT")
    if series == "BSP":
        return _british_pipe(size, is_tapered)
    if series == "ISOTyre" and size.upper() in _TYRE_VALVES:
        return Thread(size.upper(), *_TYRE_VALVES[size.upper()])
    return None


def _british_pipe(size: str, is_tapered: bool) -> Thread | None:
    parallel = _bundled(f"G{size}")
    if parallel is None and size in _BSP_MILLIMETRES:
        parallel = Thread(f"G{size}", _BSP_MILLIMETRES[size], INCH / _BSP_TPI)
    if parallel is None or not is_tapered:
        return parallel
    return _bundled(f"Rc{size}") or Thread(f"Rc{size}", parallel.major, parallel.pitch, taper=PIPE_TAPER)


def _bundled(designation: str, thread_class: str = "") -> Thread | None:
    for given_class in (thread_class or None, None):
        with suppress(core.HoleError):
            return core.thread(designation, given_class)
    return None


def _unlisted(feature: DocumentObject) -> Thread:
    """A size of a later FreeCAD, under FreeCAD's name for it. No callout shows the pitch, which is an estimate."""
    series, size, bore = feature.ThreadType, feature.ThreadSize, feature.Diameter.Value
    major = feature.ThreadDiameter.Value if "ThreadDiameter" in feature.PropertiesList else bore
    # A tap drill is about a pitch under size.
    return Thread(size if series.startswith("ISO") else f"{size} {series}", major, max(major - bore, 0.1))
