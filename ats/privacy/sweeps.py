"""Erasing people whose retention period has ended, and asking the talent pool to renew their consent."""

from datetime import timedelta

import flask_babel
import sqlalchemy as sa

from ats.accounts.roles import system
from ats.core.actor import Actor, Via
from ats.core.clock import today
from ats.core.db import db, transaction
from ats.core.i18n import _, _l
from ats.core.outbox import chore
from ats.core.web.display import day
from ats.hiring.applications.models import Application
from ats.hiring.candidates.models import Candidate
from ats.hiring.messages.models import MessageStatus
from ats.hiring.messages.operations import create_message
from ats.hiring.variables import applicant_language, candidate_language
from ats.mail.smtp import mail_chore
from ats.privacy import passages, retention, unfiled
from ats.privacy.erasing import anonymise


@chore("privacy.expire", _l("Anonymise people whose time is over"), every=timedelta(hours=1))
def anonymise_expired() -> None:
    for id in db.session.scalars(sa.select(Candidate.id).where(retention.is_over()).limit(500)).all():
        with transaction():
            # Checked again under the lock: they may have applied a moment ago.
            db.session.get(Candidate, id, with_for_update=True)
            still_expired = sa.select(Candidate).where(Candidate.id == id, retention.is_over())
            if candidate := db.session.scalar(still_expired):
                anonymise(system(Via.WORKER), candidate)


@chore("privacy.unfiled", _l("Remove old mail and CVs that nobody has filed"), every=timedelta(hours=1))
def remove_unfiled() -> None:
    with transaction():
        unfiled.remove_expired()
        passages.forget_settled()


@mail_chore("privacy.renewals", _l("Ask the talent pool to renew their consent"), every=timedelta(hours=1))
def ask_for_renewals() -> None:
    unasked = Candidate.renewal_asked_for.is_distinct_from(Candidate.gdpr_retention_until)
    in_pool = (
        Candidate.gdpr_consent & Candidate.email.is_not(None) & (Candidate.gdpr_retention_until >= today())
    )
    with transaction():
        due = sa.select(Candidate).where(retention.is_due(), in_pool, unasked).limit(200)
        for candidate in db.session.scalars(due).all():
            candidate.renewal_asked_for = candidate.gdpr_retention_until
            _queue_renewal_mail(system(Via.WORKER), candidate)


def _queue_renewal_mail(actor: Actor, candidate: Candidate) -> None:
    applications = sa.select(Application).filter_by(candidate_id=candidate.id)
    application = db.session.scalar(applications.order_by(Application.id.desc()).limit(1))
    with flask_babel.force_locale(
        applicant_language(application) if application else candidate_language(candidate)
    ):
        subject = _("May we keep you in mind?")
        paragraphs = [
            _("Hello %(name)s,", name="{candidate_name}"),
            _(
                "Your time in our talent pool ends on %(day)s, and we will then erase your details.",
                day=day(candidate.gdpr_retention_until or today(), "long"),
            ),
            _("To stay for two more years, renew it here:") + "\n{status_url}"
            if application
            else _("To stay for two more years, just reply to this mail."),
            "{company_name}",
        ]
    about = {"candidate_id": candidate.id, "application_id": application and application.id}
    mail = {"subject": subject, "body": "\n\n".join(paragraphs), "is_automatic": True}
    create_message(actor, {**about, **mail, "status": MessageStatus.QUEUED})
