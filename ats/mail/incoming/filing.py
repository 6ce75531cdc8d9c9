"""Filing a received mail on a candidate, or keeping it in the inbox. Nothing here sends a reply."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import timedelta
from io import BytesIO
from typing import Any

import sqlalchemy as sa
from flask import current_app

from ats.accounts.roles import system
from ats.core.actor import Actor, Via
from ats.core.clock import now
from ats.core.config import MAX_FILE_BYTES, MEGABYTE
from ats.core.db import advisory_lock, db, exists, lock, transaction
from ats.core.db.columns import MAX_TAGS, specs
from ats.core.errors import Conflict, Invalid, Unavailable
from ats.core.i18n import _
from ats.core.records import Values, update
from ats.core.text import shorten, without_reply_marks
from ats.files.archives import FOR_MAIL, Room, each_file, is_archive
from ats.files.operations import UNKNOWN_TYPE, store_file
from ats.files.reading.operations import read_document
from ats.hiring.applications.operations import sole_open_application
from ats.hiring.candidates.models import Candidate
from ats.hiring.messages.models import Direction, Message, MessageStatus
from ats.hiring.messages.operations import create_message
from ats.mail.incoming.bounces import Report
from ats.mail.incoming.decoding import decode
from ats.mail.incoming.models import InboxFile, InboxMail, ReceivedMail
from ats.mail.incoming.parsing import Incoming, Kind, fingerprint, parse
from ats.mail.incoming.people import (
    CV_SUFFIXES,
    find_candidate,
    is_attached_mail,
    is_colleague,
    speaks_for_others,
    valid_address,
)
from ats.mail.incoming.private_links import blank_in_mail, blank_in_text
from ats.mail.interviews.answers import note_answer
from ats.mail.mime import Attachment, internet_id_for
from ats.mail.wrappers import TNEF, read_winmail

ORIGINAL = "original.eml"
CALENDARS = ("text/calendar", "application/ics")
MAX_REFERENCES = 100
# How long after a mail its bounce or a reply is still matched by recipient.
BOUNCES_WITHIN, REPLIES_WITHIN = timedelta(days=5), timedelta(days=60)


def receive(raw: bytes) -> None:
    """Store a mail once. Raises only if the database or the disk fails, so trying again can help."""
    mail = parse(raw)
    key = fingerprint(mail, raw)
    try:
        _store_once(key, mail, raw)
    except (sa.exc.OperationalError, Unavailable, Conflict):
        raise
    except Exception:
        current_app.logger.exception("A mail could not be filed and is kept as unreadable")
        _store_once(key, Incoming(Kind.UNREADABLE), raw)


def file_message(actor: Actor, mail: InboxMail, **values: object) -> Message:
    """Make a message of the mail. `values` say where it goes, and may overrule what the mail says."""
    names = ("subject", "body", "from_address", "to_address", "cc_addresses", "sent_at", "internet_id")
    is_automatic = mail.kind in (Kind.AUTOREPLY, Kind.BOUNCE)
    own: Values = {name: getattr(mail, name) for name in names} | {
        "direction": Direction.INBOUND,
        "status": MessageStatus.DELIVERED,
        "is_automatic": is_automatic,
        "attachment_ids": [blob.id for blob in mail.blobs],
    }
    return create_message(actor, own | values)


def _store_once(key: str, mail: Incoming, raw: bytes) -> None:
    with transaction():
        advisory_lock(key)
        if not exists(ReceivedMail.fingerprint == key):
            db.session.add(ReceivedMail(fingerprint=key))
            _file(system(Via.MAIL), mail, raw)


def _file(actor: Actor, mail: Incoming, raw: bytes) -> None:
    is_ours = Message.direction == Direction.OUTBOUND
    if report := mail.report:
        original = _first_message_with_id([*report.original_ids, *mail.references], is_ours)
        # The provider may have replaced our id. A report that quotes another subject is about another mail.
        original = original or _last_sent_to(report.failed, mail, BOUNCES_WITHIN, report.original_subjects)
        if original and (report.failed or report.is_warning):
            _note_report(actor, original, report)
            return
        if report.failed and (answered := _answered_by(report, mail)):
            reason = report.reason or _undeliverable(answered.answer_to)
            answered.replied_at, answered.reply_error = None, _cut("error", reason)
            return
    elif _first_message_with_id([id for id in (mail.internet_id, mail.own_id) if id], is_ours):
        return  # a copy of what we sent
    elif answer := note_answer(actor, mail.attachments):
        is_bare = not answer.has_words and all(each.content_type in CALENDARS for each in mail.attachments)
        from_colleague = is_colleague(valid_address(mail.sender))
        if answer.place and not from_colleague:
            read = {"read_at": now()} if is_bare else {}
            file_message(actor, _to_inbox_mail(actor, mail, raw), **answer.place, **read)
            return
        if is_bare and from_colleague:
            return  # the interview already shows their answer
    mail = _unpack_archives(mail)
    if mail.kind in (Kind.NORMAL, Kind.AUTOREPLY) and (place := _find_place(mail)):
        file_message(actor, _to_inbox_mail(actor, mail, raw), **place)
    else:
        keep_in_inbox(_to_inbox_mail(actor, _add_forwarded_files(mail), raw))


def keep_in_inbox(waiting: InboxMail) -> None:
    db.session.add(waiting)
    db.session.flush()
    for blob in waiting.blobs:
        if blob.filename.lower().endswith(CV_SUFFIXES):
            read_document.enqueue(blob.id)


def _find_place(mail: Incoming) -> Values | None:
    address = valid_address(mail.sender)
    from_intermediary = speaks_for_others(address)
    if from_intermediary and any(each.filename.lower().endswith(CV_SUFFIXES) for each in mail.attachments):
        return None  # a board or agency may send a new applicant in an old thread
    is_ours = [Message.direction == Direction.OUTBOUND] if from_intermediary else []
    if earlier := _first_message_with_id(mail.references, *is_ours) or _replied_to_by_subject(mail):
        if not earlier.thread_id:
            update(system(Via.MAIL), earlier, thread_id=earlier.id)
        return {name: getattr(earlier, name) for name in ("candidate_id", "application_id", "thread_id")}
    candidate = None if from_intermediary else find_candidate(address)
    if candidate is None or _is_about_another(mail, candidate):
        return None
    # A colleague who has once applied may still forward somebody else's CV.
    if mail.attachments and is_colleague(address):
        return None
    return {"candidate_id": candidate.id, "application_id": sole_open_application(candidate.id)}


def _is_about_another(mail: Incoming, candidate: Candidate) -> bool:
    """Whether Reply-To names someone else, as when a job board was once saved as a candidate by mistake."""
    other = valid_address(mail.reply_to)
    return bool(
        mail.attachments
        and other
        and other != candidate.email
        and mail.reply_name not in ("", mail.sender_name)
    )


def _first_message_with_id(ids: Sequence[str], *conditions: sa.ColumnElement[bool]) -> Message | None:
    query = sa.select(Message).where(Message.internet_id.in_(ids[:MAX_REFERENCES]), *conditions)
    return min(db.session.scalars(query), key=lambda each: ids.index(each.internet_id), default=None)


def _replied_to_by_subject(mail: Incoming) -> Message | None:
    address = valid_address(mail.sender)
    if not (address and mail.references) or is_colleague(address):
        return None
    return _last_sent_to([address], mail, REPLIES_WITHIN, [mail.subject])


def _last_sent_to(
    addresses: Iterable[str], mail: Incoming, within: timedelta, subjects: Sequence[str]
) -> Message | None:
    at = min(mail.sent_at or now(), now())
    people = sa.select(Candidate.id).where(Candidate.email.in_(list(addresses)[:MAX_REFERENCES]))
    sent = sa.select(Message).filter_by(direction=Direction.OUTBOUND).where(Message.internet_id.is_not(None))
    sent = sent.where(
        Message.candidate_id.in_(people), Message.sent_at.between(at - within, at + timedelta(minutes=10))
    )
    wanted = set(map(without_reply_marks, subjects))
    recent = db.session.scalars(sent.order_by(Message.sent_at.desc()).limit(MAX_REFERENCES))
    return next((each for each in recent if not wanted or without_reply_marks(each.subject) in wanted), None)


def _answered_by(report: Report, bounce: Incoming) -> InboxMail | None:
    """The mail in the inbox whose reply has bounced."""
    query = sa.select(InboxMail).where(InboxMail.replied_at > now() - BOUNCES_WITHIN)
    answered = db.session.scalars(query.order_by(InboxMail.replied_at.desc())).all()
    ids, subjects = (
        {*report.original_ids, *bounce.references},
        set(map(without_reply_marks, report.original_subjects)),
    )
    by_id = (each for each in answered if internet_id_for(each.id) in ids)
    by_address = (
        each
        for each in answered
        if each.answer_to in report.failed and (not subjects or without_reply_marks(each.subject) in subjects)
    )
    return next(by_id, None) or next(by_address, None)


def _undeliverable(address: str | None) -> str:
    return _("The mail could not be delivered to %(address)s.", address=address)


def _note_report(actor: Actor, original: Message, report: Report) -> None:
    if report.is_warning:
        return
    lock(original)
    # A failed address that we never wrote to is one that the candidate's mail is forwarded to.
    if original.to_address in report.failed or report.failed.isdisjoint(original.cc_addresses):
        reason = report.reason or _undeliverable(original.to_address)
        update(actor, original, status=MessageStatus.BOUNCED, error=_cut("error", reason))
    elif original.status is not MessageStatus.BOUNCED:
        reason = _("No copy went to %(addresses)s.", addresses=", ".join(sorted(report.failed)))
        update(actor, original, error=_cut("error", reason))


def _unpack_archives(mail: Incoming) -> Incoming:
    """Replace each ZIP or winmail.dat by the files in it. One that cannot be opened stays as it is."""
    text, files, room = mail.text, list[Attachment](), FOR_MAIL
    for each in mail.attachments:
        inner: list[tuple[str, Any]] = []
        if each.content.startswith(TNEF):
            words, inner = read_winmail(each.content)
            text = text or decode(words)
        elif is_archive(each.filename):
            with suppress(Invalid):
                inner = list(each_file(each.filename, BytesIO(each.content), room))
            size = sum(len(content) for _name, content in inner) // MEGABYTE + 1
            room = Room(room.files - len(inner), room.megabytes - size)
        files += [Attachment(name, UNKNOWN_TYPE, content) for name, content in inner] or [each]
    return replace(mail, text=text, attachments=files)


def _add_forwarded_files(mail: Incoming) -> Incoming:
    """Add the attachments of attached mails, since one of them may be a CV."""
    forwarded = [parse(each.content) for each in mail.attachments if is_attached_mail(each.filename)]
    files = [file for each in forwarded for file in each.attachments]
    return replace(mail, attachments=mail.attachments + files)


def _to_inbox_mail(actor: Actor, mail: Incoming, raw: bytes) -> InboxMail:
    """Cut the mail to the limits of a message and store its files. The returned row is not saved yet."""
    subject, body = blank_in_text(mail.subject), blank_in_text(mail.text)
    kept = InboxMail(
        kind=mail.kind,
        sender_name=shorten(mail.sender_name, 200),
        from_address=valid_address(mail.sender),
        reply_name=shorten(mail.reply_name, 200) or None,
        reply_address=valid_address(mail.reply_to),
        to_address=valid_address(mail.to[0]) if mail.to else None,
        cc_addresses=list(dict.fromkeys(filter(None, map(valid_address, mail.cc[:MAX_TAGS])))),
        subject=_cut("subject", subject) or None,
        body=_cut("body", body) or None,
        sent_at=min(mail.sent_at or now(), now()),
        internet_id=mail.internet_id,
    )
    files = [(each.filename, each.content) for each in mail.attachments[: MAX_TAGS - 3]]
    is_cut = (kept.subject or "", kept.body or "", len(files)) != (subject, body, len(mail.attachments))
    if is_cut or len(mail.cc) > MAX_TAGS or mail.kind in (Kind.UNREADABLE, Kind.BOUNCE):
        files.append((ORIGINAL, raw))
    for name, content in files:
        for piece in _split_large_file(name, blank_in_mail(content) if is_attached_mail(name) else content):
            blob = store_file(actor, *piece)
            kept.files.append(InboxFile(target_id=blob.id, blob=blob))
    return kept


def _split_large_file(name: str, content: bytes) -> list[tuple[str, bytes]]:
    """What is too large for one file is kept in several, numbered for joining."""
    if len(content) <= MAX_FILE_BYTES:
        return [(name, content)]
    starts = enumerate(range(0, len(content), MAX_FILE_BYTES), 1)
    return [(f"{name}.{number:03}", content[start : start + MAX_FILE_BYTES]) for number, start in starts]


def _cut(name: str, text: str) -> str:
    return shorten(text, specs(Message)[name].max or len(text))
