"""A program that makes a picture small and bare of metadata. A hostile file can crash only this process."""

import io
import sys

MOST_PIXELS = 80_000_000


def shrink(content: bytes, format: str, width: int, height: int, most_bytes: int) -> bytes:
    from PIL import Image, ImageOps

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
            is_coarse = format == "PNG" and quality < 80
            (picture.quantize(4 * quality - 4) if is_coarse else picture).save(
                saved := io.BytesIO(), format, quality=quality, optimize=True
            )
            if saved.tell() <= most_bytes:
                return saved.getvalue()
        width, height = picture.width * 5 // 6 or 1, picture.height * 5 // 6 or 1


if __name__ == "__main__":
    sys.stdout.buffer.write(shrink(sys.stdin.buffer.read(), sys.argv[1], *map(int, sys.argv[2:])))
