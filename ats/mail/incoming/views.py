"""The inbox."""

from collections.abc import Sequence

import sqlalchemy as sa
from flask import Blueprint, flash, redirect, render_template, request, url_for
from sqlalchemy.orm import selectinload

from ats.core.actor import Actor, current_actor
from ats.core.db import db, transaction
from ats.core.errors import Invalid, NotFound
from ats.core.forms import Form
from ats.core.i18n import _, _l
from ats.core.ids import is_id
from ats.core.text import shorten
from ats.core.web.display import names
from ats.core.web.views import GET_POST, Reply, ask, done, form_page, posted, saving
from ats.hiring.applications import applications
from ats.hiring.jobs import jobs
from ats.hiring.messages import messages, writing
from ats.hiring.messages.models import IS_UNREAD, Message
from ats.hiring.messages.operations import mark_read
from ats.hiring.sources.models import SourceKind
from ats.mail import inbox_replies
from ats.mail.incoming import operations
from ats.mail.incoming.access import inbox_mails
from ats.mail.incoming.forms import FileForm, JobForm, ReplyForm, SenderForm, apply_form
from ats.mail.incoming.models import InboxMail
from ats.mail.incoming.parsing import Kind
from ats.mail.incoming.people import (
    guess_job,
    is_colleague,
    is_no_reply,
    name_of_sender,
    people_in,
    sender_to_mark,
    source_of,
    speaks_for_others,
)
from ats.mail.incoming.quotes import split_quotes

SHOWN = 25
FORMS_FOR_MANY: dict[str, type[Form]] = {"apply": JobForm, "file": FileForm, "delete": Form}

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
        applicants={mail.id: people_in(mail)[0] for mail in mails if _names_one_applicant(mail)},
        jobs=jobs.suggest(actor, "", limit=None),
        guess_job=guess_job,
    )


@blueprint.route("/<id>", methods=GET_POST)
def show(id: str) -> Reply:
    actor = current_actor()
    mail = inbox_mails.get(actor, id)
    form = apply_form(actor, posted(), people_in(mail), guess_job(mail, jobs.suggest(actor, "", limit=None)))
    if form.was_sent:
        with saving(form):
            mail = inbox_mails.get_for_update(actor, id)
            people = form.corrected(people_in(mail))
            made = operations.make_applications(actor, mail, form.job_id.data, people)
            page = applications.url(made[0].id) if len(people) == 1 else url_for(".index")
            added = ", ".join(each.candidate.name for each in made)
            return done(_("Added to the job: %(names)s.", names=added), page)
    return _mail_page(mail, form=form)


@blueprint.post("/<id>/file")
def file(id: str) -> Reply:
    actor = current_actor()
    form = FileForm(actor, posted())
    with saving(form):
        mail = inbox_mails.get_for_update(actor, id)
        message = operations.file_on_candidate(actor, mail, form.validated()["candidate_id"])
        return done(
            _("The mail is filed on %(name)s.", name=message.candidate.name), messages.url(message.id)
        )
    return _mail_page(inbox_mails.get(actor, id), file_form=form)


@blueprint.route("/<id>/sender", methods=GET_POST)
def sender(id: str) -> Reply:
    actor = current_actor()
    mail = inbox_mails.get(actor, id)
    initial = {
        "name": name_of_sender(mail),
        "kind": SourceKind.OTHER if is_no_reply(mail.from_address) else SourceKind.AGENCY,
    }
    form = SenderForm(actor, posted(), initial=initial)
    if form.was_sent:
        with saving(form):
            source = operations.mark_sender(actor, mail, form.validated()["kind"], form.name.data)
            return done(
                _("Applications from this sender are now credited to %(name)s.", name=source.name),
                url_for(".show", id=id),
            )
    return form_page(
        "mail/inbox_sender.html", form, mail=mail, sender=sender_to_mark(mail.from_address or "")
    )


@blueprint.post("/messages/<id>")
def take_back(id: str) -> Reply:
    actor = current_actor()
    with transaction():
        mail = operations.back_to_inbox(actor, messages.get_for_update(actor, id))
        return done(_("The mail is back in the inbox."), url_for(".show", id=mail.id))


