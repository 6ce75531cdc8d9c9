from ats.core.actor import Actor
from ats.core.forms import Form
from ats.core.i18n import _
from ats.core.records import record_type
from ats.core.web.display import day, money
from ats.core.web.pages import Pages
from ats.hiring.applications import applications
from ats.hiring.applications.closed import refuse_if_closed_since
from ats.hiring.applications.flags import failed_a_knockout, flag_in_words, in_words, with_corrections
from ats.hiring.applications.models import Application
from ats.hiring.stages import REJECTED_STAGES, Stage


def _report(application: Application, is_new: bool) -> str | None:
    facts = {"name": application.candidate.name, "job": application.job.title, "step": application.step.name}
    return _("%(name)s is added to “%(job)s”, in %(step)s.", **facts) if is_new else None


def doubts_on_ending(actor: Actor, application: Application, stage: Stage | None) -> list[str]:
    """For a hire who is about to be rejected, or put into the talent pool."""
    if application.stage is not Stage.HIRED or stage not in REJECTED_STAGES:
        return []
    name = application.candidate.name
    accepted = record_type("offer").rows(actor, application_id=application.id, status="accepted", limit=1)
    if not accepted:
        return [_("%(name)s has been hired.", name=name)]
    offer = accepted[0]
    pay = (
        offer.salary_gross
        and f"{money(offer.salary_gross, offer.shown_currency)} {offer.salary_period.label}"
    )
    facts = ", ".join(filter(None, [day(offer.sent_at or offer.created_at), pay]))
    text = _(
        "%(name)s has been hired, and has accepted your offer (%(facts)s). That agreement would stand.",
        name=name,
        facts=facts,
    )
    return [text]


def _doubts(form: Form) -> list[str]:
    if form.record:
        return doubts_on_ending(form.actor, form.record, form["stage"].data)
    theirs = {name: form[name].data for name in ("job_id", "candidate_id")}
    hired = applications.rows(form.actor, stage=Stage.HIRED, limit=1, **theirs)
    return [_("%(name)s has already been hired for this job.", name=each.candidate.name) for each in hired]


pages = Pages(
    applications,
    chips=("stage", "job_id", "source_id"),
    sort="-created_at",
    report=_report,
    check_button=refuse_if_closed_since,
    doubts=_doubts,
)
blueprint = pages.blueprint()
blueprint.add_app_template_filter(flag_in_words)
blueprint.add_app_template_filter(in_words)
blueprint.add_app_template_filter(with_corrections)
blueprint.add_app_template_filter(failed_a_knockout)


def application_in(form: Form) -> Application | None:
    """The application that a form is about, once it is known."""
    return applications.find(form.actor, form["application_id"].text)
