"""Telling whether a mail reports on the delivery of another, and what it says."""

import email
import re
from dataclasses import dataclass
from email.message import Message

from flufl.bounce import all_failures

from ats.core.text import one_line
from ats.mail.incoming.decoding import decode, decode_words, leaves, mailboxes, text_of

STATUS_TYPES = ("message/delivery-status", "message/global-delivery-status")

_ORIGINAL_ID = re.compile(r"(?im)^[> \t]*(?:Message-ID|X-Hireline-ID):\s{0,20}(<[^<>\s]+>)")
_SUBJECT = re.compile(r"(?im)^[> \t]*Subject:[ \t]*(.*(?:\n[ \t]+\S.*)*)")
_SMTP_ANSWER = re.compile(r"\b5\d\d[ -].+(?:\n[ \t]+\S.*)*")


@dataclass(frozen=True)
class Report:
    failed: frozenset[str]  # the addresses given up on; empty if the report names none
    is_warning: bool  # only a delay, or a success
    reason: str
    original_ids: list[str]
    original_subjects: tuple[str, ...] = ()


def read_report(message: Message, raw: bytes, sender: str) -> Report | None:
    local = sender.partition("@")[0].lower()
    is_daemon = local in ("mailer-daemon", "mail-daemon") or "X-Failed-Recipients" in message
    is_report = message.get_content_type() == "multipart/report"
    is_robot = local in ("", "postmaster") or message.get("Return-Path", "").strip() == "<>"
    if not (message.keys() and (is_daemon or is_report or is_robot)):
        return None  # a person may well quote a bounce
    texts = [(part.get_content_type(), text_of(part)) for part in leaves(message)]
    everything = "\n\n".join(text for _type, text in texts)
    ids = _ORIGINAL_ID.findall(everything)
    subjects = tuple(decode_words(each) for each in _SUBJECT.findall(everything)[:5])
    if recipients := _recipients("\n\n".join(text for type, text in texts if type in STATUS_TYPES)):
        failures = [each for each in recipients if each["Action"].strip().lower().startswith("fail")]
        failed = {
            _value(each, name) for each in failures for name in ("Original-Recipient", "Final-Recipient")
        }
        reasons = (_value(each, "Diagnostic-Code") or _value(each, "Status") for each in failures)
        addresses = frozenset(address.strip("<>").lower() for address in failed if address)
        return Report(addresses, not failures, " ".join(dict.fromkeys(reasons)), ids, subjects)
    delayed, failed = _guess_failures(raw)
    failed |= {address.lower() for _name, address in mailboxes(message.get("X-Failed-Recipients", ""))}
    if not (is_daemon or delayed or failed):
        return None
    answer = _SMTP_ANSWER.search(everything)
    return Report(
        frozenset(failed), bool(delayed and not failed), one_line(answer[0]) if answer else "", ids, subjects
    )


def _recipients(status: str) -> list[Message]:
    """The blocks of a delivery status (RFC 3464) that are each about one recipient."""
    blocks = (email.message_from_string(block.strip()) for block in re.split(r"\n[ \t]*\n", status))
    return [block for block in blocks if "Action" in block]


def _value(block: Message, name: str) -> str:
    """A field without the type that leads it, as in `rfc822; ada@example.org`."""
    return one_line(str(block.get(name, "")).split(";", 1)[-1])


def _guess_failures(raw: bytes) -> tuple[set[str], set[str]]:
    """The delayed and the failed addresses, for servers that report in prose."""
    try:
        # The library raises on raw UTF-8 headers, and on more besides.
        found = all_failures(email.message_from_bytes(re.sub(rb"[\x80-\xff]", b"?", raw)))
    except Exception:
        return set(), set()
    delayed, failed = (
        {(decode(each) if isinstance(each, bytes) else each).lower() for each in group if each}
        for group in found
    )
    return delayed, failed
