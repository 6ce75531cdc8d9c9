"""XLSX, XLS and ODS."""

import json
import os
import re
import subprocess
import sys
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from io import BytesIO
from typing import IO

from ats.sheets.errors import SheetError, _l
from ats.sheets.number_formats import column_number
from ats.sheets.sheet import MAX_LEAD_ROWS, MAX_ROWS, Number, too_large, too_many_rows

MAX_UNPACKED_BYTES = 300 * 2**20
MAX_CELLS = 12_000_000
SECONDS = 120
XLS = b"\xd0\xcf\x11\xe0"
DAMAGED, TOO_LARGE = 3, 4  # how unpack.py exits

_FILLED_CELL = re.compile(rb"""\sr\s*=\s*["']([A-Za-z]{0,7})(\d{1,12})["'][^<>]{0,400}(?<!/)>""")
_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError)

Lines = list[list[str]]


def read_workbook(content: bytes) -> Iterator[list[str]]:
    """The first visible tab that has anything on it."""
    return iter(next(iter(read_tabs(content, None)[1].values()), []))


def read_tabs(content: bytes, wanted: str | None) -> tuple[list[str], dict[str, Lines]]:
    """The names of the visible tabs with content, and the rows of the first, the wanted one, or all."""
    try:
        size = 4 * len(content) if content.startswith(XLS) else _check_size(content)
    except _ZIP_ERRORS:
        raise _damaged() from None
    with tempfile.TemporaryFile() as output:
        _unpack(content, wanted, min(300 * 2**20 + 10 * size, 2**31), output)
        output.seek(0)
        names, tabs, rows = json.loads(output.readline()), {}, Lines()
        for line in map(json.loads, output):
            if isinstance(line, str):
                rows = tabs[line] = Lines()
            else:
                rows.append([cell if isinstance(cell, str) else Number.showing(*cell) for cell in line])
    return names, tabs


def _unpack(content: bytes, wanted: str | None, memory: int, output: IO[bytes]) -> None:
    command = [sys.executable, "-P", "-m", "ats.sheets.unpack", str(memory), (wanted or "").replace("\0", "")]
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))}
    try:
        done = subprocess.run(
            command, input=content, stdout=output, stderr=subprocess.DEVNULL, env=environment, timeout=SECONDS
        )
    except subprocess.TimeoutExpired:
        raise too_large() from None
    if done.returncode:  # calamine aborts when it gets no memory
        raise _damaged() if done.returncode == DAMAGED else too_large()


def _damaged() -> SheetError:
    return SheetError(
        "format",
        _l("this is no XLSX, XLS or ODS workbook, or it is damaged; save it again, without a password"),
    )


def _check_size(content: bytes) -> int:
    """Returns the unpacked size. Reading each part to its end proves that it is no larger than it claims."""
    with zipfile.ZipFile(BytesIO(content)) as archive:
        parts = archive.infolist()
        is_packed_as_usual = all(
            part.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in parts
        )
        if not (is_packed_as_usual and {"xl/workbook.xml", "content.xml"} & set(archive.namelist())):
            raise zipfile.BadZipFile
        if (size := sum(part.file_size for part in parts)) > MAX_UNPACKED_BYTES:
            raise too_large()
        for part in parts:
            with archive.open(part) as stream:
                _check_extent(stream)
    return size


def _check_extent(stream: IO[bytes]) -> None:
    """calamine allocates the whole rectangle, so two cells far apart would take all memory."""
    height, width, tail = 1, 1, b""
    while chunk := stream.read(2**20):
        cells = _FILLED_CELL.findall(tail + chunk)
        tail = chunk[-500:]
        if any(letters and int(row) > MAX_ROWS + MAX_LEAD_ROWS for letters, row in cells):
            raise too_many_rows()
        height = max([height, *(int(row) for _letters, row in cells)])
        width = max([width, *map(column_number, {letters for letters, _row in cells})])
        if height * width > MAX_CELLS:
            raise too_large()
