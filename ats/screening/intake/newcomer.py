"""Adding someone who is not on file to a job, with their CV, in one form."""

from flask import Blueprint, request, url_for

from ats.core.actor import current_actor
from ats.core.errors import Invalid
from ats.core.forms import Form, field
from ats.core.i18n import _, _l
from ats.core.web.views import GET_POST, Reply, done, form_page, posted, saving
from ats.files.fields import FileField
from ats.hiring.applications.models import Application
from ats.hiring.candidacy import refuse_own_job
from ats.hiring.candidates import candidates
from ats.hiring.candidates.models import Candidate
from ats.screening.intake.forms import PersonForm
from ats.screening.intake.operations import queue_file

blueprint = Blueprint("newcomer", __name__)


class NewcomerForm(Form):
    job_id = field(Application.job_id, _l("Job"))
    cv_blob_id = field(
        Candidate.cv_blob_id,
        _l("CV"),
        _l("Leave the name empty, and it is read from the CV."),
        using=FileField,
    )
    source_id = field(Candidate.source_id, _l("Source"))


@blueprint.route("/applications/new/person", methods=GET_POST)
def add() -> Reply:
    actor = current_actor()
    candidates.check_change(actor, None)
    page = posted(NewcomerForm)
    form = NewcomerForm(actor, page, initial={"job_id": request.args.get("job_id")})
    person = PersonForm(actor, "person", page)
    if page is None:
        person.name.typed = request.args.get("name")
        return form_page("screening/newcomer.html", form, person=person)
    person.compare()
    with saving(form):
        values = form.validated()
        job, cv_id = form.job_id.row, values.get("cv_blob_id")
        refuse_own_job(actor, job.id)
        if cv_id and not any(each.text.strip() for each in person):
            queue_file(job.id, cv_id)
            return done(
                _("The CV is being read. Check the name, and confirm."), url_for("intake.show", id=job.id)
            )
        try:
            name = person.add(job.id, values.get("source_id"), {}, cv_id).name
        except Invalid as refusal:
            person.show(refusal)
            raise Invalid(_l("Nobody has been added yet. Please see below.")) from refusal
        return done(
            _("%(name)s is added to “%(job)s”.", name=name, job=job.title), url_for("board.show", id=job.id)
        )
    return form_page("screening/newcomer.html", form, person=person)
