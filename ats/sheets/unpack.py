"""A program that turns a workbook into rows of JSON, so that a huge one can exhaust only this process."""

import json
import re
import sys
from contextlib import suppress
from datetime import date, time
from io import BytesIO
from typing import Any

from python_calamine import CalamineWorkbook, SheetVisibleEnum

from ats.sheets.number_formats import shown_numbers
from ats.sheets.sheet import ALL_TABS
from ats.sheets.workbook import DAMAGED, TOO_LARGE

MAX_CHARACTERS = 80_000_000  # of all cells, each counted as often as it is used


def main(most_memory: int, wanted: str) -> None:
    """Prints the names of the tabs, then for each wanted one its name and its rows. A number is a list."""
    with suppress(ImportError, ValueError):  # Windows has no such limit, and a lower one stays
        import resource

        resource.setrlimit(resource.RLIMIT_DATA, (most_memory, most_memory))
    content = sys.stdin.buffer.read()
    book = CalamineWorkbook.from_filelike(BytesIO(content))
    visible = (each.name for each in book.sheets_metadata if each.visible == SheetVisibleEnum.Visible)
    names = [name for name in visible if book.get_sheet_by_name(name).start]
    print(json.dumps(names))
    room = MAX_CHARACTERS
    for name in names if wanted == ALL_TABS else [wanted] if wanted in names else names[:1]:
        print(json.dumps(name))
        shown = shown_numbers(content, name)
        for y, row in enumerate(book.get_sheet_by_name(name).to_python(skip_empty_area=False)):
            cells = [_as_json(cell, shown.get((y, x))) for x, cell in enumerate(row)]
            line = json.dumps(cells, ensure_ascii=False)
            if (room := room - len(line)) < 0:
                raise MemoryError
            sys.stdout.write(line + "\n")


def _as_json(cell: Any, show: Any) -> str | list[str]:
    if isinstance(cell, bool):
        return "true" if cell else "false"
    if isinstance(cell, int | float):
        exact = repr(cell).removesuffix(".0")  # whole numbers arrive as floats, postcodes included
        plain = f"{cell:.15g}" if cell % 1 else exact
        return [exact, shown if show and _keeps_digits(shown := show(cell), plain) else plain]
    return cell.isoformat() if isinstance(cell, date | time) else str(cell)


def _keeps_digits(shown: str, plain: str) -> bool:
    """False if the format rounds the number, or displays a phone number as an amount."""
    digits, all_digits = (re.sub(r"\D", "", each).strip("0") for each in (shown, plain))
    return bool(shown) and digits == all_digits and not (len(plain) > 9 and re.search("[.,]", shown))


if __name__ == "__main__":
    sys.stdout.reconfigure(encoding="utf-8", errors="replace")  # type: ignore[union-attr]
    try:
        main(int(sys.argv[1]), sys.argv[2])
    except MemoryError:
        sys.exit(TOO_LARGE)
    except BaseException:  # also calamine's panics, which are no `Exception`
        sys.exit(DAMAGED)
