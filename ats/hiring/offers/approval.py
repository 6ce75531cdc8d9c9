"""An offer goes out only once all of its job's approvers have agreed to these very terms."""

from typing import Any

import sqlalchemy as sa
from blinker import signal

from ats.accounts.models import User
from ats.accounts.roles import may_send_offers
from ats.core.actor import Actor, Via
from ats.core.db import Condition, db, exists, lock
from ats.core.errors import Conflict
from ats.core.i18n import _l
from ats.core.records import Action, Changes, Values, changing, update
from ats.core.values import checksum, to_json
from ats.hiring import reach
from ats.hiring.applications.closed import refuse_unless_running
from ats.hiring.jobs.models import Job
from ats.hiring.offers.models import TERMS, Approval, AskedApprover, GivenApproval, Offer, OfferStatus

# Sent with the offer, `actor` and the `user_ids` to be asked; none means that the recruiters are to send it.
approval_wanted = signal("approval-wanted")
# Sent with the offer and `actor` once all have agreed, or one has refused.
approval_decided = signal("approval-decided")


def request_approval(actor: Actor, offer: Offer) -> None:
    _require_draft(offer)
    if not offer.application.job.approver_ids and may_send_offers(actor):
        raise Conflict(_l("This job has no approvers, so you can send the offer as it is."))
    if offer.approval in (Approval.REQUESTED, Approval.APPROVED):
        return  # a second click
    for user in _missing(offer):
        if not _can_approve(user, offer):
            raise Conflict(
                _l(
                    "%(name)s is deactivated or cannot open this offer. A recruiter has to change the "
                    "job's approvers.",
                    name=user.name,
                )
            )
    update(actor, offer, refusal_reason=None, requested_by=actor.id)
    _ask(actor, offer, already_asked=[])


def approve(actor: Actor, offer: Offer, seen: str | None = None) -> None:
    _require_draft(offer)
    if seen not in (None, terms_checksum(offer)):
        raise Conflict(_l("The terms have changed since you opened the offer. Please read it again."))
    if actor.id in offer.approved_ids:
        return
    update(actor, offer, approved_ids=[*offer.approved_ids, actor.id])
    if not _missing(offer):
        update(actor, offer, approval=Approval.APPROVED, refusal_reason=None)
        approval_decided.send(offer, actor=actor)


def refuse(actor: Actor, offer: Offer, reason: str) -> None:
    _require_draft(offer)
    others = [id for id in offer.approved_ids if id != actor.id]
    if update(actor, offer, approval=Approval.REFUSED, approved_ids=others, refusal_reason=reason):
        approval_decided.send(offer, actor=actor)


def is_approver(actor: Actor, offer: Offer) -> bool:
    return actor.id in offer.application.job.approver_ids


def terms_checksum(offer: Offer) -> str:
    return checksum(repr([offer.shown_currency, *(to_json(getattr(offer, name)) for name in TERMS)]))


def require_approvals(offer: Offer) -> None:
    if missing := _missing(offer):
        names = ", ".join(user.name for user in missing)
        if any(not user.active for user in missing):
            raise Conflict(
                _l(
                    "This offer needs the approval of %(names)s, and one of them is deactivated. Change "
                    "the job's approvers.",
                    names=names,
                )
            )
        raise Conflict(_l("This offer can be sent once it has the approval of %(names)s.", names=names))


def with_approval(offer: Offer | None, job: Job, values: Values) -> Values:
    """`values` with what they do to the approval."""
    approval, approved = (offer.approval, list(offer.approved_ids)) if offer else (None, [])
    if offer and any(changing(offer, values, name) for name in TERMS):
        approved = []
        if approval in (Approval.REQUESTED, Approval.APPROVED):
            approval = None if offer.status is OfferStatus.DRAFT else Approval.NOT_APPROVED
    if changing(offer, values, "status"):
        # Approvers who were named after Hireline sent it have no say in its answer.
        was_sent = offer and offer.letter_as_sent and offer.status is not OfferStatus.DRAFT
        is_short = not (was_sent or set(job.approver_ids) <= set(approved))
        approval = _on_entering(values["status"], approval, is_short)
    return values | {"approval": approval, "approved_ids": approved}