@blueprint.post("/<id>/delete")
def delete(id: str) -> Reply:
    with transaction():
        mail = inbox_mails.get_for_update(current_actor(), id)
        operations.discard_mail(mail)
        # Only now, so that a refusal comes first. The question takes the deletion back.
        ask(_("“%(name)s” and its files will be deleted for good.", name=mail.subject or _("No subject")))
        return done(_("The mail is deleted."), url_for(".index"))


@blueprint.post("/<id>/reply")
def reply(id: str) -> Reply:
    actor = current_actor()
    if "take_back" in request.form:
        with transaction():
            text = inbox_replies.take_back_reply(inbox_mails.get_for_update(actor, id))
        form = ReplyForm(actor, initial={"body": text})
    else:
        with saving(form := ReplyForm(actor, posted())):
            mail = inbox_mails.get_for_update(actor, id)
            inbox_replies.queue_reply(mail, **form.validated())
            return done(
                _("The mail to %(name)s is on its way.", name=mail.answer_to), url_for(".show", id=id)
            )
    return _mail_page(inbox_mails.get(actor, id), reply_form=form)


@blueprint.post("/read")
def read() -> Reply:
    actor = current_actor()
    with transaction():
        ticked = messages.select(actor).where(Message.id.in_(request.form.getlist("id")[:SHOWN]))
        replies = db.session.scalars(ticked).all()
        for each in replies:
            mark_read(actor, each)
        return done(_("Replies marked as read: %(count)s.", count=len(replies)), url_for(".index"))


@blueprint.route("/many", methods=GET_POST)
def many() -> Reply:
    """Make applicants of the ticked mails, file them on one person, or delete them: all or none."""
    actor, action = current_actor(), request.args.get("do", "delete")
    if action not in FORMS_FOR_MANY:
        raise NotFound
    ticked = inbox_mails.select(actor).where(InboxMail.id.in_(request.args.getlist("id")[:SHOWN]))
    mails = db.session.scalars(ticked.order_by(InboxMail.id)).all()
    if not mails:
        flash(_("Tick at least one row first."), "error")
        return redirect(url_for(".index"), 303)
    form = FORMS_FOR_MANY[action](actor, posted())
    unclear = [mail for mail in mails if action == "apply" and not _names_one_applicant(mail)]
    if form.was_sent:
        with saving(form):
            ids = [mail.id for mail in mails if mail not in unclear]
            locked = [inbox_mails.get_for_update(actor, id) for id in ids]
            return done(_act_on_many(actor, locked, **form.validated()), url_for(".index"))
    return form_page(
        "mail/inbox_many.html", form, mails=mails, unclear=unclear, action=action, people_in=people_in
    )


def _act_on_many(actor: Actor, mails: Sequence[InboxMail], job_id: str = "", candidate_id: str = "") -> str:
    if not mails:
        raise Invalid(_l("Open these one by one, to say whom they are about."))
    if job_id:
        made = []
        for mail in mails:
            made += operations.make_applications(actor, mail, job_id, people_in(mail))
        added = ", ".join(each.candidate.name for each in made)
        return _("Added to the job: %(names)s.", names=shorten(added, 400))
    if candidate_id:
        filed = [operations.file_on_candidate(actor, mail, candidate_id) for mail in mails]
        return _("Mails filed on %(name)s: %(count)s.", name=filed[0].candidate.name, count=len(mails))
    for mail in mails:
        operations.discard_mail(mail)
    return _("Mails deleted for good: %(count)s.", count=len(mails))


def _names_one_applicant(mail: InboxMail) -> bool:
    if mail.kind is not Kind.NORMAL or not mail.from_address or is_colleague(mail.from_address):
        return False
    return [bool(each.name) for each in people_in(mail)] == [True]


def _mail_page(mail: InboxMail, **submitted: Form) -> Reply:
    """The page has three forms. Those that are not passed in start afresh."""
    actor, people = current_actor(), people_in(mail)
    forms: dict[str, Form] = {
        "form": apply_form(actor, None, people),
        "file_form": FileForm(actor),
        "reply_form": ReplyForm(actor, initial={"body": mail.reply or writing.signed(actor, None)}),
        **submitted,
    }
    page = render_template(
        "mail/inbox_mail.html",
        mail=mail,
        people=people,
        is_forwarded=is_colleague(mail.from_address),
        source=source_of(mail.from_address),
        is_passed_on=speaks_for_others(mail.from_address),
        may_reply=inbox_replies.may_reply(mail),
        **forms,
    )
    return page, max(each.http_status for each in forms.values())
