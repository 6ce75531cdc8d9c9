"""Mail about approving an offer. It is sent at once, whatever the user has chosen for notices."""

from collections.abc import Iterable

import sqlalchemy as sa

from ats.accounts.models import User
from ats.accounts.roles import Role, may_send_offers
from ats.core.actor import Actor, Via
from ats.core.db import db
from ats.core.db.references import Names
from ats.core.i18n import _, _l
from ats.core.signing import absolute_url
from ats.hiring.offers import offers
from ats.hiring.offers.models import Approval, Offer, OfferStatus
from ats.mail.colleagues import in_language_of, mail_to
from ats.mail.settings import can_send
from ats.mail.smtp import deliver, mail_chore


def queue_requests(offer: Offer, *, actor: Actor, user_ids: list[str]) -> None:
    _queue(offer, actor, user_ids or _senders(offer))


def queue_decision(offer: Offer, *, actor: Actor) -> None:
    """Mail the user who asked for approval and, if they cannot send the offer, those who can."""
    asker = db.session.get(User, offer.requested_by or offer.created_by or "")
    can_send_it = asker and asker.active and may_send_offers(asker.acting(Via.WORKER))
    senders = _senders(offer) if offer.approval is Approval.APPROVED and not can_send_it else []
    _queue(offer, actor, [asker.id, *senders] if asker else senders)


def _senders(offer: Offer) -> list[str]:
    """The recruiters who may see the offer, or the admins if there is none."""
    for role in (Role.RECRUITER, Role.ADMIN):
        users = db.session.scalars(sa.select(User).filter_by(role=role, active=True, is_example=False)).all()
        if found := [user.id for user in users if offers.find(user.acting(Via.WORKER), offer.id)]:
            return found
    return []


def _queue(offer: Offer, actor: Actor, user_ids: Iterable[str]) -> None:
    for id in dict.fromkeys(user_ids):
        if id != actor.id and actor.sends_mail and can_send():
            send_approval_mail.enqueue(
                offer.id, subject_id=offer.candidate_id, user_id=id, approval=offer.approval, by=actor.id
            )


@mail_chore("mail.approval", _l("Write about the approval of an offer"))
def send_approval_mail(offer_id: str, *, user_id: str, approval: str, by: str | None) -> None:
    user = db.session.get(User, user_id)
    if not (user and user.active) or user.is_example:
        return
    reader = user.acting(Via.WORKER)
    offer = offers.find(reader, offer_id)
    if not (offer and offer.status is OfferStatus.DRAFT and offer.approval == approval):
        return
    with in_language_of(user):
        about = {"name": offer.application.candidate.name, "job": offer.application.job.title}
        subject, text = _wording(offer, about, Names(reader).get("user", by or "") or "Hireline")
        paragraphs = (
            _("Hello %(name)s,", name=user.name),
            f"{subject}.",
            text,
            offer.refusal_reason,
            absolute_url("offers.detail", id=offer.id),
        )
    deliver(mail_to(user, subject, "\n\n".join(filter(None, paragraphs))))


def _wording(offer: Offer, about: dict[str, str], colleague: str) -> tuple[str, str]:
    if offer.approval is Approval.APPROVED:
        return _("The offer for %(name)s (%(job)s) is approved", **about), _("It can now be sent:")
    if offer.approval is Approval.REFUSED:
        subject = _("The offer for %(name)s (%(job)s) was not approved", **about)
        return subject, _("%(name)s gave this reason:", name=colleague)
    if offer.approver_ids:
        subject = _("Please approve the offer for %(name)s (%(job)s)", **about)
        return subject, _("%(name)s asks for your decision:", name=colleague)
    subject = _("Please send the offer for %(name)s (%(job)s)", **about)
    return subject, _("%(name)s has drafted it:", name=colleague)
