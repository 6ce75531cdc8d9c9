"""What mail programs wrap a mail's content in: S/MIME and Outlook's winmail.dat."""

import re
import struct
from collections.abc import Iterator
from contextlib import suppress

from asn1crypto.cms import ContentInfo

TNEF = b"\x78\x9f\x3e\x22"
_BODY, _NEW_FILE, _SHORT_NAME, _CONTENT, _PROPERTIES = 0x800C, 0x9002, 0x8010, 0x800F, 0x9005
_LONG_NAME = re.compile(rb"([\x1e\x1f])\x00\x07\x37\x01\x00\x00\x00(....)", re.S)  # PidTagAttachLongFilename


def signed_content(content: bytes) -> bytes | None:
    """The signature is not checked. None for mail that is encrypted or damaged."""
    with suppress(ValueError, TypeError, LookupError, RecursionError):
        wrapper = ContentInfo.load(content)
        if wrapper["content_type"].native == "signed_data":
            inner = wrapper["content"]["encap_content_info"]["content"].native
            return inner if isinstance(inner, bytes) else None
    return None


def read_winmail(content: bytes) -> tuple[bytes, list[tuple[str, bytes]]]:
    """The plain text and the files, as far as they are whole (MS-OXTNEF). Nothing in it is compressed."""
    text, files = b"", list[dict[int, bytes]]()
    for kind, value in _attributes(content):
        if kind == _BODY:
            text = value.rstrip(b"\0")
        elif kind == _NEW_FILE:
            files.append({})
        elif files:
            files[-1][kind] = value
    return text, [(_name_of(each), each[_CONTENT]) for each in files if _CONTENT in each]


def _attributes(content: bytes) -> Iterator[tuple[int, bytes]]:
    at = 6 if content.startswith(TNEF) else len(content)
    while at + 9 <= len(content):
        _level, kind, _type, length = struct.unpack_from("<BHHI", content, at)
        at += 9 + length + 2  # a checksum follows
        if at <= len(content):
            yield kind, content[at - 2 - length : at - 2]


def _name_of(file: dict[int, bytes]) -> str:
    name, encoding = file.get(_SHORT_NAME, b""), "cp1252"
    if found := _LONG_NAME.search(file.get(_PROPERTIES, b"")):
        name = found.string[found.end() :][: min(int.from_bytes(found[2], "little"), 1000)]
        encoding = "utf-16-le" if found[1] == b"\x1f" else encoding
    return name.decode(encoding, "replace").rstrip("\0") or "attachment"
