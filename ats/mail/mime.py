"""Building a mail from plain text."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from email.header import Header
from email.message import EmailMessage
from email.policy import SMTP
from email.utils import format_datetime
from urllib.parse import urlsplit

from flask import current_app, render_template
from markupsafe import Markup, escape

from ats.core.clock import now
from ats.core.ids import new_id
from ats.core.text import one_line
from ats.hiring import brand
from ats.mail.settings import mailbox, own_address, sender

CALENDAR = "text/calendar"
# Seven bits pass through any server unchanged.
POLICY = SMTP.clone(cte_type="7bit", refold_source="none")
OWN_ID = "X-Hireline-ID"  # repeats the Message-ID, which some providers replace

_ID = re.compile(r"<[!-;=?-~]+>")
_LINK = re.compile(r"(https?://[^\s<>\"]*[^\s<>\".,;:!?)])")


@dataclass(frozen=True)
class Attachment:
    filename: str
    content_type: str
    content: bytes


@dataclass(frozen=True)
class Mail:
    to: str
    subject: str
    text: str
    to_name: str = ""
    cc: Sequence[str] = ()
    reply_to: str | None = None
    attachments: Sequence[Attachment] = ()
    internet_id: str | None = None  # the Message-ID; give it to have a repeated mail count as one
    references: Sequence[str] = ()  # the Message-IDs of the thread so far, oldest first
    is_automatic: bool = False  # asks autoresponders not to answer


def internet_id_for(id: str) -> str:
    domain = mailbox(own_address()).domain or urlsplit(current_app.config["ATS_BASE_URL"]).hostname
    return f"<{id}@{domain}>"


def build(mail: Mail) -> EmailMessage:
    message = EmailMessage(POLICY)
    headers = {
        "From": sender(),
        "To": mailbox(mail.to, _header_text(mail.to_name)),
        "Cc": [mailbox(address) for address in mail.cc],
        "Reply-To": mail.reply_to and mailbox(mail.reply_to),
        "Subject": _header_text(mail.subject),
        "Date": format_datetime(now()),
        "Auto-Submitted": mail.is_automatic and "auto-generated",
    }
    for name, value in headers.items():
        if name == "Subject" and not mail.subject.isascii():
            # The policy's own folding can lose a space between two encoded words.
            message.set_raw(name, Header(str(value), "utf-8", 76, name).encode())
        elif value:
            message[name] = value
    # Ids are set raw, or a long one would go out as an encoded word that no mail program matches.
    own_id = mail.internet_id or internet_id_for(new_id())
    message.set_raw("Message-ID", own_id)
    message.set_raw(OWN_ID, own_id)
    if earlier := [id for id in mail.references if _ID.fullmatch(id)]:
        message.set_raw("In-Reply-To", earlier[-1])
        message.set_raw("References", "\n ".join(earlier))
    message.set_content(mail.text)
    _add_html(message, mail)
    for attachment in mail.attachments:
        # Calendars act on an invitation only if it is one of the alternatives (RFC 6047).
        if method := _method_of(attachment):
            text = attachment.content.decode(errors="replace")
            message.add_alternative(text, subtype="calendar", params=method)
            break
    for attachment in mail.attachments:
        main, _slash, sub = attachment.content_type.partition("/")
        if main in ("message", "multipart"):  # these may not be sent in base64
            main, sub = "application", "octet-stream"
        filename = _header_text(attachment.filename)
        message.add_attachment(
            attachment.content, main, sub, filename=filename, params=_method_of(attachment)
        )
    return message


def _method_of(attachment: Attachment) -> dict[str, str]:
    found = attachment.content_type == CALENDAR and re.search(rb"^METHOD:(\w+)", attachment.content, re.M)
    return {"method": found[1].decode(), "charset": "utf-8"} if found else {}


def _add_html(message: EmailMessage, mail: Mail) -> None:
    """The logo travels inside the mail, so that opening it loads nothing."""
    logo, logo_id = brand.logo(), internet_id_for("logo")
    context = {"paragraphs": as_paragraphs(mail.text), "logo_id": logo and logo_id.strip("<>")}
    page = render_template("mail/message.html", subject=mail.subject, **context)
    message.add_alternative(page, subtype="html")
    if logo and isinstance(html := message.get_body(("html",)), EmailMessage):
        html.add_related(logo[0], *logo[1].split("/"), cid=logo_id, disposition="inline")


def as_paragraphs(text: str) -> list[Markup]:
    """Plain text as HTML. It is not read as Markdown, so a name in it cannot pose as a link."""
    return [_with_links(paragraph) for paragraph in re.split(r"\n\s*\n", text.strip())]


def _with_links(paragraph: str) -> Markup:
    pieces = _LINK.split(paragraph)
    linked = (
        Markup('<a href="{0}">{0}</a>').format(p) if index % 2 else escape(p)
        for index, p in enumerate(pieces)
    )
    return Markup("<br>\n").join(Markup().join(linked).splitlines())


def _header_text(text: str) -> str:
    """One line. An encoded word is taken apart, since Python would decode it, line breaks and all."""
    return one_line(re.sub(r"[\x00-\x1f\x7f]", " ", text)).replace("=?", "= ?")
