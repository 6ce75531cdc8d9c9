"""Reading a mail from its bytes."""

import hashlib
import mimetypes
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from email.message import Message
from email.utils import parsedate_to_datetime

from ats.core.choices import Choice
from ats.core.config import MAX_FILE_BYTES
from ats.core.i18n import _l
from ats.mail.incoming.bounces import Report, is_automatic_reply, read_report
from ats.mail.incoming.decoding import children, content_of, decode_words, mailboxes, open_mail, text_of
from ats.mail.incoming.html_text import html_to_text
from ats.mail.mime import OWN_ID, Attachment
from ats.mail.wrappers import signed_content

MAX_MAIL_BYTES = 2 * MAX_FILE_BYTES
MAX_PARTS, MAX_LEVELS = 5000, 200  # the parser compares each line with the boundary of each level
SIGNATURE_TYPES = (
    "application/pkcs7-signature",
    "application/x-pkcs7-signature",
    "application/pgp-signature",
)

_ID = re.compile(r"<[^<>\s]{1,398}>")


class Kind(Choice):
    NORMAL = "normal", _l("Mail")
    BOUNCE = "bounce", _l("Delivery report"), "red"
    AUTOREPLY = "autoreply", _l("Automatic")
    UNREADABLE = "unreadable", _l("Unreadable"), "amber"


@dataclass(frozen=True)
class Incoming:
    kind: Kind
    subject: str = ""
    sender: str = ""
    sender_name: str = ""
    to: list[str] = field(default_factory=list)
    cc: list[str] = field(default_factory=list)
    sent_at: datetime | None = None
    internet_id: str | None = None
    references: list[str] = field(default_factory=list)  # the mail that it answers comes first
    text: str = ""
    attachments: list[Attachment] = field(default_factory=list)
    report: Report | None = None
    own_id: str | None = None  # of a mail that we sent
    reply_to: str = ""
    reply_name: str = ""


def parse(raw: bytes) -> Incoming:
    """Never raises. What cannot be read is `UNREADABLE`, with those of its headers that can."""
    mail = Incoming(Kind.UNREADABLE)
    with suppress(Exception):  # the standard library raises many kinds of error on damaged mail
        is_readable = len(raw) <= MAX_MAIL_BYTES and _has_few_parts(raw)
        message = open_mail(raw if is_readable else re.split(rb"\n\r?\n", raw[:200_000])[0])
        mail = _read_headers(message)
        if is_readable:
            mail = _read_content(mail, message, raw)
    return mail


def fingerprint(mail: Incoming, raw: bytes) -> str:
    """Identifies a mail however it was received. The Message-ID alone may be missing or reused."""
    if mail.kind is Kind.UNREADABLE:
        contents = [raw]
    else:
        facts = (mail.internet_id, mail.sender, mail.sent_at, mail.subject, mail.text)
        contents = [str(fact).encode() for fact in facts] + [each.content for each in mail.attachments]
    return hashlib.sha256(b"\0".join(each.replace(b"\r", b"").strip() for each in contents)).hexdigest()


def _has_few_parts(raw: bytes) -> bool:
    return raw.count(b"\n--") <= MAX_PARTS and len(re.findall(rb"(?i)boundary\*?=", raw)) <= MAX_LEVELS


def _read_headers(message: Message) -> Incoming:
    senders = mailboxes(message.get("From", "") or message.get("Sender", ""))
    # An unquoted comma in the name makes two mailboxes of one.
    name, address = next((each for each in senders if "@" in each[1]), senders[0] if senders else ("", ""))
    answered = _ID.findall(message.get("In-Reply-To", "")) + _ID.findall(message.get("References", ""))[::-1]
    reply_name, reply_to = next(iter(mailboxes(message.get("Reply-To", ""))), ("", ""))
    return Incoming(
        Kind.UNREADABLE,
        reply_to=reply_to,
        reply_name=reply_name,
        subject=decode_words(message.get("Subject", "")),
        sender=address,
        sender_name=name,
        to=[address for _name, address in mailboxes(message.get("To", ""))],
        cc=[address for _name, address in mailboxes(message.get("Cc", ""))],
        sent_at=_read_date(message.get("Date", "")),
        internet_id=next(iter(_ID.findall(message.get("Message-ID", ""))), None),
        references=answered,
        own_id=next(iter(_ID.findall(message.get(OWN_ID, ""))), None),
    )


def _read_date(header: str) -> datetime | None:
    try:
        moment = parsedate_to_datetime(header)
        moment = moment.replace(tzinfo=moment.tzinfo or UTC).astimezone(UTC)
    except (ValueError, OverflowError):
        return None
    return moment if moment.year > 1970 else None


def _read_content(mail: Incoming, message: Message, raw: bytes) -> Incoming:
    report = read_report(message, raw, mail.sender)
    if not (report or "@" in mail.sender):
        return mail
    pieces = list(_pieces(message, is_report=bool(report)))
    attachments = [piece for piece in pieces if isinstance(piece, Attachment)]
    if any(len(each.content) > MAX_FILE_BYTES for each in attachments):
        return mail
    text = "\n\n".join(piece for piece in pieces if isinstance(piece, str)).strip()
    kind = Kind.BOUNCE if report else Kind.AUTOREPLY if _is_automatic(message, mail.subject) else Kind.NORMAL
    return replace(mail, kind=kind, text=text, attachments=attachments, report=report)


def _pieces(part: Message, *, is_report: bool, may_unwrap: bool = True) -> Iterator[str | Attachment]:
    """The texts and files of a part, in their order."""
    content_type, filename = part.get_content_type(), decode_words((part.get_filename() or "")[:2000])
    is_file = bool(filename) or part.get_content_disposition() == "attachment"
    if part.get_content_maintype() == "multipart":
        if not (part.is_multipart() or is_report):
            raise ValueError("the parts of this mail cannot be told apart")
        parts = [
            list(_pieces(child, is_report=is_report, may_unwrap=may_unwrap)) for child in children(part)
        ] or [[text_of(part)]]
        pieces = [piece for each in parts for piece in each]
        if content_type == "multipart/alternative":
            texts = ("\n\n".join(piece for piece in each if isinstance(piece, str)) for each in parts)
            yield next((text for text in texts if text.strip()), "")
            pieces = [piece for piece in pieces if isinstance(piece, Attachment)]
        yield from pieces
    elif (
        may_unwrap
        and "pkcs7-mime" in content_type
        and (signed := signed_content(content_of(part)))
        and _has_few_parts(signed)
    ):
        yield from _pieces(open_mail(signed), is_report=is_report, may_unwrap=False)
    elif content_type == "text/html" and not is_file:
        yield html_to_text(text_of(part))
    elif content_type == "text/plain" and not is_file:
        yield text_of(part)
    elif content_type in SIGNATURE_TYPES or (is_report and not filename):
        return
    elif is_file or part.get_content_maintype() != "image":  # a nameless inline image is decoration
        filename = filename or f"attachment{mimetypes.guess_extension(content_type) or ''}"
        yield Attachment(filename, content_type, content_of(part))


def _is_automatic(message: Message, subject: str) -> bool:
    # Not `auto-generated`: job boards send applications that way.
    return (
        message.get("Auto-Submitted", "").strip().lower().startswith("auto-replied")
        or message.get("Precedence", "").strip().lower() == "auto_reply"
        or message.get_content_type() == "multipart/report"  # a read receipt
        or any(name in message for name in ("X-Autoreply", "X-Autorespond"))
        or is_automatic_reply(subject)
        or ("In-Reply-To" in message and message.get("Auto-Submitted", "").lower().startswith("auto-"))
    )
