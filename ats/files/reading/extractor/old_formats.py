"""RTF, and the .doc of Word 97 to 2003."""

import io
import re
import struct
from collections import Counter

from .document import MAX_CHARACTERS, Document, Line, Unreadable

_FIELD_CODE = re.compile("\x13[^\x13\x14\x15]*[\x14\x15]")
_SHADING = re.compile(r"\\(?:(?:cl|ch)?cbpat[1-9]|highlight[1-9]|shp\b)")
_WORD_97, _IS_LOCKED, _SECOND_TABLE, _IS_NARROW = 0xC1, 0x0100, 0x0200, 0x40000000


def read_rtf(content: bytes) -> Document:
    source = re.sub(r"(?:[0-9a-f]{60,}\s*)+", "", content.decode("latin-1"))
    whole, seen = _text_of_rtf(source), _text_of_rtf(_without_unseen(source))
    lines = [Line(line.replace("|", "\t")) for line in seen.splitlines()]
    return Document(lines, unseen=list((Counter(whole.split()) - Counter(seen.split())).elements()))


def _text_of_rtf(source: str) -> str:
    from striprtf.striprtf import rtf_to_text

    try:
        return str(rtf_to_text(source, errors="replace"))  # type: ignore[no-untyped-call]
    except (LookupError, ValueError, OverflowError) as error:
        raise Unreadable("broken") from error


def _without_unseen(source: str) -> str:
    """Without hidden runs, and without white ones unless something is shaded for them to show on."""
    table = re.search(r"\\colortbl([^}]*)", source)
    colours = table[1].split(";") if table and not _SHADING.search(source) else []
    white = [f"cf{at}" for at, each in enumerate(colours) if len(re.findall(r"[nde]2(?:4\d|5\d)", each)) == 3]
    until = r"\\(?:cf\d|v0|plain)"
    return re.sub(rf"\\(?:{'|'.join(['v', *white])})\b(?:(?!{until})[^{{}}])*", "", source)


def read_doc(content: bytes) -> Document:
    """The text is stored in pieces, which a table lists (MS-DOC, 2.4.1)."""
    import olefile

    try:
        with olefile.OleFileIO(io.BytesIO(content)) as container:
            if not container.exists("WordDocument"):
                raise Unreadable("unsupported")
            main = container.openstream("WordDocument").read()
            version, flags = struct.unpack_from("<2xH6xH", main)
            if flags & _IS_LOCKED or version < _WORD_97:
                raise Unreadable("locked" if flags & _IS_LOCKED else "unsupported")
            start, length = struct.unpack_from("<II", main, 0x1A2)
            table = container.openstream("1Table" if flags & _SECOND_TABLE else "0Table").read()
        text = _FIELD_CODE.sub("", _joined(main, table[start : start + length]))
    except (OSError, struct.error, ValueError, IndexError) as error:
        raise Unreadable("broken") from error
    rows = text.replace("\x07\x07", "\r").replace("\x07", "\t").replace("\x1e", "-")
    return Document([Line(line) for line in re.split("[\r\x0b\x0c]", rows)])


def _joined(main: bytes, table: bytes) -> str:
    at = 0
    while table[at] == 1:  # formatting comes first
        at += 3 + struct.unpack_from("<H", table, at + 1)[0]
    count = (struct.unpack_from("<I", table, at + 1)[0] - 4) // 12
    ends, pieces = struct.unpack_from(f"<{count + 1}I", table, at + 5), []
    if sum(abs(ends[number + 1] - ends[number]) for number in range(count)) > MAX_CHARACTERS:
        raise Unreadable("too_big")
    for number in range(count):
        (place,) = struct.unpack_from("<2xI", table, at + 9 + 4 * count + 8 * number)
        length = max(ends[number + 1] - ends[number], 0)
        if place & _IS_NARROW:
            start = (place ^ _IS_NARROW) // 2
            pieces.append(main[start : start + length].decode("cp1252", "replace"))
        else:
            pieces.append(main[place : place + 2 * length].decode("utf-16-le", "replace"))
    return "".join(pieces)
