"""The applicant's private page. It shows one application, and its link is only ever mailed."""

from collections.abc import Callable
from datetime import timedelta

import sqlalchemy as sa
from flask import redirect, render_template, request

from ats.accounts.models import User
from ats.accounts.organisation import organisation
from ats.accounts.roles import Role, system
from ats.careers.private import private_blueprint, use_applicant_language
from ats.core.actor import Actor, Via
from ats.core.clock import now, today
from ats.core.db import db, lock, transaction
from ats.core.errors import NotFound
from ats.core.i18n import _l, in_language
from ats.core.signing import absolute_url, is_signature, signature
from ats.core.web.views import GET_POST, Reply
from ats.hiring.applications.models import Application, Stage
from ats.hiring.applications.operations import move_application
from ats.hiring.candidates.operations import update_candidate
from ats.hiring.parents import ParentKind
from ats.hiring.tasks.models import Priority, PrivacyRequest, Task
from ats.hiring.tasks.operations import create_task
from ats.hiring.variables import Variables
from ats.mail.triggers import GRACE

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
        return redirect(request.path, 303)
    context = {"stage": _stage_to_show(application), "requested": _open_requests(application)}
    return render_template("careers/status.html", application=application, **context)


def _facts(application: Application) -> tuple[str, ...]:
    # A link that went to a mistyped address dies when the address is corrected.
    return "status", application.id, application.candidate.email or ""


def _stage_to_show(application: Application) -> Stage:
    """A card that was moved by mistake can be moved back before the applicant sees it."""
    is_fresh = application.last_stage_at and now() - application.last_stage_at < GRACE
    if is_fresh and application.previous_stage and application.stage in (Stage.REJECTED, Stage.TALENT_POOL):
        return Stage(application.previous_stage)
    return application.stage


def _open_requests(application: Application) -> set[PrivacyRequest | None]:
    requests = sa.select(Task.privacy_request).filter_by(
        candidate_id=application.candidate_id, completed=False
    )
    return set(db.session.scalars(requests))


def _withdraw(actor: Actor, application: Application) -> None:
    if not (stage := application.stage).is_open:
        return
    move_application(actor, application, Stage.WITHDRAWN)
    if stage not in (Stage.NEW, Stage.REVIEW):  # by now somebody has set time aside for them
        job = application.job
        task = {
            "title": in_language(organisation().language, _l("Has withdrawn: cancel what is planned")),
            "assigned_to": _first_active(application.owned_by, job.owned_by, job.hiring_manager_id),
            "due_date": today(),
        }
        create_task(actor, task | {"parent_kind": ParentKind.APPLICATION, "parent_id": application.id})


def _first_active(*user_ids: str | None) -> str | None:
    """Failing these, the first admin."""
    active = set(db.session.scalars(sa.select(User.id).where(User.id.in_(user_ids), User.active)))
    admin = sa.select(User.id).filter_by(role=Role.ADMIN, active=True).order_by(User.id).limit(1)
    return next((id for id in user_ids if id in active), None) or db.session.scalar(admin)


def _consent(actor: Actor, application: Application, given: bool) -> None:
    application.wants_pool = False
    update_candidate(
        actor, application.candidate, {"gdpr_consent": given, "gdpr_consent_at": now() if given else None}
    )


def _ask(actor: Actor, application: Application, wish: PrivacyRequest) -> None:
    if wish in _open_requests(application):
        return
    task = {
        "title": in_language(organisation().language, wish.label),
        "assigned_to": _first_active(),
        "due_date": today() + ANSWER_WITHIN,
        "priority": Priority.HIGH,
    }
    create_task(
        actor,
        task
        | {
            "parent_kind": ParentKind.CANDIDATE,
            "parent_id": application.candidate_id,
            "privacy_request": wish,
        },
    )


STEPS: dict[str, Callable[[Actor, Application], None]] = {
    "withdraw": _withdraw,
    "consent": lambda actor, application: _consent(actor, application, True),
    "refuse": lambda actor, application: _consent(actor, application, False),
    "copy": lambda actor, application: _ask(actor, application, PrivacyRequest.COPY),
    "erasure": lambda actor, application: _ask(actor, application, PrivacyRequest.ERASURE),
}
