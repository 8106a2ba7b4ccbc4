"""Build the zip that unpacks into FreeCAD's Mod folder: python3 scripts/build_zip.py [path of the zip]"""

import sys
import zipfile
from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent
CONTENTS = ("package.xml", "Init.py", "InitGui.py", "LICENSE", "README.md", "HoleStandards", "resources", "docs")


def build(path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name in CONTENTS:
            for file in sorted([PROJECT / name, *(PROJECT / name).rglob("*")]):
                if file.is_file() and "__pycache__" not in file.parts:
                    archive.write(file, Path("HoleStandards", file.relative_to(PROJECT)))


if __name__ == "__main__":
    target = Path(sys.argv[1]) if len(sys.argv) > 1 else PROJECT / "dist" / "HoleStandards.zip"
    build(target)
    print(target)
