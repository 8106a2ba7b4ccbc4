"""The tasks of docs/tasks, step by step. The tests check what they lead to, and scripts/pictures.py pictures them."""

from pathlib import Path

from HoleStandards.features.document.preferences import parameters

FOLDER = Path(__file__).resolve().parents[2] / "docs" / "tasks"


def page_of(task):
    return FOLDER / f"{task.__name__.replace('_', '-')}.md"


def forget_choices():
    """Each task is written for the first use of the add-on."""
    for name in parameters().GetStrings():
        if name == "LastHoles" or name.startswith("Drawing"):
            parameters().RemString(name)


def _new_body(user, primitive, first_field, *sizes):
    user.press("Ctrl+N")
    user.workbench("Part Design")
    for figures in sizes:
        user.menu(f"Part Design > Additive Primitive > {primitive}", "Create an additive primitive")
        user.set(first_field, *figures)
        user.click("OK")
    user.press("0", "V", "F")


def _in_the_middle(user):
    user.click("Position")
    user.choose("Place by", "Centre of the face")


def _export_pdf(user, name):
    user.menu("Holes > Export PDF")
    user.save_as(name)


def bracket(user):
    _new_body(user, "Additive Box", "Length", ("60", "80", "8"), ("8", "80", "50"))
    user.workbench("HoleStandards")

    user.click_part(47, 14, 8)
    user.menu("Holes > Countersunk Hole")
    user.type("M6")
    user.click("Position")
    user.choose("Place by", "Distances from two edges")
    user.click_part(47, 66, 8)
    for row in (0, 1):
        user.set_cells("From edge A", row, "12", "12")
        user.press("Enter")
    user.look("bracket-panel")
    user.click("OK")

    user.click_part(8, 25, 35)
    user.menu("Holes > Standard Hole")
    user.click("Clearance")
    user.type("M8")
    user.set("Slot length", "40")
    _in_the_middle(user)
    user.click("OK")
    user.look("bracket-part")

    user.menu("Holes > Hole Drawing")
    user.click("OK")

    user.click("Unnamed")
    user.click_part(44.5, 15.5, 6.65, times=2)
    user.set("Size", "M5")
    user.click("OK")
    user.click("Body holes")
    _export_pdf(user, "bracket")


def flange(user):
    _new_body(user, "Additive Cylinder", "Radius", ("60", "14"), ("32", "26"))
    user.clicks = 0
    user.workbench("HoleStandards")

    user.click_part(12, 6, 26)
    user.click("Standard Hole")
    user.click("Fit")
    user.choose("Kind", "Plain")
    user.set("Size", "30", "H7")
    _in_the_middle(user)
    user.click("OK")

    user.click_part(0, -48, 14)
    user.click("Counterbored Hole")
    user.type("M8")
    user.click("Position")
    user.click("Bolt circle")
    user.type_in_turn("96", "6")
    user.look("flange-panel")
    user.press("Enter")

    user.click_part(0, -25, 26)
    user.click("Tapped Hole")
    user.type("M6")
    user.click("Position")
    user.click("Bolt circle")
    user.type_in_turn("50", "4", "45")
    user.press("Enter")
    user.look("flange-part")

    user.click("Hole Drawing")
    user.press("Enter")
    user.click("Export PDF")
    user.save_as("flange")


def enclosure(user):
    _new_body(user, "Additive Box", "Length", ("70", "70", "28"))
    user.workbench("HoleStandards")

    user.click_part(30, 22, 28)
    user.menu("Holes > Standard Hole")
    user.click("Fit")
    user.choose("Kind", "Plain")
    user.set("Size", "62")
    user.choose("End", "Blind")
    user.set("Depth", "20")
    _in_the_middle(user)
    user.click("Options")
    user.click("End")
    user.click("Flat bottom")
    user.click("OK")

    user.click_part(8, 8, 28)
    user.menu("Holes > Standard Hole")
    user.click("Insert")
    user.choose("Kind", "Heat-set insert")
    user.set("Size", "M3")
    user.click("Position")
    user.choose("Place by", "Grid")
    user.set("First X, Y, Z", "7", "7", "28")
    user.set("Columns, pitch", "2", "56", "2", "56")
    user.click("OK")

    user.click_part(25, 0, 12)
    user.menu("Holes > Standard Hole")
    user.click("Clearance")
    user.type("M6")
    user.choose("End", "Up to next")
    _in_the_middle(user)
    user.click("Options")
    user.click("Printing")
    user.click("Teardrop")
    user.look("enclosure-panel")
    user.click("OK")

    user.press("5")
    user.click_part(28, 25, 0)
    user.menu("Holes > Tapped Hole")
    user.type("M8")
    _in_the_middle(user)
    user.click("Options")
    user.click("Thread")
    user.click("Model the helix")
    user.set("Thread clearance", "0.3")
    user.click("OK")
    user.press("0")
    user.look("enclosure-part")


def step_file(user):
    user.open_file("motor-mount.step", FOLDER / "motor-mount.step")
    user.workbench("HoleStandards")
    user.menu("Holes > Hole Drawing")
    user.click("2 × ⌀4.2 mm, 14 mm deep")
    user.look("step-file-panel")
    user.choose("Style", "ISO")
    user.click("OK")
    _export_pdf(user, "motor-mount")


ALL = bracket, flange, enclosure, step_file
