"""Each user's links and referrals, and the form to refer someone."""

from datetime import timedelta

from flask import Blueprint, render_template, url_for
from wtforms import ValidationError

from ats.accounts.gate import current_user
from ats.careers.applying import Submission
from ats.careers.referrals import operations
from ats.core.actor import current_actor
from ats.core.db.columns import Spec
from ats.core.errors import NotFound
from ats.core.forms import Field, Form, field
from ats.core.i18n import _, _l
from ats.core.web.throttle import Limit
from ats.core.web.views import GET_POST, Reply, done, form_page, posted, saving, showing_refusals
from ats.files.fields import FileField
from ats.hiring.candidates.models import Candidate
from ats.hiring.jobs.models import Job

REFERRALS = Limit("referrals", 50, timedelta(days=1))  # each sends a mail

blueprint = Blueprint("referrals", __name__, url_prefix="/referrals")
blueprint.add_app_template_global(operations.referral_url)


class ReferralForm(Form):
    name = field(Spec("string", max=120, required=True), _l("Full name"))
    email = field(Spec("email", max=320, required=True), _l("E-mail"))
    phone = field(Candidate.phone, _l("Phone"))
    cv_blob_id = field(Candidate.cv_blob_id, _l("CV"), using=FileField)
    remark = field(Spec("string", max=2000, multiline=True), _l("Why do you recommend them?"))

    def validate_email(self, email: Field) -> None:
        if operations.is_own_address(current_user(), email.data):
            raise ValidationError(_l("this is your own address; to apply yourself, use the careers site"))


@blueprint.get("")
def index() -> str:
    actor = current_actor()
    jobs, entries = operations.jobs_to_refer_to(actor), operations.entries_of(actor)
    return render_template("careers/referrals.html", jobs=jobs, entries=entries)


@blueprint.route("/<id>", methods=GET_POST)
def refer(id: str) -> Reply:
    actor, job = current_actor(), _open_job(id)
    form = ReferralForm(actor, posted(ReferralForm))
    if form.was_sent:
        with showing_refusals(form):
            form.validated()
            REFERRALS.spend(actor.id)
            with saving(form):
                first, _space, last = form.name.data.rpartition(" ")
                person = {"first_name": first or last, "last_name": last if first else None}
                person |= {"email": form.email.data, "phone": form.phone.data}
                sent = Submission(person, cv=form.cv_blob_id.row, referred_by=actor.id)
                operations.refer(actor, _open_job(id), sent, form.remark.data)
                return done(
                    _("Thank you. %(name)s is passed on for “%(job)s”.", name=form.name.data, job=job.title),
                    url_for(".index"),
                )
    return form_page("careers/refer.html", form, job=job)


def _open_job(id: str) -> Job:
    job = next((each for each in operations.jobs_to_refer_to(current_actor()) if each.id == id), None)
    if job is None:
        raise NotFound
    return job
