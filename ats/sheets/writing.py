"""Writing CSV and XLSX that a spreadsheet program opens as it was meant."""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal
from typing import IO, Any

MAX_CELL_LENGTH = 32_767
FIRST_DAY = date(1900, 3, 1)  # Excel miscounts the days before it

# Text that already has apostrophes in front gets one more, so that taking one off always restores it.
_FORMULA = re.compile(r"'*(?:[\t\r\n]|\s*[=+\-@＝＋－＠])")
# XLSX spells as _xHHHH_ what XML cannot carry, and so also the underscore of text that looks like that.
_ESCAPED = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4})")
_LIKE_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")


def write_csv(rows: Iterable[Iterable[object]], decimal_mark: str = ".") -> Iterator[bytes]:
    """The file, a row at a time. Where the comma marks decimals, Excel expects semicolons between cells."""
    yield codecs.BOM_UTF8  # without it Excel assumes a Windows code page
    for row in rows:
        line = io.StringIO()
        writer = csv.writer(line, delimiter=";" if decimal_mark == "," else ",")
        writer.writerow(_csv_cell(value, decimal_mark) for value in row)
        yield line.getvalue().encode()


def write_xlsx(file: IO[bytes], rows: Iterable[Iterable[object]], title: str, too_long: str) -> None:
    """The first row is the headings. Text that fits in no cell is replaced by the comment `too_long`."""
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.comments import Comment
    from openpyxl.styles import Font, PatternFill
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    sheet = book.create_sheet(title)

    def cell(value: object) -> Any:
        if isinstance(value, date) and value < FIRST_DAY:
            value = value.isoformat()
        if not isinstance(value, str):
            return value
        # The import strips the apostrophe that `defuse` adds, from XLSX too, so a real one is doubled.
        text = defuse(value) if value.startswith("'") else value
        text = _ESCAPED.sub(lambda found: f"_x{ord(found[0]):04X}_", text)
        if len(text.encode("utf-16-le")) > 2 * MAX_CELL_LENGTH:
            # On import, truncated text would overwrite the full text. An empty cell changes nothing.
            made = WriteOnlyCell(sheet)
            made.comment = Comment(too_long, "Hireline")
            # openpyxl reuses a cell without a style for the next value, comment and all.
            made.fill = PatternFill("solid", fgColor="FFF2CC")
        elif _FORMULA.match(text) or text.startswith("#"):
            made = WriteOnlyCell(sheet, text)
            made.data_type, made.quotePrefix = "s", True  # text, also once someone edits it
        else:
            return text or None
        return made

    rows = iter(rows)
    headings = [WriteOnlyCell(sheet, str(text)) for text in next(rows)]
    for number, heading in enumerate(headings, 1):
        heading.font = Font(name="Calibri", size=11, bold=True)
        sheet.column_dimensions[get_column_letter(number)].width = 26
    sheet.freeze_panes = "A2"
    sheet.append(headings)
    for row in rows:
        sheet.append([cell(value) for value in row])
    book.save(file)


def defuse(text: str) -> str:
    """`text` with an apostrophe in front if it would be run as a formula."""
    return f"'{text}" if _FORMULA.match(text) else text


def _csv_cell(value: object, decimal_mark: str) -> str:
    if value is None:
        return ""
    if isinstance(value, int | float | Decimal):
        digits = str(value)
        return (f"{digits}0" if _LIKE_THOUSANDS.fullmatch(digits) else digits).replace(".", decimal_mark)
    return defuse(str(value))
