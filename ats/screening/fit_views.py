"""The fit panel of an application, and a job's matches in the talent pool."""

from flask import Blueprint, render_template, request, url_for
from markupsafe import Markup, escape

from ats.accounts.roles import (
    can_manage_hiring,
    sees_all_records,
)
from ats.core.actor import current_actor
from ats.core.db import transaction
from ats.core.errors import Conflict
from ats.core.i18n import _
from ats.core.text import list_items
from ats.core.web.views import Reply, done
from ats.files.documents import has_text_recognition
from ats.hiring.applications import applications
from ats.hiring.jobs import jobs
from ats.screening.fit import VERDICT_LABELS, job_criteria, score_again
from ats.screening.pool import SHOWN, SMALL_POOL, find_matches, left_out
from ats.screening.scoring.asks import Ask, understand

MOST_EXPLAINED = 60

GOOD, FAIR = 70, 40

blueprint = Blueprint("fit", __name__)
blueprint.record_once(lambda state: state.app.jinja_env.globals.update(fit_verdicts=VERDICT_LABELS))
blueprint.add_app_template_global(has_text_recognition)


@blueprint.app_template_global("fit")
def fit_badge(score: float | None) -> Markup:
    if score is None:
        return Markup()
    tone = "green" if round(score) >= GOOD else "amber" if round(score) >= FAIR else "grey"
    return Markup(f'<span class="fit {tone}">{escape(_("Fit"))} {round(score)}</span>')


@blueprint.post("/jobs/understood")
def understood() -> str:
    """For a job's form, as it is being typed."""
    can_manage_hiring.require(current_actor())
    return render_template(
        "screening/understood.html",
        texts=[request.form.get(name, "") for name in ("requirements", "nice_to_have")],
    )


@blueprint.app_template_global()
def understood_in(texts: list[str]) -> list[tuple[str, Ask]]:
    return [(line, understand(line)) for line in list_items("\n".join(texts))[:MOST_EXPLAINED]]


@blueprint.post("/applications/<id>/score")
def rescore(id: str) -> Reply:
    actor = current_actor()
    with transaction():
        application = applications.get_for_update(actor, id)
        applications.check_change(actor, application)
        if not application.job.ai_screen_enabled:
            raise Conflict(_("Scoring is switched off for this job."))
        score_again(actor, application)
        return done(_("The CV will be scored again in a moment."), url_for("applications.detail", id=id))


@blueprint.get("/jobs/<id>/pool")
def pool(id: str) -> str:
    actor = current_actor()
    job = jobs.get(actor, id)
    sees_all_records.require(actor)
    criteria = job_criteria(job)
    matches = find_matches(actor, job, criteria)
    return render_template(
        "screening/pool.html",
        job=job,
        criteria=criteria,
        matches=matches,
        most=SMALL_POOL,
        left_out=left_out(actor),
        shown=SHOWN,
    )
