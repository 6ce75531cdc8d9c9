"""CSV and TSV: finding the encoding and the separator."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from ats.sheets.code_pages import first_doubt
from ats.sheets.errors import SheetError, _l
from ats.sheets.headings import count_known
from ats.sheets.sheet import MAX_LEAD_ROWS

csv.field_size_limit(max(csv.field_size_limit(), 1_000_000))  # the default is shorter than a message's body

_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_SAMPLE_LENGTH = 65_536
_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?[,;\t]*(?:\r\n?|\n)', re.IGNORECASE)
_FENCE = re.compile(r"```\w*")  # around a table that was copied out of Markdown
_BINARY = re.compile("[\x00-\x08]")


def read_delimited(content: bytes, encoding: str | None = None) -> Iterator[list[str]]:
    text = _decode(content, encoding).lstrip("\ufeff").rstrip("\x1a")
    if _BINARY.search(text[:200]) or text.startswith(("%PDF", "{\\rtf", "<")):
        raise _not_a_sheet()
    declared = _SEPARATOR_LINE.match(text)
    if declared:
        text = text[declared.end() :]
    sample = text[:_SAMPLE_LENGTH]
    separator = declared[1] if declared else max(",;\t|", key=lambda each: _score_separator(sample, each))
    if separator == '"':
        raise _not_a_sheet()
    is_padded = f'{separator} "' in sample
    rows = csv.reader(
        io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=is_padded, strict=True
    )
    done = 0
    try:
        for cells in rows:
            yield [] if len(cells) == 1 and _FENCE.fullmatch(cells[0]) else cells
            done += 1
    except csv.Error:
        cause = _l("a quotation mark is not closed, or text follows it in the same cell")
        raise SheetError("quotes", cause, done + 1) from None


def _decode(content: bytes, encoding: str | None) -> str:
    """No statistical detection: it mistakes short Windows-1252 files for other code pages."""
    if content.startswith((b"%PDF", b"\x89PNG", b"\xff\xd8\xff", b"\x1f\x8b")):
        raise _not_a_sheet()
    stated = next((name for mark, name in _BYTE_ORDER_MARKS.items() if content.startswith(mark)), encoding)
    even, odd = content[:200:2].count(0), content[1:200:2].count(0)
    if not stated and max(even, odd) * 4 > len(content[:200]):
        stated = "utf-16-be" if even > odd else "utf-16-le"
    try:
        return content.decode(stated or "utf-8")
    except LookupError:
        raise SheetError("encoding", _l("there is no encoding called “%(name)s”", name=stated)) from None
    except UnicodeDecodeError as error:
        if stated:
            raise _unknown_encoding(content[: error.start].decode(stated, "replace")) from None
    text = content.decode("cp1252", "replace")
    if _BINARY.search(text[:200]):
        raise _not_a_sheet()
    if (doubt := first_doubt(text)) is not None:
        raise _unknown_encoding(text[:doubt])
    return text


def _score_separator(sample: str, separator: str) -> tuple[int, int]:
    """How many known headings the separator yields, then how many rows of equal width."""
    lines = csv.reader(io.StringIO(sample, newline=""), delimiter=separator)
    rows = list(islice(filter(any, lines), MAX_LEAD_ROWS))
    widths = Counter(len(row) for row in rows if len(row) > 1)
    return max(map(count_known, rows), default=0), max(widths.values(), default=0)


def _not_a_sheet() -> SheetError:
    return SheetError(
        "format", _l("this is no CSV, TSV, XLSX, XLS or ODS file; save it as one, without a password")
    )


def _unknown_encoding(before: str) -> SheetError:
    cause = _l("the text is not in UTF-8, UTF-16 or Windows-1252; save the file as “CSV UTF-8”")
    return SheetError("encoding", cause, before.count("\n") + 1)
