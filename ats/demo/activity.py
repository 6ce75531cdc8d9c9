"""Offers, messages, notes, tasks and the audit trail."""

from datetime import datetime, timedelta
from itertools import pairwise

from ats.core.actor import Via
from ats.core.db.bulk import Row
from ats.core.ids import id_at
from ats.core.records import Action, AuditEntry
from ats.demo.applications import Case
from ats.hiring.applications.models import Application, Stage
from ats.hiring.email_templates.models import Category
from ats.hiring.jobs.models import Approver
from ats.hiring.messages.models import Direction, Message, MessageStatus
from ats.hiring.notes.models import Note
from ats.hiring.offers.declining import categorise
from ats.hiring.offers.models import Approval, AskedApprover, Offer, OfferStatus
from ats.hiring.parents import ParentKind
from ats.hiring.tasks.models import Priority, Task

MAILS = {
    Stage.NEW: Category.ACKNOWLEDGE,
    Stage.SCREENING: Category.SCREENING_INVITE,
    Stage.REJECTED: Category.REJECTION,
}
OFFER_AT = {
    Stage.OFFER: OfferStatus.SENT,
    Stage.HIRED: OfferStatus.ACCEPTED,
    Stage.REJECTED: OfferStatus.WITHDRAWN,
}
PRIORITIES = {Priority.LOW: 2, Priority.NORMAL: 10, Priority.HIGH: 3, Priority.URGENT: 1}
FAILURE = "552 5.2.2 Mailbox full"
UNREAD_FOR = timedelta(days=3)


def add_offer(case: Case, status: OfferStatus | None, with_letter: bool = False) -> Row:
    """Without a `status`, the offer gets the one that fits the application's stage."""
    status = status or OFFER_AT.get(case.stage, OfferStatus.DECLINED)
    made, ended = case.path[Stage.OFFER], case.left(Stage.OFFER)
    is_draft, is_declined = status is OfferStatus.DRAFT, status is OfferStatus.DECLINED
    expires = ended if status is OfferStatus.EXPIRED else made + timedelta(days=11)
    reason = case.dice.choice(case.opening.texts["decline_reasons"]) if is_declined else None
    offer = case.add(
        Offer,
        made,
        status=status,
        salary_gross=case.person["salary_expectation"],
        currency="EUR",
        weekly_hours=38.5,
        vacation_days=30,
        start_date=(made + timedelta(days=75)).date().replace(day=1),
        sent_at=None if is_draft else made,
        expires_at=None if is_draft else expires,
        decided_at=ended if is_declined or status is OfferStatus.ACCEPTED else None,
        decline_reason=reason,
        decline_category=reason and categorise(reason),
        updated_at=ended or made,
    )
    if with_letter and not is_draft:
        case.chunk.offers_with_letters.append(offer["id"])
    return offer


def ask_for_approval(case: Case, offer: Row) -> None:
    """The admin is asked, so that it shows on their Today page."""
    approver = case.company.admin_id or case.opening.recruiter["id"]
    offer.update(approval=Approval.REQUESTED, requested_by=case.opening.job["hiring_manager_id"])
    case.chunk.add(Approver, owner_id=offer["job_id"], target_id=approver, position=0)
    case.chunk.add(AskedApprover, owner_id=offer["id"], target_id=approver, position=0)


def add_messages(case: Case, failing: bool) -> None:
    """With `failing`, the mail server has refused the last mail."""
    mails = {stage: _add_mail(case, MAILS[stage], at) for stage, at in case.path.items() if stage in MAILS}
    if failing:
        mails.popitem()[1].update(status=MessageStatus.FAILED, sent_at=None, error=FAILURE)
    if Stage.SCREENING in mails:
        _add_reply(case, mails[Stage.SCREENING])


def add_note(case: Case) -> None:
    body, pinned = case.dice.choice(case.opening.texts["notes"]), case.dice.random() < 0.2
    case.add(Note, case.application["last_stage_at"], **_parent(case), body=body, pinned=pinned)


def add_task(case: Case, user_id: str, due_in: int) -> None:
    """Due `due_in` days from today. On a closed application it is already done."""
    company, made, is_done = case.company, case.path[Stage.REVIEW], not case.stage.is_open
    moment = case.application["last_stage_at"] if is_done else company.now + timedelta(days=due_in)
    case.add(
        Task,
        made,
        **_parent(case),
        title=case.dice.choice(case.opening.texts["tasks"]).format(name=case.person["name"]),
        due_date=max(moment, made).astimezone(company.zone).date(),
        priority=case.dice.choices(list(PRIORITIES), list(PRIORITIES.values()))[0],
        assigned_to=user_id,
        completed=is_done,
        completed_at=moment if is_done else None,
        updated_at=moment if is_done else made,
    )


def add_audit_trail(case: Case) -> None:
    """The application's arrival and moves, which its timeline shows."""
    _audit(case, case.path[Stage.NEW], Action.CREATED, {"stage": [None, Stage.NEW.value]})
    for old, new in pairwise(case.path):
        _audit(case, case.path[new], Action.UPDATED, {"stage": [old.value, new.value]})


def _audit(case: Case, at: datetime, action: Action, changes: Row) -> None:
    case.chunk.add(
        AuditEntry,
        id=id_at(at),
        user_id=case.opening.recruiter["id"],
        via=Via.PAGE,
        action=action,
        record_type=Application.type_name,
        record_id=case.application["id"],
        subject_id=case.person["id"],
        changes=changes,
    )


def _parent(case: Case) -> Row:
    return {"parent_kind": ParentKind.APPLICATION, "parent_id": case.application["id"]}


def _add_mail(case: Case, category: Category, at: datetime) -> Row:
    job, person, sender = case.opening.job, case.person, case.opening.recruiter
    template = case.company.templates[job["language"], category]
    variables = {
        "candidate_first_name": person["first_name"],
        "candidate_name": person["name"],
        "job_title": job["title"],
        "sender_name": sender["name"],
    }
    mail = case.add(
        Message,
        at,
        template_id=template["id"],
        status=MessageStatus.SENT,
        subject=template["subject"].format_map(variables),
        body=template["body"].format_map(variables),
        from_address=sender["email"],
        to_address=person["email"],
        sent_at=at,
    )
    mail["thread_id"] = mail["id"]
    return mail


def _add_reply(case: Case, mail: Row) -> None:
    at, now = mail["sent_at"] + timedelta(hours=case.dice.uniform(1, 20)), case.company.now
    body = case.dice.choice(case.opening.texts["replies"]).format(name=case.person["name"])
    if at < now:
        case.add(
            Message,
            at,
            direction=Direction.INBOUND,
            status=MessageStatus.DELIVERED,
            subject=f"Re: {mail['subject']}",
            body=body,
            from_address=mail["to_address"],
            to_address=mail["from_address"],
            thread_id=mail["thread_id"],
            sent_at=at,
            read_at=at + timedelta(hours=2) if now - at > UNREAD_FOR else None,
        )