def _on_entering(status: OfferStatus, approval: Approval | None, is_short: bool) -> Approval | None:
    if is_short and status not in (OfferStatus.DRAFT, OfferStatus.WITHDRAWN):
        return Approval.NOT_APPROVED
    is_settled = approval is Approval.APPROVED or (
        approval is Approval.NOT_APPROVED and status is not OfferStatus.DRAFT
    )
    return approval if is_settled else None


def follow_approvers(_model: Any, actor: Actor, record: Job, action: Action, changes: Changes) -> None:
    """Drafts that wait, or are approved, follow a change of the job's approvers."""
    if action is not Action.UPDATED or "approver_ids" not in changes:
        return
    for offer in db.session.scalars(
        sa.select(Offer).filter_by(job_id=record.id, status=OfferStatus.DRAFT)
    ).all():
        lock(offer)
        if offer.approval is Approval.REQUESTED or (
            offer.approval is Approval.APPROVED and record.approver_ids
        ):
            _ask(actor, offer, already_asked=list(offer.approver_ids))
        else:
            update(actor, offer, approver_ids=[id for id in offer.approver_ids if id in record.approver_ids])


def follow_currency(_model: Any, actor: Actor, record: Job, action: Action, changes: Changes) -> None:
    """An offer without a currency takes its job's, so that is one of its terms."""
    if action is Action.UPDATED and "currency" in changes:
        drafts = sa.select(Offer).filter_by(job_id=record.id, status=OfferStatus.DRAFT, currency=None)
        for offer in db.session.scalars(drafts.where(Offer.approvals.any())).all():
            update(actor, offer, approval=None, approved_ids=[])


def waits_for(actor: Actor) -> Condition:
    """Drafts that the actor is to approve, or as a recruiter to send."""
    asked = sa.exists().where(AskedApprover.owner_id == Offer.id)
    given = sa.exists().where(GivenApproval.owner_id == Offer.id, GivenApproval.target_id == actor.id)
    is_requested = Offer.approval == Approval.REQUESTED
    to_approve = is_requested & asked.where(AskedApprover.target_id == actor.id) & ~given
    to_send = (Offer.approval == Approval.APPROVED) | (is_requested & ~asked)
    return (Offer.status == OfferStatus.DRAFT) & (
        to_approve | to_send if may_send_offers(actor) else to_approve
    )


def _ask(actor: Actor, offer: Offer, already_asked: list[str]) -> None:
    everyone, missing = list(offer.application.job.approver_ids), _missing(offer)
    for user in missing:
        user.is_approver = True
    is_complete = bool(everyone) and not missing
    changes = update(
        actor, offer, approver_ids=everyone, approval=Approval.APPROVED if is_complete else Approval.REQUESTED
    )
    new = [user.id for user in missing if user.id not in already_asked]
    if is_complete and "approval" in changes:
        approval_decided.send(offer, actor=actor)
    elif new or not everyone:
        approval_wanted.send(offer, actor=actor, user_ids=new)


def _missing(offer: Offer) -> list[User]:
    ids = [id for id in offer.application.job.approver_ids if id not in offer.approved_ids]
    return [db.session.get_one(User, id) for id in ids]


def _can_approve(user: User, offer: Offer) -> bool:
    return user.active and exists(
        Offer.id == offer.id, reach.is_not_withheld(user.acting(Via.WORKER), Offer.application_id)
    )


def _require_draft(offer: Offer) -> None:
    if offer.status is not OfferStatus.DRAFT:
        raise Conflict(_l("This offer is no longer a draft."))
    refuse_unless_running(offer.application)
