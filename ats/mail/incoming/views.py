"""The inbox."""

import sqlalchemy as sa
from flask import Blueprint, render_template, request, url_for
from sqlalchemy.orm import selectinload

from ats.core.actor import current_actor
from ats.core.db import db, transaction
from ats.core.i18n import _
from ats.core.ids import is_id
from ats.core.web.display import names
from ats.core.web.views import GET_POST, Reply, done, posted, saving
from ats.hiring.applications import applications
from ats.hiring.jobs import jobs
from ats.hiring.messages import messages
from ats.hiring.messages.models import IS_UNREAD, Message
from ats.mail.incoming import operations
from ats.mail.incoming.access import inbox_mails
from ats.mail.incoming.forms import ApplyForm, FileForm, apply_form
from ats.mail.incoming.models import InboxMail
from ats.mail.incoming.parsing import Kind
from ats.mail.incoming.people import is_colleague, people_in
from ats.mail.incoming.quotes import split_quotes

SHOWN = 25

blueprint = Blueprint("inbox", __name__, url_prefix="/inbox")
blueprint.before_request(lambda: messages.check_change(current_actor(), None))
blueprint.add_app_template_filter(split_quotes)


@blueprint.get("")
def index() -> str:
    actor = current_actor()
    replies = messages.rows(actor, IS_UNREAD, limit=SHOWN)
    names().want_references(replies)
    waiting = inbox_mails.select(actor).options(selectinload(InboxMail.files)).order_by(InboxMail.id.desc())
    if is_id(before := request.args.get("before", "")):
        waiting = waiting.where(InboxMail.id < before)
    mails = db.session.scalars(waiting.limit(SHOWN + 1)).all()
    return render_template(
        "mail/inbox.html",
        replies=replies,
        reply_count=db.session.scalar(
            sa.select(sa.func.count()).where(IS_UNREAD, ~Message.is_archived, messages.visible(actor))
        ),
        mails=mails[:SHOWN],
        has_more=len(mails) > SHOWN,
        applicants={
            mail.id: people_in(mail)[0]
            for mail in mails
            if mail.kind is Kind.NORMAL and mail.from_address and not is_colleague(mail.from_address)
        },
        jobs=jobs.suggest(actor, "", limit=None),
    )


@blueprint.route("/<id>", methods=GET_POST)
def show(id: str) -> Reply:
    actor = current_actor()
    mail = inbox_mails.get(actor, id)
    form = apply_form(actor, posted(), people_in(mail))
    if form.was_sent:
        with saving(form):
            mail = inbox_mails.get_for_update(actor, id)
            people = form.corrected(people_in(mail))
            made = operations.make_applications(actor, mail, form.job_id.data, people)
            page = applications.url(made[0].id) if len(people) == 1 else url_for(".index")
            added = ", ".join(each.candidate.name for each in made)
            return done(_("Added to the job: %(names)s.", names=added), page)
    return _mail_page(mail, form, FileForm(actor))


@blueprint.post("/<id>/file")
def file(id: str) -> Reply:
    actor = current_actor()
    form = FileForm(actor, posted())
    with saving(form):
        mail = inbox_mails.get_for_update(actor, id)
        message = operations.file_on_candidate(actor, mail, form.validated()["candidate_id"])
        return done(_("The mail is filed."), messages.url(message.id))
    mail = inbox_mails.get(actor, id)
    return _mail_page(mail, apply_form(actor, None, people_in(mail)), form)


@blueprint.post("/<id>/delete")
def delete(id: str) -> Reply:
    with transaction():
        operations.discard_mail(inbox_mails.get_for_update(current_actor(), id))
        return done(_("The mail is deleted."), url_for(".index"))


def _mail_page(mail: InboxMail, form: ApplyForm, file_form: FileForm) -> Reply:
    context = {"people": people_in(mail), "is_forwarded": is_colleague(mail.from_address)}
    page = render_template("mail/inbox_mail.html", mail=mail, form=form, file_form=file_form, **context)
    return page, max(form.http_status, file_form.http_status)
