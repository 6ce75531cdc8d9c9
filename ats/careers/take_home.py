"""The private page on which a candidate reads a take-home task and hands it in."""

from flask import Response, redirect, request

from ats.accounts.roles import system
from ats.careers.private import private_blueprint, use_applicant_language
from ats.careers.uploads import Uploads
from ats.core.actor import Via
from ats.core.db import db, transaction
from ats.core.errors import NotFound
from ats.core.forms import Form, field
from ats.core.i18n import _l
from ats.core.signing import is_signature
from ats.core.web.views import GET_POST, Reply, form_page, posted, showing_refusals
from ats.files.models import Blob
from ats.files.views import send_blob
from ats.hiring.interviews import take_home, wording
from ats.hiring.interviews.models import Interview

blueprint = private_blueprint("take_home", "task")


class HandInForm(Form):
    solution = field(Interview.solution, _l("Your answer"), _l("Text, or a link to your work."))


@blueprint.route("", methods=GET_POST)
def show(id: str, key: str) -> Reply:
    task = _find(id, key)
    use_applicant_language(task.application)
    form, uploads = HandInForm(system(Via.CAREERS), posted()), Uploads({"documents": []})
    if form.was_sent:
        with showing_refusals(form):
            if take_home.takes_answers(task):
                uploads.recall()
                uploads.receive(form.actor, task.application.candidate, is_complete=form.validate())
            if uploads.refusal:
                raise uploads.refusal
            with transaction():
                take_home.hand_in(
                    form.actor, _find(id, key), form.validated().get("solution"), uploads.files["documents"]
                )
            return redirect(request.path, 303)
    context = {
        "is_open": take_home.takes_answers(task),
        "files": {
            id: db.session.get_one(Blob, id).filename for id in (*task.attachment_ids, *task.solution_ids)
        },
        "others": {
            take_home.task_url(each): each
            for each in take_home.open_tasks(task.application_id)
            if each is not task and each.send_invite
        },
    }
    return form_page("careers/take_home.html", form, task=task, uploads=uploads, wording=wording, **context)


@blueprint.get("/files/<file_id>")
def download(id: str, key: str, file_id: str) -> Response:
    task = _find(id, key)
    if not (take_home.takes_answers(task) and file_id in task.attachment_ids):
        raise NotFound
    return send_blob(db.session.get_one(Blob, file_id))


def _find(id: str, key: str) -> Interview:
    task = db.session.get(Interview, id)
    if not (task and task.is_assignment and is_signature(key, *take_home.link_facts(task))):
        raise NotFound
    if task.application.candidate.gdpr_anonymised_at:
        raise NotFound
    return task
