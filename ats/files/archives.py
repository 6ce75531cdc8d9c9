"""The files in a ZIP archive, within stated limits."""

import zipfile
import zlib
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import IO

from ats.core.config import MAX_FILE_BYTES, MEGABYTE
from ats.core.errors import Invalid
from ats.core.i18n import _l

_DAMAGED = (zipfile.BadZipFile, zlib.error, EOFError, ValueError, NotImplementedError, OSError)
_SYSTEM_FILES = ("thumbs.db", "desktop.ini", ".ds_store")
MOST_GROWTH = 20  # how many times its own size an archive may unpack to; documents compress little


@dataclass(frozen=True)
class Room:
    """How much an archive may contain."""

    files: int
    megabytes: int


FOR_UPLOADS, FOR_MAIL = Room(5000, 1000), Room(50, 50)


def is_archive(filename: str) -> bool:
    return filename.lower().endswith(".zip")


def each_file(
    filename: str, stream: IO[bytes], room: Room = FOR_UPLOADS
) -> Iterator[tuple[str, IO[bytes] | bytes]]:
    """The file itself, or if it is a ZIP the files in it, with their paths. Nested archives stay packed."""
    if not is_archive(filename):
        if filename.rpartition("/")[2].lower() not in _SYSTEM_FILES:
            yield filename, stream
        return
    try:
        size = stream.seek(0, 2)
        with zipfile.ZipFile(stream) as archive:
            members = [each for each in archive.infolist() if _is_document(each)]
            _check(filename, members, room, size)
            for member in members:
                with archive.open(member) as packed:
                    yield _name_of(member), packed.read(member.file_size)  # never more than it claims
    except _DAMAGED:
        raise Invalid(
            _l(
                "“%(name)s” is damaged, or packed in an unusual way. Pack it again as a plain ZIP.",
                name=filename,
            )
        ) from None


def _check(filename: str, members: list[zipfile.ZipInfo], room: Room, size: int) -> None:
    if any(each.flag_bits & 1 for each in members):
        raise Invalid(_l("“%(name)s” is locked with a password.", name=filename))
    if any(each.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for each in members):
        raise NotImplementedError  # other methods cannot limit how much they unpack
    most = min(room.megabytes * MEGABYTE, MAX_FILE_BYTES + MOST_GROWTH * size)
    sizes = [each.file_size for each in members]
    if len(sizes) > room.files or sum(sizes) > most or max(sizes, default=0) > MAX_FILE_BYTES:
        raise Invalid(
            _l(
                "“%(name)s” unpacks to too much. It may hold %(files)s files, of %(each)s MB each and "
                "%(all)s MB in all.",
                name=filename,
                files=room.files,
                each=MAX_FILE_BYTES // MEGABYTE,
                all=most // MEGABYTE,
            )
        )


def _is_document(member: zipfile.ZipInfo) -> bool:
    name = member.filename.rpartition("/")[2]
    return bool(name) and not (
        name.startswith((".", "~$")) or name.lower() in _SYSTEM_FILES or "__MACOSX/" in member.filename
    )


def _name_of(member: zipfile.ZipInfo) -> str:
    """macOS writes UTF-8 names without setting the flag for them."""
    with suppress(UnicodeError):
        return member.filename.encode("cp437").decode()
    return member.filename
