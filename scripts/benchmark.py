"""Measures HoleStandards against its speed targets. docs/performance.md describes the method.

scripts/freecad-python scripts/benchmark.py                   every section that needs no window
scripts/freecad-python scripts/benchmark.py growth drawing    just those
scripts/freecad-python --window scripts/benchmark.py          the panel, the threads, and the start with a window
"""

import argparse
import gc
import math
import os
import platform
import random
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from functools import partial
from pathlib import Path

import FreeCAD
import Part
from FreeCAD import Vector
from support.copies import WAYS, in_a_grid
from support.drawings import new_view
from support.parts import circles_sketch, face_toward, padded_body, solid

from HoleStandards import api, core
from HoleStandards.geometry.cut import MAX_HOLES

PROJECT = Path(__file__).resolve().parents[1]


PITCH, THICKNESS = 20, 10
COUNTERSUNK, COUNTERBORED, BLIND = ("flat-head", "M6", {}), ("socket-cap", "M6", {}), ("plain", "5", {"depth": 6})
MODELLED = "tapped", "M6", {"modelled": True}

clock = time.perf_counter
missed = []

# Runs in a FreeCAD that does not have the add-on, and does what FreeCAD would do with it.
START_PROBE = """
import gc, sys, time, FreeCAD
sys.path.insert(0, {project!r})
gc.collect()  # or a sweep of FreeCAD's own objects may fall into the timed span
began = time.{clock}()
for name in ["Init.py", "InitGui.py"][: 1 + FreeCAD.GuiUp]:
    exec(open({project!r} + "/" + name, encoding="utf-8").read())
print("\\ntook", time.{clock}() - began)
"""


def timed(action):
    began = clock()
    result = action()
    return clock() - began, result


def report(what, figure, unit, *, at_least=None, under=None, detail=""):
    target = f"at least {at_least}" if at_least else f"under {under}" if under else ""
    is_met = figure >= at_least if at_least else figure < under if under else True
    verdict = "" if not target else "ok" if is_met else "MISSED"
    print(f"  {what:<52}{figure:>8.{2 if figure < 10 else 1}f} {unit:<3}{target:<14}{verdict:<7}{detail}".rstrip())
    if not is_met:
        missed.append(what)


def report_growth(what, few, many):
    report(what, many / few, "×", under=20, detail=f"{many:.2f} s against {few:.2f} s")


def grid(count):
    """Centres on a plate that is as near square as the count allows, and that plate's two sides."""
    rows = max(rows for rows in range(1, math.isqrt(count) + 1) if count % rows == 0)
    columns = count // rows
    centres = [((column + 0.5) * PITCH, (row + 0.5) * PITCH) for column in range(columns) for row in range(rows)]
    return centres, (columns * PITCH, rows * PITCH)


def in_pairs(centres):
    return [(x, y + (4.5 if index % 2 == 0 else -4.5)) for index, (x, y) in enumerate(centres)]


@contextmanager
def document():
    doc = FreeCAD.newDocument("Benchmark")
    try:
        yield doc
    finally:
        FreeCAD.closeDocument(doc.Name)


def cut(body, face, at, hole=COUNTERSUNK, **arguments):
    kind, size, options = hole
    feature = api.make_holes(body, face, kind, size, at=at, **options, **arguments)
    body.Document.recompute()
    return feature


def cut_built_in(body, sketch, wanted):
    """Part Design's own Hole, set to the sizes of one of ours and otherwise as it comes."""
    feature = body.newObject("PartDesign::Hole", "Hole")
    feature.Diameter = wanted.diameter
    feature.DepthType, feature.Depth = ("Dimension", wanted.depth) if wanted.depth else ("ThroughAll", THICKNESS)
    if wanted.near:
        feature.HoleCutType = wanted.near.kind.title()
        feature.HoleCutDiameter = wanted.near.diameter
        feature.HoleCutDepth = 0 if wanted.near.is_cone else wanted.near.depth
    # Last, because with a profile it would recompute at each of the settings above.
    feature.Profile = sketch
    body.Document.recompute()
    return feature


