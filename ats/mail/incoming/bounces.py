"""Telling whether a mail reports on the delivery of another, and what it says."""

import email
import re
from dataclasses import dataclass, replace
from email.message import Message
from itertools import islice

from flufl.bounce import all_failures

from ats.core.text import one_line
from ats.mail.incoming.decoding import decode, decode_words, leaves, mailboxes, text_of
from ats.mail.incoming.html_text import html_to_text

STATUS_TYPES = ("message/delivery-status", "message/global-delivery-status")

_ORIGINAL_ID = re.compile(r"(?im)^[> \t]*(?:Message-ID|X-Hireline-ID):\s{0,20}(<[^<>\s]+>)")
_SUBJECT = re.compile(r"(?im)^[> \t]*Subject:[ \t]*(.*(?:\n[ \t]+\S.*)*)")
_SMTP_ANSWER = re.compile(r"\b5\d\d[ -].+(?:\n[ \t]+\S.*)*")
_ADDRESS = re.compile(r"(?<![\w.+=-])[\w.+=-]{1,64}@[A-Za-z0-9-]{1,63}(?:\.[A-Za-z0-9-]{1,63}){1,8}")
_DAEMON = re.compile(r"(?i)mail(er)?[-_ .]?daemon|mail deliver\w* (sub)?system|internet mail delivery")
_AUTOMATED_SENDER = re.compile(r"(?i)post[-_]?master|no[-_.]?reply|admin|microsoftexchange|bounce|^$")
_FAILED = re.compile(
    r"(?i)undeliver|non-?deliver|returned mail|failure notice|mail system error|\(failure\)"
    r"|delivery (\w+ ){0,2}(fail|error|problem)|(not|n't|unable to|failed to) (\w+ ){0,2}(deliver|reach)"
    r"|error (\w+ ){0,3}(sending|deliver)|permanent (\w+ )?(error|fail)|invalid user|user unknown"
    r"|unzustellbar|nicht (\w+ )?zu(ge)?stell|non remis|no se puede entregar|non recapitabile|onbestelbaar"
    r"|notificationType\W+Bounce|エラー通知|配信できま|送信できま|не доставлен|退信|退回"
    r"|was (\w+ )?rejected|unknown user|no such user"
)
_DELAYED = re.compile(
    r"(?i)\bdelay(ed)?\b|warning only|only a warning|^warning|still being retried|verzöger"
    r"|will (be retried|(keep|continue) (to )?(re)?try)|not yet been delivered|not been delivered yet"
)
_CODE = re.compile(r"\b[45][0-5]\d[ :-]+\D|\b[45]\.\d\.\d")
_GIVEN_UP = re.compile(r"(?i)permanent|giv(en|ing) up|no (further|more) (\w+ )?attempts")
# Where the returned mail begins.
_COPY = re.compile(
    r"(?im)^\W{0,40}(?:below this line|this is a copy of"
    r"|(?:the )?(?:original|returned|unsent) (?:message|mail)(?! was| to)"
    r"|message headers follow|(?:Received|Return-Path|DKIM-Signature|From|Message-ID):)"
)
_NO_RECIPIENT = re.compile(r"(?i)\b(from|sender|message.id|identifier|postmaster|contact|helo)\b\W{0,9}$")
_FIELD = re.compile(
    r"(?im)^(Action|Status|Diagnostic-Code|(?:Final|Original)-Recipient):[ \t]*(.*(?:\n[ \t]+\S.*)*)"
)
_AUTO_REPLY_SUBJECT = re.compile(
    r"(?i)\W?(auto(matic|mated)?[- ]?(reply|response)|out of (the )?office( auto-?reply)?"
    r"|automatische antwort|abwesenheits?(notiz)?|réponse automatique)( ?[:\]]|$)"
)
MOST_READ = 100_000  # characters of a report; what matters is at the top


@dataclass(frozen=True)
class Report:
    failed: frozenset[str]  # the addresses that failed for good; empty if the report names none
    is_warning: bool  # only a delay, or a success
    reason: str
    original_ids: list[str]
    original_subjects: tuple[str, ...] = ()


