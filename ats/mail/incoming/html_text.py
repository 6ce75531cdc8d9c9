"""HTML mail as plain text, which can neither run nor load anything."""

import re
from html import unescape

UNSEEN = {"script", "style", "title", "template"}
PARAGRAPHS = {"p", "h1", "h2", "h3", "h4", "h5", "h6", "table", "ul", "ol", "hr", "pre", "blockquote"}
LINES = {"div", "tr", "li", "dt", "dd", "section", "article", "header", "footer"}
MAX_QUOTE_DEPTH = 5

# No attempt reads past the next `<`. Python's own parser takes quadratic time over broken tags.
_TAG = re.compile(r"""<(/?)([A-Za-z][^\s/<>]*+)((?:"[^"<]{0,2000}+"|[^<>])*+)>|<[!?][^<>]*+>""")
_TARGET = re.compile(r"""(?i)\shref\s{0,9}=\s{0,9}(?:"([^"]*)|'([^']*)|(\S*))""")


def html_to_text(html: str) -> str:
    reader, at, html = _Reader(), 0, _without_comments(html)
    for tag in _TAG.finditer(html):
        reader.handle_data(unescape(html[at : tag.start()]))
        at = tag.end()
        if tag[1]:
            reader.handle_endtag(tag[2].lower())
        elif tag[2]:
            reader.handle_starttag(tag[2].lower(), tag[3])
    reader.handle_data(unescape(html[at:]))
    reader.end_line()
    return re.sub(r"\n{3,}", "\n\n", "\n".join(reader.lines)).strip()


def _without_comments(html: str) -> str:
    """A comment that is never closed is kept as text."""
    *closed, rest = html.split("-->")
    return "".join(each.partition("<!--")[0] if "<!--" in each else f"{each}-->" for each in closed) + rest


class _Reader:
    def __init__(self) -> None:
        self.lines: list[str] = []
        self.pieces: list[str] = []
        self.target = ""
        self.quote_depth = 0
        self.is_hidden = self.is_preformatted = False

    def handle_starttag(self, tag: str, attributes: str) -> None:
        self._handle_tag(tag, is_start=True)
        if tag == "br":
            self.end_line(even_if_empty=True)
        elif tag == "li":
            self.pieces.append("- ")
        elif tag == "a":
            found = _TARGET.search(attributes)
            self.target = unescape("".join(found.groups(""))).strip() if found else ""

    def handle_endtag(self, tag: str) -> None:
        if tag == "a":
            is_shown = self.target.rstrip("/") in "".join(self.pieces[-5:])
            if self.target.lower().startswith(("http://", "https://")) and not is_shown:
                self.pieces.append(f" <{self.target}>")
            self.target = ""
        self._handle_tag(tag, is_start=False)

    def handle_data(self, data: str) -> None:
        if data and not self.is_hidden:
            first, *others = data.split("\n") if self.is_preformatted else [data]
            self.pieces.append(first)
            for line in others:
                self.end_line(even_if_empty=True)
                self.pieces.append(line)

    def end_line(self, even_if_empty: bool = False) -> None:
        line, self.pieces = " ".join("".join(self.pieces).split()), []
        if line or even_if_empty:
            self.lines.append(("> " * min(self.quote_depth, MAX_QUOTE_DEPTH) + line).rstrip())

    def _handle_tag(self, tag: str, *, is_start: bool) -> None:
        if tag in PARAGRAPHS or tag in LINES:
            self.end_line()
        if tag in PARAGRAPHS:
            self.lines.append("")
        if tag in UNSEEN:
            self.is_hidden = is_start
        elif tag == "pre":
            self.is_preformatted = is_start
        elif tag == "blockquote":
            self.quote_depth = max(0, self.quote_depth + (1 if is_start else -1))
        elif tag in ("td", "th"):
            self.pieces.append(" ")
