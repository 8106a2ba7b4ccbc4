"""Where the pictures go, and how they are kept small."""

import subprocess
import tempfile
from pathlib import Path

from PIL import Image, ImageChops, ImageOps

PICTURES = Path(__file__).resolve().parents[2] / "docs" / "pictures"


def save(picture: Image.Image, name: str, colours: int = 256) -> None:
    """As a palette PNG."""
    palette = picture.convert("RGB").quantize(colours, Image.Quantize.MAXCOVERAGE, kmeans=2, dither=Image.Dither.NONE)
    palette.save(PICTURES / f"{name}.png", optimize=True)


def from_qt(picture) -> Image.Image:
    """Of a QImage or a QPixmap."""
    return written_by(picture.save)


def written_by(write) -> Image.Image:
    """What `write(path)` saves."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "picture.png")
        write(str(path))
        return Image.open(path).convert("RGB")


def trimmed(picture: Image.Image, margin: int = 0) -> Image.Image:
    """Without the white round it."""
    return ImageOps.expand(picture.crop(ImageChops.invert(picture).getbbox()), margin, "white")


def save_sheet(pdf: Path, name: str, width: int = 1100) -> None:
    """The first sheet of a PDF."""
    command = ["pdftoppm", "-png", "-gray", "-singlefile", "-scale-to", str(2 * width), pdf]
    sheet = written_by(lambda path: subprocess.run([*command, path.removesuffix(".png")], check=True))
    # The paper's own edge prints as a faint line.
    save(trimmed(ImageOps.crop(sheet, 6), 24).reduce(2), name, colours=16)
