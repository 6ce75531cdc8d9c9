"""Shrinks a picture and strips its metadata. It runs as a child process, in case the file is hostile."""

import io
import sys

from PIL import Image, ImageOps

MOST_PIXELS = 80_000_000


def shrink(content: bytes, format: str, width: int, height: int, most_bytes: int) -> bytes:
    Image.MAX_IMAGE_PIXELS = MOST_PIXELS // 2  # Pillow refuses from twice this
    opened = Image.open(io.BytesIO(content), formats=["PNG", "JPEG", "WEBP"])
    opened.draft("RGB", (2 * max(width, height),) * 2)
    picture = ImageOps.exif_transpose(opened).convert("RGBA")
    if format != "PNG":
        picture = Image.alpha_composite(Image.new("RGBA", picture.size, "white"), picture).convert("RGB")
    picture.info.clear()
    while True:
        picture.thumbnail((width, height))
        for quality in (80, 65, 50):
            # PNG has no quality setting, so it gets fewer colours instead.
            reduced = picture.quantize(4 * quality - 4) if format == "PNG" and quality < 80 else picture
            saved = io.BytesIO()
            reduced.save(saved, format, quality=quality, optimize=True)
            if saved.tell() <= most_bytes:
                return saved.getvalue()
        width, height = picture.width * 5 // 6 or 1, picture.height * 5 // 6 or 1


if __name__ == "__main__":
    sys.stdout.buffer.write(shrink(sys.stdin.buffer.read(), sys.argv[1], *map(int, sys.argv[2:])))
