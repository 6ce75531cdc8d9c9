"""The applicant's private page. It shows one application, and its link is only ever mailed."""

from collections.abc import Callable, Iterable
from datetime import timedelta
from functools import partial
from typing import Any

import sqlalchemy as sa
from flask import redirect, render_template, request, url_for

from ats.accounts.organisation import for_staff
from ats.accounts.roles import system
from ats.accounts.users import first_admin_id
from ats.careers.private import private_blueprint, use_applicant_language
from ats.core.actor import Actor, Via
from ats.core.clock import now, today
from ats.core.db import db, lock, transaction
from ats.core.errors import NotFound
from ats.core.i18n import language_of
from ats.core.records import update
from ats.core.signing import absolute_url, is_signature, signature
from ats.core.web.views import GET_POST, Reply
from ats.files.models import Blob
from ats.hiring.applications.models import Application, Stage
from ats.hiring.applications.operations import move_application
from ats.hiring.candidates.operations import update_candidate
from ats.hiring.interviews import slots, take_home, wording
from ats.hiring.interviews.models import Interview
from ats.hiring.offers.models import Offer
from ats.hiring.parents import ParentKind
from ats.hiring.tasks.models import Priority, PrivacyRequest, Task
from ats.hiring.tasks.operations import create_task
from ats.hiring.variables import Variables
from ats.lifecycle import claims
from ats.lifecycle.rejection import stage_to_show

ANSWER_WITHIN = timedelta(days=28)  # the GDPR allows a month

blueprint = private_blueprint("status", "application")


def status_variables(application: Application) -> Variables:
    return {"status_url": absolute_url("status.show", id=application.id, key=signature(*_facts(application)))}


@blueprint.route("", methods=GET_POST)
def show(id: str, key: str) -> Reply:
    application = db.session.get(Application, id)
    if not (application and application.candidate.email and is_signature(key, *_facts(application))):
        raise NotFound
    use_applicant_language(application)
    if step := STEPS.get(request.form.get("do", "")):
        with transaction():
            lock(application)
            step(system(Via.CAREERS), application)
        return redirect(url_for(".show", id=id, key=key, done=request.form["do"]), 303)
    context = {
        "stage": stage_to_show(application),
        "requested": _open_requests(application),
        "appointments": _appointments(application),
        "wording": wording,
        **_waiting_for_them(application),
        "additions": claims.additions_to(application),
    }
    return render_template("careers/status.html", application=application, filenames=_filenames, **context)


def _facts(application: Application) -> tuple[str, ...]:
    # A link that went to a mistyped address dies when the address is corrected.
    return "status", application.id, application.candidate.email or ""


def _appointments(application: Application) -> list[Interview]:
    """Those that the person has been invited to.

    One whose cancellation waits still shows, as the mail does.
    """
    coming = sa.select(Interview).filter_by(application_id=application.id, send_invite=True)
    found = db.session.scalars(coming.where(Interview.scheduled_at > now()).order_by(Interview.scheduled_at))
    return [each for each in found if each.is_planned or each.is_cancellation_delayed]


def _waiting_for_them(application: Application) -> dict[str, Any]:
    """An offer is only named, since its own link is guarded more closely than this page's."""
    if application.is_unconfirmed or not application.is_running:
        return {}
    sent = db.session.scalars(sa.select(Offer).filter_by(application_id=application.id))
    return {
        "to_pick": {
            slots.slots_url(each): each for each in slots.awaiting_pick(application.id) if each.send_invite
        },
        "to_hand_in": {
            take_home.task_url(each): each
            for each in take_home.open_tasks(application.id)
            if each.send_invite and not each.handed_in_at
        },
        "has_offer": any(each.awaits_answer for each in sent),
    }


def _open_requests(application: Application) -> set[PrivacyRequest | None]:
    requests = sa.select(Task.privacy_request).filter_by(
        candidate_id=application.candidate_id, completed=False
    )
    return set(db.session.scalars(requests))


def _confirm(actor: Actor, application: Application) -> None:
    """Where there are several submissions, the page has a box to tick for each."""
    shown, mine = set(request.form.getlist("shown")), set(request.form.getlist("mine"))
    if shown and not mine:
        claims.deny(actor, application)
    else:
        claims.confirm(actor, application, request.form.get("up_to"), disowned=shown - mine)


def _withdraw(actor: Actor, application: Application) -> None:
    """Also while a rejection waits, since to the applicant it is still open. Undo then cannot reopen it."""
    if stage_to_show(application).is_open:
        move_application(actor, application, Stage.WITHDRAWN)


def _consent(actor: Actor, application: Application, given: bool) -> None:
    application.wants_pool = False
    update_candidate(
        actor, application.candidate, {"gdpr_consent": given, "gdpr_consent_at": now() if given else None}
    )


def _choose_language(actor: Actor, application: Application) -> None:
    if code := language_of(request.form.get("language")):
        update(actor, application, language=code)
        update_candidate(actor, application.candidate, {"preferred_locale": code})


def _ask(actor: Actor, application: Application, wish: PrivacyRequest) -> None:
    if wish in _open_requests(application):
        return
    task = {
        "title": for_staff(wish.label),
        "assigned_to": first_admin_id(),
        "due_date": today() + ANSWER_WITHIN,
        "priority": Priority.HIGH,
        "parent_kind": ParentKind.CANDIDATE,
        "parent_id": application.candidate_id,
        "privacy_request": wish,
    }
    create_task(actor, task)


STEPS: dict[str, Callable[[Actor, Application], None]] = {
    "confirm": _confirm,
    "deny": claims.deny,
    "withdraw": _withdraw,
    "consent": partial(_consent, given=True),
    "refuse": partial(_consent, given=False),
    "language": _choose_language,
    "copy": partial(_ask, wish=PrivacyRequest.COPY),
    "erasure": partial(_ask, wish=PrivacyRequest.ERASURE),
}


def _filenames(ids: Iterable[str]) -> list[str]:
    """Of files that were sent under the applicant's address."""
    return list(db.session.scalars(sa.select(Blob.filename).where(Blob.id.in_(list(ids))).order_by(Blob.id)))
