"""Small things done to text."""

import re
import unicodedata
from functools import cache

from markdown_it import MarkdownIt
from markupsafe import Markup

# Letters that Unicode does not take apart into a base and an accent.
_STROKED = {"ł": "l", "ø": "o", "đ": "d", "ð": "d", "ı": "i", "æ": "ae", "œ": "oe", "þ": "th"}
_BULLET = re.compile(r"^\s*(?:[•·▪◦●\uf0b7]|(?:[-–*+]|\d{1,2}[.)])\s)")
_ACCENTS = re.compile("[\u0300-\u036f]")


def fold(text: str) -> str:
    """`text` without case and accents, for sorting and matching: `Größe` becomes `grosse`."""
    if text.isascii():
        return text.lower()
    bare = _ACCENTS.sub("", unicodedata.normalize("NFKD", text)).casefold()
    for letter, plain in _STROKED.items():  # many times as fast as str.translate
        bare = bare.replace(letter, plain)
    return unicodedata.normalize("NFC", bare)


def spell_out_umlauts(text: str) -> str:
    return unicodedata.normalize("NFC", text).lower().replace("ä", "ae").replace("ö", "oe").replace("ü", "ue")


def one_line(text: str) -> str:
    return " ".join(text.split())


def shorten(text: str, length: int) -> str:
    return text if len(text) <= length else text[: length - 1].rstrip() + "…"


def list_items(text: str | None) -> list[str]:
    """The lines of a list, without whichever bullets or numbers they were typed or pasted with."""
    items = (_BULLET.sub("", line).strip() for line in (text or "").splitlines())
    return [item for item in items if item]


def inline_markdown(text: str) -> Markup:
    return Markup(markdown_parser().renderInline(text))


@cache
def markdown_parser() -> MarkdownIt:
    """No raw HTML and no images: users' text stays text, and a page loads nothing from elsewhere."""
    return MarkdownIt("commonmark", {"html": False, "breaks": True}).disable(["image", "code"])


def markdown(text: str | None, top_heading: int = 3) -> Markup:
    parser = markdown_parser()
    tokens = parser.parse(text or "")
    for token in tokens:
        # The page has its own outline, which headings in the text continue.
        if token.type.startswith("heading"):
            token.tag = f"h{top_heading}"
    return Markup(parser.renderer.render(tokens, parser.options, {}))


def without_reply_marks(subject: str | None) -> str:
    return re.sub(r"(?i)^((re|aw|antw|sv):\s*)+", "", one_line(subject or ""))
