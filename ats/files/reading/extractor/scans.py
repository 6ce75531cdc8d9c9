"""Text recognition for scans and photos, which may be turned, skewed and unevenly lit."""

import io
import sys
import time
from collections.abc import Iterable, Iterator
from itertools import pairwise
from pathlib import Path
from typing import Any

from PIL import Image, ImageChops, ImageFilter, ImageOps, ImageSequence

from .document import Document, Line, Unreadable

LONG_SIDE = 2300  # pixels; an A4 page at 200 dpi
MOST_PIXELS, MOST_PAGES = 110_000_000, 10
MOST_SECONDS = 13  # of processor time, after which no further page is begun
SURE, READABLE = 70, 50  # of 100


def read_picture(content: bytes) -> Document:
    Image.MAX_IMAGE_PIXELS = MOST_PIXELS
    try:
        picture = Image.open(io.BytesIO(content))
        if picture.width * picture.height > MOST_PIXELS:
            raise Unreadable("too_big")
        picture.draft("L", (LONG_SIDE, LONG_SIDE))
        frames = ImageSequence.Iterator(picture) if picture.format == "TIFF" else [picture]
        pages = recognise(ImageOps.exif_transpose(each) for each in frames)
        lines = [line for page in pages for line in page]
    except Image.DecompressionBombError as error:
        raise Unreadable("too_big") from error
    except (OSError, SyntaxError, ValueError) as error:
        raise Unreadable("broken") from error
    # Recognition finds a few stray letters even in a portrait.
    if sum(len(word) > 3 for line in lines for word in line.text.split()) < 3:
        raise Unreadable("no_text")
    return Document(lines)


def recognise(pages: Iterable[Image.Image]) -> Iterator[list[Line]]:
    """The lines of as many pages as there is time for. Without the library there are none."""
    try:
        import tesserocr

        folder = next(
            path
            for root in (sys.prefix, "/usr/local", Path.home() / ".local")
            if (path := Path(root, "share/tessdata")).is_dir()
        )
        reader = tesserocr.PyTessBaseAPI(str(folder), "deu+eng")
    except (ImportError, StopIteration, RuntimeError):
        return
    with reader:
        for number, page in enumerate(pages):
            if number >= MOST_PAGES or time.process_time() > MOST_SECONDS:
                return
            straight = _straightened(_evenly_lit(page))
            best_confidence, best_lines = 0.0, list[Line]()
            for angle in (0, 180, 90, 270):
                if best_confidence < SURE and time.process_time() < MOST_SECONDS + 2:
                    confidence, lines = _read(reader, straight.rotate(angle, expand=True))
                    if confidence > best_confidence:
                        best_confidence, best_lines = confidence, lines
            yield best_lines if best_confidence >= READABLE else []


def _evenly_lit(page: Image.Image) -> Image.Image:
    """Remove shadows and the background, so that everything but the ink is white."""
    if page.has_transparency_data:
        page = Image.alpha_composite(Image.new("RGBA", page.size, "white"), page.convert("RGBA"))
    scale = min(LONG_SIDE / max(page.size), 3)
    grey = page.convert("L").resize(
        (round(page.width * scale) or 1, round(page.height * scale) or 1), Image.Resampling.LANCZOS
    )
    paper = grey.reduce(12).filter(ImageFilter.MedianFilter(5)).resize(grey.size, Image.Resampling.BILINEAR)
    return ImageOps.autocontrast(ImageOps.invert(ImageChops.difference(paper, grey)), cutoff=(0.1, 60))


def _straightened(page: Image.Image) -> Image.Image:
    """Lines of text are level at the angle at which dark and light rows alternate most."""
    ink = ImageOps.invert(page.reduce(4))

    def sharpness(angle: float) -> int:
        turned = ink.rotate(angle, Image.Resampling.BILINEAR, expand=True)
        rows = turned.resize((1, turned.height), Image.Resampling.BOX).tobytes()
        return turned.width**2 * sum((below - above) ** 2 for above, below in pairwise(rows))

    rough = max((turn + skew for turn in (0, 90) for skew in sorted(range(-15, 16), key=abs)), key=sharpness)
    angle = max((rough + step / 4 for step in (0, -1, 1, -2, 2)), key=sharpness)
    return page.rotate(angle, Image.Resampling.BICUBIC, expand=True, fillcolor=255)


def _read(reader: Any, page: Image.Image) -> tuple[float, list[Line]]:
    from tesserocr import RIL, iterate_level

    reader.SetImageBytes(page.tobytes(), page.width, page.height, 1, page.width)
    reader.SetSourceResolution(200)
    if not (reader.Recognize(timeout=8000) and reader.GetUTF8Text().strip()):
        return 0, []
    rows = (
        each for each in iterate_level(reader.GetIterator(), RIL.TEXTLINE) if not each.Empty(RIL.TEXTLINE)
    )
    return reader.MeanTextConf(), [
        Line(each.GetUTF8Text(RIL.TEXTLINE)) for each in rows if each.Confidence(RIL.TEXTLINE) > 30
    ]
