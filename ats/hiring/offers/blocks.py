"""Markdown as plain data, from which both the page and the PDF are set.

Variables are filled in after parsing, so no value can turn into markup.
"""

from collections import Counter
from collections.abc import Iterator
from typing import Any, cast

from markdown_it.token import Token

from ats.core.text import markdown_parser
from ats.hiring.variables import Variables, fill

Block = dict[str, Any]
Run = dict[str, Any]  # a stretch of text in one style


def parse_blocks(markdown: str, values: Variables) -> list[Block]:
    """Each block has a `kind`, and holds `runs` of text or further `blocks`."""
    path: list[Block] = [{"blocks": []}]
    for token in markdown_parser().parse(markdown):
        if token.nesting < 0:
            path.pop()
        elif token.type == "inline":
            path[-1]["runs"] = list(_runs(token, values))
        else:
            block = _block(token, values)
            path[-1]["blocks"].append(block)
            if token.nesting > 0:
                path.append(block)
    return cast(list[Block], path[0]["blocks"])


def _block(token: Token, values: Variables) -> Block:
    if token.type == "fence":
        return {"kind": "paragraph", "runs": [_run(fill(token.content.rstrip(), values), code=True)]}
    block = {"kind": token.type.removesuffix("_open"), "blocks": [], "runs": []}
    return block | {"start": token.attrs.get("start", 1)} if token.tag == "ol" else block


def _runs(inline: Token, values: Variables) -> Iterator[Run]:
    depth: Counter[str] = Counter()
    href = None
    for token in inline.children or ():
        if token.nesting:
            depth[token.tag] += token.nesting
            href = token.attrs.get("href") if token.tag == "a" else href
        elif text := "\n" if token.tag == "br" else fill(token.content, values):
            is_code = token.tag == "code"
            yield _run(text, bold=depth["strong"] > 0, italic=depth["em"] > 0, code=is_code, href=href)


def _run(text: str, **style: object) -> Run:
    return {"text": text, "bold": False, "italic": False, "code": False, "href": None, **style}