def flat_plate(doc, sides):
    body = padded_body(doc, *sides, THICKNESS)
    return body, face_toward(body)


def vaulted_plate(doc, sides):
    """The same plate, with a cylindrical underside that rises 3 toward its middle."""
    body, _ = flat_plate(doc, sides)
    vault = body.newObject("PartDesign::SubtractiveCylinder", "Vault")
    vault.Radius, vault.Height = sides[0] ** 2 / 20, sides[1]
    below = Vector(sides[0] / 2, 0, 3 - vault.Radius.Value)
    vault.Placement = FreeCAD.Placement(below, FreeCAD.Rotation(Vector(1, 0, 0), -90))
    doc.recompute()
    return body, face_toward(body)


def hollow_plate(doc, sides, top=5):
    """The same plate with a slot through it, from 3 above its underside to `top`."""
    body, _ = flat_plate(doc, sides)
    slot = body.newObject("PartDesign::SubtractiveBox", "Slot")
    slot.Length, slot.Width, slot.Height = sides[0] - 2, sides[1], top - 3
    slot.Placement.Base = Vector(1, 0, 3)
    doc.recompute()
    return body, face_toward(body)


def cross_drilled_plate(doc, sides):
    """The same plate with a ⌀4 hole running through it under each column of the grid."""
    body, _ = flat_plate(doc, sides)
    centres = [(x + PITCH / 2, 4) for x in range(0, sides[0], PITCH)]
    sketch = circles_sketch(body, centres, 0)
    sketch.Placement = FreeCAD.Placement(Vector(), FreeCAD.Rotation(Vector(1, 0, 0), 90))
    pocket = body.newObject("PartDesign::Pocket", "Pocket")
    pocket.Profile, pocket.Type = sketch, "ThroughAll"
    doc.recompute()
    return body, face_toward(body)


def compare(what, centres, sides, at_least, hole=COUNTERSUNK, stock=flat_plate, runs=3):
    """Both features at the same sketch on the same plate, from their creation to the end of the recompute."""

    wanted = core.hole(hole[0], hole[1], **hole[2])

    def run(is_ours):
        with document() as doc:
            body, face = stock(doc, sides)
            sketch, before = circles_sketch(body, centres, THICKNESS), body.Shape.Volume
            seconds, feature = timed(
                lambda: cut(body, face, sketch, hole) if is_ours else cut_built_in(body, sketch, wanted)
            )
            return seconds, before - feature.Shape.Volume

    # By turns, so that a spell of noise on the machine falls on both.
    pairs = [(run(True), run(False)) for _ in range(101 if len(centres) <= 10 else runs)]
    (ours, volume), (theirs, their_volume) = (statistics.median_low(side) for side in zip(*pairs, strict=True))
    if not math.isclose(volume, their_volume, rel_tol=5e-3):
        raise SystemExit(f"{what}: {volume:.1f} mm³ removed, but the built-in Hole removed {their_volume:.1f}")
    report(what, theirs / ours, "×", at_least=at_least, detail=f"{ours:.3g} s against {theirs:.3g} s")


def growth():
    """From 400 to 4,000 countersunk holes"""

    def run(count):
        centres, sides = grid(count)
        with document() as doc:
            body, face = flat_plate(doc, sides)
            return timed(lambda: cut(body, face, [(x, y, THICKNESS) for x, y in centres]))[0]

    report_growth("time, 4,000 over 400", min(run(400), run(400)), run(4000))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    report("peak memory of all of FreeCAD", peak, "MB", under=1000)


