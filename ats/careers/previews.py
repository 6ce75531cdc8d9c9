"""A job as candidates will see it, for staff: while it is written, as a draft, and with hints."""

import re

from flask import Blueprint, render_template, request
from flask_babel import force_locale
from markupsafe import Markup

from ats.accounts.gate import use_language
from ats.accounts.roles import may_publish_jobs, system
from ats.careers.countries import countries_of, is_assumed
from ats.careers.forms import ApplyForm
from ats.careers.postings import posting_language, public_pay
from ats.careers.uploads import Uploads
from ats.careers.views import contact_for
from ats.core.actor import Via, current_actor
from ats.core.forms import Form
from ats.core.i18n import _
from ats.core.text import fold, shorten
from ats.core.web.display import locale
from ats.hiring.jobs import jobs
from ats.hiring.jobs.models import Job, JobListing, Remote

_PAY = r"(salar|\bpay\b|wage|compensation|remuneration|income|earnings"
_PAY += r"|gehalt|vergutung|lohn|einkommen|verdienst)"
_PAST = r"\b(current|present|previous|last|past|prior|former|recent"
_PAST += r"|aktuell|derzeit|jetzig|bisherig|letzt|fruher|momentan)"
_WISH = r"(?!\w*[ -]?(expect|requirement|vorstellung|wunsch|erwartung))"
_ASKS_FOR_PAST_PAY = re.compile(
    rf"{_PAST}\w*\W+((?!expect|desired|gewunscht)\w+\W+){{0,2}}\w*{_PAY}{_WISH}"
    rf"|{_PAY}\w* ?(history|historie)|{_PAY}\w* (in|at|bei|im) (\w+ )?{_PAST}"
    r"|\b(do|did) you (currently )?(earn|make(?= (now|today|per|a |in |at )))"
    r"|are you (currently )?(earning|paid)|were you paid"
    r"|verdienen sie|verdienst du|(haben sie|hast du) .{0,40}verdient|gehaltsabrechnung|pay ?slip"
)

blueprint = Blueprint("previews", __name__)


@blueprint.get("/jobs/<id>/preview")
def draft(id: str) -> str:
    job = jobs.get(current_actor(), id)
    jobs.check_change(current_actor(), job)
    use_language(posting_language(job))
    form = ApplyForm.for_job(job)(system(Via.CAREERS))
    return render_template(
        "careers/job.html",
        job=job,
        form=form,
        uploads=Uploads({name: [] for name in form.file_inputs}),
        contact=contact_for(job),
        is_preview=True,
    )


@blueprint.post("/jobs/preview")
def while_typing() -> str:
    actor = current_actor()
    return posting_preview(jobs.bind(actor, request.form, jobs.find(actor, request.args.get("id", ""))))


@blueprint.app_template_global()
def posting_preview(form: Form) -> Markup:
    """Of an unsaved job. What is not valid yet counts as not set."""
    plain = [name for name, spec in jobs.fields.items() if not spec.to]
    job = Job(**{name: form[name].data or jobs.fields[name].empty for name in plain})
    hints = render_template("careers/hints.html", job=job) if job.title else ""
    with force_locale(posting_language(job)):
        return Markup(hints + render_template("careers/preview.html", job=job))


@blueprint.app_template_global()
def posting_hints(job: Job) -> list[str]:
    """What to think about before publishing. None of it stops anything."""
    if not may_publish_jobs(current_actor()):
        return []
    hints = []
    if job.listing is not JobListing.OPEN_APPLICATION and not public_pay(job):
        is_hidden = job.salary_min is not None or job.salary_max is not None
        lack = (
            _("The pay range is hidden from applicants.") if is_hidden else _("This job names no pay range.")
        )
        hints.append(
            lack
            + " "
            + _(
                "Under the EU's pay transparency rules, applicants are entitled to know it before an "
                "interview."
            )
        )
    for question in (*job.screening_questions, *job.knockout_questions):
        if _ASKS_FOR_PAST_PAY.search(fold(question["label"])):
            text = _(
                "“%(question)s” seems to ask for present or past pay, which the EU's directive 2023/970 "
                "bars.",
                question=shorten(question["label"], 80),
            )
            hints.append(text)
    if hints:
        hints[-1] += " " + _("This is a hint, and no legal advice.")
    return hints + (_country_hints(job) if job.listing is JobListing.LISTED else [])


def _country_hints(job: Job) -> list[str]:
    if not (codes := countries_of(job)):
        return [
            _(
                "Search engines and job boards need the job's country. Please enter one, such as “Spain” "
                "or “ES”."
            )
        ]
    if job.remote is Remote.REMOTE and is_assumed(job):
        country = locale().territories.get(codes[0], codes[0])
        return [
            _(
                "Search engines show this remote job only in %(country)s. To reach further, enter "
                "countries or a region.",
                country=country,
            )
        ]
    return []
