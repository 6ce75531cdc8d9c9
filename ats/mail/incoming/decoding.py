"""Getting text out of a mail, whatever it claims about its character sets."""

import base64
import codecs
import email
import re
from collections.abc import Iterator
from contextlib import suppress
from email.headerregistry import HeaderRegistry
from email.message import Message
from email.policy import Compat32
from email.utils import getaddresses

from ats.core.text import one_line
from ats.core.values import storable

MAX_HEADER = 20_000  # the standard library takes quadratic time over some headers
# Labels that mail programs put on text in any encoding.
VAGUE_CHARSETS = ("ascii", "iso8859-1")

_unstructured = HeaderRegistry(use_default_map=False)


class _Lenient(Compat32):
    """Headers as plain text, raw bytes included. The modern policy raises on many damaged ones."""

    charset: str | None = None  # that of the text, which raw headers tend to share

    def header_fetch_parse(self, name: str, value: str) -> str:
        content = value[:MAX_HEADER].encode(errors="surrogateescape")
        is_utf8 = content.decode(errors="ignore").encode() == content
        return " ".join(decode(content, None if is_utf8 else self.charset).splitlines())


def open_mail(raw: bytes) -> Message:
    if raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        raw = raw.decode("utf-16", "replace").encode()
    raw = raw.removeprefix(codecs.BOM_UTF8).lstrip()
    if b"\n" not in raw:
        raw = raw.replace(b"\r", b"\n")
    label = re.search(rb'(?i)charset="?([\w-]{1,40})', raw)
    policy = _Lenient(max_line_length=None, charset=label and label[1].decode())  # type: ignore[call-arg]
    return email.message_from_bytes(raw, policy=policy)


def decode(content: bytes, charset: str | None = None) -> str:
    """By the label, else as UTF-8, else as Western European."""
    attempts = []
    for name in filter(None, (charset, "utf-8")):
        with suppress(LookupError, ValueError):
            if codecs.lookup(name).name not in VAGUE_CHARSETS:
                attempts.append(content.decode(name, "replace"))
    best = min(attempts, key=lambda text: text.count("\ufffd"))
    # A stray byte does not disprove an encoding in which most other letters make sense.
    non_ascii = len(best) - len(best.encode("ascii", "ignore"))
    return storable(best if 2 * best.count("\ufffd") <= non_ascii else content.decode("cp1252", "replace"))


def decode_words(header: str) -> str:
    """One line, with encoded words (RFC 2047) spelled out."""
    return one_line(storable(str(_unstructured("Subject", storable(header)))))


def mailboxes(header: str) -> list[tuple[str, str]]:
    """The names and addresses in a header."""
    return [
        (_first_name_first(decode_words(name)), address)
        for name, address in getaddresses([header])
        if address
    ]


def _first_name_first(name: str) -> str:
    """Company directories write `Lind, Mara`. What follows the comma in `Mara Lind, PhD` is no first name."""
    last, comma, first = (part.strip() for part in name.partition(","))
    return f"{first} {last}" if comma and " " not in last and "," not in first else name


def leaves(part: Message) -> Iterator[Message]:
    """The parts with content. An attached mail is one part."""
    if part.get_content_maintype() == "multipart" and part.is_multipart():
        for child in children(part):
            yield from leaves(child)
    else:
        yield part


def children(part: Message) -> list[Message]:
    payload = part.get_payload() if part.is_multipart() else []
    return [child for child in payload if isinstance(child, Message)]


def content_of(part: Message) -> bytes:
    if not part.is_multipart():
        content = part.get_payload(decode=True)
        return content if isinstance(content, bytes) else b""
    content = b"\n".join(child.as_bytes() for child in children(part))
    # RFC 2046 forbids this for an attached mail, so the parser has not undone it.
    is_encoded = part.get("Content-Transfer-Encoding", "").strip().lower() == "base64"
    return base64.b64decode(content + b"==") if is_encoded else content


def text_of(part: Message) -> str:
    return "\n".join(decode(content_of(part), part.get_content_charset()).splitlines())
