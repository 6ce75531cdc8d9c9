"""Mail and files that belong to no candidate yet: when they expire, and erasing a person from them."""

import hashlib
from datetime import date
from typing import Any

import sqlalchemy as sa

from ats.accounts.organisation import organisation
from ats.core.actor import Actor
from ats.core.clock import local, today
from ats.core.db import db
from ats.core.ids import time_of
from ats.core.records import Action, Topic, audit
from ats.core.records.erasure import BLANK, Traces, blank, name_pattern
from ats.files.access import is_referenced
from ats.files.documents import Reading
from ats.files.models import Blob, sender_digests
from ats.files.operations import discard_unreferenced, read_file, store_file
from ats.hiring.messages.models import Message, MessageFile
from ats.mail.incoming.models import InboxFile, InboxMail
from ats.mail.incoming.operations import delete_mail
from ats.mail.incoming.parsing import Kind, parse
from ats.mail.incoming.rewriting import rewrite_mail
from ats.privacy.legal_hold import addresses_on_legal_hold, is_on_legal_hold
from ats.privacy.passages import Finder
from ats.privacy.retention import months_after
from ats.privacy.waiting_files import remove_waiting_files
from ats.screening.intake import IntakeFile
from ats.screening.intake.operations import release_file

_TEXTS = ("sender_name", "subject", "body", "reply")
_IS_WAITING = Blob.id.in_(sa.union_all(sa.select(InboxFile.target_id), sa.select(IntakeFile.blob_id)))


def last_day(id: str) -> date:
    """The last day that an inbox mail or a dropped CV is kept, by the retention period for candidates."""
    company = organisation()
    arrived = max(time_of(id), company.unfiled_counted_from or time_of(id))
    return months_after(local(arrived).date(), company.retention_months)


def remove_expired() -> None:
    on_legal_hold = addresses_on_legal_hold()
    for id, sender in db.session.execute(sa.select(InboxMail.id, InboxMail.from_address)).all():
        if last_day(id) < today() and sender not in on_legal_hold:
            delete_mail(db.session.get_one(InboxMail, id))
    files = sa.select(IntakeFile, Reading.email).outerjoin(Reading, Reading.blob_id == IntakeFile.blob_id)
    for file, address in db.session.execute(files).all():
        if last_day(file.id) < today() and address not in on_legal_hold:
            release_file(file)


def remove_unfiled(actor: Actor, traces: Traces, digests: set[str], finder: Finder) -> None:
    """`digests` are those of the person's own CVs and documents."""
    spared = set()
    for mail in db.session.scalars(sa.select(InboxMail)).all():
        if not _clean_mail(actor, mail, traces, finder):
            spared |= {file.target_id for file in mail.files}
    db.session.flush()
    digests = digests | _clean_attached_mails(actor, traces, digests, spared)
    remove_waiting_files(_their_files(traces, digests, finder) - spared)


def _clean_mail(actor: Actor, mail: InboxMail, traces: Traces, finder: Finder) -> bool:
    """False for the mail of someone on legal hold, which stays as it is."""
    is_bounce_of_theirs = mail.kind is not Kind.NORMAL and traces.contact_pattern.search(mail.body or "")
    if {mail.from_address, mail.reply_address} & set(traces.addresses) or is_bounce_of_theirs:
        delete_mail(mail)
        return True
    on_legal_hold = mail.from_address in addresses_on_legal_hold()
    if not on_legal_hold:
        # Under another address, a sender with their name may well be a namesake.
        names = [] if name_pattern(traces.names).search(mail.sender_name) else traces.names
        cleaned: dict[str, Any] = {
            name: blank(getattr(mail, name), traces.contact_pattern, name_pattern(names)) for name in _TEXTS
        }
        cleaned["reply_name"] = blank(
            mail.reply_name, name_pattern([] if mail.reply_address else traces.names)
        )
        cleaned["to_address"] = None if mail.to_address in traces.addresses else mail.to_address
        cleaned["cc_addresses"] = [each for each in mail.cc_addresses if each not in traces.addresses]
        if changed := [name for name, value in cleaned.items() if value != getattr(mail, name)]:
            for name in changed:
                setattr(mail, name, cleaned[name])
            audit(actor, Action.REDACTED, Topic("inbox_mail", mail.id), dict.fromkeys(changed, (None, BLANK)))
    for name in _TEXTS:
        finder.note(mail, name, getattr(mail, name), with_contact=on_legal_hold)
    return not on_legal_hold


def _clean_attached_mails(actor: Actor, traces: Traces, digests: set[str], spared: set[str]) -> set[str]:
    """Delete the .eml files that the person wrote, and blank their details in the others.

    Returns the digests of the files that they attached.
    """
    attached = set()
    links: list[Any] = [InboxFile, MessageFile]
    for model in links:
        query = sa.select(model, Blob).join(Blob, Blob.id == model.target_id)
        query = query.where(Blob.filename.ilike("%.eml"), Blob.id.not_in(spared))
        for link, blob in db.session.execute(query).all():
            owner = db.session.get_one(Message, link.owner_id) if model is MessageFile else None
            if owner and is_on_legal_hold(owner.candidate_id):
                continue
            raw = _bytes_of(blob)
            inner = parse(raw)
            if inner.sender.lower() in traces.addresses:
                attached |= {hashlib.sha256(each.content).hexdigest() for each in inner.attachments}
                db.session.delete(link)
            else:
                may_be_namesake = owner or name_pattern(traces.names).search(inner.sender_name)
                names = name_pattern([] if may_be_namesake else traces.names)
                cleaned = rewrite_mail(raw, [traces.contact_pattern, names], without=digests)
                if cleaned == raw:
                    continue
                link.target_id = store_file(actor, traces.blanked(blob.filename), cleaned).id
            mail = owner or Topic("inbox_mail", link.owner_id)
            audit(actor, Action.REDACTED, mail, {"attachment_ids": (None, [])})
            db.session.flush()
            discard_unreferenced([blob.id])
    return attached


def _their_files(traces: Traces, digests: set[str], finder: Finder) -> set[str]:
    typed = {
        digest for each in (*traces.addresses, *traces.names) for digest in sender_digests(each, each).split()
    }
    names, found = name_pattern(traces.names), set()
    query = sa.select(Blob, Reading, _IS_WAITING).outerjoin(Reading).where(_IS_WAITING | ~is_referenced())
    for blob, reading, is_waiting in db.session.execute(query).all():
        address = reading and reading.email
        is_named = names.search(f"{blob.filename.replace('_', ' ')} | {reading and reading.name}")
        is_known = (
            blob.sha256 in digests
            or address in traces.addresses
            or traces.contact_pattern.search(blob.filename)
        )
        if (
            is_known
            or (is_named and not address)
            or (not is_waiting and _was_uploaded_by(blob, typed, traces))
        ):
            found.add(blob.id)
        elif reading and is_waiting:
            finder.note(reading, "name", reading.name)
    return found


def _was_uploaded_by(blob: Blob, typed: set[str], traces: Traces) -> bool:
    """For a file from a refused or abandoned form, whose text has not been extracted."""
    if typed.intersection((blob.sent_as or "").split()):
        return True
    return blob.content_type.startswith("text/") and traces.are_in(_bytes_of(blob).decode(errors="replace"))


def _bytes_of(blob: Blob) -> bytes:
    """A file that is missing must not keep anyone from being erased."""
    try:
        return read_file(blob)
    except FileNotFoundError:
        return b""
