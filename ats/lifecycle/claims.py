"""Confirming what is sent under a known address, which anyone could have typed.

What is sent under a known address is unconfirmed until the person confirms it by the mailed link, or a
recruiter confirms it or moves it on. Until then only recruiters and admins see a new application
(`reach.is_not_withheld`), and what is sent to an existing one waits beside it as a message.
"""

from collections.abc import Collection, Sequence
from typing import Any

import sqlalchemy as sa
from blinker import signal
from flask_babel import force_locale

from ats.accounts.models import User
from ats.accounts.organisation import for_staff
from ats.accounts.roles import may_confirm_applications
from ats.core.actor import Actor
from ats.core.clock import local
from ats.core.db import db, exists, lock
from ats.core.db.columns import specs
from ats.core.errors import Conflict
from ats.core.i18n import _, _l
from ats.core.mailboxes import mailbox_of
from ats.core.records import Action, Changes, Command, Values, delete, update
from ats.core.records.operations import set_archived
from ats.core.web.display import day
from ats.files.models import Blob
from ats.hiring.applications.flags import UNCONFIRMED, UPDATED, in_words
from ats.hiring.applications.models import PIPELINE, Application, Stage, StageChange
from ats.hiring.applications.operations import move_application, update_application
from ats.hiring.candidates.keys import name_keys
from ats.hiring.candidates.models import Candidate
from ats.hiring.messages.models import Channel, Direction, Message, MessageStatus
from ats.hiring.messages.operations import create_message
from ats.hiring.variables import applicant_language
from ats.lifecycle.closing import reshelve
from ats.mail.triggers import CONFIRM_POOL
from ats.privacy import retention
from ats.search.index import index_candidate

MOST_DOCUMENTS = 20

# Sent with an application and `actor` once the job's managers may see it.
confirmed = signal("confirmed")


def people_at(address: str, name: str) -> list[Candidate]:
    """Another spelling of a mailbox needs the same name too, since agencies give each client a `+tag`."""
    is_near = (Candidate.email == address) | (Candidate.name_forward == name_keys(name)["name_forward"])
    near = db.session.scalars(sa.select(Candidate).where(is_near).order_by(Candidate.id))
    return sorted(
        (each for each in near if mailbox_of(each.email) == mailbox_of(address)),
        key=lambda each: each.email != address,
    )


def is_a_users(address: str) -> bool:
    return mailbox_of(address) in map(mailbox_of, db.session.scalars(sa.select(User.email)))


def additions_to(application: Application) -> Sequence[Message]:
    """The submissions that wait beside an application, the oldest first."""
    waiting = (
        sa.select(Message).filter_by(application_id=application.id).where(Message.submission.is_not(None))
    )
    return db.session.scalars(waiting.order_by(Message.id)).all()


def store_addition(
    actor: Actor,
    application: Application,
    letter: str | None,
    answers: list[Values],
    cv: Blob | None,
    documents: list[Blob],
) -> None:
    """Keep what is new in a second submission. A double click has nothing new."""
    lock(application)
    earlier = additions_to(application)
    known = [
        application.cv_blob_id,
        *application.document_ids,
        *(id for each in earlier for id in each.attachment_ids),
    ]
    digests = set(db.session.scalars(sa.select(Blob.sha256).where(Blob.id.in_(known))))
    files = list(
        {file.sha256: file.id for file in [*documents, cv] if file and file.sha256 not in digests}.values()
    )
    given = [
        *application.answers,
        *(answer for each in earlier for answer in (each.submission or {})["answers"]),
    ]
    latest = {each.get("id"): each["value"] for each in given}  # going back to the first answer is news too
    answers = [each for each in answers if each["id"] not in latest or latest[each["id"]] != each["value"]]
    if letter and any(
        letter in (text or "") for text in (application.cover_letter, *(each.body for each in earlier))
    ):
        letter = None
    if not (letter or answers or files):
        return
    texts = [letter, *(f"{answer['label']}: {in_words(answer['value'])}" for answer in answers)]
    message = {
        "application_id": application.id,
        "channel": Channel.NOTE,
        "direction": Direction.INBOUND,
        "status": MessageStatus.DELIVERED,
        "subject": for_staff(_l("Sent later on the careers site")),
        "body": "\n\n".join(filter(None, texts)) or None,
        "attachment_ids": files,
        "submission": {
            "letter": letter,
            "answers": answers,
            "cv_id": cv.id if cv and cv.id in files else None,
        },
    }
    create_message(actor, message)
    update(actor, application, fit_flags=list(dict.fromkeys([*application.fit_flags, UPDATED, UNCONFIRMED])))
    ask_to_confirm(actor, application)


def ask_to_confirm(actor: Actor, application: Application) -> None:
    """This is no template, since the person has to be told even where the receipt is switched off."""
    thread = f"confirm-{application.id}"
    if exists(
        Message.application_id == application.id,
        Message.thread_id == thread,
        Message.status == MessageStatus.QUEUED,
    ):
        return
    with force_locale(applicant_language(application)):
        subject = _("Please confirm your application as %(job)s", job="{job_title}")
        paragraphs = [
            _("Hello %(name)s,", name="{candidate_name}"),
            _(
                "Something has been sent under your e-mail address for the job “%(job)s”. Please confirm "
                "here that it was you, or tell us that it was not:",
                job="{job_title}",
            )
            + "\n{status_url}",
            *([str(CONFIRM_POOL)] if application.wants_pool else []),
            _("Kind regards") + "\n{company_name}",
        ]
    mail = {"subject": subject, "body": "\n\n".join(paragraphs), "thread_id": thread, "is_automatic": True}
    create_message(actor, {"application_id": application.id, "status": MessageStatus.QUEUED, **mail})


