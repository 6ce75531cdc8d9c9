"""Telling formats apart by their content, since names mislead, and reading plain text."""

import codecs
import re

from .document import MAX_CHARACTERS, Document, Line, Unreadable
from .old_formats import read_doc, read_rtf

PICTURES = (b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"II*\x00", b"MM\x00*", b"RIFF")
OLD_OFFICE = b"\xd0\xcf\x11\xe0"
MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def open_document(content: bytes) -> Document:
    document = _parse(content)
    if sum(len(line.text) for line in document.lines) > MAX_CHARACTERS:
        raise Unreadable("too_big", document.pages)
    if not any(character.isalpha() for character in document.text):
        raise Unreadable("no_text" if document.pages else "empty", document.pages)
    return document


def _parse(content: bytes) -> Document:
    # Each library is loaded only for its own format, which keeps the start quick.
    if content.startswith(b"PK\x03\x04"):
        from .office import read_office

        return read_office(content)
    if b"%PDF-" in content[:1024]:
        from .pdf import read_pdf

        return read_pdf(content)
    if content.startswith(PICTURES):
        from .scans import read_picture

        return read_picture(content)
    if content.lstrip().startswith(b"{\\rtf"):
        return read_rtf(content)
    if content.startswith(OLD_OFFICE):
        # Word wraps a DOCX that has a password in its old container.
        if "EncryptedPackage".encode("utf-16-le") in content:
            raise Unreadable("locked")
        return read_doc(content)
    return _read_text(content)


def _read_text(content: bytes) -> Document:
    text = _decode(content)
    start = text[:4000].replace("\x00", "").lstrip().lower()
    is_binary = len(re.findall("[\x01-\x08\x0e-\x19\ufffd]", start)) > len(start) / 50 + 1
    if is_binary or start.startswith(("{\\rtf", "<!doctype", "<html", "<?xml", "<svg")):
        raise Unreadable("unsupported")
    if len(text) > MAX_CHARACTERS:
        raise Unreadable("too_big")
    return Document([Line(line) for line in re.sub("\xad\r?\n", "", text).splitlines()])


def _decode(content: bytes) -> str:
    for mark, encoding in MARKS.items():
        if content.startswith(mark):
            return content.decode(encoding, "replace")
    even, odd = content[::2].count(0), content[1::2].count(0)
    if abs(even - odd) > len(content) / 8:  # UTF-16 without a mark: every other byte is mostly zero
        return content.decode("utf-16-le" if odd > even else "utf-16-be", "replace")
    text = content.decode("utf-8-sig", "replace")
    # A stray byte does not turn a file that is otherwise UTF-8 into Windows-1252.
    is_utf8 = 2 * text.count("\ufffd") <= sum(not character.isascii() for character in text)
    return text if is_utf8 else content.decode("cp1252", "replace")