def read_report(message: Message, raw: bytes, sender: str) -> Report | None:
    subject, local = decode_words(message.get("Subject", "")), sender.partition("@")[0]
    is_daemon = bool(_DAEMON.search(message.get("From", ""))) or "X-Failed-Recipients" in message
    is_report = message.get_content_type() == "multipart/report"
    is_automated = _AUTOMATED_SENDER.search(local) or message.get("Return-Path", "").strip() == "<>"
    if not (message.keys() and (is_daemon or is_report or is_automated)):
        return None  # a person may well quote a bounce
    if message.get_param("report-type") in ("disposition-notification", "feedback-report"):
        return None
    parts = [(part.get_content_type(), text_of(part)[:MOST_READ]) for part in islice(leaves(message), 20)]
    parts = [(type, html_to_text(text) if type == "text/html" else text) for type, text in parts]
    everything = "\n\n".join(text for _type, text in parts)
    subjects = tuple(decode_words(each[:1000]) for each in _SUBJECT.findall(everything)[:5])
    report = Report(frozenset(), False, "", _ORIGINAL_ID.findall(everything), subjects)
    notice, copy = _notice_and_copy(parts)
    status = "\n\n".join(text for type, text in parts if type in STATUS_TYPES)
    if recipients := _recipients(status or (notice if is_daemon else "")):
        return _by_status(report, recipients)
    answer = _SMTP_ANSWER.search(notice)
    if not (is_daemon or status or _reads_like_a_report(message, subject, notice, copy)):
        return None
    is_final = _GIVEN_UP.search(notice) or _FAILED.search(subject)
    if _DELAYED.search(subject) or (_DELAYED.search(notice[:1000]) and not is_final):
        return replace(report, is_warning=True)
    ours = {address.lower() for name in ("To", "From") for _name, address in mailboxes(message.get(name, ""))}
    # From the most reliable source to the least.
    failed = (
        {address.lower() for _name, address in mailboxes(message.get("X-Failed-Recipients", ""))}
        or _guess_failures(raw[:MOST_READ]) & _named_in(notice)
        or _named_in(notice) - ours
        or _guess_failures(raw[:MOST_READ]) - ours
        or _named_in(" ".join(re.findall(r"(?im)^[> \t]*(?:To|RCPT TO):(.*)", copy)[:1]))
        or _named_in(copy[:2000]) - ours
    )
    if not (failed or is_daemon or status):
        return None
    return replace(report, failed=frozenset(failed), reason=one_line(answer[0]) if answer else "")


def _reads_like_a_report(message: Message, subject: str, notice: str, copy: str) -> bool:
    """Job boards, newsletters and holiday notices are automated too, so one sign is not enough."""
    if is_automatic_reply(subject) or any(name in message for name in ("List-Id", "List-Unsubscribe")):
        return False
    return_path = message.get("Return-Path", "").strip()
    is_returned = return_path == "<>" or _DAEMON.search(return_path) or "In-Reply-To" in message
    from_postmaster = is_returned and re.search("(?i)postmaster|microsoftexchange", message.get("From", ""))
    has_code, has_copy = _CODE.search(notice), copy.strip()
    if _FAILED.search(notice[:2000]) and (has_copy or has_code or from_postmaster):
        return True
    return bool(_FAILED.search(subject) and (has_copy or (has_code and from_postmaster)))


def is_automatic_reply(subject: str) -> bool:
    return bool(_AUTO_REPLY_SUBJECT.match(subject))


def _notice_and_copy(parts: list[tuple[str, str]]) -> tuple[str, str]:
    """Split a report into the server's notice and the returned copy of the mail."""
    copy_types = ("message/rfc822", "text/rfc822-headers", "message/global")
    words = "\n\n".join(
        text for type, text in parts if type.startswith(("text/", "multipart/")) and type not in copy_types
    )
    start = next(
        (each.start() for each in _COPY.finditer(words) if words[: each.start()].strip()), len(words)
    )
    return words[:start], "\n".join([words[start:], *(text for type, text in parts if type in copy_types)])


def _recipients(status: str) -> list[dict[str, str]]:
    """The blocks of a delivery status (RFC 3464) that are each about one recipient.

    Some servers leave out the empty lines between them, or put in more, so a repeated field begins the next.
    """
    blocks: list[dict[str, str]] = [{}]
    for name, value in _FIELD.findall(status):
        if name.lower() in blocks[-1]:
            blocks.append({})
        blocks[-1][name.lower()] = one_line(value.split(";", 1)[-1])  # as in `rfc822; ada@example.org`
    return [each for each in blocks if each.keys() & {"action", "status"} and _addresses_of(each)]


def _addresses_of(block: dict[str, str]) -> list[str]:
    return _ADDRESS.findall(f"{block.get('original-recipient')} {block.get('final-recipient')}".lower())


def _by_status(report: Report, recipients: list[dict[str, str]]) -> Report:
    not_failed = ("delay", "deliver", "relay", "expand", "success")
    failures = [
        each
        for each in recipients
        if not each.get("action", "").lower().startswith(not_failed)
        and ("action" in each or each["status"].startswith("5"))
    ]
    reasons = dict.fromkeys(each.get("diagnostic-code") or each.get("status", "") for each in failures)
    failed = frozenset(address for each in failures for address in _addresses_of(each))
    return replace(report, failed=failed, is_warning=not failures, reason=" ".join(reasons))


def _named_in(text: str) -> set[str]:
    """The addresses in the text that may be recipients."""
    found = {
        each[0].lower()
        for each in _ADDRESS.finditer(text)
        if not _NO_RECIPIENT.search(text[max(each.start() - 25, 0) : each.start()])
    }
    return {each for each in found if not (_DAEMON.match(each) or each.startswith(("postmaster@", "abuse@")))}


def _guess_failures(raw: bytes) -> set[str]:
    """The failed addresses, for servers that report in prose."""
    try:
        # The library raises on raw UTF-8 headers, and on other damaged mail.
        _delayed, failed = all_failures(email.message_from_bytes(re.sub(rb"[\x80-\xff]", b"?", raw)))
    except Exception:
        return set()
    return {(decode(each) if isinstance(each, bytes) else each).lower() for each in failed if each}