def stitched():
    """Times faster than the built-in Hole"""
    for count, at_least in [(1, 1), (10, 1), (100, 5), (400, 10), (1000, 15)]:
        compare(f"{count:,} countersunk through", *grid(count), at_least)
    compare("400 counterbored through", *grid(400), None, COUNTERBORED)
    compare("400 blind", *grid(400), None, BLIND)
    compare("400 countersunk through two walls", *grid(400), None, stock=hollow_plate)
    compare("400 countersunk, seats breaking into a slot", *grid(400), None, stock=partial(hollow_plate, top=8))


def slots():
    """400 counterbored slots, over 400 counterbored holes"""
    centres, sides = grid(400)

    def run(**options):
        with document() as doc:
            body, face = flat_plate(doc, sides)
            sketch = circles_sketch(body, centres, THICKNESS)
            return timed(lambda: cut(body, face, sketch, COUNTERBORED, **options))[0]

    pairs = [(run(slot_length=12.6, slot_angle=30), run()) for _ in range(5)]
    slotted, plain = map(statistics.median, zip(*pairs, strict=True))
    report("time", slotted / plain, "×", under=3, detail=f"{slotted:.2f} s against {plain:.2f} s")


def boolean():
    """Times faster than the built-in Hole, where holes need the boolean"""
    centres, sides = grid(400)
    compare("400 countersunk, one of them on the edge", [(2, PITCH / 2), *centres[1:]], sides, 10)
    compare("400 countersunk, overlapping in pairs", in_pairs(centres), sides, 2)
    compare("400 countersunk, out through a curved face", centres, sides, 2, stock=vaulted_plate)
    compare("400 countersunk, crossing other holes", centres, sides, 2, stock=cross_drilled_plate)


def scattered():
    """The same, with every hole moved a little at random, so that none is a copy of another"""
    centres, sides = grid(400)
    dice = random.Random(1)

    def moved(points):
        return [(x + dice.uniform(-0.4, 0.4), y + dice.uniform(-0.4, 0.4)) for x, y in points]

    # No target: the time is the kernel's, which does the same work for both features.
    compare("400 scattered, overlapping in pairs", moved(in_pairs(centres)), sides, None, runs=1)
    compare("400 scattered, out through a curved face", moved(centres), sides, None, stock=vaulted_plate, runs=1)
    compare("400 scattered, crossing other holes", moved(centres), sides, None, stock=cross_drilled_plate, runs=1)


def editing():
    """Edits that should cost little"""
    centres, sides = grid(1000)
    with document() as doc:
        body, face = flat_plate(doc, sides)
        first, feature = timed(lambda: cut(body, face, [(x, y, THICKNESS) for x, y in centres]))
        feature.SpotDrill = True
        seconds, _ = timed(doc.recompute)
        report("a shop note switched on, 1,000 holes", seconds, "s", detail=f"cutting them took {first:.2f} s")

    def refuse():
        try:
            cut(body, face, [(index, 0, THICKNESS) for index in range(MAX_HOLES + 1)])
        except core.HoleError:
            return
        raise SystemExit("too many holes were not refused")

    with document() as doc:
        body, face = flat_plate(doc, sides)
        report(f"refusing {MAX_HOLES + 1:,} holes", timed(refuse)[0], "s", under=1)


@contextmanager
def drilled(count):
    centres, sides = grid(count)
    with document() as doc:
        body, face = flat_plate(doc, sides)
        cut(body, face, [(x, y, THICKNESS) for x, y in centres])
        yield body


