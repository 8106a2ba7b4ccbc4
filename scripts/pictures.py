"""Makes the manual's pictures from the real product. They are meant for FreeCAD 1.1, and need Pillow and pdftoppm.

scripts/freecad-python --window scripts/pictures.py [name ...]

A name is that of a task, of a function in picturing/scenes.py or of a sheet in picturing/examples.py.
Without one, all are made.
"""

import os
import sys
import tempfile
from functools import partial
from pathlib import Path

import FreeCAD
import FreeCADGui
from picturing import examples, files, gallery, motor_mount, scenes, views
from support import pages, tasks, window
from support.newcomer import Newcomer


def look(name: str) -> None:
    """Take the picture that a task shows at this step."""
    if name.endswith("-panel"):
        files.save(views.whole_window(), name)
        return
    (body,) = FreeCAD.ActiveDocument.findObjects("PartDesign::Body")
    views.bolder_edges(body.Tip)
    files.save(files.trimmed(views.solid(520, 460, 40, 48 if name == "enclosure-part" else 33), 12), name, colours=128)


def follow(task, folder: Path) -> None:
    if task is tasks.step_file:
        motor_mount.write(tasks.FOLDER / "motor-mount.step")
    os.environ["HOME"] = str(folder)  # where Export PDF starts
    window.main_window().activateWindow()
    task(Newcomer(look))
    for pdf in folder.glob("*.pdf"):
        files.save_sheet(pdf, f"{pdf.stem}-sheet")


def main(names: list[str]) -> None:
    jobs = {task.__name__: partial(follow, task) for task in tasks.ALL} | {
        scene.__name__: scene for scene in scenes.ALL
    }
    jobs |= {name: lambda _, name=name: gallery.save(name, examples.SHEETS[name]) for name in examples.SHEETS}
    if unknown := set(names) - set(jobs):
        sys.exit(f"There is no picture {', '.join(unknown)}. The names are: {', '.join(jobs)}.")
    views.plain_background()
    FreeCADGui.activateWorkbench("HoleStandardsWorkbench")
    window.main_window().setGeometry(0, 0, 1600, 1000)
    window.pump(1)
    for name in names or jobs:
        tasks.forget_choices()
        with tempfile.TemporaryDirectory() as folder:
            jobs[name](Path(folder))
        pages.close_pages()
        for document in FreeCAD.listDocuments():
            FreeCAD.closeDocument(document)


if __name__ == "__main__":
    main(sys.argv[1:])
