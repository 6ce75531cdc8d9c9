"""Taking words and files out of a mail that is kept as a file."""

import base64
import hashlib
import re
from collections.abc import Collection, Sequence
from contextlib import suppress
from email.header import Header
from email.message import Message

from ats.mail.incoming.decoding import content_of, decode_words, open_mail, text_of

BLANK = "[...]"


def rewrite_mail(raw: bytes, patterns: Sequence[re.Pattern[str]], without: Collection[str] = ()) -> bytes:
    """Blank the patterns in headers and texts, and empty each attachment whose SHA-256 is in `without`."""
    with suppress(Exception):  # a mail too damaged to take apart is still kept
        message = open_mail(raw)
        changed = [_rewrite_part(part, patterns, without) for part in message.walk()]
        if any(changed):
            raw = message.as_bytes()
    return _blanked(raw.decode("latin-1"), patterns).encode("latin-1")


def _rewrite_part(part: Message, patterns: Sequence[re.Pattern[str]], without: Collection[str]) -> bool:
    has_changed = False
    for name in dict.fromkeys(part.keys()):
        before = [decode_words(value) for value in part.get_all(name, [])]
        if (after := [_blanked(value, patterns) for value in before]) != before:
            del part[name]
            for value in after:
                part[name] = value if value.isascii() else Header(value, "utf-8").encode()
            has_changed = True
    if part.is_multipart():
        return has_changed
    if hashlib.sha256(content_of(part)).hexdigest() in without:
        _replace_content(part, b"")
        return True
    if part.get_content_maintype() == "text" and (text := _blanked(text_of(part), patterns)) != text_of(part):
        _replace_content(part, text.encode())
        part.set_param("charset", "utf-8")
        return True
    return has_changed


def _replace_content(part: Message, content: bytes) -> None:
    del part["Content-Transfer-Encoding"]
    part["Content-Transfer-Encoding"] = "base64"
    part.set_payload(base64.encodebytes(content).decode())


def _blanked(text: str, patterns: Sequence[re.Pattern[str]]) -> str:
    for pattern in patterns:
        text = pattern.sub(BLANK, text)
    return text