def drawing():
    """Recognition, callouts and the hole table; TechDraw's own projection is left out"""

    def recognise(count):
        with drilled(count) as body:
            return timed(lambda: api.find_holes(body))[0]

    def run(count):
        with drilled(count) as body:
            finding, holes = timed(lambda: api.find_holes(body))
            assert len(holes) == count
            view = new_view(body, scale=200 / body.Shape.BoundBox.XLength)
            steps = (api.make_callouts, api.make_hole_table)
            return [finding, *(timed(lambda step=step: (step(view), body.Document.recompute()))[0] for step in steps)]

    # Finding a view's faces and tidying its edges take TechDraw minutes at this size, and we use neither.
    techdraw = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/General")
    techdraw.SetBool("HandleFaces", False)
    techdraw.SetInt("ScrubCount", 0)
    few, many = run(100), run(1000)
    detail = "recognition {:.2f} s, callouts {:.2f} s, table {:.2f} s".format(*many)
    report("all three, 1,000 holes", sum(many), "s", under=3, detail=detail)
    # TechDraw takes many minutes to project 4,000 holes, so only recognition is taken that far.
    report_growth("callouts, 1,000 over 100", few[1], many[1])
    report_growth("hole table, 1,000 over 100", few[2], many[2])
    report_growth("recognition, 4,000 over 400", recognise(400), recognise(4000))


def checking():
    """Check Holes"""

    def run():
        with drilled(1000) as body:
            return timed(lambda: api.check_holes(body))[0]

    report("1,000 holes, recognition included", statistics.median(run() for _ in range(3)), "s", under=2)


def copies():
    """40 copies of a plate with 100 holes, over one"""
    centres, sides = grid(100)

    def run(way, count, action):
        with document() as doc:
            body, face = flat_plate(doc, sides)
            cut(body, face, [(x, y, THICKNESS) for x, y in centres])
            objects = way(body, in_a_grid(count, pitch=250))
            gc.collect()
            return timed(lambda: [action(obj) for obj in objects])[0]

    for way in WAYS:
        for action in (api.find_holes, api.check_holes):
            pairs = [(run(way, 1, action), run(way, 40, action)) for _ in range(3)]
            one, many = map(min, zip(*pairs, strict=True))
            what = f"{action.__name__}, {way.__name__.replace('_', ' ')}"
            report(what, many / one, "×", under=5, detail=f"{many:.2f} s against {one:.2f} s")


def parts():
    """Recognising the STEP files in the folder HOLESTANDARDS_PARTS"""
    folder = os.environ.get("HOLESTANDARDS_PARTS")
    if not folder:
        print("  not run: HOLESTANDARDS_PARTS is not set")
    for path in sorted(Path(folder).glob("*.stp")) if folder else ():
        with document() as doc:
            part = solid(doc, Part.read(str(path)))
            seconds, holes = timed(lambda part=part: api.find_holes(part))
            report(path.stem, seconds, "s", under=1, detail=f"{len(holes)} holes")


def start():
    """What the add-on adds to FreeCAD's start"""
    with tempfile.TemporaryDirectory() as profile:
        probe = Path(profile, "probe.py")
        probe.write_text(START_PROBE.format(project=str(PROJECT), clock=clock.__name__), encoding="utf-8")
        command = [PROJECT / "scripts/freecad-python", *["--window"] * FreeCAD.GuiUp, probe]
        environment = {**os.environ, "HOLESTANDARDS_PROFILE": profile}
        outputs = [subprocess.check_output(command, env=environment, encoding="utf-8") for _ in range(3)]
    seconds = min(float(output.rpartition("took")[2].split()[0]) for output in outputs)
    report("with a window" if FreeCAD.GuiUp else "without a window", 1000 * seconds, "ms", under=50)


def panel():
    """The hole panel, editing 100 countersunk holes"""
    import FreeCADGui
    from support import hole_panel, window

    def answer(size):
        window.type_text(opened.hole_form.sizes.lineEdit(), size)
        while opened.is_behind:
            window.pump(0.001)
        FreeCADGui.updateGui()
        assert body.Tip.Size == size

    with drilled(100) as body:
        hole_panel.look()
        opened = hole_panel.edit(body.Tip)
        seconds = []
        for size in ("M5", "M4", "M8", "M3", "M6"):
            window.pump(1.5)
            seconds.append(timed(lambda size=size: answer(size))[0])
        opened.reject()
    report("from a new size to the new solid on screen", 1000 * statistics.median(seconds), "ms", under=400)


