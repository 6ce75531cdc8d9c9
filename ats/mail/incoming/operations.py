"""What recruiters do with mail in the inbox."""

from collections.abc import Sequence
from functools import partial

import sqlalchemy as sa

from ats.core.actor import Actor
from ats.core.clock import now
from ats.core.db import before_commit, db
from ats.core.db.columns import MAX_TAGS
from ats.core.errors import Conflict
from ats.core.i18n import _l
from ats.core.records import update
from ats.files.models import Blob
from ats.files.operations import discard_unreferenced
from ats.hiring.applications.models import Application
from ats.hiring.applications.operations import create_application, is_open_for, sole_open_application
from ats.hiring.candidacy import refuse_own_job
from ats.hiring.candidates.models import Candidate
from ats.hiring.candidates.operations import create_candidate, refuse_if_on_legal_hold, update_candidate
from ats.hiring.messages import messages
from ats.hiring.messages.models import Channel, Direction, Message, MessageStatus
from ats.hiring.messages.operations import create_message
from ats.hiring.sources.models import Source, SourceKind
from ats.hiring.sources.operations import source_named
from ats.mail.inbox_replies import refuse_while_reply_waits, reply_subject
from ats.mail.incoming.filing import file_message, keep_in_inbox
from ats.mail.incoming.models import InboxFile, InboxMail
from ats.mail.incoming.parsing import Kind
from ats.mail.incoming.people import (
    Person,
    find_candidate,
    is_colleague,
    is_no_reply,
    name_of_sender,
    sender_to_mark,
    source_of,
    speaks_for_others,
)
from ats.mail.mime import internet_id_for


def make_applications(
    actor: Actor, mail: InboxMail, job_id: str, people: Sequence[Person]
) -> list[Application]:
    """Each person gets the mail without the others' files. The CV of one with no name stays in the inbox."""
    files: dict[Application, set[str]] = {}
    for person in people:
        if person.name:
            files.setdefault(_apply(actor, mail, job_id, person), set()).update(_file_ids(person))
    personal = {id for person in people for id in _file_ids(person)}
    for application, own in files.items():
        ids = [blob.id for blob in mail.blobs if blob.id in own or blob.id not in personal]
        _file(actor, mail, application_id=application.id, attachment_ids=ids)
        # Among several people, a file that may be anyone's stays with the mail.
        _add_documents(
            actor, application, [blob for blob in mail.blobs if blob.id in own or len(people) == 1]
        )
    if left := personal.difference(*files.values()):
        mail.files = [file for file in mail.files if file.target_id in left]
    else:
        delete_mail(mail)
    return list(files)


def file_on_candidate(actor: Actor, mail: InboxMail, candidate_id: str) -> Message:
    message = _file(
        actor, mail, candidate_id=candidate_id, application_id=sole_open_application(candidate_id)
    )
    delete_mail(mail)
    return message


def mark_sender(actor: Actor, mail: InboxMail, kind: SourceKind, name: str) -> Source:
    """Mark the sender as a job board or agency, whose applicants are credited to this source."""
    if not mail.from_address or is_colleague(mail.from_address):
        raise Conflict(_l("This sender cannot be a source."))
    source = source_named(actor, name, kind)
    senders = list(dict.fromkeys([*source.senders, sender_to_mark(mail.from_address)]))
    update(actor, source, senders=senders[-MAX_TAGS:])
    return source


def back_to_inbox(actor: Actor, message: Message) -> InboxMail:
    """For a mail that was filed on the wrong person."""
    is_received_mail = message.direction is Direction.INBOUND and message.channel is Channel.EMAIL
    if not is_received_mail or message.submission:
        raise Conflict(_l("Only a mail that has come in can go back to the inbox."))
    names = ("subject", "body", "from_address", "to_address", "cc_addresses", "internet_id")
    mail = InboxMail(
        kind=Kind.NORMAL,
        sender_name="",
        sent_at=message.sent_at or message.created_at,
        **{name: getattr(message, name) for name in names},
    )
    mail.files.extend(
        InboxFile(target_id=id, blob=db.session.get_one(Blob, id)) for id in message.attachment_ids
    )
    keep_in_inbox(mail)
    attached = set(message.attachment_ids)
    for record in (message.application, message.candidate):
        if isinstance(record, Application | Candidate):
            cv = {"cv_blob_id": None} if record.cv_blob_id in attached else {}
            update(actor, record, document_ids=[id for id in record.document_ids if id not in attached], **cv)
    messages.remove(actor, message)
    return mail


def discard_mail(mail: InboxMail) -> None:
    """Delete a mail at a user's request, unless its sender is on legal hold."""
    for sender in db.session.scalars(sa.select(Candidate).filter_by(email=mail.from_address or "")):
        refuse_if_on_legal_hold(sender)
    refuse_while_reply_waits(mail)
    delete_mail(mail)


def delete_mail(mail: InboxMail) -> None:
    before_commit(partial(discard_unreferenced, [blob.id for blob in mail.blobs]))
    db.session.delete(mail)


def _apply(actor: Actor, mail: InboxMail, job_id: str, person: Person) -> Application:
    """Reuses the candidate who has the person's address, and their open application for the job."""
    cv, source = {"cv_blob_id": person.cv.id} if person.cv else {}, source_of(mail.from_address)
    if not source and mail.from_address and is_no_reply(mail.from_address):
        source = source_named(actor, name_of_sender(mail))
    credit = {"source_id": source.id} if source else {}
    refuse_own_job(actor, job_id)
    candidate = find_candidate(person.email)
    if candidate is None:
        candidate = create_candidate(actor, {"name": person.name, "email": person.email, **cv, **credit})
    elif not candidate.cv_blob_id:
        update_candidate(actor, candidate, cv)
    values = {"candidate_id": candidate.id, "job_id": job_id, "applied_at": mail.sent_at, **cv, **credit}
    open_application = db.session.scalar(sa.select(Application).where(is_open_for(candidate.id, job_id)))
    return open_application or create_application(actor, values)


def _add_documents(actor: Actor, application: Application, blobs: list[Blob]) -> None:
    new = [
        blob.id
        for blob in blobs
        if blob.id != application.cv_id and not blob.filename.lower().endswith((".eml", ".ics"))
    ]
    update(actor, application, document_ids=list(dict.fromkeys([*application.document_ids, *new])))


def _file(actor: Actor, mail: InboxMail, **place: object) -> Message:
    # An intermediary's next mail in the thread may be about somebody else, so their Message-ID is dropped.
    from_intermediary = is_colleague(mail.from_address) or speaks_for_others(mail.from_address)
    internet_id = None if from_intermediary else mail.internet_id
    refuse_while_reply_waits(mail)
    message = file_message(actor, mail, read_at=now(), internet_id=internet_id, **place)
    if mail.reply and not is_colleague(mail.from_address):
        thread = {name: getattr(message, name) for name in ("candidate_id", "application_id", "thread_id")}
        words = {"subject": reply_subject(mail), "body": mail.reply, "to_address": mail.answer_to}
        sent = {
            "status": MessageStatus.SENT,
            "sent_at": mail.replied_at,
            "internet_id": internet_id_for(mail.id),
        }
        create_message(actor, thread | words | (sent if mail.replied_at else {"status": MessageStatus.DRAFT}))
    return message


def _file_ids(person: Person) -> set[str]:
    return {blob.id for blob in (person.cv, person.envelope, *person.documents) if blob}
