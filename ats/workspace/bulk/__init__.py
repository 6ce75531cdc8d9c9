"""Doing one thing to all ticked rows of a list. It happens to all of them or to none."""

from collections.abc import Sequence
from typing import Any
from urllib.parse import parse_qsl, urlsplit

from flask import Blueprint, flash, redirect, request, url_for
from sqlalchemy.orm import selectinload
from werkzeug.datastructures import MultiDict

from ats.accounts.roles import can_manage_hiring, may_write_to_candidates
from ats.core.actor import Actor, current_actor
from ats.core.clock import now
from ats.core.db import db, lock, lock_for_many
from ats.core.errors import Conflict, Forbidden, Invalid, NotFound, Refusal
from ats.core.forms import Form
from ats.core.i18n import _, _l
from ats.core.ids import new_id
from ats.core.records import NOT_YOUR_ROLE, record_type
from ats.core.web.display import names
from ats.core.web.pages import pages_of
from ats.core.web.views import (
    GET_POST,
    Reply,
    form_page,
    is_redraw,
    next_page,
    offer_undo,
    onward,
    posted,
    saving,
    tell,
)
from ats.hiring.applications.closed import closed_among, is_already_hired
from ats.hiring.applications.models import Application
from ats.hiring.messages import writing
from ats.hiring.messages.views import message_preview
from ats.hiring.stages import Stage
from ats.mail.settings import can_send
from ats.mail.triggers import GRACE
from ats.workspace.bulk import mail
from ats.workspace.bulk.actions import ACTIONS, MOST_ROWS, BulkAction, Kind
from ats.workspace.bulk.undoing import take_back, undo
from ats.workspace.bulk.wording import remarks_on, some_names, tell_of_skipped, what_follows
from ats.workspace.decisions import MoveForm, RejectForm, rejection_mails

blueprint = Blueprint("bulk", __name__)
blueprint.add_app_template_global(mail.why_no_mail)
blueprint.post("/bulk/application/undo")(undo)
blueprint.post("/bulk/message/undo")(take_back)


@blueprint.app_template_global()
def bulk_actions(kind: Kind, sample: Any) -> dict[str, BulkAction]:
    """What to offer on a list, judged by one of its rows."""
    actor = current_actor()
    if not (can_manage_hiring(actor) and kind.may_change(actor, sample)):
        return {}
    offered = {name: action for name, action in ACTIONS.items() if action.fits(kind) and _may(actor, action)}
    if kind.may_archive(actor, sample):
        del offered["archive" if sample.is_archived else "unarchive"]
    else:
        del offered["archive"], offered["unarchive"]
    return offered


@blueprint.route("/bulk/<type>", methods=GET_POST)
def run(type: str) -> Reply:
    actor, kind, action = current_actor(), record_type(type), ACTIONS.get(request.args.get("do", "archive"))
    if not can_manage_hiring(actor) or (action and not _may(actor, action)):
        raise Forbidden(NOT_YOUR_ROLE)
    if action is None or not action.fits(kind):
        raise NotFound
    records = _concerned(kind, actor)
    if not records:
        flash(_("Tick at least one row first."), "error")
        return redirect(next_page() or kind.path, 303)
    form, more = _form_for(action, actor, records), dict[str, Any]()
    ticked = (
        set(request.form.getlist("id")) if "listed" in request.form else _ticked_at_first(action, records)
    )
    skipped = _skipped(action, records)
    if is_redraw() and isinstance(form, mail.WriteForm):
        more |= writing.use_template(form)
    elif form.was_sent:
        with saving(form):
            return _run_and_report(
                kind, action, form, [each for each in records if each.id in ticked or each in skipped]
            )
    names().want(kind.name, *(record.id for record in records))
    chosen = [each for each in records if each not in skipped]
    context = {"records": chosen, "skipped": skipped, "ticked": ticked, "remarks": remarks_on(action, chosen)}
    more |= {"skip": _passed_over(), **_previews(form, chosen)}
    return form_page("workspace/bulk.html", form, kind=kind, action=action, most=MOST_ROWS, **context, **more)


