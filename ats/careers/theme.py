"""The company's colour, adjusted where text in it or on it would be hard to read."""

Colour = tuple[float, ...]

WHITE, BLACK = (255, 255, 255), (0, 0, 0)
LIGHT_PAGE, DARK_SURFACE = (240, 241, 244), (35, 39, 47)
READABLE = 4.6  # WCAG asks for 4.5, and rounding to whole channels costs a little
NEARLY_READABLE = 3.4


def style_sheet(colour: str) -> str:
    accent = tuple(bytes.fromhex(colour[1:]))
    link = f"light-dark({_readable(accent, LIGHT_PAGE, BLACK)}, {_readable(accent, DARK_SURFACE, WHITE)})"
    # Black on a strong colour is legible but harsh, so such a colour is darkened a little to carry white.
    fill = _readable(accent, WHITE, BLACK) if _contrast(accent, WHITE) > NEARLY_READABLE else colour
    colours = f"--colour: {colour}; --accent: {fill}; --on-accent: {text_colour_on(fill)}; --link: {link};"
    return f":root {{ {colours} }}\n"


def text_colour_on(colour: str) -> str:
    return _hex(max(WHITE, BLACK, key=lambda text: _contrast(text, tuple(bytes.fromhex(colour[1:])))))


def _readable(colour: Colour, background: Colour, towards: Colour) -> str:
    while _contrast(colour, background) < READABLE:
        colour = tuple(0.95 * own + 0.05 * other for own, other in zip(colour, towards, strict=True))
    return _hex(colour)


def _contrast(one: Colour, other: Colour) -> float:
    darker, lighter = sorted([_luminance(one), _luminance(other)])
    return (lighter + 0.05) / (darker + 0.05)


def _luminance(colour: Colour) -> float:
    shares = [channel / 255 for channel in colour]
    red, green, blue = (s / 12.92 if s <= 0.04045 else float(((s + 0.055) / 1.055) ** 2.4) for s in shares)
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue


def _hex(colour: Colour) -> str:
    return "#" + bytes(round(channel) for channel in colour).hex()
