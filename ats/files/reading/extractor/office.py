"""DOCX and ODT: both are XML in a ZIP archive, and both call a paragraph `p`."""

import io
import re
import zlib
from collections.abc import Iterator
from xml.etree.ElementTree import Element, ParseError
from zipfile import BadZipFile, ZipFile

from defusedxml.ElementTree import fromstring

from .document import Document, Line, Unreadable
from .unseen import tag_of, take_unseen

MAX_UNPACKED = 30 * 2**20
# Deleted and hidden text, comments, field codes, and the second copy that Word keeps of each text box.
SKIPPED = {
    "del",
    "moveFrom",
    "tracked-changes",
    "annotation",
    "instrText",
    "Fallback",
    "pPr",
    "desc",
    "title",
}
SPACING = {
    "tab": "\t",
    "ptab": "\t",
    "br": "\n",
    "cr": "\n",
    "line-break": "\n",
    "s": " ",
    "noBreakHyphen": "-",
}
PARAGRAPHS, ROWS = {"p", "h"}, {"tr", "table-row"}

Sizes = dict[str, float]


def read_office(content: bytes) -> Document:
    try:
        with ZipFile(io.BytesIO(content)) as archive:
            return _read(archive)
    except (BadZipFile, ParseError, zlib.error, EOFError, ValueError, RecursionError) as error:
        raise Unreadable("broken") from error


def _read(archive: ZipFile) -> Document:
    entries = archive.infolist()
    if sum(each.file_size for each in entries if each.filename.endswith((".xml", ".rels"))) > MAX_UNPACKED:
        raise Unreadable("too_big")
    if any(each.flag_bits & 1 for each in entries) or any(
        b"encryption-data" in part for part in _parts(archive, "META-INF/manifest.xml")
    ):
        raise Unreadable("locked")

    def trees(*patterns: str) -> list[Element]:
        return [fromstring(part) for pattern in patterns for part in _parts(archive, pattern)]

    if body := trees(r"word/document\d*\.xml"):
        roots = [*trees(r"word/header\d*\.xml"), *body, *trees(r"word/foot(er\d*|notes)\.xml")]
        styles, linking = trees(r"word/styles\.xml"), trees(r"word/_rels/.*\.rels")
    elif any(b"opendocument.text" in part for part in _parts(archive, "mimetype")):
        roots = styles = linking = trees(r"styles\.xml", r"content\.xml")
    else:
        raise Unreadable("unsupported")
    sizes, unseen = _style_sizes(styles), take_unseen(roots, styles)
    lines = [line for root in roots for line in _lines(root, sizes)]
    pictures = [
        each for each in entries if re.search(r"(media|Pictures)/.*\.(jpe?g|png|tiff?)$", each.filename)
    ]
    if pictures and not any(line.text for line in lines):  # a scan that was pasted into a document
        from .scans import read_picture

        with archive.open(max(pictures, key=lambda each: each.file_size)) as picture:
            return read_picture(picture.read(MAX_UNPACKED))
    links = (
        _attribute(each, "Target") or _attribute(each, "href") for root in linking for each in root.iter()
    )
    return Document(lines, list(filter(None, links)), unseen=unseen)


def _parts(archive: ZipFile, pattern: str) -> Iterator[bytes]:
    for name in sorted(archive.namelist()):
        if re.fullmatch(pattern, name):
            with archive.open(name) as part:
                yield part.read(MAX_UNPACKED)


def _lines(element: Element, sizes: Sizes) -> Iterator[Line]:
    tag = tag_of(element)
    if tag in PARAGRAPHS:
        boxes: list[Element] = []
        text, size = "".join(_pieces(element, boxes)), _size(element, sizes)
        yield from (Line(line, size) for line in text.split("\n"))
        yield from (line for box in boxes for line in _lines(box, sizes))
    elif tag not in SKIPPED:
        cells = [list(_lines(child, sizes)) for child in element]
        lines = [line for cell in cells for line in cell]
        columns = [cell for cell in cells if cell]
        if tag in ROWS and _are_aligned(columns):
            # A label stays beside its value.
            rows = zip(*columns, strict=True)
            lines = [
                Line("\t".join(each.text for each in row), max(each.size for each in row)) for row in rows
            ]
        yield from lines


def _are_aligned(cells: list[list[Line]]) -> bool:
    """Cells of one line each, or a cell of short labels beside one with as many values."""
    if len({len(cell) for cell in cells}) != 1:
        return False
    return len(cells[0]) == 1 or all(re.fullmatch(r"[^\W\d][^\s\d]*:?|.*:|", line.text) for line in cells[0])


def _pieces(element: Element, boxes: list[Element]) -> Iterator[str]:
    """The text of a paragraph. The paragraphs of its text boxes are added to `boxes` instead."""
    if "opendocument" in element.tag or tag_of(element) == "t":
        yield (element.text or "").replace("\n", " ")
    for child in element:
        if (tag := tag_of(child)) in PARAGRAPHS:
            boxes.append(child)
        elif tag in SPACING:
            yield SPACING[tag]
        elif tag not in SKIPPED:
            yield from _pieces(child, boxes)
        if "opendocument" in element.tag:
            yield (child.tail or "").replace("\n", " ")


def _style_sizes(roots: list[Element]) -> Sizes:
    sizes: Sizes = {}
    for style in (each for root in roots for each in root.iter() if tag_of(each) == "style"):
        inherited = sizes.get(_attribute(style, "parent-style-name"), 0)
        sizes[_attribute(style, "styleId") or _attribute(style, "name")] = _size(style, sizes, inherited)
    return sizes


def _size(element: Element, sizes: Sizes, default: float = 11) -> float:
    """The size that is named last, which is the most specific."""
    size = default
    for each in element.iter():
        if tag_of(each) == "sz" and _attribute(each, "val").isdecimal():
            size = int(_attribute(each, "val")) / 2
        elif points := re.fullmatch(r"(\d+(?:\.\d+)?)pt", _attribute(each, "font-size")):
            size = float(points[1])
        elif tag_of(each) in ("pStyle", "rStyle", "basedOn"):
            size = sizes.get(_attribute(each, "val")) or size
        elif name := _attribute(each, "style-name"):
            size = sizes.get(name) or size
    return size


def _attribute(element: Element, name: str) -> str:
    return next((value for key, value in element.items() if key.rpartition("}")[2] == name), "")