def _previews(form: Form, records: Sequence[Any]) -> dict[str, Any]:
    """A mail is shown as the first who can get it would."""
    sample = next((each for each in records if hasattr(each, "candidate") and each.candidate.email), None)
    if isinstance(form, RejectForm) and sample and may_write_to_candidates(form.actor):
        return {"mails": rejection_mails(sample)}
    if not isinstance(form, mail.WriteForm):
        return {}
    about = (records[0].subject_id, sample.id if sample else None) if records else None
    preview = about and message_preview(form.subject.text, form.body.text, *about)
    return {"templates": writing.template_choices(form.actor), "preview": preview}


def _may(actor: Actor, action: BulkAction) -> bool:
    return not action.writes or may_write_to_candidates(actor)


def _concerned(kind: Kind, actor: Actor) -> Sequence[Any]:
    """Once the page has named them, those count: nobody who arrives meanwhile is taken along unseen."""
    ids = request.form["listed"].split() if "listed" in request.form else request.args.getlist("id")
    if "all" in request.args and "listed" not in request.form:
        listing = pages_of(kind).listing(MultiDict(parse_qsl(urlsplit(next_page() or "").query)))
        query = listing.query().offset(_passed_over()).limit(MOST_ROWS)
    else:
        query = kind.select(actor).where(kind.id.in_(ids[:MOST_ROWS])).order_by(kind.id)
    if kind.model is Application:
        query = query.options(selectinload(Application.candidate), selectinload(Application.job))
    return db.session.scalars(query).all()


def _passed_over() -> int:
    return min(max(request.args.get("skip", 0, int), 0), 10**9)


def _ticked_at_first(action: BulkAction, records: Sequence[Any]) -> set[str]:
    """A mail to open applications is not meant for a closed application that "tick all" took along."""
    is_mail = action.writes and isinstance(records[0], Application)
    running = [each for each in records if is_mail and each.is_running]
    return {each.id for each in running or records}


def _skipped(action: BulkAction, records: Sequence[Any]) -> list[Any]:
    if action.writes:
        return [each for each in records if mail.why_no_mail(each)]
    if not action.moves:
        return []
    closed = closed_among(records)
    return [each for each in records if each in closed or is_already_hired(each)]


def _form_for(action: BulkAction, actor: Actor, records: Sequence[Any]) -> Form:
    is_one_job = action.moves and len({each.job_id for each in records}) == 1
    steps = records[0].job.plan.own if is_one_job else []
    without = [] if may_write_to_candidates(actor) else ["send_mail", "send_when", "template_id"]
    form = action.form(
        actor,
        posted(),
        without=[*without, "position"],
        initial={"body": writing.signed(actor, None), "send_mail": can_send()},
    )
    if isinstance(form, MoveForm):
        form.steps = steps
    return form


def _run_and_report(kind: Kind, action: BulkAction, form: Form, records: list[Any]) -> Reply:
    if not records:
        raise Invalid(_l("Tick at least one row first."))
    lock_for_many()
    for record in sorted(records, key=lambda each: each.id):
        lock(record)
    skipped, first = _skipped(action, records), new_id()
    records = [each for each in records if each not in skipped]
    _run_on_all(kind, action, form, records)
    way_back = {"first": first, "last": new_id(), "next": next_page()}
    text = _(getattr(action.outcome, "message", "%(names)s"), names=some_names(kind, records))
    if records and action.moves:
        offer_undo(f"{text} {what_follows(records)}", url_for(".undo"), **way_back)
    elif records and action.writes:
        offer_undo(text, url_for(".take_back"), **way_back)
    elif records:
        tell(text)
    if action.moves:
        tell_of_skipped(skipped)
    return onward(kind.path)


def _run_on_all(kind: Kind, action: BulkAction, form: Form, records: list[Any]) -> None:
    values = form.validated() | ({"at": now() + GRACE} if action.writes else {})
    if values.get("stage") is Stage.REJECTED:
        raise Invalid.of(
            "stage", _l("to reject them, go back and choose “Reject”, which asks for the reason")
        )
    for record in records:
        try:
            action.run(kind, form.actor, record, **values)
        except Refusal as refusal:
            name = kind.name_of(form.actor, record.id)
            raise Conflict(
                _l("Nothing was changed. %(name)s: %(problem)s", name=name, problem=refusal.sentence)
            ) from refusal
