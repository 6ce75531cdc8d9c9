"""The page on which CVs become a job's applicants."""

from flask import Blueprint, flash, render_template, request, url_for

from ats.core.actor import current_actor
from ats.core.db import transaction
from ats.core.errors import Invalid, TooLarge, Unavailable
from ats.core.i18n import _
from ats.core.web.views import GET_POST, Reply, done, onward, posted, saving, tell
from ats.files.archives import each_file
from ats.hiring.candidacy import refuse_own_job
from ats.hiring.candidates import candidates
from ats.hiring.jobs import jobs
from ats.hiring.jobs.models import Job
from ats.screening.intake.forms import BatchForm, PersonForm, confirm_rows, waiting_rows
from ats.screening.intake.operations import receive_file, waiting_files

blueprint = Blueprint("intake", __name__, url_prefix="/jobs/<id>/intake")


@blueprint.before_request
def _require_recruiter() -> None:
    candidates.check_change(current_actor(), None)
    refuse_own_job(current_actor(), (request.view_args or {})["id"])


@blueprint.route("", methods=GET_POST)
def show(id: str) -> Reply:
    actor, page = current_actor(), posted()
    job, form = jobs.get(actor, id), BatchForm(actor, page)
    if page is None:
        return _page(job, form, *waiting_rows(actor, id, None))
    with saving(form):
        # Under the job's lock, a second click finds the files gone and adds nobody twice.
        jobs.get_for_update(actor, id)
        rows, more = waiting_rows(actor, id, page)
        count = confirm_rows(id, form.validated().get("source_id"), rows)
        for name in filter(None, (row.stays_closed for row in rows)):
            tell(
                _(
                    "%(name)s has a closed application for this job. It has the CV now, and stays closed.",
                    name=name,
                ),
                "warning",
            )
        goal = "board.show" if count and not waiting_files(id) else ".show"
        return done(
            _("CVs added: %(count)s.", count=count) if count else _("Nobody was added to the job."),
            url_for(goal, id=id),
        )
    return _page(job, form, rows, more)


@blueprint.post("/files")
def upload(id: str) -> Reply:
    actor = current_actor()
    jobs.get(actor, id)
    for file in filter(None, request.files.getlist("files")):
        try:
            with transaction():
                for name, content in each_file(file.filename or "", file.stream):
                    receive_file(actor, id, name, content)
        except (TooLarge, Invalid) as refusal:
            flash(refusal.sentence, "error")
        except Unavailable:
            flash(_("“%(name)s” could not be stored; please attach it again", name=file.filename), "error")
    return onward(url_for(".show", id=id))


@blueprint.post("/person")
def add_person(id: str) -> Reply:
    actor = current_actor()
    job, person = jobs.get(actor, id), PersonForm(actor, "person", request.form)
    person.compare()
    with saving(person):
        name = person.add(id, None, {}).name
        return done(_("Added to the job: %(names)s.", names=name), url_for(".show", id=id))
    return _page(job, BatchForm(actor), *waiting_rows(actor, id, None), person)


def _page(
    job: Job, form: BatchForm, rows: list[PersonForm], more: int, person: PersonForm | None = None
) -> Reply:
    person = PersonForm(form.actor, "person", None) if person is None else person
    page = render_template("screening/intake.html", job=job, form=form, rows=rows, more=more, person=person)
    return page, max(form.http_status, person.http_status)
