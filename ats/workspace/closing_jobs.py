"""Closing a job, together with the applications that are still open."""

import dataclasses
from typing import Any

import sqlalchemy as sa
from sqlalchemy.orm import selectinload
from wtforms import ValidationError

from ats.accounts.roles import may_write_to_candidates, require_scope
from ats.core.actor import Actor
from ats.core.db import db, exists, lock, lock_for_many
from ats.core.errors import Conflict, Forbidden, Invalid
from ats.core.forms import Form, JsonBody, Spec, field
from ats.core.forms.rows import RowsField
from ats.core.i18n import _, _l, ngettext
from ats.core.records import Command
from ats.core.text import shorten
from ats.core.values import checksum
from ats.hiring import variables
from ats.hiring.applications import applications
from ats.hiring.applications.closed import hires_of
from ats.hiring.applications.models import IS_RUNNING, Application, RejectedReason, Stage
from ats.hiring.jobs import jobs
from ats.hiring.jobs.models import ENDED, Job, JobStatus
from ats.hiring.jobs.operations import update_job
from ats.hiring.jobs.questions import read_text
from ats.hiring.messages.causes import was_sent_rejection
from ats.hiring.offers.forms import ChecksumField
from ats.hiring.offers.models import Offer, OfferStatus
from ats.hiring.stages import REJECTED_STAGES
from ats.lifecycle.rejection import reject, rejection_wording
from ats.workspace.decisions import what_mail_goes

STAYS = "open"
SHOWN = 100


class ExceptionsField(RowsField):
    """For single applications, `to` is `rejected`, `talent_pool`, `open` or the id of another job."""

    control = "none"
    max_items = 1000
    name_key, always_sent = "to", frozenset({"application_id"})

    def read_item(self, item: dict[str, Any], earlier: list[dict[str, Any]]) -> dict[str, Any]:
        found = {key: read_text(item, key, 64) for key in ("application_id", "to")}
        if found["to"] not in (Stage.REJECTED, Stage.TALENT_POOL, STAYS) and not jobs.find(
            self.form.actor, found["to"]
        ):
            raise ValidationError(_l("give “to” as rejected, talent_pool, open or the id of a job"))
        return found


class CloseForm(Form):
    status = field(
        Spec(
            "enum",
            enum=JobStatus,
            default=JobStatus.CLOSED,
            reserved=tuple(each for each in JobStatus if each not in ENDED),
        ),
        _l("Status"),
    )
    reject_remaining = field(Spec("bool", default=False), _l("Reject those who are still open"))
    send_mail = field(Spec("bool", default=False), _l("Send the rejection mail"))
    exceptions = field(Spec("list"), _l("Exceptions"), using=ExceptionsField)
    seen = field(Spec("string", max=64), _l("The job as the page showed it"), using=ChecksumField)


def close_job(
    actor: Actor,
    job: Job,
    status: JobStatus | None = None,
    reject_remaining: bool = False,
    send_mail: bool = False,
    exceptions: list[dict[str, str]] | None = None,
    seen: str | None = None,
) -> str:
    """Someone who has an offer out, or has been hired for the job, is not rejected with the rest."""
    if send_mail and not may_write_to_candidates(actor):
        raise Forbidden.of("send_mail", _l("only recruiters and admins write to candidates"))
    fates = {each["application_id"]: each["to"] for each in exceptions or ()}
    known = set(
        db.session.scalars(
            sa.select(Application.id).filter_by(job_id=job.id).where(Application.id.in_(fates))
        )
    )
    if fates.keys() - known:
        raise Invalid.of("exceptions", _l("one of these is not an application for this job"))
    lock_for_many()
    remaining = _remaining(actor, job)
    if seen and seen != _checksum(job, remaining):
        problem = _l(
            "The job or its applications have changed since you opened this page, so nothing was done. Its "
            "status is “%(status)s”. Please check the page again.",
            status=job.status.label,
        )
        raise Conflict(problem)
    update_job(actor, job, {"status": status or (job.status if job.has_ended else JobStatus.CLOSED)})
    spared = _with_offer_out(job) | _already_hired(job)
    for application in remaining:
        lock(application)
        usual = Stage.REJECTED if reject_remaining and application.id not in spared else STAYS
        if application.is_running:
            _settle(actor, application, fates.get(application.id, usual), send_mail)
    return _report([each for each in remaining if each.stage in REJECTED_STAGES])


