"""Mail to colleagues: password links, mentions and the daily digest."""

from datetime import timedelta

import sqlalchemy as sa
from flask import current_app, render_template

from ats.accounts.models import CAN_SIGN_IN, User
from ats.accounts.organisation import organisation
from ats.accounts.password_links import password_link
from ats.accounts.sso import operations as sso
from ats.core.actor import Via
from ats.core.clock import today
from ats.core.db import db, transaction
from ats.core.db.references import Names
from ats.core.i18n import _, _l
from ats.core.records import record_type
from ats.core.signing import absolute_url
from ats.hiring.evaluations.operations import owed_scorecards
from ats.hiring.notes import notes
from ats.hiring.notes.models import Note
from ats.hiring.tasks.operations import due_tasks
from ats.mail.colleagues import in_language_of, mail_to
from ats.mail.settings import can_send
from ats.mail.smtp import deliver, mail_chore


@mail_chore("mail.password_link", _l("Send a link to set a password"))
def send_password_link(user_id: str) -> None:
    """The link is made here, so that it is never stored."""
    user = db.session.get(User, user_id)
    if user and user.active:
        with in_language_of(user):
            company = organisation().name
            subject = (
                _("Set a new password for Hireline")
                if user.can_sign_in
                else _("%(company)s invites you to Hireline", company=company)
            )
            text = render_template(
                "mail/password_link.txt", user=user, link=password_link(user), requires_sso=sso.is_required()
            )
        deliver(mail_to(user, subject, text))


def queue_password_link(user: User) -> None:
    if send_password_link.cancel(user.id):
        send_password_link.enqueue(user.id)


@mail_chore("mail.mention", _l("Tell a colleague of a mention"))
def send_mention(note_id: str, user_id: str) -> None:
    """The mail only points at the note, so that what is said about people stays in Hireline."""
    user = db.session.get_one(User, user_id)
    actor = user.acting(Via.WORKER)
    if user.active and (note := notes.find(actor, note_id)):
        link = current_app.config["ATS_BASE_URL"] + record_type(note.parent_kind).url(note.parent_id)
        with in_language_of(user):
            author = Names(actor).get("user", note.created_by) if note.created_by else "Hireline"
            subject, text = _("%(name)s mentioned you", name=author), _("Read the note here:")
        deliver(mail_to(user, subject, f"{subject}. {text}\n{link}"))


def queue_mention(note: Note, *, user: User) -> None:
    if can_send() and not user.is_example:
        send_mention.enqueue(note.id, subject_id=note.subject_id, user_id=user.id)


@mail_chore("mail.digest", _l("Send a daily digest"))
def send_digest(user_id: str) -> None:
    user = db.session.get_one(User, user_id)
    actor = user.acting(Via.WORKER)
    tasks, owed = due_tasks(actor), owed_scorecards(actor)
    if user.active and (tasks or owed):
        with in_language_of(user):
            context = {"tasks": tasks, "owed": owed, "known": Names(actor), "link": absolute_url}
            subject = _("Due today in Hireline")
            text = render_template("mail/digest.txt", user=user, **context)
        deliver(mail_to(user, subject, text))


@mail_chore("mail.digests", _l("See who is due a digest"), every=timedelta(hours=1))
def queue_digests() -> None:
    not_sent_today = User.digest_sent_on.is_distinct_from(today())
    waiting = sa.select(User).where(User.active, User.wants_digest, CAN_SIGN_IN, not_sent_today)
    with transaction():
        for user in db.session.scalars(waiting).all():
            actor = user.acting(Via.WORKER)
            if due_tasks(actor, limit=1) or owed_scorecards(actor):
                user.digest_sent_on = today()
                send_digest.cancel(user.id)
                send_digest.enqueue(user.id)