def helices():
    """M6 through 10 mm with its helix, beside the built-in Hole's modelled thread"""

    def run(centres, sides, is_ours):
        with document() as doc:
            body, face = flat_plate(doc, sides)
            sketch, before = circles_sketch(body, centres, THICKNESS), body.Shape.Volume
            seconds, feature = timed(lambda: cut(body, face, sketch, MODELLED) if is_ours else built_in(body, sketch))
            return seconds, before - feature.Shape.Volume

    def built_in(body, sketch):
        feature = body.newObject("PartDesign::Hole", "Hole")
        feature.ThreadType = "ISOMetricProfile"
        sizes = feature.getEnumerationsOfProperty("ThreadSize")
        feature.ThreadSize = next(size for size in sizes if size.split("x")[0] == "M6")
        feature.DepthType, feature.Depth, feature.Threaded, feature.ModelThread = "Dimension", 12, True, True
        feature.Profile = sketch
        body.Document.recompute()
        return feature

    for count, at_least in ((1, 4), (16, 15)):
        pairs = [(run(*grid(count), True), run(*grid(count), False)) for _ in range(3)]
        (ours, volume), (theirs, their_volume) = (statistics.median_low(side) for side in zip(*pairs, strict=True))
        detail = f"{ours:.3g} s against {theirs:.3g} s; {volume:.0f} and {their_volume:.0f} mm³"
        report(f"{count} modelled", theirs / ours, "×", at_least=at_least, detail=detail)


def threads():
    """From an edit to the picture, with the lines of 1,000 tapped holes and without"""
    import FreeCADGui

    from HoleStandards.features.operations.shown_threads import SHOW_THREADS

    def edit(size):
        api.edit_holes(feature, size=size)
        doc.recompute()
        view.redraw()
        FreeCADGui.updateGui()

    with document() as doc:
        centres, sides = grid(1000)
        body, face = flat_plate(doc, sides)
        feature = cut(body, face, [Vector(x, y, THICKNESS) for x, y in centres], ("tapped", "M6", {}))
        view = FreeCADGui.getDocument(doc.Name).activeView()
        view.fitAll()
        seconds = {True: [], False: []}
        for is_shown in (True, False) * 3:
            SHOW_THREADS.set(is_shown)
            edit("M5")
            seconds[is_shown].append(timed(lambda: edit("M6"))[0])
        SHOW_THREADS.set(True)
    shown, hidden = (statistics.median(seconds[is_shown]) for is_shown in (True, False))
    detail = f"{shown:.2f} s against {hidden:.2f} s"
    report("what the lines add", 100 * (shown / hidden - 1), "%", under=25, detail=detail)


def main():
    global clock
    # Growth comes first: peak memory never falls again once the built-in Hole has raised it.
    headless = [growth, stitched, slots, helices, boolean, scattered, editing, drawing, checking, copies, parts, start]
    sections = {section.__name__: section for section in ([start, panel, threads] if FreeCAD.GuiUp else headless)}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("sections", nargs="*", help=f"any of: {', '.join(sections)}")
    parser.add_argument("--cpu", action="store_true", help="count processor time, which a busy machine upsets less")
    arguments = parser.parse_args()
    if unknown := set(arguments.sections) - set(sections):
        parser.error(f"no section {', '.join(sorted(unknown))} here; there are: {', '.join(sections)}")
    clock = time.process_time if arguments.cpu else time.perf_counter

    version = ".".join(FreeCAD.Version()[:3])
    print(f"FreeCAD {version}, Open CASCADE {Part.OCC_VERSION}, {platform.machine()}, {os.cpu_count()} cores")
    with drilled(1):  # loads the modules and tables, which the first case should not pay for
        pass
    for name in arguments.sections or sections:
        print(f"\n{name}: {sections[name].__doc__}")
        sections[name]()
    print(f"\nMissed: {'; '.join(missed)}" if missed else "\nEvery target that was measured is met.")
    return bool(missed)


if __name__ == "__main__":
    sys.exit(int(main()))
