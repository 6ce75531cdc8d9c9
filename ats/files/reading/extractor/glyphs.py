"""Building lines from a page's characters. Their positions correct PDFium's guesses at spaces and breaks."""

import math
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import groupby, pairwise
from statistics import median

import pypdfium2 as pdfium
import pypdfium2.raw as raw

WORD_GAP, CELL_GAP = 0.14, 1.5  # times the font size


@dataclass
class Piece:
    """A word, or what PDFium takes for one."""

    text: str
    start: int  # the index of its first character on the page
    size: float
    left: float
    right: float
    middle: float  # above the foot of the page


def rows_of(
    page: pdfium.PdfTextPage, is_seen: Callable[[Piece], bool], unseen: list[str]
) -> Iterator[tuple[str, list[Piece]]]:
    """The text of each line, with a tab between cells, and the pieces that it is made from."""
    codes = (raw.FPDFText_GetUnicode(page.raw, index) for index in range(page.count_chars()))
    text = "".join(chr(code) if code <= 0x10FFFF else " " for code in codes)
    rows: list[list[Piece]] = []
    for line in re.finditer(r"[^\r\n]+", text):
        words_found = re.finditer(r"\S+", line[0])
        if row := [_piece(page, word[0], line.start() + word.start()) for word in words_found]:
            rows.append(row)
    is_one_letter_a_row = 2 * sum(len(row) == len(row[0].text) == 1 for row in rows) > len(rows)
    for row in _rejoined(rows) if is_one_letter_a_row else rows:
        words = [(each, is_seen(each)) for each in _respaced(page, row, always=is_one_letter_a_row)]
        unseen += [each.text for each, seen in words if not seen]
        if any(seen for _each, seen in words):
            yield _join_words(each for each, seen in words if seen), row


def _piece(page: pdfium.PdfTextPage, text: str, start: int) -> Piece:
    first, last, matrix = raw.FS_RECTF(), raw.FS_RECTF(), raw.FS_MATRIX()
    raw.FPDFText_GetLooseCharBox(page.raw, start, first)
    raw.FPDFText_GetLooseCharBox(page.raw, start + len(text) - 1, last)
    raw.FPDFText_GetMatrix(page.raw, start, matrix)
    # Some programs use a font size of one point and scale the text.
    size = round(float(raw.FPDFText_GetFontSize(page.raw, start)) * math.hypot(matrix.c, matrix.d), 1)
    return Piece(text, start, size, first.left, last.right, (first.top + first.bottom) / 2)


def _rejoined(rows: list[list[Piece]]) -> list[list[Piece]]:
    """PDFium breaks after every letter where it takes a page for vertical writing."""
    joined = rows[:1]
    for row in rows[1:]:
        last, first = joined[-1][-1], row[0]
        if abs(first.middle - last.middle) < last.size / 2 and first.left >= last.left:
            joined[-1] += row
        else:
            joined.append(row)
    return joined


def _respaced(page: pdfium.PdfTextPage, row: list[Piece], *, always: bool) -> Iterator[Piece]:
    for _size, group in groupby(row, lambda piece: piece.size):
        run = list(group)
        singles = sum(len(piece.text) == 1 and piece.text.isalpha() for piece in run)
        if always or (singles >= 3 and 2 * singles >= len(run)):
            yield from _words(page, run)
        else:
            for piece in run:
                may_be_two_words = len(piece.text) > 15 or re.search("[a-z]{2}[A-Z][a-z]", piece.text)
                yield from _words(page, [piece]) if may_be_two_words and piece.text.isalpha() else [piece]


def _words(page: pdfium.PdfTextPage, pieces: list[Piece]) -> list[Piece]:
    """Regroup the letters into words, splitting where a gap is clearly wider than the usual one."""
    glyphs = [_piece(page, each, at) for piece in pieces for at, each in enumerate(piece.text, piece.start)]
    gaps = [after.left - before.right for before, after in pairwise(glyphs)]
    widest = max(median(gaps or [0]), 0) + WORD_GAP * glyphs[0].size
    words = glyphs[:1]
    for gap, glyph in zip(gaps, glyphs[1:], strict=True):
        if gap > widest:
            words.append(glyph)
        else:
            words[-1].text += glyph.text
            words[-1].right = glyph.right
    return words


def _join_words(words: Iterator[Piece]) -> str:
    parts = [(first := next(words)).text]
    for before, word in pairwise([first, *words]):
        parts += ["\t" if word.left - before.right > CELL_GAP * word.size else " ", word.text]
    return "".join(parts)