def confirm(
    actor: Actor, application: Application, up_to: str | None = None, disowned: Collection[str] = ()
) -> None:
    """`up_to` is the id of the last submission that the person saw, `disowned` those that are not theirs."""
    lock(application)
    additions = additions_to(application)
    shown = [each for each in additions if up_to is None or each.id <= up_to]
    if not (application.is_unconfirmed or additions or UNCONFIRMED in application.fit_flags):
        return
    if application.is_unconfirmed:
        if application.id in disowned:
            _drop_contents(actor, application)
        application.is_unconfirmed = False
        retention.replan_after_move(application, actor=actor)
        confirmed.send(application, actor=actor)
    if len(shown) == len(additions):
        _unflag(actor, application, UNCONFIRMED)
    for addition in shown:
        (_drop_addition if addition.id in disowned else _take_over)(actor, application, addition)
    if application.stage.is_open:  # the person is back
        for record in (application, application.candidate):
            set_archived(actor, record, False)
    reshelve(Application.id == application.id)
    index_candidate(application.candidate)


def deny(actor: Actor, application: Application) -> None:
    """The person says that it was not them. Under a legal hold the submissions stay, as plain messages."""
    lock(application)
    for addition in additions_to(application):
        _drop_addition(actor, application, addition)
    if not application.is_unconfirmed:
        _unflag(actor, application, UNCONFIRMED, UPDATED)
    elif application.stage.is_open:
        note = for_staff(_l("The person says that they did not send this application."))
        _drop_contents(actor, application)
        move_application(actor, application, Stage.WITHDRAWN, rejected_note=note)


def _drop_addition(actor: Actor, application: Application, addition: Message) -> None:
    addition.submission = None
    if not application.candidate.legal_hold:
        delete(actor, addition)


def _drop_contents(actor: Actor, application: Application) -> None:
    """They are someone else's, and would otherwise reach the person with a copy of their data."""
    if not application.candidate.legal_hold:
        empty: Values = {"cover_letter": None, "cv_blob_id": None, "document_ids": [], "answers": []}
        update_application(actor, application, empty | {"wants_pool": False})


def confirm_by_moving(actor: Actor, application: Application, before: Stage) -> None:
    """Neither a rejection nor its Undo confirms, or turning a forgery down would open the stored person."""
    if not (application.stage in PIPELINE and actor.id and may_confirm_applications(actor)):
        return
    if before.is_open or (application.is_unconfirmed and not _has_been_here(application)):
        confirm(actor, application)


def _has_been_here(application: Application) -> bool:
    earlier = StageChange.left_at.is_not(None) & (StageChange.stage == application.stage)
    return exists(StageChange.application_id == application.id, earlier)


def follow_flags(_model: Any, actor: Actor, record: Application, action: Action, changes: Changes) -> None:
    """A script that writes flags of its own confirms nothing, so this one is put back."""
    if (
        action is Action.UPDATED
        and "fit_flags" in changes
        and record.is_unconfirmed
        and UNCONFIRMED not in record.fit_flags
    ):
        update(actor, record, fit_flags=[*record.fit_flags, UNCONFIRMED])


def _confirm_for_staff(actor: Actor, application: Application) -> None:
    if not (application.is_unconfirmed or UNCONFIRMED in application.fit_flags or additions_to(application)):
        raise Conflict(_l("Nothing about this application waits for a confirmation."))
    confirm(actor, application)


CONFIRM = Command(
    _confirm_for_staff,
    _l("Confirm"),
    _l("Confirmed. The job's team now sees all of the application."),
    allowed=may_confirm_applications,
)


def _unflag(actor: Actor, application: Application, *flags: str) -> None:
    update(actor, application, fit_flags=[flag for flag in application.fit_flags if flag not in flags])


def _take_over(actor: Actor, application: Application, addition: Message) -> None:
    """A newer CV never replaces one. What no longer fits the application stays beside it."""
    sent, addition.submission = addition.submission or {}, None
    sent_on = local(addition.created_at).date()
    heading = for_staff(_l("Added on %(day)s:", day=day(sent_on)))
    letter = "\n\n".join(
        filter(None, [application.cover_letter, sent["letter"] and f"{heading}\n{sent['letter']}"])
    )
    cv_id = sent["cv_id"] if sent["cv_id"] in addition.attachment_ids and not application.cv_id else None
    documents = [*application.document_ids, *(id for id in addition.attachment_ids if id != cv_id)]
    if len(letter) <= (specs(Application)["cover_letter"].max or 0) and len(documents) <= MOST_DOCUMENTS:
        values = {
            "cover_letter": letter or None,
            "document_ids": documents,
            "cv_blob_id": application.cv_blob_id or cv_id,
        }
        answered, stamp = (
            {each.get("id") for each in application.answers},
            {"corrected_on": sent_on.isoformat()},
        )
        dated = [each | stamp if each["id"] in answered else each for each in sent["answers"]]
        update_application(actor, application, values | {"answers": [*application.answers, *dated]})
        _drop_addition(actor, application, addition)