def _report(turned_down: list[Application]) -> str:
    if not turned_down:
        return _("The job is closed.")
    count = ngettext("%(num)s person is turned down.", "%(num)s people are turned down.", len(turned_down))
    said = [_("The job is closed."), count, what_mail_goes(turned_down)]
    if told := ", ".join(each.candidate.name for each in turned_down if was_sent_rejection(each)):
        said.append(_("No second rejection goes to %(names)s.", names=shorten(told, 200)))
    return " ".join(said)


def _checksum(job: Job, remaining: list[Application]) -> str:
    return checksum(" ".join([job.status, *sorted(each.id for each in remaining)]))


def _settle(actor: Actor, application: Application, to: str, send_mail: bool) -> None:
    try:
        if to in REJECTED_STAGES:
            require_scope(actor, "application:update")
            why: dict[str, Any] = (
                {"rejected_reason": RejectedReason.POSITION_FILLED} if to == Stage.REJECTED else {}
            )
            reject(actor, application, send_mail, stage=Stage(to), **why)
        elif to != STAYS:
            applications.run(actor, application, "move_to_job", JsonBody(job_id=to))
    except (Invalid, Conflict) as refusal:
        problem = _l(
            "Nothing was changed. %(name)s: %(problem)s",
            name=application.candidate.name,
            problem=refusal.sentence,
        )
        raise Conflict(problem) from refusal


@dataclasses.dataclass
class Outlook:
    """What the page shows before the job is closed."""

    shown: list[Application]  # those who have come furthest
    count: int
    with_offer: set[str]
    other_jobs: list[Job]
    mail: dict[str, str]
    has_hired: bool
    already_hired: set[str] = dataclasses.field(default_factory=set)
    checksum: str = ""


def outlook_for(actor: Actor, job: Job) -> Outlook:
    plan = job.plan
    left = sorted(
        _remaining(actor, job), key=lambda each: plan.rank(plan.at(each.stage, each.step_id)), reverse=True
    )
    with_offer, hired = _with_offer_out(job), _already_hired(job)
    others = [each for each in jobs.rows(actor, status=JobStatus.OPEN, limit=20) if each is not job]
    sample = next((each for each in left if each.candidate.email and each.id not in with_offer | hired), None)
    mail = _preview(actor, sample) if sample else {}
    has_hired = exists(Application.job_id == job.id, Application.stage == Stage.HIRED)
    shown = left[:SHOWN]
    return Outlook(shown, len(left), with_offer, others, mail, has_hired, hired, _checksum(job, left))


def _preview(actor: Actor, application: Application) -> dict[str, str]:
    wording = rejection_wording(application)
    known = variables.values_for(application.candidate, application, actor.name)
    return {name: variables.fill_all_but_links(wording[name], known) for name in ("subject", "body")}


def _remaining(actor: Actor, job: Job) -> list[Application]:
    query = applications.select(actor).filter_by(job_id=job.id).where(IS_RUNNING).order_by(Application.id)
    return list(db.session.scalars(query.options(selectinload(Application.candidate))))


def _with_offer_out(job: Job) -> set[str]:
    out = db.session.scalars(sa.select(Offer).filter_by(job_id=job.id, status=OfferStatus.SENT))
    return {offer.application_id for offer in out if offer.effective_status is OfferStatus.SENT}


def _already_hired(job: Job) -> set[str]:
    """The second applications of the job's hires."""
    theirs = Application.candidate_id.in_(hires_of(job.id).correlate(None))
    return set(
        db.session.scalars(sa.select(Application.id).filter_by(job_id=job.id).where(theirs, IS_RUNNING))
    )


CLOSE = Command(
    close_job,
    _l("Close job"),
    _l("The job is closed."),
    CloseForm,
    context=lambda actor, job: {"outlook": outlook_for(actor, job)},
    undo="bulk.undo",
)
