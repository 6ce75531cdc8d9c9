"""The mail that carries an offer, and the one that tells its sender of the answer."""

from dataclasses import replace
from typing import Any

import sqlalchemy as sa

from ats.accounts.models import User
from ats.core.actor import Actor, Via
from ats.core.db import db
from ats.core.i18n import _, _l
from ats.core.records import Changes
from ats.core.signing import absolute_url
from ats.hiring.email_templates.models import Category, EmailTemplate
from ats.hiring.email_templates.operations import standard_template, template_for
from ats.hiring.messages.causes import because
from ats.hiring.messages.models import Cause, Message, MessageStatus
from ats.hiring.messages.operations import create_message, update_message
from ats.hiring.offers import offers
from ats.hiring.offers.models import Offer, OfferStatus
from ats.hiring.offers.operations import DECIDED
from ats.hiring.variables import applicant_language
from ats.mail.colleagues import in_language_of, mail_to
from ats.mail.mime import internet_id_for
from ats.mail.sending import delete_unsent, send_queued
from ats.mail.settings import can_send
from ats.mail.smtp import deliver, mail_chore
from ats.mail.triggers import pending_stage_mail

LINK = "{offer_url}"


def mail_offer(offer: Offer, *, actor: Actor) -> None:
    _drop_stage_mail(actor, offer)
    candidate = offer.application.candidate
    if not (can_send() and candidate.email):
        return
    language = applicant_language(offer.application)
    template, standard = template_for(Category.OFFER, language), standard_template(Category.OFFER, language)
    body = (template and template.body) or standard["body"]
    values = {
        "application_id": offer.application_id,
        "template_id": template and template.id,
        "subject": (template and template.subject) or standard["subject"],
        "body": body if LINK in body else f"{body}\n\n{LINK}",
        "attachment_ids": [offer.letter_blob_id],
        "status": MessageStatus.QUEUED,
        **because(Cause.OFFER, offer.id),
    }
    offer.mail_id = create_message(replace(actor, scopes=("*",)), values).id  # the wording is not the token's


def _drop_stage_mail(actor: Actor, offer: Offer) -> None:
    """An offer template that goes out on entering the stage would say the same again."""
    of_offers = set(db.session.scalars(sa.select(EmailTemplate.id).filter_by(category=Category.OFFER)))
    pending = pending_stage_mail(offer.application)
    delete_unsent(actor, [each for each in pending if each.is_waiting and each.template_id in of_offers])


def close_offer_mail(_model: Any, actor: Actor, record: Offer, changes: Changes, **_more: Any) -> None:
    before, after = changes.get("status", (None, None))
    if before is not OfferStatus.SENT:
        return
    message = db.session.get(Message, record.mail_id) if record.mail_id else None
    if (
        message
        and message.status in (MessageStatus.QUEUED, MessageStatus.FAILED)
        and send_queued.cancel(message.id)
    ):
        update_message(actor, message, {"status": MessageStatus.DRAFT})
    if actor.via is Via.CAREERS and after in DECIDED and can_send():
        report_answer.enqueue(record.id, subject_id=record.candidate_id)


@mail_chore("mail.offer_answer", _l("Report the answer to an offer"))
def report_answer(offer_id: str) -> None:
    offer = db.session.get(Offer, offer_id)
    sender = db.session.get(User, offer.sent_by) if offer and offer.sent_by else None
    if not (offer and offer.status in DECIDED and sender and sender.active):
        return
    if not offers.find(sender.acting(Via.WORKER), offer.id):
        return
    with in_language_of(sender):
        subject = _answer_in_words(offer)
    paragraphs = (subject, offer.decline_reason, absolute_url("offers.detail", id=offer.id))
    internet_id = internet_id_for(f"answer.{offer.id}.{offer.updated_at:%Y%m%d%H%M%S}")
    deliver(mail_to(sender, subject, "\n\n".join(filter(None, paragraphs)), internet_id=internet_id))


def _answer_in_words(offer: Offer) -> str:
    about = {"name": offer.application.candidate.name, "job": offer.application.job.title}
    if offer.status is OfferStatus.ACCEPTED:
        return _("%(name)s has accepted the offer for %(job)s", **about)
    return _("%(name)s has declined the offer for %(job)s", **about)
